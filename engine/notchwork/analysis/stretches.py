"""The known values that something could take, as stretches. A doubt widens them, never narrows."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from typing import Any, NamedTuple

from notchwork.language.conditions import Condition
from notchwork.language.regions import Axis, bits
from notchwork.values.missing import Missing
from notchwork.values.numbers import ENDLESS, Rational
from notchwork.values.types import ValueType


class End(NamedTuple):
    beyond: int  # -1 below every value, 1 for "without end"
    value: Any = 0
    nudge: int = 0  # -1 just under the value, 1 just over it


Stretches = list[tuple[End, End]]
ANY: Stretches = [(End(-1), End(1))]


def just(value: Any, value_type: ValueType) -> Stretches:
    if isinstance(value, Missing):
        return []
    if value_type.many or not (value is ENDLESS or isinstance(value, str | int | date | Rational)):
        return ANY
    return [(_end(value, value_type), _end(value, value_type))]


def _end(value: Any, value_type: ValueType, nudge: int = 0) -> End:
    if value is ENDLESS:
        return End(1, 0, nudge)
    return End(0, -value_type.choices.index(value) if value_type.kind == "scale" else value, nudge)


def truths(holds: bool, fails: bool) -> Stretches:
    return [(End(0, it), End(0, it)) for it, can in ((True, holds), (False, fails)) if can]


def can_be(values: Stretches, truth: bool) -> bool:
    return bool(common(values, truths(truth, not truth)))


def of_regions(axis: Axis, regions: int) -> Stretches:
    found: Stretches = []
    for region in bits(regions & axis.given):
        if axis.ordered and not region % 2:
            low, high = axis.neighbours(region)
            start = End(-1) if low is None else _end(low, axis.type, 1)
            found.append((start, End(1) if high is None else _end(high, axis.type, -1)))
        elif (value := axis.sample(region)) is None:
            return ANY
        else:
            found += just(value, axis.type)
    return found


def passing(test: Condition) -> tuple[Stretches, Stretches]:
    """The values for which a test holds, and those for which it fails."""
    axis = Axis([test])
    regions = axis.regions_of(test)
    return of_regions(axis, regions), of_regions(axis, ~regions)


def common(first: Stretches, second: Stretches) -> Stretches:
    parts = ((max(a, c), min(b, d)) for a, b in first for c, d in second)
    return list(dict.fromkeys((low, high) for low, high in parts if low <= high))


def hull(values: Stretches) -> tuple[End, End]:
    return min(low for low, _ in values or ANY), max(high for _, high in values or ANY)


def added(parts: Iterable[Stretches]) -> Stretches:
    lows, highs = zip(*map(hull, parts), strict=True)
    low = End(-1) if any(it.beyond for it in lows) else End(0, sum(it.value for it in lows))
    high = End(1) if any(it.beyond for it in highs) else End(0, sum(it.value for it in highs))
    return [(low, high)]


def negated(values: Stretches) -> Stretches:
    low, high = hull(values)
    least = End(-1) if high.beyond else End(0, -high.value)
    return [(least, End(1) if low.beyond else End(0, -low.value))]
