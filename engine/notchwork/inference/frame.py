"""The working state of one evaluation: for each fact, a column with an entry for every subject."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from datetime import date
from operator import is_
from typing import Any, NamedTuple, TypeVar

from notchwork.inference.trees import Forest
from notchwork.language.expressions import Members
from notchwork.model.methodology import BASES, Basis

T = TypeVar("T")
Fired = tuple[int, ...]  # the indexes of rules
Subjects = Mapping[str, Collection[int]]  # rows, by kind of subject
DAY = "as_of"  # stands among the columns that are read
GROUNDS: dict[Basis | None, int] = {None: 0, **{it: 1 << at for at, it in enumerate(BASES)}}
_ANY_BASIS = sum(GROUNDS.values())


class Cell(NamedTuple):
    key: str
    row: int


class Entry:
    """A value and how it came about. Subjects that are alike share one entry.

    `value` is None for an input that the case leaves out, and for a link the row of its target.
    `grounds` has a bit for each basis and each change that it rests on. `fired` is None where no
    decision gave it. `branches` holds the side taken at each test, if those are noted.
    """

    __slots__ = ("branches", "fired", "grounds", "value")
    replaces: Entry | None = None

    def __init__(
        self,
        value: Any,
        grounds: int = 0,
        fired: Fired | None = None,
        branches: tuple[Hashable, ...] = (),
    ) -> None:
        self.value = value
        self.grounds = grounds
        self.fired = fired
        self.branches = branches

    @property
    def basis(self) -> Basis | None:
        """The weakest of its grounds."""
        bases = self.grounds & _ANY_BASIS
        return BASES[bases.bit_length() - 1] if bases else None


class Overridden(Entry):
    def __init__(self, value: Any, grounds: int, own: Entry) -> None:
        super().__init__(value, grounds, own.fired, own.branches)
        self.replaces = own


class Read(Entry):
    """An entry as a trace meets it."""

    def __init__(self, entry: Entry, cell: Cell) -> None:
        super().__init__(entry.value, entry.grounds)
        self.cell = cell


def twin(original: T) -> T:
    """A shallow copy, in a fraction of the time that `copy` takes."""
    new = object.__new__(type(original))
    vars(new).update(vars(original))
    return new


def grounds_of(entries: Iterable[Entry], grounds: int = 0) -> int:
    for entry in entries:
        grounds |= entry.grounds
    return grounds


class Frame:
    """Formulas note in `seen` each entry that they read, which gives both bases and traces.

    A kind of subject may have one extra row, its stand-in, which has only defaults.
    """

    def __init__(self, as_of: date, case_date: date) -> None:
        self.as_of = as_of
        self.case_date = case_date
        self.ids: dict[str, list[str]] = {}
        self.stand_ins: dict[str, int] = {}
        self.stored: dict[Hashable, Any] = {}  # by a fact's key, or an aggregate
        self.columns: Any = self.stored  # what formulas read
        self.seen: list[Entry] = []
        self.branches: list[Hashable] | None = None
        self.traced: Subjects | None = None  # in a trace: the members to show, of kinds listed
        self.kept: dict[Hashable, Any] = {}  # what matchers answered, and the shapes of links

    def over(self, stored: dict[Hashable, Any]) -> Frame:
        """A frame of the same subjects, with other columns."""
        other = twin(self)
        other.stored = other.columns = stored
        other.seen, other.branches = [], None if self.branches is None else []
        return other

    def tracing(self, among: Subjects) -> Frame:
        view = self.over(self.stored)
        view.columns, view.traced = _TracedColumns(self.stored), among
        return view

    def start(self) -> None:
        self.seen.clear()
        if self.branches:
            self.branches.clear()

    def finish(self, value: Any, grounds: int = 0, fired: Fired | None = None) -> Entry:
        """The entry for a value that was worked out since `start`."""
        for entry in self.seen:
            grounds |= entry.grounds
        return Entry(value, grounds, fired, tuple(self.branches) if self.branches else ())

    def shape(self, make: Callable[..., T], *links: str) -> T:
        """`make` of the targets of these links, which is kept while they stay the same."""
        columns = [self.stored[link] for link in links]
        known: tuple[list[Any], T] | None = self.kept.get((make, links))
        if known is None or not all(map(is_, known[0], columns)):
            targets = ([entry.value for entry in column] for column in columns)
            known = self.kept[make, links] = columns, make(*targets)
        return known[1]

    def members_of(self, members: Members, row: int) -> Sequence[int]:
        rows = self.shape(Forest, members.tree).subtree(row) if members.tree else [row]
        if not members.link:
            return rows
        by_target = self.shape(rows_by_targets, members.link)
        return [member for holder in rows for member in by_target.get((holder,), ())]


Formula = Callable[[Frame, int], Any]


def rows_by_targets(*targets: Iterable[Any]) -> dict[tuple[Any, ...], list[int]]:
    found: dict[tuple[Any, ...], list[int]] = {}
    for row, key in enumerate(zip(*targets, strict=True)):
        found.setdefault(key, []).append(row)
    return found


class _TracedColumns:
    def __init__(self, stored: dict[Hashable, Any], key: str = "") -> None:
        self.stored = stored
        self.key = key

    def __getitem__(self, at: Any) -> Any:
        if not self.key:
            return _TracedColumns(self.stored, at)
        return Read(self.stored[self.key][at], Cell(self.key, at))
