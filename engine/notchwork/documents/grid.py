"""A sheet or a delimited file as columns of cells, each as its user sees it.

A cell's value is text: plain, `Exact` where the file had typed it, or `Unreadable`. All else that
the user sees is its `Look`, which cells of one style share, and which most cells do without.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache, partial, reduce
from itertools import pairwise, zip_longest
from operator import iadd
from typing import Any, NamedTuple

from notchwork.base import limits
from notchwork.base.diagnostics import NotchworkError, Place, refusal

STRUCK_OUT = "struck out"
COVERED = "covered by a merge"
BLANKED = "hidden by its number format"

_ROWS_NAMED = 10

PlaceAt = Callable[[int], Place | None]  # works out a place, once there is a complaint to put there


class Unreadable(str):
    """A cell that has no value to read. The text says why, and what to do."""

    __slots__ = ()


class Look(NamedTuple):
    sign: str = ""  # of a currency, as its format shows it
    currencies: frozenset[str] = frozenset()  # the codes that the sign may stand for
    unit: str = ""  # a word that its format adds: "bn", "%", "months"
    shift: int = 0  # the power of ten by which its format divides it for show
    unseen: str = ""  # why the value is not what the user sees: STRUCK_OUT, COVERED or BLANKED
    instead: str = ""  # what they see in its place
    repeats: bool = False  # it stands for a cell above, which is merged down over it
    hides_day: bool = False  # a date that is shown as a month
    may_be_uncalculated: bool = False  # a formula whose 0 or blank may only stand in for its value


PLAIN = Look()


class Area(NamedTuple):
    top: int  # row numbers
    bottom: int
    left: int  # column indexes
    right: int


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]  # without empty ones at the end

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass
class Grid:
    file: str
    sheet: str = ""
    numbers: list[int] = field(default_factory=list)  # of the rows that hold something
    columns: list[list[str]] = field(default_factory=list)  # each with a cell for each number
    delimiter: str = ""
    widths: list[int] = field(default_factory=list)  # how many cells each delimited line had
    epoch: date | None = None  # day 0 of a workbook's dates
    looks: dict[int, dict[int, Look]] = field(default_factory=dict)  # by column and row number
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merges: list[Area] = field(default_factory=list)
    sideways: bool = False  # its rows are the sheet's columns

    def __len__(self) -> int:
        return len(self.numbers)

    def extend(
        self,
        numbers: Sequence[int],
        lines: Sequence[Sequence[str]],
        tidied: Callable[[int, Sequence[str]], Iterable[str]] = lambda column, cells: cells,
    ) -> None:
        above, width = len(self), max(map(len, lines), default=0)
        if width > limits.SHEET_COLUMNS:
            number = next(it for it, line in zip(numbers, lines, strict=True) if len(line) == width)
            raise too_many("columns", limits.SHEET_COLUMNS, self.place(number, width - 1))
        self.numbers += numbers
        if len(self) > limits.SHEET_ROWS:
            raise too_many(
                "rows", limits.SHEET_ROWS, self.place(self.numbers[limits.SHEET_ROWS], 0)
            )
        if max(width, len(self.columns)) * len(self) > limits.CELLS:
            raise too_many("cells", limits.CELLS, Place(self.file))
        self.columns += ([""] * above for _ in range(len(self.columns), width))
        for index, cells in enumerate(zip_longest(*lines, fillvalue="")):
            self.columns[index] += tidied(index, cells)
        for column in self.columns[width:]:
            column += [""] * len(lines)

    def row(self, at: int) -> Row:
        cells = [column[at] for column in self.columns]
        while cells and not cells[-1]:
            cells.pop()
        return Row(self.numbers[at], cells)

    def rows(self, most: int | None = None) -> list[Row]:
        """For the top of a list, and for small sheets."""
        return [self.row(at) for at in range(len(self))[:most]]

    def look(self, number: int, column: int) -> Look:
        return self.looks[column].get(number, PLAIN) if column in self.looks else PLAIN

    def without(self, rows: Collection[int]) -> Grid:
        """`rows` are positions, not numbers."""
        if not rows:
            return self
        gaps = [-1, *sorted(rows), len(self)]
        runs = [slice(low + 1, high) for low, high in pairwise(gaps) if high - low > 1]

        def kept(items: list[Any]) -> list[Any]:
            return reduce(iadd, map(items.__getitem__, runs[1:]), items[runs[0]]) if runs else []

        columns = list(map(kept, self.columns))
        return replace(self, numbers=kept(self.numbers), columns=columns, widths=kept(self.widths))

    def only(self, rows: Collection[int]) -> Grid:
        return self.without(set(range(len(self))).difference(rows))

    def turned(self) -> Grid | None:
        """With its columns as rows. None if it has too many rows for that."""
        if not self.numbers or self.numbers[-1] > limits.SHEET_COLUMNS:
            return None
        turned = Grid(
            self.file, self.sheet, delimiter=self.delimiter, epoch=self.epoch, sideways=True
        )
        turned.hidden_rows = {column + 1 for column in self.hidden_columns}
        turned.hidden_columns = {number - 1 for number in self.hidden_rows}
        lines = [[""] * self.numbers[-1] for _ in self.columns]
        for column, (line, cells) in enumerate(zip(lines, self.columns, strict=True)):
            for number, cell in zip(self.numbers, cells, strict=True):
                look = self.look(number, column)
                line[number - 1] = "" if look.repeats and column == 0 else cell
                if look != PLAIN:
                    turned.looks.setdefault(number - 1, {})[column + 1] = look
        for top, _, left, right in self.merges:  # one merged across stands in each
            for column in range(left + 1, min(right + 1, len(lines)) if left else 0):
                if top in self.numbers and any(lines[column]) and not lines[column][top - 1]:
                    lines[column][top - 1] = lines[left][top - 1]
                    look = self.look(top, left)._replace(repeats=True)
                    turned.looks.setdefault(top - 1, {})[column + 1] = look
        filled = [column for column, line in enumerate(lines) if any(line)]
        turned.extend([column + 1 for column in filled], [lines[column] for column in filled])
        return turned

    def place(self, number: int, column: int) -> Place:
        return _place(self.file, self.sheet, self.sideways, (number,), column, 0)

    def places(self, column: int) -> PlaceAt:
        return partial(_place, self.file, self.sheet, self.sideways, self.numbers, column)

    def cell_at(self, place: Place) -> tuple[int, int]:
        """The way back from a place, to a row's number and a column's index."""
        return (place.column, place.line - 1) if self.sideways else (place.line, place.column - 1)

    def named(self, numbers: Sequence[int]) -> str:
        """Some of its rows, as the user would call them."""
        first, more = numbers[:_ROWS_NAMED], len(numbers) - _ROWS_NAMED
        names = ", ".join(column_letters(it - 1) if self.sideways else str(it) for it in first)
        word = ("column" if self.sideways else "row") + "s" * (len(numbers) > 1)
        return f"{word} {names}" + (f" and {more:,} more" if more > 0 else "")


def _place(
    file: str, sheet: str, sideways: bool, numbers: Sequence[int], column: int, at: int
) -> Place:
    number, column = (column + 1, numbers[at] - 1) if sideways else (numbers[at], column)
    cell = f"{column_letters(column)}{number}"
    return Place(file, number, column + 1, f"{sheet}!{cell}" if sheet else cell)


def too_many(what: str, limit: int, place: Place) -> NotchworkError:
    message = f"there are more {what} than the limit of {limit:,}. Remove some, or split the file."
    return refusal(f"too-many-{what}", message, place)


@cache
def column_letters(column: int) -> str:
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)
