"""A few subjects that answer for all, so that a long list is checked quickly."""

from __future__ import annotations

import operator
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import combinations, repeat
from typing import Any

from notchwork.cases.case import Case
from notchwork.cases.columns import InputColumn, InputColumns
from notchwork.inference.likeness import Codes, Tokens, alike, pick
from notchwork.language.expressions import Expression
from notchwork.language.regions import regions_among
from notchwork.model.methodology import Check, Fact, Methodology
from notchwork.values.numbers import ENDLESS
from notchwork.values.types import ORDERED_KINDS

FEWEST_FOR_SAMPLING = 100
_BY_ORDER = {"and", "or", "not", "in", "=", "!=", "<", "<=", ">", ">=", "read", "constant"}


class Sampler:
    def __init__(self, case: Case, methodology: Methodology) -> None:
        self.case, self.methodology = case, methodology
        self._ordered: dict[str, _Ordered] = {}

    def sample(self, check: Check) -> tuple[Case, Codes] | None:
        """A smaller case, and for each subject the row of it that answers the check alike."""
        case, methodology = self.case, self.methodology
        columns = case.columns[check.subject]
        if len(columns.ids) < FEWEST_FOR_SAMPLING:
            return None
        uses = list(check.require.uses())
        facts = [methodology.facts[key] for key in dict.fromkeys(use.fact for use in uses)]
        if methodology.upstream(fact.key for fact in facts).isdisjoint(case.types):
            facts = []
        elif case.rates_needed and any(fact.type.kind == "money" for fact in facts):
            return None  # in its column, an amount that has no rate looks like a blank
        elif any(use.route for use in uses) or not self._goes_by_order(check.require, facts):
            return None
        codes, rows = alike(self._marks(check.require, facts), range(len(columns.ids)))
        given = {it.name: [*pick(columns[it.name], rows)] for it in facts if it.key in case.types}
        sample = InputColumns([*pick(columns.ids, rows)], given)
        return replace(case, columns={check.subject: sample}, overrides=()), codes

    def _goes_by_order(self, formula: Expression, facts: Sequence[Fact]) -> bool:
        """Whether it only compares plain inputs of one ordered kind, and constants."""
        kinds = {fact.type.kind for fact in facts}
        return (
            len(kinds) == 1
            and kinds <= ORDERED_KINDS
            and all(part.operation in _BY_ORDER for part in formula.walk())
            and not any(fact.key in self.methodology.decisions for fact in facts)
        )

    def _marks(self, formula: Expression, facts: Sequence[Fact]) -> Iterator[Tokens]:
        """Rows whose inputs lie alike, among themselves and among the constants, answer alike."""
        constants = {it.detail for it in formula.walk() if it.operation == "constant"}
        plain = []
        for fact in facts:
            if fact.key not in self._ordered:
                values = self.case.columns[fact.subject][fact.name]
                self._ordered[fact.key] = _Ordered(values, fact.default)
            column = self._ordered[fact.key]
            yield from column.odd
            if column.some is not None:
                plain.append(column)
                cuts = sorted(it for it in constants if type(it) is type(column.some))
                if cuts and len(set(regions_among(cuts, column.ends))) > 1:
                    regions = regions_among(cuts, column.plain)
                    yield bytes(regions) if len(cuts) < 128 else regions
        for one, other in combinations(plain, 2):
            yield from (bytes(map(it, one.plain, other.plain)) for it in (operator.lt, operator.eq))


class _Ordered:
    """What is absent or endless is marked in `odd`, and in `plain` any value stands in for it."""

    def __init__(self, values: InputColumn, default: Any) -> None:
        kinds = set(map(type, values))
        if type(None) in kinds and default is not None:
            values = [default if it is None else it for it in values]
            kinds = kinds - {type(None)} | {type(default)}
        odd = [it for it in (None, ENDLESS) if type(it) in kinds]
        self.values = values
        self.odd = [bytes(map(operator.is_, values, repeat(it))) for it in odd if len(kinds) > 1]
        plain = (it for it in values if it is not None and it is not ENDLESS)
        self.some = next(plain) if len(kinds) > len(odd) else None

    @cached_property
    def plain(self) -> InputColumn:
        if not self.odd:
            return self.values
        return [self.some if it is None or it is ENDLESS else it for it in self.values]

    @cached_property
    def ends(self) -> tuple[Any, Any]:
        return min(self.plain), max(self.plain)
