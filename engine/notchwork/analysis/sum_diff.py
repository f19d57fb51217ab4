"""Where two sums, or two lists, differ.

Forty rows that each add something have 2^40 totals, so what is described is what the changed rows
add. For any input, the change in the total is the sum of the shifts that hold there.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable
from contextlib import suppress
from math import prod
from typing import Any

from notchwork.analysis.decision_pair import STATUSES, Pairing
from notchwork.analysis.table_diff import Shifts, Walk
from notchwork.language.regions import bits
from notchwork.proofs.space import Budget, TooIntricate, intersection
from notchwork.values.numbers import Rational

_JOINT_STEPS = 200_000  # a joint description that takes more would be too long to read


class Sums:
    def __init__(self, pairing: Pairing, twins: int) -> None:
        self.pairing, self.space, self.budget = pairing, pairing.space, Budget()
        rows = pairing.rows
        # A status outweighs whatever else is added, so it matters even where it has not changed.
        self.context = sum(1 << at for at in bits(twins) if rows[at].outcome in STATUSES)
        alike = _grouped((at, rows[at].outcome) for at in bits(self.space.all_rules & ~twins))
        self.changed = sum(group for group in alike if not self._cancel(group))

    def shifts(self) -> Shifts:
        return self._describe(self.changed)

    def _describe(self, rules: int) -> Shifts:
        """Together or in parts, whichever is shorter."""
        if self._cancel(rules):
            return Shifts([])
        parts = self._parts(rules)
        if len(parts) == 1:
            return self._together(rules, self.budget)
        described = [self._describe(part) for part in parts]
        apart = Shifts(
            [shift for it in described for shift in it.found], all(it.complete for it in described)
        )
        with suppress(TooIntricate):
            together = self._together(rules, Budget(_JOINT_STEPS))
            if together.complete and len(together.found) <= len(apart.found):
                return together
        return apart

    def _together(self, rules: int, budget: Budget) -> Shifts:
        return Walk(self.pairing, rules | self.context, rules, budget).shifts(disjoint=True)

    def _parts(self, rules: int) -> list[int]:
        """Rows that share no column; failing that, rows that test the same columns."""
        space = self.space
        testers = [space.testers(at, regions) & rules for at, regions in enumerate(space.whole)]
        linked: list[int] = []
        for rows in filter(None, testers):
            joined = rows | sum(group for group in linked if group & rows)
            linked = [*(group for group in linked if not group & rows), joined]
        linked += filter(None, [rules - sum(linked)])
        if len(linked) > 1:
            return sorted(linked, key=lambda group: group & -group)
        return _grouped((at, tuple(rows >> at & 1 for rows in testers)) for at in bits(rules))

    def _cancel(self, rules: int) -> bool:
        """Whether both sides' rows add the same everywhere.

        They do just if the square of their difference, summed over the space, is zero. That sum
        needs only the size of what each two rows have in common.
        """
        space = self.space
        terms = {at: self._term(at) for at in bits(rules)}
        for at in terms:  # most differences show at a corner of some row
            here: Counter[Hashable] = Counter()
            for other in bits(rules & space.meeting(tuple(it & -it for it in space.boxes[at]))):
                here[terms[other][0]] += terms[other][1]
            if any(here.values()):
                return False
        squares = 0
        for at, (term, weight) in terms.items():
            for other in bits(rules & space.meeting(space.boxes[at])):
                if terms[other][0] == term:
                    common = intersection(space.boxes[at], space.boxes[other])
                    size = prod(regions.bit_count() for regions in common)
                    squares += weight * terms[other][1] * size
        return squares == 0

    def _term(self, row: int) -> tuple[Hashable, Any]:
        """What a row adds, and how much of it. The earlier side counts as negative."""
        outcome = self.pairing.rows[row].outcome
        sign = -1 if self.pairing.before.rules >> row & 1 else 1
        is_number = type(outcome.constant) is Rational
        if is_number and self.pairing.before.decision.hit == "sum":
            return "number", sign * outcome.constant
        return outcome, sign


def _grouped(rows: Iterable[tuple[int, Hashable]]) -> list[int]:
    groups: dict[Hashable, int] = {}
    for row, key in rows:
        groups[key] = groups.get(key, 0) | 1 << row
    return list(groups.values())
