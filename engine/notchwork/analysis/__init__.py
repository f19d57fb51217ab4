"""What can be said of rules themselves: whether they are sound, and how two sets differ."""

from notchwork.analysis.checking import CheckReport, check
from notchwork.analysis.difference import Difference, diff
from notchwork.analysis.divergence import Divergence, why
from notchwork.analysis.findings import Finding
from notchwork.analysis.movement import Movement, moved

__all__ = [
    "CheckReport",
    "Difference",
    "Divergence",
    "Finding",
    "Movement",
    "check",
    "diff",
    "moved",
    "why",
]
