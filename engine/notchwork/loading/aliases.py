"""Aliases add up: an overlay keeps those that it inherits, unless it gives one another meaning."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from notchwork.base.diagnostics import Problems, unknown
from notchwork.documents.nodes import texts_of
from notchwork.loading.declarations import Declaration
from notchwork.values.spellings import fold


def _inherited(declared: Declaration) -> Iterator[Declaration]:
    """The nearest first."""
    while (earlier := declared.restates or declared.replaces) and not earlier.broken:
        yield (declared := earlier)


def aliases_of(
    declared: Declaration, key: str, peers: Mapping[str, Declaration] | None = None
) -> tuple[str, ...]:
    own = () if declared.broken else texts_of(declared.body.get(key))
    inherited = [it for earlier in _inherited(declared) for it in texts_of(earlier.body.get(key))]
    taken = {
        fold(heading)
        for peer in (peers.values() if peers and inherited else ())
        if peer.subject == declared.subject and peer.layer and peer is not declared
        for heading in (*texts_of(peer.body.get(key)), *texts_of(peer.body.get("title")))
    }
    return tuple(dict.fromkeys([*own, *(it for it in inherited if fold(it) not in taken)]))


def value_aliases_of(
    declared: Declaration, values: tuple[str, ...], problems: Problems
) -> list[tuple[str, str]]:
    """Pairs of a spelling and its value."""
    body = declared.body
    for value in body.get("value_aliases", ()):
        if value not in values:
            problems.add(*unknown("value", value, values), body["value_aliases"].key_places[value])
    pairs: list[tuple[str, str]] = []
    for each in (declared, *_inherited(declared)):
        taken = {fold(spelling) for spelling, _ in pairs}
        pairs += [
            (spelling, value)
            for value, spellings in each.body.get("value_aliases", {}).items()
            for spelling in texts_of(spellings)
            if value in values and fold(spelling) not in taken
        ]
    return pairs
