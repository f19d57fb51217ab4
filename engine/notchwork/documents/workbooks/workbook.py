"""What the readers of every format share: the sheet being filled in, limits, and merges."""

from __future__ import annotations

from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from notchwork.base import limits
from notchwork.base.diagnostics import NotchworkError, Place, quoted, refusal
from notchwork.documents.grid import COVERED, PLAIN, Area, Grid, too_many
from notchwork.documents.workbooks.archive import damage_reported
from notchwork.documents.workbooks.cells import EPOCH, Cell

LOWEST_ROW = 2.0  # in points: a lower one shows nothing
NARROWEST_COLUMN = 0.2  # in characters


class Workbook(ABC):
    """`sheets` says of each name whether it is hidden."""

    def __init__(self, label: str) -> None:
        self.label = label
        self.cells = 0
        self.epoch = EPOCH
        self.sheets: dict[str, bool] = {}
        self._start_sheet()

    @abstractmethod
    def grid(self, name: str, most_rows: int | None = None) -> Grid: ...

    def _start_sheet(self, name: str = "") -> None:
        self.current = Grid(self.label, name, epoch=self.epoch)
        self.lines: dict[int, list[str]] = {}  # its cells so far, by row number

    def _finished(self) -> Grid:
        grid, lines, numbers = self.current, self.lines, sorted(self.lines)
        with damage_reported(self.label):
            for area in grid.merges:
                rows = numbers[bisect_left(numbers, area.top) : bisect_right(numbers, area.bottom)]
                self._merge(grid, area, {number: lines[number] for number in rows})
        grid.extend(numbers, [lines[number] for number in numbers])
        return grid

    def _put(self, number: int, column: int, cell: Cell) -> None:
        grid, lines, (text, look) = self.current, self.lines, cell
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

    def _doubt_formulas(self, formulas: Iterable[tuple[int, int]]) -> None:
        """A library stores 0 or nothing for them. Any other value shows a column as calculated."""
        blank: dict[int, list[int]] = {}
        calculated = set()
        for number, column in formulas:
            if "".join(self.lines.get(number, [])[column : column + 1]) in ("", "0", "0%"):
                blank.setdefault(column, []).append(number)
            else:
                calculated.add(column)
        for column in blank.keys() - calculated:
            for number in blank[column]:
                look = self.current.look(number, column)._replace(may_be_uncalculated=True)
                self.current.looks.setdefault(column, {})[number] = look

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

    def _locked(self) -> NotchworkError:
        message = "this workbook has a password. Save a copy without one."
        return refusal("bad-workbook", message, Place(self.label))

    def _list_sheet(self, name: str, is_hidden: bool, is_there: bool = True) -> None:
        if name in self.sheets or not is_there:
            message = (
                f"the workbook is damaged: the sheet {quoted(name)} is missing from it. "
                "Use an earlier copy, or open it and save it again."
            )
            raise refusal("bad-workbook", message, Place(self.label))
        self.sheets[name] = is_hidden


class WholeWorkbook(Workbook):
    """For a format with all its sheets in one stream, which is parsed once."""

    def __init__(self, label: str) -> None:
        super().__init__(label)
        self._grids: dict[str, Grid] = {}

    def _end_sheet(self, name: str, is_hidden: bool) -> None:
        self._list_sheet(name, is_hidden)
        self.current.sheet = name
        self._grids[name] = self._finished()
        self._start_sheet()

    def grid(self, name: str, most_rows: int | None = None) -> Grid:
        grid = self._grids[name]
        return grid.without(range(most_rows or len(grid), len(grid)))
