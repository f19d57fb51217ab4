"""Finds the rows that count others again: totals, and parts of the row above."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Sequence
from functools import cache
from itertools import compress, count
from typing import Any

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted
from notchwork.cases.header import Column
from notchwork.documents.grid import Grid, Row, Unreadable
from notchwork.values.currencies import currencies_named
from notchwork.values.numbers import ZERO, parse_number
from notchwork.values.spellings import Exact, says_nothing, tidy
from notchwork.values.written_numbers import DECIMAL_MARKS, DecimalMark, read_amount

_WORD = r"(?:(?:grand |sub[- ]?)?totals?|sum|summe|gesamt|totaal|totale)"
_MENTIONS = re.compile(rf"\b{_WORD}\b", re.IGNORECASE)
_ONLY = re.compile(rf"\W*(?=[gst]){_WORD}\W*(?:\(.*\))?", re.IGNORECASE)
_PART = re.compile(
    r"\W*(?=[dhilmotvw])"  # which turns most names away at once
    r"(?:of[-\s]+which|o/w|thereof|whereof|including|incl\.|davon|darunter|dont|di cui|waarvan"
    r"|varav|hvorav|heraf|de los cuales|memo|memorandum|(?P<less>less|minus|deduct))(?![\w-])",
    re.IGNORECASE,
)
_TERM_KINDS = ("date", "choice", "scale", "boolean")
_ROUNDING = 1000  # a total may be off by one part in this many


def parts(grid: Grid, columns: Sequence[Column], problems: Problems) -> list[int]:
    """Rows such as "of which held in treasury". One that would be deducted is refused."""
    labels = {0, *(it.index_ for it in columns if it.kind == "id")}
    found: dict[int, tuple[str, Place]] = {}
    for index in sorted(labels):
        for at in compress(count(), map(_PART.match, cells := grid.columns[index])):
            found.setdefault(at, (cells[at], grid.place(grid.numbers[at], index)))
    skipped = []
    for _, (label, place) in sorted(found.items()):
        if (match := _PART.match(label)) and match["less"]:
            message = (
                f"{quoted(label)} would be added, not deducted. "
                "Take it off the row that it belongs to, and remove it."
            )
            problems.add("deduction-row", message, place)
        else:
            skipped.append((label, place))
    if skipped:
        numbers = [grid.cell_at(place)[0] for _, place in skipped]
        message = (
            f"skipped, as part of a row above: {grid.named(numbers)}, "
            f"starting with {quoted(skipped[0][0])}. To count such a row, rename it."
        )
        problems.warn("skipped-parts", message, skipped[0][1])
    return list(found)


def totals(grid: Grid, columns: Sequence[Column], problems: Problems) -> list[int]:
    sorter = _Sorter(grid, columns, problems)
    for at in sorter.suspects():
        sorter.sums.at = at
        if sorter.is_total(grid.row(at)):
            sorter.sums.close()
    return sorted(sorter.sums.totals)


def _is_said(cell: str) -> bool:
    return not says_nothing(cell) and not _ONLY.fullmatch(cell)


def _says(row: Row, columns: Sequence[int]) -> bool:
    return any(_is_said(row.at(column)) for column in columns)


class _Sorter:
    """A total has amounts but no terms: no dates, choices and the like."""

    def __init__(self, grid: Grid, columns: Sequence[Column], problems: Problems) -> None:
        self.grid = grid
        self.problems = problems
        kinds = {it.index_: it.kind for it in columns if it.meaning and not it.meaning.link}
        self.ids, self.links, self.amounts, self.dates, self.terms = (
            [index for index, kind in kinds.items() if kind in wanted]
            for wanted in (["id"], ["link"], ["money"], ["date"], _TERM_KINDS)
        )
        self.has_terms = any(any(map(_is_said, grid.columns[index])) for index in self.terms)
        self.sums = _Sums(grid, self.amounts)
        self.unused = sorted(set(range(len(grid.columns))) - {it.index_ for it in columns})
        self._currencies_at = cache(self._currencies)

    def suspects(self) -> list[int]:
        """Only these need be looked at one by one."""
        everything = range(len(self.grid))
        undated = self._silent(self.dates, everything)
        found = {*self._silent(self.terms, undated if self.has_terms else ())}
        found.update(self._silent(self.ids, undated))
        for cells in (self.grid.columns[index] for index in self.ids):
            found.update(at for at in undated if _MENTIONS.search(cells[at]))
            found.update(compress(everything, map(_ONLY.fullmatch, cells)))
        return sorted(found)

    def _silent(self, columns: Sequence[int], rows: Sequence[int]) -> Sequence[int]:
        for cells in (self.grid.columns[index] for index in columns):
            texts = set(cells if len(rows) == len(cells) else map(cells.__getitem__, rows))
            silent = {text for text in texts if not (text[:1].isdigit() or _is_said(text))}
            rows = [at for at in rows if cells[at] in silent] if silent else ()
        return rows

    def is_total(self, row: Row) -> bool:
        named = _says(row, self.ids)
        labels = [row.at(column) for column in self.ids] if named else row.cells
        label = next(filter(_MENTIONS.search, labels), "")
        if named and not label:
            self._doubt_if_it_adds_up(row)
            return False
        place = self.grid.place(row.number, row.cells.index(label) if label else 0)
        terms = [column for column in self.terms if row.at(column) != label]
        if label and not named and (_ONLY.fullmatch(label) or not _says(row, terms)):
            return self._is_as_labelled(row, label, _says(row, terms), place)
        if _says(row, self.dates):
            return False
        if not label and not self.ids and (_says(row, self.links) or not self.has_terms):
            return False
        stands_out = self.has_terms and not _says(row, terms)
        return _says(row, self.amounts) and self._adds_up(row, label, stands_out, place)

    def _currencies(self, at: int) -> frozenset[str]:
        """Those that a row names: in or on its amounts, or in a column that gives no input."""
        grid, found = self.grid, set[str]()
        for column in self.amounts:
            number = read_amount(tidy(grid.columns[column][at]))
            found |= currencies_named(number.currency if number else "")
            found |= grid.look(grid.numbers[at], column).currencies
        return frozenset(found).union(
            *(currencies_named(grid.columns[it][at]) for it in self.unused)
        )

    def _spans_currencies(self) -> bool:
        """If so, the row in question may be converted at rates that we do not know."""
        sums = self.sums
        rows = range(sums.start if sums.since else 0, sums.at + 1)
        named = set(map(self._currencies_at, rows)) - {frozenset()}
        return bool(named) and not frozenset.intersection(*named)

    def _doubt_if_it_adds_up(self, row: Row) -> None:
        """A total may go by any name, such as "All debt"."""
        is_bare = self.has_terms and not _says(row, self.terms)
        if is_bare and self.sums.above > 1 and self.sums.since != 1 and self.sums.match(row):
            column = next(column for column in self.ids if _says(row, [column]))
            self._warn_that_it_adds_up(row.at(column), self.grid.place(row.number, column))

    def _warn_that_it_adds_up(self, name: str, place: Place) -> None:
        message = f"{quoted(name)} is read, yet it adds up the rows above. Remove any total."
        self.problems.warn("doubtful-total", message, place)

    def _is_as_labelled(self, row: Row, label: str, has_terms: bool, place: Place) -> bool:
        matches = self.sums.match(row)
        if has_terms and not matches and label.casefold() == "total":  # it can be a name too
            message = f"{quoted(label)} is read as a name. If the row is a total, remove it."
            self.problems.warn("doubtful-total", message, place)
            return False
        if matches is False and not self._spans_currencies():
            message = (
                f"{quoted(label)} is skipped as a total, but the rows above it add up to "
                "something else. Check that none is missing."
            )
            self.problems.warn("total-differs", message, place)
        elif _says(row, self.dates):
            message = f"{quoted(label)} is skipped as a total, though it has a date."
            self.problems.warn("skipped-total", message, place)
        return True

    def _adds_up(self, row: Row, label: str, stands_out: bool, place: Place) -> bool:
        """For a row with no name, or with "total" in a longer one."""
        matches = bool(self.sums.above and self.sums.match(row))
        if stands_out and label and not matches and self._spans_currencies():
            message = f"{quoted(label)} is skipped as a total, unchecked, since currencies differ."
            self.problems.warn("skipped-total", message, place)
            return True
        if stands_out and label and not matches:
            message = (
                f"{quoted(label)} may be a total, but the rows above it add up to something else. "
                'Call it just "Total", or fill in more of its row.'
            )
            self.problems.add("doubtful-total", message, place)
            return True
        if matches and (stands_out or (self.sums.above > 1 and not _says(row, self.terms))):
            if not (label and stands_out):
                message = "this row is skipped as a total: it only adds up the rows above it."
                self.problems.warn("skipped-total", message, place)
            return True
        if matches and label and self.sums.since > 1:
            self._warn_that_it_adds_up(label, place)
        return False


class _Sums:
    """Running sums of the amounts, under either decimal mark, since that is not yet settled."""

    def __init__(self, grid: Grid, columns: Sequence[int]) -> None:
        self.grid = grid
        self.at = 0  # the row in question
        self.start = 0  # the first row since the last total
        self.totals: set[int] = set()
        self.running: dict[tuple[int, DecimalMark], list[Any]] = {
            (column, mark): [ZERO] for column in columns for mark in DECIMAL_MARKS
        }

    @property
    def above(self) -> int:
        """How many rows above it count."""
        return self.at - len(self.totals)

    @property
    def since(self) -> int:
        return self.at - self.start

    def close(self) -> None:
        self.totals.add(self.at)
        self.start = self.at + 1

    def match(self, total: Row) -> bool | None:
        """Whether it adds up all the rows, or those since the last total. None if it cannot say."""
        answer = None
        for (column, mark), running in self.running.items():
            if (stated := amount_in(total.at(column), mark)) is None:
                continue
            for at in range(len(running) - 1, self.at):
                cell = "" if at in self.totals else self.grid.columns[column][at]
                running.append(running[-1] + (amount_in(cell, mark) or ZERO))
            for found in (running[-1], running[-1] - running[self.start]):
                if abs(found - stated) * _ROUNDING <= abs(stated):
                    return True
            answer = False
        return answer


def amount_in(cell: str, mark: DecimalMark | None = None) -> Any:
    """With no `mark`, by whichever fits. None for what is no number."""
    with contextlib.suppress(Mistake):
        if isinstance(cell, Exact) or (cell.isdigit() and cell.isascii()):
            return parse_number(cell)
        if not isinstance(cell, Unreadable) and (number := read_amount(tidy(cell))):
            size = parse_number(number.readings.get(mark or number.shows or "point", ""))
            return size and size * 10 ** (number.power or 0)
    return None
