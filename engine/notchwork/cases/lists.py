"""Reads lists, a row to a subject, into a draft."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice

from notchwork.base.diagnostics import Problems, quoted
from notchwork.cases import whole_columns
from notchwork.cases.conventions import Witness
from notchwork.cases.draft import CaseVocabulary, Draft, report_cell
from notchwork.cases.filling import SET, filled_links
from notchwork.cases.header import Column, Header, split
from notchwork.cases.layouts import OTHER_TABLE, Layout
from notchwork.cases.linking import AboutLinked
from notchwork.cases.measures import Measures
from notchwork.cases.options import ReadingOptions, loosely
from notchwork.cases.reading_record import ColumnReading, ListReading, ListSource, Sources
from notchwork.cases.row_ids import RowIds
from notchwork.cases.row_options import KEEP, LEAVE_OUT, RowOptions
from notchwork.cases.tables import DraftColumn, DraftTable
from notchwork.cases.totals import parts, totals
from notchwork.cases.visibility import as_seen
from notchwork.documents.grid import Grid, Row
from notchwork.model.methodology import Fact, Subject


@dataclass
class Lists:
    """Call `read` for each list of a file, then `link_up`."""

    draft: Draft
    vocabulary: CaseVocabulary
    options: ReadingOptions
    problems: Problems
    sources: Sources
    keeps_bare_ids: bool = False  # whether a row with nothing but an id is surely a subject
    headings_seen: set[str] = field(default_factory=set)
    about_linked: list[AboutLinked] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.row_options = RowOptions(self.options, self.problems)
        self.filled_links = filled_links(self.options.fill, self.vocabulary)

    def read(self, layout: Layout) -> None:
        for at, (grid, header) in enumerate(layout.tables):
            others = {OTHER_TABLE: layout.others} if layout.others and not at else {}
            reading, facts = self._read(grid, header, others)
            self.draft.lists.append(reading)
            self.sources.lists.append(ListSource(layout.sheet, reading, facts, grid.numbers[-1]))

    def _read(
        self, sheet: Grid, header: Header, left_out: dict[str, Sequence[int]]
    ) -> tuple[ListReading, dict[int, Fact]]:
        subject, problems = header.headings.subject, self.problems
        columns, titles, lines = split(sheet, header, problems, bool(self.options.header_rows))
        self.headings_seen.update(loosely(cell) for row in lines for cell in row.cells)
        self.headings_seen.update(column.heading.casefold() for column in columns)
        grid = sheet.without(range(len(titles) + len(lines)))
        used = whole_columns.chosen(grid, columns, self.options, problems)
        ids = sorted((it for it in used if not it.fact), key=lambda it: it.rank)

        def leave_out(reason: str, rest: Grid) -> Grid:
            if len(rest) < len(grid):
                left_out[reason] = sorted(set(grid.numbers).difference(rest.numbers))
            return rest

        indexes, id_indexes = [it.index_ for it in used], [it.index_ for it in ids]
        seen = as_seen(grid, self.options.hidden, problems, indexes, id_indexes)
        grid = leave_out("hidden", seen)
        grid = leave_out("repeated header", grid.without(_repeats(grid, [*titles, *lines])))
        width = max(sheet.widths[len(titles) : len(titles) + len(lines)], default=0)
        grid = leave_out("too long", grid.without(self._ragged(grid, width)))
        # Totals are found among all the rows that they add up, wanted or not.
        unwanted = {
            option: {grid.numbers[at] for at in self.row_options.unwanted(option, grid, columns)}
            for option in (LEAVE_OUT, KEEP)
        }
        doubts = Problems()
        grid = leave_out("part of another row", grid.without(parts(grid, used, doubts)))
        grid = leave_out("total", grid.without(totals(grid, used, doubts)))
        for found, kept in ((doubts.errors, problems.errors), (doubts.warnings, problems.warnings)):
            moot = unwanted[LEAVE_OUT]
            kept += (it for it in found if not (it.place and grid.cell_at(it.place)[0] in moot))
        for option, numbers in unwanted.items():
            if numbers:
                gone = [at for at, number in enumerate(grid.numbers) if number in numbers]
                grid = leave_out(option, grid.without(gone))
        grid = leave_out("note", grid.without(self._notes(grid, subject, indexes, id_indexes)))

        unused = [column for column in columns if column not in used]
        if changed := self.row_options.respelt(grid, used):
            grid = replace(grid, columns=[changed.get(*it) for it in enumerate(grid.columns)])
        measures = Measures(grid, titles, used, unused, self.draft.conventions, problems)
        unused = [column for column in unused if column.index_ not in measures.gives]
        gives = {it.index_: it.gives for it in used}
        near_miss = partial(header.headings.near_miss, taken=set(gives.values()))
        near = whole_columns.report_unused(
            grid, unused, near_miss, self.draft.conventions, problems
        )
        table = self.draft.tables.setdefault(subject.name, DraftTable())
        if grid and not ids:
            message = 'no column gives ids, so rows go by their numbers. Add --column "HEADING=id".'
            problems.warn("no-id-column", message, columns[0].place)
        named = RowIds(grid, used, self.options.number_rows, problems).of(subject.name)
        rows = table.add(named.ids, named.place_at)
        table.names += [(rows.start, texts) for texts in named.other_names]
        for column in used:
            self._input(column, measures, table, rows)
        for link in header.headings.links:
            self._complete_link(link, grid, table, rows)
        gives |= measures.gives
        readings = tuple(
            ColumnReading(it.heading, it.place, gives.get(at, ""), near.get(at, ""), it.said)
            for at, it in enumerate(columns)
        )
        top = ([row.number for row in it] for it in (lines, titles))
        reading = ListReading(subject.name, readings, grid.numbers, rows.start, left_out, *top)
        return reading, {it.index_: it.fact for it in used if it.fact}

    def _ragged(self, grid: Grid, width: int) -> list[int]:
        """A delimiter in an unquoted cell, as in 1,250, shifts every cell after it."""
        if max(grid.widths, default=0) <= width:
            return []
        [(usual, _)] = Counter(grid.widths).most_common(1)
        ragged = [
            at
            for at, cells in enumerate(grid.widths)
            if cells > max(width, usual) or any(column[at] for column in grid.columns[width:])
        ]
        for at in ragged:
            message = (
                f"this row has {grid.widths[at]} cells, and the header {width}. "
                f"Put quotes around any cell that holds {quoted(grid.delimiter)}."
            )
            self.problems.add("ragged-row", message, grid.place(grid.numbers[at], width))
        return ragged

    def _notes(self, grid: Grid, subject: Subject, used: list[int], ids: list[int]) -> list[int]:
        """Footnotes and section headings: words on their own, with no inputs."""
        links = (it for inputs in self.vocabulary.inputs.values() for it in inputs.values())
        names_suffice = len(used) == 1 or any(it.type.target == subject.name for it in links)
        sparse: Sequence[int] = range(len(grid))
        if len(list(islice(filter(all, (grid.columns[it] for it in used)), 2))) == 2:
            return []
        if len(used) > 1:
            one, other, *_ = sorted((grid.columns[it] for it in used), key=lambda it: it.count(""))
            sparse = [at for at in sparse if not (one[at] and other[at])]
        notes = []
        for at in sparse:
            row = grid.row(at)
            filled = [index for index in used if row.at(index)]
            text = row.cells[-1] if row.cells else ""
            if len(filled) != 1 or any(row.cells[:-1]):
                is_note = not filled
            elif filled[0] not in ids:
                is_note = type(text) is str and filled[0] == used[0] and _is_prose(text)
            elif self.keeps_bare_ids or names_suffice:
                is_note = ": " in text and not self.keeps_bare_ids
            else:
                is_note = _is_prose(text)
            if is_note:
                notes.append(at)
        if notes:
            numbers, first = [grid.numbers[at] for at in notes], grid.row(notes[0])
            message = (
                f"skipped, for giving no inputs: {grid.named(numbers)}, "
                f"starting with {quoted(next(filter(None, first.cells), ''))}."
            )
            self.problems.warn("skipped-rows", message, grid.place(first.number, 0))
        return notes

    def _input(self, column: Column, measures: Measures, table: DraftTable, rows: range) -> None:
        if not (column.meaning and column.fact):
            return
        if order := column.meaning.order:
            self.draft.conventions.clues.note_order(order, Witness(column.heading, column.place))
        read = DraftColumn(column.fact.name, rows, (), measures.grid.places(column.index_))
        complain = partial(report_cell, self.problems, table, read)
        read.texts = whole_columns.texts_of(measures.grid, column, complain, self.problems)
        read.measures = measures.of(column)
        if column.meaning.link:
            self.about_linked.append(AboutLinked(table, column.meaning.link, read))
        else:
            table.columns.append(read)

    def _complete_link(self, link: Fact, grid: Grid, table: DraftTable, rows: range) -> None:
        lacking = [row for row in table.lacking(link.name) if row in rows]
        if name := self.filled_links.get(link.key):
            table.fill(link.name, lacking, name, SET)
        elif 0 < len(lacking) < len(rows):
            named = grid.named([grid.numbers[row - rows.start] for row in lacking])
            message = f"no {link.name} in {named}. An empty cell does not repeat the one above it."
            self.problems.warn("missing-link", message, table.places(lacking[0]))


def _repeats(grid: Grid, top: Sequence[Row]) -> list[int]:
    """Rows that say again what the titles or the header said, as at the top of each page."""
    said = {tuple(row.cells) for row in top}
    suspects: Sequence[int] = range(len(grid))
    for index, column in enumerate(grid.columns):
        texts = {row.at(index) for row in top}
        suspects = [at for at in suspects if column[at] in texts]
    return [at for at in suspects if tuple(grid.row(at).cells) in said]


def _is_prose(text: str) -> bool:
    """Words, rather than a code."""
    if not any(map(str.isalnum, text)):  # a ruled line
        return True
    return any(map(str.isalpha, text)) and (
        " " in text or (len(text) > 4 and text.rstrip(":").isalpha())
    )
