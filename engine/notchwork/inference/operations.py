"""What each operator and function does, missing and endless values included."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from datetime import date, timedelta
from typing import Any

from notchwork.base import limits
from notchwork.values.dates import anniversary, years_between
from notchwork.values.missing import (
    NOT_APPLICABLE,
    Failure,
    Missing,
    Unknown,
    bounds_of,
    gravest,
    waiting_on,
)
from notchwork.values.numbers import ENDLESS, ZERO, Rational, all_rational
from notchwork.values.ranges import Range, as_range

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def _no_meaning(action: str) -> Failure:
    return Failure(f"cannot {action} a value without end")


def add(left: Any, right: Any) -> Any:
    if type(left) is Rational and type(right) is Rational:
        return left + right
    return gravest((left, right)) or ENDLESS


def subtract(left: Any, right: Any) -> Any:
    if type(left) is Rational and type(right) is Rational:
        return left - right
    return gravest((left, right)) or (_no_meaning("subtract") if right is ENDLESS else ENDLESS)


def multiply(left: Any, right: Any) -> Any:
    if type(left) is Rational and type(right) is Rational:
        return _within_limit(left * right)
    missing = gravest((left, right))
    if ZERO in (left, right) and not isinstance(missing, Failure):
        return ZERO
    return missing or (ENDLESS if left > ZERO and right > ZERO else _no_meaning("negate"))


def divide(left: Any, right: Any) -> Any:
    if type(left) is Rational and type(right) is Rational and right:
        return _within_limit(left / right)
    if missing := gravest((left, right)):
        return missing
    if right == ZERO:
        return Failure("division by zero")
    if left is not ENDLESS:
        return ZERO
    return ENDLESS if ZERO < right < ENDLESS else _no_meaning("divide")


def _within_limit(number: Any) -> Any:
    if number.numerator.bit_length() + number.denominator.bit_length() > limits.RESULT_BITS:
        return Failure(f"the result is over the limit of {limits.RESULT_BITS:,} binary digits")
    return number


def total(values: Sequence[Any]) -> Any:
    if all_rational(values):
        return sum(values, ZERO)
    return gravest(values) or ENDLESS


def compare_missing(symbol: str, left: Any, right: Any) -> Any:
    """A comparison with a missing side, which the bounds of an unknown may still settle."""
    missing = gravest((left, right))
    if not isinstance(missing, Unknown):
        return missing
    (left_low, left_high), (right_low, right_high) = bounds_of(left), bounds_of(right)
    ends = [(left_high, right_low, -1), (left_low, right_high, 1)]
    possible = {-1, 0, 1}  # the sign of left - right
    for near, far, sign in ends:
        if near is not None and far is not None:
            if near == far:
                possible.discard(-sign)
            elif (near < far) == (sign < 0):
                possible = {sign}
                break
    answers = {COMPARISONS[symbol](sign, 0) for sign in possible}
    return answers.pop() if len(answers) == 1 else missing


def extreme(choose: Callable[..., Any], values: Sequence[Any]) -> Any:
    """`min` or `max`. An unknown that cannot win, by its bounds, is not waited for."""
    missing = gravest(values)
    if missing is None:
        return choose(values)
    if not isinstance(missing, Unknown):
        return missing
    toward, away = (0, 1) if choose is min else (1, 0)
    certain = [end for value in values if (end := bounds_of(value)[away]) is not None]
    limit = choose(certain) if certain else None

    def can_win(value: Any) -> bool:
        reach = bounds_of(value)[toward]
        return limit is None or reach is None or choose(reach, limit) != limit

    rivals = [value for value in values if isinstance(value, Unknown) and can_win(value)]
    if not rivals:
        return limit
    reaches = [bounds_of(value)[toward] for value in rivals]
    reach = None if any(end is None for end in reaches) else choose(reaches)
    # The unknown that sets the limit matters too, even if it cannot pass it.
    rivals += [it for it in values if limit is not None and bounds_of(it)[away] == limit]
    return waiting_on(rivals, *((reach, limit) if choose is min else (limit, reach)))


def undecided(values: Sequence[Any]) -> Missing | None:
    """For `and`, `or`, `any` and `all` that no operand has settled: an unknown still might."""
    missing = gravest(values)
    if isinstance(missing, Failure) or not any(isinstance(value, Unknown) for value in values):
        return missing
    return waiting_on(values)


def truth(decisive: bool, values: Sequence[Any]) -> Any:
    """`any` if true is decisive, and `all` if false is."""
    if any(value is decisive for value in values):
        return decisive
    return undecided(values) or not decisive


def only(values: Sequence[Any]) -> Any:
    distinct = {value for value in values if not isinstance(value, Missing)}
    if len(distinct) > 1:
        return NOT_APPLICABLE
    return gravest(values) or next(iter(distinct), NOT_APPLICABLE)


def length(items: Any) -> Any:
    if isinstance(items, Unknown):
        return Unknown((items,), low=Rational(len(items.so_far)))
    return items if isinstance(items, Missing) else Rational(len(items))


def move(levels: Sequence[str], upwards: bool, level: str, steps: Any) -> Any:
    if steps is ENDLESS:
        return levels[0 if upwards else -1]
    if steps.denominator != 1:
        return Failure(f"cannot move {steps} steps along a scale")
    rank = levels.index(level) + int(-steps if upwards else steps)
    return levels[max(0, min(rank, len(levels) - 1))]


def _interval(measure: Callable[[date, date], Any]) -> Callable[[Any, Any], Any]:
    def between(start: Any, end: Any) -> Any:
        if start is ENDLESS:
            return _no_meaning("count from")
        return ENDLESS if end is ENDLESS else measure(start, end)

    return between


def _shift(step: Callable[[date, int], date]) -> Callable[[Any, Any], Any]:
    def shifted(day: Any, count: Any) -> Any:
        if day is ENDLESS or count is ENDLESS:
            return ENDLESS
        if count.denominator != 1:
            return Failure(f"cannot move a date by {count}: it takes a whole number")
        try:
            return step(day, int(count))
        except (ValueError, OverflowError):
            return Failure("the date is outside the years 1 to 9999")

    return shifted


def _between(least: Any, most: Any) -> Any:
    """The upper end is a limit, so it wins where the two cross."""
    least = min(least, most)
    return _no_meaning("range over") if least is ENDLESS else Range(least, least, most)


def _range_minus(span: Range, number: Any) -> Any:
    return _no_meaning("subtract") if number is ENDLESS else span.plus(as_range(-number))


ARITHMETIC = {"+": add, "-": subtract, "*": multiply, "/": divide}
# Functions that need every argument: the caller deals with those that are missing.
STRICT: dict[str, Callable[..., Any]] = {
    "negate": lambda number: _no_meaning("negate") if number is ENDLESS else -number,
    "abs": lambda number: number if number is ENDLESS else abs(number),
    "floor": lambda number: number if number is ENDLESS else Rational(number // 1),
    "not": operator.not_,
    "years": _interval(years_between),
    "days": _interval(lambda start, end: Rational((end - start).days)),
    "add_years": _shift(anniversary),
    "add_days": _shift(lambda day, count: day + timedelta(count)),
    "as_range": lambda number: _no_meaning("range over") if number is ENDLESS else as_range(number),
    "between": _between,
    "range_plus": Range.plus,
    "range_minus": _range_minus,
    "typical": operator.attrgetter("typical"),
    "least": operator.attrgetter("least"),
    "most": operator.attrgetter("most"),
}
