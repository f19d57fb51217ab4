"""Keeping work: the draft, and cases as files in the working folder."""

from __future__ import annotations

import contextlib
from pathlib import Path

from notchwork.api.reading import case_from_bytes
from notchwork.base.diagnostics import NotchworkError, Place, refusal
from notchwork.cases.case import Case
from notchwork.documents import saving
from notchwork.documents.files import decode, read_bytes
from notchwork.model.json_data import Data
from notchwork.web.answers.cases import held
from notchwork.web.case_text import case_text, edited_case_text, with_remarks
from notchwork.web.query import Query
from notchwork.web.workspace import YAML_SUFFIXES, is_shipped
from notchwork.web.yaml_editing import documents_in

_CHOOSE = "Save under another name, or replace it."


def read_draft(query: Query) -> Data:
    return query.workspace.draft.read()


def keep_draft(query: Query) -> Data:
    body = query.body
    query.workspace.draft.keep(body["work"], body["revision"], body["replaces"])
    return {"revision": body["revision"]}


def _read(query: Query, path: Path, content: bytes) -> Case:
    options = query.workspace.reading if path == query.workspace.case_path else {}
    return case_from_bytes(content, str(path), query.methodologies, **options)


def _file_data(name: str, path: Path, content: bytes) -> Data:
    """A list or a workbook is never written, since it holds more than the case."""
    can_save = path.suffix.lower() in YAML_SUFFIXES and not is_shipped(path)
    return {"file": name, "version": saving.version_of(content), "can_save": can_save}


def open_case(query: Query) -> Data:
    name = query.body["file"]
    content = read_bytes(path := query.workspace.case_file(name))
    return held(query, _read(query, path, content), content) | _file_data(name, path, content)


def save_case(query: Query) -> Data:
    name, version = query.body["file"], query.body.get("version")
    path, case = query.workspace.case_file(name), query.case()
    if not _file_data(name, path, b"")["can_save"]:
        message = "this is a list, a workbook or part of Notchwork. Save as a new .yaml file."
        raise refusal("not-saved-here", message, Place(name))
    with query.workspace.saving:
        if query.body.get("replace"):
            over = saving.Replaceable(
                lambda _: name in query.workspace.case_files(),
                "this file holds something other than a case. Save under another name.",
            )
        elif version:
            over = saving.unchanged_since(version, _CHOOSE)
        else:
            over = saving.nothing(f"there is already a file of this name. {_CHOOSE}")
        saving.guard(path, over)
        present = read_bytes(path) if path.exists() else b""
        text = _text(query, path, present, case)
        content = (text.replace("\n", "\r\n") if b"\r\n" in present else text).encode()
        saving.save(path, content, over)
    return _file_data(name, path, content)


def _text(query: Query, path: Path, present: bytes, case: Case) -> str:
    remarks, text = query.remarks(), case_text(case)
    # What is replaced on purpose need not be readable, and gives up its comments only if it must.
    with contextlib.suppress(*[NotchworkError, ValueError] * bool(query.body.get("replace"))):
        if present:
            written = decode(present, str(path))
            text = edited_case_text(
                written, str(path), case, lambda it: _read(query, path, it.encode())
            )
            earlier = documents_in(written, str(path))[0].get("reading_warnings") or ()
            remarks["reading_warnings"] = [  # the file itself gives rise to its own again
                it
                for it in remarks["reading_warnings"]
                if it in earlier or not it["where"].startswith(path.name)
            ]
    return with_remarks(text, str(path), remarks)
