"""What the workbooks that we write share: typed cells, and one look."""

from __future__ import annotations

import io
import re
import textwrap
from collections.abc import Mapping, Sequence
from copy import copy
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.page import PageMargins

from notchwork.base.diagnostics import refusal, storable
from notchwork.model.methodology import Fact
from notchwork.render.long_table import Item, item_of
from notchwork.results.value import Value
from notchwork.values.types import ValueType

NAVY, PALE, AMBER, GREY = "1F3864", "DCE4F2", "FFF2CC", "6B6B6B"
DATE_FORMAT = "yyyy-mm-dd"
_TRUTH_FORMAT = '"TRUE";"TRUE";"FALSE"'  # LibreOffice would otherwise show 1 and 0
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # a spreadsheet reads _x0041_ as A
_MOST_ROWS = 1_048_576
_MOST_CHARACTERS = 32_767
_LINE, _TALLEST = 15, 409  # points
_LARGEST = 10**300
_FIRST_DATE = date(1900, 3, 1)  # spreadsheets disagree about the days before


class Look(NamedTuple):
    number_format: str = "General"
    bold: bool = False
    colour: str = "000000"
    fill: str = ""
    align: str | None = None
    wrap: bool = False
    size: int = 11


PLAIN, WRAPPED = Look(), Look(wrap=True)
HEADING = Look(bold=True, colour="FFFFFF", fill=NAVY, wrap=True)
SUBHEADING = Look(bold=True, colour=NAVY, fill=PALE, wrap=True)
TITLE = Look(bold=True, colour=NAVY, size=14)
REMARK = Look(colour=GREY)


Styled = tuple[Item, Look]


def number_format(value_type: ValueType) -> str:
    if value_type.kind == "number" and value_type.unit:
        unit = "".join(filter(str.isalnum, value_type.unit))
        return f'#,##0.00"{" " * (len(unit) > 1)}{unit}"'
    formats = {"percent": "0.0%", "money": "#,##0.00", "date": DATE_FORMAT}
    return formats.get(value_type.kind, "General")


def value_cell(value: Value | None, fact: Fact, lacking: str = "not covered") -> Styled:
    if value is None or value.status != "known":
        return value.text if value else lacking, Look(colour=GREY, align="right")
    item, form = item_of(value), number_format(fact.type)
    if isinstance(item, Fraction) and fact.type.kind == "percent":
        # As many places as the text needs to stay off a threshold: 24.99% is not 25.0%.
        form = f"0.{'0' * max(len(value.text.partition('.')[2]) - 1, 1)}%"
    elif isinstance(item, Fraction) and (form != "General" or item.denominator > 1):
        places = sum(map(str.isdigit, value.text.partition(".")[2]))
        form = form.replace("General", "0.00").replace(".00", "." + "0" * max(places, 2), 1)
    fill = AMBER if value.basis == "judgment" else ""
    return item, Look(form, fill=fill, align="left" if fact.type.many else "right", wrap=True)


@lru_cache(maxsize=4096)
def _lines(text: str, width: float) -> int:
    parts = text[:_MOST_CHARACTERS].split("\n")
    return sum(len(textwrap.wrap(part, int(width) - 1)) or 1 for part in parts)


class Book:
    def __init__(self) -> None:
        self.workbook: Any = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self.workbook.properties.creator = "Notchwork"
        self.styles: dict[tuple[Look, bool], Any] = {}

    def content(self) -> bytes:
        stream = io.BytesIO()
        self.workbook.save(stream)
        return stream.getvalue()


class Sheet:
    """Filled from the top, a row at a time."""

    def __init__(self, book: Book, name: str, widths: Sequence[float]) -> None:
        self.styles = book.styles
        self.worksheet: Any = book.workbook.create_sheet(name)
        self.rows = 0
        self.widths = widths
        for column, width in enumerate(widths, 1):
            self.worksheet.column_dimensions[get_column_letter(column)].width = width
        self.worksheet.page_setup.orientation = "landscape"
        self.worksheet.page_margins = PageMargins(0.4, 0.4, 0.5, 0.5)
        self.worksheet.page_setup.fitToHeight = 0
        self.worksheet.sheet_properties.pageSetUpPr.fitToPage = True

    @classmethod
    def headed(cls, book: Book, name: str, widths: Mapping[str, float], keep: int = 0) -> Sheet:
        """`widths` are by heading."""
        sheet = cls(book, name, list(widths.values()))
        sheet.header(list(widths), keep)
        return sheet

    def header(self, items: Sequence[Item | Styled], keep: int = 0) -> None:
        """A row that stays in view, as do the first `keep` columns."""
        self.add(items, HEADING)
        self.worksheet.freeze_panes = f"{get_column_letter(keep + 1)}{self.rows + 1}"
        self.worksheet.print_title_rows = f"{self.rows}:{self.rows}"

    def filter(self) -> None:
        self.worksheet.auto_filter.ref = f"A1:{get_column_letter(len(self.widths))}{self.rows}"

    def add(self, items: Sequence[Item | Styled] = (), look: Look = PLAIN) -> None:
        """`look` is that of the items that bring none."""
        self.rows += 1
        if self.rows > _MOST_ROWS:
            message = "there are more rows than a sheet can hold. Use --fact, or --format csv."
            raise refusal("too-many-rows", message)
        lines = [1]
        for at, cell in enumerate(items):
            item, own = cell if isinstance(cell, tuple) else (cell, look)
            if item is not None or own.fill:
                self._put(self.worksheet.cell(self.rows, at + 1), item, own)
            if own.wrap and isinstance(item, str):
                lines.append(_lines(item, self.widths[at]))
        if max(lines) > 1:  # not every program fits a row to its text
            self.worksheet.row_dimensions[self.rows].height = min(max(lines) * _LINE, _TALLEST)

    def _put(self, cell: Any, item: Item, look: Look) -> None:
        value: object = item
        if isinstance(item, Fraction):
            value = float(item) if abs(item) < _LARGEST else str(item)
        elif isinstance(item, bool):
            look = look._replace(number_format=_TRUTH_FORMAT)
        elif isinstance(item, date):
            value = item if item >= _FIRST_DATE else item.isoformat()
            look = look._replace(number_format=DATE_FORMAT)
        is_risky = False
        if isinstance(value, str):
            cell.value = _LIKE_AN_ESCAPE.sub("_x005F_", storable(value))[:_MOST_CHARACTERS]
            cell.data_type = "s"  # never a formula or an error, whatever it starts with
            is_risky = value.startswith(("=", "+", "-", "@"))
        else:
            cell.value = value
        if (look, is_risky) in self.styles:  # openpyxl takes long to look a style up
            cell._style = copy(self.styles[look, is_risky])
            return
        cell.number_format = look.number_format
        cell.font = Font(name="Calibri", size=look.size, bold=look.bold, color=look.colour)
        cell.alignment = Alignment(look.align, "top", wrap_text=look.wrap)
        cell.quotePrefix = is_risky  # so that it stays text when someone edits it
        if look.fill:
            cell.fill = PatternFill("solid", fgColor=look.fill)
        self.styles[look, is_risky] = copy(cell._style)
