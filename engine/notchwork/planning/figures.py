"""Which values a study of sensitivity follows, and how any two of a kind compare."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from notchwork.inference.frame import Cell
from notchwork.language.expressions import Expression
from notchwork.model.methodology import Fact
from notchwork.results.result import Result
from notchwork.values.missing import Missing
from notchwork.values.numbers import ENDLESS, ZERO, Rational
from notchwork.values.ranges import as_range

STEP = Rational(1, 20)  # a class or a notch weighs as much as five points of a percentage


def has_order(fact: Fact) -> bool:
    return not fact.type.many and fact.type.kind not in ("text", "link")


def rank(value: Any, fact: Fact) -> Any:
    """What to compare a value by, or None if it is missing. The first choice is the highest."""
    if value is None or isinstance(value, Missing):
        return None
    if fact.type.choices:
        return -fact.type.choices.index(value)
    if fact.type.kind == "range":
        ends = as_range(value)
        return ends.typical, ends.least, ends.most
    return value


def weight(low: Any, high: Any, fact: Fact) -> Any:
    """The size of a move between two ranks, in terms that figures of every type share."""
    if low == high:
        return ZERO
    if fact.type.choices:
        return STEP * (high - low)
    if high is ENDLESS or fact.type.kind in ("boolean", "range"):
        return STEP
    if fact.type.kind == "date":
        return STEP * Rational((high - low).days, 365)
    if fact.type.kind == "percent":
        return high - low
    # As for a percentage near 25%, of which a fifth is five points.
    return (high - low) / max(abs(low), abs(high)) / 4


def rows_where(result: Result, subject: str, test: Expression | None) -> list[int]:
    if test is None or not result.rows(subject):
        return list(result.rows(subject))
    return [row for row, holds in enumerate(result.test(test, subject)) if holds is True]


def headline_cells(result: Result) -> list[Cell]:
    """The values that the rule files put first, in their order."""
    cells = (
        Cell(figure.key, row)
        for figure in result.methodology.studies.figures
        if figure.headline and has_order(result.methodology.facts[figure.key])
        for row in rows_where(result, figure.subject, figure.shown_if)
    )
    return list(_answered(result, cells))


def other_cells(result: Result) -> Iterator[Cell]:
    """The watched figures of the kinds of subject that have no headline figures.

    After the first of a kind, one that is known for no subject is left out.
    """
    figures = result.methodology.studies.figures
    headed, seen = {it.subject for it in figures if it.headline}, set()
    for figure in figures:
        if figure.subject not in headed and has_order(result.methodology.facts[figure.key]):
            rows = rows_where(result, figure.subject, figure.shown_if)
            statuses = result.column(figure.key, lambda it: it.status) if rows else []
            if figure.subject not in seen or any(statuses[row] == "known" for row in rows):
                yield from (Cell(figure.key, row) for row in rows)
            seen.add(figure.subject)


def leading_cells(result: Result) -> list[Cell]:
    """The headline figures, or the others if none of those is known."""
    cells = headline_cells(result)
    is_known = any(not isinstance(result.raw(it), Missing) for it in cells)
    return cells if is_known else list(other_cells(result))


def reported_cells(result: Result) -> list[Cell]:
    """The values that a table of results shows, but for text."""
    methodology, cells = result.methodology, []
    for section in (it for topic in methodology.topics.values() for it in topic.sections):
        if not section.detail or len(result.rows(section.subject)) == 1:
            facts = [methodology.facts[f"{section.subject}.{name}"] for name in section.facts]
            rows = rows_where(result, section.subject, section.shown_if)
            cells += [Cell(it.key, row) for row in rows for it in facts if has_order(it)]
    if not methodology.topics:
        cells = cells_of(result, [it for it in methodology.facts.values() if it.is_derived])
    return list(_answered(result, dict.fromkeys(cells)))


def cells_of(result: Result, facts: Iterable[Fact]) -> list[Cell]:
    return [Cell(it.key, row) for it in facts if has_order(it) for row in result.rows(it.subject)]


def _answered(result: Result, cells: Iterable[Cell]) -> Iterator[Cell]:
    cells = list(cells)
    result.derive(dict.fromkeys(cell.key for cell in cells))
    for cell in cells:
        value = result.raw(cell)
        is_input = result.methodology.facts[cell.key].is_input
        if not isinstance(value, Missing) or (
            value.status in ("unknown", "error") and not is_input
        ):
            yield cell
