"""Sensitivity: how far our own assumptions can move each figure, and what it hinges on."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from notchwork.api.evaluating import fact_names
from notchwork.base.diagnostics import quoted, refusal
from notchwork.cases.case import Case
from notchwork.inference.frame import Cell
from notchwork.loading.library import Methodologies, PathLike
from notchwork.model.json_data import Data, data_of, unless_empty
from notchwork.model.methodology import Methodology
from notchwork.planning.blanks import Blank, blanks_in
from notchwork.planning.drivers import Driver, driver_of, input_drivers
from notchwork.planning.figures import cells_of, has_order, headline_cells, reported_cells
from notchwork.planning.ranges import Ranges, Trial
from notchwork.planning.study import Study, begin, in_error, result_of, undeclared
from notchwork.results.result import Result
from notchwork.results.value import Value, json_value
from notchwork.values.literals import literal_text

_WHAT_A_RANGE_IS = (
    "A range is the reach of the figures that the rule files assume or infer. It is not a "
    "confidence interval, and it leaves out blank inputs and anyone's judgment."
)


@dataclass(frozen=True)
class FigureRange:
    """One figure, with its low and high while all the parameters in doubt move together.

    The rules do give both ends. Unless `proved`, they were found by search, and the true range
    may be wider. On a scale, `low` is the worse level.
    """

    title: str
    value: Value
    low: Value
    high: Value
    proved: bool
    drivers: tuple[Driver, ...]  # the largest first
    headline: bool
    low_at: Mapping[str, str]  # the parameters that give the low, as `--param` takes them
    high_at: Mapping[str, str]
    unsettled: Value | None = None  # the figure, if some plausible values leave it no answer
    spread: tuple[Value, ...] = ()  # the best and worst that the rules allow, if they are apart

    @property
    def has_range(self) -> bool:
        return bool(self.low.value != self.high.value)

    def to_dict(self) -> Data:
        optional = {
            **data_of(self.value, "basis needs message"),
            **data_of(self, "low_at high_at"),
            "spread": [json_value(it.value) for it in self.spread],
            **data_of(self, "unsettled"),
        }
        return {
            **{end: json_value(getattr(self, end).value) for end in ("value", "low", "high")},
            **data_of(self, "drivers title"),
            "status": self.value.status,
            **data_of(self, "proved headline"),
            **unless_empty(optional),
        }


@dataclass(frozen=True, repr=False, eq=False)
class Sensitivity(Study[Mapping[str, FigureRange]]):
    """The figures by methodology name, and then by `subject.fact`."""

    @property
    def errors(self) -> tuple[str, ...]:
        return in_error(it.value for figures in self.values() for it in figures.values())

    def main_drivers(
        self, name: str, kind: Literal["parameter", "input"] | None = None
    ) -> list[tuple[FigureRange, Driver]]:
        """Each driver once, with the headline figure that it moves most. The weightiest first."""
        pairs = [
            (figure, driver)
            for figure in self[name].values()
            for driver in figure.drivers
            if figure.headline and kind in (None, driver.kind)
        ]
        best: dict[str, tuple[FigureRange, Driver]] = {}
        for figure, driver in sorted(pairs, key=lambda pair: -pair[1].weight):
            best.setdefault(driver.name, (figure, driver))
        return list(best.values())

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork sensitivity`, as `schemas/sensitivity.schema.json` has it."""
        found = {name: {at: it.to_dict() for at, it in self[name].items()} for name in self}
        return self._data({name: {"figures": figures} for name, figures in found.items()})


def sensitivity(
    case: Case | PathLike,
    methodologies: Methodologies = None,
    *,
    facts: Iterable[str] | None = None,
    headline: bool = False,
) -> Sensitivity:
    """The range and drivers of the figures that `compare` shows. Every edition unless told.

    `facts` names others instead, and `headline` keeps to those that the rule files put first.
    """
    case, loaded = begin(case, methodologies)
    names = None if facts is None else _ordered_facts(facts, list(loaded.values()))
    found = {}
    for label, methodology in loaded.items():
        if headline and not any(it.headline for it in methodology.studies.figures):
            raise undeclared(methodology, "headline figures", "headline")
        result = result_of(case, methodology)
        leading = headline_cells(result)
        if names is None:
            cells = leading if headline else list(dict.fromkeys(reported_cells(result) + leading))
        else:
            every = methodology.facts.values()
            cells = cells_of(result, [it for name in names for it in every if it.name == name])
            cells = [it for it in cells if it in leading] if headline else cells
        found[label] = dict(_figures(result, cells, set(leading), blanks_in(result)))
    return Sensitivity(case, loaded, found, (_WHAT_A_RANGE_IS,))


def parameter_ranges(
    results: Mapping[str, Result],
    cells: Mapping[str, Sequence[Cell]],
    leading: Mapping[str, Sequence[Cell]],
) -> Sensitivity:
    """Of just these values of one case, by label, and with no input among their drivers."""
    case, loaded = next(iter(results.values())).case, {}
    found = {}
    for label, result in results.items():
        loaded[label], start = result.methodology, result_of(case, result.methodology)
        found[label] = dict(_figures(start, cells[label], set(leading[label]), ()))
    return Sensitivity(case, loaded, found, (_WHAT_A_RANGE_IS,))


def _ordered_facts(facts: Iterable[str], methodologies: Sequence[Methodology]) -> list[str]:
    names = fact_names(facts, methodologies)
    ordered = {it.name for each in methodologies for it in each.facts.values() if has_order(it)}
    for name in names:
        if name not in ordered:
            message = f"{quoted(name)} has no low or high. Name a number, a class or a rating."
            raise refusal("wrong-type", message)
    return names


def _figures(
    result: Result, cells: Sequence[Cell], leading: set[Cell], blanks: Iterable[Blank]
) -> Iterator[tuple[str, FigureRange]]:
    ranges, parameters = Ranges(result, cells), result.methodology.parameters
    drivers: dict[Cell, list[Driver]] = {cell: [] for cell in cells}
    for name, ends in ranges.alone.items():
        for at, cell in enumerate(cells):
            trials = dict.fromkeys([ranges.start, ends.low[at], ends.high[at]])
            trials.setdefault(ends.unsettled.get(at, ranges.start))
            pairs = [(it.point.get(name, parameters[name].value), it.result) for it in trials]
            if len(pairs) > 1 and (driver := driver_of(parameters[name], cell, pairs)):
                drivers[cell].append(driver)
    for cell, driver in input_drivers(result, blanks, cells):
        drivers[cell].append(driver)
    for at, cell in enumerate(cells):
        figure = _figure(ranges, at, drivers[cell], cell in leading)
        yield f"{figure.value.subject}.{figure.value.fact}", figure


def _figure(ranges: Ranges, at: int, drivers: list[Driver], headline: bool) -> FigureRange:
    result, cell, ends = ranges.start.result, ranges.cells[at], ranges.together
    fact, parameters = result.methodology.facts[cell.key], result.methodology.parameters

    def value(trial: Trial) -> Value:
        return result.value_at(cell, trial.result.entry(cell))

    def settings(trial: Trial) -> dict[str, str]:
        names = sorted(ranges.rests_on(trial, at) & trial.point.keys()) if trial.point else []
        return {name: literal_text(trial.point[name], parameters[name].type) for name in names}

    return FigureRange(
        fact.title,
        value(ranges.start),
        value(ends.low[at]),
        value(ends.high[at]),
        at in ranges.proved,
        tuple(sorted(drivers, key=lambda it: (-it.width, -it.weight))),
        headline,
        settings(ends.low[at]),
        settings(ends.high[at]),
        value(ends.unsettled[at]) if at in ends.unsettled else None,
        result.spread(cell),
    )
