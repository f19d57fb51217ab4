"""A formula apart from how it is written: a form that equal formulas share."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace

from notchwork.language.conditions import Bound, Condition, Span
from notchwork.language.expressions import Expression
from notchwork.values.missing import Missing
from notchwork.values.types import ORDERED_KINDS

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}
_ANY_ORDER = ("*", "and", "or", "min", "max", "range_plus")


def form_of(formula: Expression) -> Hashable:
    """Equal for formulas that differ only in the order of terms, factors or sides."""
    operation, operands = formula.operation, formula.operands
    if operation in ("+", "-"):
        return "+", _bag([(sign, form_of(term)) for sign, term in _terms(formula)])
    if operation in _ANY_ORDER:
        return operation, _bag([form_of(part) for part in flattened(formula, operation)])
    forms = [form_of(operand) for operand in operands]
    if operation in ("=", "!="):
        return operation, _bag(forms)
    if operation == "in":
        return operation, forms[0], frozenset(forms[1:])
    if operation in (">", ">="):
        return MIRRORED[operation], None, tuple(reversed(forms))
    return operation, formula.detail, tuple(forms)


def flattened(formula: Expression, operation: str) -> Iterator[Expression]:
    if formula.operation == operation:
        for operand in formula.operands:
            yield from flattened(operand, operation)
    else:
        yield formula


def _terms(formula: Expression) -> Iterator[tuple[str, Expression]]:
    if formula.operation not in ("+", "-"):
        yield "+", formula
        return
    left, right = formula.operands
    yield from _terms(left)
    yield from _terms(right) if formula.operation == "+" else [("-", right)]


def _bag(items: list[Hashable]) -> Hashable:
    return frozenset((item, items.count(item)) for item in items)


def as_condition(test: Expression) -> Condition | None:
    """The test as a table would put it, if it compares one fact with constants."""
    symbol, operands = test.operation, test.operands
    if symbol == "read" and test.type.kind == "boolean" and not test.type.many:
        return Condition(test.detail, test.type, "", values=(True,))
    if symbol not in (*MIRRORED, "in"):
        return None
    if symbol != "in" and operands[0].operation == "constant":
        symbol, operands = MIRRORED[symbol], operands[::-1]
    fact, values = operands[0], tuple(operand.detail for operand in operands[1:])
    if (
        fact.operation != "read"
        or fact.type.kind in ("link", "range")
        or any(it.operation != "constant" or isinstance(it.detail, Missing) for it in operands[1:])
    ):
        return None
    condition = Condition(fact.detail, fact.type, "")
    if symbol in ("=", "!=", "in"):
        return replace(condition, values=values, negated=symbol == "!=")
    is_lower, inclusive = symbol.startswith(">"), symbol.endswith("=")
    if fact.type.kind in ORDERED_KINDS:
        bound = Bound(values[0], inclusive)
        return replace(condition, spans=(Span(low=bound) if is_lower else Span(high=bound),))
    levels, rank = fact.type.choices, fact.type.choices.index(values[0])
    beyond = levels[:rank] if is_lower else levels[rank + 1 :]
    return replace(condition, values=beyond + values * inclusive)
