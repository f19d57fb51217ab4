"""Keeps an overlay's own names apart from those that its edition gained after it was written.

An edition lists, under `released`, the names that it had in the first release. To declare one of
those again changes it. Any other name that an overlay declares is the overlay's own, unless its
methodology file lists it under `replaces`, and the edition's namesake becomes `edition_NAME`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from notchwork.base.diagnostics import Problems, quoted, suggestion
from notchwork.base.frozen import FrozenMap
from notchwork.documents.nodes import Map, Seq, text_of, texts_of
from notchwork.loading.renaming import Name, Renamer, declarations_in
from notchwork.model.namesakes import EDITION_PREFIX, Namesakes
from notchwork.values.spellings import fold

# What only names something that is declared elsewhere, or could not be written in that release.
_CLAIMS_NOTHING = ("decisions", "figures", "guesses", "sets")


def keep_apart(
    layers: Sequence[Sequence[Map]], is_shipped: bool, problems: Problems
) -> tuple[list[list[Map]], Namesakes]:
    """`layers` holds the documents of each, with the edition and each methodology file first."""
    renamed = [list(layer) for layer in layers]
    groups = [it for document in layers[0] for it in _groups(document)]
    listed = [it for it in groups if text_of(layers[0][0]["name"]) in texts_of(it.get("editions"))]
    inherited = set(_declared(layers[0]))
    gained = inherited - set(_released(listed or groups)) if groups else set()
    own = set() if groups or is_shipped else set(inherited)
    moved: dict[Name, str] = {}
    taken = {name for layer in layers for name in _declared(layer)}
    contested, inputs = set(gained) if listed else set(), set(_inputs(layers[0]))
    for depth, layer in enumerate(layers[1:], 1):
        claimed = set(_declared(layer, but=_CLAIMS_NOTHING))
        replaced = _replaced(layer[0], {name for _, _, name in inherited}, problems)
        contested = {name for name in contested if name[2] not in replaced}
        clashing = contested & claimed
        # An own input that answers to the name in a case moves it too, but in every layer.
        headings = set(_headings(layer, claimed - inherited))
        covered = {it for it in contested & inputs if (it[1], fold(it[2])) in headings} - clashing
        for names, end in ((clashing, depth), (covered, len(layers))):
            if new_names := {name: _free_name(name, taken) for name in names}:
                renamer = Renamer(new_names, (it for below in renamed[:end] for it in below))
                renamed[:end] = [list(map(renamer.document, below)) for below in renamed[:end]]
                moved |= new_names
        own |= clashing | (claimed - inherited)
        contested -= moved.keys()
        inherited |= claimed
    return renamed, Namesakes(
        frozenset(_keys(own)),
        frozenset(_keys((*name[:2], moved.get(name, name[2])) for name in gained)),
        FrozenMap((key, new) for name, new in sorted(moved.items()) for key in _keys([name])),
    )


def _groups(document: Map) -> list[Map]:
    groups = document.get("released")
    return [it for it in groups if isinstance(it, Map)] if isinstance(groups, Seq) else []


def _released(groups: Iterable[Map]) -> Iterator[Name]:
    for group in groups:
        for key, names in group.items():
            section, _, subject = key.partition(" of ")
            yield from ((section, subject, name) for name in text_of(names).split())


def _declared(documents: Iterable[Map], but: Sequence[str] = ()) -> Iterator[Name]:
    for document in documents:
        yield from (name for section, name, _ in declarations_in(document) if section not in but)


def _inputs(documents: Sequence[Map]) -> dict[Name, Map]:
    found = [it for document in documents for it in declarations_in(document)]
    decided = {name for section, name, _ in found if section == "decisions"}
    return {
        name: body
        for section, name, body in found
        if section == "facts" and name not in decided and not body.get("result")
    }


def _headings(documents: Sequence[Map], among: set[Name]) -> Iterator[tuple[str, str]]:
    for name, body in _inputs(documents).items():
        for heading in (*texts_of(body.get("title")), *texts_of(body.get("aliases"))):
            if name in among:
                yield name[1], fold(heading)


def _replaced(manifest: Map, known: set[str], problems: Problems) -> tuple[str, ...]:
    names = texts_of(manifest.get("replaces"))
    for name in names:
        if name not in known:
            advice = suggestion(name, known, "Name something that the edition declares.")
            message = f"there is no {quoted(name)} to replace. {advice}"
            problems.add("unknown-fact", message, manifest.places["replaces"])
    return names


def _free_name(name: Name, taken: set[Name]) -> str:
    new = EDITION_PREFIX + name[2]
    while (*name[:2], new) in taken:
        new = EDITION_PREFIX + new
    return new


def _keys(names: Iterable[Name]) -> Iterator[str]:
    return (f"{subject}.{name}" for among, subject, name in names if among == "facts")
