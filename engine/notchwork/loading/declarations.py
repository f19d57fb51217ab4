"""Parses and validates a bundle's files, and lays each overlay's declarations over its base."""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

from notchwork.base.diagnostics import (
    Diagnostic,
    NotchworkError,
    Place,
    Problems,
    quoted,
    suggestion,
)
from notchwork.documents.nodes import Map, plain
from notchwork.documents.schemas import NodePath, validate
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.amendments import amended
from notchwork.loading.own_names import keep_apart
from notchwork.loading.several_facts import one_per_fact
from notchwork.model.methodology import Bundle, SourceFile
from notchwork.model.namesakes import Namesakes

# Those of the document's subject.
_OWN_SECTIONS = ("facts", "sets", "decisions", "checks", "figures", "limits", "guesses")
_SHARED_SECTIONS = (
    "sources",
    "subjects",
    "scales",
    "parameters",
    "topics",
    "exposures",
    "transactions",
    "levers",
)
_LAST = 1000  # the order of a declaration that gives none
_TYPE_KEYS = ("type", "scale", "to")


@dataclass(frozen=True)
class Declaration:
    name: str
    body: Map
    place: Place
    file: SourceFile
    layer: int
    subject: str = ""
    subject_place: Place | None = None
    broken: tuple[NodePath, ...] = ()  # parts that break the schema, from the body down
    replaces: Declaration | None = None
    restates: Declaration | None = None  # for a fact, the declaration that it adds to
    table: str = ""  # for one of several facts that a table gives, that table's name
    name_place: Place | None = None  # and where the table names this fact
    amended_rows: frozenset[str] = frozenset()  # ids
    carried_rows: frozenset[str] = frozenset()  # ids of those that it inherits from a carried file

    @property
    def key(self) -> str:
        return f"{self.subject}.{self.name}" if self.subject else self.name

    @property
    def order(self) -> Any:
        return self.body.get("order", _LAST)

    @property
    def name_in_words(self) -> str:
        return self.name.replace("_", " ").capitalize()


@dataclass
class Declarations:
    manifests: list[Map] = field(default_factory=list)  # the base first
    sections: dict[str, dict[str, Declaration]] = field(
        default_factory=lambda: {name: {} for name in _SHARED_SECTIONS + _OWN_SECTIONS}
    )
    layers: dict[str, int] = field(default_factory=dict)  # by each file's label
    documents: dict[str, list[Map]] = field(default_factory=dict)  # by file, as renamed
    namesakes: Namesakes = field(default_factory=Namesakes)
    shipped_layers: int = 0  # they come first
    complete: bool = True  # false if a file could not be read, so that names may be missing

    def in_order(self, section: str) -> list[Declaration]:
        """Those that fit the schema."""
        sound = [declared for declared in self.sections[section].values() if not declared.broken]
        return sorted(sound, key=lambda it: (it.order, it.key))

    def digest(self) -> str:
        manifest = self.manifests[-1]
        content = {
            section: {key: _content(declared) for key, declared in declarations.items()}
            for section, declarations in self.sections.items()
            if declarations
        }
        heading = [plain(manifest.get(key)) for key in ("name", "title", "effective")]
        if settings := [plain(it["set"]) for it in self.manifests if it.get("set")]:
            heading.append(settings)
        text = json.dumps([heading, content], sort_keys=True)
        return f"sha256:{hashlib.sha256(text.encode()).hexdigest()}"


def _content(declared: Declaration) -> list[Any]:
    content = [plain(declared.body), declared.file.carried, declared.replaces is not None]
    return content + [it for it in (declared.table, sorted(declared.carried_rows)) if it]


class _Document(NamedTuple):
    body: Map
    broken: tuple[NodePath, ...]


def collect(bundle: Bundle, problems: Problems, *, shipped_only: bool = False) -> Declarations:
    """`shipped_only` leaves a user's layers out, once the names of both are kept apart."""
    found = Declarations(shipped_layers=len(shipped_part(bundle)))
    parsed: list[list[tuple[SourceFile, _Document]]] = [[] for _ in bundle]
    for depth, layer in enumerate(bundle):
        for file in (layer.manifest, *layer.files):
            is_manifest = file is layer.manifest
            found.layers[file.label] = depth
            schema = "methodology" if is_manifest else "rule-file"
            documents, errors, readable = _parse(file.label, file.text, schema)
            problems.errors.extend(errors)
            found.complete &= readable
            if is_manifest:
                if len(documents) != 1 or ("name",) in documents[0].broken or not readable:
                    if not errors:
                        message = 'expected one mapping. Start it with "format: 1" and a name.'
                        problems.add("wrong-shape", message, Place(file.label, 1, 1))
                    problems.raise_if_any()
                found.manifests.append(documents[0].body)
            parsed[depth] += [(file, document) for document in documents]
    written = [[document.body for _, document in layer] for layer in parsed]
    bodies, found.namesakes = keep_apart(written, bundle[0].manifest.shipped, problems)
    del found.manifests[found.shipped_layers if shipped_only else len(bundle) :]
    for depth, layer in enumerate(bundle[: len(found.manifests)]):
        for (file, document), body in zip(parsed[depth], bodies[depth], strict=True):
            found.documents.setdefault(file.label, []).append(body)
            sections = ["sources"] if file is layer.manifest else list(found.sections)
            for section in sections:
                _declare(found, section, document._replace(body=body), file, depth, problems)
    return found


def shipped_part(bundle: Bundle) -> Bundle:
    return tuple(takewhile(lambda layer: layer.manifest.shipped, bundle))


@lru_cache(maxsize=256)  # editions share most of their files
def _parse(
    label: str, text: str, schema: str
) -> tuple[tuple[_Document, ...], tuple[Diagnostic, ...], bool]:
    problems = Problems()
    try:
        bodies = read_yaml(text, label, problems)
    except NotchworkError as error:
        return (), (*problems.errors, *error.diagnostics), False
    documents = [
        _Document(body, tuple(validate(body, schema, Place(label, 1, 1), problems)))
        for body in bodies
    ]
    readable = all(len(path) > 1 for document in documents for path in document.broken)
    usable = tuple(document for document in documents if isinstance(document.body, Map))
    return usable, tuple(problems.errors), readable


def _declare(
    found: Declarations,
    section: str,
    document: _Document,
    file: SourceFile,
    layer: int,
    problems: Problems,
) -> None:
    body, declarations = document.body, found.sections[section]
    if not isinstance(items := body.get(section), Map):
        return
    subject = body.get("subject") if section in _OWN_SECTIONS else ""
    if not isinstance(subject, str):
        message = f'{section} need a subject. Add "subject:" at the top of the file.'
        problems.add("missing-key", message, body.key_places[section])
        found.complete = False
        return
    for name, item in items.items():
        declared = Declaration(
            name,
            item if isinstance(item, Map) else Map(items.places[name]),
            items.key_places[name],
            file,
            layer,
            subject,
            body.places.get("subject"),
            tuple(path[2:] for path in document.broken if path[:2] == (section, name)),
        )
        is_decision = section == "decisions"
        for part in one_per_fact(declared, declarations, problems) if is_decision else [declared]:
            _lay_over(declarations, part, section, problems)


def _lay_over(
    declarations: dict[str, Declaration], declared: Declaration, section: str, problems: Problems
) -> None:
    earlier, name = declarations.get(declared.key), quoted(declared.name)
    if earlier and earlier.layer == declared.layer:
        message = (
            f"{name} is already under {section} at {earlier.place.file_and_line}. "
            "Rename or remove one, or replace it from a methodology that extends this one."
        )
        problems.add("declared-twice", message, declared.name_place or declared.place)
    elif earlier and section == "facts":
        declarations[declared.key] = _redeclare(earlier, declared, problems)
    elif section != "decisions" or "amend" not in declared.body:
        declarations[declared.key] = replace(declared, replaces=earlier)
    elif table := amended(earlier, declared, problems):
        declarations[declared.key] = table
    else:
        own = (it for it in declarations.values() if it.subject == declared.subject)
        known = sorted({it.table or it.name for it in own})
        advice = suggestion(declared.name, known, 'Write a new table with "rules".')
        message = f"no inherited table {name} to amend. {advice}"
        problems.add("unknown-fact", message, declared.place)


def _redeclare(earlier: Declaration, later: Declaration, problems: Problems) -> Declaration:
    """A fact that is declared again keeps whatever the overlay does not mention."""
    merged = Map(later.body.place)
    for body in (earlier.body, later.body):
        for key, value in body.items():
            if key in _TYPE_KEYS and merged.get(key, value) != value and not later.broken:
                message = (
                    f"{quoted(later.name)} has {key} {merged[key]} at "
                    f"{earlier.place.file_and_line}. Keep that, or give your fact another name."
                )
                problems.add("type-changed", message, body.places[key])
            else:
                merged.take(key, body)
    return replace(later, body=merged, broken=earlier.broken + later.broken, restates=earlier)
