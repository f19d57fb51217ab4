"""Comma, semicolon and tab separated text."""

from __future__ import annotations

import contextlib
import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count, islice

from notchwork.base import limits
from notchwork.base.diagnostics import Place, quoted, refusal
from notchwork.documents.grid import Grid, too_many

_DELIMITERS = ",;\t|"
_SAMPLE_CHARACTERS = 200_000
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how exports stop a spreadsheet from dropping zeros
_BATCH = 256
_MOST_SHARED = 2000  # of a column whose cells seldom repeat
_NARROWEST = 4  # with fewer columns, a note of two lines can look like a row


def samples(text: str, label: str) -> Iterator[Grid]:
    """The top of the file as each delimiter would split it, for the caller to judge."""
    top = text[:_SAMPLE_CHARACTERS]
    for delimiter in filter(top.__contains__, _DELIMITERS):
        reader = csv.reader(io.StringIO(top), delimiter=delimiter, skipinitialspace=True)
        lines: dict[int, list[str]] = {}
        filled = (it for it in enumerate(reader, 1) if any(it[1]))
        with contextlib.suppress(csv.Error):  # reported when the file is read in full
            for number, line in islice(filled, limits.TITLE_ROWS + 1):
                lines[number] = [cell.strip() for cell in line[: limits.SHEET_COLUMNS]]
        grid = Grid(label, delimiter=delimiter)
        grid.extend(list(lines), list(lines.values()))
        yield grid


def read_delimited(text: str, label: str, delimiter: str) -> Grid:
    if text.count(delimiter) + text.count("\n") > limits.CELLS:
        raise too_many("cells", limits.CELLS, Place(label))
    if '" ' in text:  # a space after a closing quote is harmless; anything else there is not
        text = re.sub(f'" +(?=[{delimiter}\n]|$)', '"', text)
    grid = Grid(label, delimiter=delimiter)
    seen: defaultdict[int, dict[str, str]] = defaultdict(dict)

    def trimmed(index: int, cells: Sequence[str]) -> Iterable[str]:
        """Where cells repeat they become one object, which makes every later pass quick."""
        if len(known := seen[index]) > _MOST_SHARED and len(known) > len(grid) * 0.9:
            return map(str.strip, cells)
        try:
            return list(map(known.__getitem__, cells))
        except KeyError:
            return map(known.setdefault, cells, map(str.strip, cells))

    for first, lines in _batches(text, grid):
        if max(map(len, lines)) > limits.SHEET_COLUMNS:  # empty cells at the end do not count
            most = limits.SHEET_COLUMNS
            lines = [line if any(line[most:]) else line[:most] for line in lines]
        is_filled = list(map(any, lines))
        lines = list(compress(lines, is_filled))
        grid.widths += map(len, lines)
        grid.extend(list(compress(count(first), is_filled)), lines, trimmed)
    while grid.columns and not any(grid.columns[-1]):
        grid.columns.pop()
    blank = [] if any(map(all, grid.columns)) else list(range(len(grid)))
    for column in grid.columns:
        blank = [at for at in blank if not column[at]]
    return grid.without(blank)


def _batches(text: str, grid: Grid) -> Iterator[tuple[int, list[list[str]]]]:
    """Lines, a few at a time, with the number of the first."""
    has_quotes, has_formulas = '"' in text, '="' in text
    if not has_quotes and max(map(len, whole := text.split("\n"))) <= csv.field_size_limit():
        for start in range(0, len(whole), _BATCH):
            yield start + 1, [it.split(grid.delimiter) for it in whole[start : start + _BATCH]]
        return
    stream, first = io.StringIO(text), 1
    reader = csv.reader(stream, delimiter=grid.delimiter, skipinitialspace=True, strict=True)
    while True:
        lines: list[list[str]] = []
        before = reader.line_num
        try:
            lines.extend(islice(reader, _BATCH))
        except csv.Error:
            message = (
                "a quoted cell in this row does not end where it should, or a cell is over the "
                f"limit of {csv.field_size_limit():,} characters. Close the quote, and double any "
                "inside it."
            )
            raise refusal("bad-quotes", message, Place(grid.file, first + len(lines))) from None
        if not lines:
            return
        if has_quotes:
            _refuse_stray_quotes(lines, first, grid, reader.line_num - before > len(lines))
        if has_formulas:
            lines = [
                [it[1] if (it := _KEPT_AS_TEXT.fullmatch(cell)) else cell for cell in line]
                for line in lines
            ]
        yield first, lines
        first += len(lines)


def _refuse_stray_quotes(
    lines: list[list[str]], first: int, grid: Grid, has_line_breaks: bool
) -> None:
    """Two lone quotes, such as ditto marks, make one cell of all that lies between them."""
    delimiter = grid.delimiter
    for number, line in enumerate(lines, first):
        for column, cell in enumerate(line if has_line_breaks or delimiter in line else ()):
            breaks, gaps = cell.count("\n"), len(line) - 1
            holds_rows = breaks and gaps and cell.count(delimiter) >= breaks * gaps
            is_lone = cell[:1] in (delimiter, "\n") or cell[-1:] == delimiter
            if cell == delimiter or (holds_rows and (is_lone or len(line) >= _NARROWEST)):
                shown = quoted(" ".join(cell.split()))
                message = (
                    f"the quote that opens this cell takes in other cells: {shown}. "
                    "If it is a ditto mark, write the value out. Otherwise close it."
                )
                raise refusal("bad-quotes", message, grid.place(number, column))
