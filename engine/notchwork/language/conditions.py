"""The tests in a rule's `when`. They hold only constants, so tables can be analysed exactly."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from notchwork.base.diagnostics import Mistake, Place, quoted
from notchwork.language.expressions import Expression, Reference
from notchwork.language.type_rules import fits
from notchwork.values.literals import parse_literal
from notchwork.values.types import ORDERED_KINDS, ValueType

_BOUND = re.compile(r"(over|under|at least|at most) (.+)|(.+) (or better|or worse)")
_LOWER_WORDS = ("over", "at least", "or better")
_SYMBOLS = {">=": "at least", "<=": "at most", ">": "over", "<": "under"}

Named = Callable[[str], Expression | None]  # finds a parameter by its name


@dataclass(frozen=True)
class Bound:
    value: Any
    inclusive: bool


@dataclass(frozen=True)
class Span:
    """The values between two bounds. None is no bound."""

    low: Bound | None = None
    high: Bound | None = None


@dataclass(frozen=True)
class Condition:
    """Holds for a value among `values` or inside one of `spans`; if `negated`, for any other.

    "given" is a negation of nothing. Bounds on a scale are spelt out into `values`.
    """

    reference: Reference
    type: ValueType = field(compare=False)
    text: str = field(compare=False)
    place: Place | None = field(default=None, compare=False)
    values: tuple[Any, ...] = ()
    spans: tuple[Span, ...] = ()
    negated: bool = False
    holds_if_absent: bool = False
    tests_presence: bool = False
    written: str | tuple[str, ...] = field(default="", compare=False)
    parameters: tuple[str, ...] = field(default=(), compare=False)  # those among its constants

    def constants(self) -> list[Any]:
        bounds = [bound for span in self.spans for bound in (span.low, span.high) if bound]
        return [*self.values, *(bound.value for bound in bounds)]


def parse_condition(
    written: str | Sequence[str],
    reference: Reference,
    value_type: ValueType,
    place: Place | None = None,
    named: Named = lambda word: None,
) -> Condition:
    if isinstance(written, str):
        text = " ".join(written.split())
        negated = text.startswith("not ") and text not in value_type.choices
        body = text[4:] if negated else text
        is_list = negated and body.startswith("[") and body.endswith("]")
        items = [item.strip(" \"'") for item in body[1:-1].split(",")] if is_list else [body]
    else:
        items = [" ".join(item.split()) for item in written]
        text, negated = f"[{', '.join(items)}]", False
    constants = _Constants(value_type, named)
    condition = Condition(reference, value_type, text, place)
    for item in items:
        condition = _also(condition, item, constants)
    written = written if isinstance(written, str) else tuple(written)
    condition = replace(condition, written=written, parameters=tuple(constants.parameters))
    if negated:
        return replace(
            condition,
            negated=not condition.negated,
            values=() if condition.negated else condition.values,
            spans=() if condition.negated else condition.spans,
            holds_if_absent=condition.tests_presence and not condition.holds_if_absent,
        )
    return replace(condition, values=(), spans=()) if condition.negated else condition


class _Constants:
    """Reads the constants of one condition, and notes which of them are parameters."""

    def __init__(self, value_type: ValueType, named: Named) -> None:
        self.type, self.named = value_type, named
        self.parameters: dict[str, None] = {}

    def read(self, text: str) -> Any:
        is_value = self.type.kind == "text" or text in (*self.type.choices, *self.type.endless)
        if is_value or (constant := self.named(text)) is None:
            return parse_literal(text, self.type)
        if not fits(constant.type, self.type):
            message = (
                f"{text} is {constant.type}, where {self.type} is needed. Use one type for both."
            )
            raise Mistake("wrong-type", message)
        self.parameters[text] = None
        return constant.detail


def _also(condition: Condition, item: str, constants: _Constants) -> Condition:
    """The condition, widened to hold for one more item of a list."""
    value_type = condition.type
    if item not in value_type.choices:
        if item == "given":
            return replace(condition, negated=True, tests_presence=True)
        if item == "absent":
            return replace(condition, holds_if_absent=True, tests_presence=True)
    if value_type.many or value_type.kind in ("link", "range"):
        message = (
            f'{condition.reference} is {value_type}, which a rule can test only for "given" or '
            '"absent". Derive a simpler fact from it and test that.'
        )
        raise Mistake("bad-condition", message)
    try:
        return _also_value(condition, item, constants)
    except Mistake as mistake:
        if mistake.code == "bad-value" and value_type.kind in ORDERED_KINDS:
            mistake.message += (
                ' A test holds constants and parameters, never facts; its bounds are "over",'
                ' "under", "at least" and "at most", joined by "and".'
            )
        raise


def _also_value(condition: Condition, item: str, constants: _Constants) -> Condition:
    value_type = condition.type
    if value_type.kind != "text" and item not in value_type.choices:
        _refuse_symbols(item)
        if any(_BOUND.fullmatch(part) for part in item.split(" and ")):
            span = _parse_span(item, constants)
            if value_type.kind == "scale":
                return replace(condition, values=condition.values + _levels(span, value_type))
            return replace(condition, spans=(*condition.spans, span))
    return replace(condition, values=(*condition.values, constants.read(item)))


def _refuse_symbols(item: str) -> None:
    for symbol, words in _SYMBOLS.items():
        if item.startswith(symbol):
            rewritten = f"{words} {item.removeprefix(symbol).strip()}"
            raise Mistake("bad-condition", f"conditions use words. Write {quoted(rewritten)}.")


def _parse_span(text: str, constants: _Constants) -> Span:
    """On a scale the bounds are heights, which grow towards the best level."""
    value_type = constants.type
    bounds: dict[bool, Bound] = {}
    for part in text.split(" and "):
        match = _BOUND.fullmatch(part)
        words = (match[1] or match[4]) if match else ""
        if match is None or (words in _LOWER_WORDS) in bounds:
            message = (
                f"cannot read {quoted(text)}. Join one lower and one upper bound, as in "
                '"at least 15 and under 30".'
            )
            raise Mistake("bad-condition", message)
        if value_type.kind != "scale" and (match[4] or value_type.kind not in ORDERED_KINDS):
            advice = 'Use "over", "under", "at least" or "at most".'
            if value_type.kind not in ORDERED_KINDS:
                advice = "List the values instead."
            raise Mistake("bad-condition", f'"{words}" does not apply to {value_type}. {advice}')
        value = constants.read(match[2] or match[3])
        if value_type.kind == "scale":
            value = -value_type.choices.index(value)
        bounds[words in _LOWER_WORDS] = Bound(value, words not in ("over", "under"))
    low, high = bounds.get(True), bounds.get(False)
    if low and high and not (_above(high.value, low) and _below(low.value, high)):
        raise Mistake("empty-condition", f"nothing is {quoted(text)}. Check the two bounds.")
    return Span(low, high)


def is_span(text: str, value_type: ValueType) -> bool:
    """Whether some value lies within the bounds."""
    try:
        _parse_span(text, _Constants(value_type, lambda word: None))
    except Mistake:
        return False
    return True


def _above(value: Any, low: Bound | None) -> bool:
    return low is None or bool(value >= low.value if low.inclusive else value > low.value)


def _below(value: Any, high: Bound | None) -> bool:
    return high is None or bool(value <= high.value if high.inclusive else value < high.value)


def _levels(span: Span, scale: ValueType) -> tuple[str, ...]:
    return tuple(
        level
        for rank, level in enumerate(scale.choices)
        if _above(-rank, span.low) and _below(-rank, span.high)
    )
