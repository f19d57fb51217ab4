"""Finds the lists on a sheet: upright or sideways, alone or one below another."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from notchwork.base import limits
from notchwork.base.diagnostics import Problems, refusal
from notchwork.cases.header import Header, find_header, is_codes, meanings_in
from notchwork.cases.headings import Headings
from notchwork.cases.implied import implied_by
from notchwork.documents.grid import Grid, Row
from notchwork.values.spellings import says_nothing

OTHER_TABLE = "another table"
_EVERY_ROW = 1_000  # in a longer sheet, a second header is looked for only after a blank row
_AFTER_A_GAP = 4
_MOST_HEADERS = 200
_TITLES = 3  # above a table that follows another


class Table(NamedTuple):
    grid: Grid  # its own rows, below the sheet's titles
    header: Header


class Layout(NamedTuple):
    sheet: Grid
    tables: list[Table]
    others: Sequence[int] = ()  # the numbers of the rows in tables that are not read


def facing(grid: Grid, candidates: Sequence[Headings], least: int = 2) -> Table | None:
    """The sheet as it is, or turned if its headings run down a column."""
    header = find_header(grid, candidates, least)
    found = header.score[0] if header else 0
    if grid and found <= 2 and len(grid) <= limits.TITLE_ROWS and (turned := grid.turned()):
        across = find_header(turned, candidates, 2 if len(grid) == 2 else max(3, found + 2))
        if across and across.score[0] > found and across.at < len(turned) - 1:
            return Table(turned, across)
    return Table(grid, header) if header else None


def layout_of(
    grid: Grid, candidates: Sequence[Headings], least: int, told: Sequence[int], problems: Problems
) -> Layout | None:
    """`told` are the numbers of the header rows that the user has named."""
    if told:
        return _as_told(grid, candidates, told, problems)
    if (main := facing(grid, candidates, least)) is None:
        return None
    grid, header = main
    if not grid.sideways:
        parts = _parts(grid, _header_rows(grid, header, loosely=True), candidates)
        is_known = [bool(it.header and _is_known(it.grid, it.header)) for it in parts]
        if len(parts) > 1 and any(is_known):
            return _with_only(grid, parts, is_known, problems)
        _refuse_a_second_header(grid, header, problems)
    return Layout(grid, [main])


class _Part(NamedTuple):
    grid: Grid
    header: Header | None
    heads: list[int]  # row numbers
    body: list[int]


def _header_rows(grid: Grid, main: Header, *, loosely: bool) -> list[int]:
    """Positions. Loosely, words over the amounts after a break are a header, known or not."""
    numbers, rows = grid.numbers, list(range(min(len(grid), _EVERY_ROW)))
    if len(grid) > len(rows) and numbers[-1] - numbers[len(rows) - 1] > len(grid) - len(rows):
        gaps = (at for at in range(len(rows), len(grid)) if numbers[at] - numbers[at - 1] > 1)
        after = {at for gap in gaps for at in range(gap, min(gap + _AFTER_A_GAP, len(grid)))}
        rows += sorted(after)
    for column in grid.columns:
        rows = [at for at in rows if not column[at][:1].isdigit()]
    headings, own = main.headings, grid.row(main.at)
    amounts = [
        index
        for index, meaning in enumerate(map(headings.meaning, own.cells))
        if meaning and meaning.fact and meaning.fact.type.kind == "money"
    ]
    found = {main.at}
    for at in rows:
        row = grid.row(at)
        filled = list(filter(None, row.cells))
        if len(filled) < 2:
            continue
        named = len(meanings_in(row, headings))
        if named >= 2 and 2 * named > len(filled):
            found.add(at)
        elif loosely:
            is_apart = at > main.at and (
                numbers[at] - numbers[at - 1] > 1 or sum(map(bool, grid.row(at - 1).cells)) == 1
            )
            has_words = any(_is_words(row.at(index)) for index in amounts)
            if named >= 3 or is_codes(row) or (is_apart and has_words):
                found.add(at)
        if len(found) > _MOST_HEADERS:
            break
    return sorted(found)


def _is_words(text: str) -> bool:
    return not says_nothing(text) and text[0].isalpha() and not any(map(str.isdigit, text))


def _parts(grid: Grid, heads: Sequence[int], candidates: Sequence[Headings]) -> list[_Part]:
    """A header that only repeats the one before it starts no table."""
    blocks: list[list[int]] = []
    for at in heads:
        if blocks and blocks[-1][-1] == at - 1 and grid.numbers[at] == grid.numbers[at - 1] + 1:
            blocks[-1].append(at)
        else:
            blocks.append([at])
    said = [[grid.row(at).cells for at in block] for block in blocks]
    blocks = [it for at, it in enumerate(blocks) if not at or said[at] != said[at - 1]]
    if len(blocks) == 1:
        return []
    starts = [_start(grid, it[0], above[-1]) for above, it in pairwise([[-1], *blocks])]
    titles = [at for at in range(blocks[0][0]) if _is_title(grid.row(at)) and at < starts[0]]
    parts = []
    for block, start, end in zip(blocks, starts, [*starts[1:], len(grid)], strict=True):
        own = grid.only([*titles, *range(start, end)])
        numbers = grid.numbers[start : block[-1] + 1]
        header = find_header(own, candidates, numbers=numbers)
        parts.append(_Part(own, header, numbers, grid.numbers[block[-1] + 1 : end]))
    return parts


def _is_title(row: Row) -> bool:
    return sum(map(bool, row.cells)) == 1


def _start(grid: Grid, at: int, floor: int) -> int:
    """Where a table begins: at its titles, and at the labels over its codes."""
    if at - 1 > floor and is_codes(grid.row(at)):
        is_next = grid.numbers[at - 1] + 1 == grid.numbers[at]
        at -= is_next and not any(cell[:1].isdigit() for cell in grid.row(at - 1).cells)
    least = max(floor + 1, at - _TITLES)
    while at > least and _is_title(grid.row(at - 1)):
        at -= 1
    return at


def _is_known(grid: Grid, header: Header) -> bool:
    """The rules know a table if the heading of its ids says what it lists."""
    near = range(max(header.at - 1, 0), min(header.at + 2, len(grid)))
    cells = [cell for at in near for cell in grid.row(at).cells]
    ids = [(it, "id") for it in cells if (found := header.headings.meaning(it)) and not found.fact]
    return any(implied_by(fact, [pair]) for fact in header.headings.inputs for pair in ids)


def _with_only(
    grid: Grid, parts: Sequence[_Part], is_wanted: Sequence[bool], problems: Problems | None
) -> Layout:
    pairs = list(zip(parts, is_wanted, strict=True))
    wanted = [it for it, wanted in pairs if wanted]
    wanted = [it for it in wanted if it.body] or wanted[:1]
    others = [it for it, wanted in pairs if not wanted and it.body]
    if others and problems:
        heads = [it.heads[-1] for it in others]
        message = (
            f"the rules know no such table as is headed in {grid.named(heads)}, so nothing there "
            "is read. To choose the tables, add --header-row N for each."
        )
        problems.warn("unused-tables", message, grid.place(heads[0], 0))
    tables = [Table(it.grid, it.header) for it in wanted if it.header]
    return Layout(grid, tables, [number for it in others for number in it.body])


def _refuse_a_second_header(grid: Grid, main: Header, problems: Problems) -> None:
    """A second table may be more of the list, or a summary that would count twice."""
    parts = _parts(grid, _header_rows(grid, main, loosely=False), [main.headings])
    heads = [it.grid.numbers[it.header.at] for it in parts if it.header]
    if len(heads) > 1:
        options = " ".join(f"--header-row {it}" for it in heads)
        message = (
            f"{grid.named(heads)} each look like a header. To read every table, add {options}. "
            "Leave out any that only sums up another."
        )
        problems.add("several-lists", message, grid.place(heads[0], 0))
        problems.raise_if_any()


def _as_told(
    grid: Grid, candidates: Sequence[Headings], told: Sequence[int], problems: Problems
) -> Layout | None:
    headers = []
    for number in sorted(set(told)):
        if number not in grid.numbers:
            message = f"row {number} is empty, so it is no header. Correct --header-row."
            raise refusal("no-header", message, grid.place(number, 0))
        if (header := find_header(grid, candidates, numbers=[number])) is None:
            return None
        headers.append(header)
    first = headers[0]
    found = {*_header_rows(grid, first, loosely=True), *(it.at for it in headers)}
    parts = _parts(grid, sorted(found), candidates)
    if not parts:
        return Layout(grid, [Table(grid, first)])
    for at, part in enumerate(parts):
        if own := [number for number in told if number in part.heads]:
            parts[at] = part._replace(header=find_header(part.grid, candidates, numbers=own))
    return _with_only(grid, parts, [not set(told).isdisjoint(it.heads) for it in parts], None)
