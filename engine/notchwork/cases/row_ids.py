"""The id of each row of a list, where some rows have none or share one."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from notchwork.base.diagnostics import Mistake, Problems, quoted
from notchwork.cases.header import Column
from notchwork.cases.linking import names_in
from notchwork.cases.tables import either
from notchwork.documents.grid import Grid, PlaceAt
from notchwork.values.spellings import says_nothing

NUMBER_ROWS = "--number-rows"
_CODE = re.compile(r"(?=.*[0-9])[0-9A-Z]{6,}")  # which, unlike a name, stands for one subject


class Ids(NamedTuple):
    ids: list[str]
    place_at: PlaceAt
    other_names: list[Sequence[str]]  # from the id columns after the first


class RowIds:
    """With `number_rows`, the user has said that every row counts."""

    def __init__(
        self, grid: Grid, used: Sequence[Column], number_rows: bool, problems: Problems
    ) -> None:
        self.grid = grid
        self.columns = sorted((it for it in used if not it.fact), key=lambda it: it.rank)
        self.terms = [
            grid.columns[it.index_]
            for it in used
            if it.fact and it.kind != "money" and not (it.meaning and it.meaning.link)
        ]
        # A column that is headed "id" is meant to hold one for every row.
        self.is_strict = any(it.rank == 0 for it in self.columns)
        self.number_rows = number_rows
        self.problems = problems

    def of(self, subject: str) -> Ids:
        """Each row goes by the first of its id columns that is filled."""
        grid, columns = self.grid, self.columns
        faults: dict[int, dict[int, Mistake]] = {it.index_: {} for it in columns}
        names = [names_in(grid.columns[index], own.__setitem__) for index, own in faults.items()]
        found = list(names[0]) if columns else [""] * len(grid)
        place_at, moved, nameless = grid.places(columns[0].index_ if columns else 0), {}, []
        for at in [] if all(found) else [at for at, name in enumerate(found) if not name]:
            found[at] = f"{subject}-{grid.numbers[at]}"
            for column, texts in zip(columns, names, strict=True):
                place = grid.place(grid.numbers[at], column.index_)
                if fault := faults[column.index_].get(at):
                    self.problems.add(fault.code, fault.message, place)
                    break
                if texts[at]:
                    found[at], moved[at] = texts[at], place
                    break
            else:
                nameless.append(at)
        if columns and nameless and not self.number_rows:
            self._report_nameless(subject, nameless, found, place_at)
        if len(set(found)) < len(found):
            self._tell_apart(found, place_at)
        for column, texts in zip(columns[1:], names[1:], strict=True):
            self._doubt_repeated_codes(column, texts, found)
        return Ids(found, partial(either, moved, place_at), names[1:])

    def _terms_of(self, at: int) -> tuple[str, ...]:
        return tuple("" if says_nothing(it[at]) else it[at].casefold() for it in self.terms)

    def _report_nameless(
        self, subject: str, rows: list[int], ids: list[str], place_at: PlaceAt
    ) -> None:
        """A row with fewer than two terms may be a total, or the rest of the row above."""
        heading, read = quoted(self.columns[0].heading), []
        for at in rows:
            if not self.is_strict and sum(map(bool, self._terms_of(at))) > 1:
                read.append(at)
            else:
                message = f"this {subject} has no {heading}. Give it one."
                self.problems.add("missing-key", message, place_at(at))
        if read:
            named = self.grid.named([self.grid.numbers[at] for at in read])
            message = f"no {heading} in {named}. Each counts, under an id such as {ids[read[0]]}."
            self.problems.warn("numbered-rows", message, place_at(read[0]))

    def _tell_apart(self, ids: list[str], place_at: PlaceAt) -> None:
        """Rows of one name are several subjects if their terms differ. Binding refuses the rest."""
        counts, groups = Counter(ids), dict[str, list[int]]()
        for at, name in enumerate(ids):
            if counts[name] > 1:
                groups.setdefault(name, []).append(at)
        renamed = []
        for name, rows in groups.items():
            is_name = not (self.is_strict or _CODE.fullmatch(name.upper()))
            differ = is_name and len(set(map(self._terms_of, rows))) == len(rows)
            if self.number_rows or differ:
                renamed += rows
        renamed.sort()
        for at in renamed:
            ids[at] += f" ({self.grid.named([self.grid.numbers[at]])})"
        if renamed and not self.number_rows:
            named = self.grid.named([self.grid.numbers[at] for at in renamed])
            message = (
                f"names repeat in {named}, with other terms each time. "
                f"Each counts, under an id such as {quoted(ids[renamed[0]])}."
            )
            self.problems.warn("repeated-names", message, place_at(renamed[0]))

    def _doubt_repeated_codes(
        self, column: Column, texts: Sequence[str], ids: Sequence[str]
    ) -> None:
        grid, rows = self.grid, dict[str, list[int]]()
        for at, text in enumerate(texts):
            rows.setdefault(text.upper(), []).append(at)
        for code, same in rows.items():
            if len(same) > 1 and _CODE.fullmatch(code) and ids[same[0]] != ids[same[1]]:
                numbers = [grid.numbers[at] for at in same]
                message = (
                    f"{grid.named(numbers)} have the same {column.heading}, {quoted(code)}, so "
                    f"{quoted(ids[same[0]])} and {quoted(ids[same[1]])} may be one that counts "
                    "twice. If so, remove a row."
                )
                self.problems.warn("repeated-code", message, grid.place(numbers[1], column.index_))
