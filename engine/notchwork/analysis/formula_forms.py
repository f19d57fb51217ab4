"""A formula with its constants worked out, as a table's test, and as text."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from notchwork.inference.formulas import constant_value
from notchwork.language.expressions import Expression
from notchwork.language.forms import MIRRORED
from notchwork.model.methodology import Methodology
from notchwork.values.display import display
from notchwork.values.literals import literal_text
from notchwork.values.missing import Failure, Missing
from notchwork.values.numbers import Rational
from notchwork.values.types import ValueType

_SYMBOLS = {"range_plus": "+", "range_minus": "-"}
_LOOSEST_FIRST = (("or",), ("and",), ("not",), (*MIRRORED, "in"), ("+", "-"), ("*", "/"))
_BINDING = {symbol: rank for rank, group in enumerate(_LOOSEST_FIRST) for symbol in group}


def folded(formula: Expression) -> Expression:
    """With arithmetic on constants worked out, so that `50% / 2` is `25%`."""
    formula = replace(formula, operands=tuple(map(folded, formula.operands)))
    constant = [operand.operation == "constant" for operand in formula.operands]
    if formula.detail is not None or not constant or not all(constant):
        return formula
    value = constant_value(formula)
    return (
        formula if isinstance(value, Failure) else Expression("constant", formula.type, (), value)
    )


def constant_text(value: Any, value_type: ValueType) -> str:
    if isinstance(value, Missing):
        return value.status.replace("_", " ")
    if value_type.kind == "text":
        return f'"{value}"'
    if type(value) is not Rational:
        return literal_text(value, value_type)
    return display(value, replace(value_type, many=False, unit=""), precise=True)


def formula_text(formula: Expression, methodology: Methodology, within: int = -1) -> str:
    """For a part of a formula, which has no text of its own in the file."""
    name, detail = _SYMBOLS.get(formula.operation, formula.operation), formula.detail
    if name == "constant":
        return constant_text(detail, formula.type)
    if name in _BINDING:
        rank = _BINDING[name]
        left, *rest = (
            formula_text(operand, methodology, rank + bool(at))
            for at, operand in enumerate(formula.operands)
        )
        right = f"[{', '.join(rest)}]" if name == "in" else "".join(rest)
        text = f"not {left}" if name == "not" else f"{left} {name} {right}"
        return f"({text})" if rank < within else text
    parts = [formula_text(operand, methodology) for operand in formula.operands]
    if name in ("min", "max", "min_over", "max_over") and formula.type.kind == "scale":
        name = name.replace("min", "worse").replace("max", "better")
    if name.endswith("_over"):
        where = "" if parts[1] == "true" else f" where {parts[1]}"
        return f"{name.removesuffix('_over')}({parts[0]} over {detail.name}{where})"
    if name == "within":
        return f"({parts[0]} in {f'{parts[1]}.{detail.name}'.removeprefix('self.')})"
    if name in ("read", "as_range"):
        return parts[0] if parts else str(detail)
    parts = parts if detail is None else [str(detail), *parts]
    name = {"negate": "-", "length": "count"}.get(name, name)
    return f"{name}({', '.join(parts)})" if parts else name
