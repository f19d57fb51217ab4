"""The subjects of one kind as columns of text, on their way to being typed."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress, filterfalse
from typing import TypeVar

from notchwork.base.diagnostics import Mistake, Place
from notchwork.cases.conventions import Measure
from notchwork.documents.grid import PlaceAt
from notchwork.values.spellings import unlike

Key = TypeVar("Key")
_SAMPLE = 2000


class Texts(list[str]):
    """The texts of one class in a column, each once unless they seldom repeat anyway."""

    @cached_property
    def _unlike(self) -> dict[re.Pattern[str], list[str]]:
        return {}

    def unlike(self, pattern: re.Pattern[str]) -> list[str]:
        """Those that `pattern` does not match in full. Each stage of reading may ask again."""
        if pattern not in self._unlike:
            self._unlike[pattern] = unlike(pattern, self)
        return self._unlike[pattern]


Distinct = Mapping[type[str], Texts]


@dataclass
class DraftColumn:
    """What one source says of one input. A row may be left out, or come more than once."""

    name: str
    rows: Sequence[int]  # in its table
    texts: Sequence[str]  # one for each of `rows`, and empty for "nothing"
    place_at: PlaceAt  # by position in `texts`
    filled: bool = False  # by an option
    written: Sequence[str] = ()  # the texts before they were respelt
    measures: Sequence[Measure] = ()  # for amounts: one for each of `rows`, or none at all
    _distinct: tuple[Sequence[str], Distinct] | None = field(default=None, init=False)

    def distinct(self) -> Distinct:
        if self._distinct is None or self._distinct[0] is not self.texts:
            self._distinct = self.texts, distinct(self.texts)
        return self._distinct[1]


@dataclass
class DraftTable:
    ids: list[str] = field(default_factory=list)
    columns: list[DraftColumn] = field(default_factory=list)
    names: list[tuple[int, Sequence[str]]] = field(default_factory=list)
    places: JoinedPlaces = field(default_factory=lambda: JoinedPlaces())

    def add(self, ids: Sequence[str], place_at: PlaceAt) -> range:
        start = len(self.ids)
        self.ids += ids
        self.places.append((start, place_at))
        return range(start, len(self.ids))

    def lacking(self, name: str) -> list[int]:
        given: set[int] = set()
        for column in self.columns:
            if column.name == name:
                given.update(compress(column.rows, column.texts))
        return list(filterfalse(given.__contains__, range(len(self.ids))))

    def fill(self, name: str, rows: Sequence[int], text: str, place: Place) -> None:
        places = [place] * len(rows)
        self.columns.append(DraftColumn(name, rows, [text] * len(rows), places.__getitem__, True))


class JoinedPlaces(list[tuple[int, PlaceAt]]):
    """The places of rows from several sources, each with the row that it starts at."""

    def __call__(self, row: int) -> Place | None:
        start, place_at = next(part for part in reversed(self) if part[0] <= row)
        return place_at(row - start)


def distinct(texts: Sequence[str]) -> Distinct:
    """By class, since a number that its file had typed equals the same digits as plain text."""
    classes, found = set(map(type, texts)), {}
    seldom_repeat = len(set(texts[:_SAMPLE])) > _SAMPLE * 0.99
    for kind in sorted(classes, key=str):
        alike = texts if len(classes) == 1 else (text for text in texts if type(text) is kind)
        found[kind] = Texts(filter(None, alike if seldom_repeat else dict.fromkeys(alike)))
    return found


def converted(
    texts: Sequence[str],
    convert: Callable[[str], str],
    complain: Callable[[int, Mistake], None],
    is_plain: Callable[[type[str]], re.Pattern[str] | None] = lambda kind: None,
    known: Distinct | None = None,
) -> Sequence[str]:
    """Converts each distinct text once. A mistake leaves its cells empty.

    `is_plain` gives, for a class of text, a pattern of those that can stay as they are.
    `known` are the distinct texts, if they have been found already.
    """
    changes: dict[type[str], dict[str, str]] = {}
    mistakes: dict[tuple[type[str], str], Mistake] = {}
    for kind, found in (distinct(texts) if known is None else known).items():
        changed = changes[kind] = {}
        for text in found.unlike(plain) if (plain := is_plain(kind)) else found:
            try:
                new = convert(text)
            except Mistake as mistake:
                new, mistakes[kind, text] = "", mistake.with_traceback(None)
            if new != text or type(new) is not kind:
                changed[text] = new
    for at, text in enumerate(texts if mistakes else ()):
        if refused := mistakes.get((type(text), text)):
            complain(at, refused)
    if not any(changes.values()):
        return texts
    if len(changes) == 1:
        return list(map(changed.get, texts, texts))
    return [changes[type(text)].get(text, text) for text in texts]


def either(known: Mapping[int, Place | None], otherwise: PlaceAt, row: int) -> Place | None:
    return known[row] if row in known else otherwise(row)


def first_positions(items: Sequence[Key]) -> dict[Key, int]:
    """Where each distinct item first stands, in that order."""
    positions = dict.fromkeys(items, 0)
    positions.update(zip(reversed(items), range(len(items) - 1, -1, -1), strict=True))
    return positions
