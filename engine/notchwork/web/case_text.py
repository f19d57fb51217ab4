"""A case as the text of a file: written afresh, or as changes to the file that it came from.

Comments carry what-ifs, for which a case file has no key.
"""

from __future__ import annotations

import contextlib
import json
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from jsonschema import Draft202012Validator

from notchwork.base.diagnostics import NotchworkError, Place, refusal
from notchwork.cases.case import Case
from notchwork.model.json_data import Data, mapped
from notchwork.web.shapes import WHATIF
from notchwork.web.yaml_editing import (
    UNUSUAL_LAYOUT,
    bare_number,
    documents_in,
    edited,
    inline_text,
)

_WHATIF = "# What-if, not part of the case: "
_WARNINGS = "reading_warnings"


def whatifs_in(text: str) -> list[Data]:
    return list(filter(None, map(_whatif, text.split("\n"))))


def _whatif(line: str) -> Data | None:
    """A line that has been edited out of shape is an ordinary comment."""
    if line.startswith(_WHATIF):
        with contextlib.suppress(ValueError, RecursionError):
            data: Data = json.loads(line.removeprefix(_WHATIF))
            if Draft202012Validator(WHATIF).is_valid(data):
                return data
    return None


def with_remarks(text: str, label: str, remarks: dict[str, Sequence[Data]]) -> str:
    """With these warnings and what-ifs, in place of those that the text had."""
    own = "\n".join(line for line in text.split("\n") if not _whatif(line))
    [document], warnings = documents_in(own, label), list(remarks[_WARNINGS])
    if warnings != (document.pop(_WARNINGS, None) or []):
        own = edited(own, label, [document | ({_WARNINGS: warnings} if warnings else {})])
    lines = [_WHATIF + _one_line(it) for it in remarks["whatifs"]]
    if not lines and own == text:
        return text
    return own.rstrip("\n") + "\n" + "\n" * bool(lines) + "".join(f"{it}\n" for it in lines)


def _one_line(data: Data) -> str:
    text = json.dumps(data, ensure_ascii=False, default=str)
    return "".join(it if it.isprintable() else json.dumps(it)[1:-1] for it in text)


def case_text(case: Case) -> str:
    """An input that an option filled in is written out, with a comment that says so."""
    lines = []
    for key, value in _file_data(case).items():
        if not isinstance(value, list):
            lines.append(f"{key}: {inline_text(value, in_flow=False)}")
            continue
        lines += ["", f"{key}:"]
        for item in value:
            record = case.find(str(item["id"])) if "id" in item else None
            for number, (name, written) in enumerate(item.items()):
                remark = "  # filled in" if record and name in record.filled else ""
                dash = " " if number else "-"
                lines.append(f"  {dash} {name}: {inline_text(written, in_flow=False)}{remark}")
    return "\n".join(lines) + "\n"


def _file_data(case: Case) -> Data:
    """With the inputs that are numbers unquoted, as a person would write them."""

    return {
        key: it if isinstance(it, str) or key == "overrides" else mapped(bare_number, it)
        for key, it in case.to_dict().items()
    }


def edited_case_text(text: str, label: str, case: Case, read: Callable[[str], Case]) -> str:
    """The file's text, changed so that `read` gives `case`. Comments and `expect` are kept."""
    [written] = documents_in(text, label)
    was, wanted = _file_data(read(text)), _file_data(case)
    for document in _attempts(written, was, wanted):
        with contextlib.suppress(NotchworkError):
            if read(new := edited(text, label, [document])).to_dict() == case.to_dict():
                return new
    message = (
        "these changes cannot be written into this file as it is laid out, or with the options "
        "that it was read by. Save under another name."
    )
    raise refusal(UNUSUAL_LAYOUT, message, Place(label))


def _attempts(written: Data, was: Data, wanted: Data) -> Iterator[Data]:
    """Just what has changed; and failing that, as where a key is an alias, every input anew."""
    yield _merged(written, was, wanted)
    yield {key: written[key] for key in ("format", "expect", _WARNINGS) if key in written} | wanted


def _merged(written: Any, was: Any, wanted: Any) -> Any:
    """`written` is the user's spelling of `was`, and stays wherever that has not changed."""
    if was == wanted:
        return written
    if all(isinstance(it, dict) for it in (written, was, wanted)):
        kept = {key: it for key, it in written.items() if key in wanted or key not in was}
        return kept | {
            key: _merged(written.get(key), was.get(key), it)
            for key, it in wanted.items()
            if it != was.get(key)
        }
    if all(isinstance(it, list) for it in (written, was, wanted)) and len(written) == len(was):
        pairs = {str(it["id"]): (own, it) for own, it in zip(written, was, strict=True) if _id(it)}
        return [
            _merged(*pairs[str(it["id"])], it) if _id(it) in pairs else it  # by id
            for it in wanted
        ]
    return wanted


def _id(item: Any) -> str:
    return str(item.get("id", "")) if isinstance(item, dict) else ""
