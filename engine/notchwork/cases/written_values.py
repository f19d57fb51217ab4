"""Rewrites a draft's values, however people wrote them, as `parse_literal` reads them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from functools import cache, partial
from itertools import filterfalse
from typing import Any

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted
from notchwork.cases.case import Override
from notchwork.cases.conventions import Witness
from notchwork.cases.draft import CaseVocabulary, Draft, Entry, report_cell, tabulate
from notchwork.cases.options import ReadingOptions
from notchwork.cases.tables import DraftColumn, DraftTable, Texts, converted
from notchwork.model.methodology import Fact
from notchwork.values import spellings
from notchwork.values.currencies import CURRENCY
from notchwork.values.literals import parse_date, refuse_bare_percent
from notchwork.values.missing import NOT_APPLICABLE
from notchwork.values.money import amount_text, split_amount
from notchwork.values.numbers import exact_text, parse_number
from notchwork.values.periods import SHORT_YEAR, read_period
from notchwork.values.spellings import Exact, ExactDate, fold, tidy
from notchwork.values.types import DATE, NUMERIC_KINDS, ValueType
from notchwork.values.units import conversion
from notchwork.values.written_dates import ISO_DATE, MODERN_DATE, make_date, read_date
from notchwork.values.written_numbers import (
    GROUP_MARK,
    PLAIN_NUMBER,
    USUAL_NUMBER,
    DecimalMark,
    WrittenNumber,
    read_amount,
    read_number,
)

_SPREADSHEET_CENTURY = range(1900, 2000)  # where spreadsheets put two-digit years such as 41
_WHOLE_NUMBER = re.compile("[0-9]+")
_WITH_UNIT = re.compile(r"(.*[0-9]\)?) ?([^0-9]+)")


class ValueReader:
    def __init__(self, draft: Draft, vocabulary: CaseVocabulary, options: ReadingOptions) -> None:
        self.draft = draft
        self.vocabulary = vocabulary
        self.options = options
        self.conventions = draft.conventions
        self.today = date.today()  # until the case's own date is read
        types = (fact.type for fact in vocabulary.all_inputs())
        self.scales = {it.scale: it for it in types if it.kind == "scale"}
        self._read_date = cache(read_date)  # a date is read to survey it, and again to spell it
        self._read_amount = cache(read_amount)

    def normalise(self, problems: Problems, as_of: str | None = None) -> None:
        """This leaves the draft's subjects in its tables."""
        draft = self.draft
        draft.tables, draft.records = tabulate(draft, self.vocabulary, problems).tables, []
        overridden = draft.overridden(self.vocabulary)
        for own in filter(None, (draft.as_of, draft.case_date)):
            self._survey(DATE, _lone(own.text, own.place))
        for fact, _, column in self._columns():
            self._survey(fact.type, column)
        for override, derived in zip(draft.overrides, overridden, strict=True):
            if derived and isinstance(override.value, str):
                self._survey(derived.type, _lone(override.value, override.place))
        self._dates(as_of, problems)
        for fact, table, column in self._columns():
            self._respell(fact, table, column, problems)
        draft.overrides = [
            self._override(override, derived.type if derived else None, problems)
            for override, derived in zip(draft.overrides, overridden, strict=True)
        ]

    def _columns(self) -> Iterator[tuple[Fact, DraftTable, DraftColumn]]:
        for subject, table in self.draft.tables.items():
            for column in table.columns:
                yield self.vocabulary.inputs[subject][column.name], table, column

    def _survey(self, value_type: ValueType, column: DraftColumn) -> None:
        """Notes the first text to show each habit."""
        is_date, conventions = value_type.kind == "date", self.conventions
        if not is_date and value_type.kind not in NUMERIC_KINDS:
            return

        def witness(written: str) -> Witness:
            pairs = enumerate(column.texts)
            at = next(at for at, it in pairs if it == written and not isinstance(it, Exact))
            return Witness(tidy(written), column.place_at(at))

        found = column.distinct().get(str, Texts())
        rest = iter(found.unlike(MODERN_DATE) if is_date else found)
        telling: Iterator[str] = filterfalse(
            (ISO_DATE if is_date else _WHOLE_NUMBER).fullmatch, rest
        )
        shown = set()
        while written := next(telling, ""):
            if is_date:
                day, orders = self._read_date(tidy(written)), conventions.clues.orders
                if day and day.shows and day.shows not in orders.get(day.separator, ()):
                    conventions.clues.note_date(day, witness(written))
            elif number := self._read(
                text := _without_unit(tidy(written), value_type)[0], value_type
            ):
                clues = conventions.hints if self._is_own_notation(text) else conventions.clues
                if number.shows and number.shows not in clues.marks:
                    clues.note_number(number, witness(written))
                if number.shows in conventions.clues.marks and number.shows not in shown:
                    shown.add(number.shows)  # so others like it have nothing to add
                    if number.shows == "point":
                        telling = filter(set(found.unlike(PLAIN_NUMBER)).__contains__, rest)
                    telling = filterfalse(USUAL_NUMBER[number.shows].fullmatch, telling)

    def _read(self, text: str, value_type: ValueType) -> WrittenNumber | None:
        return self._read_amount(text) if value_type.kind == "money" else read_number(text)

    def _is_own_notation(self, text: str) -> bool:
        """In YAML and JSON, `12.5%` and "0.125" are how the format itself writes numbers."""
        parts = split_amount(text)  # "EUR 1.250" is as open as it would be in a list
        text = parts[0] if parts and not re.search(r"\.[0-9]{3}$", parts[0]) else text
        try:
            return not self.draft.tabular and parse_number(text.removesuffix("%")) is not None
        except Mistake:
            return True

    def _dates(self, as_of: str | None, problems: Problems) -> None:
        draft = self.draft
        if as_of is not None:
            draft.case_date = draft.case_date or draft.as_of
            draft.as_of = Entry("as_of", as_of)
        for name in ("as_of", "case_date"):  # the last is the day that two-digit years go by
            if (entry := getattr(draft, name)) is None:
                continue
            try:
                text = self.spell(entry.text, DATE) or entry.text
                self.today = parse_date(text) or self.today
            except Mistake as mistake:
                problems.add(mistake.code, f"{entry.name}: {mistake.message}", entry.place)
                text = self.today.isoformat()  # lets the search for other mistakes go on
            setattr(draft, name, entry._replace(text=text))

    def _respell(
        self, fact: Fact, table: DraftTable, column: DraftColumn, problems: Problems
    ) -> None:
        value_type, doubts = fact.type, {}
        # Amounts seldom repeat, so the usual ones take a short way, once the file's mark is known.
        is_amount = self.draft.tabular and value_type.kind in ("money", "number")
        is_date = value_type.kind == "date"
        if _has_words_in_digits(value_type):
            is_amount = is_date = False
        mark = self.options.decimal
        if not mark and len(self.conventions.clues.marks) == 1:
            [mark] = self.conventions.clues.marks

        def respell(written: str) -> str:
            is_usual = is_amount and mark and USUAL_NUMBER[mark].fullmatch(written)
            if mark and is_usual and not isinstance(written, Exact):
                return written.replace(GROUP_MARK[mark], "").replace(",", ".")
            # A date that need not exist does not end its subject, so it may well have passed.
            may_be_past = fact.default is not None
            if is_date and self._read_date(written):
                text = self._date(written, value_type, isinstance(written, ExactDate), may_be_past)
            else:
                text = self.spell(written, value_type, may_be_past=may_be_past)
                if fact.rough and (short := SHORT_YEAR.fullmatch(text)):
                    text = self._with_full_year(short, value_type, may_be_past)
            if doubt := self._doubt(written, text, value_type):
                doubts[written, type(written)] = doubt
            return text

        complain = partial(report_cell, problems, table, column)
        is_plain = partial(_plain_test, is_amount, is_date, mark)
        column.written = column.texts
        column.texts = converted(column.texts, respell, complain, is_plain, column.distinct())
        for at, written in enumerate(column.written if doubts else ()):
            if doubt := doubts.pop((written, type(written)), ""):
                message = f"{table.ids[column.rows[at]]}.{fact.name}: {doubt}"
                problems.warn("doubtful-value", message, column.place_at(at))

    def _with_full_year(
        self, short: re.Match[str], value_type: ValueType, may_be_past: bool
    ) -> str:
        """A period such as "Sep-66", with its century chosen as a day's would be."""
        if not read_period(f"{short[1]} {self.today.year}"):
            return short[0]
        ahead = bool(value_type.endless)
        end = make_date(
            short[0], short[2], 12, 31, self.today, ahead=ahead, may_be_past=may_be_past
        )
        return f"{short[1]} {end.year}"

    def _doubt(self, written: str, text: str, value_type: ValueType) -> str:
        """About how it was written. Doubts about the value itself are for the rules' checks."""
        if value_type.kind == "date" and value_type.endless and written != text:
            short = self._read_date(written) or self._read_date(tidy(written))
            if short and len(short.year) == 2 and (day := parse_date(text)) and day < self.today:
                return f"{quoted(written)} is read as {day}. If wrong, write the year in full."
        has_commas = self.options.decimal == "comma" or "comma" in self.conventions.clues.marks
        if has_commas and isinstance(written, Exact) and not self.draft.tabular:
            number = read_number(written)
            if number and len(set(number.readings.values())) > 1:
                return (
                    f"the plain number {written} is read as {number.readings['point']}, despite "
                    "the decimal comma elsewhere. Write thousands without a point."
                )
        return ""

    def _override(
        self, override: Override, value_type: ValueType | None, problems: Problems
    ) -> Override:
        if not isinstance(override.value, str):
            return override
        text = str(override.value)
        if fold(text) == fold(NOT_APPLICABLE.status):
            text = NOT_APPLICABLE.status
        elif value_type is not None:
            try:
                text = self.spell(override.value, value_type) or text
            except Mistake as mistake:
                problems.add(mistake.code, f"{override.label}: {mistake.message}", override.place)
                text = NOT_APPLICABLE.status  # so that it is not reported twice
        return replace(override, value=text)

    def spell(self, written: str, value_type: ValueType, *, may_be_past: bool = False) -> str:
        """Empty for "nothing". Text that spells no value is left for `parse_literal` to refuse."""
        kind = value_type.kind
        if kind in ("text", "link"):
            return str(written).strip() if kind == "link" else str(written)
        text = tidy(written)
        if kind == "scale":
            word = spellings.level_for(text, value_type, self.scales.values())
        else:
            word = spellings.word_for(text, value_type)
        if word is not None:
            return word
        if spellings.says_nothing(text):
            return ""
        spellings.refuse_spreadsheet_error(text)
        if kind == "date":
            return self._date(text, value_type, isinstance(written, ExactDate), may_be_past)
        if kind in NUMERIC_KINDS:
            digits, factor = _without_unit(text, value_type)
            digits = digits if isinstance(written, Exact) else self._number(digits, value_type)
            if factor is None:
                text = digits
            elif (number := parse_number(digits)) is not None:
                text = exact_text(number * factor) + "%" * (kind == "percent")
            if kind == "percent" and self.draft.tabular and (bare := parse_number(text)):
                refuse_bare_percent(bare)
        return text

    def _number(self, text: str, value_type: ValueType) -> str:
        number = self._read(text, value_type)
        if number is None or (number.currency and value_type.kind != "money"):
            is_accountants_zero = CURRENCY.sub("", text).strip() == "-"
            return "0" if is_accountants_zero and value_type.kind == "money" else text
        if "%" in text and value_type.kind != "percent":
            return text
        told = self.options.decimal
        if self._is_own_notation(text):
            comma = told == "comma" or (not told and "comma" in self.conventions.clues.marks)
            if number.shows or not comma:
                return text
        digits = self.conventions.number(text, number, told)
        return amount_text(digits, number.currency, number.power)

    def _date(self, text: str, value_type: ValueType, is_date_cell: bool, may_be_past: bool) -> str:
        written = self._read_date(text)
        if written is None:
            if text.isdigit() and len(text) == 5:
                message = f"{quoted(text)} is a number, not a date. Format the cell as a date."
                raise Mistake("bad-value", message)
            return text
        month, day = self.conventions.month_and_day(text, written, self.options.date_order)
        ahead = bool(value_type.endless)
        made = make_date(
            text, written.year, month, day, self.today, ahead=ahead, may_be_past=may_be_past
        )
        if is_date_cell and ahead and made.year in _SPREADSHEET_CENTURY and made < self.today:
            raise Mistake(
                "ambiguous-year",
                f"the cell holds {made}, as a spreadsheet stores the year {made:%y}. Type the year "
                f"in full. If {made.year} is meant, type it as text: '{made}.",
            )
        return dict(value_type.value_aliases).get(iso := made.isoformat(), iso)


def _lone(text: str, place: Place | None) -> DraftColumn:
    return DraftColumn("", [0], [text], [place].__getitem__)


def _without_unit(text: str, value_type: ValueType) -> tuple[str, Any]:
    """The number in "24 months", and its factor to the input's unit. Else the text and None."""
    unit = "%" if value_type.kind == "percent" else value_type.unit
    if unit and (match := _WITH_UNIT.fullmatch(text)) and match[2].strip() != "%" * (unit == "%"):
        return (match[1], factor) if (factor := conversion(match[2], unit)) else (text, None)
    return text, None


def _has_words_in_digits(value_type: ValueType) -> bool:
    """Such as 999 for "unlimited". They rule out the short ways, as 9999-12-31 does not."""
    words = (*value_type.endless, *(spelling for spelling, _ in value_type.value_aliases))
    far_off = (it for it in words if ISO_DATE.fullmatch(it) and not MODERN_DATE.fullmatch(it))
    return any(any(map(str.isdigit, word)) for word in {*words}.difference(far_off))


def _plain_test(
    is_amount: bool, is_date: bool, mark: DecimalMark | None, kind: type[str]
) -> re.Pattern[str] | None:
    """A pattern for the texts of one class that need no respelling."""
    if is_amount:
        is_settled = mark == "point" or issubclass(kind, Exact)
        return PLAIN_NUMBER if is_settled else _WHOLE_NUMBER
    return MODERN_DATE if is_date else None
