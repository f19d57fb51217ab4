"""From a file, bytes or Python data to a checked case."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from notchwork.base.diagnostics import NotchworkError, Place, Problems, refusal
from notchwork.base.garbage import garbage_collection_paused
from notchwork.cases.binding import bind
from notchwork.cases.case import Case
from notchwork.cases.document import draft_from_data, draft_from_text
from notchwork.cases.draft import CaseVocabulary, Draft
from notchwork.cases.filling import fill_in
from notchwork.cases.implied import imply_from_lists
from notchwork.cases.options import Hidden, ReadingOptions
from notchwork.cases.other_regimes import widened_for_draft
from notchwork.cases.written_values import ValueReader
from notchwork.documents.files import decode, read_bytes, refuse_if_large
from notchwork.inference.admission import accept
from notchwork.loading.in_force import not_yet_in_force
from notchwork.loading.library import Methodologies, PathLike, load_all, load_shipped
from notchwork.model.methodology import Methodology
from notchwork.values.written_dates import DateOrder
from notchwork.values.written_numbers import DecimalMark

_DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
_LIST_SUFFIXES = (".csv", ".tsv", ".tab")
_ARCHIVE = b"PK\x03\x04"
_OLD_OR_LOCKED_WORKBOOK = b"\xd0\xcf\x11\xe0"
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
) -> Case:
    """Read YAML, JSON, a workbook or a delimited list, by the vocabulary of `methodologies`.

    Those are the shipped editions unless told. `fill` gives inputs their values wherever they are
    absent. `columns` maps headings to inputs, or to "ignore". The rest settle what a file leaves
    open, as the command line's options of the same names do.
    """
    path = Path(path)
    return case_from_bytes(
        read_bytes(path),
        str(path),
        methodologies,
        as_of=as_of,
        fill=fill or {},
        decimal=decimal,
        date_order=date_order,
        encoding=encoding,
        sheets=[sheets] if isinstance(sheets, str) else sheets,
        columns=columns or {},
        hidden=hidden,
    )


@garbage_collection_paused()
def case_from_bytes(
    content: bytes,
    label: str,
    methodologies: Methodologies = None,
    *,
    as_of: date | str | None = None,
    **keywords: Any,
) -> Case:
    """As `read_case`, for a file that is already in memory. `label` is its name."""
    options = ReadingOptions(**keywords)
    refuse_if_large(content, Place(label))
    return _case(
        lambda known, problems: _draft(content, label, known, options, problems),
        methodologies,
        as_of,
        options,
    )


def _case(
    draft_by: Callable[[CaseVocabulary, Problems], Draft],
    methodologies: Methodologies,
    as_of: date | str | None,
    options: ReadingOptions,
) -> Case:
    def alone(draft: Draft, known: CaseVocabulary, problems: Problems) -> Case:
        _complete(draft, known, problems, as_of, options)
        case = bind(draft, known, problems)
        problems.raise_if_any()
        return case

    def together(draft: Draft, known: CaseVocabulary, problems: Problems) -> Case:
        _complete(draft, known, problems, as_of, options)
        case = accept(draft, known, problems, load_shipped, partial(_read, draft_by, alone))
        if case.expectations:  # a rule test names the edition that it is about
            return case
        return with_dates_checked(case, known.methodologies, draft.as_of and draft.as_of.place)

    return _read(draft_by, together, CaseVocabulary(load_all(methodologies)))


def _read(
    draft_by: Callable[[CaseVocabulary, Problems], Draft],
    finish: Callable[[Draft, CaseVocabulary, Problems], Case],
    vocabulary: CaseVocabulary,
) -> Case:
    """Keeps the inputs of a regime that is not run, so that the case serves for that too."""
    problems = Problems()
    draft = draft_by(vocabulary, problems)
    if wider := widened_for_draft(draft, vocabulary):
        found = Problems()
        try:
            return finish(draft_by(wider, found), wider, found)
        except NotchworkError:
            if not draft.tabular:  # a list's column may only share a name, and is then not used
                raise
    return finish(draft, vocabulary, problems)


def with_dates_checked(
    case: Case, methodologies: Sequence[Methodology], place: Place | None = None
) -> Case:
    said = {warning.message for warning in case.warnings}
    new = [
        it for it in not_yet_in_force(case.as_of, methodologies, place) if it.message not in said
    ]
    return replace(case, warnings=(*case.warnings, *new)) if new else case


def _draft(
    content: bytes,
    label: str,
    vocabulary: CaseVocabulary,
    options: ReadingOptions,
    problems: Problems,
) -> Draft:
    name, suffix = Path(label).stem, Path(label).suffix.lower()
    if content.startswith(_OLD_OR_LOCKED_WORKBOOK):
        message = "this workbook has a password, or is an old .xls. Save it as a plain .xlsx."
        raise refusal("bad-workbook", message, Place(label))
    is_workbook = content.startswith(_ARCHIVE) or suffix == ".xlsx"
    text = "" if is_workbook else decode(content, label, options.encoding, problems)
    if is_workbook or suffix not in _DOCUMENT_SUFFIXES:
        from notchwork.cases.sheets import SheetReader  # most runs read YAML

        reader = SheetReader(label, name, vocabulary, options, problems)
        if draft := reader.workbook(content) if is_workbook else reader.delimited(text):
            return draft
        if suffix in _LIST_SUFFIXES or (
            suffix and not _LOOKS_LIKE_A_DOCUMENT.search(text[:10_000])
        ):
            raise reader.no_header()
    return draft_from_text(text, label, name, vocabulary, problems)


@garbage_collection_paused()
def case_from_dict(
    data: Mapping[str, Any],
    methodologies: Methodologies = None,
    *,
    as_of: date | str | None = None,
    fill: Mapping[str, object] | None = None,
    decimal: DecimalMark | None = None,
    date_order: DateOrder | None = None,
) -> Case:
    """Make a case from data in the shape of a case file."""
    options = ReadingOptions(fill or {}, decimal, date_order)
    return _case(partial(draft_from_data, data), methodologies, as_of, options)


def finish_case(
    draft: Draft,
    vocabulary: CaseVocabulary,
    problems: Problems,
    as_of: date | str | None = None,
    options: ReadingOptions | None = None,
) -> Case:
    _complete(draft, vocabulary, problems, as_of, options or ReadingOptions())
    return accept(draft, vocabulary, problems, others=load_shipped)


def _complete(
    draft: Draft,
    vocabulary: CaseVocabulary,
    problems: Problems,
    as_of: date | str | None,
    options: ReadingOptions,
) -> None:
    ValueReader(draft, vocabulary, options).normalise(
        problems, None if as_of is None else str(as_of)
    )
    fill_in(draft, vocabulary, options, problems)
    imply_from_lists(draft, vocabulary)
