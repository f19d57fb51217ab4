"""How a list was read: what each column gave, and which rows counted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from notchwork.base.diagnostics import Place

_ROWS_NAMED = 10


class ColumnReading(NamedTuple):
    heading: str
    place: Place
    gives: str  # "id", an input's name, `link.input`, or nothing for a column that is not used


class ListReading(NamedTuple):
    subject: str
    columns: tuple[ColumnReading, ...]
    rows: Sequence[int]  # the numbers of those that were read
    first: int  # the first one's row among the case's subjects of its kind
    left_out: Mapping[str, Sequence[int]]  # row numbers, by reason


def rows_named(numbers: Sequence[int]) -> str:
    more = f" and {len(numbers) - _ROWS_NAMED:,} more" if len(numbers) > _ROWS_NAMED else ""
    return f"row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:_ROWS_NAMED]))}{more}"
