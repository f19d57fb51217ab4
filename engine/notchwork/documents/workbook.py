"""Reads the sheets of an .xlsx workbook as grids. Import it only when there is one to read."""

from __future__ import annotations

import contextlib
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any

import openpyxl
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE

# The public reader shows a formula or its stored value, never both, and drops hidden and merged
# cells' marks unless it loads every sheet whole.
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from notchwork.base import limits
from notchwork.base.diagnostics import NotchworkError, Place, quoted, refusal
from notchwork.documents.grid import Grid, Unreadable, too_many
from notchwork.values.currencies import CURRENCY
from notchwork.values.spellings import Exact, ExactDate

_NO_STORED_VALUE = Unreadable(
    "the cell's formula has no stored value. Open the workbook in a spreadsheet program, "
    "recalculate it and save it."
)
_CHUNK = 1 << 20
_ITEM_ENDS = (b"row>", b"si>")


@contextlib.contextmanager
def _damage_reported(label: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about features that openpyxl would not save
            yield
    except (NotchworkError, MemoryError):
        raise
    except Exception:  # a damaged archive can raise nearly anything
        message = "this is not a readable .xlsx workbook. Open it and save it again as .xlsx."
        raise refusal("bad-workbook", message, Place(label)) from None


class Workbook:
    """`sheets` says of each name whether it is hidden. A sheet is parsed only when asked for."""

    def __init__(self, content: bytes, label: str) -> None:
        self.label = label
        self.cells = 0
        with _damage_reported(label):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                _refuse_if_large(archive, label)
                # Some libraries store 0 for every formula, and ask for a recalculation.
                self.stale = "xl/workbook.xml" in archive.namelist() and bool(
                    re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml"))
                )
            self.book: Any = openpyxl.load_workbook(
                io.BytesIO(content), read_only=True, data_only=True, keep_links=False
            )
            self.sheets: dict[str, bool] = {
                sheet.title: sheet.sheet_state != "visible" for sheet in self.book.worksheets
            }

    def grid(self, name: str, most_rows: int | None = None) -> Grid:
        book, sheet = self.book, self.book[name]
        grid = Grid(self.label, name, epoch=book.epoch.date())
        with _damage_reported(self.label), sheet._get_source() as source:
            parser = _Parser(
                source,
                sheet._shared_strings,
                data_only=True,
                epoch=book.epoch,
                date_formats=book._date_formats,
                timedelta_formats=book._timedelta_formats,
            )
            for number, cells in parser.parse():
                if parser.row_dimensions.pop(str(number), {}).get("hidden") in ("1", "true"):
                    grid.hidden_rows.add(number)
                grid.add(number, self._texts(grid, number, cells))
                if most_rows is not None and len(grid.rows) >= most_rows:
                    return grid
            if parser.merged_cells:
                self._copy_down(grid, parser.merged_cells.mergeCell)
        return grid

    def _texts(self, grid: Grid, number: int, cells: list[dict[str, Any]]) -> list[str]:
        texts: list[str] = []
        for cell in cells:
            column, value = cell["column"] - 1, cell["value"]
            if cell["formula"] and (
                (value is None and cell["data_type"] != "str") or (self.stale and value == 0)
            ):
                text: str = _NO_STORED_VALUE
            elif value is None:
                continue
            elif isinstance(value, int | float) and not isinstance(value, bool):
                is_percent, currency = _shown_as(self._number_format(cell["style_id"]))
                text = _number_text(value, is_percent)
                if currency:
                    grid.currencies[number, column] = currency
            else:
                text = _text(value, is_error=cell["data_type"] == "e")
            if text:
                if column >= limits.SHEET_COLUMNS:
                    raise too_many("columns", limits.SHEET_COLUMNS, grid.place(number, column))
                texts += [""] * (column + 1 - len(texts))
                texts[column] = text
        self._count(len(texts))
        return texts

    def _count(self, cells: int) -> None:
        self.cells += cells
        if self.cells > limits.CELLS:
            raise too_many("cells", limits.CELLS, Place(self.label))

    def _number_format(self, style: int) -> str:
        styles = self.book._cell_styles
        code = styles[style].numFmtId if style and style < len(styles) else 0
        if code < BUILTIN_FORMATS_MAX_SIZE:
            return BUILTIN_FORMATS.get(code, "")
        return str(self.book._number_formats[code - BUILTIN_FORMATS_MAX_SIZE])

    def _copy_down(self, grid: Grid, ranges: Any) -> None:
        """A cell that is merged down several rows stands in each of them."""
        index = {row.number: at for at, row in enumerate(grid.rows)}
        for area in ranges:
            column, top = area.min_col - 1, index.get(area.min_row)
            if top is None or not (text := grid.rows[top].at(column)):
                continue
            for row in grid.rows[top + 1 : top + 1 + area.max_row - area.min_row]:
                if row.number <= area.max_row:
                    self._count(1 + max(column - len(row.cells), 0))
                    row.cells.extend([""] * (column + 1 - len(row.cells)))
                    row.cells[column] = text
                    grid.merged.add((row.number, column))


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> dict[str, Any]:
        cell: dict[str, Any] = super().parse_cell(element)
        cell["formula"] = element.find(FORMULA_TAG) is not None
        return cell


def _refuse_if_large(archive: zipfile.ZipFile, label: str) -> None:
    parts = archive.infolist()
    if len(parts) > limits.WORKBOOK_PARTS:
        raise too_many("parts", limits.WORKBOOK_PARTS, Place(label))
    if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:
        message = (
            f"unpacked, the workbook is over the limit of {limits.WORKBOOK_BYTES >> 20} MiB. "
            "Copy the sheets you need to a new one."
        )
        raise refusal("workbook-too-large", message, Place(label))
    tags = 0
    for part in parts:
        if part.filename.endswith((".bin", ".png", ".jpg", ".jpeg", ".emf", "calcChain.xml")):
            continue
        held = 0  # rows and strings are parsed one by one; all else is held in memory at once
        with archive.open(part) as stream:
            while chunk := stream.read(_CHUNK):
                count = chunk.count(b"<")
                tags += count
                held += 0 if any(end in chunk for end in _ITEM_ENDS) else count
                if tags > limits.WORKBOOK_TAGS:
                    raise too_many("tags", limits.WORKBOOK_TAGS, Place(label))
                if held > limits.WORKBOOK_TAGS_AT_ONCE:
                    raise too_many("tags", limits.WORKBOOK_TAGS_AT_ONCE, Place(label))


@lru_cache(maxsize=256)
def _shown_as(number_format: str) -> tuple[bool, str]:
    """Whether a number format shows a percent, and the currency that it shows."""
    is_percent = "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", number_format)
    shown = re.sub(r"\[\$([^-\]]*)[^\]]*\]|\[[^\]]*\]|[_*].", r" \1 ", number_format)
    currency = CURRENCY.search(re.sub(r'["\\]', "", shown))
    return is_percent, currency[0] if currency else ""


def _number_text(number: float, is_percent: bool) -> Exact:
    """To the 15 digits that a spreadsheet keeps: the rest is binary noise."""
    text = str(number) if isinstance(number, int) else f"{number:.15g}"
    return Exact(f"{Decimal(text).scaleb(2):f}%" if is_percent else text)


def _text(value: object, *, is_error: bool) -> str:
    if is_error:
        return Unreadable(f"the cell holds the error {quoted(value)}. Correct it, or clear it.")
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, date):
        return ExactDate((value.date() if isinstance(value, datetime) else value).isoformat())
    return str(value).replace("_x000D_", "").strip()
