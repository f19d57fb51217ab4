"""The rules that fired, as CSV."""

from __future__ import annotations

from notchwork.audit.firings import Audit, Firing
from notchwork.render.csv.cells import csv_of_case
from notchwork.render.long_table import Item, item_of

_CSV_HEADING = (
    "rule,subject,fact,basis,status,value,value_basis,rule_value,override_reason,citation,at,"
    "changes"
)


def audit_csv(audit: Audit) -> str:
    """One row for each rule and subject. Percents are fractions of one."""
    rows = map(_csv_row, audit.firings)
    return csv_of_case(_CSV_HEADING.split(","), rows, audit.result.case)


def _csv_row(firing: Firing) -> list[Item]:
    value, own = firing.value, firing.value.replaces
    return [
        *(firing.rule, firing.subject, value.fact, firing.basis),
        *(value.status, item_of(value), value.basis),
        (item_of(own) if own.status == "known" else own.status) if own else None,
        *(value.reason, firing.citation, firing.place),
        "; ".join(map(str, value.changes)),
    ]
