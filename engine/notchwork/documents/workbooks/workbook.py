"""What the readers of every format share: limits, numbers as their formats show them, merges."""

from __future__ import annotations

from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from notchwork.base import limits
from notchwork.base.diagnostics import NotchworkError, Place, quoted, refusal
from notchwork.documents.grid import (
    BLANKED,
    COVERED,
    PLAIN,
    STRUCK_OUT,
    Area,
    Grid,
    Look,
    Unreadable,
    too_many,
)
from notchwork.documents.workbooks.archive import damage_reported
from notchwork.documents.workbooks.number_formats import NumberFormat, number_format
from notchwork.values.spellings import Exact, ExactDate

Lines = dict[int, list[str]]  # by row number

EPOCH, EPOCH_1904 = date(1899, 12, 30), date(1904, 1, 1)
LOWEST_ROW = 2.0  # in points: a lower one shows nothing
NARROWEST_COLUMN = 0.2  # in characters
NO_STORED_VALUE = Unreadable(
    "the cell's formula has no stored value. Open the workbook in a spreadsheet program, "
    "recalculate it and save it."
)
_LEAP_DAY = 60  # 29 February 1900, which spreadsheets count though it never was


class Style(NamedTuple):
    format: NumberFormat = number_format("")
    is_struck: bool = False


def error_cell(error: str) -> Unreadable:
    return Unreadable(f"the cell holds the error {quoted(error)}. Correct it, or clear it.")


def missing_sheet(name: str, label: str) -> NotchworkError:
    message = (
        f"the workbook is damaged: the sheet {quoted(name)} is missing from it. "
        "Use an earlier copy, or open it and save it again."
    )
    return refusal("bad-workbook", message, Place(label))


def text_look(text: str, style: Style, runs: Iterable[tuple[str, bool | None]] = ()) -> Look:
    """Each of `runs` is struck out or not, or with None goes by the cell's style."""
    if style.format.hides_text:
        return Look(unseen=BLANKED)
    runs = list(runs) or [(text, None)]
    kept = [run for run, struck in runs if not (style.is_struck if struck is None else struck)]
    return PLAIN if len(kept) == len(runs) else _seen_as("".join(kept).strip(), text)


def _seen_as(seen: str, text: str) -> Look:
    return PLAIN if seen == text else Look(unseen=STRUCK_OUT, instead=seen)


def date_cell(day: date, style: Style) -> tuple[str, Look]:
    """For a format that stores a date as such."""
    kind, look, _ = style.format.section_for(1)
    look = look if kind == "date" or look.unseen else PLAIN
    return ExactDate(day), look._replace(unseen=STRUCK_OUT) if style.is_struck else look


def doubt_formulas(grid: Grid, lines: Lines, formulas: Iterable[tuple[int, int]]) -> None:
    """A library stores 0 or nothing for a formula. Any other value shows a column as calculated."""
    blank: dict[int, list[int]] = {}
    calculated = set()
    for number, column in formulas:
        if "".join(lines.get(number, [])[column : column + 1]) in ("", "0", "0%"):
            blank.setdefault(column, []).append(number)
        else:
            calculated.add(column)
    for column in blank.keys() - calculated:
        for number in blank[column]:
            look = grid.look(number, column)._replace(may_be_uncalculated=True)
            grid.looks.setdefault(column, {})[number] = look


class Workbook(ABC):
    """`sheets` says of each name whether it is hidden."""

    def __init__(self, label: str) -> None:
        self.label = label
        self.cells = 0
        self.epoch = EPOCH
        self.sheets: dict[str, bool] = {}

    @abstractmethod
    def grid(self, name: str, most_rows: int | None = None) -> Grid: ...

    def _finished(self, grid: Grid, lines: Lines) -> Grid:
        numbers = sorted(lines)
        with damage_reported(self.label):
            for area in grid.merges:
                rows = numbers[bisect_left(numbers, area.top) : bisect_right(numbers, area.bottom)]
                self._merge(grid, area, {number: lines[number] for number in rows})
        grid.extend(numbers, [lines[number] for number in numbers])
        return grid

    def _put(self, grid: Grid, lines: Lines, at: tuple[int, int], cell: tuple[str, Look]) -> None:
        """`at` is a row's number and a column's index."""
        (number, column), (text, look) = at, cell
        if not text:
            return
        if not 0 <= column < limits.SHEET_COLUMNS:
            raise too_many("columns", limits.SHEET_COLUMNS, grid.place(number, max(column, 0)))
        line = lines.setdefault(number, [])
        if len(lines) > limits.SHEET_ROWS:
            raise too_many("rows", limits.SHEET_ROWS, grid.place(number, 0))
        self._count(max(column + 1 - len(line), 1))
        line += [""] * (column + 1 - len(line))
        line[column] = text
        if look != PLAIN:
            grid.looks.setdefault(column, {})[number] = look

    def _styled_number(self, stored: str | float, style: Style) -> tuple[str, Look]:
        text, look = self._number(stored if isinstance(stored, str) else repr(stored), style.format)
        return text, look._replace(unseen=STRUCK_OUT) if style.is_struck else look

    def _number(self, stored: str, form: NumberFormat) -> tuple[str, Look]:
        number = float(stored)
        kind, look, _ = form.section_for(number)
        if kind == "date" and number >= 1:
            days = int(round(number, 8)) + (number < _LEAP_DAY and self.epoch.year < 1900)
            if days > (date.max - self.epoch).days:
                return Unreadable("the cell's number is too large for a date. Correct it."), PLAIN
            return ExactDate(self.epoch + timedelta(days)), look
        if kind in ("date", "time"):
            return Unreadable(
                f"the cell holds {stored} as a {kind}. Correct it, or clear it."
            ), PLAIN
        # To the 15 digits that a spreadsheet keeps: the rest is binary noise.
        text = stored if stored.isdigit() else f"{number:.15g}"
        if kind == "percent":
            sign, digits, exponent = Decimal(text).as_tuple()  # arithmetic would round by context
            text = f"{Decimal((sign, digits, int(exponent) + 2)):f}%"
        return Exact(text), PLAIN if look.unseen and not number else look  # zeros are often blanked

    def _merge(self, grid: Grid, area: Area, lines: dict[int, list[str]]) -> None:
        """The first cell is all that shows. Merged down several rows, it stands in each."""
        first = lines.get(area.top, [])
        shown = first[area.left] if area.left < len(first) else ""
        repeat = grid.look(area.top, area.left)._replace(repeats=True)
        for number, line in lines.items():
            is_below = number > area.top and bool(shown)
            line += [""] * (area.left + 1 - len(line) if is_below else 0)
            columns = range(area.left + (number == area.top), min(area.right + 1, len(line)))
            self._count(1 + len(columns) + is_below * area.left)
            for column in columns:
                seen, look = (shown, repeat) if column == area.left else ("", PLAIN)
                if line[column] in ("", seen):
                    line[column] = seen
                else:
                    look = look._replace(unseen=COVERED, instead=seen)
                grid.looks.setdefault(column, {})[number] = look

    def _count(self, cells: int) -> None:
        self.cells += cells
        if self.cells > limits.CELLS:
            raise too_many("cells", limits.CELLS, Place(self.label))


class WholeWorkbook(Workbook):
    """For a format with all its sheets in one stream, which is parsed once."""

    def __init__(self, label: str) -> None:
        super().__init__(label)
        self._grids: dict[str, Grid] = {}

    def _add(self, name: str, is_hidden: bool, grid: Grid, lines: Lines) -> None:
        if name in self.sheets:
            raise missing_sheet(name, self.label)
        grid.sheet, self.sheets[name] = name, is_hidden
        self._grids[name] = self._finished(grid, lines)

    def grid(self, name: str, most_rows: int | None = None) -> Grid:
        grid = self._grids[name]
        return grid.without(range(most_rows or len(grid), len(grid)))
