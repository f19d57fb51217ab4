"""Changed parameters and rows, as `set` and `amend` in the user's own methodology."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from notchwork.authoring.scaffold import AMENDMENTS
from notchwork.base.diagnostics import Problems, quoted, refusal
from notchwork.documents.nodes import text_of
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.library import methodology_from
from notchwork.loading.settings import refuse_unknown
from notchwork.model.json_data import Data
from notchwork.model.methodology import Methodology, SourceFile
from notchwork.render.wording import in_words, value_as_written, value_in_words
from notchwork.web.grids import Grid, bare
from notchwork.web.overlay import Overlay, free_path, is_own, overlay_for
from notchwork.web.workspace import Workspace
from notchwork.web.yaml_editing import documents_in, edited

_HEADING = "# Changes to single rows. Every other row follows the rules that this folder extends.\n"
_POSITIONS = ("before", "after")


def amended(workspace: Workspace, identifier: str, asked: Mapping[str, Any]) -> Overlay:
    overlay = overlay_for(workspace, identifier, asked.get("overlay"))
    if asked.get("set"):
        overlay = _with_settings(overlay, asked["set"])
    for name, entries in asked.get("tables", {}).items():
        if entries:
            overlay = _with_rows(workspace, overlay, Grid(overlay.before, name), entries)
    return overlay


def _inherited(overlay: Overlay) -> Methodology | None:
    return methodology_from(overlay.below) if overlay.below else None


def _with_settings(overlay: Overlay, asked: Mapping[str, str]) -> Overlay:
    """A value that is put back to the inherited one loses its line, and so follows that again."""
    refuse_unknown(asked, [overlay.before])
    manifest, base = overlay.layer.manifest, _inherited(overlay)
    [body] = documents_in(manifest.text, manifest.label)
    settings = body["set"] = body.get("set") or {}
    for name, words in asked.items():
        own, inherited = overlay.before.parameters[name], base and base.parameters.get(name)
        settings[name] = bare(value_as_written(words.strip(), own.type))
        if inherited and words.strip() == value_in_words(inherited.text, own.type):
            is_redeclared = (own.declared or own).place != (inherited.declared or inherited).place
            if not is_redeclared:
                del settings[name]
    if not settings:
        del body["set"]
    return overlay.with_text(manifest, edited(manifest.text, manifest.label, [body]))


def _with_rows(workspace: Workspace, overlay: Overlay, grid: Grid, entries: list[Data]) -> Overlay:
    grid.require_table()
    overlay, file = _file_for(workspace, overlay, grid)
    documents, name = documents_in(file.text, file.label), grid.decision.name
    ours = [it for it in documents if it.get("subject") == grid.subject]
    holder = next((it for it in ours if name in (it.get("decisions") or ())), None)
    if holder is None and not ours:
        documents.append(holder := {"subject": grid.subject})
    holder = holder or ours[-1]
    holder["decisions"] = holder.get("decisions") or {}
    body = holder["decisions"].setdefault(name, {"amend": []})
    present = [row[0].id for row in grid.decision.rows]
    base = _inherited(overlay)
    earlier = base and base.decisions.get(grid.decision.fact.key)
    inherited = {rule.id for rule in earlier.rules} if earlier else set()
    for entry in entries:
        change = _written(grid, entry, entry["id"] not in present)
        if "rules" in body:
            _change_own_row(body["rules"], change)
        else:
            _amend_row(body["amend"], change, entry["id"] in inherited)
    if body.get("amend") == []:
        del holder["decisions"][name]
    return overlay.with_text(file, edited(file.text, file.label, documents))


def _file_for(workspace: Workspace, overlay: Overlay, grid: Grid) -> tuple[Overlay, SourceFile]:
    """The user's file that has this table, or else their file of amendments, made if need be."""
    files = {it.label: it for it in overlay.layer.files}
    if file := files.get(grid.decision.place.file):
        if not is_own(workspace, file.label):
            name = overlay.before.name
            message = f"{name} includes this table from a shipped file. Name a new folder."
            raise refusal("shipped-file", message)
        return overlay, file
    stem = Path(AMENDMENTS).stem
    for label, file in files.items():
        if Path(label).stem.startswith(stem) and is_own(workspace, label) and not file.carried:
            return overlay, file
    file = SourceFile(free_path(overlay.manifest, stem).as_posix(), _HEADING)
    return overlay.with_file(file), file


def _written(grid: Grid, entry: Data, is_new: bool) -> Data:
    change = {"id": entry["id"]}
    if entry.get("remove"):
        return change | {"remove": True}
    if "when" in entry or is_new:
        change["when"] = grid.when(entry.get("when") or [{}])
    if "then" in entry or is_new:
        cells = dict.fromkeys(grid.parts if is_new else (), "") | entry.get("then", {})
        if not cells or not all(map(str.strip, cells.values())):
            message = f"the row {quoted(in_words(entry['id']))} gives nothing. Fill in its result."
            raise refusal("missing-key", message)
        change["then"] = grid.then(cells)
    return change | ({"before": entry["before"]} if entry.get("before") else {})


def _position(rows: list[Data], rule_id: str | None) -> int:
    return next((at for at, row in enumerate(rows) if text_of(row["id"]) == rule_id), len(rows))


def _update(row: Data, change: Data) -> None:
    if isinstance(row.get("then"), dict) and "then" in change:
        change = change | {"then": row["then"] | change["then"]}
    row.update(change | {"id": row["id"]})


def _change_own_row(rows: list[Data], change: Data) -> None:
    at, before = _position(rows, change["id"]), change.pop("before", None)
    if change.get("remove"):
        del rows[at : at + 1]
    elif at < len(rows):
        _update(rows[at], change)
    else:
        rows.insert(_position(rows, before), change | {"basis": "assumed"})


def _amend_row(entries: list[Data], change: Data, is_inherited: bool) -> None:
    at = _position(entries, change["id"])
    if not change.get("remove"):
        return _update(entries[at], change) if at < len(entries) else entries.append(change)
    gone = entries.pop(at) if at < len(entries) else {}
    if is_inherited:
        return entries.append(change)  # last, since an earlier entry may be placed by it
    for entry in entries:  # a row that was placed by this one takes its place
        for key in [it for it in _POSITIONS if text_of(entry.get(it)) == change["id"]]:
            del entry[key]
            entry.update({it: gone[it] for it in _POSITIONS if it in gone})
    return None


def row_at(file: SourceFile, line: int, table: str) -> str | None:
    """The id of the row of `table` that a line of the file belongs to."""
    starts: dict[int, str | None] = {}
    for document in read_yaml(file.text, file.label, Problems()):
        decisions = document.get("decisions")
        for name, body in (decisions or {}).items():
            starts[decisions.key_places[name].line] = None
            for row in body.get("amend", body.get("rules", ())) if name == table else ():
                starts[row.place.line] = text_of(row["id"])
    return starts.get(max((it for it in starts if it <= line), default=0))
