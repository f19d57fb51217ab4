"""Builds the subjects and facts of a methodology from their declarations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted, suggestion, unknown
from notchwork.documents.nodes import Map, text_of, texts_of
from notchwork.language.expressions import Expression, Members
from notchwork.language.scope import Names
from notchwork.language.typecheck import RESERVED_WORDS
from notchwork.loading.aliases import aliases_of, value_aliases_of
from notchwork.loading.declarations import Declaration, Declarations
from notchwork.loading.sets import tree_set
from notchwork.model.methodology import Fact, Subject
from notchwork.values.literals import parse_literal
from notchwork.values.periods import RoughForms
from notchwork.values.types import ORDERED_KINDS, ValueType

CASE_KEYS = ("format", "name", "as_of", "case_date", "overrides", "expect", "reading_warnings")
_NEEDED_KEY = {"choice": "choices", "scale": "scale", "link": "to"}
_KINDS_WITH_KEY = {
    **{key: {kind} for kind, key in _NEEDED_KEY.items()},
    "reverse": {"link"},
    "when_absent": {"link"},
    "if_heading": {"boolean", "choice"},
    "endless": ORDERED_KINDS,
    "rough": {"date"},
    "converted_aliases": {"money"},
}
_INPUT_KEYS = ("default", "optional", "reverse", "when_absent")


@dataclass
class Vocabulary:
    """What the declarations name, as far as it is built, and where the mistakes in them go."""

    found: Declarations
    problems: Problems
    subjects: dict[str, Subject] = field(default_factory=dict)
    facts: dict[str, Fact] = field(default_factory=dict)
    sets: dict[str, Members] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)
    parameters: dict[str, Expression | None] = field(default_factory=dict)
    meaning_facts: set[tuple[str, str]] = field(default_factory=set)

    def names(self) -> Names:
        types: dict[str, dict[str, ValueType]] = {name: {} for name in self.subjects}
        sets: dict[str, dict[str, Members]] = {name: {} for name in self.subjects}
        for fact in self.facts.values():
            types[fact.subject][fact.name] = fact.type
            if fact.reverse:
                sets[fact.type.target][fact.reverse] = Members(fact.reverse, fact.key)
        for key, members in self.sets.items():
            sets[key.partition(".")[0]][members.name] = members
        endless = frozenset(word for fact in self.facts.values() for word in fact.type.endless)
        broken, meaning_facts = frozenset(self.broken), frozenset(self.meaning_facts)
        return Names(types, sets, endless, broken, self.parameters, meaning_facts)

    def has_subject(self, name: str, place: Place | None) -> bool:
        if name not in self.subjects:
            advice = 'Declare it under "subjects".'
            self.problems.add(*unknown("subject", name, self.subjects, advice), place)
        return name in self.subjects

    def is_sound(self, declared: Declaration) -> bool:
        """Whether it is of a known subject, and fits the schema."""
        return self.has_subject(declared.subject, declared.subject_place) and not declared.broken


def build_vocabulary(found: Declarations, problems: Problems) -> Vocabulary:
    vocabulary = Vocabulary(found, problems)
    for declared in found.sections["subjects"].values():
        _add_subject(vocabulary, declared)
    reverses: dict[tuple[str, str], str] = {}
    for key, declared in found.sections["facts"].items():
        errors_before = len(problems.errors)
        fact = _fact(declared, vocabulary) if vocabulary.is_sound(declared) else None
        if fact and fact.reverse:
            taken = reverses.setdefault((fact.type.target, fact.reverse), key) != key
            if taken or f"{fact.type.target}.{fact.reverse}" in found.sections["facts"]:
                message = f"{fact.type.target} already has {quoted(fact.reverse)}. Rename one."
                problems.add("declared-twice", message, declared.body.places["reverse"])
        if fact is None or len(problems.errors) > errors_before:
            vocabulary.broken.add(key)
        else:
            vocabulary.facts[key] = fact
    for key, declared in found.sections["sets"].items():
        if vocabulary.is_sound(declared) and (it := tree_set(declared, vocabulary.facts, problems)):
            vocabulary.sets[key] = it
        else:
            vocabulary.broken.add(key)
    return vocabulary


def _add_subject(vocabulary: Vocabulary, declared: Declaration) -> None:
    body: Any = {} if declared.broken else declared.body
    plural = body.get("plural", declared.name)
    if plural in CASE_KEYS or any(other.plural == plural for other in vocabulary.subjects.values()):
        message = f"a case file already uses the key {quoted(plural)}. Choose another plural."
        vocabulary.problems.add("declared-twice", message, declared.place)
    vocabulary.subjects[declared.name] = Subject(
        declared.name,
        plural,
        body.get("title", declared.name_in_words),
        body.get("description", ""),
        aliases_of(declared, "aliases"),
        aliases_of(declared, "id_aliases"),
    )


def refuse_if_reserved(declared: Declaration, problems: Problems, *others: str) -> None:
    if declared.name in RESERVED_WORDS or declared.name in others:
        message = f"{quoted(declared.name)} is a word of the language. Choose another name."
        problems.add("reserved-name", message, declared.place)


def _fact(declared: Declaration, vocabulary: Vocabulary) -> Fact | None:
    body, found, problems = declared.body, vocabulary.found, vocabulary.problems
    refuse_if_reserved(declared, problems)
    decision = found.sections["decisions"].get(declared.key)
    is_input = decision is None and not body.get("result")
    for key in _INPUT_KEYS:
        if key in body and not is_input:
            message = (
                f'{quoted(declared.name)} has "{key}", which makes it an input, so it cannot be '
                "derived. Give the derived fact a name of its own."
            )
            problems.add("input-decided", message, (decision or declared).place)
    many = decision is not None and decision.body.get("hit") == "collect"
    value_type = value_type_of(declared, many, vocabulary)
    if value_type is None:
        return None
    sure, unsure, converted = (
        aliases_of(declared, key, found.sections["facts"])
        for key in ("aliases", "unsure_aliases", "converted_aliases")
    )
    return Fact(
        declared.subject,
        declared.name,
        value_type,
        body.get("title", declared.name_in_words),
        declared.place,
        is_input,
        description=body.get("description", "").strip(),
        default=_default(body, value_type, problems),
        optional=body.get("optional", False) or "when_absent" in body,
        core=body.get("core", False),
        former=body.get("former", False),
        aliases=tuple(dict.fromkeys(sure + converted + unsure)),
        converted_aliases=converted,
        unsure_aliases=tuple(alias for alias in unsure if alias not in sure),
        if_heading=tuple(_if_heading(declared, found, problems)),
        reverse=body.get("reverse", ""),
        defaults_when_absent="when_absent" in body,
        spread=(body["spread"]["best"], body["spread"]["worst"]) if "spread" in body else (),
        rough=_rough(declared, found, problems) if "rough" in body else None,
    )


def _rough(declared: Declaration, found: Declarations, problems: Problems) -> RoughForms:
    body = declared.body["rough"]
    forms, endless = (texts_of(body.get(key)) for key in ("forms", "endless_forms"))
    start = body.get("counted_from", "")
    dates = [
        it.name
        for it in found.sections["facts"].values()
        if it.subject == declared.subject and it is not declared and not it.broken
        if it.body["type"] == "date" and it.key not in found.sections["decisions"]
    ]
    if start and start not in dates:
        advice = suggestion(start, dates, "Name another date that the case gives.")
        message = f"years cannot be counted from {quoted(start)}. {advice}"
        problems.add("unknown-fact", message, body.places["counted_from"])
    if endless and "endless" not in declared.body:
        message = f'{quoted(declared.name)} is never endless. Give it "endless", or remove these.'
        problems.add("misplaced-key", message, body.key_places["endless_forms"])
    return RoughForms(body["take"], start, forms, endless)


def _if_heading(
    declared: Declaration, found: Declarations, problems: Problems
) -> Iterator[tuple[str, tuple[tuple[str, str], ...]]]:
    listed = declared.body.get("if_heading", {})
    for name, words in listed.items():
        own = [it.name for it in found.sections["facts"].values() if it.subject == declared.subject]
        if name != "id" and name not in own:
            problems.add(*unknown("fact", name, own), listed.key_places[name])
        allowed = texts_of(declared.body.get("choices")) or ("true", "false")
        for word, value in words.items():
            if text_of(value) not in allowed:
                message = f"unknown value {quoted(value)}. {suggestion(text_of(value), allowed)}"
                problems.add("unknown-value", message, words.places[word])
        yield name, tuple((word, text_of(value)) for word, value in words.items())


def value_type_of(declared: Declaration, many: bool, vocabulary: Vocabulary) -> ValueType | None:
    body, problems, kind = declared.body, vocabulary.problems, declared.body["type"]
    for key, kinds in _KINDS_WITH_KEY.items():
        if key in body and kind not in kinds:
            message = f'a {kind} takes no "{key}". Remove it, or change the type.'
            problems.add("misplaced-key", message, body.key_places[key])
    if kind in _NEEDED_KEY and _NEEDED_KEY[kind] not in body:
        problems.add("missing-key", f'a {kind} needs "{_NEEDED_KEY[kind]}". Add it.', body.place)
        return None
    choices, spelt_in = texts_of(body.get("choices")), [declared]
    if kind == "link" and not vocabulary.has_subject(body["to"], body.places["to"]):
        return None
    if kind == "scale":
        scales = vocabulary.found.sections["scales"]
        if body["scale"] not in scales:
            mistake = unknown("scale", body["scale"], scales, 'Declare it under "scales".')
            problems.add(*mistake, body.places["scale"])
            return None
        if scales[body["scale"]].broken:
            return None
        spelt_in.append(scales[body["scale"]])
        choices = texts_of(spelt_in[-1].body["levels"])
    endless = texts_of(body.get("endless"))
    values = ("true", "false") if kind == "boolean" else choices + endless
    spellings = (pair for at in spelt_in for pair in value_aliases_of(at, values, problems))
    return ValueType(
        kind,
        choices,
        scale=body.get("scale", ""),
        target=body.get("to", ""),
        many=many,
        endless=endless,
        unit=body.get("unit", ""),
        value_aliases=tuple(spellings),
    )


def _default(body: Map, value_type: ValueType, problems: Problems) -> Any:
    if "default" not in body:
        return None
    with problems.catching(body.places["default"]):
        if "reverse" in body or "when_absent" in body:
            raise Mistake("misplaced-key", "only a plain link can have a default. Remove it.")
        if isinstance(body["default"], Map):
            return None
        if value_type.kind == "link":
            raise Mistake("misplaced-key", "a link's default must be a formula. Write it as one.")
        return parse_literal(text_of(body["default"]), value_type)
    return None
