"""Finds a list's header among titles, and reads each column's heading down all its rows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from notchwork.base import limits
from notchwork.base.diagnostics import Place, Problems, quoted
from notchwork.cases.headings import CODE, Headings, Meaning, name_of, with_remark, with_units_in
from notchwork.documents.grid import COVERED, Grid, Row, Unreadable
from notchwork.model.methodology import Fact
from notchwork.values.spellings import Exact, tidy, word_for
from notchwork.values.written_dates import read_date
from notchwork.values.written_numbers import read_number

_REACH = 2  # rows above or below the one that names the most inputs


class Column(NamedTuple):
    index_: int
    heading: str
    place: Place
    meaning: Meaning | None
    said: str = ""  # the whole heading, with any code

    @property
    def fact(self) -> Fact | None:
        return self.meaning.fact if self.meaning else None

    @property
    def rank(self) -> int:
        return self.meaning.rank if self.meaning else 0

    @property
    def kind(self) -> str:
        """Of a column that is used."""
        return self.fact.type.kind if self.fact else "id"

    @property
    def gives(self) -> str:
        """Of a column that is used."""
        return name_of(self.meaning) if self.meaning else ""


@dataclass(frozen=True)
class Header:
    headings: Headings
    at: int  # among the grid's rows
    score: tuple[int, ...]


class _Part(NamedTuple):
    """What one row of a header says over one column."""

    text: str
    number: int
    start: int  # the column that holds the text, which may stand over those to its right
    is_sure: bool = True  # the text is in the column, or is merged over it


def find_header(
    grid: Grid, candidates: Iterable[Headings], least: int = 2, numbers: Sequence[int] = ()
) -> Header | None:
    """The row that names the most inputs, and the subject for which it does.

    With `numbers`, the user has named the row, and one input will do.
    """
    best, top = None, list(enumerate(grid.rows(limits.TITLE_ROWS + 1)))
    if numbers:
        least, top = 1, [(at, grid.row(at)) for at, it in enumerate(grid.numbers) if it in numbers]
    for headings in candidates:
        for at, row in top:
            found = meanings_in(row, headings)
            own = sum(meaning.link is None for meaning in found)
            # A heading that the user has told us to ignore is a heading still.
            ignored = sum(bool(it and it.ignored) for it in map(headings.meaning, row.cells))
            score = (len(found), own, headings.stands_alone)
            if own and len(found) + ignored >= least and (best is None or score > best.score):
                best = Header(headings, at, score)
    return best


def meanings_in(row: Row, headings: Headings) -> list[Meaning]:
    found = (headings.meaning(cell) for cell in row.cells if cell)
    return list({name_of(it): it for it in found if it and not it.ignored}.values())


def split(
    grid: Grid, header: Header, problems: Problems, is_told: bool = False
) -> tuple[list[Column], list[Row], list[Row]]:
    """The columns, the rows above the header, and its own rows.

    Where the user has named the header's row, what stands above it draws no complaint.
    """
    rows = grid.rows(header.at + _REACH + 1)
    reader = _Reader(grid, header.headings, rows[-1].number)
    first = last = header.at
    while last + 1 < len(rows) and reader.continues(rows[first : last + 1], rows[last + 1]):
        last += 1
    top = max(header.at - _REACH, 0)
    while first > top and reader.heads(rows[first - 1], rows[first : last + 1]):
        first -= 1
    for row in [] if is_told else rows[:first]:
        if reader.is_header(row) and 2 * len(meanings_in(row, header.headings)) > _filled(row):
            message = (
                f"this row and row {rows[first].number} both look like headers. "
                f"Name the right one, as in --header-row {rows[header.at].number}."
            )
            problems.add("several-lists", message, grid.place(row.number, 0))
        elif _filled(row) >= max(_filled(rows[header.at]) - 1, 3):
            message = (
                f"this row is above the header in row {rows[first].number}, so it is not read."
            )
            problems.warn("above-header", message, grid.place(row.number, 0))
    lines = rows[first : last + 1]
    return reader.columns(lines, problems), rows[:first], lines


def is_codes(row: Row) -> bool:
    """As a form numbers its columns: C0010, C0020 and so on."""
    cells = list(filter(None, row.cells))
    is_series = len(cells) > 1 and all(a < b and a[0] == b[0] for a, b in pairwise(cells))
    return is_series and all(map(CODE.fullmatch, cells))


def _filled(row: Row) -> int:
    return sum(map(bool, row.cells))


class _Reader:
    def __init__(self, grid: Grid, headings: Headings, bottom: int) -> None:
        self.grid = grid
        self.headings = headings
        self.merges = [it for it in grid.merges if it.top <= bottom and it.left < it.right]

    def is_header(self, row: Row) -> bool:
        return len(meanings_in(row, self.headings)) >= 2

    def continues(self, lines: list[Row], row: Row) -> bool:
        """Whether a row below the header is more of it: codes, units, or the rest of its words."""
        numbered = [f"({number})" for number in range(1, _filled(row) + 1)]
        is_header = self.is_header(row) and not self._gives_a_date(lines, row)
        is_header = is_header or (is_codes(row) and _filled(row) > 2)
        if is_header or (numbered[1:] and list(filter(None, row.cells)) == numbered):
            return True
        labels, is_understood, has_ids = 0, False, False
        for before, parts in zip(self._stacks(lines), self._stacks([*lines, row]), strict=True):
            meaning = self._meaning(before)
            has_ids = has_ids or bool(meaning and not meaning.fact and not meaning.ignored)
            if not parts or parts[-1].number != row.number or _is_filler(parts[-1].text):
                continue
            # A code names its input whatever follows it, so it vouches for no row below.
            words = [it for it in parts[:-1] if not CODE.search(it.text)] + parts[-1:]
            if self._joined(words, least=min(len(words), 2)):
                is_understood = True
            elif _is_value(parts[-1].text, meaning):
                return False
            labels += 1
        is_merged_over = any(self.grid.look(row.number, at).repeats for at in range(len(row.cells)))
        return is_understood or (labels > 1 and (has_ids or is_merged_over))

    def _gives_a_date(self, lines: list[Row], row: Row) -> bool:
        """Such a row is data, even if its id and a choice happen to be headings too."""
        facts = (it and it.fact for it in map(self._meaning, self._stacks(lines)))
        cells = (row.at(at) for at, fact in enumerate(facts) if fact and fact.type.kind == "date")
        return any(read_date(tidy(cell)) for cell in cells)

    def heads(self, row: Row, lines: list[Row]) -> bool:
        """Whether a row above the header is more of it, rather than a title."""
        if self.is_header(row):
            return not any(map(self.is_header, lines[1:]))
        if row.number + 1 < lines[0].number or any(cell.endswith(":") for cell in row.cells):
            return False
        for before, parts in zip(self._stacks(lines), self._stacks([row, *lines]), strict=True):
            if parts and parts[0].number == row.number and parts[0].is_sure:
                old, new = self._meaning(before), self._meaning(parts)
                if _filled(row) == 1 and parts[0].start == 0:
                    # A title may complete a heading or give its unit, but not change it.
                    if old != new and (old is None or (new and old.fact is new.fact)):
                        return True
                elif old != new or (old is None and self.headings.meaning(parts[0].text)):
                    return True
        return False

    def columns(self, lines: list[Row], problems: Problems) -> list[Column]:
        stacks, columns = self._stacks(lines), []
        under: dict[tuple[str, int, int], list[int]] = {}  # the columns below each text
        for index, parts in enumerate(stacks):
            for part in parts:
                under.setdefault(part[:3], []).append(index)
        for index, parts in enumerate(stacks):
            shown = [it for it in parts if it.is_sure or self.headings.meaning(it.text)]
            words = [it.text for it in shown if not CODE.fullmatch(it.text)]
            heading = " ".join(words or [it.text for it in shown])
            number = next((it.number for it in parts if it.start == index), lines[-1].number)
            said, place = " ".join(it.text for it in shown), self.grid.place(number, index)
            column = Column(index, heading, place, self._meaning(parts), said)
            own = [it for it in parts if len(under[it[:3]]) == 1]
            self._refuse_disagreement(column, own, problems)
            for line in lines:
                if isinstance(cell := line.at(index), Unreadable):  # it could head any input
                    place = self.grid.place(line.number, index)
                    problems.add("error-cell", f"a heading: {cell}", place)
            columns.append(column)
        for (text, number, start), indexes in under.items():
            meaning, below = self.headings.meaning(text), [columns[index] for index in indexes]
            is_split = len(below) > 1 and not any(column.meaning for column in below)
            if is_split and meaning and meaning.fact and meaning.fact.type.kind != "link":
                message = (
                    f"{quoted(text)} stands over {len(below)} columns: "
                    f"{', '.join(quoted(it.heading) for it in below)}. Name the one to read, as in "
                    f'--column "{below[-1].heading}={name_of(meaning)}".'
                )
                problems.add("ambiguous-heading", message, self.grid.place(number, start))
        return columns

    def _refuse_disagreement(self, column: Column, own: list[_Part], problems: Problems) -> None:
        named = {name_of(it): part for part in own if (it := self.headings.meaning(part.text))}
        words = [part for part in own if not CODE.fullmatch(part.text)]
        if joined := self._joined(words, least=2):
            named = {name: it for name, it in named.items() if it not in words}
            named[name_of(joined)] = words[0]._replace(text=column.heading)
        if len(named) > 1 and column.rank >= 0:
            said = ", and ".join(f"{quoted(it.text)} is {name}" for name, it in named.items())
            message = f"the column's headings disagree: {said}. Correct one."
            problems.add("headings-disagree", message, column.place)

    def _stacks(self, lines: Sequence[Row]) -> list[list[_Part]]:
        """For each column, the texts over it from the top down."""
        stacks: list[list[_Part]] = [[] for _ in self.grid.columns]
        for row in reversed(lines):
            spans = {it.left: it.right for it in self.merges if it.top == row.number}
            left = None
            for index, below in enumerate(stacks):
                look = self.grid.look(row.number, index)
                text = row.at(index)
                if look.repeats or look.unseen == COVERED or look.instead:
                    text = "" if look.repeats else look.instead
                if text:
                    part = _Part(text if isinstance(text, Exact) else tidy(text), row.number, index)
                    left = part if below or index in spans else None
                    below.insert(0, part)
                elif left and below and index <= spans.get(left.start, index):
                    below.insert(0, left._replace(is_sure=left.start in spans))
                else:
                    left = None
        return stacks

    def _meaning(self, parts: list[_Part]) -> Meaning | None:
        texts = [part.text for part in parts]
        words = [text for text in texts if not CODE.fullmatch(text)]
        runs = (" ".join(it[at:]) for it in (texts, words) for at in range(len(it)))
        for text in (*runs, *texts):
            if (meaning := self.headings.meaning(text)) and meaning.rank < 0:  # the user has said
                return with_units_in(meaning, " ".join(texts))
        labels = [it for it in parts if it.text in words and not _is_filler(it.text)]
        # A text that only may reach over this column yields to the column's own.
        meaning = self._joined([it for it in labels if it.is_sure]) or self._joined(labels)
        for part in parts if meaning else ():
            meaning = meaning and (with_remark(meaning, part.text) or meaning)
        codes = (self.headings.meaning(text) for text in texts if text not in words)
        return meaning or next(filter(None, codes), None)

    def _joined(self, parts: list[_Part], least: int = 1) -> Meaning | None:
        """Upper rows may only name a group of columns, but no lower one can be passed over."""
        for at in range(len(parts) - least + 1):
            if meaning := self.headings.meaning(" ".join(part.text for part in parts[at:])):
                return meaning
        return None


def _is_filler(text: str) -> bool:
    """A dash, or a column's number such as "(3)"."""
    bare = text.strip("()[]-=_. ")
    return not bare or (bare != text and len(bare) < 3 and bare.isdigit())


def _is_value(text: str, meaning: Meaning | None) -> bool:
    if isinstance(text, Exact) or read_number(text) or read_date(text):
        return True
    if meaning is None or meaning.ignored:
        return False
    fact = meaning.fact
    return not fact or fact.type.kind in ("link", "text") or bool(word_for(text, fact.type))
