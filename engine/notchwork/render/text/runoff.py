"""A run-off as plain text."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from itertools import groupby

from notchwork.planning.causes import Cause, causes_text
from notchwork.planning.runoff import Change, Runoff, Series
from notchwork.planning.timeline import DAY
from notchwork.render.text.study_page import Page


def render_runoff(study: Runoff) -> str:
    page = Page(study, f"run-off to {study.until}")
    for name, found in study.items():
        covered = [it for it in found if any(v.status != "not_covered" for _, v in it.points)]
        charted = {series.subject for series in covered if series.chart}
        for subject, group in groupby(covered, key=lambda series: series.subject):
            if subject in charted:
                page.paragraph(f"{name}: {subject}")
                _path(page, list(group))
        if others := [series for series in covered if series.subject not in charted]:
            page.paragraph(f"{name}: each change, from its first day")
            _changes(page, others)
        if not covered:
            page.paragraph(f"{name}: the case gives none of the figures to follow.")
    return page.finish(study.errors)


def _path(page: Page, found: Sequence[Series]) -> None:
    """One subject's figures side by side, on each day that one of them steps or slides."""
    subject, start = found[0].subject, found[0].points[0].day
    steps: dict[date, list[Change]] = defaultdict(list)
    slides: dict[date, list[Change]] = defaultdict(list)
    ends = set()
    for series in found:
        step_days = {it.day for it in series.changes if it.kind == "step"}
        slide_ends = {it.until for it in series.changes if it.kind == "slide"}
        ends |= slide_ends - {day - DAY for day in step_days}
        for change in series.changes:
            goes_on = change.day - DAY in step_days and change.day - 2 * DAY in slide_ends
            if change.kind == "step" or not goes_on:
                (steps if change.kind == "step" else slides)[change.day].append(change)
    rows = [["Date", *(series.declared.title for series in found), "Why"]]
    values = [dict(series.points) for series in found]
    for day in sorted({start, *steps, *slides, *ends}):
        why = [causes_text(_causes_of(steps[day]), subject)] if day in steps else []
        if day in slides:
            why.append(f"slide: {causes_text(_causes_of(slides[day]), subject)}")
        if day in ends and not why:
            why.append("last day" if day == found[0].points[-1].day else "slide ends")
        rows.append([str(day), *(page.text(it[day]) for it in values), "; ".join(why)])
    page.table(rows, right=range(1, len(found) + 1))


def _changes(page: Page, found: Sequence[Series]) -> None:
    dated: list[tuple[date, list[str]]] = []
    for series in found:
        heading = [series.subject, series.declared.title]
        if not series.changes:
            dated.append(
                (date.max, ["throughout", *heading, page.text(series.points[0].value), ""])
            )
        for change in series.changes:
            text = f"{page.text(change.before)} -> {page.text(change.after)}"
            why = causes_text(change.causes, series.subject)
            dated.append((change.day, [str(change.day), *heading, text, why]))
            if change.kind == "slide":
                dated.append((change.day, ["", "", "", f"slides until {change.until}", ""]))
    dated.sort(key=lambda pair: pair[0])
    page.table([["Date", "Of", "Figure", "Change", "Rule"], *(row for _, row in dated)])


def _causes_of(changes: Iterable[Change]) -> list[Cause]:
    return list(dict.fromkeys(cause for change in changes for cause in change.causes))
