"""The blanks that could change a headline figure most, found quickly enough to close any table."""

from __future__ import annotations

from typing import NamedTuple

from notchwork.planning.blanks import Blank, blanks_in
from notchwork.planning.drivers import Driver, input_drivers
from notchwork.planning.figures import headline_cells
from notchwork.planning.study import is_number
from notchwork.results.comparison import Comparison
from notchwork.results.result import Result
from notchwork.results.value import Value

# A trial takes longer the larger the case, so a large one has fewer of its blanks tried.
_WORK = 2000  # blanks times subjects
_FEWEST = 3


class Doubt(NamedTuple):
    methodology: str  # its label
    title: str  # the figure's
    value: Value
    driver: Driver


class MainBlanks(NamedTuple):
    doubts: list[Doubt]  # one for each blank, the weightiest first
    untried: int


def main_blanks(comparison: Comparison) -> MainBlanks:
    """Where methodologies tie, the later one speaks."""
    found: list[Doubt] = []
    untried: set[tuple[str, str]] = set()
    most = max(_WORK // max(len(comparison.case.index), 1), _FEWEST)
    for label, result in reversed(list(comparison.items())):
        if not (cells := headline_cells(result)):
            continue
        behind = result.methodology.upstream({cell.key for cell in cells})
        blanks = [it for it in blanks_in(result) if it.fact.key in behind]
        if len(blanks) > most:
            blanks.sort(key=lambda it: _size(result, it), reverse=True)
            untried.update((it.subject, it.fact.name) for it in blanks[most:])
        for cell, driver in input_drivers(result, blanks[:most], cells):
            title = result.methodology.facts[cell.key].title
            found.append(Doubt(label, title, result.value_at(cell), driver))
    best: dict[str, Doubt] = {}
    for doubt in sorted(found, key=lambda it: -it.driver.weight):
        best.setdefault(doubt.driver.name, doubt)
    return MainBlanks(list(best.values()), len(untried))


def _size(result: Result, blank: Blank) -> tuple[bool, object]:
    """Those that bear on everything come first, and then those of the largest subjects."""
    transaction = result.methodology.studies.transactions.get(blank.fact.subject)
    if transaction is None:
        return True, 0
    size = result.case.columns[blank.fact.subject][transaction.size].values[blank.row]
    return False, size if is_number(size) else 0
