"""Finds the days on which the rules take another branch, and how each figure moves between them.

A subject that moves by itself, whatever the others do, has a timeline of its own. The rest share
one, on each day of which only those of the first sort that are then moving are worked out again.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from datetime import date, timedelta
from functools import lru_cache
from itertools import islice, pairwise
from typing import Any, NamedTuple

from notchwork.base.progress import counted
from notchwork.inference.frame import Cell, Entry, Subjects
from notchwork.planning.causes import Cause, DayChange
from notchwork.planning.constants import dates_behind, days_from, tested_constants, years_from
from notchwork.planning.study import is_number
from notchwork.results.result import Result
from notchwork.results.sweep import TIME, Sweep
from notchwork.results.value import Value
from notchwork.values.missing import plain
from notchwork.values.numbers import ZERO, Rational

DAY = timedelta(1)
_MOST_SAMPLES = 120
_LOOK_AROUND = 8  # days within which to measure the pace of a slide
_DAYS_AT_HAND = 400  # the search goes year by year
_DAYS_WEIGHED = 2  # of those last worked out, as a start for the next
# A day's slide varies a little with the length of the year. At the end of February a count of
# years can stand still for a day, or move by two.
_SLACK, _LEAP_SLACK = Rational(102, 100), Rational(204, 100)


class Movement(NamedTuple):
    first: date  # the first day with another value
    last: date  # for a slide, the last
    is_step: bool
    causes: tuple[Cause, ...]


class _Sample(NamedTuple):
    entries: dict[Cell, Entry]
    branches: list[Hashable]
    handed_on: list[Hashable]


class Calendar:
    """Every timeline of one case under one methodology."""

    def __init__(self, start: Result, cells: Sequence[Cell], until: date) -> None:
        self.start, first = start, start.case.as_of
        self.sweep = sweep = Sweep(start, dict.fromkeys(cell.key for cell in cells), [TIME])
        years = until.year - first.year
        spans = range(0, years + 1, years // _MOST_SAMPLES + 1)
        self.grid = sorted({*(it for it in years_from(first, spans) if it < until), until})
        self._yearly, last = {}, start
        for day in counted(self.grid, f"Years under {start.methodology.name}"):
            self._yearly[day] = last = sweep.at(as_of=day, after=last)
        self._spans = tested_constants(start.methodology, sweep.keys, sweep.moving, "number")
        self._dates = dates_behind(start, sweep.keys)
        self._recent: dict[date, Result] = {}
        self._stirs: list[tuple[date, date, str, int]] = []  # when what a subject hands on moves
        self.timelines: dict[Cell, Timeline] = {}
        own: dict[tuple[str, int], list[Cell]] = {}
        for cell in cells:
            own.setdefault((start.methodology.facts[cell.key].subject, cell.row), []).append(cell)
        turns: dict[date, dict[str, set[int]]] = {}
        for kind in sweep.apart:
            plural = start.methodology.subjects[kind].plural
            for row in counted(range(len(start.ids(kind))), f"Following {plural}"):
                for day in self._follow_alone(kind, row, own.pop((kind, row), [])):
                    turns.setdefault(day, {it: set() for it in sweep.apart})[kind].add(row)
        kinds = start.methodology.subjects.keys() - sweep.apart
        rest = {kind: range(len(start.ids(kind))) for kind in kinds}
        if cells := [cell for each in own.values() for cell in each]:
            self._stirs.sort()
            Timeline(self, rest, cells, self._all_on, turns)
            self._recent.clear()

    def _follow_alone(self, kind: str, row: int, cells: list[Cell]) -> list[date]:
        """Gives the days on which the subject takes a turn that others could feel."""

        known: dict[date, Result] = {}

        def result(day: date) -> Result:
            if day not in known and day not in self._yearly:
                base = self._nearest(day, known)
                known[day] = self.sweep.at(as_of=day, after=base, only={kind: (row,)}, kind=kind)
            return known.get(day) or self._yearly[day]

        timeline = Timeline(self, {kind: (row,)}, cells, result, {})
        known.clear()
        stirs: list[tuple[date, date]] = []
        for low, high in pairwise(timeline.days):
            if timeline.sample(low).handed_on != timeline.sample(high).handed_on:
                stirs.append((stirs.pop()[0] if stirs and stirs[-1][1] == low else low, high))
        self._stirs += [(low, high, kind, row) for low, high in stirs]
        return [
            day
            for day in timeline.breaks
            if any(low <= day and day - 2 * DAY < high for low, high in stirs)
        ]

    def _nearest(self, day: date, known: dict[date, Result]) -> Result:
        """The result to work a day out from, so that least moves in between."""
        year = self.grid[max(bisect_right(self.grid, day) - 1, 0)]
        days = (year, *islice(reversed(known), _DAYS_WEIGHED), *days_from(day, (-1, 1)))
        near = min((it for it in days if it == year or it in known), key=lambda it: abs(it - day))
        return known.get(near) or self._yearly[year]

    def _all_on(self, day: date) -> Result:
        if known := self._yearly.get(day) or self._recent.get(day):
            return known
        base = self._nearest(day, self._recent)
        low, high = sorted((day, base.case.as_of))
        moving: dict[str, set[int]] = {kind: set() for kind in self.sweep.apart}
        for first, last, kind, row in self._stirs:
            if first > high:
                break
            if last >= low:
                moving[kind].add(row)
        result = self._recent[day] = self.sweep.at(as_of=day, after=base, only=moving)
        if len(self._recent) > _DAYS_AT_HAND:
            del self._recent[next(iter(self._recent))]
        return result

    def likely_days(self, subjects: Subjects) -> list[date]:
        """Where the tables' constants put a change. They only guide the search."""
        back = [-span for span in self._spans | {ZERO}]
        rows = [(kind, row) for kind, rows in subjects.items() for row in rows]
        dates = {day for at in (None, *rows) for day in self._dates.get(at, ())}
        days = {day for it in dates for day in years_from(it, back)}
        return sorted({near for day in days for near in days_from(day, (-1, 0, 1))})


class Timeline:
    """`turns` are the days on which other subjects take another branch, with those subjects."""

    def __init__(
        self,
        calendar: Calendar,
        subjects: Subjects,
        cells: Sequence[Cell],
        result: Callable[[date], Result],
        turns: Mapping[date, Subjects],
    ) -> None:
        self.calendar, self.subjects, self.turns = calendar, subjects, turns
        self.result = result
        self.movements: dict[Cell, list[Movement]] = {cell: [] for cell in cells}
        self.breaks: set[date] = set()  # each first day of a stretch in which branches stay put
        self.days = calendar.grid[:1]  # those between which nothing steps
        self._samples: dict[date, _Sample] = {}
        self._hints = calendar.likely_days(subjects)
        self._overnight = lru_cache(1)(
            lambda day: DayChange(self.result(day - DAY), self.result(day))
        )
        known = sorted({near for day in turns for near in (day - DAY, day)})
        years = list(pairwise(calendar.grid))
        for low, high in counted(years, "Following totals, year") if turns else years:
            given = [low, *between(known, low, high), high]
            found = [day for pair in pairwise(given) for day in self._search(*pair)]
            self.breaks.update(found)
            self.days += (days := sorted({*given, *found, *(day - DAY for day in found)}))[1:]
            for pair in pairwise(days):
                for cell in cells:
                    self._note(cell, *pair)
        calendar.timelines.update(dict.fromkeys(cells, self))

    def sample(self, day: date) -> _Sample:
        if day not in self._samples:
            result, sweep = self.result(day), self.calendar.sweep
            entries = {cell: result.entry(cell) for cell in self.movements}
            # Anything but a number changes in steps, wherever that happens.
            steps = [None if is_number(it.value) else plain(it.value) for it in entries.values()]
            branches = sweep.branches(result, self.subjects) + steps
            self._samples[day] = _Sample(entries, branches, sweep.handed_on(result, self.subjects))
        return self._samples[day]

    def value_on(self, cell: Cell, day: date) -> Value:
        return self.calendar.start.value_at(cell, self.sample(day).entries[cell])

    def _value(self, cell: Cell, day: date) -> Any:
        return plain(self.sample(day).entries[cell].value)

    def _search(self, low: date, high: date) -> Iterator[date]:
        if high - low == DAY:
            yield from [high] if self._is_break(high) else []
        elif self.sample(low).branches != self.sample(high).branches:
            hints = between(self._hints, low, high)
            middle = hints[len(hints) // 2] if hints else low + (high - low) // 2
            yield from self._search(low, middle)
            yield from self._search(middle, high)

    def _is_break(self, day: date) -> bool:
        return day in self.turns or self.sample(day - DAY).branches != self.sample(day).branches

    def _note(self, cell: Cell, low: date, high: date) -> None:
        """Adds a figure's step or slide between two neighbouring days of note."""
        before, after, found = self._value(cell, low), self._value(cell, high), self.movements[cell]
        if before == after:
            return
        if high in self.breaks and self._is_step(cell, high):
            found.append(Movement(high, high, True, self._causes(cell, high)))
        elif found and self._continues(cell, found[-1], low, after > before):
            found[-1] = found[-1]._replace(last=high)
        else:
            first = low + DAY
            while self._value(cell, first) == before:
                first += DAY
            found.append(Movement(first, high, False, self._causes(cell, first)))

    def _causes(self, cell: Cell, day: date) -> tuple[Cause, ...]:
        return self._overnight(day).causes(cell, self.turns.get(day))

    def _continues(self, cell: Cell, earlier: Movement, low: date, rises: bool) -> bool:
        gap = (low - earlier.last).days
        if earlier.is_step or gap > _is_leap_turn(low):
            return False
        rose = self._value(cell, earlier.last) > self._value(cell, earlier.first - DAY)
        return bool(rose == rises)

    def _is_step(self, cell: Cell, day: date) -> bool:
        """Whether a day's change is more than the slides on either side account for."""
        before, after = self._value(cell, day - DAY), self._value(cell, day)
        if not (is_number(before) and is_number(after)):
            return True
        slack = _LEAP_SLACK if _is_leap_turn(day) else _SLACK
        least = most = ZERO
        for direction in (-1, 1):
            pace = self._pace(cell, day, direction) * slack
            least, most = least + min(pace, ZERO), most + max(pace, ZERO)
            if least <= after - before <= most:
                return False
        return True

    def _pace(self, cell: Cell, day: date, direction: int) -> Any:
        """The change on the nearest ordinary day to one side."""
        for near in days_from(day, range(direction, direction * _LOOK_AROUND, direction)):
            if near > self.days[0] and not _is_leap_turn(near) and not self._is_break(near):
                before, after = self._value(cell, near - DAY), self._value(cell, near)
                return after - before if is_number(before) and is_number(after) else ZERO
        return ZERO


def between(days: Sequence[date], low: date, high: date) -> Sequence[date]:
    return days[bisect_right(days, low) : bisect_left(days, high)]


def _is_leap_turn(day: date) -> bool:
    return (day.month, day.day) in ((2, 29), (3, 1))
