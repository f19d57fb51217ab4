"""Finds the shipped edition of which a folder of rules is a copy."""

from __future__ import annotations

from pathlib import PurePosixPath

from notchwork.base import resources
from notchwork.base.diagnostics import Problems
from notchwork.documents.nodes import Map, text_of, texts_of
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.credit import is_among
from notchwork.model.methodology import Source


def edition_copied(manifest: Map) -> str | None:
    """Of the editions whose sources it cites, the one most like it. Of equals, the newest."""
    sources = _sources(manifest)
    likeness = {}
    manifests = sorted(resources.RULES.glob(f"*/{resources.MANIFEST}"), reverse=True)
    for path in manifests if sources else ():
        [other] = read_yaml(path.read_text(encoding="utf-8"), path.name, Problems())
        theirs = _sources(other)
        if any(is_among(source, theirs) for source in sources):
            in_common = len(sources & theirs) + len(_files(manifest) & _files(other))
            likeness[path.parent.name] = in_common - len(_files(other) - _files(manifest)) / 2
    return max(likeness, key=likeness.__getitem__, default=None)


def _sources(manifest: Map) -> set[Source]:
    """The file has not been validated yet."""
    listed = manifest.get("sources")
    return {
        Source(name, text_of(it.get("title", "")), text_of(it.get("publisher", "")))
        for name, it in (listed.items() if isinstance(listed, Map) else ())
        if isinstance(it, Map)
    }


def _files(manifest: Map) -> set[tuple[str, str]]:
    keys = ("include", "carry")
    return {(key, PurePosixPath(it).name) for key in keys for it in texts_of(manifest.get(key))}
