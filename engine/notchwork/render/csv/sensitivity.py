"""Ranges and drivers as CSV."""

from collections.abc import Iterator

from notchwork.planning.sensitivity import FigureRange, Sensitivity
from notchwork.render.csv.cells import csv_of_case
from notchwork.render.long_table import Item, item_of
from notchwork.render.sensitivity import effect_text, method_of

_HEADING = (
    *("methodology", "subject", "fact", "kind", "driver", "status", "value", "low", "high"),
    *("method", "basis", "title", "taken_as", "low_at", "high_at", "effect", "changes"),
)


def sensitivity_csv(study: Sensitivity) -> str:
    """A row for each figure and then one for each of its drivers. Percents are fractions of one."""
    rows: list[list[Item]] = []
    for label, figures in study.items():
        for figure in figures.values():
            value, changes = figure.value, "; ".join(map(str, figure.value.changes))
            rows += ([label, value.subject, value.fact, *it, changes] for it in _rows(figure))
    return csv_of_case(_HEADING, rows, study.case)


def _rows(figure: FigureRange) -> Iterator[list[Item]]:
    value = figure.value
    settings = ("; ".join(map("=".join, it.items())) for it in (figure.low_at, figure.high_at))
    about = method_of(figure), value.basis, figure.title, None, *settings, None
    yield ["figure", None, value.status, *map(item_of, (value, figure.low, figure.high)), *about]
    for it in figure.drivers:
        about = None, None, it.title, it.taken_as, it.low_at, it.high_at, effect_text(value, it)
        yield [it.kind, it.name, value.status, *map(item_of, (value, it.low, it.high)), *about]
