"""From a file, bytes or Python data to a checked case."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from notchwork.base.diagnostics import Diagnostic, NotchworkError, Place, Problems
from notchwork.base.garbage import garbage_collection_paused
from notchwork.cases.amounts import settle_amounts
from notchwork.cases.binding import bind
from notchwork.cases.case import Case
from notchwork.cases.column_faults import gathered
from notchwork.cases.document import draft_from_data, draft_from_text
from notchwork.cases.draft import CaseVocabulary, Draft
from notchwork.cases.filling import fill_in
from notchwork.cases.implied import imply_from_lists
from notchwork.cases.options import Hidden, ReadingOptions
from notchwork.cases.other_regimes import widened_for_draft
from notchwork.cases.reading_record import Sources
from notchwork.cases.saved_readings import with_saved
from notchwork.cases.written_values import ValueReader
from notchwork.documents.files import decode, read_bytes, refuse_if_large
from notchwork.documents.workbooks.opening import open_workbook
from notchwork.inference.admission import accept
from notchwork.loading.in_force import not_yet_in_force
from notchwork.loading.library import Methodologies, PathLike, load_all, load_shipped
from notchwork.model.methodology import Methodology
from notchwork.values.written_dates import DateOrder
from notchwork.values.written_numbers import DecimalMark

_DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
_LIST_SUFFIXES = (".csv", ".tsv", ".tab")
_LOOKS_LIKE_A_DOCUMENT = re.compile(r"\A\s*[{\[]|^\w+: *(\[.*|#.*)?$|^(name|as_of): ", re.MULTILINE)


def read_case(
    path: PathLike,
    methodologies: Methodologies = None,
    *,
    as_of: date | str | None = None,
    fill: Mapping[str, object] | None = None,
    decimal: DecimalMark | None = None,
    date_order: DateOrder | None = None,
    encoding: str | None = None,
    sheets: Sequence[str] = (),
    columns: Mapping[str, str] | None = None,
    hidden: Hidden | None = None,
    currency: str | None = None,
    scale: str | None = None,
    rates: Mapping[str, object] | None = None,
    header_rows: Sequence[int] = (),
    values: Mapping[str, Mapping[str, str]] | None = None,
    keep: Mapping[str, Sequence[str]] | None = None,
    leave_out: Mapping[str, Sequence[str]] | None = None,
    number_rows: bool = False,
    reading: PathLike | None = None,
) -> Case:
    """Read YAML, JSON, a workbook or a delimited list, by the vocabulary of `methodologies`.

    Those are the shipped editions unless told. `fill` gives inputs their values wherever they are
    absent. `columns` maps headings to inputs, or to "ignore". `values` says, by column, what texts
    stand for. `keep` and `leave_out` choose rows by their texts in a column. `reading` is a file of
    saved options. The rest settle what a file leaves open, as the command line's options do.
    """
    keywords = dict(locals())  # the signature is their one list
    file = Path(keywords.pop("path"))
    return case_from_bytes(read_bytes(file), str(file), **keywords)


def case_from_bytes(
    content: bytes, label: str, methodologies: Methodologies = None, **keywords: Any
) -> Case:
    """As `read_case`, for a file that is already in memory. `label` is its name."""
    return Attempt(methodologies, keywords).from_bytes(content, label)


@dataclass
class Pass:
    """One go over a file, by one vocabulary. It keeps what it found, which a refusal would lose."""

    vocabulary: CaseVocabulary
    problems: Problems = field(default_factory=Problems)
    sources: Sources = field(default_factory=Sources)
    draft: Draft | None = None  # once its values are respelt
    errors: tuple[Diagnostic, ...] = ()  # one for each cell

    def complete(self, draft: Draft, options: ReadingOptions, as_of: object = None) -> None:
        vocabulary, problems = self.vocabulary, self.problems
        reader = ValueReader(draft, vocabulary, options)
        reader.normalise(problems, None if as_of is None else str(as_of))
        fill_in(draft, vocabulary, options, problems)
        imply_from_lists(draft, vocabulary, problems)
        settle_amounts(draft, vocabulary, options, problems)
        self.draft = draft


class Attempt:
    """The reading of one case. `last` is the pass that gave it, or that refused it."""

    def __init__(self, methodologies: Methodologies, keywords: Mapping[str, Any]) -> None:
        self.remarks = Problems()
        self.keywords = with_saved(keywords, self.remarks)
        self.options = ReadingOptions.of(self.keywords)
        self.last = Pass(CaseVocabulary(load_all(methodologies)))

    def from_bytes(self, content: bytes, label: str) -> Case:
        refuse_if_large(content, Place(label))
        return self.case(partial(_draft, content, label, self.options))

    @garbage_collection_paused()
    def case(self, draft_by: Callable[[Pass], Draft]) -> Case:
        options, as_of = self.options, self.keywords.get("as_of")

        def alone(draft: Draft, it: Pass) -> Case:
            it.complete(draft, options, as_of)
            case = bind(draft, it.vocabulary, it.problems)
            it.problems.raise_if_any()
            return case

        def read_alone(known: CaseVocabulary) -> Case:
            return _read(draft_by, alone, Pass(known))

        def together(draft: Draft, it: Pass) -> Case:
            self.last = it
            it.complete(draft, options, as_of)
            case = accept(draft, it.vocabulary, it.problems, load_shipped, read_alone)
            warnings = (*self.remarks.warnings, *gathered(case.warnings, it.sources.lists))
            case = replace(case, warnings=warnings)
            if case.expectations:  # a rule test names the edition that it is about
                return case
            place = draft.as_of and draft.as_of.place
            return with_dates_checked(case, it.vocabulary.methodologies, place)

        try:
            return _read(draft_by, together, self.last)
        except NotchworkError as refused:
            self.last.errors = refused.diagnostics
            raise NotchworkError(gathered(refused.diagnostics, self.last.sources.lists)) from None


def _read(
    draft_by: Callable[[Pass], Draft], finish: Callable[[Draft, Pass], Case], first: Pass
) -> Case:
    """Keeps the inputs of a regime that is not run, so that the case serves for that too."""
    draft = draft_by(first)
    if wider := widened_for_draft(draft, first.vocabulary):
        second = Pass(wider)
        try:
            return finish(draft_by(second), second)
        except NotchworkError:
            if not draft.tabular:  # a list's column may only share a name, and is then not used
                raise
    return finish(draft, first)


def with_dates_checked(
    case: Case, methodologies: Sequence[Methodology], place: Place | None = None
) -> Case:
    said = {warning.message for warning in case.warnings}
    early = not_yet_in_force(case.as_of, methodologies, place)
    new = [it for it in early if it.message not in said]
    return replace(case, warnings=(*case.warnings, *new)) if new else case


def _draft(content: bytes, label: str, options: ReadingOptions, it: Pass) -> Draft:
    vocabulary, problems, sources = it.vocabulary, it.problems, it.sources
    name, suffix = Path(label).stem, Path(label).suffix.lower()
    book = open_workbook(content, label)
    text = "" if book else decode(content, label, options.encoding, problems)
    if book or suffix not in _DOCUMENT_SUFFIXES:
        from notchwork.cases.sheets import SheetReader  # most runs read YAML

        reader = SheetReader(label, name, vocabulary, options, problems, sources)
        if draft := reader.workbook(book) if book else reader.delimited(text):
            return draft
        is_document = not suffix or _LOOKS_LIKE_A_DOCUMENT.search(text[:10_000])
        if suffix in _LIST_SUFFIXES or not is_document:
            raise reader.no_header()
    sources.sheets.clear()
    if options.values or options.keep or options.leave_out:
        message = "this is no list, so --keep, --leave-out and --value change nothing in it."
        problems.warn("not-a-list", message, Place(label))
    return draft_from_text(text, label, name, vocabulary, problems)


def case_from_dict(
    data: Mapping[str, Any],
    methodologies: Methodologies = None,
    *,
    as_of: date | str | None = None,
    fill: Mapping[str, object] | None = None,
    decimal: DecimalMark | None = None,
    date_order: DateOrder | None = None,
    currency: str | None = None,
    scale: str | None = None,
    rates: Mapping[str, object] | None = None,
) -> Case:
    """Make a case from data in the shape of a case file."""
    keywords = dict(locals())
    del keywords["data"], keywords["methodologies"]
    attempt = Attempt(methodologies, keywords)
    return attempt.case(lambda it: draft_from_data(data, it.vocabulary, it.problems))


def finish_case(draft: Draft, vocabulary: CaseVocabulary, problems: Problems) -> Case:
    vocabulary = widened_for_draft(draft, vocabulary) or vocabulary
    Pass(vocabulary, problems).complete(draft, ReadingOptions())
    return accept(draft, vocabulary, problems, others=load_shipped)
