"""Derives facts for one case under one methodology, each once, a column at a time."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import Any

from notchwork.base.diagnostics import Problems
from notchwork.base.garbage import garbage_collection_paused
from notchwork.cases.case import Case
from notchwork.cases.columns import InputColumns
from notchwork.cases.overrides import judgments_under
from notchwork.inference.formulas import compile_formula
from notchwork.inference.frame import Cell, Frame
from notchwork.inference.open_columns import Fired
from notchwork.inference.program import program_for
from notchwork.inference.recursion import solve_recursively
from notchwork.language.expressions import Expression
from notchwork.model.methodology import Fact, Methodology
from notchwork.values.missing import NOT_APPLICABLE, NOT_COVERED, NotGiven

STAND_IN_ID = "(defaults)"
_NO_INPUTS = InputColumns(())


class Evaluation:
    def __init__(self, case: Case, methodology: Methodology, engine: str) -> None:
        self.case = case
        self.methodology = methodology
        self.program = program_for(methodology, engine)
        self.judgments = judgments_under(case, methodology, Problems())
        self.fired: dict[str, list[Fired]] = {}
        self.overruled: dict[Cell, Any] = {}  # what the rules gave where a judgment stands
        self.frame = Frame(case.as_of, case.case_date)
        self._done: set[str] = set()
        self._lock = threading.Lock()
        self._inputs = {name: case.columns.get(name, _NO_INPUTS) for name in methodology.subjects}
        self.frame.ids = {name: inputs.ids.copy() for name, inputs in self._inputs.items()}
        for link in methodology.facts.values():
            if link.defaults_when_absent:
                self._add_stand_in_if_needed(link)

    def _add_stand_in_if_needed(self, link: Fact) -> None:
        target, is_complete = link.type.target, self._inputs[link.subject][link.name].is_complete
        needed = link.subject in self.frame.stand_ins or not is_complete
        if needed and target not in self.frame.stand_ins:
            self.frame.stand_ins[target] = len(self.frame.ids[target])
            self.frame.ids[target].append(STAND_IN_ID)
            for onward in self.methodology.facts_of(target).values():
                if onward.defaults_when_absent:
                    self._add_stand_in_if_needed(onward)

    def derive(self, keys: Iterable[str]) -> None:
        """Work out these facts and whatever they read, and nothing else."""
        wanted = [key for key in keys if key not in self._done]
        if not wanted:
            return
        methodology = self.methodology
        with self._lock, garbage_collection_paused():
            needed = methodology.upstream(wanted) - self._done
            for key in needed - methodology.decisions.keys():
                self._fill(methodology.facts[key])
            for step in methodology.steps:
                if step.keys[0] not in needed:
                    continue
                if step.recursive:
                    self._solve(step.keys)
                else:
                    key = step.keys[0]
                    self.frame.columns[key], self.fired[key] = self.decide(key, self._rows(key))
            self._done |= needed

    def has_derived(self, key: str) -> bool:
        return key in self._done

    def test(self, expression: Expression, subject: str) -> list[Any]:
        """A formula's value for each of the case's subjects of one kind."""
        self.derive(use.fact for use in expression.uses())
        formula = compile_formula(expression, self.methodology.facts)
        return [formula(self.frame, row) for row in range(len(self.case.records.get(subject, ())))]

    def _rows(self, key: str) -> range:
        return range(len(self.frame.ids[self.methodology.facts[key].subject]))

    def _fill(self, fact: Fact) -> None:
        """The column of a fact that has no decision."""
        if not fact.is_input:
            column = [NOT_COVERED] * len(self._rows(fact.key))
            self._overrule(fact.key, self._rows(fact.key), column)
            self.frame.columns[fact.key] = column
            return
        name, ids = fact.name, self.frame.ids[fact.subject]
        fallback = NOT_APPLICABLE if fact.default is None and fact.optional else fact.default
        column, is_complete = self._inputs[fact.subject][name]
        if not is_complete or len(column) < len(ids):
            column = [
                (NotGiven(subject_id, name) if fallback is None else fallback)
                if value is None
                else value
                for subject_id, value in zip_longest(ids, column)
            ]
        if fact.type.kind == "link":
            column = self._link(fact, column)
        self.frame.columns[fact.key] = column

    def _link(self, link: Fact, ids: list[Any]) -> list[Any]:
        index = self.case.index
        rows = [index[target] if type(target) is str else target for target in ids]
        if link.reverse:
            members = self.frame.members[link.key] = {}
            for row, target in enumerate(rows):
                if type(target) is int:
                    members.setdefault(target, []).append(row)
        return rows

    def decide(self, key: str, rows: Sequence[int]) -> tuple[list[Any], list[Fired]]:
        values, fired = self.program[key].decide(self.frame, rows)
        fact = self.methodology.facts[key]
        if fact.is_input:
            for at, row in enumerate(rows):
                values[at] = self._given_or(fact, row, values[at])
        self._overrule(key, rows, values)
        return values, fired

    def _given_or(self, fact: Fact, row: int, default: Any) -> Any:
        records = self.case.records.get(fact.subject, ())
        given = records[row].values.get(fact.name) if row < len(records) else None
        if given is not None:
            return self.case.index[given] if fact.type.kind == "link" else given
        if default is NOT_APPLICABLE and not fact.optional:
            return NotGiven(self.frame.ids[fact.subject][row], fact.name)
        return default

    def _overrule(self, key: str, rows: Sequence[int], values: list[Any]) -> None:
        judgments = self.judgments.get(key)
        for at, row in enumerate(rows if judgments else ()):
            if judgments and row in judgments:
                self.overruled[Cell(key, row)] = values[at]
                values[at] = judgments[row].value

    def _solve(self, keys: tuple[str, ...]) -> None:
        for key in keys:
            self.fired[key] = [()] * len(self._rows(key))

        def decide_one(cell: Cell) -> Any:
            values, fired = self.decide(cell.key, (cell.row,))
            self.fired[cell.key][cell.row] = fired[0]
            return values[0]

        solve_recursively(self.frame, [self.methodology.facts[key] for key in keys], decide_one)
