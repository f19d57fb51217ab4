"""Gives an edition's facts the same names in two methodologies, so that their rules compare."""

from __future__ import annotations

import json
from dataclasses import replace

from notchwork.base.diagnostics import NotchworkError
from notchwork.base.frozen import FrozenMap
from notchwork.loading.build import build
from notchwork.model.methodology import Layer, Methodology, SourceFile


def named_like(methodology: Methodology, other: Methodology) -> Methodology:
    """For reading its rules only. What `other` calls `edition_NAME` is called so here too."""
    keys = sorted(other.namesakes.moved.keys() & methodology.namesakes.newer)
    if not keys:
        return methodology
    # To declare a name moves the edition's namesake aside.
    claims = "\n---\n".join(
        json.dumps({"subject": subject, "facts": {name: {"type": "text"}}})
        for subject, name in (key.split(".") for key in keys)
    )
    manifest = SourceFile("names", json.dumps({"format": 1, "name": methodology.name}))
    layer = Layer(
        manifest, (SourceFile("claims", claims),), settings=methodology.bundle[-1].settings
    )
    try:
        renamed = build((*methodology.bundle, layer))
    except NotchworkError:  # it lists some under "replaces", and so they stay
        return methodology
    claimed = renamed.namesakes.moved.keys() & keys
    facts = FrozenMap(item for item in renamed.facts.items() if item[0] not in claimed)
    kept = {it: getattr(methodology, it) for it in ("title", "effective", "digest", "lineage")}
    return replace(renamed, facts=facts, **kept)
