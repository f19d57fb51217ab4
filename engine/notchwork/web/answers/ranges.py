"""Headline figures with their ranges, and the bars of a tornado chart for each."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

from notchwork import planning
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Fact
from notchwork.planning.drivers import Driver
from notchwork.planning.sensitivity import FigureRange
from notchwork.render.sensitivity import SEARCHED, effect_text, ends_text
from notchwork.render.wording import in_words
from notchwork.results.value import Value
from notchwork.web.query import Query


def sensitivity(query: Query) -> Data:
    headline, ids = query.body.get("headline", False), query.ids
    asked = {
        identifier: each
        for identifier, each in zip(ids, query.methodologies, strict=True)
        if not headline or any(it.headline for it in each.studies.figures)
    }
    asked = asked or dict(zip(ids, query.methodologies, strict=True))  # which is refused
    case = query.case()
    study = planning.sensitivity(
        case, asked.values(), facts=query.body.get("facts"), headline=headline
    )
    ranges: Data = {identifier: {} for identifier in ids}
    for identifier, (label, figures) in zip(asked, study.items(), strict=True):
        for reference, figure in figures.items():
            key = f"{case.require(figure.value.subject).subject}.{figure.value.fact}"
            ranges[identifier][reference] = _figure(figure, study.methodologies[label].facts[key])
    return {**study.to_dict(), "display": {"ranges": ranges}}


def _figure(figure: FigureRange, fact: Fact) -> Data:
    ends = [it for driver in figure.drivers for it in (driver.low, driver.high)]
    place = _scale([figure.value, *ends], fact)
    remarks = [f"Its range was {SEARCHED}."] * (
        not figure.proved and figure.value.status == "known"
    )
    if figure.unsettled:
        remarks.append(f"Some plausible values leave it {figure.unsettled.text}.")
    return {
        "title": figure.title,
        "text": in_words(figure.value.text),
        "range": in_words(ends_text(figure.low, figure.high)) if figure.has_range else "",
        "proved": figure.proved,
        "remarks": remarks,
        "at": place(figure.value),
        "drivers": [_driver(it, figure.value, place) for it in figure.drivers],
    }


def _scale(values: list[Value], fact: Fact) -> Callable[[Value], float]:
    """Where a value lies across the chart, from 0 to 100. On a scale, worse is to the left."""

    def height(value: Value) -> Fraction | int | None:
        if value.value in fact.type.choices:
            return -fact.type.choices.index(value.value)
        return value.value if isinstance(value.value, Fraction | bool) else None

    known = [it for it in map(height, values) if it is not None] or [0]
    low, span = min(known), max(known) - min(known)

    def place(value: Value) -> float:
        own = height(value)
        if own is None:  # endless
            return 100.0
        return round(float((own - low) * 100 / span), 1) if span else 50.0

    return place


def _driver(driver: Driver, value: Value, place: Callable[[Value], float]) -> Data:
    kind = "assumption" if driver.kind == "parameter" else "rough" if driver.rough else "blank"
    effect = effect_text(value, driver)
    return {
        "kind": kind,
        **data_of(driver, "name title"),
        "low": {"text": in_words(driver.low.text), "at": place(driver.low)},
        "high": {"text": in_words(driver.high.text), "at": place(driver.high)},
        "effect": in_words(f"Taken as {driver.taken_as}; {effect}."),
        **data_of(driver, "open_ended note"),
    }
