"""Comma, semicolon and tab separated text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator

from notchwork.base import limits
from notchwork.base.diagnostics import Place, refusal
from notchwork.documents.grid import Grid, too_many

_DELIMITERS = ",;\t|"
_SAMPLE_CHARACTERS = 200_000
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how exports stop a spreadsheet from dropping zeros


def samples(text: str, label: str) -> Iterator[Grid]:
    """The top of the file as each delimiter would split it, for the caller to judge."""
    top = text[:_SAMPLE_CHARACTERS]
    for delimiter in _DELIMITERS:
        grid = Grid(label, delimiter=delimiter)
        reader = csv.reader(io.StringIO(top), delimiter=delimiter, skipinitialspace=True)
        try:
            for number, cells in enumerate(reader, 1):
                grid.add(number, [cell.strip() for cell in cells[: limits.SHEET_COLUMNS]])
                if len(grid.rows) > limits.TITLE_ROWS:
                    break
        except csv.Error:
            pass  # reported when the file is read in full
        yield grid


def read_delimited(text: str, label: str, delimiter: str) -> Grid:
    if text.count(delimiter) + text.count("\n") > limits.CELLS:
        raise too_many("cells", limits.CELLS, Place(label))
    if '" ' in text:  # a space after a closing quote is harmless; anything else there is not
        text = re.sub(f'" +(?=[{delimiter}\n]|$)', '"', text)
    grid = Grid(label, delimiter=delimiter)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    has_formulas, number = '="' in text, 0
    try:
        for number, cells in enumerate(reader, 1):
            if has_formulas:
                cells = [it[1] if (it := _KEPT_AS_TEXT.fullmatch(cell)) else cell for cell in cells]
            if any(cells):
                grid.add(number, list(map(str.strip, cells)), len(cells))
    except csv.Error:
        message = (
            "a quoted cell in this row does not end where it should, or a cell is over the limit "
            f"of {csv.field_size_limit():,} characters. Close the quote, and double any inside it."
        )
        raise refusal("bad-quotes", message, Place(label, number + 1)) from None
    return grid
