"""What can be said of rules themselves: whether they are sound, and how two sets differ."""

from notchwork.analysis.checking import CheckReport, check
from notchwork.analysis.findings import Finding

__all__ = ["CheckReport", "Finding", "check"]
