"""A formula's operators applied to many known values at once.

Whatever is missing, and any form that is not listed here, is left to the formula's own closure.
"""

from __future__ import annotations

import contextlib
import operator
from collections.abc import Callable, Sequence
from functools import reduce
from itertools import compress
from typing import Any

from notchwork.inference import operations
from notchwork.inference.formulas import Compiler
from notchwork.inference.frame import Entry, Frame, grounds_of
from notchwork.inference.likeness import Column, is_uniform, pick
from notchwork.language.expressions import Expression
from notchwork.values.missing import Missing
from notchwork.values.numbers import ENDLESS

_OF_KNOWN_VALUES: dict[str, Callable[..., Any]] = {
    **operations.ARITHMETIC,
    **operations.COMPARISONS,
    **operations.STRICT,
    "min": min,
    "max": max,
}


class _Unsettled(Exception):
    """Its argument is the rows that met a missing value."""


class Batch:
    """Gives `rows`, those that met nothing missing, and their `values`.

    Each rests on `grounds`, and some on `own_grounds` besides.
    """

    def __init__(
        self, expression: Expression, compiler: Compiler, frame: Frame, rows: Sequence[int]
    ) -> None:
        self.compiler, self.frame, self.rows = compiler, frame, rows
        self.grounds = 0
        self.own_grounds: dict[int, int] = {}
        while True:
            try:
                self.values = self._of(expression, self.rows)
                return
            except _Unsettled as unsettled:
                self.rows = [row for row in self.rows if row not in unsettled.args[0]]

    def _of(self, formula: Expression, rows: Sequence[int]) -> list[Any]:
        name, operands = formula.operation, formula.operands
        if not rows:
            return []
        if name in ("and", "or", "if"):
            return self._branching(name, operands, rows)
        if name in ("constant", "as_of", "case_date"):
            return _known([self.compiler.compile(formula)(self.frame, 0)], rows) * len(rows)
        if name == "read" and not formula.detail.links:
            return self._read(self.frame.stored[formula.detail.fact], rows)
        if name == "given" and not formula.detail.links:
            with contextlib.suppress(_Unsettled):
                return [True] * len(self._read(self.frame.stored[formula.detail.fact], rows))
        if name == "in":
            items, *options = (self._of(operand, rows) for operand in operands)
            return list(map(operator.contains, zip(*options, strict=True), items))
        if name in _OF_KNOWN_VALUES and operands[0].type.kind != "scale":
            arguments = [self._of(operand, rows) for operand in operands]
            if all(it[0] is it[-1] and is_uniform(it) for it in arguments):
                value = _OF_KNOWN_VALUES[name](*(it[0] for it in arguments))
                return _known([value], rows) * len(rows)
            if name in ("min", "max"):
                return reduce(_lesser if name == "min" else _greater, arguments)
            return _known(list(map(_OF_KNOWN_VALUES[name], *arguments)), rows)
        values, closure, seen = [], self.compiler.compile(formula), self.frame.seen
        for row in rows:
            seen.clear()
            values.append(closure(self.frame, row))
            self._add_grounds((row,), (grounds_of(seen),))
        return _known(values, rows)

    def _read(self, column: list[Entry], rows: Sequence[int]) -> list[Any]:
        column = column if isinstance(column, Column) else Column(column)
        codes = pick(column.sorts[0], rows) if column.values[1:] else bytes(len(rows))
        if column.common_grounds is not None and len(rows) == len(self.rows):
            self.grounds |= column.common_grounds
        elif column.common_grounds != 0:
            self._add_grounds(rows, pick(column.grounds, codes))
        values = list(pick(column.values, codes))
        return _known(values, rows) if _lacking(column.kinds) else values

    def _add_grounds(self, rows: Sequence[int], grounds: Sequence[int]) -> None:
        own = self.own_grounds
        for row, more in compress(zip(rows, grounds, strict=True), grounds):
            own[row] = own.get(row, 0) | more

    def _branching(self, name: str, parts: Sequence[Expression], rows: Sequence[int]) -> list[Any]:
        """Each side is worked out only for the rows that take it."""
        tests = self._of(parts[0], rows)
        true, false = (list(compress(rows, it)) for it in (tests, map(operator.not_, tests)))
        if_false = [False] * len(false) if name == "and" else self._of(parts[-1], false)
        if_true = [True] * len(true) if name == "or" else self._of(parts[1], true)
        if not (true and false):
            return if_true or if_false
        return list(map(next, map((iter(if_false), iter(if_true)).__getitem__, tests)))


def _lesser(left: list[Any], right: list[Any]) -> list[Any]:
    """What is without end is slow to compare, so it is known by sight."""
    pairs = zip(left, right, strict=True)
    return [a if b is ENDLESS else b if a is ENDLESS or b < a else a for a, b in pairs]


def _greater(left: list[Any], right: list[Any]) -> list[Any]:
    pairs = zip(left, right, strict=True)
    return [a if a is ENDLESS else b if b is ENDLESS or b > a else a for a, b in pairs]


def _lacking(kinds: set[type]) -> set[type]:
    return {it for it in kinds if issubclass(it, Missing | None)}


def _known(values: list[Any], rows: Sequence[int]) -> list[Any]:
    if lacking := _lacking(set(map(type, values))):
        is_lacking = map(lacking.__contains__, map(type, values))
        raise _Unsettled(set(compress(rows, is_lacking) if values[1:] else rows))
    return values
