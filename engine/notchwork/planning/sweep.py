"""Evaluates one case again and again while the day, or a few inputs, move.

Each evaluation also gives its branches: the side of every constant, comparison, `min` and `max` on
which each moving value lies. While the branches stay the same the results are smooth, so a search
need only look where they differ. That finds a step which later reverses, as values alone cannot.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import Any

from notchwork.cases.case import Case
from notchwork.inference.evaluation import Evaluation
from notchwork.inference.formulas import compile_formula, is_ordered
from notchwork.inference.frame import Formula, Frame
from notchwork.inference.operations import COMPARISONS
from notchwork.language.expressions import Expression, Members, reference_uses
from notchwork.model.methodology import Decision, Methodology
from notchwork.results.result import Result
from notchwork.values.missing import Missing
from notchwork.values.numbers import ZERO

TIME = "as_of"
Branches = dict[str, list[list[Any]]]  # by fact: for each fork in its decision, a side per row


def moved_by(methodology: Methodology, causes: Iterable[str]) -> set[str]:
    """These facts, or TIME, and all that may depend on them."""
    moving = set(causes)
    if TIME in moving:
        moving.update(
            key
            for key, decision in methodology.decisions.items()
            if any(_moves(rule.outcome, {TIME}) for rule in decision.rules)
        )
    while more := {key for key, read in methodology.reads.items() if read & moving} - moving:
        moving |= more
    return moving


def _moves(expression: Expression, moving: set[str]) -> bool:
    return any(use.fact in moving for use in expression.uses()) or (
        TIME in moving and any(part.operation == TIME for part in expression.walk())
    )


class _Resumed(Evaluation):
    """Starts with the facts that another evaluation has, and that cannot have changed."""

    def __init__(self, case: Case, base: Evaluation, still: set[str]) -> None:
        super().__init__(case, base.methodology, "compiled")
        self.frame.columns.update((key, base.frame.columns[key]) for key in still)
        self.frame.members.update(base.frame.members)
        self.frame.plans = base.frame.plans
        self.fired.update(base.fired)
        self.overruled.update(item for item in base.overruled.items() if item[0].key in still)
        self._done |= still


class Sweep:
    def __init__(self, base: Result, keys: Iterable[str], causes: Iterable[str]) -> None:
        self.methodology = methodology = base.methodology
        self.keys = tuple(keys)
        self.base = base.evaluation
        self.base.derive(self.keys)
        needed = methodology.upstream(self.keys)
        self.moving = moved_by(methodology, causes)
        self.still = needed - self.moving
        self.forks = {
            key: list(self._decision_forks(methodology.decisions[key]))
            for key in sorted(needed & self.moving & methodology.decisions.keys())
        }

    def at(self, case: Case) -> Result:
        """`case` differs from the first only in what was said to move."""
        evaluation = _Resumed(case, self.base, self.still)
        evaluation.derive(self.keys)
        return Result(evaluation, ())

    def watch(self, name: str, expression: Expression, subject: str) -> None:
        """Count the branches of a formula that belongs to no decision."""
        self.forks[name] = list(self._formula_forks(expression, subject))

    def branches(self, result: Result) -> Branches:
        frame = result.evaluation.frame
        return {
            key: [
                [side(frame, row) for row in range(len(frame.ids[subject]))]
                for subject, side in forks
            ]
            for key, forks in self.forks.items()
            if forks
        }

    def _decision_forks(self, decision: Decision) -> Iterator[tuple[str, Formula]]:
        subject, table = decision.fact.subject, self.base.program[decision.fact.key]
        for axis, read in zip(table.grid.axes, table.readers, strict=True):
            if any(use.fact in self.moving for use in reference_uses(axis.reference)):
                yield subject, _region(axis.locate, read)
        for rule in decision.rules:
            yield from self._formula_forks(rule.outcome, subject)

    def _formula_forks(self, formula: Expression, subject: str) -> Iterator[tuple[str, Formula]]:
        if not _moves(formula, self.moving):
            return
        name, operands = formula.operation, formula.operands
        is_fork = name in (*COMPARISONS, "in", "min", "max", "abs", "min_over", "max_over")
        if is_fork and is_ordered(operands[0].type):
            parts = [compile_formula(operand, self.methodology.facts) for operand in operands]
            if name.endswith("_over"):
                yield subject, _order_of_members(formula.detail, parts[0])
            else:
                yield subject, _order_of(parts)
        if name == "floor":  # it forks at every whole number
            yield subject, _whole_part(compile_formula(formula, self.methodology.facts))
        inner = formula.detail.subject if name.endswith("_over") else subject
        for operand in operands:
            yield from self._formula_forks(operand, inner)


def _region(locate: Any, read: Formula) -> Formula:
    return lambda frame, row: locate(read(frame, row))


def _whole_part(floor: Formula) -> Formula:
    return lambda frame, row: None if isinstance(value := floor(frame, row), Missing) else value


def _order_of(parts: Sequence[Formula]) -> Formula:
    if len(parts) == 1:
        return lambda frame, row: _side(parts[0](frame, row), ZERO)
    if len(parts) == 2:
        left, right = parts
        return lambda frame, row: _side(left(frame, row), right(frame, row))
    return lambda frame, row: _sides([part(frame, row) for part in parts])


def _order_of_members(members: Members, part: Formula) -> Formula:
    def order(frame: Frame, row: int) -> Any:
        return _sides([part(frame, member) for member in frame.members_of(members, row)])

    return order


def _sides(values: Sequence[Any]) -> list[int | None]:
    return [_side(left, right) for left, right in combinations(values, 2)]


def _side(left: Any, right: Any) -> int | None:
    if isinstance(left, Missing) or isinstance(right, Missing):
        return None
    return 0 if left == right else 1 if left > right else -1
