"""Rewrites a draft's values, however people wrote them, as `parse_literal` reads them."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import Any

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted
from notchwork.cases.case import Override
from notchwork.cases.conventions import Witness, spot
from notchwork.cases.draft import CaseVocabulary, Draft, DraftRecord, Entry
from notchwork.cases.options import ReadingOptions
from notchwork.values import spellings
from notchwork.values.currencies import CURRENCY
from notchwork.values.literals import parse_date, parse_literal, refuse_bare_percent
from notchwork.values.missing import NOT_APPLICABLE
from notchwork.values.numbers import parse_number
from notchwork.values.spellings import Exact, ExactDate, fold, tidy
from notchwork.values.types import DATE, NUMERIC_KINDS, ValueType
from notchwork.values.written_dates import make_date, read_date
from notchwork.values.written_numbers import read_number

_SPREADSHEET_CENTURY = range(1900, 2000)  # where spreadsheets put two-digit years such as 41


class ValueReader:
    def __init__(self, draft: Draft, vocabulary: CaseVocabulary, options: ReadingOptions) -> None:
        self.draft = draft
        self.vocabulary = vocabulary
        self.options = options
        self.conventions = draft.conventions
        self.today = date.today()  # until the case's own date is read
        types = (fact.type for inputs in vocabulary.inputs.values() for fact in inputs.values())
        self.scales = {it.scale: it for it in types if it.kind == "scale"}
        self._done: dict[tuple[str, str, str, type], str | Mistake] = {}  # books repeat values

    def normalise(self, problems: Problems, as_of: str | None = None) -> None:
        draft = self.draft
        subjects = {record.id: record.subject for record in draft.records if draft.overrides}
        overridden = [
            self.vocabulary.derived.get(subjects.get(override.subject, ""), {}).get(override.fact)
            for override in draft.overrides
        ]
        for value_type, text, place in self._distinct_values():
            self._survey(value_type, text, place)
        for override, fact in zip(draft.overrides, overridden, strict=True):
            if fact and isinstance(override.value, str):
                self._survey(fact.type, override.value, override.place)
        self.conventions.refuse_mixed_money(problems)
        self._dates(as_of, problems)
        for record in draft.records:
            self._record(record, problems)
        draft.overrides = [
            self._override(override, fact.type if fact else None, problems)
            for override, fact in zip(draft.overrides, overridden, strict=True)
        ]

    def _distinct_values(self) -> Iterator[tuple[ValueType, str, Place | None]]:
        for own in filter(None, (self.draft.as_of, self.draft.case_date)):
            yield DATE, own.text, own.place
        seen = set()
        for record in self.draft.records:
            inputs = self.vocabulary.inputs.get(record.subject, {})
            for name, text, _, place, _ in record.entries:
                if (key := (record.subject, name, text, type(text))) not in seen and name in inputs:
                    seen.add(key)
                    yield inputs[name].type, text, place

    def _survey(self, value_type: ValueType, written: str, place: Place | None) -> None:
        if isinstance(written, Exact):
            return
        text, conventions = tidy(written), self.conventions
        if value_type.kind == "date" and (day := read_date(text)):
            conventions.clues.note_date(day, Witness(text, place))
        elif value_type.kind in NUMERIC_KINDS and (number := read_number(text, value_type.unit)):
            clues = conventions.hints if self._is_own_notation(text) else conventions.clues
            clues.note_number(number, Witness(text, place))
            if number.currency:
                conventions.note_currency(number.currency, Witness(text, place))

    def _is_own_notation(self, text: str) -> bool:
        """In YAML and JSON, `12.5%` and "0.125" are how the format itself writes numbers."""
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

    def _record(self, record: DraftRecord, problems: Problems) -> None:
        inputs = self.vocabulary.inputs.get(record.subject, {})
        kept: dict[str, tuple[Entry, str]] = {}
        for entry in record.entries:
            name, written = entry.name, entry.text
            if name not in inputs:
                kept[name] = entry, written
                continue
            key = (record.subject, name, written, type(written))
            if (text := self._done.get(key)) is None:
                text = self._done[key] = self._attempt(record, entry, problems)
            if isinstance(text, Mistake):
                problems.add(text.code, f"{record.id}.{name}: {text.message}", entry.place)
            elif text and name not in kept:
                is_as_written = type(written) is str and text == written
                kept[name] = entry if is_as_written else Entry(name, text, *entry[2:]), written
            elif text and not _same(text, kept[name][0].text, inputs[name].type):
                first, said = kept[name]
                where = f" at {spot(first.place)}" if first.place else ""
                message = f"{quoted(written)} disagrees with {quoted(said)}{where}. Keep one"
                if self.draft.tabular and first.name_place != entry.name_place:
                    message += ', or leave a column out with --column "HEADING=ignore"'
                problems.add("values-disagree", f"{record.id}.{name}: {message}.", entry.place)
        record.entries = [entry for entry, _ in kept.values()]

    def _attempt(self, record: DraftRecord, entry: Entry, problems: Problems) -> str | Mistake:
        fact = self.vocabulary.inputs[record.subject][entry.name]
        value_type = fact.type
        try:
            # A date that need not exist does not end its subject, so it may well have passed.
            text = self.spell(entry.text, value_type, may_be_past=fact.default is not None)
        except Mistake as mistake:
            return mistake
        if doubt := self._doubt(entry.text, text, value_type):
            problems.warn("doubtful-value", f"{record.id}.{entry.name}: {doubt}", entry.place)
        return text

    def _doubt(self, written: str, text: str, value_type: ValueType) -> str:
        if value_type.kind == "date" and value_type.endless and written != text:
            short, day = read_date(tidy(written)), parse_date(text)
            if short and len(short.year) == 2 and day and day < self.today:
                return f"{quoted(written)} is read as {day}. If wrong, write the year in full."
        if self.draft.tabular:
            if self._slipped_a_century(text, value_type):
                return f"{quoted(written)} is long past. Check that it was not a two-digit year."
        elif isinstance(written, Exact) and (
            self.options.decimal == "comma" or "comma" in self.conventions.clues.marks
        ):
            number = read_number(written)
            if number and len(set(number.readings.values())) > 1:
                return (
                    f"the plain number {written} is read as {number.readings['point']}, despite "
                    "the decimal comma elsewhere. Write thousands without a point."
                )
        return ""

    def _slipped_a_century(self, text: str, value_type: ValueType) -> bool:
        if value_type.kind != "date" or not value_type.endless:
            return False
        day = parse_date(text)
        return day is not None and day.year in _SPREADSHEET_CENTURY and day < self.today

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
                message = f"override of {override.subject}.{override.fact}: {mistake.message}"
                problems.add(mistake.code, message, override.place)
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
            text = text if isinstance(written, Exact) else self._number(text, value_type)
            if kind == "percent" and self.draft.tabular and (bare := parse_number(text)):
                refuse_bare_percent(bare)
        return text

    def _number(self, text: str, value_type: ValueType) -> str:
        number = read_number(text, value_type.unit)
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
        return self.conventions.number(text, number, told)

    def _date(self, text: str, value_type: ValueType, is_date_cell: bool, may_be_past: bool) -> str:
        written = read_date(text)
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
        if is_date_cell and self._slipped_a_century(made.isoformat(), value_type):
            raise Mistake(
                "ambiguous-year",
                f"the cell holds {made}, as a spreadsheet stores the year {made:%y}. Type the year "
                f"in full. If {made.year} is meant, type it as text: '{made}.",
            )
        return spellings.word_for(made.isoformat(), value_type) or made.isoformat()


def _same(one: str, other: str, value_type: ValueType) -> bool:
    values: list[Any] = [one, other]
    with contextlib.suppress(Mistake):
        values = [parse_literal(text, value_type, strict_percent=False) for text in values]
    return bool(values[0] == values[1])
