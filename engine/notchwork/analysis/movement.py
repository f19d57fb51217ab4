"""The values of one case that move from one methodology to another."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Any

from notchwork.analysis.usage import shown_facts
from notchwork.api.evaluating import compare
from notchwork.base.diagnostics import Diagnostic
from notchwork.base.warnings import warnings_data
from notchwork.cases.case import Case
from notchwork.inference.frame import Cell
from notchwork.inference.matchers import Engine
from notchwork.loading.library import MethodologyLike, PathLike, load_all
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Fact
from notchwork.results.result import JSON_FORMAT, Result
from notchwork.results.value import Value, json_value
from notchwork.values.missing import NOT_COVERED, Missing
from notchwork.values.money import Money
from notchwork.values.types import ValueType

# Sizes compare only within a unit. Moves are listed by unit, in this order.
UNITS = ("steps", "percent", "money", "number", None)


@dataclass(frozen=True)
class Move:
    """`change` is after less before, in `unit`; on a scale, steps towards the best.

    It is None where nothing can be subtracted, as between values of different measures.
    """

    subject: str  # its id
    fact: str
    title: str
    before: Value
    after: Value
    change: Fraction | None
    unit: str | None
    shown: bool  # whether reports show this fact

    def order(self) -> tuple[int, Fraction, int, bool]:
        """Sorts the largest first within each unit, and a value before the lack of one."""
        lacking = [self.before.value, self.after.value]
        blanks = lacking.count(None) + lacking.count(())
        return UNITS.index(self.unit), -abs(self.change or Fraction()), blanks, not self.shown

    def to_dict(self) -> Data:
        size = {"change": json_value(self.change), "unit": self.unit}
        return {**data_of(self, "subject fact before after"), **size, "shown": self.shown}


@dataclass(frozen=True)
class Movement:
    """Plain data, which can be pickled. `errors` are the values in error on either side."""

    case: str
    as_of: date
    before: str
    after: str
    moves: tuple[Move, ...]
    errors: tuple[Value, ...]
    warnings: tuple[Diagnostic, ...] = ()  # about the case
    money: Money = field(default_factory=Money)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            **data_of(self, "case as_of"),
            **self.money.to_dict(),
            **data_of(self, "before after"),
            **warnings_data(self.warnings),
            "moves": [move.to_dict() for move in self.moves],
        }


def moved(
    case: Case | PathLike,
    before: MethodologyLike,
    after: MethodologyLike,
    *,
    engine: Engine | None = None,
) -> Movement:
    """The values that differ: of facts that both methodologies have, or that either one shows."""
    methodologies = load_all([before, after])
    comparison = compare(case, methodologies, engine=engine)
    old, new = comparison.values()
    shown = {key for each in methodologies for key in shown_facts(each)}
    moves = []
    for key, fact in {**old.methodology.facts, **new.methodology.facts}.items():
        if key not in shown and not all(key in each.facts for each in methodologies):
            continue
        for row, record in enumerate(comparison.case.records.get(fact.subject, ())):
            if answer_of(old, Cell(key, row)) != answer_of(new, Cell(key, row)):
                first, second = (_value(it, fact, row, record.id) for it in (old, new))
                types = [it.methodology.facts.get(key, fact).type for it in (old, new)]
                size = _size(first, second, *types)
                moves.append(
                    Move(record.id, fact.name, fact.title, first, second, *size, key in shown)
                )
    case, (was, now) = comparison.case, comparison
    ranked, errors = tuple(sorted(moves, key=Move.order)), comparison.errors
    return Movement(case.name, case.as_of, was, now, ranked, errors, case.warnings, case.money)


def answer_of(result: Result, cell: Cell) -> object:
    """A value in a form that is equal just if the answer is the same."""
    if cell.key not in result.methodology.facts:
        return NOT_COVERED.status
    decision = result.methodology.decisions.get(cell.key)
    return comparable(result.raw(cell), decision.measure if decision else "")


def comparable(value: Any, measure: str = "") -> object:
    if isinstance(value, Missing):
        return value.status
    return Counter(value) if isinstance(value, tuple) else value, measure


def _value(result: Result, fact: Fact, row: int, subject: str) -> Value:
    if fact.key in result.methodology.facts:
        return result.value_at(Cell(fact.key, row))
    return Value(subject, fact.name, "not_covered", text="not covered")


def _size(
    before: Value, after: Value, old: ValueType, new: ValueType
) -> tuple[Fraction | None, str | None]:
    if before.measure == after.measure and old.same_values_as(new) and old.unit == new.unit:
        if isinstance(before.value, Fraction) and isinstance(after.value, Fraction):
            return after.value - before.value, new.kind
        if new.kind == "scale" and before.value in new.choices and after.value in new.choices:
            steps = new.choices.index(before.value) - new.choices.index(after.value)
            return Fraction(steps), "steps"
    return None, None
