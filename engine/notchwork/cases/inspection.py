"""How a file was read, as plain data that a terminal or a page can draw."""

from __future__ import annotations

import contextlib
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass
from datetime import date
from fractions import Fraction
from itertools import islice
from typing import Any

from notchwork.base.diagnostics import Diagnostic, Mistake
from notchwork.cases.case import Case
from notchwork.cases.column_faults import NOT_UNDERSTOOD, ColumnFault, likely_choice
from notchwork.cases.reading_record import ListSource
from notchwork.cases.tally import Tally
from notchwork.documents.grid import Grid, Row, column_letters
from notchwork.model.json_data import data_of
from notchwork.model.methodology import Fact
from notchwork.values.currencies import currencies_named, sign_for
from notchwork.values.display import display
from notchwork.values.numbers import Rational, exact_text
from notchwork.values.spellings import says_nothing, tidy
from notchwork.values.written_dates import make_date, read_date
from notchwork.values.written_numbers import read_number

_TEXTS_SHOWN = 200  # of one column's faults
_ROWS_SAMPLED = 2_000
_OPTION_FOR = {"ambiguous-number": "decimal", "ambiguous-date": "date_order"}


@dataclass(frozen=True)
class Sheet:
    """If `sideways`, a row is a column of the file, here and in the sheet's lists."""

    name: str
    sideways: bool
    rows: list[Row]  # the first that hold something


@dataclass(frozen=True)
class NotUnderstood:
    text: str
    rows: list[int]
    suggestion: str


@dataclass(frozen=True)
class Ambiguous:
    text: str
    rows: list[int]
    option: str  # the keyword of `read_case` that settles it
    readings: dict[str, str]  # by that keyword's value


@dataclass(frozen=True)
class ColumnView:
    label: str  # its letter
    heading: str
    input: str  # "id", an input's name, `link.input`, or nothing
    suggestion: str
    written: str  # one of its cells
    read: str | None  # that cell's value
    choices: list[str]
    not_understood: list[NotUnderstood]
    ambiguous: list[Ambiguous]


@dataclass(frozen=True)
class LeftOut:
    reason: str
    count: int
    rows: list[Row]  # the first of them


@dataclass(frozen=True)
class ListView:
    sheet: str
    subject: str
    header: list[int]
    count: int
    rows: list[int]  # the first of those that were read
    last_row: int | None
    columns: list[ColumnView]
    left_out: list[LeftOut]


@dataclass(frozen=True)
class Inspection:
    """Where the file would be refused, `ok` is false and the rest shows how far reading got."""

    file: str
    ok: bool
    as_of: date | None
    summary: str
    options: Mapping[str, Any]  # keywords of `read_case`, with those of a saved reading
    sheets: list[Sheet]
    lists: list[ListView]
    tallies: list[Tally]
    problems: Sequence[Diagnostic]

    def to_dict(self) -> dict[str, Any]:
        """Sums are exact text."""
        return {"format": 1, **_data(self)}


def _data(item: Any) -> Any:
    if isinstance(item, Diagnostic):
        return data_of(item, "code severity message") | {"where": str(item.place or "")}
    if isinstance(item, Row):
        return data_of(item, "number cells")
    if is_dataclass(item):
        return {it.name: _data(getattr(item, it.name)) for it in fields(item)}
    if isinstance(item, list | tuple):
        return list(map(_data, item))
    if isinstance(item, Fraction):
        return exact_text(Rational(item))
    return str(item) if isinstance(item, str | date) else item


def sheet_view(grid: Grid, most: int) -> Sheet:
    return Sheet(grid.sheet, grid.sideways, _rows(grid, grid.numbers[:most]))


def _rows(grid: Grid, numbers: Sequence[int]) -> list[Row]:
    rows = (grid.row(bisect_left(grid.numbers, number)) for number in numbers)
    return [Row(row.number, list(map(str, row.cells))) for row in rows]


def list_view(
    source: ListSource, case: Case | None, faults: Sequence[ColumnFault], most: int
) -> ListView:
    grid, reading = source.grid, source.reading
    faults = [it for it in faults if it.source is source]
    columns = [_column(source, index, case, faults) for index in range(len(reading.columns))]
    left_out = {"title": reading.titles, **reading.left_out}
    return ListView(
        grid.sheet,
        reading.subject,
        list(reading.header),
        len(reading.rows),
        list(reading.rows[:most]),
        reading.rows[-1] if reading.rows else None,
        columns,
        [LeftOut(why, len(it), _rows(grid, it[:most])) for why, it in left_out.items() if it],
    )


def _column(
    source: ListSource, index: int, case: Case | None, faults: Sequence[ColumnFault]
) -> ColumnView:
    column = source.reading.columns[index]
    fact, own = source.facts.get(index), [it for it in faults if it.column == index]
    written, read = _sample(source, index, case)
    today = case.case_date if case else date.today()
    not_understood, ambiguous = [], []
    for fault in own:
        if fact and (code := fault.first.code) in (*NOT_UNDERSTOOD, *_OPTION_FOR):
            for text, rows in islice(fault.texts.items(), _TEXTS_SHOWN):
                if code in NOT_UNDERSTOOD:
                    not_understood.append(NotUnderstood(text, rows, likely_choice(text, fact)))
                else:
                    readings = _readings(text, code, fact, today)
                    ambiguous.append(Ambiguous(text, rows, _OPTION_FOR[code], readings))
    return ColumnView(
        str(index + 1) if source.grid.sideways else column_letters(index),
        str(column.heading),
        column.gives,
        column.suggestion,
        written,
        read,
        [*fact.type.choices, *fact.type.endless] if fact else [],
        not_understood,
        ambiguous,
    )


def _readings(text: str, code: str, fact: Fact, today: date) -> dict[str, str]:
    if code == "ambiguous-number":
        digits = "".join(it for it in text if it in "0123456789.,")
        number = read_number(text) or read_number(digits.strip(".,"))
        return {str(mark): it for mark, it in number.readings.items()} if number else {}
    if (written := read_date(text)) is None:
        return {}
    ahead, days = bool(fact.type.endless), {}
    for order, (month, day) in written.readings.items():
        with contextlib.suppress(Mistake):
            made = make_date(text, written.year, month, day, today, ahead=ahead, may_be_past=True)
            days[str(order)] = made.isoformat()
    return days


def _sample(source: ListSource, index: int, case: Case | None) -> tuple[str, str | None]:
    """The first cell that gave a value, with that value. Or else the first that says something."""
    grid, reading, first = source.grid, source.reading, ""
    for row, number in enumerate(reading.rows[:_ROWS_SAMPLED], reading.first):
        text = str(grid.columns[index][bisect_left(grid.numbers, number)])
        if says_nothing(tidy(text)):
            continue
        first = first or text
        if case is None or not (gives := reading.columns[index].gives):
            break
        record = case.records[reading.subject][row]
        if gives == "id":
            return text, record.id
        if index not in source.facts:  # it says what the amounts are in
            codes = currencies_named(tidy(text), surely=gives == "currency")
            return text, sign_for(codes) if codes else tidy(text)
        link, _, name = gives.rpartition(".")
        owner = case.find(record.values.get(link, "")) if link else record
        if owner and name in case.rates_needed.get(owner.id, ()):
            return text, case.written(owner.id, name)
        if owner and name in owner.values:
            value_type = case.types[f"{owner.subject}.{name}"]
            return text, display(owner.values[name], value_type, precise=True)
    return first, None
