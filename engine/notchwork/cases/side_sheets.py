"""A workbook's sheets that are not lists of subjects: the case's name and dates, and overrides."""

from __future__ import annotations

import re

from notchwork.base.diagnostics import Problems, quoted, suggestion
from notchwork.base.warnings import KEPT_WARNING
from notchwork.cases.case import Override, Written
from notchwork.cases.draft import CaseVocabulary, Draft, Entry
from notchwork.cases.money_settings import Said, read_money
from notchwork.cases.options import loosely
from notchwork.documents.grid import Grid, Row, Unreadable
from notchwork.values.money import MONEY_KEYS, RATES
from notchwork.values.spellings import fold

CASE_SHEET = "Case"
OVERRIDES_SHEET = "Overrides"
GUIDE_SHEETS = ("Help", "Choices")  # the template's own, which hold no inputs
CASE_ROWS = ("name", "as_of", "case_date", *MONEY_KEYS)
WARNING_ROW = "reading_warning"
CASE_HEADER = ("setting", "value", "help")
OVERRIDE_COLUMNS = ("subject", "fact", "value", "reason", "methodology")
EMPTY_LIST = "[]"

_RATE = re.compile(r"([^\s=:]*)[\s=:]*(.*)", re.DOTALL)  # "EUR=1.08"; it fits any text
_CASE_KEYS = {fold(key): key for key in CASE_ROWS} | {"casename": "name", "asofdate": "as_of"}


def read_case_sheet(grid: Grid, draft: Draft, problems: Problems) -> None:
    """Each row holds a key, and its value in the next cell. Or one row of keys heads another."""
    rows = [row for row in grid.rows() if row.cells]
    if len(rows) == 2 and len(rows[0].cells) > 1 and set(map(fold, rows[0].cells)) <= {*_CASE_KEYS}:
        found = [(label, rows[1], at) for at, label in enumerate(rows[0].cells)]
    else:
        starts = [next(at for at, cell in enumerate(row.cells) if cell) for row in rows]
        found = [(row.cells[at], row, at + 1) for row, at in zip(rows, starts, strict=True)]
    seen = set()
    money: dict[str | None, Said] = {}
    for label, row, column in found:
        key = _CASE_KEYS.get(fold(label))
        text, place = row.at(column), grid.place(row.number, column)
        if not text or fold(text) == CASE_HEADER[1]:
            continue
        if label == WARNING_ROW:
            problems.warn(KEPT_WARNING, text, place)
        elif key is None:
            message = f"{quoted(label)} is not used. {suggestion(label, CASE_ROWS)}"
            problems.warn("unknown-key", message, place)
        elif isinstance(text, Unreadable):
            problems.add("error-cell", f"{key}: {text}", place)
        elif key in seen:
            problems.add("duplicate-key", f"{key} is given twice. Keep one of them.", place)
        elif key == "name":
            draft.name = str(text)
        elif key in MONEY_KEYS:
            money[key] = str(text), place
        else:
            setattr(draft, key, Entry(key, text, place=place))
        seen.add(key)
    text, at = money.get(RATES, ("", None))
    pairs = (
        _RATE.match(it.strip()) for it in re.split(r"[;\n]|, *(?=[^\W\d])", text) if it.strip()
    )
    rates = [(it[1], (it[2], at)) for it in pairs if it]
    draft.money = read_money(money.get("currency"), money.get("scale"), rates, problems)


def read_overrides(
    grid: Grid, draft: Draft, vocabulary: CaseVocabulary, problems: Problems
) -> None:
    needed = OVERRIDE_COLUMNS[:-1]
    rows = [row for row in grid.rows() if row.cells]
    top = next((row for row in rows if {*needed} <= set(map(fold, row.cells))), None)
    if top is None:
        if rows:
            message = f"this sheet needs a header row with {', '.join(needed)}. Add one."
            problems.add("no-header", message, grid.place(rows[0].number, 0))
        return
    columns: dict[str, int] = {}
    for at, cell in enumerate(top.cells):
        if fold(cell) in OVERRIDE_COLUMNS and fold(cell) not in columns:
            columns[fold(cell)] = at
        elif cell:  # a misspelt methodology column would widen every override
            advice = suggestion(cell, [name for name in OVERRIDE_COLUMNS if name not in columns])
            message = f"the column {quoted(cell)} is not used. {advice}"
            problems.warn("unused-columns", message, grid.place(top.number, at))
    kinds = draft.kinds_by_id()
    ids = {name.casefold(): name for name in kinds}
    for row in rows:
        if row.number <= top.number or not _is_complete(grid, row, columns, problems):
            continue
        subject, name, value, reason = (row.at(columns[key]) for key in needed)
        subject = subject if subject in kinds else ids.get(loosely(subject), subject)
        facts = vocabulary.derived[kinds[subject]] if subject in kinds else {}
        called = [it for it in facts.values() if fold(name) in (fold(it.name), fold(it.title))]
        fact = facts.get(name) or (called[0] if len(called) == 1 else None)
        unit = grid.look(row.number, columns["value"]).unit
        has_unit = unit and not value.endswith("%") and fact and fact.type.kind != "money"
        written: Written = type(value)(f"{value} {unit}") if has_unit else value
        if fact and (value == EMPTY_LIST or (fact.type.many and "\n" in value)):
            written = () if value == EMPTY_LIST else tuple(map(str.strip, value.splitlines()))
        only = str(row.at(columns["methodology"])) if "methodology" in columns else ""
        name, place = fact.name if fact else str(name), grid.place(row.number, columns["value"])
        draft.overrides.append(Override(str(subject), name, written, str(reason), only, place))


def _is_complete(grid: Grid, row: Row, columns: dict[str, int], problems: Problems) -> bool:
    before = len(problems.errors)
    for key, column in columns.items():
        text, place = row.at(column), grid.place(row.number, column)
        if isinstance(text, Unreadable):
            problems.add("error-cell", f"{key}: {text}", place)
        elif not text and key != "methodology":
            problems.add("missing-key", f"this override has no {key}. Add one.", place)
    return len(problems.errors) == before
