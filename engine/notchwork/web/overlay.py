"""Where a change to the rules goes, what rules it would make, and saving it there."""

from __future__ import annotations

import itertools
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from notchwork.authoring.copying import copy_of, find_decision
from notchwork.authoring.folders import all_or_none, make_folders
from notchwork.authoring.scaffold import manifest_head
from notchwork.base import resources
from notchwork.base.diagnostics import NotchworkError, Place, quoted, refusal
from notchwork.documents import saving
from notchwork.documents.files import decode, read_bytes
from notchwork.loading.build import build
from notchwork.model.methodology import Bundle, Decision, Layer, Methodology, SourceFile
from notchwork.web.workspace import Workspace
from notchwork.web.yaml_editing import documents_in, edited

_REDO = "Copy your text, open the decision again and redo the edit."
_USUAL_NAME = "house"


@dataclass(frozen=True)
class Overlay:
    """The user's methodology that a change goes into. Nothing is written until `save`.

    `before` is it as it stands, or if it is new what it extends. `layer` is it as it would be.
    """

    manifest: Path
    before: Methodology
    below: Bundle
    layer: Layer
    is_new: bool = False

    @cached_property
    def after(self) -> Methodology:
        return build((*self.below, self.layer))  # trials stay out of the cache

    @property
    def on_disk(self) -> dict[str, str]:
        own = self.before.bundle[-1]
        return {} if self.is_new else {it.label: it.text for it in (own.manifest, *own.files)}

    @property
    def version(self) -> str:
        """Stands for the folder and all that its rule files hold now."""
        return saving.version_of(repr((str(self.manifest), self.on_disk)).encode())

    @property
    def changed(self) -> list[SourceFile]:
        """The manifest comes last, so that it never names a file that is not there."""
        files = (*self.layer.files, self.layer.manifest)
        return [it for it in files if it.text != self.on_disk.get(it.label)]

    def with_text(self, file: SourceFile, text: str) -> Overlay:
        layer, new = self.layer, replace(file, text=text)
        if file is layer.manifest:
            return replace(self, layer=replace(layer, manifest=new))
        files = tuple(new if it is file else it for it in layer.files)
        return replace(self, layer=replace(layer, files=files))

    def with_file(self, file: SourceFile) -> Overlay:
        key, manifest = "carry" if file.carried else "include", self.layer.manifest
        added = replace(self, layer=replace(self.layer, files=(*self.layer.files, file)))
        return added.with_text(manifest, with_file_listed(manifest, key, Path(file.label).name))

    def save(self, workspace: Workspace) -> None:
        _ = self.after  # rules that do not load are never written
        files = {Path(it.label): it for it in self.changed}
        for path in files:
            _require_writable(workspace, path)
        contents = {
            path: _content(path, self.on_disk.get(it.label), it.text) for path, it in files.items()
        }
        with all_or_none() as made:
            make_folders(self.manifest.parent, made)
            for path, (content, over) in contents.items():
                _require_writable(workspace, path)
                saving.save(path, content, over)
                if files[path].label not in self.on_disk:
                    made.append(path)


@dataclass(frozen=True)
class Edit:
    """`file` is the one in the overlay that holds the decision."""

    overlay: Overlay
    decision: Decision
    file: SourceFile

    @property
    def version(self) -> str:
        """Stands for the file to write and what it holds now."""
        state = self.file.label, self.overlay.on_disk.get(self.file.label)
        return saving.version_of(repr(state).encode())

    def applied(self, text: str) -> Overlay:
        """With this text in the file, as it would come back from disk."""
        as_read = decode(text.encode(errors="surrogatepass"), self.file.label)
        overlay = self.overlay.with_text(self.file, as_read)
        kept = overlay.after.decisions.get(self.decision.fact.key)
        if kept is None or kept.place.file != self.file.label:
            message = f"this text no longer decides {self.decision.fact.name}. Put that back."
            raise refusal("decision-removed", message, Place(self.file.label, 1))
        return overlay


def overlay_for(
    workspace: Workspace, identifier: str, folder: str | None, *, may_stay: bool = True
) -> Overlay:
    """That in `folder`, or else the methodology itself if it is the user's own."""
    base, manifest = workspace.load(identifier), workspace.manifest(identifier)
    if folder is None and may_stay and workspace.may_write(manifest):
        return Overlay(manifest, base, base.bundle[:-1], base.bundle[-1])
    name = folder or _free_name(workspace, base)
    target = workspace.folder / name / resources.MANIFEST
    _require_writable(workspace, target)
    if os.path.lexists(target):
        own = workspace.load(workspace.id_of(target))
        if base.bundle[-1].manifest not in (layer.manifest for layer in own.bundle):
            message = f"{own.name} does not extend {base.name}. Name another folder to save in."
            raise refusal("other-base", message, Place(str(target)))
        return Overlay(target, own, own.bundle[:-1], own.bundle[-1])
    if name in (*base.lineage, *resources.shipped_names()):
        raise refusal("name-taken", f"the overlay cannot be called {quoted(name)}. Name another.")
    if identifier not in resources.shipped_names():
        identifier = Path("..", identifier).as_posix()  # the overlay lies just below the folder
    head = SourceFile(target.as_posix(), manifest_head(name, identifier, base))
    return Overlay(target, base, base.bundle, Layer(head, ()), is_new=True)


def plan_edit(workspace: Workspace, identifier: str, name: str, folder: str | None) -> Edit:
    base = workspace.load(identifier)
    decision = find_decision(base, name)
    may_stay = _can_take(workspace, base, decision)
    overlay = overlay_for(workspace, identifier, folder, may_stay=may_stay)
    own, decision = overlay.before, find_decision(overlay.before, decision.fact.key)
    if overlay.is_new or decision.place.file not in own.own_files:
        path = free_path(overlay.manifest, decision.fact.name)
        _require_writable(workspace, path)
        file = SourceFile(path.as_posix(), copy_of(decision, own).text, decision.carried)
        return Edit(overlay.with_file(file), decision, file)
    if not _can_take(workspace, own, decision):
        message = f"{own.name} includes this decision from a shipped file. Name a new folder."
        raise refusal("shipped-file", message, Place(str(overlay.manifest)))
    file = next(it for it in overlay.layer.files if it.label == decision.place.file)
    return Edit(overlay, decision, file)


def is_own(workspace: Workspace, label: str) -> bool:
    """A shipped file's label is its path from the top of the package, not from here."""
    is_shipped = label.startswith(f"{resources.RULES.name}/") and (resources.ROOT / label).is_file()
    return not is_shipped and workspace.may_write(Path(label))


def _can_take(workspace: Workspace, own: Methodology, decision: Decision) -> bool:
    return is_own(workspace, decision.place.file) or decision.place.file not in own.own_files


def _free_name(workspace: Workspace, base: Methodology) -> str:
    """The first usual name whose folder is new, or already holds an overlay of this base."""
    for name in _numbered(_USUAL_NAME):
        if name in base.lineage:
            continue
        if not os.path.lexists(workspace.folder / name):
            break
        if (own := workspace.try_load(f"./{name}")) and own.bundle[:-1] == base.bundle:
            break
    return name


def _require_writable(workspace: Workspace, path: Path) -> None:
    if not workspace.holds(path):
        message = "this leads outside the working folder. Name another folder to save in."
        raise refusal("outside-folder", message, Place(str(path)))
    if not workspace.may_write(path):
        message = "this is part of Notchwork, which is never changed. Save in a folder of your own."
        raise refusal("shipped-file", message, Place(str(path)))


def free_path(manifest: Path, stem: str) -> Path:
    paths = (manifest.with_name(f"{it}.yaml") for it in _numbered(stem))
    return next(it for it in paths if it != manifest and not os.path.lexists(it))


def _numbered(name: str) -> Iterator[str]:
    return (f"{name}-{number}" if number > 1 else name for number in itertools.count(1))


def with_file_listed(manifest: SourceFile, key: str, name: str) -> str:
    [body] = documents_in(manifest.text, manifest.label)
    return edited(manifest.text, manifest.label, [body | {key: [*(body.get(key) or ()), name]}])


def changed_meanwhile(path: Path, advice: str = _REDO) -> NotchworkError:
    return saving.unchanged_since(None, advice).refusal(path)


def _content(path: Path, expected: str | None, text: str) -> tuple[str, saving.Replaceable]:
    """What to write, with the file's own line ends, and over what. The file must be as expected."""
    present = read_bytes(path) if os.path.lexists(path) else None
    if expected != (None if present is None else decode(present, str(path))):
        raise changed_meanwhile(path)
    over = saving.unchanged_since(None if present is None else saving.version_of(present), _REDO)
    saving.guard(path, over)
    return text.replace("\n", "\r\n") if present and b"\r\n" in present else text, over
