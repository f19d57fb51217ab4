"""Inputs that a heading settles by its own words, whatever stands under it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from notchwork.cases.draft import CaseVocabulary, Draft
from notchwork.cases.tables import DraftColumn
from notchwork.model.methodology import Fact
from notchwork.values.spellings import fold


def is_implied(fact: Fact, headings: Sequence[tuple[str, str]]) -> bool:
    """`headings` are paired with the inputs that they give. One without the word is enough."""
    for name, words in fact.true_if_heading:
        said = [fold(heading) for heading, gives in headings if gives == name]
        if said and all(any(fold(word) in heading for word in words) for heading in said):
            return True
    return False


def implied_inputs(subject: str, vocabulary: CaseVocabulary) -> Iterator[Fact]:
    return (fact for fact in vocabulary.inputs[subject].values() if fact.true_if_heading)


def imply_from_lists(draft: Draft, vocabulary: CaseVocabulary) -> None:
    """Comes last, so that a column or an option that says otherwise stands."""
    for listed in draft.lists:
        headings = [(column.heading, column.gives) for column in listed.columns]
        for fact in implied_inputs(listed.subject, vocabulary):
            if is_implied(fact, headings):
                table = draft.tables[listed.subject]
                own = range(listed.first, listed.first + len(listed.rows))
                rows = [row for row in table.lacking(fact.name) if row in own]
                sources = dict(fact.true_if_heading)
                places = [next(it.place for it in listed.columns if it.gives in sources)] * len(
                    rows
                )
                table.columns.append(
                    DraftColumn(fact.name, rows, ["true"] * len(rows), places.__getitem__)
                )
