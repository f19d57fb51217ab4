"""Rows as CSV that a spreadsheet shows and never runs."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence

from notchwork.base.diagnostics import printable
from notchwork.base.warnings import warning_texts
from notchwork.cases.case import Case
from notchwork.render.long_table import Item
from notchwork.results.value import json_value

CASE_COLUMNS = ("currency", "scale", "warnings")  # last, to move none that a reader may count on
_NEEDS_CARE = re.compile(r"[^\w\n ./%-]|\n[-\n ]", re.ASCII)
_FORMULA_STARTS = ("=", "+", "-", "@")


def csv_lines(rows: Iterable[Sequence[Item]]) -> str:
    """Rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe first."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(map(_csv_cell, row) for row in rows)
    return stream.getvalue()


def case_cells(case: Case) -> tuple[list[Item], list[Item]]:
    """For a case's first row, and for each of its others, since a filter may leave only those."""
    money: list[Item] = [case.money.currency, case.money.scale_name]
    first = " | ".join(warning_texts(case.warnings))
    return [*money, first], [*money, first and "see the first row of this case"]


def csv_of_case(heading: Sequence[str], rows: Iterable[Sequence[Item]], case: Case) -> str:
    first, later = case_cells(case)
    body = ([*row, *(later if at else first)] for at, row in enumerate(rows))
    return csv_lines([[*heading, *CASE_COLUMNS], *body])


def csv_column(texts: Sequence[str]) -> Sequence[str]:
    """Each text as `csv_lines` would write it."""
    whole = "\n".join(texts)
    is_plain = whole.count("\n") < len(texts) and not _NEEDS_CARE.search(f"\n{whole}\n")
    return texts if is_plain else csv_lines(zip(texts)).split("\n")[:-1]


def _csv_cell(item: Item) -> object:
    if isinstance(item, str):
        return ("'" if item.lstrip().startswith(_FORMULA_STARTS) else "") + printable(item)
    if isinstance(item, bool):
        return "true" if item else "false"
    return json_value(item)
