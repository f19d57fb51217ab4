"""A sheet or a delimited file as rows of text."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import NamedTuple

from notchwork.base import limits
from notchwork.base.diagnostics import NotchworkError, Place, refusal


class Unreadable(str):
    """A cell that has no value to read. The text says why, and what to do."""

    __slots__ = ()


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]  # trimmed, and without empty ones at the end
    width: int = 0  # in a delimited file, how many cells its line had

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass
class Grid:
    file: str
    sheet: str = ""
    rows: list[Row] = field(default_factory=list)  # only those that hold something
    delimiter: str = ""
    epoch: date | None = None  # day 0 of a workbook's dates
    hidden_rows: set[int] = field(default_factory=set)
    # These two go by row number and column index.
    currencies: dict[tuple[int, int], str] = field(default_factory=dict)  # from number formats
    merged: set[tuple[int, int]] = field(default_factory=set)  # copies of a cell above

    def place(self, row: int, column: int) -> Place:
        cell = f"{column_letters(column)}{row}"
        return Place(self.file, row, column + 1, f"{self.sheet}!{cell}" if self.sheet else cell)

    def add(self, number: int, cells: list[str], width: int = 0) -> None:
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > limits.SHEET_COLUMNS:
            raise too_many("columns", limits.SHEET_COLUMNS, self.place(number, len(cells) - 1))
        if cells:
            self.rows.append(Row(number, cells, width))
        if len(self.rows) > limits.SHEET_ROWS:
            raise too_many("rows", limits.SHEET_ROWS, self.place(number, 0))


def too_many(what: str, limit: int, place: Place) -> NotchworkError:
    message = f"there are more {what} than the limit of {limit:,}. Remove some, or split the file."
    return refusal(f"too-many-{what}", message, place)


@cache
def column_letters(column: int) -> str:
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)
