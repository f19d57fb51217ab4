"""The blanks that could change a headline figure most, found quickly enough to close any table."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, zip_longest
from typing import Any, NamedTuple

from notchwork.inference.frame import Cell
from notchwork.planning.blanks import Blank, blanks_in
from notchwork.planning.drivers import Driver, input_drivers
from notchwork.planning.figures import leading_cells
from notchwork.planning.study import is_number
from notchwork.results.result import Result
from notchwork.results.value import Value

# A trial takes longer the larger the case, so a large one has fewer of its blanks tried.
_WORK = 6000  # blanks times subjects
_FEWEST = 3
_SEARCH = 20  # how many blanks the search for a turn is worth


class Doubt(NamedTuple):
    methodology: str  # its label
    title: str  # the figure's
    value: Value
    driver: Driver


class MainBlanks(NamedTuple):
    doubts: list[Doubt]  # one for each blank, the weightiest first
    untried: int


def main_blanks(
    comparison: Mapping[str, Result], figures: Mapping[str, Sequence[Cell]] | None = None
) -> MainBlanks:
    """`figures` take the place of the headline ones. Where methodologies tie, the later speaks."""
    found: list[Doubt] = []
    untried: set[tuple[str, str]] = set()
    for label, result in reversed(list(comparison.items())):
        if not (cells := figures[label] if figures else leading_cells(result)):
            continue
        most = max(_WORK // len(result.case.index), _FEWEST)
        behind = result.methodology.upstream({cell.key for cell in cells})
        blanks = [it for it in blanks_in(result, asked=False) if it.keys & behind]
        tried, left = [], most
        for blank in _in_turn(result, blanks):
            if (cost := 1 if blank.others else _SEARCH) <= left:
                tried.append(blank)
                left -= cost
            else:
                untried.add((blank.subject, blank.fact.name))
        for cell, driver in input_drivers(result, tried, cells):
            title = result.methodology.facts[cell.key].title
            found.append(Doubt(label, title, result.value_at(cell), driver))
    best: dict[str, Doubt] = {}
    for doubt in sorted(found, key=lambda it: -it.driver.weight):
        best.setdefault(doubt.driver.name, doubt)
    return MainBlanks(list(best.values()), len(untried))


def _in_turn(result: Result, blanks: list[Blank]) -> Iterator[Blank]:
    """One blank of each input, and then another of each. The largest subjects come first."""

    def size(blank: Blank) -> Any:
        kind = blank.fact.subject
        transaction = result.methodology.studies.transactions.get(kind)
        value = transaction and result.case.columns[kind][transaction.size][blank.row]
        return value if is_number(value) else 0

    by_input: dict[str, list[Blank]] = {}
    for blank in sorted(blanks, key=size, reverse=True):
        by_input.setdefault(blank.fact.key, []).append(blank)
    return filter(None, chain.from_iterable(zip_longest(*by_input.values())))
