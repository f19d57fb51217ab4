"""Which tests ruled out the rules that a table passed over. A value rests on those too."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from itertools import product
from typing import TYPE_CHECKING, Any, NamedTuple

from notchwork.base.diagnostics import Mistake
from notchwork.inference.frame import Fired
from notchwork.language.conditions import Condition, parse_condition
from notchwork.language.expressions import Expression, Reference
from notchwork.language.regions import OPEN
from notchwork.model.methodology import WEAKNESS, Decision, Parameter

if TYPE_CHECKING:
    from notchwork.inference.tables import Table


class Witnesses(NamedTuple):
    columns: list[int]  # those that the fired rules test, and then the others
    tested: int  # how many are of the first sort
    parameters: list[str]  # the bounds of the tests that failed


def plausible_variants(
    decision: Decision, parameters: Mapping[str, Parameter]
) -> dict[tuple[int, Reference], list[Condition]]:
    """By rule and column, a test as it would be with its bounds at their plausible extremes."""
    variants = {}
    for at, rule in enumerate(decision.rules if decision.hit != "unique" else ()):
        for test in rule.conditions:
            bounds = [parameters[name] for name in test.parameters]
            # A test for one value can hold inside a span and at neither end.
            is_for_a_value = bool(test.values) and any(it.is_span for it in bounds)
            if bounds and all(it.plausible for it in bounds) and not is_for_a_value:
                with suppress(Mistake):  # where two bounds can cross, the test always counts
                    every = product(*map(_extremes, bounds))
                    variants[at, test.reference] = [_with(test, it) for it in every]
    return variants


def _extremes(parameter: Parameter) -> list[Expression]:
    """A user who declares a parameter again does not narrow the doubt about the shipped one."""
    values: list[Any] = [*parameter.plausible]
    if shipped := parameter.shipped:
        values += [shipped.value, *shipped.plausible]
    return [Expression("constant", parameter.type, (), it, parameter.name) for it in values]


def _with(test: Condition, constants: tuple[Expression, ...]) -> Condition:
    named = {it.parameter: it for it in constants}
    return parse_condition(test.written, test.reference, test.type, test.place, named.get)


def witnesses(table: Table, fired: Fired, regions: tuple[int, ...]) -> Witnesses:
    """For each rule that was passed over, the firmest of the tests that it failed."""
    grid, decision, parameters = table.grid, table.decision, table.parameters
    tested = list(dict.fromkeys(column for rule in fired for column in grid.tests[rule]))
    found = Witnesses(tested, len(tested), [])
    if decision.hit == "unique":
        return found

    def doubt(test: tuple[int, tuple[str, ...]]) -> tuple[int, bool, bool, int]:
        column, bounds = test
        weakest = max([WEAKNESS["stated"], *(WEAKNESS[parameters[it].basis] for it in bounds)])
        # An input adds no basis of its own, so it is the best witness.
        return weakest, column not in found.columns, not table.tests_input[column], len(bounds)

    def bounds_in_doubt(at: int, test: Condition, column: int) -> tuple[str, ...]:
        """None, if the test would fail whatever plausible values they had."""
        variants, axis = table.variants.get((at, test.reference)), grid.axes[column]
        if variants and not any(axis.regions_of(it) >> regions[column] & 1 for it in variants):
            return ()
        return test.parameters

    for at in range(fired[-1] if decision.hit == "first" and fired else len(grid.tests)):
        if any(table.row_of[at] >> rule & 1 for rule in fired):
            continue
        failed = [
            (column, bounds_in_doubt(at, test, column))
            for test in decision.rules[at].conditions
            if regions[column := grid.column_of[test.reference]] != OPEN
            and not grid.tests[at][column] >> regions[column] & 1
        ]
        if not failed:  # what is known of a missing value may lie beyond a bound
            found.parameters.extend(decision.rules[at].bounds)
            continue
        column, bounds = min(failed, key=doubt)
        found.parameters.extend(bounds)
        if column not in found.columns:
            found.columns.append(column)
    return found
