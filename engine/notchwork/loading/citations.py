"""Finds the source that a rule or a parameter cites."""

from __future__ import annotations

from notchwork.base.diagnostics import Problems, unknown
from notchwork.documents.nodes import Map, text_of
from notchwork.loading.declarations import Declaration, Declarations
from notchwork.model.methodology import Citation, Source


class Sources:
    """A user's source may have the name of a shipped one. Shipped files go on citing their own."""

    def __init__(self, found: Declarations) -> None:
        self._found = found
        self._latest: dict[str, Source] = {}
        self.listed: dict[str, Source] = {}
        for name, declared in found.sections["sources"].items():
            self._latest[name] = self.listed[name] = _source(declared)
            while declared.replaces and declared.layer >= found.shipped_layers:
                declared = declared.replaces
                if declared.layer < found.shipped_layers:
                    self.listed[name] = _source(declared)

    def citation(self, cite: Map | None, problems: Problems) -> Citation | None:
        if cite is None:
            return None
        name, place = text_of(cite["source"]), cite.places["source"]
        if name not in self.listed:
            problems.add(*unknown("source", name, self.listed, 'Add it under "sources".'), place)
            return None
        is_shipped = self._found.layers[place.file] < self._found.shipped_layers
        source = (self.listed if is_shipped else self._latest)[name]
        return Citation(source, text_of(cite.get("at", "")))


def _source(declared: Declaration) -> Source:
    said = (text_of(declared.body.get(key, "")) for key in ("title", "publisher", "date"))
    return Source(declared.name, *said)
