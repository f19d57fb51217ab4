"""A table as geometry. The constants in a column cut its values into a few regions, and within a
region every test gives the same answer. Matching and static analysis both work on regions.

Sets of regions, and sets of rules, are bit masks.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, timedelta
from itertools import compress, repeat
from operator import add, eq, is_
from typing import Any

from notchwork.language.conditions import Condition, Span
from notchwork.language.expressions import Reference
from notchwork.values.missing import NOT_APPLICABLE, Missing, Unknown
from notchwork.values.numbers import ENDLESS, ONE, ZERO
from notchwork.values.types import ORDERED_KINDS

OPEN = -1  # the region of a missing value: it might be any


def bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def regions_among(cuts: Sequence[Any], values: Sequence[Any]) -> list[int]:
    """Of known values, numbered as an `Axis` does."""
    below = list(map(bisect_left, repeat(cuts), values))
    is_on_cut = map(eq, values, map([*cuts, cuts[-1]].__getitem__, below))
    return list(map(add, map(add, below, below), is_on_cut))


class Axis:
    """The regions of one column.

    Numbers and dates: region 2k+1 is the k-th constant and region 2k the stretch below it.
    Others: a region for each value; text, links and lists have one more for all other values.
    If any test is of presence, the last region is "absent".
    """

    def __init__(self, conditions: Sequence[Condition]) -> None:
        self.reference: Reference = conditions[0].reference
        self.type = conditions[0].type
        self.ordered = self.type.kind in ORDERED_KINDS and not self.type.many
        self.constants = self._constants(conditions)
        closed = (self.type.kind == "boolean" or self.type.choices) and not self.type.many
        count = len(self.constants)
        valued = 2 * count + 1 if self.ordered else count + (not closed)
        self.tests_presence = any(condition.tests_presence for condition in conditions)
        self.absent = valued if self.tests_presence else OPEN
        self.size = valued + self.tests_presence
        self.given = sum(1 << at for at in range(valued) if not self._is_empty(at))
        self.everything = self.given | (self.tests_presence << valued)
        self.locate: Callable[[Any], int] = (
            self._ordered_locator() if self.ordered else self._discrete_locator()
        )

    def _constants(self, conditions: Sequence[Condition]) -> list[Any]:
        if self.type.kind == "boolean" and not self.type.many:
            return [False, True]
        if self.type.choices and not self.type.many:
            return list(self.type.choices)
        return sorted({value for condition in conditions for value in condition.constants()})

    def _ordered_locator(self) -> Callable[[Any], int]:
        cuts, count, absent = self.constants, len(self.constants), self.absent

        def locate(value: Any) -> int:
            if isinstance(value, Missing):
                return absent if value is NOT_APPLICABLE else OPEN
            below = bisect_left(cuts, value)
            return 2 * below + 1 if below < count and cuts[below] == value else 2 * below

        return locate

    def _discrete_locator(self) -> Callable[[Any], int]:
        regions = _Regions((value, at) for at, value in enumerate(self.constants))
        regions.other = len(self.constants)
        regions[NOT_APPLICABLE] = self.absent
        return regions.__getitem__

    def locate_all(self, values: Sequence[Any], kinds: Iterable[type]) -> list[int]:
        """`kinds` are the types of the values."""
        if not self.ordered or any(issubclass(it, Missing) for it in kinds):
            return list(map(self.locate, values))
        cuts = [cut for cut in self.constants if cut is not ENDLESS]  # it is slow to compare
        regions = regions_among(cuts, values) if cuts else [0] * len(values)
        for at in compress(range(len(values)), map(is_, values, repeat(ENDLESS))):
            regions[at] = self.locate(ENDLESS)
        return regions

    def neighbours(self, region: int) -> tuple[Any, Any]:
        """The constants on either side of a stretch. None where it has no end."""
        above = region // 2
        return (
            self.constants[above - 1] if above else None,
            self.constants[above] if above < len(self.constants) else None,
        )

    def _is_empty(self, region: int) -> bool:
        if not self.ordered or region % 2:
            return False
        low, high = self.neighbours(region)
        if isinstance(low, date) and isinstance(high, date):
            return (high - low).days == 1
        return bool(low is ENDLESS or high == date.min or (low == date.max and high is ENDLESS))

    def regions_of(self, condition: Condition) -> int:
        regions = 0
        for value in condition.values:
            regions |= 1 << self.locate(value)
        for span in condition.spans:
            regions |= self._regions_in(span)
        regions = self.given & (~regions if condition.negated else regions)
        return regions | (1 << self.absent) if condition.holds_if_absent else regions

    def _regions_in(self, span: Span) -> int:
        first = self.locate(span.low.value) + (not span.low.inclusive) if span.low else 0
        last = self.locate(span.high.value) - (not span.high.inclusive) if span.high else self.size
        return _stretch(first, last)

    def regions_open_to(self, value: Missing) -> int:
        """Where a missing value could turn out to lie."""
        if not (self.ordered and isinstance(value, Unknown)):
            return self.everything
        first = 0 if value.low is None else self.locate(value.low)
        last = self.size if value.high is None else self.locate(value.high)
        return self.everything & _stretch(first, last)

    def sample(self, region: int) -> Any:
        """A value in the region. None stands for "any other" text, link or list."""
        if region == self.absent:
            return NOT_APPLICABLE
        if not self.ordered:
            return self.constants[region] if region < len(self.constants) else None
        if region % 2:
            return self.constants[region // 2]
        low, high = self.neighbours(region)
        high = None if high is ENDLESS else high
        if self.type.kind == "date":
            if low is not None:
                return ENDLESS if low == date.max else low + timedelta(1)
            return date(2000, 1, 1) if high is None else high - timedelta(1)
        if low is not None and high is not None:
            return (low + high) / 2
        step = ONE / 100 if self.type.kind == "percent" else ONE
        return low + step if low is not None else ZERO if high is None else high - step


class _Regions(dict[Any, int]):
    other: int

    def __missing__(self, value: object) -> int:
        return OPEN if isinstance(value, Missing) else self.other


def _stretch(first: int, last: int) -> int:
    return (1 << last + 1) - (1 << first) if first <= last else 0


class Grid:
    """The rules of a table over its axes."""

    def __init__(self, rows: Sequence[Sequence[Condition]], cuts: Iterable[Condition] = ()) -> None:
        """`cuts` are no rule's tests, and only divide the columns further."""
        columns: dict[Reference, list[Condition]] = {}
        for condition in (condition for row in (*rows, cuts) for condition in row):
            columns.setdefault(condition.reference, []).append(condition)
        self.axes = [Axis(conditions) for conditions in columns.values()]
        self.column_of = {reference: column for column, reference in enumerate(columns)}
        self.all_rules = (1 << len(rows)) - 1
        # For each rule, the regions it accepts in each column that it tests.
        self.tests: list[dict[int, int]] = [self._tests(row) for row in rows]
        # For each column, the rules that test it, and the rules that each region lets through.
        self.testers = [0] * len(self.axes)
        self.rules_at = [[0] * axis.size for axis in self.axes]
        for rule, tests in enumerate(self.tests):
            for column, regions in tests.items():
                self.testers[column] |= 1 << rule
                for region in bits(regions):
                    self.rules_at[column][region] |= 1 << rule
        for column, testers in enumerate(self.testers):
            indifferent = self.all_rules & ~testers
            self.rules_at[column] = [rules | indifferent for rules in self.rules_at[column]]

    def _tests(self, row: Sequence[Condition]) -> dict[int, int]:
        tests: dict[int, int] = {}
        for condition in row:
            column = self.column_of[condition.reference]
            tests[column] = tests.get(column, -1) & self.axes[column].regions_of(condition)
        return tests
