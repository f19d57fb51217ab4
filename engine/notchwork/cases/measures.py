"""The currency and scale of a list's amounts, from titles, headings, other columns and formats."""

from __future__ import annotations

import re
import shlex
from collections.abc import Sequence

from notchwork.base.diagnostics import Problems, quoted
from notchwork.cases.conventions import Conventions, Witness
from notchwork.cases.header import Column
from notchwork.cases.headings import measure_named
from notchwork.cases.options import IGNORE
from notchwork.documents.grid import PLAIN, Grid, Look, Row
from notchwork.values.currencies import CURRENCY, currencies_meant, currencies_named
from notchwork.values.spellings import fold, says_nothing, tidy
from notchwork.values.units import POWERS

_MOST_KINDS = 300  # a column with more distinct texts names no currencies or scales
_SCALE = "|".join(word for word in POWERS if word != "b")  # (b) is a footnote
_SCALE_IN_TITLE = re.compile(
    rf"(?:(?i:\bin) |[$€£¥] ?|\b[A-Z]{{3}} ?|\()'?((?i:{_SCALE}))\b(?![-/.&]\w)"
)
_AFTER_CURRENCY = re.compile(rf"$|[).,;]| ?'?(?:{_SCALE})\b", re.IGNORECASE)
_CURRENCY_HEADING = re.compile(
    r"(\w+ )?(currency|ccy|crncy|curr?|währung|devise|divisa|moneda|valuta)\.?( code| name)?"
)


def note_measures(
    grid: Grid,
    titles: Sequence[Row],
    used: Sequence[Column],
    unused: Sequence[Column],
    conventions: Conventions,
    problems: Problems,
) -> None:
    amounts = [it for it in used if it.kind == "money" and any(grid.columns[it.index_])]
    if not amounts:
        return
    scales: dict[int, Witness] = {}  # for the amounts that name none of their own
    for row in titles:
        for index, text in enumerate(map(tidy, row.cells)):
            witness = Witness(text, grid.place(row.number, index))
            for word in _SCALE_IN_TITLE.findall(text):
                scales.setdefault(POWERS[word.lower()], witness)
            if not all(it.meaning and it.meaning.currency for it in amounts):
                conventions.note_currency(_currencies_in_title(text), witness)
    for column in unused:
        if not (column.meaning and column.meaning.ignored):
            _note_column(grid, column, scales, conventions)
    for column in amounts:
        _note_amounts(grid, column, scales, conventions, problems)


def _currencies_in_title(title: str) -> frozenset[str]:
    """As in "in EUR" or "(USD m)", but not "USD 500m programme"."""
    for found in CURRENCY.finditer(title):
        after = _AFTER_CURRENCY.match(title, found.end())
        is_led = title[: found.start()].lower().endswith(("in ", "("))
        if after and found[0] == found[0].upper() and (is_led or len(after[0].strip(").,;"))):
            return currencies_meant(found[0])
    return frozenset()


def _note_column(
    grid: Grid, column: Column, scales: dict[int, Witness], conventions: Conventions
) -> None:
    """A column that gives no input may still say what each row's amounts are in."""
    cells = grid.columns[column.index_]
    texts = list(dict.fromkeys(cells))
    if len(texts) > _MOST_KINDS or not (texts := [it for it in texts if not says_nothing(it)]):
        return
    option = shlex.quote(f"{column.heading}={IGNORE}")
    advice = f"If they are converted already, add --column {option}." if column.heading else ""
    heading = column.heading.casefold()
    measures = {text: measure_named(text) or ("", None) for text in texts}
    meant = {text: currencies_named(measures[text][0] or tidy(text)) for text in texts}
    is_headed = bool(_CURRENCY_HEADING.fullmatch(heading))
    has_currencies = is_headed or 2 * sum(map(bool, meant.values())) >= len(texts)
    # A lone letter could as well be a rating or a frequency.
    scaled = [text for text in texts if measures[text][1] and (len(text) > 1 or "unit" in heading)]
    for text in texts:
        witness = Witness(text, grid.places(column.index_)(cells.index(text)), advice)
        if has_currencies:
            unknown = frozenset([fold(text)] if is_headed else [])
            conventions.note_currency(meant[text] or unknown, witness)
        if 2 * len(scaled) >= len(texts):
            scales.setdefault(measures[text][1] or 0, witness)


def _note_amounts(
    grid: Grid,
    column: Column,
    scales: dict[int, Witness],
    conventions: Conventions,
    problems: Problems,
) -> None:
    """A scale is that of the stored numbers: 500,000,000 shown as "500m" is in ones."""
    assert column.meaning is not None
    heading, cells = Witness(column.heading, column.place), grid.columns[column.index_]
    conventions.note_currency(currencies_meant(column.meaning.currency), heading)
    if column.meaning.power is not None:
        scales = {column.meaning.power: heading}
    firsts: dict[Look, int] = {PLAIN: 0}
    if looks := grid.looks.get(column.index_):
        firsts = {}
        for at, number in enumerate(grid.numbers):
            if cells[at] != "0" and not says_nothing(cells[at]):
                firsts.setdefault(looks.get(number, PLAIN), at)
    bare = labelled = None
    for look, at in firsts.items():
        place = grid.place(grid.numbers[at], column.index_)
        sign = min(look.currencies) if len(look.currencies) == 1 else look.sign
        conventions.note_currency(look.currencies, Witness(f"{sign} {cells[at]}", place))
        if look.unit in POWERS:
            witness = Witness(f"{cells[at]}{'' if look.shift else look.unit}", place)
            conventions.units.setdefault(POWERS[look.unit] - look.shift, witness)
            labelled = labelled or (witness if POWERS[look.unit] != look.shift else None)
        elif scales:
            for power, witness in scales.items():
                conventions.units.setdefault(power - look.shift, witness)
        elif look.shift:
            shown = f"{cells[at]}, shown divided by {10**look.shift:,}"
            conventions.units.setdefault(0, Witness(shown, place))
        else:
            conventions.without_unit = conventions.without_unit or heading
            bare = bare or Witness(cells[at], place)
    if bare and labelled:
        message = f"{quoted(bare.text)} shows no unit, but {labelled} does. Format them alike."
        problems.add("mixed-units", message, bare.place)
