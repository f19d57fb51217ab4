"""The parameters that are in doubt, and the values of each that are worth a trial."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from itertools import pairwise
from typing import Any

from notchwork.inference.operations import COMPARISONS
from notchwork.language.conditions import Condition
from notchwork.language.expressions import Expression
from notchwork.model.methodology import Methodology, Parameter
from notchwork.planning.solver import simplest_between
from notchwork.results.result import Result
from notchwork.values.missing import Missing, Unknown
from notchwork.values.numbers import ENDLESS, ZERO

_MOST_VALUES = 24

Side = Callable[[list[Any], Any], int]  # how many of some sorted values lie below a bound


def in_doubt(methodology: Methodology) -> Iterator[Parameter]:
    """Not those that the source states, nor those for which a user has given a value."""
    for parameter in methodology.parameters.values():
        copied = parameter.shipped and parameter.shipped.plausible == parameter.plausible
        is_users = parameter.name in methodology.studies.set_parameters or (
            parameter.change and (parameter.declared or copied)
        )
        is_stated = parameter.written_basis == "stated" and not parameter.change
        if len(set(parameter.plausible)) > 1 and not (is_users or is_stated):
            yield parameter


class Plausible:
    """One parameter, as the decisions among `behind` use it.

    A bound matters only by which values lie on each side of it, so a few trials cover its span.
    A figure that enters arithmetic `slides`: no list of trials covers it.
    """

    def __init__(self, parameter: Parameter, methodology: Methodology, behind: set[str]) -> None:
        self.parameter, self.name = parameter, parameter.name
        self.readers = [key for key in methodology.parameter_readers[self.name] if key in behind]
        self.slides = False
        self._tested: dict[tuple[Expression, str], None] = {}
        self._sides: set[Side] = set()
        for key in self.readers if parameter.is_span else ():
            decision = methodology.decisions[key]
            for rule in decision.rules:
                for test in rule.conditions:
                    if self.name in test.parameters:
                        self._note_condition(test, methodology.facts[test.reference.fact].subject)
                self._note_formula(rule.outcome, decision.fact.subject)

    def _note_condition(self, test: Condition, subject: str) -> None:
        own = (test.reference.links or (test.reference.fact,))[0].partition(".")[0] or subject
        self._tested[Expression("read", test.type, (), test.reference), own] = None
        value = self.parameter.value
        if value in test.values:
            self._sides |= {bisect_left, bisect_right}
        for span in test.spans:
            for bound, is_low in ((span.low, True), (span.high, False)):
                if bound and bound.value == value:
                    self._sides.add(bisect_left if bound.inclusive == is_low else bisect_right)

    def _note_formula(self, formula: Expression, subject: str) -> None:
        others = [it for it in formula.operands if it.parameter != self.name]
        is_bound = formula.operation in COMPARISONS and len(others) == 1
        if is_bound and not any(others[0].parameters()):
            self._tested[others[0], subject] = None
            self._sides |= {bisect_left, bisect_right}
        elif formula.parameter == self.name:
            self.slides = True
        else:
            inner = formula.detail.subject if formula.operation.endswith("_over") else subject
            for operand in formula.operands:
                self._note_formula(operand, inner)

    def met(self, result: Result) -> list[Any]:
        """The values within the span that are tested against it, in order."""
        found = {
            value
            for expression, subject in self._tested
            for it in result.test(expression, subject)
            for value in (_ends(it) if isinstance(it, Missing) else (it,))
        }
        low, high = self.parameter.plausible[0], self.parameter.plausible[-1]
        return sorted(it for it in found if low <= it <= high)

    def values(self, result: Result) -> tuple[list[Any], bool]:
        """Those to try, the declared one first; and whether they stand for all the others."""
        own, plausible = self.parameter.value, self.parameter.plausible
        if not self.parameter.is_span:
            return list(dict.fromkeys([own, *plausible])), True
        met = self.met(result)
        inner = [between(*pair) for pair in pairwise(sorted({*plausible, *met}))] if met else []
        distinct: dict[Any, Any] = {}
        for value in (own, *plausible, *filter(lambda it: it is not None, inner), *met):
            sides = tuple(side(met, value) for side in self._sides)
            is_end = self.slides and value in plausible
            distinct.setdefault((sides, value if is_end else None), value)
        values = list(dict.fromkeys(distinct.values()))
        if len(values) > _MOST_VALUES:
            rest = sorted(values[3:])
            return [*values[:3], *rest[:: len(rest) // _MOST_VALUES + 1]], False
        return values, not self.slides


def _ends(value: Missing) -> list[Any]:
    """What is known of an unknown value may lie beyond a bound."""
    bounds = (value.low, value.high) if isinstance(value, Unknown) else ()
    return [it for it in bounds if it is not None]


def between(low: Any, high: Any) -> Any:
    """A simple value well inside, or None if there is none."""
    if isinstance(low, date):
        days = 2 if high is ENDLESS else (high - low).days
        return low + timedelta(days // 2) if days > 1 and low < date.max else None
    if high is ENDLESS:
        return low + abs(low) + 1
    margin = (high - low) / 3
    low, high = low + margin, high - margin
    if low <= ZERO <= high:
        return ZERO
    return simplest_between(low, high) if low > ZERO else -simplest_between(-high, -low)
