"""A case's inputs as columns of entries, with the defaults that a methodology gives them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from notchwork.cases.case import Case
from notchwork.inference.frame import Entry
from notchwork.inference.likeness import Column, alike, numbered, pick
from notchwork.model.methodology import Fact, Methodology
from notchwork.values.missing import NOT_APPLICABLE, NOT_COVERED, Unconverted
from notchwork.values.money import RATES
from notchwork.values.types import NUMERIC_KINDS

STAND_IN_ID = "(defaults)"


class Inputs:
    def __init__(self, case: Case, methodology: Methodology) -> None:
        self.case, self.facts = case, methodology.facts
        self.ids = {
            name: list(case.columns[name].ids) if name in case.columns else []
            for name in methodology.subjects
        }
        self.stand_ins: dict[str, int] = {}
        self._with_needs: dict[str, list[Any]] = {}
        links = [fact for fact in self.facts.values() if fact.defaults_when_absent]
        while wanting := [it for it in links if self._needs_stand_in(it)]:
            target = wanting[0].type.target
            self.stand_ins[target] = len(self.ids[target])
            self.ids[target].append(STAND_IN_ID)

    def _needs_stand_in(self, link: Fact) -> bool:
        return link.type.target not in self.stand_ins and None in self._given(link)

    def count(self, subject: str) -> int:
        """How many subjects of a kind the case has."""
        return len(self.ids[subject]) - (subject in self.stand_ins)

    def has_subjects_of(self, other: Inputs) -> bool:
        """Whether each row, fact and override is the same in both."""
        return (
            self.ids == other.ids
            and self.facts is other.facts
            and self.case.overrides == other.case.overrides
            and self.case.case_date == other.case.case_date
        )

    def differ(self, key: str, other: Inputs) -> bool:
        fact = self.facts[key]
        return (
            fact.is_input
            and self.case is not other.case
            and self._given(fact) != other._given(fact)
        )

    def _given(self, fact: Fact) -> list[Any]:
        values = self._values(fact)
        return [*values, None] if fact.subject in self.stand_ins else values

    def _values(self, fact: Fact) -> list[Any]:
        """An amount that has no rate is unknown, and takes no default."""
        if (columns := self.case.columns.get(fact.subject)) is None:
            return []
        values, needed = columns[fact.name], self.case.rates_needed
        if not needed or fact.type.kind != "money":
            return values
        if fact.key not in self._with_needs:
            codes = (needed.get(it, {}).get(fact.name) for it in columns.ids)
            pairs = zip(codes, values, strict=True)
            self._with_needs[fact.key] = [
                Unconverted(RATES, code) if code else it for code, it in pairs
            ]
        return self._with_needs[fact.key]

    def _entries(self, fact: Fact, values: Sequence[Any]) -> list[Entry]:
        if not values:
            return []
        if fact.type.kind in NUMERIC_KINDS or fact.type.many:
            # They are slow to hash. The reader parses each text once, so equals are mostly one.
            codes, models = alike([list(map(id, values))], range(len(values)))
            distinct = pick(values, models)
        else:
            codes, distinct = numbered(values)
        index = self.case.index if fact.type.kind == "link" and any(distinct) else None
        blank = NOT_APPLICABLE if fact.default is None and fact.optional else fact.default
        made = [Entry(blank if it is None else index[it] if index else it) for it in distinct]
        return Column.of(made, codes)

    def undecided(self, fact: Fact) -> list[Entry]:
        """The column of a fact that has no decision."""
        count = len(self.ids[fact.subject])
        if not fact.is_input:
            return [Entry(NOT_COVERED)] * count
        if fact.key not in self.case.types:
            return Column.of(self._entries(fact, [None]), bytes(count))
        return self._entries(fact, self._given(fact))

    def given_or(self, fact: Fact, rows: Sequence[int], defaults: list[Entry]) -> list[Entry]:
        """For an input whose default is a formula. If that gives nothing, it is asked for."""
        given, count = self._values(fact), self.count(fact.subject)
        values = [given[row] if row < count else None for row in rows]
        entries = self._entries(fact, values)
        if type(None) not in map(type, values):
            return entries
        asked = {
            it: Entry(None, it.grounds, it.fired, it.branches)
            for it in set(defaults)
            if it.value is NOT_APPLICABLE and not fact.optional
        }
        return [
            asked.get(default, default) if value is None else entry
            for value, entry, default in zip(values, entries, defaults, strict=True)
        ]
