"""Saved readings in the working folder, each in a file called NAME.reading.yaml."""

from __future__ import annotations

import contextlib
from pathlib import Path

from notchwork.base.diagnostics import NotchworkError, Place, Problems, refusal
from notchwork.cases.options import ReadingOptions
from notchwork.cases.saved_readings import EARLIER_READING, given, reading_text, with_saved
from notchwork.documents import saving
from notchwork.model.json_data import Data
from notchwork.web.query import Query

_ENDING = ".reading.yaml"
_DATED = ("as_of", "rates")  # next quarter has its own


def _path(query: Query, name: str) -> Path:
    try:
        return query.workspace.case_file(name + _ENDING)
    except NotchworkError as error:
        if error.diagnostics[0].code != "bad-file-name":
            raise
        message = "This name will not do for a file. Use letters, digits and spaces."
        raise refusal("bad-file-name", message) from None


def _lasting(options: Data) -> Data:
    return {key: it for key, it in options.items() if key not in _DATED}


def names(query: Query) -> Data:
    found = []
    for path in sorted(query.workspace.folder.glob(f"*{_ENDING}")):
        with contextlib.suppress(NotchworkError):
            if _path(query, name := path.name.removesuffix(_ENDING)).is_file():
                found.append(name)
    return {"names": found}


def open_reading(query: Query) -> Data:
    saved = with_saved({"reading": _path(query, query.body["name"])}, Problems())
    options = given(vars(ReadingOptions.of(saved)))  # a file may give one text for a list of them
    return {"options": _lasting(options)}


def save_reading(query: Query) -> Data:
    name = query.body["name"]
    if not query.workspace.may_write(path := _path(query, name)):
        message = "this folder is part of Notchwork. Start the workbench in one of your own."
        raise refusal("not-saved-here", message, Place(path.name))
    taken = saving.nothing("there is already a reading of this name. Give another, or replace it.")
    with query.workspace.saving:
        text = reading_text(_lasting(query.body["options"]))
        saving.save(path, text, EARLIER_READING if query.body.get("replace") else taken)
    return {"name": name, "file": path.name}
