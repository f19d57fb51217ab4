"""Formulas over many subjects at once. Reads and sums loop in C; all else is the usual closure."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from itertools import repeat
from typing import Any

from notchwork.inference import operations
from notchwork.inference.formulas import Facts, compile_formula
from notchwork.inference.frame import Formula, Frame
from notchwork.language.expressions import Expression, Reference

ColumnFormula = Callable[[Frame, Sequence[int]], list[Any]]

_SUMS = {"+": (operator.add, operations.add), "-": (operator.sub, operations.subtract)}


def row_by_row(formula: Formula) -> ColumnFormula:
    return lambda frame, rows: list(map(formula, repeat(frame), rows))


def column_reader(reference: Reference, read: Formula) -> ColumnFormula:
    """`read` must give the fact's value as it stands. The list may be the frame's own."""
    if reference.links:
        return row_by_row(read)
    key = reference.fact

    def read_all(frame: Frame, rows: Sequence[int]) -> list[Any]:
        column = frame.columns[key]
        if type(column) is list and rows == range(len(column)):
            return column
        return [column[row] for row in rows]

    return read_all


def compile_columnwise(expression: Expression, facts: Facts) -> ColumnFormula:
    if expression.operation == "read":
        return column_reader(expression.detail, compile_formula(expression, facts))
    if expression.operation not in _SUMS:
        return row_by_row(compile_formula(expression, facts))
    on_rationals, on_anything = _SUMS[expression.operation]
    left, right = (compile_columnwise(operand, facts) for operand in expression.operands)

    def combine(frame: Frame, rows: Sequence[int]) -> list[Any]:
        first, second = left(frame, rows), right(frame, rows)
        try:
            return list(map(on_rationals, first, second))
        except TypeError:  # a value is missing or without end
            return list(map(on_anything, first, second))

    return combine
