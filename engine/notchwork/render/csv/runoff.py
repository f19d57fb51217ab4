"""A run-off as CSV."""

from __future__ import annotations

from collections.abc import Sequence

from notchwork.planning.causes import causes_text
from notchwork.planning.runoff import Runoff
from notchwork.render.csv.cells import csv_of_case
from notchwork.render.long_table import Item, item_of

_CSV_HEADING = (
    *("methodology", "subject", "fact", "date", "status", "value", "basis"),
    *("change", "until", "rules", "needs", "changes"),
)


def runoff_csv(study: Runoff) -> str:
    """A row for each point. Percents are fractions of one."""
    rows: list[Sequence[Item]] = []
    for name, found in study.items():
        for series in found:
            changes = {change.day: change for change in series.changes}
            for day, value in series.points:
                change = changes.get(day)
                rows.append(
                    [
                        *(name, series.subject, series.fact, day, value.status),
                        *(item_of(value), value.basis),
                        change.kind if change else None,
                        change.until if change and change.kind == "slide" else None,
                        causes_text(change.causes, series.subject) if change else None,
                        "; ".join(value.needs),
                        "; ".join(map(str, value.changes)),
                    ]
                )
    return csv_of_case(_CSV_HEADING, rows, study.case)
