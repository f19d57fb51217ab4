"""The inputs of a table as a space of boxes. A box holds a set of regions for each column."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date
from functools import reduce
from operator import and_, or_

from notchwork.language.conditions import Condition
from notchwork.language.regions import Axis, Grid, bits
from notchwork.proofs.reach import Reach

Box = tuple[int, ...]

# Covering a space with boxes is as hard as satisfiability, so every search has an end.
MOST_STEPS = 2_000_000
SPLIT_STEPS = 10  # splitting by a column costs about this many steps along a diagram


class TooIntricate(Exception):
    """A search gave up before it had an answer."""


class Budget:
    def __init__(self, steps: int | None = None) -> None:
        self.left = MOST_STEPS if steps is None else steps

    def spend(self, steps: int = 1) -> None:
        self.left -= steps
        if self.left < 0:
            raise TooIntricate


class Space:
    """`whole` holds the regions that a value can reach under any of `reaches`."""

    def __init__(self, rows: Sequence[Sequence[Condition]], reaches: Iterable[Reach]) -> None:
        tested = {test.reference: test.type for row in rows for test in row}
        knowing = [
            (reach, [it for it in tested if {*it.links, it.fact} <= reach.methodology.facts.keys()])
            for reach in reaches
        ]
        limits = [
            [
                limit
                for reference in references
                for limit in reach.limits(reference)
                if limit.type.same_values_as(tested[reference])
            ]
            for reach, references in knowing
        ]
        grid = Grid([*rows, *limits])
        self.axes = grid.axes
        self.column_of = grid.column_of
        whole = [0] * len(self.axes)
        for (reach, references), allowed in zip(knowing, grid.tests[len(rows) :], strict=True):
            for reference in references:
                axis = self.axes[column := grid.column_of[reference]]
                whole[column] |= _values_of(axis, reach) & allowed.get(column, -1)
                if axis.tests_presence and reach.can_be_absent(reference):
                    whole[column] |= 1 << axis.absent
        self.whole: Box = tuple(
            regions or axis.everything for regions, axis in zip(whole, self.axes, strict=True)
        )
        self.boxes: list[Box] = [
            tuple(regions & tests.get(column, -1) for column, regions in enumerate(self.whole))
            for tests in grid.tests[: len(rows)]
        ]
        self.rules_at = [[rules & (1 << len(rows)) - 1 for rules in at] for at in grid.rules_at]
        self._parts: dict[tuple[int, int], dict[int, int]] = {}

    def add(self, box: Box) -> None:
        """Adds a box as though it were one more rule."""
        for column, regions in enumerate(box):
            for region in bits(regions):
                self.rules_at[column][region] |= 1 << len(self.boxes)
        self.boxes.append(box)
        self._parts.clear()

    def take_boxes(self) -> list[Box]:
        """Empties the space of its rules."""
        boxes, self.boxes = self.boxes, []
        self.rules_at = [[0] * axis.size for axis in self.axes]
        self._parts.clear()
        return boxes

    @property
    def all_rules(self) -> int:
        return (1 << len(self.boxes)) - 1

    def parts(self, column: int, regions: int) -> dict[int, int]:
        """These regions, grouped by the rules that they let through."""
        if (column, regions) not in self._parts:
            parts = self._parts[column, regions] = {}
            for region in bits(regions):
                rules = self.rules_at[column][region]
                parts[rules] = parts.get(rules, 0) | 1 << region
        return self._parts[column, regions]

    def meeting(self, box: Box) -> int:
        """The rules that hold somewhere in the box."""
        rules = self.all_rules
        for column, regions in enumerate(box):
            rules &= reduce(or_, self.parts(column, regions), 0)
        return rules

    def testers(self, column: int, regions: int) -> int:
        """The rules that fail for at least one of these regions."""
        return self.all_rules & ~reduce(and_, self.parts(column, regions), -1)

    def uncovered(self, box: Box, rules: int, budget: Budget) -> Box | None:
        """A part of the box where none of `rules` holds, if there is one."""
        testers = [self.testers(column, regions) for column, regions in enumerate(box)]
        covered: set[tuple[int, tuple[int, ...]]] = set()

        def search(alive: int, columns: tuple[int, ...]) -> list[int] | None:
            if not alive:
                return list(box)
            columns = tuple(column for column in columns if testers[column] & alive)
            if (alive, columns) in covered:
                return None
            budget.spend(SPLIT_STEPS)
            column = _most_telling(alive, columns, testers)
            if column is not None:
                rest = tuple(other for other in columns if other != column)
                for passing, regions in self.parts(column, box[column]).items():
                    if (found := search(alive & passing, rest)) is not None:
                        found[column] = regions
                        return found
            covered.add((alive, columns))
            return None

        found = search(rules & self.meeting(box), tuple(range(len(box))))
        return None if found is None else tuple(found)

    def widened(self, box: Box, rules: int) -> Box:
        """A box at this one's corner, as large as it can be with no break and none of `rules`."""
        wide = list(box)
        for whole_columns_only in (True, False):
            for column, regions in enumerate(self.whole):
                near = rules & self.meeting((*wide[:column], regions, *wide[column + 1 :]))
                parts = self.parts(column, regions).items()
                free = sum(part for passing, part in parts if not passing & near)
                if free != regions and self.axes[column].ordered:
                    free = _stretch_around(wide[column] & -wide[column], free, regions)
                if free == regions or not whole_columns_only:
                    wide[column] = free
        return tuple(wide)


def intersection(first: Box, second: Box) -> Box:
    return tuple(map(and_, first, second))


def outside(box: Box, others: Iterable[Box]) -> list[Box]:
    """Boxes that share out what is left of this one without the others."""
    pieces = [box]
    for other in others:
        pieces, whole = [], pieces
        for piece in whole:
            common = intersection(piece, other)
            rest = [
                (*common[:at], it & ~other[at], *piece[at + 1 :]) for at, it in enumerate(piece)
            ]
            pieces += filter(all, rest) if all(common) else [piece]
    return pieces


def _stretch_around(region: int, free: int, whole: int) -> int:
    """The free regions that no other parts from this one."""
    barred = whole & ~free
    above = barred & -region
    return free & (above & -above) - 1 & -(1 << (barred & region - 1).bit_length())


def _values_of(axis: Axis, reach: Reach) -> int:
    fact = reach.methodology.facts[axis.reference.fact]
    if fact.is_input and not fact.type.endless and axis.constants[-1:] == [date.max]:
        return axis.given & ~(1 << 2 * len(axis.constants))  # only an endless date is later
    return axis.given


def _most_telling(alive: int, columns: Sequence[int], testers: Sequence[int]) -> int | None:
    """The column to split by: one that the rules nearest to holding test. None if one holds."""
    once = twice = thrice = 0
    for column in columns:
        thrice |= twice & testers[column]
        twice |= once & testers[column]
        once |= testers[column]
    if alive & ~once:
        return None
    nearest = alive & ~twice or alive & ~thrice or alive
    return max(columns, key=lambda column: (testers[column] & nearest).bit_count())
