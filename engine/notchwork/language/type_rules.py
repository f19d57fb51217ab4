"""Which types may meet, and what comes of it."""

from __future__ import annotations

from collections.abc import Sequence

from notchwork.base.diagnostics import Mistake
from notchwork.language.expressions import Expression
from notchwork.values.literals import refuse_bare_percent
from notchwork.values.types import MONEY, NUMERIC_KINDS, RANGE, ValueType

# Types that only formulas have.
LITERAL = ValueType("literal")  # a bare number: fits money, a percent or a number
RATIO = ValueType("ratio")  # a product or quotient: fits a percent or a number
WITHOUT_END = ValueType("endless")
NOTHING = ValueType("nothing")  # not_applicable or not_covered: fits anything

QUANTITY_KINDS = NUMERIC_KINDS | {"literal", "ratio", "endless", "nothing"}
_FITS = {
    "literal": NUMERIC_KINDS | {"ratio"},
    "ratio": {"number", "percent"},
    "endless": NUMERIC_KINDS | {"literal", "ratio", "date"},
}


def fits(found: ValueType, wanted: ValueType) -> bool:
    if found.kind == "nothing":
        return True
    if found.many != wanted.many:
        return False
    if found.kind == wanted.kind == "choice":
        return set(found.choices) <= set(wanted.choices)
    return found.same_values_as(wanted) or wanted.kind in _FITS.get(found.kind, ())


def coerce(expression: Expression, wanted: ValueType) -> Expression:
    """The expression where `wanted` is expected. A number stands for a range of one value."""
    if wanted.kind == "range" and expression.type.kind in ("number", "literal", "ratio"):
        return Expression("as_range", RANGE, (expression,))
    if not fits(expression.type, wanted):
        raise Mistake(
            "wrong-type",
            f"this gives {expression.type} where {wanted} is needed. "
            "Change the formula or the fact's type.",
        )
    if wanted.kind == "percent" and expression.type == LITERAL and not expression.operands:
        refuse_bare_percent(expression.detail)
    return expression


def unify(operands: Sequence[Expression], verb: str) -> tuple[ValueType, tuple[Expression, ...]]:
    """The one type that all operands fit."""
    common = operands[0].type
    for operand in operands[1:]:
        if operand.type.kind == "range" or fits(common, operand.type):
            common = operand.type
        elif common.kind != "range" and not fits(operand.type, common):
            raise Mistake(
                "wrong-type", f"cannot {verb} {common} and {operand.type}. Use one type for both."
            )
    return common, tuple(coerce(operand, common) for operand in operands)


def product_type(operator: str, left: ValueType, right: ValueType) -> ValueType:
    verb = "multiply" if operator == "*" else "divide"
    if NOTHING in (left, right) and is_quantity(left) and is_quantity(right):
        return LITERAL  # it fits any quantity; and 0 times anything is 0, so it fits nothing else
    money = (left.kind == "money", right.kind == "money")
    meaningless = (True, True) if operator == "*" else (False, True)
    if money == meaningless or not (is_quantity(left) and is_quantity(right)):
        raise Mistake("wrong-type", f"cannot {verb} {left} by {right}. Check the operands.")
    if money[0] != money[1]:
        return MONEY
    # A bare number may be a price, as in 0.50 * days_late.
    priced = left == LITERAL and right.kind in ("literal", "number")
    priced |= operator == "*" and right == LITERAL and left.kind == "number"
    return LITERAL if priced else RATIO


def is_quantity(value_type: ValueType) -> bool:
    return value_type.kind in QUANTITY_KINDS and not value_type.many


def has_order(value_type: ValueType) -> bool:
    return is_quantity(value_type) or (value_type.kind in ("date", "scale") and not value_type.many)


def require(holds: bool, operation: str, found: ValueType) -> None:
    if not holds:
        raise Mistake("wrong-type", f"{operation} cannot take {found}. Check its operands.")
