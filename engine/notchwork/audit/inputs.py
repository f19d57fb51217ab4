"""A case as a record holds it, and the way back that needs nothing but the record."""

from __future__ import annotations

from notchwork.audit.trace import Data
from notchwork.base.diagnostics import Problems
from notchwork.cases.binding import bind
from notchwork.cases.case import Case
from notchwork.cases.document import draft_from_data
from notchwork.cases.draft import CaseVocabulary
from notchwork.model.methodology import Methodology

_NOT_SUBJECTS = ("name", "as_of", "case_date", "overrides")


def filled_inputs(case: Case) -> list[str]:
    return sorted(f"{record.id}.{name}" for record in case.all_records() for name in record.filled)


def given_inputs(record: Data) -> list[tuple[str, str]]:
    """The subject's id and the name of each input."""
    return [
        (item["id"], name)
        for plural, items in record["case"].items()
        if plural not in _NOT_SUBJECTS
        for item in items
        for name in item
        if name != "id"
    ]


def case_under(record: Data, methodology: Methodology) -> Case:
    """The record's case, less what only other methodologies read.

    Overrides are not checked for strays: that would consult whatever editions are installed.
    """
    vocabulary, problems = CaseVocabulary([methodology]), Problems()
    known = {*_NOT_SUBJECTS, *(subject.plural for subject in methodology.subjects.values())}
    data = {key: value for key, value in record["case"].items() if key in known}
    if data.keys() <= set(_NOT_SUBJECTS):  # no subject fits, which reading reports
        data = record["case"]
    draft, filled = draft_from_data(data, vocabulary, problems), set(record["filled"])
    for subject in draft.records:
        subject.entries = [
            entry._replace(filled=f"{subject.id}.{entry.name}" in filled)
            for entry in subject.entries
            if f"{subject.subject}.{entry.name}" in methodology.facts
        ]
    case = bind(draft, vocabulary, problems)
    problems.raise_if_any()
    return case
