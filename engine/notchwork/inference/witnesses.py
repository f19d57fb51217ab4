"""Which tests ruled out the rules that a table passed over. A value rests on those too."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from notchwork.inference.frame import Fired
from notchwork.language.regions import OPEN
from notchwork.model.methodology import WEAKNESS

if TYPE_CHECKING:
    from notchwork.inference.tables import Table


class Witnesses(NamedTuple):
    columns: list[int]  # those that the fired rules test, and then the others
    tested: int  # how many are of the first sort
    parameters: list[str]  # the bounds of the tests that failed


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

    for at in range(fired[-1] if decision.hit == "first" and fired else len(grid.tests)):
        if any(table.row_of[at] >> rule & 1 for rule in fired):
            continue
        failed = [
            (column, test.parameters)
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
