"""Works out a decision for some subjects. A formula is a table of one rule and no columns."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from itertools import compress, count, repeat
from operator import itemgetter
from typing import Any

from notchwork.inference import operations
from notchwork.inference.columnwise import (
    ColumnFormula,
    column_reader,
    compile_columnwise,
    row_by_row,
)
from notchwork.inference.formulas import Facts, compile_formula, is_ordered, reader
from notchwork.inference.frame import Formula, Frame
from notchwork.inference.matchers import Matcher
from notchwork.inference.open_columns import Fired, OpenColumns
from notchwork.language.regions import OPEN, Grid, bits
from notchwork.model.methodology import Decision
from notchwork.values.display import display
from notchwork.values.missing import NOT_APPLICABLE, Failure, gravest

# What to do for every subject in the same regions. The rules that fire and their constant value;
# or the rules and a formula for the value; or no rules, and a formula that gives both.
_Plan = tuple[Any, Fired | None, Formula | None]

_THE_FORMULA: Fired = (0,)
FEWEST_FOR_COLUMNS = 8  # below this, setting the loops up costs more than it saves


class _Plans(dict[tuple[int, ...], _Plan]):
    """Subjects in the same regions share a plan, so the matcher is asked once for them all."""

    make: Callable[[tuple[int, ...]], _Plan]

    def __missing__(self, regions: tuple[int, ...]) -> _Plan:
        return self.setdefault(regions, self.make(regions))


def _follow(plan: _Plan, frame: Frame, row: int) -> tuple[Any, Fired]:
    value, fired, formula = plan
    if formula is not None:
        value = formula(frame, row)
    return value if fired is None else (value, fired)


class Table:
    def __init__(
        self, decision: Decision, facts: Facts, factory: Callable[[Grid], Matcher]
    ) -> None:
        self.decision = decision
        self.facts = facts
        self.grid = Grid([rule.conditions for rule in decision.rules])
        self.match = factory(self.grid)
        self.row_of = decision.row_masks
        self.outcomes = [compile_formula(rule.outcome, facts) for rule in decision.rules]
        self.ordered = is_ordered(decision.fact.type)
        self.readers = [
            reader(axis.reference, facts, absent_if_not_given=axis.tests_presence)
            for axis in self.grid.axes
        ]
        self.tests_input = [facts[axis.reference.fact].is_input for axis in self.grid.axes]

    @cached_property
    def _whole_formula(self) -> ColumnFormula:
        return compile_columnwise(self.decision.rules[0].outcome, self.facts)

    @cached_property
    def _column_readers(self) -> list[ColumnFormula]:
        return [
            row_by_row(read) if axis.tests_presence else column_reader(axis.reference, read)
            for axis, read in zip(self.grid.axes, self.readers, strict=True)
        ]

    def regions(self, frame: Frame, row: int) -> tuple[int, ...]:
        """Where a subject lies in each column."""
        pairs = zip(self.grid.axes, self.readers, strict=True)
        return tuple([axis.locate(read(frame, row)) for axis, read in pairs])

    def decide_one(self, frame: Frame, row: int) -> tuple[Any, Fired]:
        """A subject's value, and the rules that gave it."""
        if not self.decision.is_table:
            return self.outcome(0, frame, row), _THE_FORMULA
        return _follow(self._plans(frame)[self.regions(frame, row)], frame, row)

    def decide(self, frame: Frame, rows: Sequence[int]) -> tuple[list[Any], list[Fired]]:
        """The same as `decide_one` for each row, with the loops left to C where they can be."""
        if len(rows) < FEWEST_FOR_COLUMNS:
            answers = [self.decide_one(frame, row) for row in rows]
            return [value for value, _ in answers], [fired for _, fired in answers]
        if not self.decision.is_table:
            values = list(self._whole_formula(frame, rows))
            if Failure in set(map(type, values)):
                values = [
                    self._own(it, 0, frame, row) for it, row in zip(values, rows, strict=True)
                ]
            return values, [_THE_FORMULA] * len(values)
        pairs = zip(self.grid.axes, self._column_readers, strict=True)
        located = [axis.locate_all(read(frame, rows)) for axis, read in pairs]
        keys = zip(*located, strict=True) if located else repeat((), len(rows))
        known_plans = self._plans(frame)
        plans = list(map(known_plans.__getitem__, keys))
        values, fired = list(map(itemgetter(0), plans)), list(map(itemgetter(1), plans))
        if any(formula for _, _, formula in known_plans.values()):
            for at in compress(count(), map(itemgetter(2), plans)):
                values[at], fired[at] = _follow(plans[at], frame, rows[at])
        return values, fired

    def _plans(self, frame: Frame) -> _Plans:
        plans: _Plans | None = frame.plans.get(self)
        if plans is None:
            plans = frame.plans[self] = _Plans()
            plans.make = self._plan
        return plans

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
            return None, fired, partial(self.outcome, fired[0])
        return None, fired, partial(self.value, fired)

    def firing(self, rules: int) -> Fired:
        """Of the rules that hold, those that the hit policy lets fire."""
        return tuple(bits(rules & -rules if self.decision.hit == "first" else self.once(rules)))

    def once(self, rules: int) -> int:
        """Of several alternatives of one row, only the first."""
        return sum(1 << at for at in bits(rules) if not rules & self.row_of[at] & (1 << at) - 1)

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
            return operations.total(values)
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
