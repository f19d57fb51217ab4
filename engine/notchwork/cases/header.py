"""Finds a list's header among titles, and works out which kind of subject the list holds."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from notchwork.base import limits
from notchwork.base.diagnostics import Place, Problems, quoted
from notchwork.cases.headings import Headings, Meaning, name_of, with_remark
from notchwork.documents.grid import Grid, Row
from notchwork.values.spellings import tidy


class Column(NamedTuple):
    index_: int
    heading: str
    place: Place
    meaning: Meaning | None


@dataclass(frozen=True)
class Header:
    headings: Headings
    at: int  # among the grid's rows
    score: tuple[int, ...]


def find_header(grid: Grid, candidates: Iterable[Headings], least: int = 2) -> Header | None:
    """The row that names the most inputs, and the subject for which it does."""
    best = None
    for headings in candidates:
        stands_alone = any(link.defaults_when_absent for link in headings.links)
        for at, row in enumerate(grid.rows[: limits.TITLE_ROWS + 1]):
            found = _meanings(row, headings)
            own = sum(meaning.link is None for meaning in found)
            score = (len(found), own, stands_alone)
            if own and len(found) >= least and (best is None or score > best.score):
                best = Header(headings, at, score)
    return best


def _meanings(row: Row, headings: Headings) -> list[Meaning]:
    found = (headings.meaning(cell) for cell in row.cells if cell)
    return list({name_of(it): it for it in found if it and not it.ignored}.values())


def split(grid: Grid, header: Header, problems: Problems) -> tuple[list[Column], list[Row], int]:
    """The columns, the rows below the header, and the header's width in a delimited file."""
    rows, headings = grid.rows, header.headings
    first = last = header.at
    if first and _is_header(rows[first - 1], headings):  # labels and codes, in either order
        first -= 1
    elif last + 1 < len(rows) and _is_header(rows[last + 1], headings):
        last += 1
    for row in rows[:first]:
        if _is_header(row, headings) and 2 * len(_meanings(row, headings)) > _filled(row):
            message = (
                f"this row and row {rows[first].number} both look like headers. "
                "Keep one list to a sheet or file."
            )
            problems.add("several-lists", message, grid.place(row.number, 0))
        elif _filled(row) >= max(_filled(rows[first]) - 1, 3):
            message = (
                f"this row is above the header in row {rows[first].number}, so it is not read."
            )
            problems.warn("above-header", message, grid.place(row.number, 0))
    lines, body = rows[first : last + 1], rows[last + 1 :]
    width = max(len(row.cells) for row in rows[first:])
    columns = [_column(grid, lines, index, headings, problems) for index in range(width)]
    if body and (with_units := _with_units(columns, body[0])):
        columns, body = with_units, body[1:]
    return columns, body, max(row.width for row in lines)


def _with_units(columns: list[Column], row: Row) -> list[Column] | None:
    """The columns, if the row below their headings holds only units, such as "$m" and "%"."""
    merged = []
    for column in columns:
        if column.meaning and (unit := row.at(column.index_).strip("()[]-")):
            heading = f"{column.heading} ({unit})"
            if (meaning := with_remark(column.meaning, unit)) is None:
                return None
            column = column._replace(heading=heading, meaning=meaning)
        merged.append(column)
    return merged if merged != columns else None


def _is_header(row: Row, headings: Headings) -> bool:
    return len(_meanings(row, headings)) >= 2


def _filled(row: Row) -> int:
    return sum(map(bool, row.cells))


def _column(
    grid: Grid, lines: Sequence[Row], index: int, headings: Headings, problems: Problems
) -> Column:
    columns = [
        Column(index, tidy(text), grid.place(row.number, index), headings.meaning(text))
        for row in lines
        if (text := row.at(index))
    ]
    named = [(column, column.meaning) for column in columns if column.meaning]
    for column, meaning in named:
        if meaning.rank < 0:  # the user has said what it is
            return column
    if len({name_of(meaning) for _, meaning in named}) > 1:
        one, other = (f"{quoted(it.heading)} is {name_of(meaning)}" for it, meaning in named)
        message = f"the column's headings disagree: {one}, and {other}. Correct one."
        problems.add("headings-disagree", message, columns[0].place)
    if named:  # a label says more than a code
        return max(named, key=lambda pair: len(pair[0].heading))[0]
    return columns[0] if columns else Column(index, "", grid.place(lines[0].number, index), None)
