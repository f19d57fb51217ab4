"""The run-off under one methodology: its next step, and a chart of each figure that moves."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

from notchwork.inference.frame import Cell
from notchwork.planning.runoff import Change, Series, follow, last_date
from notchwork.planning.timeline import DAY
from notchwork.render.svg.runoff import runoff_chart
from notchwork.results.result import Result
from notchwork.results.value import Value
from notchwork.values.dates import anniversary

MOST_SUBJECTS = 500  # the time grows with the subjects and with the years
_YEARS = {30: 5, 12: 10}  # for which a case of over so many subjects is followed
_MOST_CHARTS, _MOST_MOVES = 12, 4


@dataclass(frozen=True)
class NextStep:
    """The first step, or the first slide if nothing steps."""

    change: Change
    moves: Sequence[tuple[str, Value, Value]]  # each figure's title, and it before and after
    causes: Sequence[str]  # the ids of the subjects that bring it about
    sliding: Sequence[str]  # the titles of the figures that begin to slide before it


@dataclass(frozen=True)
class RunoffView:
    label: str
    until: date | None  # None if the case is too large to follow
    charts: Sequence[str] = ()  # SVG, in which all text is escaped
    notes: Sequence[str] = ()
    step: NextStep | None = None


def runoff_view(
    label: str, result: Result, shown: Collection[Cell], leading: Sequence[Cell] = ()
) -> RunoffView | None:
    """Follows the charted figures among those `shown`, or else all that the rules follow.

    The next step also says what becomes of the `leading` figures.
    """
    case, declared = result.case, result.methodology.studies.figures
    keys = {cell.key for cell in shown if result.value_at(cell).status == "known"}
    figures = [it for it in declared if it.chart and it.key in keys]
    figures = figures or [it for it in declared if it.over_time and it.key in keys and leading]
    if not figures:
        return None
    if len(case.index) > MOST_SUBJECTS:
        return RunoffView(label, None)
    until = end = last_date(result, figures)
    years = next((years for most, years in _YEARS.items() if len(case.index) > most), None)
    if years and end.year - case.as_of.year > years:
        until = anniversary(case.as_of, years)
    study = follow(case, {label: result.methodology}, {label: figures}, until)
    moving = [it for it in study[label] if it.changes and _cell(result, it) in shown]
    charted = [it for it in moving if it.chart]
    panels = (replace(study, _findings={label: (it,)}) for it in charted[:_MOST_CHARTS])
    charts = [runoff_chart(it, alone=False) for it in panels]
    notes = [*study.notes, *(f"Error: {message}" for message in study.errors)]
    if until < end:
        notes.append(f"A case of this size is followed for {years} years.")
    if len(charted) > len(charts):
        notes.append(f"Of {len(charted):,} figures that move, the first {len(charts)} are drawn.")
    return RunoffView(label, until, charts, notes, _next_step(result, moving, leading))


def _cell(result: Result, series: Series) -> Cell:
    return Cell(series.declared.key, result.case.index[series.subject])


def _next_step(
    result: Result, moving: Sequence[Series], leading: Sequence[Cell]
) -> NextStep | None:
    changes = [
        (change, series)
        for series in moving
        for change in series.changes
        if change.before.status == change.after.status == "known"
    ]
    if not changes:
        return None
    first, _ = min(changes, key=lambda it: (it[0].kind != "step", it[0].day))
    then = [it for it in changes if (it[0].kind, it[0].day) == (first.kind, first.day)]
    cells = [_cell(result, series) for _, series in then]
    if first.kind == "step":  # over a slide, other things may move them too
        kinds = {series.declared.subject for _, series in then}
        cells = [it for it in leading if it.key.partition(".")[0] in kinds] + cells
    causes = (cause for change, _ in then for cause in change.causes)
    return NextStep(
        first,
        list(_moves(result, dict.fromkeys(cells), first))[:_MOST_MOVES],
        list(dict.fromkeys(it.subject for it in causes)),
        list(dict.fromkeys(it.declared.title for change, it in changes if change.day < first.day)),
    )


def _moves(
    result: Result, cells: Collection[Cell], change: Change
) -> Iterator[tuple[str, Value, Value]]:
    days = [result.again(as_of=day) for day in (change.day - DAY, change.until)]
    for cell in cells:
        before, after = (day.value_at(cell) for day in days)
        if _digits(before) != _digits(after):
            yield result.methodology.facts[cell.key].title, before, after


def _digits(value: Value) -> str:
    """One day of a slide makes 100.0% of 100%, which is no step."""
    return re.sub(r"\.0+\b", "", value.text)
