"""Gives parameters other values: by `set` in a methodology file, or for one run."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from notchwork.base.diagnostics import Diagnostic, Mistake, NotchworkError, Place, Problems, unknown
from notchwork.base.frozen import FrozenMap
from notchwork.documents.nodes import Map, text_of
from notchwork.loading.parameters import with_value
from notchwork.loading.rebinding import rebound, rebound_decision
from notchwork.model.methodology import Methodology, Parameter
from notchwork.values.literals import parse_literal
from notchwork.values.numbers import ENDLESS
from notchwork.values.types import NUMERIC_KINDS

_FAR = 10  # times, larger or smaller

_ADVICE = 'See "notchwork rules --parameters".'


class Setting(NamedTuple):
    name: str
    text: str
    name_place: Place | None = None
    place: Place | None = None


def with_settings(methodology: Methodology, texts: Mapping[str, str]) -> Methodology:
    """As `with_values`, for values as a user wrote them: every mistake is refused."""
    problems = Problems()
    settings = [Setting(name, text) for name, text in texts.items()]
    values = read_settings(settings, methodology.parameters, problems)
    problems.raise_if_any()
    changed = with_values(methodology, values)
    refuse_openings(methodology, changed, {})
    return _doubting(_noting_as_set(changed, values), dict.fromkeys(values, Place("--param")))


def with_own_settings(
    declared: Methodology, values: Mapping[str, Any], places: Mapping[str, Place | None]
) -> Methodology:
    """With what its files `set`, which is part of it as written."""
    changed = {name: with_value(declared.parameters[name], it) for name, it in values.items()}
    written = with_changed(declared, {**declared.parameters, **changed})
    refuse_openings(declared, written, places)
    return _doubting(_noting_as_set(written, values), places)


def _doubting(methodology: Methodology, places: Mapping[str, Place | None]) -> Methodology:
    """With a warning for each value, of those just set at `places`, that looks like a slip."""
    starts = tuple(f"{name} is set to " for name in places)
    warnings = [it for it in methodology.warnings if not it.message.startswith(starts)]
    for name, place in places.items():
        parameter = methodology.parameters[name]
        if parameter.declared and _is_far(parameter.value, parameter.declared):
            message = (
                f"{name} is set to {parameter.text}, which is far from its usual "
                f"{parameter.declared.text}. Check its sign and its unit."
            )
            warnings.append(Diagnostic("far-value", message, place, "warning"))
    is_same = tuple(warnings) == methodology.warnings
    return methodology if is_same else replace(methodology, warnings=tuple(warnings))


def _is_far(value: Any, declared: Parameter) -> bool:
    """Of another sign than every usual value, of another size, or a share beyond the whole."""
    usual = [declared.value, *declared.plausible]
    if declared.type.kind not in NUMERIC_KINDS or any(it is ENDLESS for it in (value, *usual)):
        return False
    if not value or min(usual) <= value <= max(usual):
        return False
    if value < 0 <= min(usual) or max(usual) < 0 < value:
        return True
    least, most = min(map(abs, usual)), max(map(abs, usual))
    if declared.type.kind == "percent" and most <= 1 < abs(value):
        return True
    return bool(abs(value) * _FAR < least or 0 < most * _FAR < abs(value))


def _noting_as_set(methodology: Methodology, names: Iterable[str]) -> Methodology:
    """A user who sets a figure vouches for it, so no range is drawn around it."""
    studies = methodology.studies
    fresh = {it for it in names if methodology.parameters[it].plausible} - studies.set_parameters
    if not fresh:
        return methodology
    studies = replace(studies, set_parameters=studies.set_parameters | fresh)
    return replace(methodology, studies=studies)


def with_parameters(
    methodologies: Sequence[Methodology], parameters: Mapping[str, object] | None
) -> list[Methodology]:
    """Each methodology takes those that it has. One that none of them has is refused."""
    refuse_unknown(parameters or {}, methodologies)
    return [with_its_own(each, parameters or {}) for each in methodologies]


def with_its_own(methodology: Methodology, parameters: Mapping[str, object]) -> Methodology:
    texts = {name: text_of(it) for name, it in parameters.items() if name in methodology.parameters}
    return with_settings(methodology, texts) if texts else methodology


def refuse_unknown(names: Iterable[str], methodologies: Sequence[Methodology]) -> None:
    known = dict.fromkeys(name for each in methodologies for name in each.parameters)
    if strays := [unknown("parameter", str(it), known, _ADVICE) for it in names if it not in known]:
        raise NotchworkError(Diagnostic(*it) for it in strays)


def with_values(methodology: Methodology, values: Mapping[str, Any]) -> Methodology:
    """The methodology with other values, of the engine's own types, for some parameters.

    It is cheap: no file is read, and each decision that reads none of them is the same object.
    Bounds that cross are refused, but gaps and overlaps are left to `refuse_openings`.
    """
    written = methodology.as_written or methodology
    parameters = dict(methodology.parameters)
    for name, value in values.items():
        if value != parameters[name].value:
            own = written.parameters[name]
            parameters[name] = own if value == own.value else with_value(own, value)
    settings = tuple(
        (name, parameters[name].text)
        for name in sorted(parameters)
        if parameters[name].value != written.parameters[name].value
    )
    if settings == methodology.bundle[-1].settings:
        return methodology
    digest = hashlib.sha256(json.dumps([written.digest, settings]).encode()).hexdigest()
    return replace(
        with_changed(methodology, parameters),
        digest=f"sha256:{digest}" if settings else written.digest,
        bundle=(*written.bundle[:-1], replace(written.bundle[-1], settings=settings)),
        as_written=written,
    )


def with_changed(methodology: Methodology, parameters: Mapping[str, Parameter]) -> Methodology:
    """`parameters` holds them all. Those that are not the methodology's own objects take effect."""
    changed = [name for name, it in parameters.items() if it is not methodology.parameters[name]]
    if not changed:
        return methodology
    readers = {key for name in changed for key in methodology.parameter_readers[name]}
    decisions = dict(methodology.decisions)
    for key in sorted(readers & decisions.keys()):
        decisions[key] = rebound_decision(decisions[key], parameters)
    others = {
        part: rebound(getattr(methodology, part), parameters) for part in readers - {*decisions}
    }
    return replace(
        methodology, parameters=FrozenMap(parameters), decisions=FrozenMap(decisions), **others
    )


def settings_in(manifests: Iterable[Map]) -> list[Setting]:
    """What each `set` says, the base's first."""
    return [
        Setting(name, text_of(value), section.key_places[name], section.places[name])
        for section in (manifest.get("set") for manifest in manifests)
        if isinstance(section, Map)
        for name, value in section.items()
        if not isinstance(value, dict | list | None)  # the schema has spoken of these
    ]


def read_settings(
    settings: Iterable[Setting], parameters: Mapping[str, Parameter], problems: Problems
) -> dict[str, Any]:
    values = {}
    for name, text, name_place, place in settings:
        if name not in parameters:
            problems.add(*unknown("parameter", name, parameters, _ADVICE), name_place)
            continue
        with problems.catching(place, name):
            values[name] = parse_literal(text.strip(), parameters[name].type)
            if parameters[name].type.kind == "percent" and "%" not in text and values[name] == 1:
                raise Mistake("bare-percent", "1 could mean 1% or 100%. Write one of those.")
    return values


def refuse_openings(
    before: Methodology, after: Methodology, places: Mapping[str, Place | None]
) -> None:
    """Refuses values that leave a table with a gap or an overlap that it did not have."""
    problems = Problems()
    for key, decision in after.decisions.items():
        if decision is before.decisions[key]:
            continue
        old, new = before.parameters, after.parameters
        moved = sorted(it for it in decision.bounds if old[it].value != new[it].value)
        if not moved or decision.hit not in ("unique", "first"):
            continue
        # The proofs are slow to import, and few runs move a bound.
        from notchwork.proofs.openings import opened_in

        values = " and ".join(f"{name} is {after.parameters[name].text}" for name in moved)
        for code, problem in opened_in(key, before, after):
            message = f"if {values}, {problem}. Choose another value, or amend the table."
            problems.add(code, message, places.get(moved[0]) or decision.place)
    problems.raise_if_any()
