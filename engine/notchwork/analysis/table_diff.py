"""Where two versions of a decision give different outcomes."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import reduce
from operator import or_

from notchwork.analysis.decision_pair import NO_VALUE, Pairing, Side
from notchwork.analysis.diagram import NOTHING, Diagram
from notchwork.analysis.rows import Outcome
from notchwork.language.regions import bits
from notchwork.proofs.space import SPLIT_STEPS, Box, Budget, TooIntricate

MOST_BOXES = 40  # for one pair of outcomes

# The rows that may still hold, for each way that absent facts could turn out; and what is given
# if those ways disagree.
_State = tuple[frozenset[int], frozenset[Outcome]]


@dataclass(frozen=True)
class Shift:
    box: Box
    before: Outcome
    after: Outcome
    rules: int  # the rows that were compared


@dataclass(frozen=True)
class Shifts:
    found: list[Shift]
    complete: bool = True


def twins_of(pairing: Pairing) -> list[tuple[int, int]]:
    """Rows that are the same on both sides and, where order matters, stand in the same order."""
    before, after = pairing.before, pairing.after
    old, new = list(bits(before.rules)), list(bits(after.rules))
    numbers: dict[Hashable, int] = {}
    keys = [
        numbers.setdefault((box, row.outcome), len(numbers))
        for box, row in zip(pairing.space.boxes, pairing.rows, strict=True)
    ]
    if "first" not in (before.decision.hit, after.decision.hit):
        old, new = sorted(old, key=keys.__getitem__), sorted(new, key=keys.__getitem__)
    matcher = SequenceMatcher(None, [keys[at] for at in old], [keys[at] for at in new], False)
    return [
        (old[block.a + step], new[block.b + step])
        for block in matcher.get_matching_blocks()
        for step in range(block.size)
    ]


class Walk:
    """Follows both sides through the columns together, for as long as a changed row may hold."""

    def __init__(self, pairing: Pairing, rules: int, changed: int, budget: Budget) -> None:
        self.pairing, self.rules, self.budget = pairing, rules, budget
        self.sides = pairing.before, pairing.after
        space = self.space = pairing.space
        testers = [space.testers(column, regions) for column, regions in enumerate(space.whole)]
        columns = [column for column, rows in enumerate(testers) if rows & rules]
        # Columns of the changed rows come first, since elsewhere there is nothing to find.
        self.order = sorted(columns, key=lambda column: not testers[column] & changed)
        self.testers = [testers[column] for column in self.order]
        self.untested = [0] * (len(self.order) + 1)
        for depth in reversed(range(len(self.order))):
            self.untested[depth] = self.untested[depth + 1] | self.testers[depth]
        self.changed = changed
        self.diagram = Diagram(space, self.order, budget)
        self.visited: dict[Hashable, int] = {}
        self.met: set[tuple[int, int]] = set()  # rows that fire for the same input

    def shifts(self, *, disjoint: bool = False) -> Shifts:
        old, new = (
            (frozenset([side.rules & self.rules]), frozenset[Outcome]()) for side in self.sides
        )
        found: list[Shift] = []
        complete = True
        for leaf, area in self.diagram.by_leaf(self._visit(0, old, new)).items():
            try:
                boxes, covered = self.diagram.cover(area, MOST_BOXES, disjoint=disjoint)
            except TooIntricate:
                return Shifts(found, complete=False)
            before, after = self.diagram.leaves[leaf]
            found += [Shift(box, before, after, self.rules) for box in boxes]
            complete &= covered
        return Shifts(found, complete)

    def _visit(self, depth: int, old: _State, new: _State) -> int:
        old, new = self._pruned(old, self.sides[0], depth), self._pruned(new, self.sides[1], depth)
        alive = reduce(or_, old[0] | new[0])
        if not alive & self.changed and self.changed != -1:
            return NOTHING
        while depth < len(self.order) and not alive & self.testers[depth]:
            depth += 1
        if (depth, old, new) not in self.visited:
            self.budget.spend(SPLIT_STEPS * (len(old[0]) + len(new[0])))
            if depth == len(self.order):
                self.budget.spend(SPLIT_STEPS * alive.bit_count())
                node = self._leaf(old, new)
            else:
                edges = []
                for regions, states in self._ways(self.order[depth], alive, old, new):
                    edges.append((self._visit(depth + 1, *states), regions))
                node = self.diagram.branch(depth, edges)
            self.visited[depth, old, new] = node
        return self.visited[depth, old, new]

    def _pruned(self, state: _State, side: Side, depth: int) -> _State:
        if side.decision.accumulates:
            return state
        kept = set()
        for rules in state[0]:
            certain = rules & ~self.untested[depth]
            if side.decision.hit == "first" and certain:
                rules &= 2 * (certain & -certain) - 1
            elif certain & (certain - 1):
                rules = certain
            kept.add(rules)
        return frozenset(kept), state[1]

    def _ways(self, column: int, alive: int, *states: _State) -> Iterator[tuple[int, list[_State]]]:
        whole = self.space.whole[column]
        is_open = any(column in side.open_columns for side in self.sides)
        valued = whole & self.space.axes[column].given if is_open else whole
        parts: dict[int, int] = {}
        for passing, regions in self.space.parts(column, valued).items():
            parts[passing & alive] = parts.get(passing & alive, 0) | regions
        for passing, regions in parts.items():
            yield regions, [(frozenset(it & passing for it in ways), why) for ways, why in states]
        if is_open:
            absent = []
            for side, (ways, why) in zip(self.sides, states, strict=True):
                is_split = column in side.open_columns
                options = parts if is_split else self.space.parts(column, whole ^ valued)
                further = frozenset(rules & passing for rules in ways for passing in options)
                is_split = is_split and further != ways
                absent.append((further, why | {side.open_columns[column]} if is_split else why))
            yield whole ^ valued, absent

    def _leaf(self, old: _State, new: _State) -> int:
        outcomes = []
        for side, (ways, why) in zip(self.sides, (old, new), strict=True):
            possible = {side.outcome_of(self.pairing.outcomes(rules)) for rules in sorted(ways)}
            reason = next(iter(why)) if len(why) == 1 else NO_VALUE
            outcomes.append(possible.pop() if len(possible) == 1 else reason)
        fired = [rules for ways, _ in (old, new) for rules in ways]
        if len(fired) == 2 and all(rules.bit_count() == 1 for rules in fired):
            self.met.add((fired[0].bit_length() - 1, fired[1].bit_length() - 1))
        return NOTHING if outcomes[0] == outcomes[1] else self.diagram.leaf(tuple(outcomes))
