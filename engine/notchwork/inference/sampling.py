"""A few subjects that answer for all, so that a long list passes its checks quickly."""

from __future__ import annotations

import operator
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations, repeat
from typing import Any

from notchwork.cases.case import Case
from notchwork.cases.columns import InputColumn, InputColumns
from notchwork.inference.likeness import alike
from notchwork.language.expressions import Expression
from notchwork.model.methodology import Check, Fact, Methodology
from notchwork.values.numbers import ENDLESS
from notchwork.values.types import ORDERED_KINDS

FEWEST_FOR_SAMPLING = 100
_BY_ORDER = {"and", "or", "not", "in", "=", "!=", "<", "<=", ">", ">=", "read", "constant"}


def sample_for(check: Check, case: Case, methodology: Methodology) -> Case | None:
    """A smaller case that passes the check only if this one does, where one is easily found."""
    columns = case.columns[check.subject]
    if len(columns.ids) < FEWEST_FOR_SAMPLING:
        return None
    uses = list(check.require.uses())
    facts = [methodology.facts[key] for key in dict.fromkeys(use.fact for use in uses)]
    if methodology.upstream(fact.key for fact in facts).isdisjoint(case.types):
        rows, facts = [0], []
    elif case.rates_needed and any(fact.type.kind == "money" for fact in facts):
        return None  # in its column, an amount that has no rate looks like a blank
    elif not any(use.route for use in uses) and _goes_by_order(check.require, facts, methodology):
        rows = _one_of_each_order(check.require, facts, columns)
    else:
        return None
    given = {
        it.name: InputColumn.of([columns[it.name].values[row] for row in rows])
        for it in facts
        if it.name in columns.given
    }
    sample = InputColumns([columns.ids[row] for row in rows], given)
    return replace(case, columns={check.subject: sample}, overrides=())


def _goes_by_order(formula: Expression, facts: Sequence[Fact], methodology: Methodology) -> bool:
    """Whether it only compares plain inputs of one ordered kind, and constants."""
    kinds = {fact.type.kind for fact in facts}
    return (
        len(kinds) == 1
        and kinds <= ORDERED_KINDS
        and all(part.operation in _BY_ORDER for part in formula.walk())
        and not any(fact.key in methodology.decisions for fact in facts)
    )


def _one_of_each_order(
    formula: Expression, facts: Sequence[Fact], columns: InputColumns
) -> list[int]:
    """Rows whose inputs lie alike, among themselves and among the constants, give one answer."""
    marks: list[Iterable[Any]] = []
    plain, kind = [], None
    for fact in facts:
        values, is_complete = columns[fact.name]
        if not is_complete and fact.default is not None:
            values = [fact.default if it is None else it for it in values]
        # What is absent or endless is marked so, and any value may stand in for it.
        kinds = set(map(type, values))
        odd = [it for it in (None, ENDLESS) if type(it) in kinds]
        marks += (map(operator.is_, values, repeat(it)) for it in odd)
        if (
            some := next((it for it in values if it is not None and it is not ENDLESS), None)
        ) is not None:
            plain.append(
                [some if it is None or it is ENDLESS else it for it in values] if odd else values
            )
            kind = type(some)
    constants = (it.detail for it in formula.walk() if it.operation == "constant")
    cuts = sorted({it for it in constants if type(it) is kind})
    for values in plain if cuts else ():
        if bisect_left(cuts, min(values)) != bisect_right(cuts, max(values)):
            marks += (map(find, repeat(cuts), values) for find in (bisect_left, bisect_right))
    for one, other in combinations(plain, 2):
        marks += (map(test, one, other) for test in (operator.lt, operator.eq))
    codes = [bytes(it) if len(cuts) < 256 else list(it) for it in marks]
    return list(alike(codes, range(len(columns.ids))).firsts.values())
