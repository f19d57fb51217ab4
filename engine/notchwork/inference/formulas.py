"""Builds a closure for each expression, once per methodology. No source code is generated."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from notchwork.inference import operations
from notchwork.inference.frame import Formula, Frame
from notchwork.language.expressions import Expression, Members, Reference
from notchwork.model.methodology import Fact
from notchwork.values.missing import (
    NOT_APPLICABLE,
    Missing,
    Need,
    NotGiven,
    Unknown,
    gravest,
    one_of,
    waiting_on,
)
from notchwork.values.numbers import ZERO, Rational
from notchwork.values.types import ValueType

Facts = Mapping[str, Fact]
Combine = Callable[[Sequence[Any]], Any]

_ARITHMETIC = {
    "+": operations.add,
    "-": operations.subtract,
    "*": operations.multiply,
    "/": operations.divide,
}


def compile_formula(expression: Expression, facts: Facts) -> Formula:
    name, detail = expression.operation, expression.detail
    parts = [compile_formula(operand, facts) for operand in expression.operands]
    operand_type = expression.operands[0].type if parts else expression.type
    if name == "constant":
        return lambda frame, row: detail
    if name == "read":
        return reader(detail, facts)
    if name == "as_of":
        return lambda frame, row: frame.as_of
    if name == "case_date":
        return lambda frame, row: frame.case_date
    if name == "self":
        return lambda frame, row: row
    if name in ("given", "otherwise"):
        return _presence(reader(detail, facts, absent_if_not_given=True), *parts)
    if name in _ARITHMETIC:
        return _binary(_ARITHMETIC[name], *parts)
    if name in operations.COMPARISONS:
        return _comparison(name, operand_type, *parts)
    if name == "in":
        return _membership(parts[0], parts[1:])
    if name in ("and", "or"):
        return _logic(name == "or", *parts)
    if name == "if":
        return _choice(is_ordered(expression.type), *parts)
    if name in ("min", "max"):
        combine = _extreme(name, expression.type)
        return lambda frame, row: combine([part(frame, row) for part in parts])
    if name == "within":
        return _within(detail.tree, *parts)
    if name == "length":
        return lambda frame, row: operations.length(parts[0](frame, row))
    if name.endswith("_over"):
        return _aggregate(name.removesuffix("_over"), expression.type, detail, *parts)
    return _strict(operations.STRICT.get(name) or _scale_function(name, operand_type), parts)


def is_ordered(value_type: ValueType) -> bool:
    """Whether values of this type compare as they are, so that an unknown can have bounds."""
    kinds = ("number", "percent", "money", "date", "literal", "ratio", "endless")
    return value_type.kind in kinds and not value_type.many


def reader(reference: Reference, facts: Facts, *, absent_if_not_given: bool = False) -> Formula:
    key = reference.fact

    def read(frame: Frame, row: int) -> Any:
        return frame.columns[key][row]

    def read_presence(frame: Frame, row: int) -> Any:
        value = frame.columns[key][row]
        return NOT_APPLICABLE if type(value) is NotGiven else value

    formula: Formula = read_presence if absent_if_not_given and facts[key].is_input else read
    for link in reversed(reference.links):
        formula = _across(facts[link], formula)
    return formula


def _across(link: Fact, beyond: Formula) -> Formula:
    key, name, subject, target = link.key, link.name, link.subject, link.type.target
    has_stand_in = link.defaults_when_absent

    def follow(frame: Frame, row: int) -> Any:
        linked = frame.columns[key][row]
        if type(linked) is int:
            return beyond(frame, linked)
        if not has_stand_in:
            return linked
        value = beyond(frame, frame.stand_ins[target])
        # A case cannot give the stand-in's inputs; it can name a real subject instead.
        return (
            Unknown((Need(frame.ids[subject][row], name),)) if isinstance(value, Unknown) else value
        )

    return follow


def _presence(fact: Formula, fallback: Formula | None = None) -> Formula:
    def given(frame: Frame, row: int) -> Any:
        value = fact(frame, row)
        return value is not NOT_APPLICABLE and (gravest((value,)) or True)

    if fallback is None:
        return given

    def otherwise(frame: Frame, row: int) -> Any:
        value = fact(frame, row)
        return fallback(frame, row) if value is NOT_APPLICABLE else value

    return otherwise


def _binary(operation: Callable[[Any, Any], Any], left: Formula, right: Formula) -> Formula:
    return lambda frame, row: operation(left(frame, row), right(frame, row))


def _strict(function: Callable[..., Any], parts: Sequence[Formula]) -> Formula:
    def call(frame: Frame, row: int) -> Any:
        arguments = [part(frame, row) for part in parts]
        for argument in arguments:
            if isinstance(argument, Missing):
                return gravest(arguments)
        return function(*arguments)

    return call


def _heights(scale: ValueType) -> dict[str, int]:
    return {level: -rank for rank, level in enumerate(scale.choices)}


def _scale_function(name: str, scale: ValueType) -> Callable[..., Any]:
    if name == "steps":
        heights = _heights(scale)
        return lambda start, end: Rational(heights[end] - heights[start])
    return partial(operations.move, scale.choices, name == "up")


def _comparison(symbol: str, value_type: ValueType, left: Formula, right: Formula) -> Formula:
    test = operations.COMPARISONS[symbol]
    if value_type.kind == "scale":
        heights = _heights(value_type)
        return _strict(lambda first, second: test(heights[first], heights[second]), (left, right))

    def compare(frame: Frame, row: int) -> Any:
        first, second = left(frame, row), right(frame, row)
        if isinstance(first, Missing) or isinstance(second, Missing):
            return operations.compare_missing(symbol, first, second)
        return test(first, second)

    return compare


def _membership(item: Formula, options: Sequence[Formula]) -> Formula:
    def is_among(frame: Frame, row: int) -> Any:
        value = item(frame, row)
        values = [option(frame, row) for option in options]
        if not isinstance(value, Missing) and value in values:
            return True
        return gravest([value, *values]) or False

    return is_among


def _logic(decisive: bool, left: Formula, right: Formula) -> Formula:
    def combine(frame: Frame, row: int) -> Any:
        first = left(frame, row)
        if first is decisive:
            return decisive
        second = right(frame, row)
        if second is decisive or type(first) is bool:
            return second
        return operations.undecided((first, second))

    return combine


def _choice(ordered: bool, test: Formula, if_true: Formula, if_false: Formula) -> Formula:
    def choose(frame: Frame, row: int) -> Any:
        holds = test(frame, row)
        if holds is True:
            return if_true(frame, row)
        if holds is False:
            return if_false(frame, row)
        outcomes = [if_true(frame, row), if_false(frame, row)]
        if outcomes[0] == outcomes[1]:
            return outcomes[0]
        return one_of([holds], outcomes, ordered=ordered) if isinstance(holds, Unknown) else holds

    return choose


def _extreme(name: str, value_type: ValueType) -> Combine:
    choose = min if name == "min" else max
    if value_type.kind != "scale":
        return partial(operations.extreme, choose)
    heights = _heights(value_type)
    end = value_type.choices[-1 if name == "min" else 0]

    def along_scale(values: Sequence[Any]) -> Any:
        missing = gravest(values)
        if isinstance(missing, Unknown) and end in values:
            return end
        return missing or choose(values, key=heights.__getitem__)

    return along_scale


def _truth(decisive: bool) -> Combine:
    def combine(values: Sequence[Any]) -> Any:
        if any(value is decisive for value in values):
            return decisive
        return operations.undecided(values) or not decisive

    return combine


def _within(tree: str, member: Formula, top: Formula) -> Formula:
    def lies_within(frame: Frame, row: int) -> Any:
        rows = top(frame, row), member(frame, row)
        return gravest(rows) or frame.forest(tree).holds(*rows)

    return lies_within


def _aggregate(
    name: str, value_type: ValueType, members: Members, part: Formula, test: Formula
) -> Formula:
    combine: Combine
    neutral: Any = None  # a value that changes nothing, so that its filter need not be known
    if name == "sum":
        combine, neutral = operations.total, ZERO
    elif name in ("any", "all"):
        combine, neutral = _truth(name == "any"), name == "all"
    else:
        combine = operations.only if name == "only" else _extreme(name, value_type)

    def term(frame: Frame, member: int, doubt: Any = None) -> list[Any]:
        counts = test(frame, member)
        if counts is False:
            return []
        value = part(frame, member)
        counts = gravest((counts, doubt)) or True
        if counts is True:
            return [value]
        if value == neutral:
            return []
        return [waiting_on((counts, value)) if isinstance(counts, Unknown) else counts]

    def shorten(values: list[Any]) -> list[Any]:
        if name != "only":
            return [combine(values)]
        known = list({value: None for value in values if not isinstance(value, Missing)})
        return known[:2] + ([missing] if (missing := gravest(values)) else [])

    def other_end(frame: Frame, member: int) -> Any:
        other = frame.columns[members.unless_inside][member] if members.unless_inside else None
        return None if other is NOT_APPLICABLE else other

    def terms_in_tree(frame: Frame, row: int) -> list[Any]:
        forest = frame.forest(members.tree)
        if type(frame.columns) is not dict:  # a trace must read each member
            ends = [(it, other_end(frame, it)) for it in frame.members_of(members, row)]
            kept = [
                (it, end) for it, end in ends if type(end) is not int or not forest.holds(row, end)
            ]
            return [value for it, end in kept for value in term(frame, it, end)]
        if term not in frame.found:
            homes = frame.columns[members.link] if members.link else range(len(forest.order))
            ends = [(it, other_end(frame, it)) for it, at in enumerate(homes) if type(at) is int]
            terms = [(homes[it], end, value) for it, end in ends for value in term(frame, it, end)]
            frame.found[term] = forest.roll_up(terms, shorten)
        values: list[Any] = frame.found[term][row]
        return values

    def aggregate(frame: Frame, row: int) -> Any:
        if members.tree:
            values = terms_in_tree(frame, row)
        else:
            values = [it for member in frame.members_of(members, row) for it in term(frame, member)]
        if values:
            return combine(values)
        return NOT_APPLICABLE if neutral is None else neutral

    return aggregate
