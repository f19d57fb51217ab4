"""A table's answer when some of the facts that it tests are missing.

Every way the missing facts could turn out is followed. If all lead to one value, that is the
answer. Otherwise the answer waits on just the columns that make a difference.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from notchwork.inference.frame import Fired, Frame
from notchwork.language.regions import bits
from notchwork.values.missing import (
    NOT_APPLICABLE,
    Failure,
    Missing,
    Unknown,
    gravest,
    one_of,
    waiting_on,
)
from notchwork.values.numbers import ZERO

if TYPE_CHECKING:
    from notchwork.inference.tables import Table


class OpenColumns:
    """`rules` are those that the other columns let through."""

    def __init__(self, table: Table, rules: int, columns: list[int]) -> None:
        self.table = table
        self.rules = rules
        self.columns = columns

    def settle(self, frame: Frame, row: int) -> tuple[Any, Fired]:
        missing = {column: self.table.readers[column](frame, row) for column in self.columns}
        if self.table.decision.hit in ("sum", "collect"):
            return self._accumulate(missing, frame, row)
        return _Search(self.table, missing, frame, row).answer(self.rules)

    def _accumulate(self, missing: dict[int, Missing], frame: Frame, row: int) -> tuple[Any, Fired]:
        """Each rule counts or not by itself, so no search is needed."""
        table, grid = self.table, self.table.grid
        reach = {  # a test of what does not apply adds nothing, and must not blank the rest
            column: 0 if it is NOT_APPLICABLE else grid.axes[column].regions_open_to(it)
            for column, it in missing.items()
        }
        neutral = ZERO if table.decision.hit == "sum" else NOT_APPLICABLE
        holding, in_doubt = 0, {}
        for rule in bits(self.rules):
            tests = {at: regions for at, regions in grid.tests[rule].items() if at in missing}
            if any(not regions & reach[at] for at, regions in tests.items()):
                continue
            if causes := [missing[at] for at, regions in tests.items() if reach[at] & ~regions]:
                in_doubt[rule] = causes
            else:
                holding |= 1 << rule
        fired, doubts = table.firing(holding), []
        for rule, causes in in_doubt.items():
            value = table.outcome(rule, frame, row)
            if value != neutral and not holding & table.row_of[rule]:
                doubts += [*causes, value] if isinstance(value, Unknown) else causes
        certain = table.gather([table.outcome(rule, frame, row) for rule in fired])
        waiting = gravest([certain, *doubts])
        if isinstance(waiting, Unknown) and isinstance(certain, tuple):
            return Unknown(waiting.causes, so_far=certain), fired
        return waiting or certain, fired


class _Search:
    """A reduced decision diagram over the open columns, with the unknown ones outermost."""

    def __init__(self, table: Table, missing: dict[int, Missing], frame: Frame, row: int) -> None:
        self.table, self.frame, self.row = table, frame, row
        self.missing = missing
        self.order = sorted(missing, key=lambda column: missing[column].precedence)
        grid = table.grid
        self.options = [
            {
                grid.rules_at[at][region]
                for region in bits(grid.axes[at].regions_open_to(missing[at]))
            }
            for at in self.order
        ]
        self.untested = [0] * (len(self.order) + 1)  # by depth: rules with a test still to come
        for depth in reversed(range(len(self.order))):
            self.untested[depth] = self.untested[depth + 1] | grid.testers[self.order[depth]]
        self.visited: dict[tuple[int, int], int] = {}
        self.numbers: dict[Any, int] = {}  # equal parts of the diagram get the same number
        self.leaves: dict[int, Any] = {}
        self.branches: dict[int, tuple[int, tuple[int, ...]]] = {}
        self.fired: dict[int, Any] = {}  # the rules that could fire, and what would come of it

    def answer(self, rules: int) -> tuple[Any, Fired]:
        root = self._visit(0, rules)
        if root in self.leaves:
            value = self.leaves[root]
            if isinstance(value, Missing) and value is not NOT_APPLICABLE:
                return value, ()
            giving = sum(1 << rule for rule, outcome in self.fired.items() if outcome == value)
            return value, tuple(bits(self.table.once(self._certain(giving, rules) or giving)))
        causes, outcomes, waiting, seen = [], [], [root], {root}
        while waiting:
            node = waiting.pop()
            if node in self.leaves:
                outcomes.append(self.leaves[node])
                continue
            column, children = self.branches[node]
            causes.append(self.missing[column])
            waiting.extend(set(children) - seen)
            seen.update(children)
        if any(isinstance(outcome, Failure) for outcome in outcomes):
            return waiting_on([*causes, *outcomes]), ()
        return one_of(causes, outcomes, ordered=self.table.ordered), ()

    def _certain(self, giving: int, rules: int) -> int:
        """Of the rows of `giving`, the alternatives that hold however the open columns turn out."""
        rows = 0
        for rule in bits(giving):
            rows |= self.table.row_of[rule]
        return rows & rules & ~self.untested[0]

    def _visit(self, depth: int, rules: int) -> int:
        certain = rules & ~self.untested[depth]
        if self.table.decision.hit == "first" and certain:
            rules &= 2 * (certain & -certain) - 1  # nothing after a certain rule can fire
        elif self.table.once(certain).bit_count() > 1:
            rules = certain  # two certain rules are an error already
        if (depth, rules) not in self.visited:
            is_settled = not rules & self.untested[depth]
            node = self._leaf(rules) if is_settled else self._branch(depth, rules)
            self.visited[depth, rules] = node
        return self.visited[depth, rules]

    def _branch(self, depth: int, rules: int) -> int:
        children = []
        for option in self.options[depth]:
            children.append(self._visit(depth + 1, rules & option))
        if len(set(children)) == 1:
            return children[0]
        column = self.order[depth]
        if not isinstance(self.missing[column], Unknown):  # no input would settle this column
            return self._number_leaf(self.missing[column], self.missing[column])
        node = self.numbers.setdefault(("branch", depth, *children), len(self.numbers))
        self.branches[node] = column, tuple(children)
        return node

    def _leaf(self, rules: int) -> int:
        fired = self.table.firing(rules)
        value = self.table.value(fired, self.frame, self.row)
        if len(fired) == 1:
            self.fired[fired[0]] = value
        if isinstance(value, Unknown):  # the same formula will give the same value
            return self._number_leaf(self.table.decision.rules[fired[0]].outcome, value)
        return self._number_leaf(fired if isinstance(value, Failure) else value, value)

    def _number_leaf(self, identity: Any, value: Any) -> int:
        node = self.numbers.setdefault(("leaf", identity), len(self.numbers))
        self.leaves[node] = value
        return node
