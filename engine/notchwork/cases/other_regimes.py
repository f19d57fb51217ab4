"""Lets one case hold the inputs of every shipped regime, whichever of them is run."""

from __future__ import annotations

from collections.abc import Iterator

from notchwork.cases.case import Case
from notchwork.cases.draft import CaseVocabulary, Draft, headings_of
from notchwork.cases.headings import Headings
from notchwork.loading.library import other_regimes
from notchwork.model.methodology import Fact


def widened_for_draft(draft: Draft, vocabulary: CaseVocabulary) -> CaseVocabulary | None:
    """None unless the draft names an input that only another regime has."""
    strays = {
        (record.subject, entry.name)
        for record in draft.records
        for entry in record.entries
        if entry.name not in vocabulary.inputs[record.subject]
    }
    strays.update(
        (listed.subject, column.heading)
        for listed in draft.lists
        for column in listed.columns
        if not column.gives
    )
    guests = {fact.key: fact for fact in _guests(vocabulary)} if strays else {}
    if not guests:
        return None
    wider = CaseVocabulary(vocabulary.methodologies, guests.values())
    headings = {subject: Headings(subject, wider) for subject, _ in strays}
    meanings = (headings[subject].meaning(heading) for subject, heading in strays)
    return wider if any(it and it.fact and it.fact.key in guests for it in meanings) else None


def widened_for_case(case: Case, vocabulary: CaseVocabulary) -> CaseVocabulary:
    """With just those inputs of other regimes that the case gives."""
    if case.types.keys() <= {fact.key for fact in vocabulary.all_inputs()}:
        return vocabulary
    given = [fact for fact in _guests(vocabulary) if fact.key in case.types]
    return CaseVocabulary(vocabulary.methodologies, given)


def _guests(vocabulary: CaseVocabulary) -> Iterator[Fact]:
    """None takes a name or a heading from the methodologies that are run."""
    taken = {
        subject: {heading for fact in inputs.values() for heading in headings_of(fact)}
        for subject, inputs in vocabulary.inputs.items()
    }
    for methodology in other_regimes(vocabulary.methodologies):
        for fact in methodology.facts.values():
            if fact.is_input and fact.subject in taken:
                is_derived = fact.name in vocabulary.derived[fact.subject]
                if not is_derived and taken[fact.subject].isdisjoint(headings_of(fact)):
                    yield fact
