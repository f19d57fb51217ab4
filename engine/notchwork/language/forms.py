"""A formula apart from how it is written: a form that equal formulas share."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from notchwork.language.expressions import Expression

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
