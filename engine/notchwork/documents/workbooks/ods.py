"""Reads an OpenDocument spreadsheet (ODF 1.3 part 3, sections 9 and 16.29) from its XML.

Its libraries give values without looks, or hold the whole file with every repeated cell spelt out.
"""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date
from xml.etree.ElementTree import Element

from notchwork.base import limits
from notchwork.documents.grid import Area
from notchwork.documents.workbooks import cells
from notchwork.documents.workbooks.archive import Archive
from notchwork.documents.workbooks.cells import Cell, Run, Style
from notchwork.documents.workbooks.number_formats import number_format
from notchwork.documents.workbooks.workbook import LOWEST_ROW, WholeWorkbook

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_OWN_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}
_POINTS = {"pt": 1, "pc": 12, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "px": 0.75}
_MANIFEST = "META-INF/manifest.xml"
_DEEPEST = 20  # of styles that rest on others
_LONGEST_SPACE = 100


class Ods(WholeWorkbook):
    def __init__(self, archive: Archive, label: str) -> None:
        super().__init__(label)
        if _MANIFEST in archive and b"encryption-data" in archive.read(_MANIFEST):
            raise self._locked()
        self.declared: dict[str, Element] = {}
        self.styles: dict[str, Style] = {}
        if "styles.xml" in archive:
            self._declare(archive.root("styles.xml").findall(f"{_OFFICE}styles/*"))
        for element in archive.elements("content.xml"):
            if element.tag == f"{_OFFICE}automatic-styles":
                self._declare(list(element))
            elif element.tag == f"{_TABLE}table-column":
                self._column(element)
            elif element.tag == f"{_TABLE}table-row":
                self._row(element)
                element.clear()
            elif element.tag == f"{_TABLE}table":
                shown = self._property(element.get(f"{_TABLE}style-name", ""), f"{_TABLE}display")
                self._doubt_formulas(self.formulas)
                self._end_sheet(element.attrib[f"{_TABLE}name"], shown == "false")
                element.clear()

    def _start_sheet(self, name: str = "") -> None:
        super()._start_sheet(name)
        self.column_styles: list[str] = []
        self.formulas: list[tuple[int, int]] = []  # that LibreOffice has not saved
        self.number = 1

    def _declare(self, styles: list[Element]) -> None:
        self.declared.update((it.get(f"{_STYLE}name", ""), it) for it in styles)

    def _property(self, name: str, key: str) -> str | None:
        """Of a style, or of the nearest that it rests on."""
        for _ in range(_DEEPEST):
            if not name or (style := self.declared.get(name)) is None:
                break
            if values := [it.attrib[key] for it in (style, *style) if key in it.attrib]:
                return values[0]
            name = style.get(f"{_STYLE}parent-style-name", "")
        return None

    def _is_struck(self, name: str) -> bool | None:
        lines = {
            self._property(name, f"{_STYLE}text-line-through-{it}") for it in ("style", "type")
        }
        return None if lines == {None} else "none" not in lines

    def _style(self, name: str) -> Style:
        if name not in self.styles:
            form = self.declared.get(self._property(name, f"{_STYLE}data-style-name") or " ")
            code = "" if form is None else self._code(form)
            self.styles[name] = Style(number_format(code), bool(self._is_struck(name)))
        return self.styles[name]

    def _code(self, form: Element) -> str:
        """The same format as Excel would write it."""
        sections = []
        for it in form.findall(f"{_STYLE}map"):
            test = it.get(f"{_STYLE}condition", "").replace("value()", "").replace("!=", "<>")
            other = self.declared.get(it.get(f"{_STYLE}apply-style-name", " "), form)
            sections.append(f"[{test}]{_section(other)}")
        if form.tag == f"{_NUMBER}text-style":
            sections += ["General"] * (3 - len(sections))
        return ";".join([*sections, _section(form)])

    def _column(self, element: Element) -> None:
        first = len(self.column_styles)
        count = min(_times(element, "columns-repeated"), limits.SHEET_COLUMNS - first)
        self.column_styles += [element.get(f"{_TABLE}default-cell-style-name", "")] * count
        if self._is_hidden(element, "column-width"):
            self.current.hidden_columns.update(range(first, first + count))

    def _row(self, row: Element) -> None:
        grid, column, filled = self.current, 0, []
        numbers = range(self.number, self.number + _times(row, "rows-repeated"))
        for cell in row:
            columns = range(column, column + _times(cell, "columns-repeated"))
            name = cell.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
            if f"{_TABLE}formula" in cell.attrib and _OWN_TYPE not in cell.attrib:
                self.formulas.append((self.number, column))
            for at in columns if len(cell) or _has_value(cell) else ():
                usual = self.column_styles[at] if at < len(self.column_styles) else ""
                read = self._cell(cell, self._style(name or usual))
                if not read[0]:
                    break
                self._put(self.number, at, read)
                filled.append((at, read))
            down, across = _times(cell, "rows-spanned"), _times(cell, "columns-spanned")
            if down * across > 1:
                last = self.number + down - 1
                grid.merges.append(Area(self.number, last, column, column + across - 1))
            column = columns.stop
        for number in numbers[1:] if filled else ():
            for at, read in filled:
                self._put(number, at, read)
        if filled and self._is_hidden(row, "row-height"):
            grid.hidden_rows.update(numbers)
        self.number = numbers.stop

    def _is_hidden(self, element: Element, size: str) -> bool:
        length = self._property(element.get(f"{_TABLE}style-name", ""), _STYLE + size) or ""
        is_sliver = (
            length[-2:] in _POINTS and float(length[:-2]) * _POINTS[length[-2:]] < LOWEST_ROW
        )
        return is_sliver or element.get(f"{_TABLE}visibility", "visible") != "visible"

    def _cell(self, cell: Element, style: Style) -> Cell:
        kind, runs = cell.get(f"{_OFFICE}value-type"), list[Run]()
        for paragraph in cell.findall(f"{_TEXT}p"):
            runs += [("\n", None)] * bool(runs) + list(self._runs(paragraph, None))
        text = "".join(run for run, _ in runs).strip()
        if cell.get(_OWN_TYPE) == "error":
            return cells.error(text)
        if kind in ("float", "currency", "percentage"):
            return self._quantity(cell, kind, style)
        if kind == "time":
            return cells.holding(f"{text}, as a time")
        if kind == "date":
            return cells.day(date.fromisoformat(cell.attrib[f"{_OFFICE}date-value"][:10]), style)
        if kind == "boolean":
            text, runs = cell.attrib[f"{_OFFICE}boolean-value"].lower(), []
        elif stored := cell.get(f"{_OFFICE}string-value", "").strip():
            text = stored
        elif kind is None and not len(cell) and cell.get(f"{_TABLE}formula"):
            return cells.NO_STORED_VALUE
        return cells.text(text, style, runs)

    def _quantity(self, cell: Element, kind: str, style: Style) -> Cell:
        if (stored := cell.get(f"{_OFFICE}value")) is None:
            return cells.NO_STORED_VALUE
        if kind == "percentage":
            style = style._replace(format=number_format("0%"))
        text, look = cells.number(stored, style, self.epoch)
        code = cell.get(f"{_OFFICE}currency", "") if kind == "currency" else ""
        # A program fills in its own country's code for a bare sign, which says no more than that.
        if len(code) == 3 and code.isalpha() and not look.currencies:
            look = look._replace(sign=code, currencies=frozenset({code.upper()}))
        return text, look

    def _runs(self, element: Element, struck: bool | None) -> Iterator[Run]:
        own = self._is_struck(element.get(f"{_TEXT}style-name", ""))
        struck = struck if own is None else own
        spaces = min(int(element.get(f"{_TEXT}c", 1)), _LONGEST_SPACE)
        yield _SPACES.get(element.tag, "") * spaces + (element.text or ""), struck
        for child in element:
            yield from self._runs(child, struck)
            yield child.tail or "", struck


def _section(form: Element) -> str:
    code = ""
    for part in form:
        kind, text = part.tag.removeprefix(_NUMBER), (part.text or "").replace('"', "")
        if kind == "text":
            code += f'"{text}"' if text else ""
        elif kind == "currency-symbol":
            land = "-".join(part.get(_NUMBER + it, "") for it in ("language", "country"))
            code += f"[${text}-{land.strip('-')}]"
        elif kind in ("day", "month", "year"):
            code += kind[0]
        elif kind == "text-content":
            code += "@"
        elif part.tag.startswith(_NUMBER) and kind != "fill-character":
            factor = part.get(f"{_NUMBER}display-factor", "1").partition(".")[0]
            code += "0" + "," * (factor.count("0") // 3)
    return code


def _times(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _has_value(cell: Element) -> bool:
    return f"{_OFFICE}value-type" in cell.attrib or f"{_TABLE}formula" in cell.attrib
