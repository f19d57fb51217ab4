"""Files to take away. They are sent to the browser, and never written here."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from typing import NamedTuple

from notchwork.audit import make_record
from notchwork.audit.fingerprints import sealed
from notchwork.base.diagnostics import quoted, refusal
from notchwork.base.warnings import warning_texts, warnings_from
from notchwork.cases.draft import CaseVocabulary
from notchwork.cases.other_regimes import widened_for_case
from notchwork.planning.whatif import WhatIf
from notchwork.render.html import render_html
from notchwork.render.report import build_report
from notchwork.render.workbook.case import render_case
from notchwork.render.workbook.results import render_workbook
from notchwork.spreadsheets import case_workbook
from notchwork.web.case_text import case_text, with_remarks
from notchwork.web.query import Download, Query

_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class Kind(NamedTuple):
    ending: str
    media_type: str
    make: Callable[[Query], str | bytes]


def _case_file(query: Query) -> str:
    return with_remarks(case_text(query.case()), "case", query.remarks())


def _whatifs(query: Query) -> dict[str, WhatIf]:
    asked = query.body.get("whatifs", ())
    if len({it["name"] for it in asked}) < len(asked):
        raise refusal("declared-twice", "two what-ifs have one name. Give each its own.")
    return {it["name"]: query.whatif(query.case(), it) for it in asked}


def _whatifs_in_words(query: Query) -> dict[str, list[str]]:
    return {name: list(it.changes) for name, it in _whatifs(query).items()}


def _record(query: Query) -> str:
    record = make_record(query.case(), query.methodologies, engine="compiled")
    if whatifs := _whatifs_in_words(query):
        record = sealed(record | {"whatifs": whatifs})
    return json.dumps(record, indent=2, ensure_ascii=False) + "\n"


def _case_workbook(query: Query) -> bytes:
    case = query.case()
    remarks = [
        f"The what-if {quoted(name)} is not part of this case: {' '.join(changes)}"
        for name, changes in _whatifs_in_words(query).items()
    ]
    kept = warning_texts(warnings_from({"warnings": query.remarks()["reading_warnings"]}))
    vocabulary = widened_for_case(case, CaseVocabulary(query.methodologies))
    return render_case(vocabulary, case, remarks, kept)


def _results_workbook(query: Query) -> bytes:
    return render_workbook(build_report(query.comparison()), _whatifs(query))


KINDS = {
    "case": Kind(".yaml", "application/yaml", _case_file),
    "case-workbook": Kind(".xlsx", _WORKBOOK, _case_workbook),
    "results-workbook": Kind("-results.xlsx", _WORKBOOK, _results_workbook),
    "report": Kind(
        "-report.html", "text/html", lambda it: render_html(it.comparison(), whatifs=_whatifs(it))
    ),
    "template": Kind("-template.xlsx", _WORKBOOK, lambda it: case_workbook(None, it.methodologies)),
    "record": Kind("-record.json", "application/json", _record),
}


def download(query: Query) -> Download:
    ending, media_type, make = KINDS[query.body["kind"]]
    content = make(query)
    if isinstance(content, str):
        content = content.encode(errors="backslashreplace")
    names = (query.body.get(key, {}).get("name", "") for key in ("case", "as_if"))
    words = re.findall(r"\w+", " ".join(map(str, names)).lower())
    return Download(("-".join(words)[:60] or "case") + ending, media_type, content)
