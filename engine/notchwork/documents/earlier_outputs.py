"""Tells what Notchwork wrote, in any release, from a user's own file. In doubt it is the user's."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from pathlib import Path

from notchwork.documents.saving import Replaceable, nothing

_SAMPLE_BYTES = 16_384

# A case or rule file in JSON may start with its format too, but never goes on with these keys.
_JSON = (
    r'\{\s*"format": ?\d+,\s*'
    r'("(case|passed|before|ok|methodology|methodologies|file)":|"cases": ?\[\s*\{\s*"file":)'
)
_CSV = (
    r"case,as_of,subject_type,subject,fact,|methodology,subject,fact,(date|kind),"
    r"|rule,subject,fact,basis,"
)
_RECORD = r'\{\s*"kind": ?"Notchwork audit record"'
_REPORT = r'(?s)<!DOCTYPE html>.{0,1000}<meta name="generator" content="Notchwork '
_CHART = r'<svg [^<]* role="img" aria-label="[^"]*: run-off from \d{4}-\d\d-\d\d to '
_RULEBOOK = r"# .*\n\n.*Digest: sha256:[0-9a-f]{64}\. .*A rule.{1,2}s basis is "

# Text has no mark of its own, so it is known by how each command starts or ends it. Line breaks
# within a paragraph are taken out first.
_TEXT_STARTS = (
    r"(== .+ )?(?!name:|#).+, as of \d{4}-\d\d-\d\d(, in [\w ]+)?"
    r"(, under .+|: .+|\n\n(.*  |There is nothing ))",
    r"From .+ to .+: (no change|[\d,]+ changes?) in meaning\.",
    r"How .+ was read(\n\n|\Z)",
    r"The record does NOT replay\.",
    r"(?!name:|#).+\n\n\w+\.\w+: .+ \S+\.(yaml|yml|json):\d+",
)
_TEXT_ENDS = (
    r"\([\d,]+ tables?, [\d,]+ rules?\)\.",
    r"\d+ passed, \d+ failed, in [\d,]+ files?\.( Mistakes in [\d,]+ files?\.)?",
    r'A rule test is a case file with an "expect" section\.',
    r"Inputs: \d+\. Name one to see it in full\.|Rules that are [a-z ]+: \d+\.",
)


def _sample(path: Path, *, from_end: bool = False) -> str:
    with path.open("rb") as stream:
        if from_end:
            stream.seek(max(0, stream.seek(0, os.SEEK_END) - _SAMPLE_BYTES))
        return stream.read(_SAMPLE_BYTES).decode("utf-8-sig", "replace").replace("\r\n", "\n")


def starts(pattern: str) -> Callable[[Path], bool]:
    return lambda path: re.match(pattern, _sample(path)) is not None


def _is_text(path: Path) -> bool:
    start, end = (
        re.sub(r"(?<!\n)\n(?!\n) *", " ", _sample(path, from_end=it).rstrip())
        for it in (False, True)
    )
    if "\t" in start or path.suffix.lower() in (".yaml", ".yml"):
        return False
    return any(re.match(it, start) for it in _TEXT_STARTS) or any(
        re.search(rf"({it})\Z", end[-200:]) for it in _TEXT_ENDS
    )


def _is_workbook_of_results(path: Path) -> bool:
    """Once a spreadsheet program has saved it, or it has a sheet added, it is the user's."""
    import zipfile

    try:
        with zipfile.ZipFile(path) as archive:
            about, book = (
                archive.open(part).read(_SAMPLE_BYTES).decode(errors="replace")
                for part in ("docProps/core.xml", "xl/workbook.xml")
            )
    except Exception:  # a damaged archive fails in many ways, and none is ours to replace
        return False
    sheets = re.findall(r'<sheet [^>]*?name="([^"]*)"', book)
    is_as_written = ">Notchwork</dc:creator>" in about and "lastModifiedBy" not in about
    return is_as_written and sheets[:1] + sheets[-1:] == ["Summary", "About"]


def earlier(what: str, recognises: Callable[[Path], bool]) -> Replaceable:
    """An empty file, such as `mktemp` makes, holds nothing to lose."""
    return Replaceable(
        lambda path: path.stat().st_size == 0 or recognises(path),
        f"this file exists, and is not {what} as Notchwork writes it, so it is left alone. "
        "Name another, or delete it first.",
    )


EARLIER_RECORD = earlier("an audit record", starts(_RECORD))
_BY_FORMAT = {
    "table": earlier("a text of results", _is_text),
    "json": earlier("a result in JSON", starts(_JSON)),
    "csv": earlier("a result in CSV", starts(_CSV)),
    "xlsx": earlier("a workbook of results", _is_workbook_of_results),
    "html": earlier("a report", starts(_REPORT)),
    "svg": earlier("a chart", starts(_CHART)),
    "markdown": earlier("a rulebook", starts(_RULEBOOK)),
}
_MADE_TO_BE_EDITED = nothing("this file exists, and may hold your edits. Name a new one.")


def earlier_output(format_: str) -> Replaceable:
    """A format that is not known here, such as a rule file in YAML, replaces nothing."""
    return _BY_FORMAT.get(format_, _MADE_TO_BE_EDITED)
