"""Reads the sheets of an .xlsx workbook as grids (ECMA-376 part 1, section 18).

The parts are read directly. Spreadsheet libraries give a formula or its stored value, never both,
drop what a merge covers, and refuse a whole file for a fault in a style that we have no use for.
"""

from __future__ import annotations

import re
from datetime import date
from functools import cache
from xml.etree.ElementTree import Element

from notchwork.base import limits
from notchwork.documents.grid import PLAIN, Area, Grid, too_many
from notchwork.documents.workbooks import cells
from notchwork.documents.workbooks.archive import Archive, damage_reported
from notchwork.documents.workbooks.cells import Cell, Run, Style
from notchwork.documents.workbooks.number_formats import BUILT_IN, number_format
from notchwork.documents.workbooks.workbook import LOWEST_ROW, NARROWEST_COLUMN, Workbook
from notchwork.values.spellings import ExactDate

_TRUE = ("1", "true")
_SLIVER = {"ht": LOWEST_ROW, "width": NARROWEST_COLUMN}
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_AREA = re.compile(r"([A-Z]+)([0-9]+)(?::([A-Z]+)([0-9]+))?")
_Text = tuple[str, tuple[Run, ...]]  # whole, and in its runs


class Xlsx(Workbook):
    """A sheet is parsed only when asked for."""

    def __init__(self, archive: Archive, main: str, label: str) -> None:
        super().__init__(label)
        self.archive = archive
        book, related = archive.root(main), archive.related(main)
        self.ns = book.tag[: book.tag.find("}") + 1]  # strict files have their own
        # Some libraries store 0 for every formula, and ask for a recalculation.
        self.stale = _is_set(book.find("{*}calcPr"), "fullCalcOnLoad")
        if _is_set(book.find("{*}workbookPr"), "date1904"):
            self.epoch = cells.EPOCH_1904
        self.parts: dict[str, str] = {}
        for sheet in book.iterfind("{*}sheets/{*}sheet"):
            name = _unescaped(sheet.attrib["name"])
            [key] = (value for key, value in sheet.items() if key.endswith("}id"))
            kind, part = related.get(key, ("worksheet", ""))
            if kind == "worksheet":
                self._list_sheet(name, sheet.get("state", "visible") != "visible", part in archive)
                self.parts[name] = part
        shared = {kind: part for kind, part in related.values() if part in archive}
        self.styles = _styles(archive.root(shared["styles"])) if "styles" in shared else {}
        self.strings = self._strings(shared.get("sharedStrings", "xl/sharedStrings.xml"))

    def _strings(self, part: str) -> list[_Text]:
        strings = []
        for element in self.archive.elements(part) if part in self.archive else ():
            if element.tag == f"{self.ns}si":
                strings.append(self._text(element))
                element.clear()
        return strings

    def _text(self, item: Element) -> _Text:
        """Phonetic guides are left out."""
        t, runs = f"{self.ns}t", []
        for run in item.findall(f"{self.ns}r"):
            font = run.find(f"{self.ns}rPr")
            runs.append((run.findtext(t, ""), None if font is None else _is_struck(font)))
        whole = item.findtext(t, "") + "".join(text for text, _ in runs)
        return _unescaped(whole).strip(), tuple(runs)

    def grid(self, name: str, most_rows: int | None = None) -> Grid:
        self._start_sheet(name)
        grid, lines = self.current, self.lines
        row, column, merge = (f"{self.ns}{tag}" for tag in ("row", "col", "mergeCell"))
        number = 0
        with damage_reported(self.label):
            for element in self.archive.elements(self.parts[name]):
                if element.tag == row:
                    number = int(float(element.get("r", number + 1)))
                    if _is_hidden(element, "ht"):
                        grid.hidden_rows.add(number)
                    if line := self._line(grid, number, element, lines.get(number, [])):
                        lines[number] = line
                    element.clear()
                    if len(lines) == (most_rows or limits.SHEET_ROWS + 1):
                        break
                elif element.tag == column and _is_hidden(element, "width"):
                    last = min(int(element.attrib["max"]), limits.SHEET_COLUMNS)
                    grid.hidden_columns.update(range(max(int(element.attrib["min"]) - 1, 0), last))
                elif element.tag == merge:
                    grid.merges.append(_area(element.attrib["ref"]))
        return self._finished()

    def _line(self, grid: Grid, number: int, row: Element, texts: list[str]) -> list[str]:
        column = -1
        for cell in row.findall(f"{self.ns}c"):
            name = cell.get("r")
            column = _column(name.rstrip("0123456789")) if name else column + 1
            text, look = self._cell(cell) if len(cell) else ("", PLAIN)
            if text:
                if column >= limits.SHEET_COLUMNS:
                    raise too_many("columns", limits.SHEET_COLUMNS, grid.place(number, column))
                texts += [""] * (column + 1 - len(texts))
                texts[column] = text
                if look != PLAIN:
                    grid.looks.setdefault(column, {})[number] = look
        self._count(len(texts))
        return texts

    def _cell(self, cell: Element) -> Cell:
        ns, kind = self.ns, cell.get("t", "n")
        stored, style = cell.findtext(f"{ns}v"), self.styles.get(cell.get("s", "0")) or Style()
        inline = cell.find(f"{ns}is")
        if cell.find(f"{ns}f") is not None and inline is None:
            is_empty_text = kind == "str" and stored == ""
            if not (stored or is_empty_text) or (self.stale and stored in ("", "0", "0.0")):
                return cells.NO_STORED_VALUE
        runs: tuple[Run, ...] = ()
        if inline is not None:
            text, runs = self._text(inline)
        elif not stored:
            return "", PLAIN
        elif kind == "n":
            return cells.number(stored, style, self.epoch)
        elif kind == "s":
            text, runs = self.strings[int(stored)]
        elif kind == "b":
            text = "true" if stored in _TRUE else "false"
        elif kind == "d" and stored[4:5] == "-":
            text = ExactDate(date.fromisoformat(stored[:10]))
        elif kind == "e":
            text, _ = cells.error(stored)
        else:
            text = _unescaped(stored).strip()
        if style.is_struck or runs or style.format.hides_text:
            return cells.text(text, style, ((_unescaped(run), struck) for run, struck in runs))
        return text, PLAIN


def _styles(root: Element) -> dict[str, Style]:
    codes = dict(BUILT_IN)
    for it in root.iterfind("{*}numFmts/{*}numFmt"):
        codes[int(it.attrib["numFmtId"])] = _unescaped(it.get("formatCode", ""))
    struck = {at for at, it in enumerate(root.iterfind("{*}fonts/*")) if _is_struck(it)}
    return {
        str(at): Style(
            number_format(codes.get(int(it.get("numFmtId", 0)), "")),
            int(it.get("fontId", 0)) in struck,
        )
        for at, it in enumerate(root.iterfind("{*}cellXfs/*"))
    }


def _is_struck(font: Element) -> bool:
    return any(it.get("val", "1") in _TRUE for it in font.iterfind(".//{*}strike"))


def _is_set(element: Element | None, name: str) -> bool:
    return element is not None and element.get(name) in _TRUE


def _is_hidden(element: Element, size: str) -> bool:
    return _is_set(element, "hidden") or float(element.get(size) or "inf") < _SLIVER[size]


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text).replace("\r\n", "\n")
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # joins pairs


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(it) - 64) * 26**at for at, it in enumerate(reversed(letters.upper()))) - 1


def _area(reference: str) -> Area:
    [(left, top, right, bottom)] = _AREA.findall(reference.replace("$", "").upper())
    return Area(int(top), int(bottom or top), _column(left), _column(right or left))
