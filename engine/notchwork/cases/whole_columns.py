"""What only a whole column shows: whether it is of use, and how its cells are to be read."""

from __future__ import annotations

import shlex
from collections.abc import Callable, Sequence
from datetime import timedelta

from notchwork.base.diagnostics import Mistake, Problems, quoted
from notchwork.cases.conventions import Conventions, Witness
from notchwork.cases.header import Column
from notchwork.cases.headings import Headings, powers_named
from notchwork.cases.options import IGNORE
from notchwork.documents.grid import Grid, Row, Unreadable, column_letters
from notchwork.values import spellings
from notchwork.values.currencies import currencies_meant
from notchwork.values.numbers import parse_number
from notchwork.values.spellings import TICKS, Exact, ExactDate, says_nothing, tidy
from notchwork.values.written_dates import read_date
from notchwork.values.written_numbers import read_number

UNTICKED = "unticked"  # no, unless another row of the same linked subject has a tick
_DAY_NUMBERS = range(20_000, 200_000)  # dates from about 1954 on, and no year or small count
_HINTS_READ = 2_000
_USUAL_MARK = {",": "point", ";": "comma"}
_NAMES_SHOWN = 40


def is_used(column: Column, rows: Sequence[Row]) -> bool:
    meaning = column.meaning
    if meaning is None or meaning.ignored:
        return False
    if meaning.implied and meaning.fact and meaning.fact.type.kind == "choice":
        # A word as common as "Type" is about the linked subject only if its values say so.
        texts = {tidy(row.at(column.index_)) for row in rows}
        return any(spellings.word_for(text, meaning.fact.type) for text in texts)
    return True


def report_unused(
    grid: Grid,
    columns: Sequence[Column],
    rows: Sequence[Row],
    headings: Headings,
    conventions: Conventions,
    problems: Problems,
) -> None:
    """Name them in one warning, and take what hints they give."""
    names: list[str] = []
    places = []
    for column in columns:
        if column.meaning and column.meaning.ignored:
            continue
        texts = {row.at(column.index_): row.number for row in reversed(rows)}
        texts.pop("", None)
        _take_hints(grid, column, dict(sorted(texts.items(), key=lambda it: it[1])), conventions)
        if not texts and not column.heading:
            continue
        name = quoted(column.heading) if column.heading else column_letters(column.index_)
        if len(names) < _NAMES_SHOWN and not column.meaning and column.heading:
            near = headings.near_miss(column.heading)
            name += f" (did you mean {near}?)" if near else ""
        names.append(name)
        places.append(column.place)
    if names:
        more = f" and {len(names) - _NAMES_SHOWN} more" if len(names) > _NAMES_SHOWN else ""
        message = (
            f"columns not used: {', '.join(names[:_NAMES_SHOWN])}{more}. "
            'To use one, add --column "HEADING=INPUT".'
        )
        problems.warn("unused-columns", message, places[0])


def _take_hints(
    grid: Grid, column: Column, texts: dict[str, int], conventions: Conventions
) -> None:
    said = [text for text in texts if not says_nothing(text)]
    codes = [text for text in said if len(text) <= 3 and currencies_meant(text)]
    if codes and 2 * len(codes) >= len(said):
        option = shlex.quote(f"{column.heading}={IGNORE}")
        advice = f"If they are converted already, add --column {option}." if column.heading else ""
        for code in codes:
            place = grid.place(texts[code], column.index_)
            conventions.note_currency(code, Witness(code, place, advice))
    for text in said[:_HINTS_READ]:
        if isinstance(text, Exact):
            continue
        witness = Witness(tidy(text), grid.place(texts[text], column.index_))
        if day := read_date(witness.text):
            conventions.hints.note_date(day, witness)
        elif number := read_number(witness.text):
            # A bare 1.2 may be a clause's number, so it counts only if the delimiter agrees.
            is_quantity = number.currency or "%" in text or ("," in text and "." in text)
            if is_quantity or number.shows == _USUAL_MARK.get(grid.delimiter):
                conventions.hints.note_number(number, witness)


def note_title_units(grid: Grid, titles: Sequence[Row], conventions: Conventions) -> None:
    for row in titles:
        for index, cell in enumerate(row.cells):
            for power in powers_named(tidy(cell)):
                witness = Witness(tidy(cell), grid.place(row.number, index))
                conventions.title_units.setdefault(power, witness)


def cell_reader(
    grid: Grid, column: Column, rows: Sequence[Row], conventions: Conventions, problems: Problems
) -> Callable[[Row], str]:
    """A function that gives the column's text in a row, or raises a Mistake."""
    meaning, index = column.meaning, column.index_
    assert meaning is not None and meaning.fact is not None
    kind = meaning.fact.type.kind
    heading = Witness(column.heading, column.place)
    conventions.note_currency(meaning.currency, heading)
    if meaning.power is not None:
        conventions.units.setdefault(meaning.power, heading)
    elif kind == "money" and any(row.at(index) for row in rows):
        conventions.without_unit = conventions.without_unit or heading
    if meaning.order:
        for separator in "/.-":
            conventions.clues.orders.setdefault(separator, {}).setdefault(meaning.order, heading)
    blank = ""
    if kind == "boolean":
        marks = {row.at(index) for row in rows}
        if "" in marks and len(marks) > 1 and marks <= {"", *TICKS}:
            blank = UNTICKED if meaning.link else "false"
            message = f"{quoted(column.heading)} holds only ticks, so an empty cell is read as no."
            problems.warn("ticks", message, column.place)
    if kind == "date" and grid.epoch:
        _warn_of_half_converted_dates(column, rows, problems)

    def read(row: Row) -> str:
        text = row.at(index)
        if not text:
            return blank
        if type(text) is not str or grid.merged:
            text = _workbook_cell(grid, column, row, conventions)
        return _as_percent(text) if meaning.in_percent else text

    return read


def _workbook_cell(grid: Grid, column: Column, row: Row, conventions: Conventions) -> str:
    meaning, key, text = column.meaning, (row.number, column.index_), row.at(column.index_)
    assert meaning is not None and meaning.fact is not None
    kind = meaning.fact.type.kind
    if isinstance(text, Unreadable):
        raise Mistake("error-cell", text)
    if kind == "money" and key in grid.merged and not meaning.link:
        message = f"{quoted(text)} is merged over several rows. Give each row its own amount."
        raise Mistake("merged-amount", message)
    if kind == "money" and (sign := grid.currencies.get(key)):
        conventions.note_currency(sign, Witness(f"{sign} {text}", grid.place(*key)))
    is_whole = type(text) is Exact and len(text) < 7 and text.isdigit()
    if kind == "date" and grid.epoch and is_whole and int(text) in _DAY_NUMBERS:
        return ExactDate(grid.epoch + timedelta(int(text)))  # a date that has lost its format
    return text


def _as_percent(text: str) -> str:
    """Under a heading that says "%", 60 is 60%. But 0.6 may be either."""
    number = read_number(tidy(text))
    if number is None or "%" in text:
        return text
    if any((size := parse_number(it)) and abs(size) <= 1 for it in number.readings.values()):
        message = f"{quoted(text)} could be {text}% or a fraction of one. Write it with a % sign."
        raise Mistake("bare-percent", message)
    return type(text)(f"{text}%")


def _warn_of_half_converted_dates(column: Column, rows: Sequence[Row], problems: Problems) -> None:
    """A spreadsheet set to the other order swaps the dates it can, and leaves the rest as text."""
    cells = {row.at(column.index_) for row in rows}
    days = [(int(it[5:7]), int(it[8:])) for it in cells if isinstance(it, ExactDate)]
    if any(month != day for month, day in days) and all(day <= 12 for _, day in days):
        texts = (read_date(tidy(cell)) for cell in cells if type(cell) is str)
        if any(written and written.shows for written in texts):
            message = (
                f"{quoted(column.heading)} mixes date cells with dates left as text. The "
                "spreadsheet may have swapped day and month in the date cells. Check them."
            )
            problems.warn("half-converted-dates", message, column.place)
