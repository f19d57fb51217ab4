"""The constants that the rules test, and the days to which they point."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, timedelta
from typing import Any

from notchwork.inference.operations import COMPARISONS
from notchwork.model.methodology import Methodology
from notchwork.results.result import Result
from notchwork.values.dates import anniversary


def tested_constants(
    methodology: Methodology, keys: Iterable[str], moving: set[str], kind: str
) -> set[Any]:
    """The constants of one kind against which the decisions behind `keys` test what moves."""
    found: set[Any] = set()
    for key in methodology.upstream(keys) & moving & methodology.decisions.keys():
        for rule in methodology.decisions[key].rules:
            for condition in rule.conditions:
                if condition.reference.fact in moving and condition.type.kind == kind:
                    found.update(condition.constants())
            for part in rule.outcome.walk():
                is_test = part.operation in (*COMPARISONS, "min", "max")
                if is_test and any(operand.type.kind == kind for operand in part.operands):
                    found.update(it.detail for it in part.operands if it.operation == "constant")
    return {it for it in found if isinstance(it, date) or hasattr(it, "denominator")}


def dates_behind(result: Result, keys: Iterable[str]) -> dict[tuple[str, int] | None, set[date]]:
    """The dates on which these facts may rest, by kind of subject and row.

    Those under None are the ones by which tables test the day itself.
    """
    methodology, found = result.methodology, defaultdict[Any, set[date]](set)
    for key in methodology.upstream(keys):
        fact = methodology.facts[key]
        for day in methodology.thresholds.get(key, ()) if fact.implicit else ():
            found[None].update(days_from(day, (0, 1)))
        if fact.is_input and fact.type.kind == "date" and fact.subject in result.case.columns:
            for row, day in enumerate(result.case.columns[fact.subject][fact.name]):
                if isinstance(day, date):
                    found[fact.subject, row].add(day)
    return found


def years_from(day: date, spans: Iterable[Any]) -> Iterator[date]:
    """To within a day, the date that lies each span of years away."""
    for span in spans:
        with suppress(ValueError, OverflowError):  # outside the calendar
            whole = int(span)
            yield anniversary(day, whole) + timedelta(int((span - whole) * 1461 / 4))


def days_from(day: date, spans: Iterable[Any]) -> Iterator[date]:
    for span in spans:
        with suppress(OverflowError):
            yield day + timedelta(int(span))
