"""Finds and reads the files of a methodology. No other part of loading touches the disk."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path

from notchwork.base import resources
from notchwork.base.diagnostics import NotchworkError, Place, Problems, quoted, refusal, suggestion
from notchwork.documents.files import decode, read_bytes
from notchwork.documents.nodes import Map, Seq, text_of
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.copies import edition_copied
from notchwork.loading.left_out import rule_files_beside
from notchwork.model.methodology import Bundle, Layer, SourceFile


def locate(name: str | os.PathLike[str], beside: Path = Path(), place: Place | None = None) -> Path:
    """The methodology file for an edition's name, a folder, or the file's own path."""
    shipped = resources.shipped_names()
    if isinstance(name, str) and name in shipped:
        return resources.RULES / name / resources.MANIFEST
    path = beside / name
    if os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on a name that is too long
        return path
    if os.path.isfile(path / resources.MANIFEST):  # noqa: PTH113
        return path / resources.MANIFEST
    message = (
        f"unknown methodology {quoted(name)}. {suggestion(str(name), shipped)} "
        f"Or name a folder that holds a {resources.MANIFEST}."
    )
    raise refusal("unknown-methodology", message, place)


def gather(manifest: Path, problems: Problems, confined_to: Path | None = None) -> Bundle:
    """Read a methodology and those it extends. `confined_to` bars other folders but the shipped."""
    layers: list[Layer] = []
    seen: set[Path] = set()
    place: Place | None = None
    while True:
        if manifest.resolve() in seen:
            message = "this methodology extends itself, directly or through others. Break the loop."
            raise refusal("extends-loop", message, place)
        seen.add(manifest.resolve())
        source = _read(manifest, place, confined_to)
        # Mistakes in the file's shape are reported when the bundle is built.
        documents = read_yaml(source.text, source.label, Problems())
        body = documents[0] if documents and isinstance(documents[0], Map) else Map(Place(""))
        if manifest.name != resources.MANIFEST and "decisions" in body and "name" not in body:
            message = (
                "this is a rule file, not a methodology. "
                f"Name the folder whose {resources.MANIFEST} includes it."
            )
            raise refusal("not-a-methodology", message, Place(source.label))
        files = _named_files(manifest.parent, body, problems, confined_to)
        beside = () if source.shipped else tuple(map(own_label, rule_files_beside(manifest)))
        layers.append(Layer(source, files, beside))
        if not isinstance(body.get("extends"), Map | Seq | None):
            place = body.places["extends"]
            base = text_of(body["extends"])
            if base not in resources.shipped_names():
                _confine(manifest.parent / base, place, confined_to)
            manifest = locate(base, manifest.parent, place)
        else:
            if not source.shipped and (edition := edition_copied(body)):
                layers[-1] = replace(layers[-1], original=gather(locate(edition), problems))
            return tuple(reversed(layers))


def _named_files(
    folder: Path, body: Map, problems: Problems, confined_to: Path | None
) -> tuple[SourceFile, ...]:
    files: dict[str, SourceFile] = {}
    for key in ("include", "carry"):
        names = body.get(key)
        for name, place in zip(names, names.places, strict=True) if isinstance(names, Seq) else ():
            if not isinstance(name, str):
                continue
            try:
                source = _read(folder / name, place, confined_to, carried=key == "carry")
            except NotchworkError as error:
                problems.errors.extend(error.diagnostics)
                continue
            if files.setdefault(source.label, source) is not source:
                problems.add("repeated-file", f"{name} is named twice. Keep one of them.", place)
    return tuple(files.values())


def _read(
    path: Path, place: Place | None, confined_to: Path | None, *, carried: bool = False
) -> SourceFile:
    _confine(path, place, confined_to)
    real = _real(path)
    is_shipped = real.is_relative_to(resources.RULES)
    content = read_bytes(path, place)
    label = real.relative_to(resources.ROOT).as_posix() if is_shipped else own_label(path)
    return SourceFile(label, decode(content, label), carried, is_shipped)


def own_label(path: Path) -> str:
    """Never that of a shipped file, since labels tell files apart."""
    label = Path(os.path.normpath(path)).as_posix()
    is_taken = label.startswith(f"{resources.RULES.name}/") and (resources.ROOT / label).is_file()
    return f"./{label}" if is_taken else label


def _real(path: Path) -> Path:
    return path if "\0" in str(path) else Path(os.path.realpath(path))


def _confine(path: Path, place: Place | None, folder: Path | None) -> None:
    """A path that only passes through other folders would still tell what they hold."""
    if folder is None:
        return
    roots = (folder.resolve(), resources.RULES)
    end, *on_the_way = map(_real, (path, *path.parents))
    if not any(map(end.is_relative_to, roots)) or not all(
        any(step.is_relative_to(root) or root.is_relative_to(step) for root in roots)
        for step in on_the_way
    ):
        message = "this file is outside the working folder. Copy it into the folder."
        raise refusal("outside-folder", message, place)
