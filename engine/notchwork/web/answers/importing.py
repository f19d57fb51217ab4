"""Importing a register: how it is read, and the case that it makes or joins."""

from __future__ import annotations

import sys

from notchwork.api.inspecting import inspect_bytes
from notchwork.api.reading import case_from_bytes
from notchwork.audit.inputs import filled_inputs
from notchwork.cases.column_faults import NOT_UNDERSTOOD
from notchwork.cases.draft import CaseVocabulary
from notchwork.cases.row_options import KEEP, LEAVE_OUT
from notchwork.cases.tally import counted
from notchwork.documents.workbooks.opening import open_workbook
from notchwork.model.json_data import Data
from notchwork.values.money import SCALES
from notchwork.values.numbers import exact_text
from notchwork.web.answers.cases import held, uploaded
from notchwork.web.importing.advice import Adviser, rates_wanted
from notchwork.web.importing.grids import grids, tally_data, targets
from notchwork.web.importing.joining import joined
from notchwork.web.query import Query

_ASKED_IN_PLACE = (*NOT_UNDERSTOOD, "ambiguous-number", "ambiguous-date")


def inspect(query: Query) -> Data:
    content, label = uploaded(query)
    options = query.body.get("options", {})
    found = inspect_bytes(content, label, query.methodologies, most_rows=sys.maxsize, **options)
    vocabulary = CaseVocabulary(query.methodologies)
    adviser, shown = Adviser(vocabulary), grids(found, vocabulary)
    is_asked = any(it.not_understood or it.ambiguous for x in found.lists for it in x.columns)
    problems = [it for it in found.problems if not (is_asked and it.code in _ASKED_IN_PLACE)]
    book = open_workbook(content, label) if found.sheets else None
    by_owner = [it for it in found.tallies if it.owner is not None]
    several = len({it.owner for it in by_owner}) > 1
    tallies = [*(it for it in found.tallies if it.owner is None), *by_owner * several]
    return {
        "ok": found.ok,
        "summary": found.summary,
        "display": {
            "as_of": str(found.as_of or ""),
            "sheets": list(book.sheets) if book else [],
            "grids": shown,
            "targets": {it["subject"]: targets(it["subject"], vocabulary) for it in shown},
            "problems": list(map(adviser.advice, problems)),
            "rates": rates_wanted(list(found.problems)),
            "scales": list(SCALES.values()),
            "tallies": [tally_data(it, vocabulary) for it in tallies],
        },
    }


def finish(query: Query) -> Data:
    content, label = uploaded(query)
    options, present = query.body.get("options", {}), None
    if "case" in query.body:
        present = query.case()
        options = {"as_of": present.case_date} | options
    added = case_from_bytes(content, label, query.methodologies, **options)
    remarks = []
    if present and (currency := present.money.currency) and not added.money.currency:
        # A sign such as $ names no one currency, yet it may rule out the case's.
        rates = {code: exact_text(it) for code, it in present.money.rates.items()}
        options = options | {"currency": currency, "rates": rates}
        added = case_from_bytes(content, label, query.methodologies, **options)
        remarks.append(f"Amounts that name no currency are taken to be in {currency}.")
    answer = held(query, added, content)
    adviser = Adviser(CaseVocabulary(query.methodologies))
    warnings = []
    for it in answer["reading_warnings"]:
        where = label if it["where"].startswith("--") else it["where"]
        warnings.append(it | {"message": adviser.plainly(it["message"]), "where": where})
    if count := sum(
        len(it.left_out.get(why, ())) for it in added.lists for why in (KEEP, LEAVE_OUT)
    ):
        message = f"The figures leave out {counted(count, 'row')} of the list, by choice."
        warnings.append({"code": "rows-left-out", "where": label, "message": message})
    if present is None:
        return answer | {"reading_warnings": warnings}

    replaces, same_money = (query.body.get(it, False) for it in ("replace", "same_money"))
    both = joined(present, added, replaces=replaces, same_money=same_money)
    remarks += both.remarks
    warnings += [{"code": "list-added", "where": label, "message": it} for it in remarks]
    filled = [it for it in filled_inputs(present) if it not in both.given] + answer["filled"]
    sent = {"case": both.case, "filled": filled, "methodologies": query.ids}
    earlier = query.remarks()["reading_warnings"]
    return held(query, Query(query.workspace, sent).case()) | {
        "reading_warnings": earlier + [it for it in warnings if it not in earlier]
    }
