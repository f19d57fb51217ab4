"""Proof for an auditor: records that replay, the rules that fired, and why others did not.

The names in `__all__` are public.
"""

from notchwork.audit.recording import make_record, write_record

__all__ = ["make_record", "write_record"]
