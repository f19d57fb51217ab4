"""A case's inputs, by column, and the view of them a subject at a time."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, overload

from notchwork.base.diagnostics import Place
from notchwork.base.frozen import FrozenMap
from notchwork.documents.grid import PlaceAt

InputColumn = list[Any]  # None where the case gives nothing. A link's value is an id.


def nowhere(row: int) -> None:
    return None


@dataclass(frozen=True)
class InputColumns:
    """The subjects of one kind. Every methodology shares these lists, so none may be changed."""

    ids: list[str] = field(default_factory=list)
    given: Mapping[str, InputColumn] = field(default_factory=FrozenMap)  # none that is all None
    filled: Mapping[str, frozenset[int]] = field(default_factory=FrozenMap)  # rows, by an option
    place_at: PlaceAt = field(default=nowhere, compare=False)
    places: Mapping[str, PlaceAt] = field(default_factory=FrozenMap, compare=False)
    # What a list calls them besides: its other id columns, each with the row that it starts at.
    names: Sequence[tuple[int, Sequence[str]]] = field(default=(), compare=False)

    def __getitem__(self, name: str) -> InputColumn:
        return self.given.get(name) or [None] * len(self.ids)

    def place_of(self, row: int, name: str) -> Place | None:
        """Where an input was given, or else where its subject was."""
        is_given = name in self.places and self[name][row] is not None
        return (self.places[name](row) if is_given else None) or self.place_at(row)

    def rows_named(self, words: Sequence[str]) -> set[int]:
        """Those with one of these words in an id or a name."""
        rows: set[int] = set()
        for start, names in ((0, self.ids), *self.names):
            everything = "\n".join(names).casefold()
            if found := [word.casefold() for word in words if word.casefold() in everything]:
                search = re.compile("|".join(map(_whole_word, found))).search
                rows.update(at for at, it in enumerate(names, start) if search(it.casefold()))
        return rows


def _whole_word(word: str) -> str:
    before, after = r"(?<![^\W\d_])" * word[0].isalpha(), r"(?![^\W\d_])" * word[-1].isalpha()
    return before + re.escape(word) + after


class Record:
    """One subject and the inputs that the case gives for it."""

    def __init__(self, subject: str, columns: InputColumns, row: int) -> None:
        self.subject = subject
        self.id = columns.ids[row]
        self._columns = columns
        self._row = row

    @cached_property
    def values(self) -> Mapping[str, Any]:
        pairs = ((name, column[self._row]) for name, column in self._columns.given.items())
        return FrozenMap(pair for pair in pairs if pair[1] is not None)

    @property
    def filled(self) -> frozenset[str]:
        """The inputs that an option filled in."""
        return frozenset(name for name, rows in self._columns.filled.items() if self._row in rows)

    @property
    def place(self) -> Place | None:
        return self._columns.place_at(self._row)

    def place_of(self, name: str) -> Place | None:
        return self._columns.place_of(self._row, name)


class Records(Sequence[Record]):
    """Each is made when it is first asked for."""

    def __init__(self, subject: str, columns: InputColumns) -> None:
        self._subject = subject
        self._columns = columns
        self._made: dict[int, Record] = {}

    def __len__(self) -> int:
        return len(self._columns.ids)

    def __iter__(self) -> Iterator[Record]:
        return map(self._record, range(len(self)))

    @overload
    def __getitem__(self, at: int) -> Record: ...
    @overload
    def __getitem__(self, at: slice) -> Sequence[Record]: ...
    def __getitem__(self, at: int | slice) -> Record | Sequence[Record]:
        rows = range(len(self))[at]
        return self._record(rows) if isinstance(rows, int) else tuple(map(self._record, rows))

    def _record(self, row: int) -> Record:
        if row not in self._made:
            self._made[row] = Record(self._subject, self._columns, row)
        return self._made[row]
