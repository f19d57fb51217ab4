"""Any decision as rows, so that a table can be compared with a formula.

An `if`, or a true-or-false formula, that tests facts against constants is split into rows that
exclude each other. Any other formula stays whole, as an outcome.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from notchwork.analysis.formula_forms import constant_text, folded, formula_text
from notchwork.language.conditions import Condition
from notchwork.language.expressions import Expression, Reference
from notchwork.language.forms import as_condition, form_of
from notchwork.model.methodology import Decision, Rule
from notchwork.proofs.reach import Reach
from notchwork.values.types import BOOLEAN

_MOST_ROWS = 200  # from one formula
_Tests = tuple[Condition, ...]


@dataclass(frozen=True)
class Outcome:
    """Equal if it means the same."""

    form: Hashable
    text: str = field(compare=False)
    constant: Any = field(default=None, compare=False)


@dataclass(frozen=True)
class Row:
    conditions: _Tests
    outcome: Outcome
    rule: Rule


class _StaysWhole(Exception):
    pass


def constant_outcome(value: object, text: str) -> Outcome:
    return Outcome(form_of(Expression("constant", BOOLEAN, detail=value)), text, value)


def rows_of(decision: Decision, reach: Reach) -> list[Row]:
    methodology, splitter, rows = reach.methodology, _Splitter(decision, reach), []
    for rule in decision.rules:
        whole = folded(rule.outcome)
        parts = list(islice(splitter.split(whole, rule.conditions), _MOST_ROWS + 1))
        for tests, formula in parts if len(parts) <= _MOST_ROWS else [(rule.conditions, whole)]:
            if formula.operation == "constant":
                text = constant_text(formula.detail, decision.fact.type)
                outcome = constant_outcome(formula.detail, text)
            else:
                text = rule.outcome_text if formula is whole else formula_text(formula, methodology)
                outcome = Outcome(form_of(formula), text)
            rows.append(Row(tests, outcome, rule))
    return rows


class _Splitter:
    def __init__(self, decision: Decision, reach: Reach) -> None:
        self.reach, self.accumulates = reach, decision.accumulates
        self.columns = {it.reference for it in decision.conditions}
        self.tabled_presence = {it.reference for it in decision.conditions if it.tests_presence}
        parts = [part for rule in decision.rules for part in rule.outcome.walk()]
        self.presence = self.tabled_presence | {
            part.detail for part in parts if part.operation == "given"
        }

    def split(self, formula: Expression, tests: _Tests) -> Iterator[tuple[_Tests, Expression]]:
        if formula.operation == "if":
            test, if_true, if_false = formula.operands
        elif formula.type.kind == "boolean" and formula.operation != "constant":
            test = formula
            if_true, if_false = (Expression("constant", BOOLEAN, (), it) for it in (True, False))
        else:
            yield tests, formula
            return
        try:
            cases = list(islice(self._cases(test, tests), _MOST_ROWS + 1))
        except _StaysWhole:
            yield tests, formula
            return
        for narrowed, holds in cases:
            yield from self.split(if_true if holds else if_false, narrowed)

    def _cases(self, test: Expression, tests: _Tests) -> Iterator[tuple[_Tests, bool]]:
        operation = test.operation
        if operation == "constant" and isinstance(test.detail, bool):
            yield tests, test.detail
        elif operation == "not":
            yield from ((it, not holds) for it, holds in self._cases(test.operands[0], tests))
        elif operation in ("and", "or"):
            for narrowed, holds in self._cases(test.operands[0], tests):
                if holds == (operation == "or"):
                    yield narrowed, holds
                else:
                    yield from self._cases(test.operands[1], narrowed)
        elif operation == "given":
            if test.detail in self.columns - self.tabled_presence:
                raise _StaysWhole  # it would change how the table's own tests treat absence
            neither = Condition(
                test.detail, self.reach.methodology.facts[test.detail.fact].type, ""
            )
            yield (*tests, replace(neither, tests_presence=True, negated=True)), True
            yield (*tests, replace(neither, tests_presence=True, holds_if_absent=True)), False
        else:
            condition = as_condition(test)
            if condition is None or self._is_unguarded(condition.reference, tests):
                raise _StaysWhole
            yield (*tests, condition), True
            yield (*tests, replace(condition, negated=not condition.negated)), False

    def _is_unguarded(self, reference: Reference, tests: _Tests) -> bool:
        """Whether the fact may be absent here: a row's test is then false, a formula's missing."""
        if any(test.reference == reference and not test.holds_if_absent for test in tests):
            return False
        adds_nothing = self.accumulates and self.reach.can_be_inapplicable(reference)
        return adds_nothing or reference in self.presence
