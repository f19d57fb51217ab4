"""`--set`: gives an input a value wherever the case leaves it out."""

from __future__ import annotations

from collections.abc import Mapping

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted, suggestion
from notchwork.cases.draft import CaseVocabulary, Draft
from notchwork.cases.options import ReadingOptions
from notchwork.cases.rough_dates import read_rough
from notchwork.cases.tables import DraftTable
from notchwork.cases.written_values import ValueReader
from notchwork.documents.nodes import text_of
from notchwork.model.methodology import Fact
from notchwork.values.literals import parse_literal
from notchwork.values.money import parse_amount
from notchwork.values.spellings import fold

SET = Place("--set")


def inputs_called(name: str, vocabulary: CaseVocabulary) -> list[Fact]:
    """The inputs that `fact` or `subject.fact` may mean."""
    return [it for it in vocabulary.all_inputs() if fold(name) in (fold(it.name), fold(it.key))]


def filled_links(fill: Mapping[str, object], vocabulary: CaseVocabulary) -> dict[str, str]:
    """By key. A list needs these early, since it makes subjects from the names in its links."""
    return {
        fact.key: text_of(value).strip()
        for name, value in fill.items()
        for fact in inputs_called(name, vocabulary)
        if fact.type.kind == "link"
    }


def fill_in(
    draft: Draft, vocabulary: CaseVocabulary, options: ReadingOptions, problems: Problems
) -> None:
    reader = ValueReader(Draft(""), vocabulary, options)  # the file's habits are not the user's
    for name, value in options.fill.items():
        try:
            fact = _input(name, draft, vocabulary)
            text = reader.spell(text_of(value).strip(), fact.type)
            if not text:
                raise Mistake("bad-value", "there is no value. Write one after the = sign.")
            is_amount = fact.type.kind == "money" and parse_amount(text)
            if not (is_amount or read_rough(text, fact, vocabulary.inputs[fact.subject])):
                parse_literal(text, fact.type)
        except Mistake as mistake:
            problems.add(mistake.code, f"{name}: {mistake.message}", SET)
            continue
        table = draft.tables.get(fact.subject, DraftTable())
        table.fill(fact.name, table.lacking(fact.name), text, SET)
        if not any(it.filled and it.rows for it in table.columns if it.name == fact.name):
            message = f"no {fact.subject} lacks {fact.name}, so this changes nothing."
            message += _how_to_add(fact.subject, draft, vocabulary)
            problems.warn("nothing-to-fill", message, SET)


def _how_to_add(subject: str, draft: Draft, vocabulary: CaseVocabulary) -> str:
    """A list with no column for a link has none of the subjects that it leads to."""
    present = sorted(draft.subjects)
    inputs = (fact for kind in present for fact in vocabulary.inputs.get(kind, {}).values())
    link = next((fact for fact in inputs if fact.type.target == subject), None)
    if not (link and draft.tabular) or subject in present:
        return ""
    return f" The file names no {subject}: add --set {link.name}=NAME."


def _input(name: str, draft: Draft, vocabulary: CaseVocabulary) -> Fact:
    facts = inputs_called(name, vocabulary)
    if not facts:
        if any(name in derived for derived in vocabulary.derived.values()):
            raise Mistake("unknown-field", "the rules work this out. Use an override instead.")
        if name in ("currency", "scale"):
            raise Mistake("unknown-field", f"this is no input. Add --{name} instead.")
        names = [known for inputs in vocabulary.inputs.values() for known in inputs]
        raise Mistake("unknown-field", f"unknown input {quoted(name)}. {suggestion(name, names)}")
    facts = [fact for fact in facts if fact.subject in draft.subjects] or facts[:1]
    if len(facts) > 1:
        keys = " or ".join(fact.key for fact in facts)
        raise Mistake("ambiguous-field", f"several subjects have this input. Write {keys}.")
    return facts[0]
