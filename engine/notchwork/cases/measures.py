"""The currency and scale of a list's amounts, from titles, headings, other columns and formats."""

from __future__ import annotations

import re
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from notchwork.base.diagnostics import Problems, quoted
from notchwork.cases.conventions import UNSAID, Conventions, Measure, Witness
from notchwork.cases.header import Column
from notchwork.cases.headings import measure_named
from notchwork.cases.options import IGNORE
from notchwork.cases.tables import first_positions
from notchwork.documents.grid import PLAIN, Grid, Look, Row
from notchwork.values.currencies import (
    CURRENCY,
    currencies_meant,
    currencies_named,
    is_currency_heading,
)
from notchwork.values.money import SCALE_WORDS
from notchwork.values.spellings import fold, says_nothing, tidy
from notchwork.values.units import POWERS

_MOST_KINDS = 300  # a column with more distinct texts names no currencies or scales
_SCALE = "|".join(word for word in POWERS if word != "b")  # (b) is a footnote
_SCALE_IN_TITLE = re.compile(
    rf"(?:(?i:\bin) |[$€£¥] ?|\b[A-Z]{{3}} ?|\()'?((?i:{_SCALE}))\b(?![-/.&]\w)"
)
_AFTER_CURRENCY = re.compile(rf"$|[).,;]| ?'?(?:{_SCALE})\b", re.IGNORECASE)
_NAME_IN_TITLE = re.compile(rf"(?i)(?:\bin |\b(?:{_SCALE}) (?:of )?)(?=((?:[a-z.]+ ?){{1,3}}))")
_OF_THE_WHOLE = re.compile(r"(reporting|presentation|functional|base|group|home) ")
_CONVERTED = re.compile(r"(?i)equivalent|(reporting|presentation|functional|base) currency")


class _Source(NamedTuple):
    """A column that gives no input, but says what each row's amounts are in."""

    column: Column
    measures: Mapping[str, Measure]  # by the text of a cell
    is_told: bool  # by the user


class Measures:
    """A cell's own words outrank its format, its heading, its row and the titles, in that order.

    Where the lesser one may well be what is meant, the user is asked.
    """

    def __init__(
        self,
        grid: Grid,
        titles: Sequence[Row],
        used: Sequence[Column],
        unused: Sequence[Column],
        conventions: Conventions,
        problems: Problems,
    ) -> None:
        self.grid = grid
        self.conventions = conventions
        self.problems = problems
        self.gives: dict[int, str] = {}  # what each column that counts is read as, by index
        self._titles: list[Measure] = []
        self._sources: list[_Source] = []
        # The heading of the ids may say what the table lists, and so complete that of an amount.
        self._table = " ".join(it.heading for it in used if not it.fact)
        self._told: set[tuple[str, str]] = set()
        if not any(it.kind == "money" and any(grid.columns[it.index_]) for it in used):
            return
        for row in titles:
            for index, text in enumerate(map(tidy, row.cells)):
                witness = Witness(text, grid.place(row.number, index))
                scales = (POWERS[word.lower()] for word in _SCALE_IN_TITLE.findall(text))
                self._titles += [Measure(power=it, scale_by=witness) for it in scales]
                if codes := _currencies_in_title(text):
                    self._titles.append(Measure(codes, witness))
        for column in unused:
            self._take(column)
        conventions.usual_currencies += [it.codes for it in self._titles if it.codes]

    def _take(self, column: Column) -> None:
        told = column.meaning.measure if column.meaning else ""
        if column.meaning and column.meaning.ignored and not told:
            return
        cells, heading = self.grid.columns[column.index_], column.heading.casefold()
        texts = list(dict.fromkeys(cells))
        if len(texts) > _MOST_KINDS or not (texts := [it for it in texts if not says_nothing(it)]):
            return
        is_headed = told == "currency" or (not told and is_currency_heading(heading))
        named = {text: measure_named(text) or ("", None) for text in texts}
        codes = {it: currencies_named(named[it][0] or tidy(it), surely=is_headed) for it in texts}
        has_currencies = is_headed or 2 * sum(map(bool, codes.values())) >= len(texts)
        # A lone letter could as well be a rating or a frequency.
        scaled = [it for it in texts if named[it][1] and (len(it) > 1 or "unit" in heading)]
        has_scales = told == "scale" or 2 * len(scaled) >= len(texts)
        if not (has_currencies or has_scales):
            return
        firsts, place_at, measures = first_positions(cells), self.grid.places(column.index_), {}
        advice = f"If that column does not apply to the amounts, add {_option(column, IGNORE)}."
        for text in texts:
            witness = Witness(tidy(text), place_at(firsts[text]), advice if heading else "")
            meant = codes[text] or frozenset([fold(text)] if is_headed else [])
            power = named[text][1] or SCALE_WORDS.get(fold(text)) if has_scales else None
            measures[text] = Measure(
                meant if has_currencies else frozenset(), witness, power, witness
            )
        if is_headed and not told and _OF_THE_WHOLE.match(heading):
            self._titles += measures.values()
            return
        self._sources.append(_Source(column, measures, bool(told)))
        self.gives[column.index_] = "currency" if has_currencies else "scale"

    def of(self, column: Column) -> Sequence[Measure]:
        """For each cell of a column of amounts. Empty if nothing says anything."""
        grid, meaning = self.grid, column.meaning
        if column.kind != "money" or meaning is None or not any(grid.columns[column.index_]):
            return ()
        if meaning.currency:
            self.conventions.usual_currencies.append(currencies_named(meaning.currency))
        parts: list[Sequence[object]] = [grid.columns[it.column.index_] for it in self._sources]
        if looks := grid.looks.get(column.index_):
            parts.append([looks.get(number, PLAIN) for number in grid.numbers])
        if not parts:
            return [self._measure(column)] * len(grid)
        return list(map(cache(partial(self._measure, column)), *parts))

    def _measure(self, column: Column, *parts: object) -> Measure:
        look = parts[-1] if parts and isinstance(parts[-1], Look) else PLAIN
        pairs = zip(self._sources, parts, strict=False)
        row = [(it, it.measures.get(str(text), UNSAID)) for it, text in pairs]
        power, witness = self._scale(column, look, row)
        return replace(self._currency(column, look, row), power=power, scale_by=witness)

    def _scale(
        self, column: Column, look: Look, row: Sequence[tuple[_Source, Measure]]
    ) -> tuple[int | None, Witness | None]:
        """That of the stored number: 500,000,000 shown as "500m" is in units."""
        assert column.meaning is not None
        heading = Witness(column.heading, column.place)
        if look.unit in POWERS:
            formatted = heading._replace(text=f"{heading.text}, formatted in {look.unit}")
            return POWERS[look.unit] - look.shift, formatted
        if column.meaning.power is not None:
            return column.meaning.power - look.shift, heading
        by_row = [
            it
            for source, it in row
            if not column.meaning.link or len({x.power for x in source.measures.values()}) == 1
        ]
        for found in (by_row, self._titles):
            if said := {it.power: it.scale_by for it in found if it.power is not None}:
                (power, one), *others = said.items()
                if others and one:
                    both = (
                        f"{one} and {others[0][1]} name" if one != others[0][1] else f"{one} names"
                    )
                    advice = f'Put the right one in the heading, as in "{column.heading} (m)".'
                    self._report("mixed-units", f"{both} two scales. {advice}", one)
                return power - look.shift, one
        return (0, heading) if look.shift else (None, None)

    def _currency(
        self, column: Column, look: Look, row: Sequence[tuple[_Source, Measure]]
    ) -> Measure:
        meaning = column.meaning
        assert meaning is not None
        heading = Witness(column.heading, column.place)
        row = [] if meaning.link else [it for it in row if it[1].codes]
        is_told = any(source.is_told for source, _ in row)
        row = [it for it in row if it[0].is_told == is_told]
        found = Measure(currencies_named(meaning.currency), heading)
        if _is_converted(column, self._table):
            row = []
        for source, own in row if found.codes else ():
            if found.codes.isdisjoint(own.codes):
                message = (
                    f"{quoted(column.heading)} is taken to be converted already, as its heading "
                    f"says, whatever {_name(source.column)} holds."
                )
                self._report("converted-already", message, heading, is_doubt=True)
                row = []
        for source, own in row:
            if own.by and not (source.is_told or is_currency_heading(source.column.heading)):
                message = f"{_name(source.column)} is read as each row's currency. {own.by.advice}"
                at = Witness(source.column.heading, source.column.place)
                self._report("currency-column", message.strip(), at, is_doubt=True)
            if found.is_rows and found.codes.isdisjoint(own.codes) and own.by:
                message = f"{quoted(own.by.text)} is another currency than {found.by}."
                self._report(
                    "mixed-currencies", f"{message} {own.by.advice}", own.by, column.heading
                )
            found = replace(found.narrowed(own.codes, own.by), is_rows=True)
        titles = [it for it in self._titles if it.codes]
        if row and not (meaning.currency or look.currencies or is_told):
            for title in titles:
                if title.codes.isdisjoint(found.codes) and not (title.by and title.by.advice):
                    self._ask(row[0][0], found, f"{title.by} says that amounts are in")
        for title in titles:
            if not found.codes or found.codes & title.codes:
                found = replace(found.narrowed(title.codes, title.by), is_rows=found.is_rows)
            elif not (row or meaning.currency or look.currencies) and title.by:
                advice = f'Put the right one in the heading, as in "{column.heading} (USD)".'
                message = f"{title.by} names another currency than {found.by}. {advice}"
                self._report("mixed-currencies", message, title.by)
        if row and look.currencies and look.currencies.isdisjoint(found.codes):
            if not is_told:
                shown = f"the format of its amount shows {quoted(look.sign)}, which is"
                self._ask(row[0][0], found, shown)
            return found
        return found.narrowed(look.currencies, heading._replace(text=look.sign))

    def _ask(self, source: _Source, own: Measure, rival: str) -> None:
        assert own.by is not None
        message = (
            f"this row says {quoted(own.by.text)}, but {rival} another currency. If each amount "
            f"is in its row's currency, add {_option(source.column, 'currency')}. If all are "
            f"converted already, add {_option(source.column, IGNORE)}."
        )
        self._report("mixed-currencies", message, own.by, source.column.heading)

    def _report(
        self, code: str, message: str, at: Witness, about: str = "", *, is_doubt: bool = False
    ) -> None:
        """Once, however many rows or columns it holds for."""
        if (key := (code, about or at.text)) not in self._told:
            self._told.add(key)
            (self.problems.warn if is_doubt else self.problems.add)(code, message, at.place)


def _is_converted(column: Column, table: str) -> bool:
    """Whether a column of currencies beside it tells only what each subject was issued in."""
    aliases = column.fact.converted_aliases if column.fact else ()
    heading = fold(f"{table} {column.heading} {column.said}")
    return bool(_CONVERTED.search(column.heading)) or any(fold(it) in heading for it in aliases)


def _name(column: Column) -> str:
    return quoted(column.heading) if column.heading else f"the column at {column.place.cell}"


def _option(column: Column, name: str) -> str:
    return f"--column {shlex.quote(f'{column.heading}={name}')}"


def _currencies_in_title(title: str) -> frozenset[str]:
    """As in "in EUR", "(USD m)" or "millions of euros", but not "USD 500m programme"."""
    for found in CURRENCY.finditer(title):
        after = _AFTER_CURRENCY.match(title, found.end())
        is_led = title[: found.start()].lower().endswith(("in ", "(", "s of "))
        if after and found[0] == found[0].upper() and (is_led or len(after[0].strip(").,;"))):
            return currencies_meant(found[0])
    for words in map(str.split, _NAME_IN_TITLE.findall(title)):
        if words[0].lower() in POWERS:  # the name follows it, and is found there
            continue
        for name in (" ".join(words[:count]).rstrip(".") for count in range(len(words), 0, -1)):
            if (len(name) > 3 or name.lower() == "yen") and (codes := currencies_named(name)):
                return codes
    return frozenset()
