"""The run-off of the figures that the rules chart, drawn once for each subject."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from notchwork.planning import Runoff, runoff
from notchwork.render.report import Report
from notchwork.render.svg.runoff import runoff_chart

_MOST_SUBJECTS = 60  # the run-off evaluates the whole case again around every date in it


@dataclass(frozen=True)
class RunoffCharts:
    charts: Sequence[str]  # SVG, in which all text is escaped
    notes: Sequence[str]


def runoff_charts(report: Report) -> RunoffCharts | None:
    """Draws the figures that the report shows, for each subject that time changes."""
    shown = {(row.subject, row.fact.name) for row in report.rows()}
    keys = {
        row.fact.key
        for row in report.rows()
        if any(it and it.value is not None for it in row.values)
    }
    charted = {
        label: result.methodology
        for label, result in report.comparison.items()
        if any(it.chart and it.key in keys for it in result.methodology.studies.figures)
    }
    if not charted:
        return None
    if len(report.comparison.case.index) > _MOST_SUBJECTS:
        note = f"It is not drawn here for more than {_MOST_SUBJECTS} subjects, which takes long."
        return RunoffCharts([], [note])
    study = runoff(report.comparison.case, list(charted.values()))
    series = {
        label: [it for it in found if it.chart and (it.subject, it.fact) in shown]
        for label, found in zip(charted, study.values(), strict=True)
    }
    moving = dict.fromkeys(it.subject for found in series.values() for it in found if it.changes)
    charts = []
    for subject in moving:
        own = {
            label: tuple(it for it in found if it.subject == subject)
            for label, found in series.items()
        }
        charts.append(
            runoff_chart(Runoff(study.case, charted, own, study.notes, study.until), alone=False)
        )
    notes = [*study.notes, *(f"Error: {message}" for message in study.errors)]
    return RunoffCharts(charts, notes) if charts else None
