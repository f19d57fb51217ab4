"""Finds the source that a rule or a parameter cites."""

from __future__ import annotations

from collections.abc import Mapping

from notchwork.base.diagnostics import Problems, quoted, suggestion
from notchwork.documents.nodes import Map, text_of
from notchwork.model.methodology import Citation, Source


def citation_of(
    cite: Map | None, sources: Mapping[str, Source], problems: Problems
) -> Citation | None:
    if cite is None:
        return None
    name = text_of(cite["source"])
    if name not in sources:
        advice = suggestion(name, sources, 'Add it under "sources".')
        message = f"unknown source {quoted(name)}. {advice}"
        problems.add("unknown-source", message, cite.places["source"])
        return None
    return Citation(sources[name], text_of(cite.get("at", "")))
