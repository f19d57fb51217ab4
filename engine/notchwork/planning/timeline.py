"""Finds the days on which the rules take another branch, and how each figure moves between them."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from notchwork.inference.frame import Cell
from notchwork.planning.constants import days_from, tested_constants, years_from
from notchwork.planning.study import is_number
from notchwork.planning.sweep import TIME, Branches, Sweep
from notchwork.results.result import Result
from notchwork.values.missing import Missing
from notchwork.values.numbers import ZERO, Rational

DAY = timedelta(1)
_MOST_SAMPLES = 120
_LOOK_AROUND = 8  # days within which to measure the pace of a slide
# A day's slide varies a little with the length of the year. At the end of February a count of
# years can stand still for a day, or move by two.
_SLACK, _LEAP_SLACK = Rational(102, 100), Rational(204, 100)


class Movement(NamedTuple):
    first: date  # the first day with another value
    last: date  # for a slide, the last
    is_step: bool


class _Sample(NamedTuple):
    values: dict[Cell, Any]
    branches: Branches


def dates_behind(result: Result, keys: Sequence[str]) -> set[date]:
    """The dates on which these facts may rest: the case's, and those that tables test it by."""
    read = result.methodology.upstream(keys)
    implicit = [key for key in read if result.methodology.facts[key].implicit]
    tested = {day for key in implicit for day in result.methodology.thresholds.get(key, ())}
    return {*tested, *(near for day in tested for near in days_from(day, (1,)))} | {
        value
        for record in result.case.all_records()
        for name, value in record.values.items()
        if isinstance(value, date) and f"{record.subject}.{name}" in read
    }


class Timeline:
    def __init__(self, start: Result, cells: Sequence[Cell], until: date) -> None:
        self.case, self.cells = start.case, cells
        self.start, self.until = start.case.as_of, until
        self.sweep = Sweep(start, dict.fromkeys(cell.key for cell in cells), [TIME])
        self.result = lru_cache(maxsize=8)(self._result)
        self._samples: dict[date, _Sample] = {}
        self._hints = self._likely_days(start)
        years = until.year - self.start.year
        spans = range(0, years + 1, years // _MOST_SAMPLES + 1)
        self.grid = sorted({*(it for it in years_from(self.start, spans) if it < until), until})
        # The first day of each stretch, but the first, in which the branches stay the same.
        self.breaks = [day for low, high in pairwise(self.grid) for day in self._search(low, high)]
        self._is_break = set(self.breaks)

    def _result(self, day: date) -> Result:
        return self.sweep.at(replace(self.case, as_of=day))

    def sample(self, day: date) -> _Sample:
        if day not in self._samples:
            result = self.result(day)
            values = {cell: plain(result.raw(cell)) for cell in self.cells}
            branches = self.sweep.branches(result)
            # Anything but a number changes in steps, wherever that happens.
            branches[""] = [[None if is_number(it) else it for it in values.values()]]
            self._samples[day] = _Sample(values, branches)
        return self._samples[day]

    def value(self, cell: Cell, day: date) -> Any:
        return self.sample(day).values[cell]

    def _likely_days(self, start: Result) -> list[date]:
        """Where the tables' constants put a change. They only guide the search."""
        sweep = self.sweep
        spans = tested_constants(sweep.methodology, sweep.keys, sweep.moving, "number") | {ZERO}
        back = [-span for span in spans]
        days = {day for it in dates_behind(start, sweep.keys) for day in years_from(it, back)}
        return sorted({near for day in days for near in days_from(day, (-1, 0, 1))})

    def _search(self, low: date, high: date) -> Iterator[date]:
        if self.sample(low).branches == self.sample(high).branches:
            return
        if high - low == DAY:
            yield high
            return
        first, end = bisect_right(self._hints, low), bisect_left(self._hints, high)
        middle = self._hints[(first + end) // 2] if first < end else low + (high - low) // 2
        yield from self._search(low, middle)
        yield from self._search(middle, high)

    def movements(self, cell: Cell) -> list[Movement]:
        """The steps and slides of one figure, in order."""
        days = sorted({*self.grid, *self.breaks, *(day - DAY for day in self.breaks)})
        found: list[Movement] = []
        for low, high in pairwise(days):
            before, after = self.value(cell, low), self.value(cell, high)
            if before == after:
                continue
            if high in self._is_break and self._is_step(cell, high):
                found.append(Movement(high, high, is_step=True))
            elif found and self._continues(cell, found[-1], low, after > before):
                found[-1] = found[-1]._replace(last=high)
            else:
                first = low + DAY
                while self.value(cell, first) == before:
                    first += DAY
                found.append(Movement(first, high, is_step=False))
        return found

    def _continues(self, cell: Cell, earlier: Movement, low: date, rises: bool) -> bool:
        gap = (low - earlier.last).days
        if earlier.is_step or gap > _is_leap_turn(low):
            return False
        rose = self.value(cell, earlier.last) > self.value(cell, earlier.first - DAY)
        return bool(rose == rises)

    def _is_step(self, cell: Cell, day: date) -> bool:
        """Whether a day's change is more than the slides on either side account for."""
        before, after = self.value(cell, day - DAY), self.value(cell, day)
        if not (is_number(before) and is_number(after)):
            return True
        paces = [self._pace(cell, day, direction) for direction in (-1, 1)]
        slack = _LEAP_SLACK if _is_leap_turn(day) else _SLACK
        least, most = (sum(pick(pace, ZERO) for pace in paces) * slack for pick in (min, max))
        return not least <= after - before <= most

    def _pace(self, cell: Cell, day: date, direction: int) -> Any:
        """The change on the nearest ordinary day to one side."""
        for near in days_from(day, range(direction, direction * _LOOK_AROUND, direction)):
            if near > self.start and not _is_leap_turn(near):
                earlier, later = self.sample(near - DAY), self.sample(near)
                if earlier.branches == later.branches:
                    before, after = earlier.values[cell], later.values[cell]
                    return after - before if is_number(before) and is_number(after) else ZERO
        return ZERO


def _is_leap_turn(day: date) -> bool:
    return (day.month, day.day) in ((2, 29), (3, 1))


def plain(value: Any) -> Any:
    """A value that compares equal to another of the same meaning."""
    return (Missing, value.status) if isinstance(value, Missing) else value
