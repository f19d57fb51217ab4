"""Reads an .xls workbook with xlrd, which gives formats, merges and hidden rows as well."""

from __future__ import annotations

import io
from collections.abc import Iterator
from struct import unpack_from
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from notchwork.documents.grid import Area, Grid
from notchwork.documents.workbooks import cells
from notchwork.documents.workbooks.archive import damage_reported
from notchwork.documents.workbooks.cells import Cell, Style
from notchwork.documents.workbooks.number_formats import BUILT_IN, number_format
from notchwork.documents.workbooks.workbook import LOWEST_ROW, NARROWEST_COLUMN, Workbook

_TWIPS = 20  # to a point
_WIDTH_UNITS = 256  # to a character
_TIMES_READ = 4
_FORMULA, _END = 0x06, 0x0A  # records ([MS-XLS] 2.3)


class _Metered(bytes):
    """xlrd follows a chain of sectors for ever if damage has made it a loop."""

    taken = 0

    def __getitem__(self, part: Any) -> Any:
        found = super().__getitem__(part)
        self.taken += max(len(found), 16) if isinstance(part, slice) else 1
        if self.taken > _TIMES_READ * len(self) + 65_536:
            raise ValueError("the sectors form a loop")
        return found


class Xls(Workbook):
    def __init__(self, content: bytes, label: str) -> None:
        super().__init__(label)
        log = io.StringIO()  # else its remarks go to standard output
        with damage_reported(label):
            compound = CompDoc(_Metered(content), logfile=log)
            if any(it.name == "EncryptedPackage" for it in compound.dirlist):
                raise self._locked()
            stream = compound.get_named_stream("Workbook") or compound.get_named_stream("Book")
            try:
                book = self.book = xlrd.open_workbook(
                    file_contents=stream or b"\0",
                    logfile=log,
                    formatting_info=True,
                    on_demand=True,
                    ragged_rows=True,
                )
            except xlrd.XLRDError as error:
                raise self._locked() if "encrypted" in str(error) else error from None
            self.epoch = cells.EPOCH_1904 if book.datemode else self.epoch
            self.styles = list(map(self._style, book.xf_list))
            # The public way to ask loads each sheet.
            hidden = map(bool, book._sheet_visibility)
            self.sheets = dict(zip(book.sheet_names(), hidden, strict=True))

    def _style(self, xf: Any) -> Style:
        key, known = xf.format_key, self.book.format_map.get(xf.format_key)
        code = (known and known.format_str) or BUILT_IN.get(key, "")
        return Style(number_format(code), self._is_struck(xf.font_index))

    def _is_struck(self, font: int) -> bool:
        fonts = self.book.font_list
        return font < len(fonts) and bool(fonts[font].struck_out)

    def grid(self, name: str, most_rows: int | None = None) -> Grid:
        self._start_sheet(name)
        with damage_reported(self.label):
            sheet = self.book.sheet_by_name(name)
            for row in range(sheet.nrows):
                kinds = sheet.row_types(row)
                self._count(len(kinds) // 8)  # the empty ones cost a little too
                for column, kind in enumerate(kinds):
                    if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                        self._put(row + 1, column, self._cell(sheet, row, column))
                if len(self.lines) == most_rows:
                    break
            for row, it in sheet.rowinfo_map.items():
                if it.hidden or (it.height_mismatch and it.height < LOWEST_ROW * _TWIPS):
                    self.current.hidden_rows.add(row + 1)
            for column, it in sheet.colinfo_map.items():
                if it.hidden or it.width < NARROWEST_COLUMN * _WIDTH_UNITS:
                    self.current.hidden_columns.add(column)
            self.current.merges = [Area(a + 1, b, c, d - 1) for a, b, c, d in sheet.merged_cells]
            self.book.unload_sheet(name)
            if most_rows is None:
                self._doubt_formulas(self._formulas(sheet.number))
        return self._finished()

    def _formulas(self, sheet: int) -> Iterator[tuple[int, int]]:
        """xlrd gives a formula's stored value, and does not say that it is one."""
        stream, at, record = self.book.mem, self.book._sh_abs_posn[sheet], 0
        while record != _END:
            record, size = unpack_from("<2H", stream, at)
            if record == _FORMULA:
                row, column = unpack_from("<2H", stream, at + 4)
                yield row + 1, column
            at += 4 + size

    def _cell(self, sheet: Any, row: int, column: int) -> Cell:
        kind, value = sheet.cell_type(row, column), sheet.cell_value(row, column)
        index = sheet.cell_xf_index(row, column)
        style = self.styles[index] if index < len(self.styles) else Style()
        if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return cells.number(value, style, self.epoch)
        if kind == xlrd.XL_CELL_ERROR:
            return cells.error(xlrd.error_text_from_code.get(value, "#N/A"))
        text = ("true" if value else "false") if kind == xlrd.XL_CELL_BOOLEAN else value
        fonts = sheet.rich_text_runlist_map.get((row, column), ())
        runs = cells.runs_of(text, [(start, self._is_struck(font)) for start, font in fonts])
        return cells.text(text.strip(), style, runs)
