"""Tools for those who write rules. The names in `__all__` are public."""

from notchwork.authoring.copying import DecisionCopy, copy_decision
from notchwork.authoring.rulebook import Rulebook, find_rules
from notchwork.authoring.scaffold import init_overlay, refresh_schemas
from notchwork.authoring.testing import RuleTestRun, run_tests

__all__ = [
    "DecisionCopy",
    "RuleTestRun",
    "Rulebook",
    "copy_decision",
    "find_rules",
    "init_overlay",
    "refresh_schemas",
    "run_tests",
]
