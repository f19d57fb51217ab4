"""Works out a decision for some subjects. A formula is a table of one rule and no columns."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import repeat
from typing import Any

from notchwork.inference import operations
from notchwork.inference.formulas import Facts, compile_formula, is_ordered, reader
from notchwork.inference.frame import Formula, Frame
from notchwork.inference.matchers import Matcher
from notchwork.inference.open_columns import Fired, OpenColumns
from notchwork.language.regions import OPEN, Grid, bits
from notchwork.model import Decision
from notchwork.values.display import display
from notchwork.values.missing import NOT_APPLICABLE, Failure, gravest
from notchwork.values.numbers import ZERO

# What to do for every subject in the same regions. The rules that fire and their constant value;
# or the rules and a formula for the value; or no rules, and a formula that gives both.
_Plan = tuple[Any, Fired | None, Formula | None]


class Table:
    def __init__(
        self, decision: Decision, facts: Facts, factory: Callable[[Grid], Matcher]
    ) -> None:
        self.decision = decision
        self.grid = Grid([rule.conditions for rule in decision.rules])
        self.match = factory(self.grid)
        self.outcomes = [compile_formula(rule.outcome, facts) for rule in decision.rules]
        self.ordered = is_ordered(decision.fact.type)
        self.readers = [
            reader(axis.reference, facts, absent_if_not_given=axis.tests_presence)
            for axis in self.grid.axes
        ]
        self.tests_input = [facts[axis.reference.fact].is_input for axis in self.grid.axes]

    def decide(self, frame: Frame, rows: Sequence[int]) -> tuple[list[Any], list[Fired]]:
        """Each subject's value, and the rules that gave it."""
        if not self.decision.is_table:
            values = list(map(self.outcomes[0], repeat(frame), rows))
            if Failure in map(type, values):
                values = [
                    self._own(it, 0, frame, row) for it, row in zip(values, rows, strict=True)
                ]
            return values, [(0,)] * len(values)
        located = [
            map(axis.locate, map(read, repeat(frame), rows))
            for axis, read in zip(self.grid.axes, self.readers, strict=True)
        ]
        plans = frame.plans.setdefault(self, {})
        values, all_fired = [], []
        keys = zip(*located, strict=True) if located else repeat((), len(rows))
        for row, regions in zip(rows, keys, strict=True):
            value, fired, formula = plans.get(regions) or plans.setdefault(
                regions, self._plan(regions)
            )
            if formula is not None:
                value = formula(frame, row)
                if fired is None:
                    value, fired = value
            values.append(value)
            all_fired.append(fired)
        return values, all_fired

    def _plan(self, regions: tuple[int, ...]) -> _Plan:
        rules = self.match(regions)
        if OPEN in regions:
            open_columns = [
                column
                for column, region in enumerate(regions)
                if region == OPEN and rules & self.grid.testers[column]
            ]
            if open_columns:
                return None, None, OpenColumns(self, rules, open_columns).settle
        fired = self.firing(rules)
        if len(fired) == 1 and self.decision.hit != "collect":
            outcome = self.decision.rules[fired[0]].outcome
            if outcome.operation == "constant":
                return outcome.detail, fired, None
        return None, fired, lambda frame, row: self.value(fired, frame, row)

    def firing(self, rules: int) -> Fired:
        """Of the rules that hold, those that the hit policy lets fire."""
        return tuple(bits(rules & -rules if self.decision.hit == "first" else rules))

    def value(self, fired: Fired, frame: Frame, row: int) -> Any:
        hit = self.decision.hit
        if hit in ("sum", "collect"):
            return self.gather([self.outcome(rule, frame, row) for rule in fired])
        if len(fired) == 1:
            return self.outcome(fired[0], frame, row)
        names = " and ".join(self.decision.rules[rule].name for rule in fired)
        problem = f"{names} match at once" if fired else "no rule matches"
        fact = self.decision.fact
        values = ", ".join(
            f"{axis.reference} is {display(read(frame, row), axis.type, precise=True)}"
            for axis, read in zip(self.grid.axes, self.readers, strict=True)
            if axis.type.kind != "link"
        )
        reason = f"{problem} where {values}" if values else problem
        return Failure(reason, fact.name, frame.ids[fact.subject][row])

    def gather(self, values: list[Any]) -> Any:
        if self.decision.hit == "sum":
            return operations.total(values) if values else ZERO
        items = tuple(value for value in values if value is not NOT_APPLICABLE)
        return gravest(items) or items

    def outcome(self, rule: int, frame: Frame, row: int) -> Any:
        value = self.outcomes[rule](frame, row)
        return self._own(value, rule, frame, row) if type(value) is Failure else value

    def _own(self, value: Any, rule: int, frame: Frame, row: int) -> Any:
        """Put this rule's name to a failure that arose in it."""
        if type(value) is not Failure or value.rule:
            return value
        subject = frame.ids[self.decision.fact.subject][row]
        return Failure(value.reason, self.decision.rules[rule].name, subject)
