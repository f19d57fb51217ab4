"""Builds the named figures of a methodology from their declarations."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from notchwork.base.diagnostics import Mistake, quoted
from notchwork.documents.nodes import text_of, texts_of
from notchwork.language.expressions import Expression
from notchwork.loading.citations import Sources
from notchwork.loading.credit import credited_value
from notchwork.loading.declarations import Declaration
from notchwork.loading.vocabulary import Vocabulary, refuse_if_reserved, value_type_of
from notchwork.model.departures import Departure
from notchwork.model.methodology import Parameter, weakest
from notchwork.values.literals import literal_text, parse_literal
from notchwork.values.types import ORDERED_KINDS, ValueType


def build_parameters(vocabulary: Vocabulary, sources: Sources) -> dict[str, Parameter]:
    """Also adds their names to the vocabulary."""
    parameters, problems = {}, vocabulary.problems
    for name, declared in vocabulary.found.sections["parameters"].items():
        errors_before = len(problems.errors)
        parameter = None if declared.broken else _parameter(declared, vocabulary, sources)
        _settle_clashes(declared, vocabulary)
        if parameter is None or len(problems.errors) > errors_before:
            vocabulary.parameters[name] = None
        else:
            parameters[name] = parameter
            vocabulary.parameters[name] = constant_of(parameter)
    return parameters


def constant_of(parameter: Parameter) -> Expression:
    return Expression("constant", parameter.type, (), parameter.value, parameter.name)


def _parameter(declared: Declaration, vocabulary: Vocabulary, sources: Sources) -> Parameter | None:
    name, body, problems = declared.name, declared.body, vocabulary.problems
    refuse_if_reserved(declared, problems, "given", "absent")
    value_type = value_type_of(declared, False, vocabulary)
    if value_type is None:
        return None
    earlier = declared.replaces
    if earlier and earlier.body.get("type", body["type"]) != body["type"]:
        message = (
            f"{quoted(name)} has type {earlier.body['type']} at {earlier.place.file_and_line}. "
            "Keep that, or give your parameter another name."
        )
        problems.add("type-changed", message, body.places["type"])
    key = "value"
    try:
        value = parse_literal(text_of(body["value"]), value_type)
        key = "plausible"
        plausible, is_span = _plausible(body.get(key), value, value_type)
    except Mistake as mistake:
        problems.add(mistake.code, mistake.message, body.places[key])
        return None
    basis = body.get("basis")
    return Parameter(
        name,
        value_type,
        value,
        body.get("title", declared.name_in_words),
        weakest([basis or "assumed", "carried" if declared.file.carried else None]),
        basis,
        sources.citation(body.get("cite"), problems),
        " ".join(body.get("note", "").split()),
        declared.place,
        plausible,
        is_span,
        is_shipped=declared.layer < vocabulary.found.shipped_layers,
    )


def _plausible(written: Any, value: Any, value_type: ValueType) -> tuple[tuple[Any, ...], bool]:
    """The two ends of a span, or else every value."""
    if written is None:
        return (), False
    if isinstance(written, list):
        values = tuple(dict.fromkeys(parse_literal(it, value_type) for it in texts_of(written)))
        is_span, holds_value = False, value in values
    else:
        ends = " ".join(text_of(written).split()).split(" to ")
        is_span = value_type.kind in ORDERED_KINDS
        if len(ends) != 2 or not (is_span or value_type.kind == "scale"):
            span = 'Write "LOW to HIGH", or list' if is_span or value_type.scale else "List"
            message = f"cannot read {quoted(text_of(written))}. {span} the values in brackets."
            raise Mistake("bad-value", message)
        values = tuple(parse_literal(end, value_type) for end in ends)
        if not is_span:
            first, last = sorted(map(value_type.choices.index, values))
            values = value_type.choices[first : last + 1]
        elif values[0] > values[1]:
            raise Mistake("bad-value", f'write the lower end first: "{ends[1]} to {ends[0]}".')
        holds_value = values[0] <= value <= values[1] if is_span else value in values
    if not holds_value:
        message = 'the value is not among those that are plausible. Widen "plausible".'
        raise Mistake("implausible-value", message)
    return values, is_span


def _settle_clashes(parameter: Declaration, vocabulary: Vocabulary) -> None:
    """Where a fact has a parameter's name, each file means the one that its author knew of.

    So an overlay's own fact keeps working when its base gains a parameter of that name.
    """
    first, found = parameter, vocabulary.found
    while first.replaces:
        first = first.replaces
    for subject in vocabulary.subjects:
        fact = found.sections["facts"].get(f"{subject}.{parameter.name}")
        if fact is None:
            continue
        if fact.layer == first.layer:
            message = (
                f"{quoted(fact.name)} is also a fact, at {fact.place.file_and_line}. Rename one."
            )
            vocabulary.problems.add("declared-twice", message, parameter.place)
        for label, layer in found.layers.items():
            if layer >= fact.layer if fact.layer > first.layer else layer < first.layer:
                vocabulary.meaning_facts.add((label, fact.key))


def with_value(parameter: Parameter, value: Any) -> Parameter:
    """A figure that is set is its setter's own, unless it is the one that was declared."""
    declared = parameter.declared or parameter
    if value == declared.value:
        return declared
    former = declared.shipped or declared
    if value == former.value:
        return replace(former, declared=declared)
    text, remark = literal_text(value, declared.type), f"changed from {credited_value(former)}"
    change = Departure("parameter", declared.name, former.text, text, remark)
    return replace(
        declared, value=value, basis="assumed", citation=None, declared=declared, change=change
    )
