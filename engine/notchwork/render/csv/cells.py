"""Rows as CSV that a spreadsheet shows and never runs."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

from notchwork.base.diagnostics import printable
from notchwork.render.long_table import Item
from notchwork.results.value import json_value

_FORMULA_STARTS = ("=", "+", "-", "@")


def csv_lines(rows: Iterable[Sequence[Item]]) -> str:
    """Rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe first."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(map(_csv_cell, row) for row in rows)
    return stream.getvalue()


def _csv_cell(item: Item) -> object:
    if isinstance(item, str):
        return ("'" if item.lstrip().startswith(_FORMULA_STARTS) else "") + printable(item)
    if isinstance(item, bool):
        return "true" if item else "false"
    return json_value(item)
