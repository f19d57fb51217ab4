"""A case as a workbook that reads back. With no case, it is the blank template."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from fractions import Fraction
from typing import Any

from openpyxl.comments import Comment
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation

from notchwork.base.diagnostics import printable, refusal
from notchwork.base.warnings import warning_texts
from notchwork.cases import side_sheets
from notchwork.cases.case import Case
from notchwork.cases.columns import Record
from notchwork.cases.draft import CaseVocabulary
from notchwork.model.methodology import Fact
from notchwork.render.long_table import Item
from notchwork.render.workbook import cells as sheets
from notchwork.render.workbook.cells import WRAPPED, Book, Look, Sheet, Styled
from notchwork.values.literals import literal_text
from notchwork.values.money import RATES
from notchwork.values.numbers import Rational, as_fraction
from notchwork.values.types import ValueType

_HELP_SHEET, _CHOICES_SHEET = side_sheets.GUIDE_SHEETS
_SPARE_ROWS = 2_000  # below the filled ones, that have drop-downs too
_LONGEST_PROMPT, _LONGEST_PROMPT_TITLE, _LONGEST_SHEET_NAME = 255, 32, 31
_TEXT = Look("@")
_FORMS = {
    "money": "An amount",
    "number": "A number",
    "percent": "A percent, such as 60%",
    "date": "A date, with its year in full",
    "boolean": "Yes or no",
    "text": "Any text",
    "range": "A range, such as 2 to 3",
}
_CASE_HELP = (
    "What reports call the case. If empty, the file's name.",
    "The day from which time is measured. If empty, today.",
    "The day on which the figures were true, if that is not as_of.",
    "The currency of the results, and of any amount that names none, such as USD.",
    "Their scale, such as millions.",
    "What one unit of each other currency is worth, as in EUR=1.08; GBP=1.27.",
)
_OVERRIDE_HELP = (
    "The id of a row on another sheet.",
    "The result to replace.",
    "The value to use in place of what the rules give.",
    "Why the rules' value does not stand. Reports show it.",
    "The one methodology it applies to. If empty, all.",
)
_INTRODUCTION = (
    "Fill in a row for each subject, under an id that no other row has. Dark headings matter most.",
    "An empty cell takes the default below. Without one it is unknown, never zero.",
    "An amount in another currency or scale than the sheet Case gives says so, as in EUR 1.7bn.",
    "Columns that you do not need can be deleted, and the rest moved.",
)


def render_case(
    vocabulary: CaseVocabulary,
    case: Case | None,
    remarks: Sequence[str] = (),
    kept: Sequence[str] = (),
) -> bytes:
    """The sheet of help starts with the case's warnings, and any `remarks`.

    `kept` are warnings that whatever reads the workbook is to repeat.
    """
    for record in case.all_records() if case else ():
        for name in record.values.keys() - vocabulary.inputs.get(record.subject, {}).keys():
            message = (
                f"these rules have no column for {record.id}.{name}. "
                "Name the methodologies that the case was read by."
            )
            raise refusal("unknown-field", message)
    return _Writer(vocabulary, case).write(remarks, kept)


class _Writer:
    def __init__(self, vocabulary: CaseVocabulary, case: Case | None) -> None:
        self.vocabulary = vocabulary
        self.case = case
        self.book = Book()
        self.choices: dict[tuple[str, ...], int] = {}  # each list's column on its sheet
        self.names = {
            name: re.sub(r"\W|_", " ", subject.plural).capitalize()[:_LONGEST_SHEET_NAME]
            for name, subject in vocabulary.subjects.items()
        }

    def write(self, remarks: Sequence[str], kept: Sequence[str]) -> bytes:
        self._case_sheet(kept)
        for subject in self.names:
            self._list(subject, self.case.records.get(subject, ()) if self.case else ())
        self._overrides()
        self._help(remarks)
        self._choices()
        return self.book.content()

    def _case_sheet(self, kept: Sequence[str]) -> None:
        case = self.case
        given: list[Item] = [None] * len(side_sheets.CASE_ROWS)
        if case:
            rates = case.money.to_dict().get(RATES, {})
            given = [
                case.name,
                case.as_of,
                None if case.case_date == case.as_of else case.case_date,
                case.money.currency or None,
                case.money.scale_name or None,
                "; ".join(map("=".join, rates.items())) or None,
            ]
        sheet = Sheet(self.book, side_sheets.CASE_SHEET, [16, 36, 70])
        sheet.header(side_sheets.CASE_HEADER)
        for key, value, text in zip(side_sheets.CASE_ROWS, given, _CASE_HELP, strict=True):
            form = sheets.DATE_FORMAT if key in ("as_of", "case_date") else "@"
            look = Look(form, fill=sheets.AMBER, align="left")
            sheet.add([(key, Look(bold=True)), (value, look), (text, sheets.REMARK)])
        for text in kept:
            sheet.add([(side_sheets.WARNING_ROW, Look(bold=True)), (text, WRAPPED)])

    def _inputs(self, subject: str, records: Sequence[Record] = ()) -> list[Fact]:
        used = {name for it in records for name in self.case.names_given(it)} if self.case else ()
        inputs = self.vocabulary.inputs[subject].values()
        return sorted(inputs, key=lambda fact: (not fact.core, fact.name not in used))

    def _list(self, subject: str, records: Sequence[Record]) -> None:
        facts = self._inputs(subject, records)
        widths = [
            max(len(it.name) + 6, 21 if it.type.kind in ("choice", "link") else 13) for it in facts
        ]
        sheet = Sheet(self.book, self.names[subject], [24, *widths])
        sheet.worksheet.sheet_properties.pageSetUpPr.fitToPage = False  # too wide to shrink
        looks = [_TEXT, *(_look(fact.type) for fact in facts)]
        sheet.header(["id", *map(_heading, facts)], keep=1)
        for record in records:
            cells = [
                (self.case.written(record.id, fact.name) if self.case else "")
                or _item(record.values.get(fact.name), fact.type)
                for fact in facts
            ]
            sheet.add(list(zip([record.id, *cells], looks, strict=True)))
        for column, look in enumerate(looks, 1):
            dimension = sheet.worksheet.column_dimensions[get_column_letter(column)]
            dimension.number_format = look.number_format
        _guide(sheet, 1, "Id", "A name that no other row has, on any sheet.")
        for column, fact in enumerate(facts, 2):
            parts = (fact.description, f"{self._form(fact)}.", f"If empty: {self._if_empty(fact)}.")
            text = " ".join(filter(None, (f"{fact.title}.", *parts)))
            closed = fact.type.kind in ("choice", "scale", "boolean")
            _guide(sheet, column, fact.name, text, self._source(fact.type), closed)

    def _source(self, value_type: ValueType) -> str:
        """Where a drop-down finds its items."""
        if value_type.kind == "link":
            rows = len(self.case.records.get(value_type.target, ())) if self.case else 0
            return f"{quote_sheetname(self.names[value_type.target])}!$A$2:$A${rows + _SPARE_ROWS}"
        words = ("yes", "no") if value_type.kind == "boolean" else value_type.choices
        return self._listed(words or value_type.endless)

    def _listed(self, words: Sequence[str]) -> str:
        if not words:
            return ""
        letter = get_column_letter(self.choices.setdefault(tuple(words), len(self.choices) + 1))
        return f"{_CHOICES_SHEET}!${letter}$1:${letter}${len(words)}"

    def _form(self, fact: Fact) -> str:
        value_type = fact.type
        if value_type.kind == "link":
            return f"An id from the sheet {self.names[value_type.target]}"
        if value_type.choices:
            return f"One of {', '.join(value_type.choices)}"
        unit = f", in {value_type.unit}" if len(value_type.unit) > 1 else ""
        endless = f", or {value_type.endless[0]}" if value_type.endless else ""
        return _FORMS[value_type.kind] + unit + endless

    def _if_empty(self, fact: Fact) -> str:
        if fact.default is not None:
            item = _item(fact.default, fact.type)
            return item if isinstance(item, str) else literal_text(fact.default, fact.type)
        if any(fact.key in each.decisions for each in self.vocabulary.methodologies):
            return "worked out from other inputs"
        return "none" if fact.optional else "unknown"

    def _overrides(self) -> None:
        sheet = Sheet(self.book, side_sheets.OVERRIDES_SHEET, [24, 34, 18, 70, 16])
        sheet.header(side_sheets.OVERRIDE_COLUMNS)
        for override in self.case.overrides if self.case else ():
            value = override.value
            if not isinstance(value, str):
                value = "\n".join(value) or side_sheets.EMPTY_LIST
            items = [override.subject, override.fact, _unambiguous(value), override.reason]
            sheet.add([*items, override.methodology or None], WRAPPED)
        results = sorted({name for facts in self.vocabulary.derived.values() for name in facts})
        lists = {"fact": results, "methodology": [it.name for it in self.vocabulary.methodologies]}
        helps = zip(side_sheets.OVERRIDE_COLUMNS, _OVERRIDE_HELP, strict=True)
        for column, (name, text) in enumerate(helps, 1):
            _guide(sheet, column, name, text, self._listed(lists.get(name, ())))

    def _help(self, remarks: Sequence[str]) -> None:
        sheet = Sheet(self.book, _HELP_SHEET, [34, 44, 50, 22, 60])
        for line in warning_texts(self.case.warnings if self.case else ()):
            sheet.add([f"Warning: {line}"], Look(bold=True))
        for line in (*remarks, *_INTRODUCTION):
            sheet.add([line])
        sheet.add()
        sheet.header(["Column", "Meaning", "What to write", "If empty", "More"])
        for subject, name in self.names.items():
            sheet.add([name, None, None, None, None], sheets.SUBHEADING)
            for fact in self._inputs(subject):
                texts = [fact.name, fact.title, self._form(fact), self._if_empty(fact)]
                sheet.add([*texts, fact.description or None], WRAPPED)

    def _choices(self) -> None:
        sheet = Sheet(self.book, _CHOICES_SHEET, [24] * len(self.choices))
        sheet.worksheet.sheet_state = "hidden"
        for row in range(max(map(len, self.choices), default=0)):
            sheet.add([words[row] if row < len(words) else None for words in self.choices])


def _guide(
    sheet: Sheet, column: int, title: str, text: str, source: str = "", closed: bool = False
) -> None:
    """Help on the heading and in the cells below it, with a drop-down if there is a source."""
    text, letter = printable(" ".join(text.split())), get_column_letter(column)
    sheet.worksheet[f"{letter}1"].comment = Comment(text, "Notchwork", height=150, width=340)
    validation = DataValidation(
        type="list" if source else None,
        formula1=source or None,
        allow_blank=True,
        showErrorMessage=closed,
        showInputMessage=True,
        promptTitle=title[:_LONGEST_PROMPT_TITLE],
        prompt=text if len(text) <= _LONGEST_PROMPT else f"{text[: _LONGEST_PROMPT - 3]}...",
        error="Pick a value from the list." if closed else None,
    )
    validation.add(f"{letter}2:{letter}{sheet.rows + _SPARE_ROWS}")
    sheet.worksheet.add_data_validation(validation)


def _heading(fact: Fact) -> Styled:
    look = sheets.HEADING if fact.core else sheets.SUBHEADING
    return fact.name, look._replace(align=_look(fact.type).align)


def _look(value_type: ValueType) -> Look:
    if value_type.kind in ("number", "range"):
        return Look(align="right")
    if value_type.kind in ("money", "percent", "date"):
        return Look(sheets.number_format(value_type), align="right")
    return _TEXT


def _item(value: Any, value_type: ValueType) -> Item:
    """A typed cell where a spreadsheet can hold the value exactly, and otherwise text."""
    if value is None:
        return None
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date) and (value.year >= 2000 or not value_type.endless):
        return value  # an earlier one in a date cell would be taken for a two-digit year
    if type(value) is Rational and Fraction(f"{float(value):.15g}") == as_fraction(value):
        return as_fraction(value)
    return literal_text(value, value_type)


def _unambiguous(text: str) -> str:
    """1.250 as text could be read as thousands. With one more zero it cannot."""
    return f"{text}0" if re.fullmatch(r"[-+]?[0-9]{1,3}\.[0-9]{3}", text) else text
