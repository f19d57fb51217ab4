"""Builds a closure for each expression, once per methodology. No source code is generated."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from datetime import date
from functools import partial
from typing import Any

from notchwork.inference import operations
from notchwork.inference.frame import DAY, Formula, Frame
from notchwork.inference.trees import Forest
from notchwork.language.expressions import Expression, Reference
from notchwork.model.methodology import Fact
from notchwork.values.missing import (
    NOT_APPLICABLE,
    Missing,
    Need,
    NotGiven,
    Unconverted,
    Unknown,
    gravest,
    one_of,
)
from notchwork.values.numbers import ZERO, Rational
from notchwork.values.types import ValueType

Facts = Mapping[str, Fact]
Combine = Callable[[Sequence[Any]], Any]

# For each function that jumps or bends, which of its pieces an argument lies in.
_BENDS: dict[str, Callable[[Any], Hashable]] = {
    "abs": lambda number: _side(number, ZERO),
    "floor": lambda number: number // 1 if type(number) is Rational else None,
}


class Compiler:
    def __init__(self, facts: Facts) -> None:
        self.facts = facts

    def aggregate(self, expression: Expression) -> Formula:
        raise NotImplementedError("only a whole program has columns to aggregate")

    def compile(self, expression: Expression) -> Formula:
        name, detail = expression.operation, expression.detail
        if name.endswith("_over"):
            return self.aggregate(expression)
        parts = list(map(self.compile, expression.operands))
        operand_type = expression.operands[0].type if parts else expression.type
        if name == "constant":
            return lambda frame, row: detail
        if name == "read":
            return self.reader(detail)
        if name == "as_of":
            return _day
        if name == "case_date":
            return lambda frame, row: frame.case_date
        if name == "self":
            return lambda frame, row: row
        if name in ("given", "otherwise"):
            return _presence(self.reader(detail, as_presence=True), *parts)
        if name in operations.ARITHMETIC:
            return _binary(operations.ARITHMETIC[name], *parts)
        if name in operations.COMPARISONS:
            return _comparison(name, operand_type, *parts)
        if name == "in":
            return _membership(is_ordered(operand_type), parts[0], parts[1:])
        if name in ("and", "or"):
            return _logic(name == "or", *parts)
        if name == "if":
            return _choice(is_ordered(expression.type), *parts)
        if name in ("min", "max"):
            return _pick(extreme_of(name, expression.type), parts)
        if name == "within":
            return _within(detail.tree, *parts)
        if name == "length":
            return lambda frame, row: operations.length(parts[0](frame, row))
        strict = _strict(operations.STRICT.get(name) or _scale_function(name, operand_type), parts)
        return _bent(_BENDS[name], parts[0], strict) if name in _BENDS else strict

    def reader(self, reference: Reference, as_presence: bool = False) -> Formula:
        """To a test of presence, an input that the case leaves out is not applicable."""
        fact = self.facts[reference.fact]
        key, subject, name = fact.key, fact.subject, fact.name

        def read(frame: Frame, row: int) -> Any:
            entry = frame.columns[key][row]
            frame.seen.append(entry)
            value = entry.value
            return NotGiven(frame.ids[subject][row], name) if value is None else value

        def read_presence(frame: Frame, row: int) -> Any:
            entry = frame.columns[key][row]
            frame.seen.append(entry)
            value = entry.value
            return NOT_APPLICABLE if value is None or type(value) is NotGiven else value

        formula: Formula = read_presence if as_presence and fact.is_input else read
        for link in reversed(reference.links):
            formula = _across(self.facts[link], self.reader(Reference((), link)), formula)
        return formula


def constant_value(expression: Expression) -> Any:
    """Of a formula that reads nothing."""
    return Compiler({}).compile(expression)(Frame(date.min, date.min), 0)


def is_ordered(value_type: ValueType) -> bool:
    """Whether values of this type compare as they are, so that an unknown can have bounds."""
    kinds = ("number", "percent", "money", "date", "literal", "ratio", "endless")
    return value_type.kind in kinds and not value_type.many


def _day(frame: Frame, row: int) -> date:
    if frame.branches is not None:  # what never asks for the day stands when that moves
        frame.branches.append(DAY)
    return frame.as_of


def _across(link: Fact, read_link: Formula, beyond: Formula) -> Formula:
    name, subject, target = link.name, link.subject, link.type.target
    has_stand_in = link.defaults_when_absent

    def follow(frame: Frame, row: int) -> Any:
        linked = read_link(frame, row)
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
        if type(value) is Unconverted:
            return True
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


def _side(left: Any, right: Any) -> int | None:
    if isinstance(left, Missing) or isinstance(right, Missing):
        return None
    return 0 if left == right else 1 if left > right else -1


def _bent(piece: Callable[[Any], Hashable], argument: Formula, whole: Formula) -> Formula:
    def call(frame: Frame, row: int) -> Any:
        if frame.branches is not None:
            frame.branches.append(piece(argument(frame, row)))
        return whole(frame, row)

    return call


def _pick(combine: Combine, parts: Sequence[Formula]) -> Formula:
    def pick(frame: Frame, row: int) -> Any:
        values = [part(frame, row) for part in parts]
        picked = combine(values)
        if frame.branches is not None:
            frame.branches += [value == picked for value in values]
        return picked

    return pick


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

    ordered = is_ordered(value_type)

    def compare(frame: Frame, row: int) -> Any:
        first, second = left(frame, row), right(frame, row)
        if isinstance(first, Missing) or isinstance(second, Missing):
            return operations.compare_missing(symbol, first, second)
        if ordered and frame.branches is not None:
            frame.branches.append((first > second) - (first < second))
        return test(first, second)

    return compare


def _membership(ordered: bool, item: Formula, options: Sequence[Formula]) -> Formula:
    def is_among(frame: Frame, row: int) -> Any:
        value = item(frame, row)
        values = [option(frame, row) for option in options]
        if ordered and frame.branches is not None:
            frame.branches += [_side(value, option) for option in values]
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
        # Rows that share an entry differ in whose input is unknown, which must not sway a status.
        is_outranked = isinstance(outcomes[0], Unknown) and not isinstance(holds, Unknown)
        if outcomes[0] == outcomes[1] and not is_outranked:
            return outcomes[0]
        return one_of([holds], outcomes, ordered=ordered) if isinstance(holds, Unknown) else holds

    return choose


def extreme_of(name: str, value_type: ValueType) -> Combine:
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


def _within(tree: str, member: Formula, top: Formula) -> Formula:
    def lies_within(frame: Frame, row: int) -> Any:
        rows = top(frame, row), member(frame, row)
        return gravest(rows) or frame.shape(Forest, tree).holds(*rows)

    return lies_within
