"""What only a whole column shows: whether it is of use, and how its cells are to be read."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from datetime import date, timedelta
from functools import partial
from itertools import islice

from notchwork.base.diagnostics import Mistake, Problems, quoted
from notchwork.cases.conventions import Conventions, Witness
from notchwork.cases.header import Column
from notchwork.cases.headings import Meaning, name_of
from notchwork.cases.linking import UNTICKED, name_in, names_in
from notchwork.cases.options import IGNORE, ReadingOptions, pasteable
from notchwork.cases.tables import converted, distinct, first_positions
from notchwork.cases.totals import amount_in
from notchwork.documents.grid import STRUCK_OUT, Grid, Unreadable, column_letters
from notchwork.values import spellings
from notchwork.values.literals import parse_date
from notchwork.values.numbers import parse_number
from notchwork.values.spellings import TICKS, Exact, ExactDate, says_nothing, tidy
from notchwork.values.units import POWERS
from notchwork.values.written_dates import read_date
from notchwork.values.written_numbers import read_number

_DAY_NUMBERS = range(20_000, 200_000)  # dates from about 1954 on, and no year or small count
_YEARS = range(1900, 2200)
_HINTS_READ = 2_000
_USUAL_MARK = {",": "point", ";": "comma"}
_NAMES_SHOWN = 40
_ROWS_COMPARED = 50
_MANY_TIMES = 100
_ENDS_IN_A_NUMBER = re.compile(r".*[0-9]\)?")


def chosen(
    grid: Grid, columns: Sequence[Column], options: ReadingOptions, problems: Problems
) -> list[Column]:
    """The columns that give ids and inputs."""
    named = [it for it in columns if _is_used(it, grid.columns[it.index_])]
    sure = {it.gives for it in named if it.meaning and not it.meaning.unsure}
    used = []
    for column in named:
        meaning = column.meaning
        assert meaning is not None
        if meaning.unsure and name_of(meaning) in sure:
            continue
        if meaning.rank >= 0:  # else the user has said what it is
            _doubt_heading(grid, column, meaning, columns, problems)
        is_struck = grid.look(*grid.cell_at(column.place)).unseen == STRUCK_OUT
        if (is_struck or column.index_ in grid.hidden_columns) and options.hidden != "read":
            message = (
                f"{quoted(column.heading)} is {STRUCK_OUT if is_struck else 'hidden'}, yet it is "
                f'read. To leave the column out, add --column "{column.heading}={IGNORE}".'
            )
            problems.warn("hidden-column", message, column.place)
        used.append(column)
    return used


def _is_used(column: Column, cells: Sequence[str]) -> bool:
    meaning = column.meaning
    if meaning is None or meaning.ignored:
        return False
    if meaning.implied and meaning.fact and meaning.fact.type.kind == "choice":
        # A word as common as "Type" is about the linked subject only if its values say so.
        return any(spellings.word_for(tidy(text), meaning.fact.type) for text in set(cells))
    return True


def _doubt_heading(
    grid: Grid, column: Column, meaning: Meaning, columns: Sequence[Column], problems: Problems
) -> None:
    """A heading may be for the value of one unit. Far larger numbers beside it suggest so."""
    name = name_of(meaning)
    advice = f'Name the right column with --column "HEADING={name}".'
    if meaning.unsure:
        rivals = [it for it in columns if not it.meaning]
    else:
        rivals = [it for it in columns if it.meaning and it.meaning.unsure]
        rivals = [it for it in rivals if it.fact is meaning.fact]
    for other in rivals if column.kind == "money" else ():
        own, theirs = (
            map(amount_in, grid.columns[it.index_][:_ROWS_COMPARED]) for it in (column, other)
        )
        larger = [b >= _MANY_TIMES * a for a, b in zip(own, theirs, strict=True) if a and b]
        if larger and all(larger):
            message = (
                f"{quoted(column.heading)} may not be the {name}, since {quoted(other.heading)} "
                f"holds far larger numbers. {advice}"
            )
            problems.add("ambiguous-heading", message, column.place)
            return
    if meaning.unsure:
        message = f"{quoted(column.heading)} is read as the {name}, but may mean something else."
        problems.warn("doubtful-heading", f"{message} {advice}", column.place)


def report_unused(
    grid: Grid,
    columns: Sequence[Column],
    near_miss: Callable[[str], str | None],
    conventions: Conventions,
    problems: Problems,
) -> dict[int, str]:
    """Names them in one warning, and takes their hints. Gives the inputs that they may mean."""
    names: list[str] = []
    suggestions = {}
    places = []
    for column in columns:
        if column.meaning and column.meaning.ignored:
            continue
        _take_hints(grid, column, conventions)
        if not column.heading and not any(grid.columns[column.index_]):
            continue
        name = quoted(column.heading) if column.heading else column_letters(column.index_)
        if len(names) < _NAMES_SHOWN and not column.meaning and column.heading:
            near = suggestions[column.index_] = near_miss(column.heading) or ""
            name += f" (did you mean {near}?)" if near else ""
        names.append(name)
        places.append(column.place)
    if names:
        more = f" and {len(names) - _NAMES_SHOWN} more" if len(names) > _NAMES_SHOWN else ""
        headed = {it.index_: it.heading for it in columns}
        guesses = {name: headed[index] for index, name in reversed(suggestions.items()) if name}
        options = [pasteable("--column", f"{it}={name}") for name, it in reversed(guesses.items())]
        advice = 'To use one, add --column "HEADING=INPUT".'
        advice = f"If so, add {' '.join(options)}." if options else advice
        message = f"columns not used: {', '.join(names[:_NAMES_SHOWN])}{more}. {advice}"
        problems.warn("unused-columns", message, places[0])
    return suggestions


def _take_hints(grid: Grid, column: Column, conventions: Conventions) -> None:
    cells = grid.columns[column.index_]
    firsts = first_positions(cells)
    for text in islice(firsts, _HINTS_READ):
        if isinstance(text, Exact) or says_nothing(text):
            continue
        witness = Witness(tidy(text), grid.places(column.index_)(firsts[text]))
        if day := read_date(witness.text):
            conventions.hints.note_date(day, witness)
        elif number := read_number(witness.text):
            # A bare 1.2 may be a clause's number, so it counts only if the delimiter agrees.
            is_quantity = number.currency or "%" in text or ("," in text and "." in text)
            if is_quantity or number.shows == _USUAL_MARK.get(grid.delimiter):
                conventions.hints.note_number(number, witness)


def texts_of(
    grid: Grid, column: Column, complain: Callable[[int, Mistake], None], problems: Problems
) -> Sequence[str]:
    """A column's cells, each with the unit that its format or its heading gives it."""
    meaning, kind = column.meaning, column.kind
    texts: Sequence[str] = grid.columns[column.index_]
    assert meaning is not None
    if kind == "link":
        return names_in(texts, complain)
    if kind == "text":
        return converted(texts, lambda text: text if name_in(text) else "", complain)
    if kind == "boolean" and "" in (marks := set(texts)) and {""} < marks <= {"", *TICKS}:
        message = f"{quoted(column.heading)} holds only ticks, so an empty cell is read as no."
        problems.warn("ticks", message, column.place)
        return [text or (UNTICKED if meaning.link else "false") for text in texts]
    if grid.epoch:
        if kind == "date":
            _warn_of_half_converted_dates(column, texts, problems)
        texts = converted(
            _as_shown(grid, column, complain), partial(_stored, kind, grid.epoch), complain
        )
    if meaning.unit:
        texts = converted(texts, partial(_in_unit, kind, meaning.unit), complain)
    return texts


def _as_shown(grid: Grid, column: Column, complain: Callable[[int, Mistake], None]) -> list[str]:
    texts, looks = list(grid.columns[column.index_]), grid.looks.get(column.index_, {})
    is_own_amount = column.kind == "money" and not (column.meaning and column.meaning.link)
    for at, number in enumerate(grid.numbers if looks else ()):
        if not (look := looks.get(number)) or not (text := texts[at]):
            continue
        if look.repeats and is_own_amount:
            message = f"{quoted(text)} is merged over several rows. Give each row its own amount."
            complain(at, Mistake("merged-amount", message))
            texts[at] = ""
        elif column.kind == "money" and look.unit in POWERS:
            continue  # its scale goes with its measure
        elif look.hides_day and column.fact and column.fact.rough and type(text) is ExactDate:
            # A spreadsheet stores a month that is typed as its first day.
            texts[at] = text[:7] if text.endswith("-01") and text >= "2" else text
        elif look.unit and type(text) is Exact and not text.endswith("%"):
            texts[at] = Exact(f"{text} {look.unit}")
    return texts


def _stored(kind: str, epoch: date, text: str) -> str:
    if isinstance(text, Unreadable):
        raise Mistake("error-cell", text)
    is_whole = type(text) is Exact and len(text) < 7 and text.isdigit()
    if kind == "date" and is_whole and int(text) in _DAY_NUMBERS:
        return ExactDate(epoch + timedelta(int(text)))  # a date that has lost its format
    if kind == "date" and type(text) is ExactDate and text < "1911" and (day := parse_date(text)):
        year = (day - epoch).days
        return Exact(year) if year in _YEARS else text  # a year, typed into a column of dates
    return text


def _in_unit(kind: str, unit: str, text: str) -> str:
    """Under a heading that says "%", 60 is 60%. But for a share, 0.6 may be either."""
    if not _ENDS_IN_A_NUMBER.fullmatch(text):
        return text
    number = read_number(tidy(text)) if kind == "percent" and unit == "%" else None
    sizes = map(parse_number, number.readings.values() if number else ())
    if any(size and abs(size) <= 1 for size in sizes):
        message = f"{quoted(text)} could be {text}% or a fraction of one. Write it with a % sign."
        raise Mistake("bare-percent", message)
    return type(text)(f"{text} {unit}")


def _warn_of_half_converted_dates(column: Column, texts: Sequence[str], problems: Problems) -> None:
    """A spreadsheet set to the other order swaps the dates it can, and leaves the rest as text."""
    cells = distinct(texts)
    days = [(int(it[5:7]), int(it[8:])) for it in cells.get(ExactDate, ())]
    if any(month != day for month, day in days) and all(day <= 12 for _, day in days):
        written = (read_date(tidy(cell)) for cell in cells.get(str, ()))
        if any(it and it.shows for it in written):
            message = (
                f"{quoted(column.heading)} mixes date cells with dates left as text. The "
                "spreadsheet may have swapped day and month in the date cells. Check them."
            )
            problems.warn("half-converted-dates", message, column.place)
