"""Whether two rules say the same, however they are written."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace

from notchwork.language.conditions import Condition
from notchwork.language.expressions import Expression
from notchwork.language.forms import form_of
from notchwork.model.methodology import Rule


def same_tests(first: Rule, second: Rule) -> bool:
    theirs = {test.reference: test for test in second.conditions}
    return len(first.conditions) == len(theirs) and all(
        test.reference in theirs and _same_test(test, theirs[test.reference])
        for test in first.conditions
    )


def same_outcome(first: Rule, second: Rule) -> bool:
    """By value, or else by the names of parameters: another value is the parameter's change."""
    return form_of(first.outcome) == form_of(second.outcome) or (
        bool(first.parameters) and form_of(_named(first.outcome)) == form_of(_named(second.outcome))
    )


def _same_test(first: Condition, second: Condition) -> bool:
    if first.parameters and (first.parameters, first.text) == (second.parameters, second.text):
        return True
    return _passing(first) == _passing(second) or _as_written(first) == _as_written(second)


def _as_written(test: Condition) -> Hashable:
    return frozenset(test.values), frozenset(test.spans), test.negated, test.holds_if_absent


def _passing(test: Condition) -> Hashable:
    every = (True, False) if test.type.kind == "boolean" else test.type.choices
    if test.negated and every and not test.type.many:
        test = replace(test, values=tuple(set(every) - set(test.values)), negated=False)
    return _as_written(test)


def _named(formula: Expression) -> Expression:
    if formula.parameter:
        return replace(formula, detail=("parameter", formula.parameter))
    return replace(formula, operands=tuple(map(_named, formula.operands)))
