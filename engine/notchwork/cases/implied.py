"""Inputs that a heading settles by its own words, whatever stands under it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from notchwork.base.diagnostics import Problems, quoted
from notchwork.cases.draft import CaseVocabulary, Draft
from notchwork.cases.tables import DraftColumn
from notchwork.model.methodology import Fact
from notchwork.values.spellings import fold


def implied_by(fact: Fact, headings: Sequence[tuple[str, str]]) -> str:
    """The value that the headings give the fact, if any.

    `headings` are paired with the inputs that they give. One that says otherwise is enough.
    """
    for name, words in fact.if_heading:
        values = {
            next((value for word, value in words if fold(word) in fold(heading)), "")
            for heading, gives in headings
            if gives == name
        }
        if name == "id":  # there may be several, each a name of its own
            values.discard("")
        if len(values) == 1 and (value := values.pop()):
            return value
    return ""


def implied_inputs(subject: str, vocabulary: CaseVocabulary) -> Iterator[Fact]:
    return (fact for fact in vocabulary.inputs[subject].values() if fact.if_heading)


def imply_from_lists(draft: Draft, vocabulary: CaseVocabulary, problems: Problems) -> None:
    """Comes last, so that a column or an option that says otherwise stands."""
    for listed in draft.lists:
        headings = [(column.said, column.gives) for column in listed.columns]
        for fact in implied_inputs(listed.subject, vocabulary):
            if not (value := implied_by(fact, headings)):
                continue
            table = draft.tables[listed.subject]
            own = range(listed.first, listed.first + len(listed.rows))
            rows = [row for row in table.lacking(fact.name) if row in own]
            source = next(it for it in listed.columns if implied_by(fact, [(it.said, it.gives)]))
            places = [source.place] * len(rows)
            table.columns.append(
                DraftColumn(fact.name, rows, [value] * len(rows), places.__getitem__)
            )
            if rows and fact.type.kind == "choice":
                message = (
                    f"under {quoted(source.heading)}, {fact.name} is taken to be {value}. "
                    f"To say otherwise, add a column headed {fact.name}, or --set."
                )
                problems.warn("implied-value", message, source.place)
