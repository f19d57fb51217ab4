"""Turns a bundle of text into a Methodology, or reports every mistake in it."""

from __future__ import annotations

from dataclasses import replace
from datetime import date
from functools import lru_cache
from typing import Any

from notchwork.base.diagnostics import Place, Problems, in_reading_order
from notchwork.base.frozen import FrozenMap
from notchwork.documents.nodes import Map, text_of
from notchwork.loading.amendments import warn_of_dropped_rows
from notchwork.loading.attribution import attributed
from notchwork.loading.citations import Sources
from notchwork.loading.decisions import DecisionBuilder
from notchwork.loading.declarations import collect, shipped_part
from notchwork.loading.doubts import doubt_constants, excuse_once_accepted
from notchwork.loading.left_out import warn_of_left_out
from notchwork.loading.ordering import order_decisions
from notchwork.loading.parameters import build_parameters
from notchwork.loading.presentation import build_checks, build_topics
from notchwork.loading.rebinding import readers_of
from notchwork.loading.settings import read_settings, settings_in, with_own_settings, with_settings
from notchwork.loading.studies import build_studies
from notchwork.loading.vocabulary import build_vocabulary
from notchwork.model.methodology import Bundle, Methodology
from notchwork.values.literals import parse_literal
from notchwork.values.types import DATE

# When a file could not be read, these may be no more than its echoes.
_UNKNOWN_NAMES = [f"unknown-{it}" for it in ("fact", "subject", "scale", "set", "parameter")]


def build(
    bundle: Bundle, problems: Problems | None = None, *, recorded: bool = False
) -> Methodology:
    """`problems` holds any mistakes that were met while the bundle was gathered.

    `recorded` is for the rules in an audit record.
    """
    for_one_run = dict(pair for layer in bundle for pair in layer.settings)
    bundle = tuple(replace(layer, settings=()) for layer in bundle)
    declared, values, places = _declared(bundle, problems or Problems(), recorded)
    if shipped := _shipped_behind(declared, recorded):
        declared = attributed(declared, shipped)
    return with_settings(with_own_settings(declared, values, places), for_one_run)


def _shipped_behind(own: Methodology, recorded: bool) -> Methodology | None:
    """The shipped rules that a user's methodology extends or has copied."""
    root, *overlays = own.bundle
    bundle = (*root.original, *overlays) if root.original else own.bundle
    shipped = shipped_part(bundle)
    if not shipped or shipped == own.bundle:
        return None
    return _shipped(bundle if own.namesakes.moved else shipped, recorded)


@lru_cache(maxsize=4)  # an edit of an overlay leaves them as they were
def _shipped(bundle: Bundle, recorded: bool) -> Methodology:
    return _declared(bundle, Problems(), recorded, shipped_only=True)[0]


def _declared(
    bundle: Bundle, problems: Problems, recorded: bool, *, shipped_only: bool = False
) -> tuple[Methodology, dict[str, Any], dict[str, Place | None]]:
    """The methodology before any `set`, and then the values that are set and their places."""
    all_read = not problems.errors
    found = collect(bundle, problems, shipped_only=shipped_only)
    sources = Sources(found)
    vocabulary = build_vocabulary(found, problems)
    parameters = build_parameters(vocabulary, sources)
    given = [it for it in settings_in(found.manifests) if vocabulary.parameters.get(it.name, True)]
    values = read_settings(given, parameters, problems)
    decisions = DecisionBuilder(vocabulary, parameters, sources).build_all()
    checks = build_checks(vocabulary)
    topics = build_topics(vocabulary)
    studies = build_studies(vocabulary)
    steps = order_decisions(decisions, vocabulary.facts, bundle, problems)
    doubt_constants(bundle, vocabulary, decisions)
    manifest = found.manifests[-1]
    effective = _effective(manifest, problems)
    if not (all_read and found.complete):
        problems.errors = [error for error in problems.errors if error.code not in _UNKNOWN_NAMES]
    if recorded:
        excuse_once_accepted(problems)
    problems.raise_if_any()
    warn_of_left_out(bundle, problems)
    for table in found.sections["decisions"].values():
        warn_of_dropped_rows(table, problems)
    reads = {
        key: frozenset(use.fact for use in decision.uses()) for key, decision in decisions.items()
    }
    declared = Methodology(
        name=text_of(manifest["name"]),
        title=manifest.get("title", ""),
        effective=effective,
        digest=found.digest(),
        lineage=tuple(text_of(each["name"]) for each in reversed(found.manifests)),
        sources=FrozenMap(sources.listed),
        subjects=FrozenMap(vocabulary.subjects),
        facts=FrozenMap(vocabulary.facts),
        decisions=FrozenMap(decisions),
        checks=checks,
        topics=FrozenMap(topics),
        studies=studies,
        reads=FrozenMap(reads),
        steps=steps,
        bundle=bundle,
        namesakes=found.namesakes,
        parameters=FrozenMap(parameters),
        parameter_readers=readers_of(
            parameters, decisions, checks=checks, topics=topics, studies=studies
        ),
        warnings=in_reading_order(problems.warnings),
    )
    return declared, values, {it.name: it.place for it in given}


def _effective(manifest: Map, problems: Problems) -> date | None:
    if isinstance(manifest.get("effective"), str):
        with problems.catching(manifest.places["effective"]):
            day: date = parse_literal(manifest["effective"], DATE)
            return day
    return None
