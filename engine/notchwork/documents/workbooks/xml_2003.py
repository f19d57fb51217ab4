"""Reads Excel 2003's XML spreadsheet, which many systems export under the name .xls."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from datetime import date
from xml.etree.ElementTree import Element

from notchwork.base import limits
from notchwork.documents.files import decode
from notchwork.documents.grid import Area
from notchwork.documents.workbooks import cells
from notchwork.documents.workbooks.archive import count_tags, damage_reported, elements_in
from notchwork.documents.workbooks.cells import Cell, Run, Style
from notchwork.documents.workbooks.number_formats import number_format
from notchwork.documents.workbooks.workbook import LOWEST_ROW, WholeWorkbook

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_NAMED_FORMATS = {
    **dict.fromkeys(("General Number", "Standard", "Fixed", "Scientific"), ""),
    **dict.fromkeys(("Yes/No", "True/False", "On/Off"), ""),
    **dict.fromkeys(("General Date", "Long Date", "Medium Date", "Short Date"), "d"),
    **dict.fromkeys(("Long Time", "Medium Time", "Short Time"), "h"),
    **{"Percent": "0%", "Currency": "$0", "Euro Currency": "[$EUR]0"},
}
_BARE_AMPERSAND = re.compile(rb"<!\[CDATA\[(?s:.*?)(?:\]\]>|\Z)|&(?!#?\w+;)")
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")


class Xml2003(WholeWorkbook):
    def __init__(self, content: bytes, label: str) -> None:
        super().__init__(label)
        self.styles: dict[str, Style] = {}
        with damage_reported(label):
            content = _mended(content, label)
            count_tags(io.BytesIO(content), label)
            for element in elements_in(io.BytesIO(content)):
                if element.tag == f"{_SS}Style":
                    self._style(element)
                elif element.tag.endswith("}Date1904"):
                    self.epoch = self.current.epoch = cells.EPOCH_1904
                elif element.tag == f"{_SS}Column":
                    self._column(element)
                elif element.tag == f"{_SS}Row":
                    self._row(element)
                    element.clear()
                elif element.tag == f"{_SS}Worksheet":
                    is_hidden = "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", "")
                    self._end_sheet(_get(element, "Name"), is_hidden)
                    element.clear()

    def _start_sheet(self, name: str = "") -> None:
        super()._start_sheet(name)
        self.column_styles: dict[int, str] = {}
        self.number = self.column = 0  # the last row and column met, from 1

    def _style(self, element: Element) -> None:
        style = self.styles.get(_get(element, "Parent"), Style())
        if (form := element.find(f"{_SS}NumberFormat")) is not None:
            code = _get(form, "Format")
            style = style._replace(format=number_format(_NAMED_FORMATS.get(code, code)))
        if (font := element.find(f"{_SS}Font")) is not None:
            style = style._replace(is_struck=_get(font, "StrikeThrough") == "1")
        self.styles[_get(element, "ID")] = style

    def _column(self, element: Element) -> None:
        first = int(_get(element, "Index") or self.column + 1)
        self.column = first + int(_get(element, "Span") or 0)
        for at in range(max(first - 1, 0), min(self.column, limits.SHEET_COLUMNS)):
            self.column_styles[at] = _get(element, "StyleID")
            if _is_hidden(element, "Width"):
                self.current.hidden_columns.add(at)

    def _row(self, row: Element) -> None:
        grid, column = self.current, 0
        number = int(_get(row, "Index") or self.number + 1)
        self.number = number + int(_get(row, "Span") or 0)
        if _is_hidden(row, "Height"):
            grid.hidden_rows.add(number)
        for cell in row.findall(f"{_SS}Cell"):
            at = int(_get(cell, "Index") or column + 1) - 1
            name = _get(cell, "StyleID") or _get(row, "StyleID") or self.column_styles.get(at, "")
            self._put(number, at, self._cell(cell, self.styles.get(name, Style())))
            down, across = (int(_get(cell, it) or 0) for it in ("MergeDown", "MergeAcross"))
            if down or across:
                grid.merges.append(Area(number, number + down, at, at + across))
            column = at + across + 1

    def _cell(self, cell: Element, style: Style) -> Cell:
        data = cell.find(f"{_SS}Data")
        runs = [] if data is None else list(_runs(data, None))
        kind = "" if data is None else _get(data, "Type")
        text = "".join(it for it, _ in runs).strip()
        if not text and kind != "String" and _get(cell, "Formula"):
            return cells.NO_STORED_VALUE
        if kind == "Error":
            return cells.error(text)
        if kind == "Number" and _NUMBER.fullmatch(text):  # exports call a dash a number too
            return cells.number(text, style, self.epoch)
        if kind == "DateTime" and text:
            return cells.day(date.fromisoformat(text[:10]), style)
        if kind == "Boolean" and text:
            text, runs = "true" if text.lower() in ("1", "true") else "false", []
        return cells.text(text, style, runs)


def _mended(content: bytes, label: str) -> bytes:
    """Exports are pasted together as text, with marks before the start and bare ampersands."""
    if b"\0" in content[:100]:
        content = re.sub(r"\A\s*<\?xml[^>]*>", "", decode(content, label)).encode()
    return _BARE_AMPERSAND.sub(
        lambda it: b"&amp;" if it[0] == b"&" else it[0], content[content.index(b"<") :]
    )


def _get(element: Element, name: str) -> str:
    return element.get(_SS + name) or element.get(name, "")


def _is_hidden(element: Element, size: str) -> bool:
    return _get(element, "Hidden") == "1" or float(_get(element, size) or "inf") < LOWEST_ROW


def _runs(element: Element, struck: bool | None) -> Iterator[Run]:
    struck = True if element.tag.endswith("}S") else struck
    yield element.text or "", struck
    for child in element:
        yield from _runs(child, struck)
        yield child.tail or "", struck
