"""Derives facts for one case under one methodology, each once, a column at a time."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from itertools import filterfalse
from typing import Any

from notchwork.base.diagnostics import Problems
from notchwork.base.forking import ForkSafeLock
from notchwork.base.garbage import garbage_collection_paused
from notchwork.base.stopping import stop_if_unwanted
from notchwork.cases.case import Case
from notchwork.cases.overrides import judgments_under
from notchwork.inference.derivations import Derivation
from notchwork.inference.frame import DAY, GROUNDS, Cell, Entry, Frame, Overridden, Subjects, twin
from notchwork.inference.inputs import Inputs
from notchwork.inference.program import Step, program_for
from notchwork.inference.recursion import solve_recursively
from notchwork.language.expressions import Expression
from notchwork.model.methodology import Methodology
from notchwork.values.missing import NotGiven


class Evaluation:
    def __init__(
        self, case: Case, methodology: Methodology, engine: str, *, notes_branches: bool = False
    ) -> None:
        self.case = case
        self.methodology = methodology
        self.program = program_for(methodology, engine)
        self.judgments = judgments_under(case, methodology, Problems())
        self.inputs = Inputs(case, methodology)
        self.frame = Frame(case.as_of, case.case_date)
        self.frame.ids, self.frame.stand_ins = self.inputs.ids, self.inputs.stand_ins
        self.frame.branches = [] if notes_branches else None
        self._lock = ForkSafeLock()
        self._done: dict[Hashable, Step] = {}  # each after those that it reads
        self._pinned: Mapping[Any, list[Entry]] = {}
        # If it comes of `again`: the columns before, the rows changed since, and the first changes.
        self._before: dict[Hashable, list[Entry]] = {}
        self._changed: dict[Hashable, Collection[int]] = {}
        self._causes: set[Hashable] = set()
        self._moved: Subjects = {}

    def again(
        self,
        case: Case | None = None,
        methodology: Methodology | None = None,
        *,
        as_of: date | None = None,
        only: Subjects | None = None,
        pinned: Mapping[str, list[Entry]] | None = None,
    ) -> Evaluation:
        """With other inputs, rules or day. Only what depends on the change is worked out anew.

        `only` moves the day for just some subjects of the kinds that it lists. `pinned` columns
        override whatever the rules give. Nothing is checked.
        """
        new = twin(self)
        new._lock, new._pinned, new._moved = ForkSafeLock(), pinned or {}, only or {}
        new._changed, new._causes = {}, {*self._pinned, *new._pinned}
        new.case, new.methodology = case or self.case, methodology or self.methodology
        with self._lock.held():
            done, new._before = self._done.copy(), self.frame.stored.copy()
        if as_of is not None:
            new.case = replace(new.case, as_of=as_of)
        if case is not None or methodology is not None:
            new.inputs = Inputs(new.case, new.methodology)
            if not new.inputs.has_subjects_of(self.inputs):
                notes, engine = self.frame.branches is not None, self.program.engine
                new = Evaluation(new.case, new.methodology, engine, notes_branches=notes)
                new._pinned = pinned or {}
                return new
            new.program = program_for(new.methodology, self.program.engine, self.program)
            old_rules, new_rules = self.methodology.decisions, new.methodology.decisions
            new._causes.update(
                key
                for key in done
                if isinstance(key, str)
                if old_rules.get(key) is not new_rules.get(key)
                or new.inputs.differ(key, self.inputs)
            )
        if new.case.as_of != self.case.as_of or only:
            new._changed[DAY] = ()
        new._done, stored = done, new._before.copy()
        for key in self.program.reached(done, frozenset((*new._causes, *new._changed))):
            del done[key], stored[key]
        new.frame = self.frame.over(stored)
        new.frame.as_of = new.case.as_of
        return new

    def derive(self, keys: Iterable[Hashable]) -> None:
        """Work out these columns and whatever they read, and nothing else."""
        keys = tuple(keys)
        if all(map(self._done.__contains__, keys)):
            return
        stop_if_unwanted()
        with self._lock.held(), garbage_collection_paused():
            steps = self.program.schedule(keys)
            for key in filterfalse(self._done.__contains__, steps):
                step = steps[key]
                if step.recursive:
                    self._solve(step)
                    self._done.update(dict.fromkeys(step.keys, step))
                    continue
                if self._stands(key, step):
                    self.frame.stored[key] = self._before[key]
                else:
                    self._run(key, step)
                self._done[key] = step

    def _stands(self, key: Hashable, step: Step) -> bool:
        """Whether a column is as it was before, since nothing that it reads has changed."""
        is_untouched = key in self._before and key not in self._causes
        return is_untouched and self._changed.keys().isdisjoint(step.reads)

    def column(self, key: Hashable) -> list[Entry]:
        if key not in self._done:
            self.derive((key,))
        column: list[Entry] = self.frame.stored[key]
        return column

    def value_of(self, entry: Entry, cell: Cell) -> Any:
        if entry.value is not None:
            return entry.value
        fact = self.methodology.facts[cell.key]
        return NotGiven(self.frame.ids[fact.subject][cell.row], fact.name)

    def overridden(self) -> list[Cell]:
        """The derived values that a judgment replaced."""
        found = self.judgments.items()
        return sorted(Cell(key, row) for key, rows in found if key in self._done for row in rows)

    def test(self, expression: Expression, subject: str) -> list[Any]:
        """A formula's value for each of the case's subjects of one kind."""
        column = self.column(self.program.test(expression, subject))
        return [entry.value for entry in column[: self.inputs.count(subject)]]

    def _run(self, key: Hashable, step: Step) -> None:
        if not step.parts:
            column = self.inputs.undecided(self.methodology.facts[str(key)])
            self._keep(key, self._overruled(key, range(len(column)), column), range(len(column)))
            return
        [part] = step.parts
        if (rows := self._stale_rows(part)) is None:
            every = range(len(self.frame.ids[part.subject]))
            self._keep(key, self._decide(part, every), every)
        elif rows:
            column = self._before[key].copy()
            for row, entry in zip(rows, self._decide(part, rows), strict=True):
                column[row] = entry
            self._keep(key, column, rows)
        else:
            self.frame.stored[key] = self._before[key]

    def _stale_rows(self, part: Derivation) -> list[int] | None:
        """None if they all are."""
        if (before := self._before.get(part.key)) is None or part.key in self._causes:
            return None
        rows: set[int] = set()
        for column in self._changed.keys() & part.columns:
            if column in part.reads.linked:
                return None
            if column != DAY:
                rows.update(part.swayed(column, self._changed[column], self._before, self.frame))
                continue
            moved = self._moved.get(part.subject, range(len(before)))
            if self.frame.branches is not None and part.notes_day:
                moved = [row for row in moved if DAY in before[row].branches]
            rows.update(moved)
        return sorted(rows) if len(rows) < len(before) else None

    def _keep(self, key: Hashable, column: list[Entry], rows: Sequence[int]) -> None:
        self.frame.stored[key] = column
        if (before := self._before.get(key)) is not None:
            changed = [
                row
                for row in rows
                if before[row].value != column[row].value
                or before[row].grounds != column[row].grounds
            ]
            if changed:
                self._changed[key] = changed
        elif self._before:  # other rules may keep the same aggregate under a key of their own
            self._changed[key] = rows

    def _decide(self, part: Derivation, rows: Sequence[int]) -> list[Entry]:
        entries, key = part.decide(self.frame, rows), part.key
        if part.default_of:
            entries = self.inputs.given_or(part.default_of, rows, entries)
        return self._overruled(key, rows, entries) if self.judgments or self._pinned else entries

    def _overruled(self, key: Any, rows: Sequence[int], entries: list[Entry]) -> list[Entry]:
        if judgments := self.judgments.get(key):
            entries = [
                Overridden(judgments[row].value, GROUNDS["judgment"], it)
                if row in judgments
                else it
                for row, it in zip(rows, entries, strict=True)
            ]
        if pins := self._pinned.get(key):
            pairs = zip(rows, entries, strict=True)
            entries = [Overridden(pins[row].value, pins[row].grounds, it) for row, it in pairs]
        return entries

    def _solve(self, step: Step) -> None:
        if all(self._stands(key, step) for key in step.keys):
            self.frame.stored.update((key, self._before[key]) for key in step.keys)
            return
        facts = [self.methodology.facts[str(key)] for key in step.keys]
        solve_recursively(
            self.frame, facts, lambda it: self._decide(self.program.table(it.key), (it.row,))[0]
        )
        for key in step.keys:
            self._keep(key, self.frame.stored[key], range(len(self.frame.stored[key])))
