"""Run-off: the watched figures as time passes, with everything else held still."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import starmap
from typing import Any, Literal, NamedTuple

from notchwork.base.diagnostics import Mistake, refusal
from notchwork.cases.case import Case
from notchwork.loading.library import Methodologies, PathLike
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Fact, Methodology
from notchwork.model.studies import Figure
from notchwork.planning.causes import Cause
from notchwork.planning.constants import dates_behind
from notchwork.planning.study import Study, begin, in_error, result_of, shown_ids, undeclared
from notchwork.planning.timeline import DAY, Calendar, Movement, between
from notchwork.results.result import Result
from notchwork.results.value import Value
from notchwork.values.literals import parse_literal
from notchwork.values.types import DATE


class Point(NamedTuple):
    day: date
    value: Value


@dataclass(frozen=True)
class Change:
    """`day` is the first on which the figure differs. A slide reaches `after` on `until`."""

    kind: Literal["step", "slide"]
    day: date
    until: date
    before: Value
    after: Value
    causes: tuple[Cause, ...]

    def to_dict(self) -> Data:
        head = {"kind": self.kind, "date": self.day.isoformat()}
        return head | data_of(self, "until before after causes")


@dataclass(frozen=True)
class Series:
    """One figure of one subject. Between two points it stands still or slides."""

    subject: str
    fact: str
    points: tuple[Point, ...]
    changes: tuple[Change, ...]
    declared: Fact
    chart: bool

    def to_dict(self) -> Data:
        points = [{"date": day.isoformat(), **it.to_dict()} for day, it in self.points]
        return {**data_of(self, "subject fact"), "points": points, **data_of(self, "changes")}


@dataclass(frozen=True, repr=False, eq=False)
class Runoff(Study[tuple[Series, ...]]):
    """The series by methodology name, from the case's `as_of` to `until`."""

    until: date

    @property
    def errors(self) -> tuple[str, ...]:
        return in_error(
            point.value for found in self.values() for it in found for point in it.points
        )

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork runoff`."""
        found = {name: {"series": [series.to_dict() for series in self[name]]} for name in self}
        return self._data(found, until=self.until.isoformat())


def runoff(
    case: Case | PathLike, methodologies: Methodologies = None, *, until: date | str | None = None
) -> Runoff:
    """Follow the declared figures to `until`, or else to the last date on which they rest."""
    case, loaded = begin(case, methodologies)
    followed = {}
    for name, methodology in loaded.items():
        followed[name] = [figure for figure in methodology.studies.figures if figure.over_time]
        if not followed[name]:
            raise undeclared(methodology, 'figures with "over_time" or "chart"', "figures")
    return follow(case, loaded, followed, None if until is None else _last_day(until, case))


def last_date(result: Result, figures: Sequence[Figure]) -> date:
    """The last on which these figures rest."""
    dates = dates_behind(result, [it.key for it in figures]).values()
    return max({result.case.as_of}.union(*dates))


def follow(
    case: Case,
    loaded: Mapping[str, Methodology],
    followed: Mapping[str, Sequence[Figure]],
    until: date | None,
) -> Runoff:
    """The run-off of just these figures, by methodology name."""
    starts = {name: result_of(case, methodology) for name, methodology in loaded.items()}
    end = until or max(last_date(starts[name], followed[name]) for name in loaded)
    found = {name: tuple(_series(starts[name], followed[name], end)) for name in loaded}
    notes = [f"Only time passes: every input stays as it was on {case.case_date}."]
    if case.overrides:
        notes.append("The case's overrides stand on every day.")
    return Runoff(case, loaded, found, tuple(notes), end)


def _last_day(until: date | str, case: Case) -> date:
    try:
        day: date = parse_literal(str(until), DATE)
    except Mistake as mistake:
        raise refusal(mistake.code, f"until: {mistake.message}") from None
    if day < case.as_of:
        message = f"until: {day} is before the start, {case.as_of}. Give a later day."
        raise refusal("bad-value", message)
    return day


def _series(start: Result, figures: Sequence[Figure], until: date) -> Iterator[Series]:
    watched = {
        start.cell(f"{subject_id}.{figure.name}"): (subject_id, figure)
        for figure in figures
        for subject_id in shown_ids(start, figure.subject, figure.shown_if)
    }
    calendar = Calendar(start, list(watched), until)
    movements = {cell: calendar.timelines[cell].movements[cell] for cell in watched}
    # A subject's figures share the days of their changes, so that they can be read across.
    shared: dict[str, set[date]] = defaultdict(lambda: {start.case.as_of, until})
    for cell, (subject_id, _) in watched.items():
        shared[subject_id].update(day for it in movements[cell] for day in (it.first, it.last))
    slides = [it for found in movements.values() for it in found if not it.is_step]
    inner = sorted({*calendar.grid, *(day for it in slides for day in (it.first - DAY, it.last))})
    order = {subject_id: at for at, subject_id in enumerate(shared)}
    for cell, (subject_id, figure) in sorted(watched.items(), key=lambda it: order[it[1][0]]):
        turning = _turning_points(movements[cell], inner if figure.chart else calendar.grid)
        timeline = calendar.timelines[cell]
        values = {day: timeline.value_on(cell, day) for day in sorted(shared[subject_id] | turning)}
        changes = tuple(
            Change("step" if is_step else "slide", day, last, values[day - DAY], values[last], why)
            for day, last, is_step, why in movements[cell]
        )
        points = tuple(starmap(Point, values.items()))
        fact = start.methodology.facts[figure.key]
        yield Series(subject_id, figure.name, points, changes, fact, figure.chart)


def _turning_points(movements: Sequence[Movement], inner: Sequence[date]) -> set[date]:
    """The eve of each change, and those of the `inner` days that fall within a slide."""
    days = {movement.first - DAY for movement in movements}
    for movement in movements:
        days.update(between(inner, movement.first, movement.last))
    return days
