"""Tools for those who write rules. The names in `__all__` are public."""

from notchwork.authoring.testing import RuleTestRun, run_tests

__all__ = ["RuleTestRun", "run_tests"]
