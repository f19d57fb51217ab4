"""An inspection, arranged as grids with what can be chosen over each column and beside each row."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import chain

from notchwork.cases.draft import CaseVocabulary
from notchwork.cases.headings import Headings
from notchwork.cases.inspection import ColumnView, Inspection, ListView, Sheet
from notchwork.cases.options import loosely
from notchwork.cases.row_options import KEEP, LEAVE_OUT
from notchwork.cases.tally import Tally, counted, sum_text
from notchwork.documents.grid import Row, column_letters
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Fact
from notchwork.render.wording import in_words, value_in_words
from notchwork.values.spellings import says_nothing, tidy

ROWS_SHOWN = 200
_TEXTS_OFFERED = 200
_HEADERS_OFFERED = 40
_REASONS = {LEAVE_OUT: "your choice", KEEP: "your choice"}


def _key(text: str) -> str:
    return "" if says_nothing(tidy(text)) else loosely(text)


def _facts(subject: str, vocabulary: CaseVocabulary) -> Iterator[tuple[str, str, str, Fact]]:
    """The group, name and title of each input that a column of such a list may give."""
    headings = Headings(subject, vocabulary)
    for fact in sorted(headings.inputs, key=lambda it: (not it.core, it.title * (not it.core))):
        yield "Main terms" if fact.core else "Other terms", fact.name, fact.title, fact
    for link in headings.links:
        inputs = vocabulary.inputs[link.type.target].values()
        for fact in sorted(inputs, key=lambda it: (not it.core, it.title * (not it.core))):
            yield link.title, f"{link.name}.{fact.name}", f"{link.title}: {fact.title}", fact


def targets(subject: str, vocabulary: CaseVocabulary) -> list[Data]:
    others = {"id": "Name or id", "currency": "Currency", "scale": "Scale"}
    inputs = [
        {
            "name": name,
            "title": title,
            "group": group,
            "key": fact.key,
            "is_closed": fact.type.kind in ("choice", "boolean"),
            "choices": [[it, in_words(it)] for it in _choices(fact)],
        }
        for group, name, title, fact in _facts(subject, vocabulary)
    ]
    taken = {it["name"] for it in inputs}
    return [
        *({"name": it, "title": others[it], "group": ""} for it in others if it not in taken),
        *inputs,
    ]


def _choices(fact: Fact) -> Sequence[str]:
    if fact.type.kind == "boolean":
        return "true", "false"
    return [*fact.type.choices, *fact.type.endless[:1]]


def grids(found: Inspection, vocabulary: CaseVocabulary) -> list[Data]:
    """`found` holds every row. Where it has no list, the likeliest sheet stands in for one."""
    sheets = {it.name: it for it in found.sheets if it.rows}
    lists = found.lists or [_unread(found, it, vocabulary) for it in _likeliest(found, sheets)]
    leave_out = found.options.get("leave_out", {})
    return [
        _grid(it, sheets[it.sheet], vocabulary, leave_out) | {"is_read": bool(found.lists)}
        for it in lists
        if it.sheet in sheets
    ]


def _likeliest(found: Inspection, sheets: Mapping[str, Sheet]) -> list[Sheet]:
    told = [sheets[it] for it in found.options.get("sheets", ()) if it in sheets]
    return (told or sorted(sheets.values(), key=lambda it: -len(it.rows)))[:1]


def _unread(found: Inspection, sheet: Sheet, vocabulary: CaseVocabulary) -> ListView:
    told = found.options.get("header_rows", ())
    rows = [it for it in sheet.rows if it.number in told] or sheet.rows[:_HEADERS_OFFERED]
    header = max(rows, key=lambda it: sum(bool(re.search(r"[^\W\d]", x)) for x in it.cells))
    headings = (Headings(it, vocabulary) for it in vocabulary.subjects)
    usual = max(headings, key=lambda it: it.stands_alone)
    columns = [
        ColumnView(column_letters(at), it, "", usual.near_miss(it) or "", "", None, [], [], [])
        for at, it in enumerate(map(tidy, header.cells))
    ]
    return ListView(sheet.name, usual.subject.name, [header.number], 0, [], None, columns, [])


def _grid(
    listed: ListView, sheet: Sheet, vocabulary: CaseVocabulary, leave_out: Mapping[str, list[str]]
) -> Data:
    reasons = {row.number: it.reason for it in listed.left_out for row in it.rows}
    read = set(listed.rows)
    own = {*listed.header, *read, *reasons}
    rows = [it for it in sheet.rows if it.number in own or not (read or reasons)]
    body = [it for it in rows if it.number in read or reasons.get(it.number) in _REASONS]
    facts = {name: fact for _, name, _, fact in _facts(listed.subject, vocabulary)}
    faulty: dict[int, list[int]] = {}
    for at, column in enumerate(listed.columns):
        doubted = [it.rows for it in column.not_understood] + [it.rows for it in column.ambiguous]
        for number in chain.from_iterable(doubted):
            faulty.setdefault(number, []).append(at)
    notable = [it for it in rows[ROWS_SHOWN:] if it.number in faulty or it.number in reasons]
    shown = [*rows[:ROWS_SHOWN], *notable[:ROWS_SHOWN]]
    handles = _Handles(listed.columns, body, leave_out)

    def row_data(row: Row) -> Data:
        reason, is_read = reasons.get(row.number, ""), row.number in read
        return {
            **data_of(row, "number cells"),
            "is_read": is_read,
            "reason": _REASONS.get(reason, reason),
            "faulty": faulty.get(row.number, []),
            "handle": handles.of(row) if is_read else handles.used(row, reason),
        }

    return {
        "sheet": sheet.name,
        "sideways": sheet.sideways,
        **data_of(listed, "subject header"),
        "headers": [
            [it.number, ", ".join(filter(None, it.cells))[:60]]
            for it in sheet.rows[:_HEADERS_OFFERED]
        ],
        "columns": [
            _column(it, facts.get(it.input), Counter(tidy(row.at(at)) for row in body))
            for at, it in enumerate(listed.columns)
        ],
        "rows": list(map(row_data, shown)),
        "not_shown": len(rows) - len(shown),
        "left_out": [
            f"{counted(it.count, 'column' if sheet.sideways else 'row')} "
            f"({_REASONS.get(it.reason, it.reason)})"
            for it in listed.left_out
        ],
    }


def _name(column: ColumnView) -> str:
    """What an option calls it."""
    return column.heading or column.label


def _column(column: ColumnView, fact: Fact | None, texts: Counter[str]) -> Data:
    return {
        **data_of(column, "label heading"),
        "name": _name(column),
        **data_of(column, "input suggestion written"),
        "read": value_in_words(column.read, fact.type) if fact and column.read else column.read,
        "texts": [it for it in texts.most_common(_TEXTS_OFFERED) if "*" not in it[0]],
        "not_understood": [
            {"text": it.text, "count": len(it.rows), "suggestion": it.suggestion}
            for it in column.not_understood
        ],
        "ambiguous": [
            {"text": it.text, "option": it.option, "readings": _readings(it.option, it.readings)}
            for it in column.ambiguous[:1]
        ],
    }


def _readings(option: str, readings: Mapping[str, str]) -> Data:
    if option == "decimal":
        return {mark: f"{number} (decimal {mark})" for mark, number in readings.items()}
    days = {order: date.fromisoformat(it) for order, it in readings.items()}
    return {order: f"{it.day} {it:%B %Y}" for order, it in days.items()}


class _Handles:
    """Rows are left out by their texts, so that the choice holds when next quarter's rows move."""

    def __init__(
        self, columns: Sequence[ColumnView], body: list[Row], told: Mapping[str, list[str]]
    ) -> None:
        names = Counter(map(_name, columns))
        usable = [pair for pair in enumerate(columns) if names[_name(pair[1])] == 1]
        self.columns = sorted(usable, key=lambda pair: pair[1].input != "id")
        self.counts = {at: Counter(_key(it.at(at)) for it in body) for at, _ in usable}
        self.told = told

    def of(self, row: Row) -> list[str] | None:
        """A column, and the text there that no other row has."""
        for at, column in self.columns:
            text = row.at(at)
            if _key(text) and "*" not in text and self.counts[at][_key(text)] == 1:
                return [_name(column), tidy(text)]
        return None

    def used(self, row: Row, reason: str) -> list[str] | None:
        """The column and text by which the user left it out."""
        for at, column in self.columns if reason == LEAVE_OUT else ():
            for text in self.told.get(_name(column), ()):
                if _key(text) == _key(row.at(at)):
                    return [_name(column), text]
        return None


def tally_data(tally: Tally, vocabulary: CaseVocabulary) -> Data:
    subject = vocabulary.subjects[tally.subject]
    fact = vocabulary.inputs[tally.subject].get(tally.input)
    scale = "" if tally.scale in ("", "units") else f", in {tally.scale}"
    return {
        "owner": tally.owner,
        "count": counted(tally.count, in_words(subject.name), in_words(subject.plural)),
        "summed": fact.title if fact else "",
        "sum": sum_text(tally) and f"{tally.currency} {sum_text(tally)}{scale}".strip(),
        "lacking": tally.lacking,
    }
