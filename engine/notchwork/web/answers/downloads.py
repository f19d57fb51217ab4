"""Files to take away. They are sent to the browser, and never written here."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from typing import NamedTuple

from notchwork.audit import make_record
from notchwork.authoring.yaml_writer import scalar_text
from notchwork.render.formats import render
from notchwork.spreadsheets import case_workbook
from notchwork.web.query import Download, Query

_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class Kind(NamedTuple):
    ending: str
    media_type: str
    make: Callable[[Query], str | bytes]


def _case_file(query: Query) -> str:
    """An input that an option filled in is written out, with a comment that says so."""
    case, lines = query.case(), []
    for key, value in case.to_dict().items():
        if not isinstance(value, list):
            lines.append(f"{key}: {scalar_text(value, in_flow=False)}")
            continue
        lines += ["", f"{key}:"]
        for item in value:
            record = case.find(item["id"]) if "id" in item else None
            for number, (name, written) in enumerate(item.items()):
                text = json.dumps(written) if isinstance(written, list) else scalar_text(written)
                remark = "  # filled in" if record and name in record.filled else ""
                lines.append(f"  {' ' if number else '-'} {name}: {text}{remark}")
    return "\n".join(lines) + "\n"


def _record(query: Query) -> str:
    record = make_record(query.case(), query.methodologies, engine="compiled")
    return json.dumps(record, indent=2, ensure_ascii=False) + "\n"


KINDS = {
    "case": Kind(".yaml", "application/yaml", _case_file),
    "case-workbook": Kind(
        ".xlsx", _WORKBOOK, lambda it: case_workbook(it.case(), it.methodologies)
    ),
    "results-workbook": Kind(
        "-results.xlsx", _WORKBOOK, lambda it: render(it.comparison(), "xlsx")
    ),
    "report": Kind("-report.html", "text/html", lambda it: render(it.comparison(), "html")),
    "record": Kind("-record.json", "application/json", _record),
}


def download(query: Query) -> Download:
    ending, media_type, make = KINDS[query.body["kind"]]
    content = make(query)
    if isinstance(content, str):
        content = content.encode(errors="backslashreplace")
    words = re.findall(r"\w+", str(query.body["case"].get("name", "")).lower())
    return Download(("-".join(words)[:60] or "case") + ending, media_type, content)
