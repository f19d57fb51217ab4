"""Tells a list's total rows from subjects that merely have "total" in their names."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Sequence
from typing import Any

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted
from notchwork.cases.header import Column
from notchwork.documents.grid import Grid, Row, Unreadable
from notchwork.values.numbers import ZERO, parse_number
from notchwork.values.spellings import Exact, says_nothing, tidy
from notchwork.values.written_numbers import DECIMAL_MARKS, DecimalMark, read_number

_WORD = r"(?:(?:grand |sub[- ]?)?totals?|sum|summe|gesamt|totaal|totale)"
_MENTIONS = re.compile(rf"\b{_WORD}\b", re.IGNORECASE)
_ONLY = re.compile(rf"\W*{_WORD}\W*(?:\(.*\))?", re.IGNORECASE)
_TERM_KINDS = ("date", "choice", "scale", "boolean")
_ROUNDING = 1000  # a total may be off by one part in this many


def without_totals(
    grid: Grid, columns: Sequence[Column], rows: list[Row], problems: Problems
) -> list[Row]:
    sorter = _Sorter(grid, columns, rows, problems)
    for row in rows:
        if sorter.is_total(row):
            sorter.sums.start = len(sorter.kept)
        else:
            sorter.kept.append(row)
    return sorter.kept


def _says(row: Row, columns: Sequence[int]) -> bool:
    for column in columns:
        if not says_nothing(cell := row.at(column)) and not _ONLY.fullmatch(cell):
            return True
    return False


class _Sorter:
    """A total has amounts but no terms: no dates, choices and the like."""

    def __init__(
        self, grid: Grid, columns: Sequence[Column], rows: Sequence[Row], problems: Problems
    ) -> None:
        self.grid = grid
        self.problems = problems
        kinds = {
            column.index_: meaning.fact.type.kind if meaning.fact else "id"
            for column in columns
            if (meaning := column.meaning) and not meaning.ignored and not meaning.link
        }
        self.ids, self.links, self.amounts, self.dates, self.terms = (
            [index for index, kind in kinds.items() if kind in wanted]
            for wanted in (["id"], ["link"], ["money"], ["date"], _TERM_KINDS)
        )
        self.has_terms = any(_says(row, self.terms) for row in rows)
        self.kept: list[Row] = []
        self.sums = _Sums(self.amounts)

    def is_total(self, row: Row) -> bool:
        named = _says(row, self.ids)
        labels = [row.at(column) for column in self.ids] if named else row.cells
        label = next(filter(_MENTIONS.search, labels), "")
        if _says(row, self.dates):
            return False
        if named and not label:
            self._doubt_if_it_adds_up(row)
            return False
        place = self.grid.place(row.number, row.cells.index(label) if label else 0)
        terms = [column for column in self.terms if row.at(column) != label]
        if label and not named and (_ONLY.fullmatch(label) or not _says(row, terms)):
            return self._is_as_labelled(row, label, _says(row, terms), place)
        if not label and not self.ids and (_says(row, self.links) or not self.has_terms):
            return False
        stands_out = self.has_terms and not _says(row, terms)
        return _says(row, self.amounts) and self._adds_up(row, label, stands_out, place)

    def _doubt_if_it_adds_up(self, row: Row) -> None:
        """A total may go by any name, such as "All debt"."""
        is_bare = self.has_terms and not _says(row, self.terms)
        follows_several = len(self.kept) > 1 and len(self.kept) - self.sums.start != 1
        if is_bare and follows_several and self.sums.match(row, self.kept):
            column = next(column for column in self.ids if _says(row, [column]))
            self._warn_that_it_adds_up(row.at(column), self.grid.place(row.number, column))

    def _warn_that_it_adds_up(self, name: str, place: Place) -> None:
        message = f"{quoted(name)} is read, yet it adds up the rows above. Remove any total."
        self.problems.warn("doubtful-total", message, place)

    def _is_as_labelled(self, row: Row, label: str, has_terms: bool, place: Place) -> bool:
        matches = self.sums.match(row, self.kept)
        if has_terms and not matches and label.casefold() == "total":  # it can be a name too
            message = f"{quoted(label)} is read as a name. If the row is a total, remove it."
            self.problems.warn("doubtful-total", message, place)
            return False
        if matches is False:
            message = (
                f"{quoted(label)} is skipped as a total, but the rows above it add up to "
                "something else. Check that none is missing."
            )
            self.problems.warn("total-differs", message, place)
        return True

    def _adds_up(self, row: Row, label: str, stands_out: bool, place: Place) -> bool:
        """For a row with no name, or with "total" in a longer one."""
        matches = bool(self.kept and self.sums.match(row, self.kept))
        if stands_out and label and not matches:
            message = (
                f"{quoted(label)} may be a total, but the rows above it add up to something else. "
                'Call it just "Total", or fill in more of its row.'
            )
            self.problems.add("doubtful-total", message, place)
            return True
        if matches and (stands_out or (len(self.kept) > 1 and not _says(row, self.terms))):
            if not (label and stands_out):
                message = "this row is skipped as a total: it only adds up the rows above it."
                self.problems.warn("skipped-total", message, place)
            return True
        if matches and label and len(self.kept) - self.sums.start > 1:
            self._warn_that_it_adds_up(label, place)
        return False


class _Sums:
    """Running sums of the amounts, under either decimal mark, since that is not yet settled."""

    def __init__(self, columns: Sequence[int]) -> None:
        self.start = 0  # the first row since the last total
        self.running: dict[tuple[int, DecimalMark], list[Any]] = {
            (column, mark): [ZERO] for column in columns for mark in DECIMAL_MARKS
        }

    def match(self, total: Row, rows: Sequence[Row]) -> bool | None:
        """Whether it adds up all the rows, or those since the last total. None if it cannot say."""
        answer = None
        for (column, mark), running in self.running.items():
            if (stated := _amount(total.at(column), mark)) is None:
                continue
            for row in rows[len(running) - 1 :]:
                running.append(running[-1] + (_amount(row.at(column), mark) or ZERO))
            for found in (running[-1], running[-1] - running[self.start]):
                if abs(found - stated) * _ROUNDING <= abs(stated):
                    return True
            answer = False
        return answer


def _amount(cell: str, mark: DecimalMark) -> Any:
    with contextlib.suppress(Mistake):
        if isinstance(cell, Exact):
            return parse_number(cell)
        if not isinstance(cell, Unreadable) and (number := read_number(tidy(cell))):
            return parse_number(number.readings.get(mark, ""))
    return None
