"""A case as a record holds it, and the way back that needs nothing but the record."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from notchwork.base.diagnostics import Problems
from notchwork.cases.binding import bind
from notchwork.cases.case import Case
from notchwork.cases.document import draft_from_data
from notchwork.cases.draft import CaseVocabulary, Entry
from notchwork.cases.side_by_side import narrow, reader_of
from notchwork.model.json_data import Data
from notchwork.model.methodology import Methodology

_NOT_SUBJECTS = ("name", "as_of", "case_date", "overrides")


def filled_inputs(case: Case) -> list[str]:
    return sorted(f"{record.id}.{name}" for record in case.all_records() for name in record.filled)


def given_inputs(record: Data) -> list[tuple[str, str]]:
    """The subject's id and the name of each input."""
    return [
        (item["id"], name)
        for plural, items in record["case"].items()
        if plural not in _NOT_SUBJECTS and isinstance(items, list)
        for item in items
        for name in item
        if name != "id"
    ]


def own_facts_data(case: Case, methodologies: Iterable[Methodology]) -> Data:
    """For the top of a record. Nothing, unless a fact of the user's has a namesake."""
    newer = {key for methodology in methodologies for key in methodology.namesakes.newer}
    own = {key: is_input for key, is_input in case.own_facts.items() if key in newer}
    return {"own_facts": own} if own else {}


def readings_data(case: Case, methodology: Methodology) -> Data:
    """For a methodology's part of a record. Nothing, unless it read the file its own way."""
    changes = case.readings.get(reader_of(methodology), {})
    return {"readings": {".".join(at): it.own for at, it in changes.items()}} if changes else {}


def case_under(
    record: Data, methodology: Methodology, readings: Mapping[str, str] | None = None
) -> Case:
    """The record's case, less what only other methodologies read.

    Overrides are not checked for strays: that would consult whatever editions are installed.
    """
    vocabulary, problems = CaseVocabulary([methodology]), Problems()
    known = {*_NOT_SUBJECTS, *(subject.plural for subject in methodology.subjects.values())}
    data = {key: value for key, value in record["case"].items() if key in known}
    settings = {key: it for key, it in record["case"].items() if not isinstance(it, list)}
    lists = [key for key in data.keys() - settings.keys() if key != "overrides"]
    data = {**settings, **data} if lists else record["case"]  # if no subject fits, reading says so
    draft = draft_from_data(data, vocabulary, problems)
    draft.own_facts = record.get("own_facts", {})
    given = {str(it["id"]): it for key in lists for it in data[key]}
    for subject in draft.records:  # another methodology's input must not pass for an alias
        subject.entries = [it for it in subject.entries if it.name in given.get(subject.id, ())]
    draft.mark_filled(set(record["filled"]))
    by_id = {subject.id: subject for subject in draft.records}
    for reference, text in (readings or {}).items():
        subject_id, _, name = reference.rpartition(".")
        if subject_id in by_id:
            by_id[subject_id].entries.append(Entry(name, text))  # the last of a name counts
    narrow(draft, methodology)
    case = bind(draft, vocabulary, problems)
    problems.raise_if_any()
    return case
