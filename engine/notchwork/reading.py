"""From a file, bytes or Python data to a checked case."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

from notchwork.cases.case import Case
from notchwork.cases.document import draft_from_data, draft_from_text
from notchwork.cases.draft import CaseVocabulary, Draft, Entry
from notchwork.diagnostics import Problems
from notchwork.documents.files import decode, read_bytes
from notchwork.inference.admission import accept
from notchwork.library import Methodologies, PathLike, load_all


def read_case(
    path: PathLike, methodologies: Methodologies = None, *, as_of: date | str | None = None
) -> Case:
    """Read a case file by the vocabulary of `methodologies`: the shipped editions unless told."""
    path = Path(path)
    return case_from_bytes(read_bytes(path), str(path), methodologies, as_of=as_of)


def case_from_bytes(
    content: bytes,
    label: str,
    methodologies: Methodologies = None,
    *,
    as_of: date | str | None = None,
) -> Case:
    """As `read_case`, for a file that is already in memory. `label` is its name."""
    vocabulary, problems = CaseVocabulary(load_all(methodologies)), Problems()
    draft = draft_from_text(decode(content, label), label, Path(label).stem, vocabulary, problems)
    return finish_case(draft, vocabulary, problems, as_of)


def case_from_dict(
    data: Mapping[str, Any], methodologies: Methodologies = None, *, as_of: date | str | None = None
) -> Case:
    """Make a case from data in the shape of a case file."""
    vocabulary, problems = CaseVocabulary(load_all(methodologies)), Problems()
    return finish_case(draft_from_data(data, vocabulary, problems), vocabulary, problems, as_of)


def finish_case(
    draft: Draft, vocabulary: CaseVocabulary, problems: Problems, as_of: date | str | None = None
) -> Case:
    if as_of is not None:
        draft.case_date = draft.case_date or draft.as_of
        draft.as_of = Entry("as_of", str(as_of))
    return accept(draft, vocabulary, problems, others=load_all)
