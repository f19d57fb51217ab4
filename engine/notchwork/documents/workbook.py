"""Reads the sheets of an .xlsx workbook as grids (ECMA-376 part 1, section 18).

The parts are read directly. Spreadsheet libraries give a formula or its stored value, never both,
drop what a merge covers, and refuse a whole file for a fault in a style that we have no use for.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from notchwork.base import limits
from notchwork.base.diagnostics import Place, quoted, refusal
from notchwork.documents.archive import Archive, damage_reported
from notchwork.documents.grid import (
    BLANKED,
    COVERED,
    PLAIN,
    STRUCK_OUT,
    Area,
    Grid,
    Look,
    Unreadable,
    too_many,
)
from notchwork.documents.number_formats import BUILT_IN, NumberFormat, number_format
from notchwork.values.spellings import Exact, ExactDate

_NO_STORED_VALUE = Unreadable(
    "the cell's formula has no stored value. Open the workbook in a spreadsheet program, "
    "recalculate it and save it."
)
_TRUE = ("1", "true")
_SLIVER = {"ht": 2.0, "width": 0.2}  # a row under 2 points high shows nothing, nor such a column
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_AREA = re.compile(r"([A-Z]+)([0-9]+)(?::([A-Z]+)([0-9]+))?")
_LEAP_DAY = 60  # 29 February 1900, which spreadsheets count though it never was


class _Style(NamedTuple):
    format: NumberFormat = number_format("")
    is_struck: bool = False


class _Text(NamedTuple):
    whole: str
    runs: tuple[tuple[str, bool | None], ...] = ()  # each struck out, or None to go by the cell


class Workbook:
    """`sheets` says of each name whether it is hidden. A sheet is parsed only when asked for."""

    def __init__(self, content: bytes, label: str) -> None:
        self.label = label
        self.cells = 0
        with damage_reported(label):
            archive = self.archive = Archive(content, label)
            main = dict(archive.related("").values())["officeDocument"]
            book, related = archive.root(main), archive.related(main)
            self.ns = book.tag[: book.tag.find("}") + 1]  # strict files have their own
            # Some libraries store 0 for every formula, and ask for a recalculation.
            self.stale = _is_set(book.find("{*}calcPr"), "fullCalcOnLoad")
            from_1904 = _is_set(book.find("{*}workbookPr"), "date1904")
            self.epoch = date(1904, 1, 1) if from_1904 else date(1899, 12, 30)
            self.sheets: dict[str, bool] = {}
            self.parts: dict[str, str] = {}
            for sheet in book.iterfind("{*}sheets/{*}sheet"):
                name = _unescaped(sheet.attrib["name"])
                [key] = (value for key, value in sheet.items() if key.endswith("}id"))
                kind, part = related.get(key, ("worksheet", ""))
                if kind == "worksheet":
                    self._require(name, part)
                    self.parts[name] = part
                    self.sheets[name] = sheet.get("state", "visible") != "visible"
            shared = {kind: part for kind, part in related.values() if part in archive}
            self.styles = _styles(archive.root(shared["styles"])) if "styles" in shared else {}
            self.strings = self._strings(shared.get("sharedStrings", "xl/sharedStrings.xml"))

    def _require(self, name: str, part: str) -> None:
        if part not in self.archive or name in self.parts:
            message = (
                f"the workbook is damaged: the sheet {quoted(name)} is missing from it. "
                "Use an earlier copy, or open it and save it again."
            )
            raise refusal("bad-workbook", message, Place(self.label))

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
        return _Text(_unescaped(whole).strip(), tuple(runs))

    def grid(self, name: str, most_rows: int | None = None) -> Grid:
        grid = Grid(self.label, name, epoch=self.epoch)
        lines: dict[int, list[str]] = {}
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
            numbers = sorted(lines)
            for area in grid.merges:
                covered = numbers[
                    bisect_left(numbers, area.top) : bisect_right(numbers, area.bottom)
                ]
                self._merge(grid, area, {number: lines[number] for number in covered})
        grid.extend(numbers, [lines[number] for number in numbers])
        return grid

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

    def _cell(self, cell: Element) -> tuple[str, Look]:
        ns, kind, look = self.ns, cell.get("t", "n"), PLAIN
        stored, style = cell.findtext(f"{ns}v"), self.styles.get(cell.get("s", "0")) or _Style()
        inline = cell.find(f"{ns}is")
        if cell.find(f"{ns}f") is not None and inline is None:
            is_empty_text = kind == "str" and stored == ""
            if not (stored or is_empty_text) or (self.stale and stored in ("", "0", "0.0")):
                return _NO_STORED_VALUE, look
        runs: tuple[tuple[str, bool | None], ...] = ()
        if inline is not None:
            text, runs = self._text(inline)
        elif not stored:
            return "", look
        elif kind == "n":
            text, look = self._number(stored, style.format)
        elif kind == "s":
            text, runs = self.strings[int(stored)]
        elif kind == "b":
            text = "true" if stored in _TRUE else "false"
        elif kind == "d" and stored[4:5] == "-":
            text = ExactDate(date.fromisoformat(stored[:10]))
        elif kind == "e":
            text = Unreadable(
                f"the cell holds the error {quoted(stored)}. Correct it, or clear it."
            )
        else:
            text = _unescaped(stored).strip()
        if style.format.hides_text and kind != "n":
            return text, Look(unseen=BLANKED)
        if style.is_struck or runs:
            kept = [
                run for run, struck in runs if not (style.is_struck if struck is None else struck)
            ]
            if (seen := _unescaped("".join(kept)).strip()) != text:
                look = look._replace(unseen=STRUCK_OUT, instead=seen)
        return text, look

    def _number(self, stored: str, form: NumberFormat) -> tuple[str, Look]:
        number = float(stored)
        kind, look, _ = form.section_for(number)
        if kind == "date" and number >= 1:
            days = int(round(number, 8)) + (number < _LEAP_DAY and self.epoch.year < 1900)
            if days > (date.max - self.epoch).days:
                return Unreadable("the cell's number is too large for a date. Correct it."), PLAIN
            return ExactDate(self.epoch + timedelta(days)), look
        if kind in ("date", "time"):
            return Unreadable(
                f"the cell holds {stored} as a {kind}. Correct it, or clear it."
            ), PLAIN
        # To the 15 digits that a spreadsheet keeps: the rest is binary noise.
        text = stored if stored.isdigit() else f"{number:.15g}"
        if kind == "percent":
            sign, digits, exponent = Decimal(text).as_tuple()  # arithmetic would round by context
            text = f"{Decimal((sign, digits, int(exponent) + 2)):f}%"
        return Exact(text), PLAIN if look.unseen and not number else look  # zeros are often blanked

    def _merge(self, grid: Grid, area: Area, lines: dict[int, list[str]]) -> None:
        """The first cell is all that shows. Merged down several rows, it stands in each."""
        first = lines.get(area.top, [])
        shown = first[area.left] if area.left < len(first) else ""
        repeat = grid.look(area.top, area.left)._replace(repeats=True)
        for number, line in lines.items():
            is_below = number > area.top and bool(shown)
            line += [""] * (area.left + 1 - len(line) if is_below else 0)
            columns = range(area.left + (number == area.top), min(area.right + 1, len(line)))
            self._count(1 + len(columns) + is_below * area.left)
            for column in columns:
                seen, look = (shown, repeat) if column == area.left else ("", PLAIN)
                if line[column] in ("", seen):
                    line[column] = seen
                else:
                    look = look._replace(unseen=COVERED, instead=seen)
                grid.looks.setdefault(column, {})[number] = look

    def _count(self, cells: int) -> None:
        self.cells += cells
        if self.cells > limits.CELLS:
            raise too_many("cells", limits.CELLS, Place(self.label))


def _styles(root: Element) -> dict[str, _Style]:
    codes = dict(BUILT_IN)
    for it in root.iterfind("{*}numFmts/{*}numFmt"):
        codes[int(it.attrib["numFmtId"])] = _unescaped(it.get("formatCode", ""))
    struck = {at for at, it in enumerate(root.iterfind("{*}fonts/*")) if _is_struck(it)}
    return {
        str(at): _Style(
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
