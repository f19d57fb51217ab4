"""Results as CSV, put together from columns in which each distinct value is written once."""

from collections.abc import Iterable, Iterator
from itertools import chain, repeat

from notchwork.render.csv.cells import CASE_COLUMNS, case_cells, csv_column, csv_lines
from notchwork.render.long_table import Item, columns_side_by_side, result_columns, value_items
from notchwork.results.comparison import Comparison


def csv_text(comparison: Comparison) -> str:
    return csv_heading(comparison) + csv_rows(comparison)


def csv_heading(labels: Iterable[str], *trailing: str) -> str:
    return csv_lines([[*result_columns(labels), *trailing, *CASE_COLUMNS]])


def csv_rows(comparison: Comparison, *trailing: Item) -> str:
    """A row for each subject and fact, with `trailing` and then the case's own cells at its end."""
    first, later = (f"{_cells(*trailing, *it)}\n" for it in case_cells(comparison.case))
    return "".join(_pieces(comparison, later)).replace(later, first, 1)


def _pieces(comparison: Comparison, end: str) -> Iterator[str]:
    case = comparison.case
    for ids, facts in columns_side_by_side(comparison, lambda it: _cells(*value_items(it))):
        names = csv_column(ids) if facts else []
        parts: list[Iterable[str]] = []
        for fact, columns in facts.items():
            start = _cells(case.name, case.as_of, fact.subject)[1:] + ","
            parts += [repeat(start), names, repeat(_cells(fact.name, fact.type.kind))]
            parts += [*columns, repeat(end)]
        yield "".join(chain.from_iterable(zip(*parts, strict=False)))


def _cells(*items: Item) -> str:
    """Each with a comma before it."""
    return csv_lines([(None, *items)])[:-1]
