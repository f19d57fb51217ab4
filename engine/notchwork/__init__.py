"""Notchwork: a declarative rules engine for insurance capital criteria.

The names in `__all__` are public, here and in the packages that docs/reference/api.md lists.
All else may change.
"""

from notchwork.api.evaluating import compare, evaluate, explain
from notchwork.api.inspecting import inspect_file
from notchwork.api.reading import case_from_dict, read_case
from notchwork.base.diagnostics import Diagnostic, NotchworkError
from notchwork.base.version import __version__
from notchwork.cases.case import Case
from notchwork.loading.library import editions, load_methodology
from notchwork.model.methodology import Methodology
from notchwork.results.comparison import Comparison
from notchwork.results.explanation import Explanation
from notchwork.results.result import Result
from notchwork.results.value import Value

__all__ = [
    "Case",
    "Comparison",
    "Diagnostic",
    "Explanation",
    "Methodology",
    "NotchworkError",
    "Result",
    "Value",
    "__version__",
    "case_from_dict",
    "compare",
    "editions",
    "evaluate",
    "explain",
    "inspect_file",
    "load_methodology",
    "read_case",
]
