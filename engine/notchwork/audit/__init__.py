"""Proof for an auditor: records that replay, the rules that fired, and why others did not.

The names in `__all__` are public.
"""

from notchwork.audit.firings import Audit, audit_case
from notchwork.audit.recording import make_record, write_record
from notchwork.audit.replaying import Replay, replay
from notchwork.audit.unfired import WhyNot, why_not

__all__ = [
    "Audit",
    "Replay",
    "WhyNot",
    "audit_case",
    "make_record",
    "replay",
    "why_not",
    "write_record",
]
