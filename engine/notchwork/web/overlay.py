"""Where an edit of one decision goes, what rules it would make, and saving it there."""

from __future__ import annotations

import contextlib
import hashlib
import itertools
import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from notchwork.authoring.copying import copy_of, find_decision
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
class Edit:
    """`before` is the methodology as it stands. `bundle` has `file` in its last layer."""

    before: Methodology
    decision: Decision
    manifest: Path
    bundle: Bundle
    file: SourceFile
    on_disk: dict[Path, str | None]  # the text of each file to write, or None if it is new

    @property
    def path(self) -> Path:
        return Path(self.file.label)

    @property
    def version(self) -> str:
        """Stands for the file to write and what it holds now."""
        start = repr((self.file.label, self.on_disk[self.path]))
        return f"sha256:{hashlib.sha256(start.encode()).hexdigest()}"

    def applied(self, text: str) -> Methodology:
        """The methodology with this text in the file. Nothing is written."""
        *below, own = self.bundle
        edited = replace(self.file, text=_as_read(text, self.file.label))
        files = tuple(edited if file is self.file else file for file in own.files)
        after = build((*below, replace(own, files=files)))
        kept = after.decisions.get(self.decision.fact.key)
        if kept is None or kept.place.file != self.file.label:
            message = f"this text no longer decides {self.decision.fact.name}. Put that back."
            raise refusal("decision-removed", message, Place(self.file.label, 1))
        return after


@dataclass(frozen=True)
class Home:
    """The user's methodology that a change goes into. If it is new, `before` is what it extends."""

    manifest: Path
    before: Methodology
    bundle: Bundle
    is_new: bool


def home_for(
    workspace: Workspace, identifier: str, overlay: str | None, *, may_stay: bool = True
) -> Home:
    """The folder `overlay`, or else the methodology itself if it is the user's own."""
    base, manifest = workspace.load(identifier), workspace.manifest(identifier)
    if overlay is None and may_stay and workspace.may_write(manifest):
        return Home(manifest, base, base.bundle, is_new=False)
    name = overlay or _free_name(workspace, base)
    target = workspace.folder / name / resources.MANIFEST
    _require_writable(workspace, target)
    if os.path.lexists(target):
        own = workspace.load(workspace.id_of(target))
        if not _builds_on(own, base):
            message = f"{own.name} does not extend {base.name}. Name another folder to save in."
            raise refusal("other-base", message, Place(str(target)))
        return Home(target, own, own.bundle, is_new=False)
    if name in (*base.lineage, *resources.shipped_names()):
        raise refusal("name-taken", f"the overlay cannot be called {quoted(name)}. Name another.")
    head = SourceFile(target.as_posix(), manifest_head(name, _extends(identifier), base))
    return Home(target, base, (*base.bundle, Layer(head, ())), is_new=True)


def plan_edit(workspace: Workspace, identifier: str, name: str, overlay: str | None) -> Edit:
    base = workspace.load(identifier)
    decision = find_decision(base, name)
    home = home_for(workspace, identifier, overlay, may_stay=_can_take(workspace, base, decision))
    own, decision = home.before, find_decision(home.before, decision.fact.key)
    if home.is_new or decision.place.file not in own.own_files:
        return _with_copy(workspace, home, decision)
    if not _can_take(workspace, own, decision):
        message = f"{own.name} includes this decision from a shipped file. Name a new folder."
        raise refusal("shipped-file", message, Place(str(home.manifest)))
    file = next(it for it in own.bundle[-1].files if it.label == decision.place.file)
    return Edit(own, decision, home.manifest, own.bundle, file, {Path(file.label): file.text})


def _builds_on(own: Methodology, base: Methodology) -> bool:
    return base.bundle[-1].manifest in (layer.manifest for layer in own.bundle)


def is_own(workspace: Workspace, label: str) -> bool:
    """A shipped file's label is its path from the top of the package, not from here."""
    is_shipped = label.startswith(f"{resources.RULES.name}/") and (resources.ROOT / label).is_file()
    return not is_shipped and workspace.may_write(Path(label))


def _can_take(workspace: Workspace, own: Methodology, decision: Decision) -> bool:
    return is_own(workspace, decision.place.file) or decision.place.file not in own.own_files


def _free_name(workspace: Workspace, base: Methodology) -> str:
    """The first usual name whose folder is new, or already holds an overlay of this base."""
    numbered = (f"{_USUAL_NAME}-{number}" for number in itertools.count(2))
    for name in itertools.chain([_USUAL_NAME], numbered):
        if name in base.lineage:
            continue
        if not os.path.lexists(workspace.folder / name):
            break
        if (own := workspace.try_load(f"./{name}")) and own.bundle[:-1] == base.bundle:
            break
    return name


def _extends(identifier: str) -> str:
    """As seen from an overlay's folder, which lies just below the working folder."""
    return (
        identifier if identifier in resources.shipped_names() else Path("..", identifier).as_posix()
    )


def _require_writable(workspace: Workspace, path: Path) -> None:
    if not workspace.holds(path):
        message = "this leads outside the working folder. Name another folder to save in."
        raise refusal("outside-folder", message, Place(str(path)))
    if not workspace.may_write(path):
        message = "this is part of Notchwork, which is never changed. Save in a folder of your own."
        raise refusal("shipped-file", message, Place(str(path)))


def _with_copy(workspace: Workspace, home: Home, decision: Decision) -> Edit:
    *below, layer = home.bundle
    path = free_path(home.manifest, decision.fact.name)
    _require_writable(workspace, path)
    file = SourceFile(path.as_posix(), copy_of(decision, home.before).text, decision.carried)
    on_disk = {path: None, home.manifest: None if home.is_new else layer.manifest.text}
    return Edit(
        home.before, decision, home.manifest, (*below, with_file(layer, file)), file, on_disk
    )


def free_path(manifest: Path, stem: str) -> Path:
    suffixes = itertools.chain([""], (f"-{number}" for number in itertools.count(2)))
    paths = (manifest.with_name(f"{stem}{it}.yaml") for it in suffixes)
    return next(it for it in paths if it != manifest and not os.path.lexists(it))


def with_file(layer: Layer, file: SourceFile) -> Layer:
    key = "carry" if file.carried else "include"
    listing = with_file_listed(layer.manifest, key, Path(file.label).name)
    return replace(
        layer, manifest=replace(layer.manifest, text=listing), files=(*layer.files, file)
    )


def with_file_listed(manifest: SourceFile, key: str, name: str) -> str:
    [body] = documents_in(manifest.text, manifest.label)
    return edited(manifest.text, manifest.label, [body | {key: [*(body.get(key) or ()), name]}])


def changed_meanwhile(path: Path, advice: str = _REDO) -> NotchworkError:
    return saving.unchanged_since(None, advice).refusal(path)


def save(workspace: Workspace, edit: Edit, text: str) -> None:
    """The rule file goes first, so that the manifest never names a file that is not there."""
    edit.applied(text)
    texts = {
        edit.path: _as_read(text, edit.file.label),
        edit.manifest: edit.bundle[-1].manifest.text,
    }
    write_all(
        workspace, edit.path.parent, {it: (was, texts[it]) for it, was in edit.on_disk.items()}
    )


def write_all(
    workspace: Workspace, folder: Path, texts: Mapping[Path, tuple[str | None, str]]
) -> None:
    """`texts` holds what each file must hold now, or None if it is new, and what it is to hold."""
    for path in texts:
        _require_writable(workspace, path)
    contents = {path: _content(path, *pair) for path, pair in texts.items()}
    with contextlib.ExitStack() as undo:
        if not folder.is_dir():
            _make_folder(folder)
            undo.callback(_take_back, folder)
        for path, (content, over) in contents.items():
            _require_writable(workspace, path)
            saving.save(path, content, over)
            if texts[path][0] is None:
                undo.callback(_take_back, path)
        undo.pop_all()


def _as_read(text: str, label: str) -> str:
    """The text as it would come back from disk."""
    return decode(text.encode(errors="surrogatepass"), label)


def _content(path: Path, expected: str | None, text: str) -> tuple[str, saving.Replaceable]:
    """What to write, with the file's own line ends, and over what. The file must be as expected."""
    present = read_bytes(path) if os.path.lexists(path) else None
    if expected != (None if present is None else decode(present, str(path))):
        raise changed_meanwhile(path)
    over = saving.unchanged_since(None if present is None else saving.version_of(present), _REDO)
    saving.guard(path, over)
    return text.replace("\n", "\r\n") if present and b"\r\n" in present else text, over


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir()
    except OSError as error:
        message = f"cannot make this folder: {str(error.strerror).lower()}. Name another."
        raise refusal("unwritable-file", message, Place(str(folder))) from None


def _take_back(made: Path) -> None:
    with contextlib.suppress(OSError):
        made.rmdir() if made.is_dir() else made.unlink()
