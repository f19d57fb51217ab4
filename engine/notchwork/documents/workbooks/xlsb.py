"""Reads an .xlsb workbook.

python-calamine gives the values. It reads an error as a blank, sees no format and nothing hidden,
and takes memory for every cell between the first and the last. So the records ([MS-XLSB] 2.4) are
looked through first.
"""

from __future__ import annotations

import io
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from struct import pack, unpack_from

from python_calamine import CalamineWorkbook

from notchwork.base import limits
from notchwork.base.diagnostics import Place
from notchwork.documents.grid import Area, Grid, too_many
from notchwork.documents.workbooks import cells
from notchwork.documents.workbooks.archive import Archive, damage_reported
from notchwork.documents.workbooks.cells import Cell, Run, Style
from notchwork.documents.workbooks.number_formats import BUILT_IN, number_format
from notchwork.documents.workbooks.workbook import LOWEST_ROW, NARROWEST_COLUMN, Workbook

_ROW, _STRING, _FONT, _FORMAT, _STYLE, _COLUMNS = 0, 19, 43, 44, 47, 60
_PROPERTIES, _SHEET, _MERGE, _CELL_STYLES = 153, 156, 176, 617
_VALUES, _FORMULAS, _ERRORS, _SHARED_TEXT = range(2, 12), range(8, 12), (3, 11), 7
_BLANK, _RICH_TEXT, _NUMBERS = 1, 62, (2, 5, 9)
_SHORT = range(12, 19)  # as records 1 to 7, but for the next column, which they do not name
_ERROR_NAMES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_UNKNOWN = "this kind of cell cannot be read from an .xlsb file. Save it as .xlsx."
_Cells = dict[tuple[int, int], tuple[int, int, int]]  # each one's record, style and first field


class Xlsb(Workbook):
    def __init__(self, archive: Archive, main: str, content: bytes, label: str) -> None:
        super().__init__(label)
        self.archive = archive
        self.records = 0
        self.parts: dict[str, str] = {}
        related = archive.related(main)
        for record, data in self._records(main):
            if record == _PROPERTIES and data[0] & 1:
                self.epoch = cells.EPOCH_1904
            elif record == _SHEET:
                key, end = _text(data, 8)
                (kind, part), name = related.get(key, ("worksheet", "")), _text(data, end)[0]
                if kind == "worksheet":
                    self._list_sheet(name, bool(data[0]), part in archive)
                    self.parts[name] = part
        shared = {kind: part for kind, part in related.values() if part in archive}
        self.struck: list[bool] = []  # by font
        self.styles = self._styles(shared["styles"]) if "styles" in shared else []
        strings = self._records(shared["sharedStrings"]) if "sharedStrings" in shared else ()
        texts = (data for record, data in strings if record == _STRING)
        self.runs = {at: self._runs(data) for at, data in enumerate(texts) if data[0] & 1}
        self.book = CalamineWorkbook.from_filelike(io.BytesIO(content))

    def _records(self, part: str) -> Iterator[tuple[int, bytes]]:
        data, at = self.archive.read(part), 0
        while at < len(data):
            record, at = _varying(data, at)
            size, at = _varying(data, at)
            self.records += 1
            if self.records > limits.WORKBOOK_TAGS:
                raise too_many("records", limits.WORKBOOK_TAGS, Place(self.label))
            if at + size > len(data):
                raise ValueError("a record is cut short")
            yield record, data[at : at + size]
            at += size

    def _styles(self, part: str) -> list[Style]:
        codes, styles, are_for_cells = dict(BUILT_IN), [], False
        for record, data in self._records(part):
            are_for_cells = are_for_cells or record == _CELL_STYLES
            if record == _FORMAT:
                codes[unpack_from("<H", data)[0]] = _text(data, 2)[0]
            elif record == _FONT:
                self.struck.append(bool(data[2] & 8))
            elif record == _STYLE and are_for_cells:
                _, key, font = unpack_from("<3H", data)
                styles.append(Style(number_format(codes.get(key, "")), self._is_struck(font)))
        return styles

    def _is_struck(self, font: int) -> bool:
        return font < len(self.struck) and self.struck[font]

    def _runs(self, data: bytes) -> list[Run]:
        text, at = _text(data, 1)
        [count] = unpack_from("<I", data, at)
        fonts = [unpack_from("<2H", data, at + 4 + 4 * n) for n in range(count)]
        return cells.runs_of(text, [(start, self._is_struck(font)) for start, font in fonts])

    def grid(self, name: str, most_rows: int | None = None) -> Grid:
        self._start_sheet(name)
        with damage_reported(self.label):
            if found := self._survey(self.current, self.parts[name]):
                rows, columns = zip(*found, strict=True)
                self._count((max(rows) - min(rows) + 1) * (max(columns) - min(columns) + 1))
                sheet = self.book.get_sheet_by_name(name)
                values, (top, left) = sheet.to_python(), sheet.start or (0, 0)
                for (row, column), record in found.items():
                    if len(self.lines) == most_rows and row + 1 not in self.lines:
                        break
                    line = values[row - top] if 0 <= row - top < len(values) else []
                    value = line[column - left] if 0 <= column - left < len(line) else ""
                    self._put(row + 1, column, self._cell(value, *record))
            formulas = (at for at, it in found.items() if it[0] in _FORMULAS)
            self._doubt_formulas((row + 1, column) for row, column in formulas)
        return self._finished()

    def _survey(self, grid: Grid, part: str) -> _Cells:
        found: _Cells = {}
        row = column = 0
        for record, data in self._records(part):
            if record in _SHORT:
                record, data = record - _SHORT[0] + _BLANK, pack("<I", column + 1) + data
            if record == _ROW:
                row, _, twips, _, flags = unpack_from("<2IH2B", data)
                column = -1
                if flags & 0x10 or (flags & 0x20 and twips < LOWEST_ROW * 20):
                    grid.hidden_rows.add(row + 1)
            elif record in _VALUES or record == _RICH_TEXT:
                column, style = unpack_from("<2I", data)
                found[row, column] = record, style & 0xFFFFFF, int.from_bytes(data[8:12], "little")
            elif record == _BLANK:
                [column] = unpack_from("<I", data)
            elif record == _COLUMNS:
                first, last, width, _, flags = unpack_from("<4IH", data)
                if flags & 1 or width < NARROWEST_COLUMN * 256:
                    grid.hidden_columns.update(range(first, min(last + 1, limits.SHEET_COLUMNS)))
            elif record == _MERGE:
                top, bottom, left, right = unpack_from("<4I", data)
                grid.merges.append(Area(top + 1, bottom + 1, left, right))
        return found

    def _cell(self, value: object, record: int, index: int, field: int) -> Cell:
        style = self.styles[index] if index < len(self.styles) else Style()
        if record in _ERRORS:
            return cells.error(_ERROR_NAMES.get(field & 0xFF, "#N/A"))
        if value == "" and record in (*_NUMBERS, _RICH_TEXT):  # the library has passed it over
            return cells.unreadable(_UNKNOWN)
        if isinstance(value, int | float) and not isinstance(value, bool):
            return cells.number(value, style, self.epoch)
        if isinstance(value, time | timedelta):
            return cells.holding(f"{value}, as a time")
        if isinstance(value, date):
            return cells.day(value.date() if isinstance(value, datetime) else value, style)
        text = str(value).lower() if isinstance(value, bool) else str(value).strip()
        runs = self.runs.get(field, ()) if record == _SHARED_TEXT else ()
        return cells.text(text, style, runs)


def _varying(data: bytes, at: int) -> tuple[int, int]:
    """A number of one to four bytes, seven bits in each."""
    number = 0
    for shift in (0, 7, 14, 21):
        byte, at = data[at], at + 1
        number |= (byte & 0x7F) << shift
        if byte < 0x80:
            break
    return number, at


def _text(data: bytes, at: int) -> tuple[str, int]:
    length = unpack_from("<i", data, at)[0]
    end = at + 4 + 2 * max(length, 0)
    return data[at + 4 : end].decode("utf-16-le", "replace"), end
