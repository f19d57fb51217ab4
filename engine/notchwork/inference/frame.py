"""The working state of one evaluation: for each fact, a column with a value for every subject."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from typing import Any, NamedTuple

from notchwork.inference.trees import Forest
from notchwork.language.expressions import Members


class Cell(NamedTuple):
    key: str
    row: int


class Frame:
    """A link's value is the row of its target.

    A kind of subject may have one extra row, its stand-in, which has only defaults.
    """

    __slots__ = ("as_of", "case_date", "columns", "found", "ids", "members", "plans", "stand_ins")

    def __init__(self, as_of: date, case_date: date) -> None:
        self.as_of = as_of
        self.case_date = case_date
        self.columns: Any = {}
        self.ids: dict[str, list[str]] = {}
        self.stand_ins: dict[str, int] = {}
        self.members: dict[str, dict[int, list[int]]] = {}  # by link: target row -> rows
        self.plans: dict[object, Any] = {}  # by table: what its matcher has already answered
        self.found: dict[object, Any] = {}  # forests, and aggregates over them

    def forest(self, link: str) -> Forest:
        if link not in self.found:
            self.found[link] = Forest(getattr(self.columns, "columns", self.columns)[link])
        forest: Forest = self.found[link]
        return forest

    def members_of(self, members: Members, row: int) -> list[int]:
        rows = self.forest(members.tree).subtree(row) if members.tree else [row]
        if members.link:
            return [it for holder in rows for it in self.members[members.link].get(holder, ())]
        return rows

    def recording(self, reads: dict[Cell, Any]) -> Frame:
        """A view of this frame that notes every value that is read from it."""
        view = Frame(self.as_of, self.case_date)
        view.columns = _RecordedColumns(self.columns, reads)
        view.ids, view.stand_ins = self.ids, self.stand_ins
        view.members, view.plans, view.found = self.members, self.plans, self.found
        return view


Formula = Callable[[Frame, int], Any]


class _RecordedColumns:
    def __init__(self, columns: dict[str, Any], reads: dict[Cell, Any]) -> None:
        self.columns = columns
        self.reads = reads

    def __getitem__(self, key: str) -> _RecordedColumn:
        return _RecordedColumn(key, self.columns[key], self.reads)


class _RecordedColumn:
    __slots__ = ("key", "reads", "values")

    def __init__(self, key: str, values: Any, reads: dict[Cell, Any]) -> None:
        self.key = key
        self.values = values
        self.reads = reads

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, row: int) -> Any:
        value = self.reads[Cell(self.key, row)] = self.values[row]
        return value
