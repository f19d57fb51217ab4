"""A methodology made ready to run: what derives each column, built when it is first needed."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from typing import NamedTuple
from weakref import WeakKeyDictionary

from notchwork.base.forking import ForkSafeLock
from notchwork.inference.aggregates import Aggregate
from notchwork.inference.derivations import Derivation, Reads
from notchwork.inference.formulas import Compiler
from notchwork.inference.frame import DAY
from notchwork.inference.grounds import Grounds
from notchwork.inference.matchers import matcher_factory
from notchwork.inference.tables import Table
from notchwork.language.expressions import Expression
from notchwork.model.methodology import Methodology


class Step(NamedTuple):
    """Gives one column, or all those that read each other along links. An input has no parts."""

    keys: tuple[Hashable, ...]
    parts: tuple[Derivation, ...] = ()
    reads: frozenset[Hashable] = frozenset()
    recursive: bool = False


class Program(Compiler):
    """Holds no reference to its Methodology, so that both go when the Methodology is dropped."""

    def __init__(self, methodology: Methodology, engine: str, like: Program | None) -> None:
        super().__init__(methodology.facts)
        self.engine = engine
        self.factory = matcher_factory(engine)
        self.decisions, self.grounds = methodology.decisions, Grounds(methodology)
        self.cycles = {key: it.keys for it in methodology.steps if it.recursive for key in it.keys}
        # What `like` has built serves here too, wherever the rules are the very same.
        self.tables: dict[str, Table] = {
            key: table
            for key, table in (like.tables.copy() if like else {}).items()
            if table.decision is self.decisions.get(key)
        }
        self.formulas: dict[Hashable, Derivation] = like.formulas.copy() if like else {}
        self._reached: dict[Hashable, list[Hashable]] = {}
        self._schedules: dict[tuple[Hashable, ...], dict[Hashable, Step]] = {}

    def table(self, key: str) -> Table:
        if key not in self.tables:
            table = Table(self.decisions[key], self, self.grounds, self.factory)
            self.tables.setdefault(key, table)
        return self.tables[key]

    def aggregate(self, expression: Expression) -> Aggregate:
        key = expression, expression.type  # true and 1 are equal as constants
        found = self.formulas.get(key) or self.formulas.setdefault(key, Aggregate(expression, self))
        assert isinstance(found, Aggregate)
        return found

    def test(self, expression: Expression, subject: str) -> Derivation:
        """For a formula that belongs to no decision."""
        key = expression, subject, expression.type
        if key not in self.formulas:
            test = Derivation(subject, Reads([expression], self), self.compile(expression))
            test.make_many = test.reads.entries
            self.formulas.setdefault(key, test)
        return self.formulas[key]

    def schedule(self, keys: tuple[Hashable, ...]) -> Mapping[Hashable, Step]:
        """By their first key, the steps that give these columns, each after those that it reads."""
        if keys not in self._schedules:
            steps: list[Step] = []
            met: set[Hashable] = {DAY}
            waiting: list[Hashable | Step] = list(reversed(keys))
            while waiting:
                if isinstance(next_ := waiting.pop(), Step):
                    steps.append(next_)
                elif next_ not in met:
                    step = self._step(next_)
                    met.update(step.keys)
                    waiting += [step, *step.reads - met]
            self._schedules[keys] = {step.keys[0]: step for step in steps}
        return self._schedules[keys]

    def reached(self, done: Mapping[Hashable, Step], causes: frozenset[Hashable]) -> list[Hashable]:
        """Of the columns that are done, each after what it reads, those that a change reaches."""
        question = frozenset(done), causes
        if question not in self._reached:
            stale = set(causes)
            for step in done.values():
                if not (stale.isdisjoint(step.reads) and stale.isdisjoint(step.keys)):
                    stale.update(step.keys)
            self._reached[question] = [key for key in done if key in stale]
        return self._reached[question]

    def _step(self, key: Hashable) -> Step:
        if isinstance(key, Derivation):
            return Step((key,), (key,), key.columns)
        if not isinstance(key, str) or key not in self.decisions:
            return Step((key,))
        if key not in self.cycles:
            return Step((key,), (self.table(key),), self.table(key).columns)
        tables = tuple(map(self.table, self.cycles[key]))
        reads = frozenset(it for table in tables for it in _read_in_a_cycle(table))
        return Step(self.cycles[key], tables, reads, recursive=True)


def _read_in_a_cycle(derivation: Derivation) -> Iterator[Hashable]:
    """Only an aggregate over a tree, which cannot be part of the cycle, is derived beforehand."""
    for column in derivation.columns:
        if isinstance(column, Derivation) and not (
            isinstance(column, Aggregate) and column.members.tree
        ):
            yield from _read_in_a_cycle(column)
        else:
            yield column


_programs: WeakKeyDictionary[Methodology, dict[str, Program]] = WeakKeyDictionary()
_lock = ForkSafeLock()


def program_for(methodology: Methodology, engine: str, like: Program | None = None) -> Program:
    with _lock.held():
        programs = _programs.setdefault(methodology, {})
        if engine not in programs:
            programs[engine] = Program(methodology, engine, like)
        return programs[engine]
