"""Reads a delimited list, or a workbook with a sheet for each kind of subject, into a draft."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from notchwork.base import limits
from notchwork.base.diagnostics import NotchworkError, Place, Problems, quoted, refusal, suggestion
from notchwork.cases import side_sheets
from notchwork.cases.draft import CaseVocabulary, Draft
from notchwork.cases.header import find_header
from notchwork.cases.headings import Headings, names_of, refuse_unknown_names
from notchwork.cases.layouts import facing, layout_of
from notchwork.cases.linking import link_up
from notchwork.cases.lists import Lists
from notchwork.cases.no_header import no_header
from notchwork.cases.options import ReadingOptions, loosely, pasteable
from notchwork.cases.reading_record import Sources
from notchwork.cases.side_sheets import CASE_SHEET, GUIDE_SHEETS, OVERRIDES_SHEET
from notchwork.cases.visibility import as_seen
from notchwork.documents.delimited import read_delimited, samples
from notchwork.documents.grid import Grid
from notchwork.values.spellings import fold

if TYPE_CHECKING:
    from notchwork.documents.workbooks.workbook import Workbook


@dataclass
class SheetReader:
    label: str
    name: str
    vocabulary: CaseVocabulary
    options: ReadingOptions
    problems: Problems
    sources: Sources

    def __post_init__(self) -> None:
        vocabulary, options = self.vocabulary, self.options
        self.draft = Draft(self.name, place=Place(self.label), tabular=True)
        self.lists = Lists(self.draft, vocabulary, options, self.problems, self.sources)
        self.headings = [Headings(it, vocabulary, options.columns) for it in vocabulary.subjects]
        refuse_unknown_names(options.columns, self.headings)

    def delimited(self, text: str) -> Draft | None:
        """None if no delimiter gives a header."""
        tops = list(samples(text, self.label))
        found = [(it.header.score, top) for top in tops if (it := facing(top, self.headings))]
        top = max(found, key=lambda it: it[0])[1] if found else max(tops, key=_width, default=None)
        if top is None:
            return None
        self.sources.sheets[""] = top
        if not found and not self.options.header_rows:
            return None
        self._read(read_delimited(text, self.label, top.delimiter), self.headings, 2)
        return self._finished()

    def workbook(self, book: Workbook) -> Draft:
        settings, overrides = (
            [name for name in book.sheets if fold(name) == fold(it)]
            for it in (CASE_SHEET, OVERRIDES_SHEET)
        )
        side = settings + overrides
        chosen = self._chosen(book, [name for name in book.sheets if name not in side])
        for grid in self._seen(book, settings):
            side_sheets.read_case_sheet(grid, self.draft, self.problems)
            self.lists.keeps_bare_ids = True
        for name in chosen:
            if grid := book.grid(name):
                named = self._named_by(name)
                self._read(grid, named or self.headings, 1 if named else 2)
        draft = self._finished()
        for grid in self._seen(book, overrides):
            side_sheets.read_overrides(grid, draft, self.vocabulary, self.problems)
        unused = [it for it in book.sheets if it not in (*side, *chosen, *GUIDE_SHEETS)]
        unused = [name for name in unused if not self.options.sheets and book.grid(name, 1)]
        if unused:
            message = f"sheets not used: {_listed(unused)}. To choose sheets, add --sheet NAME."
            self.problems.warn("unused-sheets", message, Place(self.label))
        return draft

    def _seen(self, book: Workbook, names: list[str]) -> Iterator[Grid]:
        counted = (name for name in names if self._counts(book, name))
        return (as_seen(book.grid(name), self.options.hidden, self.problems) for name in counted)

    def _named_by(self, sheet: str) -> list[Headings]:
        return [it for it in self.headings if fold(sheet) in map(fold, names_of(it.subject))][:1]

    def _chosen(self, book: Workbook, names: list[str]) -> list[str]:
        """The sheets asked for, or those named after subjects, or the only one with a list."""
        if self.options.sheets:
            by_key = {loosely(name): name for name in names}
            for name in self.options.sheets:
                if loosely(name) not in by_key:
                    advice = suggestion(name, (it for it in names if it not in GUIDE_SHEETS))
                    message = f"there is no list called {quoted(name)}. {advice}"
                    raise refusal("unknown-sheet", message, Place(self.label))
            return list({by_key[loosely(name)]: None for name in self.options.sheets})
        named = [name for name in names if self._named_by(name) and self._counts(book, name)]
        covered = [self._named_by(name)[0] for name in named]
        others: dict[Headings, list[str]] = {}
        for name in names:
            if not (self._named_by(name) or book.sheets[name] or name in GUIDE_SHEETS):
                top = self.sources.sheets[name] = book.grid(name, limits.TITLE_ROWS + 1)
                header = find_header(top, self.headings)
                if header and header.headings not in covered:
                    others.setdefault(header.headings, []).append(name)
        lists = [name for found in others.values() for name in found]
        if not named and not lists:  # a sheet of settings beside a list is no list itself
            tops = self.sources.sheets
            lists = [name for name, top in tops.items() if facing(top, self.headings)]
            filled = [name for name, top in tops.items() if top]
            if not lists and self.options.header_rows and len(filled) == 1:
                lists = filled
        if len(lists) > 1:
            options = " ".join(pasteable("--sheet", name) for name in lists)
            message = (
                f"the sheets {_listed(lists)} each hold a list. Name those to read: {options}."
            )
            raise refusal("several-lists", message, Place(self.label))
        if not named and not lists:
            self.problems.raise_if_any()
            raise self.no_header()
        # Beside named sheets, another is read only if it lists what belongs to their subjects.
        targets = {link.type.target for headings in others for link in headings.links}
        belongs = not named or any(it.subject.name in targets for it in covered)
        return [name for name in names if name in named or (name in lists and belongs)]

    def _counts(self, book: Workbook, name: str) -> bool:
        if not book.sheets[name]:
            return True
        if self.options.hidden is None and len(book.grid(name, 2)) > 1:
            message = (
                f"the sheet {quoted(name)} is hidden. "
                "Say whether it counts, with --hidden read or --hidden skip."
            )
            self.problems.add("hidden-sheet", message, Place(self.label))
        return self.options.hidden != "skip"

    def _read(self, grid: Grid, candidates: Sequence[Headings], least: int) -> None:
        self.sources.sheets[grid.sheet] = grid
        layout = layout_of(grid, candidates, least, self.options.header_rows, self.problems)
        if layout is None:
            raise self.no_header([grid])
        self.sources.sheets[grid.sheet] = layout.sheet
        self.lists.read(layout)

    def no_header(self, grids: Sequence[Grid] = ()) -> NotchworkError:
        grids = grids or list(self.sources.sheets.values())
        return no_header(self.label, grids, self.headings, self.options.header_rows)

    def _finished(self) -> Draft:
        for heading in self.options.columns:
            if loosely(heading) not in self.lists.headings_seen:
                advice = suggestion(heading, sorted(filter(None, self.lists.headings_seen)))
                message = f"no column is headed {quoted(heading)}. {advice}"
                self.problems.add("unknown-column", message, Place("--column"))
        self.lists.row_options.refuse_unknown_columns()
        if not self.draft.subjects and not self.problems.errors:
            message = "there are no rows below the headings. Fill in a row for each subject."
            if self.options.keep or self.options.leave_out:
                message = "every row is left out. Check the values of --keep and --leave-out."
            raise refusal("no-rows", message, Place(self.label))
        link_up(self.draft, self.lists.about_linked, self.vocabulary, self.problems)
        return self.draft


def _width(grid: Grid) -> int:
    return sum(sum(map(bool, column)) for column in grid.columns)


def _listed(names: Sequence[str]) -> str:
    return ", ".join(map(quoted, names))
