"""The options that keep rows, leave them out, or say what a cell's text stands for."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from itertools import compress

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted, suggestion
from notchwork.cases.header import Column
from notchwork.cases.headings import name_of
from notchwork.cases.options import ReadingOptions, loosely
from notchwork.documents.grid import Grid, column_letters
from notchwork.values import spellings
from notchwork.values.literals import parse_literal
from notchwork.values.spellings import Exact, says_nothing
from notchwork.values.written_numbers import PLAIN_NUMBER

KEEP, LEAVE_OUT, VALUE = "--keep", "--leave-out", "--value"


class RowOptions:
    """They name a column by its heading, by the input that it gives, or by its letter."""

    def __init__(self, options: ReadingOptions, problems: Problems) -> None:
        self.options = options
        self.problems = problems
        self.headings: dict[str, None] = {}
        self.found: set[tuple[str, str]] = set()  # the options and names that met a column

    def _columns(self, option: str, name: str, columns: Sequence[Column]) -> list[Column]:
        self.headings.update({it.heading: None for it in columns if it.heading})
        key = loosely(name)
        found = (
            [it for it in columns if loosely(it.heading) == key]
            or [it for it in columns if it.meaning and name_of(it.meaning) == key]
            or [it for it in columns if column_letters(it.index_) == name and len(name) == 1]
        )
        found = [it for it in found if option != VALUE or it.fact]
        if found:
            self.found.add((option, name))
        return found

    def unwanted(self, option: str, grid: Grid, columns: Sequence[Column]) -> list[int]:
        """To be kept, a row must match in every column. To be left out, one will do."""
        told = self.options.keep if option == KEEP else self.options.leave_out
        rows: set[int] = set()
        for name, wanted in told.items():
            for column in self._columns(option, name, columns)[:1]:
                cells = grid.columns[column.index_]
                keys = {text: loosely(text) for text in dict.fromkeys(cells)}
                matching: set[str] = set()
                for pattern in wanted:
                    found = list(compress(keys, map(_test(pattern), keys.values())))
                    matching.update(found)
                    if cells and not found:
                        advice = suggestion(pattern, filter(None, list(keys)[:1000]))
                        message = f"no row has {quoted(pattern)} for {option}. {advice}"
                        self.problems.warn("nothing-matches", message, column.place)
                rows.update(
                    at for at, it in enumerate(cells) if (it in matching) == (option == LEAVE_OUT)
                )
        return sorted(rows)

    def respelt(self, grid: Grid, columns: Sequence[Column]) -> dict[int, list[str]]:
        """The cells of each column that `values` changes, by its index."""
        changed: dict[int, list[str]] = {}
        for name, told in self.options.values.items():
            for column in self._columns(VALUE, name, columns):
                meant = self._meant(name, told, column)
                cells = changed.get(column.index_, grid.columns[column.index_])
                new = {it: meant[loosely(it)] for it in set(cells) if loosely(it) in meant}
                changed[column.index_] = list(map(new.get, cells, cells))
        return changed

    def _meant(self, name: str, told: Mapping[str, str], column: Column) -> dict[str, str]:
        assert column.fact is not None
        value_type, meant = column.fact.type, {}
        for written, value in told.items():
            # The file's habits are not the user's, so a number here has a decimal point.
            meant[loosely(written)] = Exact(value) if PLAIN_NUMBER.fullmatch(value) else value
            try:
                if value_type.kind in ("choice", "boolean") and not says_nothing(value):
                    parse_literal(spellings.word_for(value, value_type) or value, value_type)
            except Mistake as mistake:
                meant[loosely(written)] = ""
                message = f"{name}:{written}: {mistake.message}"
                self.problems.add(mistake.code, message, Place(VALUE))
        return meant

    def refuse_unknown_columns(self) -> None:
        told = {KEEP: self.options.keep, LEAVE_OUT: self.options.leave_out}
        for option, names in {**told, VALUE: self.options.values}.items():
            for name in names:
                if (option, name) not in self.found:
                    what = "that gives an input " * (option == VALUE)
                    advice = suggestion(name, (it for it in self.headings if it != name))
                    message = f"no column {what}is headed {quoted(name)}. {advice}"
                    self.problems.add("unknown-column", message, Place(option))


def _test(pattern: str) -> Callable[[str], bool]:
    """`*` stands for any text. An empty pattern matches a cell that says nothing."""
    if not (key := loosely(pattern)):
        return says_nothing
    if "*" not in key:
        return key.__eq__
    first, *middle, last = key.split("*")

    def matches(text: str) -> bool:
        at = len(first)
        for part in middle:
            if (at := text.find(part, at)) < 0:
                return False
            at += len(part)
        return text.startswith(first) and text[at:].endswith(last)

    return matches
