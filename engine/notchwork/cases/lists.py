"""Reads lists, a row to a subject, into a draft."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence

from notchwork.base.diagnostics import Mistake, Problems, quoted
from notchwork.cases import whole_columns
from notchwork.cases.draft import CaseVocabulary, Draft, DraftRecord, Entry
from notchwork.cases.filling import SET, filled_links
from notchwork.cases.header import Column, Header, split
from notchwork.cases.linking import AboutLinked, name_in
from notchwork.cases.options import ReadingOptions
from notchwork.cases.totals import without_totals
from notchwork.documents.grid import Grid, Row
from notchwork.model.methodology import Fact, Subject
from notchwork.values.spellings import tidy

_ROWS_NAMED = 10
_Reader = tuple[Column, Fact, Fact | None, Callable[[Row], str]]  # column, input, link, its text


class Lists:
    """Call `read` for each list of a file, then `link_up`."""

    def __init__(
        self, draft: Draft, vocabulary: CaseVocabulary, options: ReadingOptions, problems: Problems
    ) -> None:
        self.draft = draft
        self.vocabulary = vocabulary
        self.options = options
        self.problems = problems
        self.filled_links = filled_links(options.fill, vocabulary)
        self.keeps_bare_ids = False  # whether a row with nothing but an id is surely a subject
        self.headings_seen: set[str] = set()
        self.about_linked: list[AboutLinked] = []

    def read(self, grid: Grid, header: Header) -> None:
        subject, problems, conventions = (
            header.headings.subject,
            self.problems,
            self.draft.conventions,
        )
        columns, rows, width = split(grid, header, problems)
        whole_columns.note_title_units(grid, grid.rows[: header.at], conventions)
        top = grid.rows[max(header.at - 1, 0) : header.at + 2]
        self.headings_seen.update(tidy(cell).casefold() for row in top for cell in row.cells)
        repeats = [row.cells for row in grid.rows[: len(grid.rows) - len(rows)]]
        rows = [row for row in self.visible(grid, rows) if row.cells not in repeats]
        rows = self._aligned(grid, rows, width)
        used = [column for column in columns if whole_columns.is_used(column, rows)]
        ids = [column for column in used if column.meaning and not column.meaning.fact]
        ids.sort(key=lambda column: column.meaning.rank if column.meaning else 0)
        rows = without_totals(grid, used, rows, problems)
        rows = self._without_notes(grid, subject, used, ids, rows)
        unused = [column for column in columns if column not in used]
        whole_columns.report_unused(grid, unused, rows, header.headings, conventions, problems)
        readers = [
            (
                it,
                fact,
                it.meaning.link,
                whole_columns.cell_reader(grid, it, rows, conventions, problems),
            )
            for it in used
            if it.meaning and (fact := it.meaning.fact)
        ]
        if rows and not ids:
            message = 'no column gives ids, so rows go by their numbers. Add --column "HEADING=id".'
            problems.warn("no-id-column", message, columns[0].place)
        records = [self._record(grid, subject, row, ids, readers) for row in rows]
        self.draft.records += records
        for link in header.headings.links:
            self._complete_link(link, records)

    def visible(self, grid: Grid, rows: list[Row]) -> list[Row]:
        hidden = [row for row in rows if row.number in grid.hidden_rows]
        if hidden and self.options.hidden is None:
            message = (
                f"hidden or filtered out: {_rows_named([row.number for row in hidden])}. "
                "Say whether they count, with --hidden read or --hidden skip."
            )
            self.problems.add("hidden-rows", message, grid.place(hidden[0].number, 0))
        if self.options.hidden == "skip":
            return [row for row in rows if row.number not in grid.hidden_rows]
        return rows

    def _aligned(self, grid: Grid, rows: list[Row], width: int) -> list[Row]:
        """A delimiter in an unquoted cell, as in 1,250, shifts every cell after it."""
        if not grid.delimiter or not rows:
            return rows
        [(usual, _)] = Counter(row.width for row in rows).most_common(1)
        aligned = []
        for row in rows:
            if len(row.cells) > width or row.width > max(width, usual):
                message = (
                    f"this row has {row.width} cells, and the header {width}. "
                    f"Put quotes around any cell that holds {quoted(grid.delimiter)}."
                )
                self.problems.add("ragged-row", message, grid.place(row.number, width))
            else:
                aligned.append(row)
        return aligned

    def _without_notes(
        self, grid: Grid, subject: Subject, used: list[Column], ids: list[Column], rows: list[Row]
    ) -> list[Row]:
        """Leaves out footnotes and section headings: words on their own, with no inputs."""
        links = (it for inputs in self.vocabulary.inputs.values() for it in inputs.values())
        names_suffice = len(used) == 1 or any(it.type.target == subject.name for it in links)
        id_indexes = [column.index_ for column in ids]
        kept: list[Row] = []
        notes: list[Row] = []
        for row in rows:
            filled = [it.index_ for it in used if row.at(it.index_)]
            text = row.cells[-1]
            if len(filled) != 1 or any(row.cells[:-1]):
                is_note = not filled
            elif filled[0] not in id_indexes:
                is_note = type(text) is str and filled[0] == used[0].index_ and _is_prose(text)
            elif self.keeps_bare_ids or names_suffice:
                is_note = ": " in text and not self.keeps_bare_ids
            else:
                is_note = _is_prose(text)
            (notes if is_note else kept).append(row)
        if notes:
            first = next(filter(None, notes[0].cells))
            message = (
                f"skipped, for giving no inputs: {_rows_named([row.number for row in notes])}, "
                f"starting with {quoted(first)}."
            )
            self.problems.warn("skipped-rows", message, grid.place(notes[0].number, 0))
        return kept

    def _record(
        self, grid: Grid, subject: Subject, row: Row, ids: list[Column], readers: list[_Reader]
    ) -> DraftRecord:
        record = self._identified(grid, subject, row, ids)
        for column, fact, link, read in readers:
            try:
                text = read(row)
                if text and fact.type.kind in ("link", "text"):
                    name = name_in(text)
                    text = name if fact.type.kind == "link" or not name else text
            except Mistake as mistake:
                message = f"{record.id}.{fact.name}: {mistake.message}"
                self.problems.add(mistake.code, message, grid.place(row.number, column.index_))
                continue
            if text:
                entry = Entry(fact.name, text, column.place, grid.place(row.number, column.index_))
                if link:
                    self.about_linked.append((record, link, entry))
                else:
                    record.entries.append(entry)
        return record

    def _identified(self, grid: Grid, subject: Subject, row: Row, ids: list[Column]) -> DraftRecord:
        for column in ids:
            place = grid.place(row.number, column.index_)
            try:
                if name := name_in(row.at(column.index_)):
                    return DraftRecord(subject.name, name, [], place)
            except Mistake as mistake:
                self.problems.add(mistake.code, mistake.message, place)
                break
        else:
            place = grid.place(row.number, ids[0].index_ if ids else 0)
            if ids:
                message = f"this {subject.name} has no {quoted(ids[0].heading)}. Give it one."
                self.problems.add("missing-key", message, place)
        return DraftRecord(subject.name, f"{subject.name}-{row.number}", [], place)

    def _complete_link(self, link: Fact, records: list[DraftRecord]) -> None:
        lacking = [it for it in records if all(entry.name != link.name for entry in it.entries)]
        if name := self.filled_links.get(link.key):
            for record in lacking:
                record.entries.append(Entry(link.name, name, SET, SET, filled=True))
        elif 0 < len(lacking) < len(records):
            rows = _rows_named([record.place.line for record in lacking if record.place])
            message = f"no {link.name} in {rows}. An empty cell does not repeat the one above it."
            self.problems.warn("missing-link", message, lacking[0].place)


def _is_prose(text: str) -> bool:
    """Words, rather than a code."""
    if not any(map(str.isalnum, text)):  # a ruled line
        return True
    return any(map(str.isalpha, text)) and (
        " " in text or (len(text) > 4 and text.rstrip(":").isalpha())
    )


def _rows_named(numbers: Sequence[int]) -> str:
    more = f" and {len(numbers) - _ROWS_NAMED:,} more" if len(numbers) > _ROWS_NAMED else ""
    return f"row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:_ROWS_NAMED]))}{more}"
