"""Finds the least size at which a test stops holding, exactly if that is a fraction."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from notchwork.values.numbers import ONE, ZERO, Rational

FARTHEST = 20  # the search ends at 4**20, about a trillion, times the scale
_NEAREST = -5
_NARROW = Rational(1, 10**9)  # a breach for less than this share of the size may go unseen
_TINY = Rational(1, 10**150)  # "just past", far finer than any interval that is tried
_ROUNDS, _HALVINGS = 8, 25

Test = Callable[[Any], bool]


class Edge(NamedTuple):
    size: Any
    inclusive: bool  # the test holds at the size itself
    exact: bool
    past: Any  # a size at which the test fails, as near as can be


def first_edge(holds: Test, branches: Callable[[Any], object], scale: Any) -> Edge | None:
    """`holds` is true at zero, and changes only where `branches` does."""
    grid = [ZERO, *(scale * Rational(4) ** power for power in range(_NEAREST, FARTHEST + 1))]
    for start, end in pairwise(grid):
        for low, high in _forks(lambda size: (holds(size), branches(size)), start, end, grid[1]):
            if not holds(high):
                return edge_between(holds, low, high)
            if not holds(point := simplest_between(low, high)):
                return edge_between(holds, low, point)
    return None


def _forks(
    state: Callable[[Any], object], low: Any, high: Any, least: Any
) -> Iterator[tuple[Any, Any]]:
    """From the left, narrow intervals across which the state changes."""
    if state(low) == state(high):
        return
    if high - low <= _NARROW * max(high, least):
        yield low, high
        return
    middle = (low + high) / 2
    yield from _forks(state, low, middle, least)
    yield from _forks(state, middle, high, least)


def edge_between(holds: Test, low: Any, high: Any) -> Edge:
    """Where a test that holds at `low` and fails at `high` turns.

    The simplest fraction in a narrow interval is the edge if the test turns right there.
    """
    for _ in range(_ROUNDS):
        guess = simplest_between(low, high)
        nudge = _TINY * (guess or high)
        if holds(guess) and not holds(guess + nudge):
            return Edge(guess, inclusive=True, exact=True, past=guess + nudge)
        if not holds(guess) and holds(guess - nudge):
            return Edge(guess, inclusive=False, exact=True, past=guess)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if holds(middle) else (low, middle)
    return Edge(low, inclusive=True, exact=False, past=high)


def simplest_between(low: Any, high: Any) -> Any:
    """The fraction with the least denominator from `low` to `high`, both zero or more."""
    whole = Rational(low // 1)
    if whole == low:
        return whole
    if whole + 1 <= high:
        return whole + 1
    return whole + ONE / simplest_between(ONE / (high - whole), ONE / (low - whole))
