"""What each value rests on. All that explains, audits or compares a result reads this one trace.

An entry holds the rules that fired. What they read is found on request, by running the same
decision over a frame that notes each cell, so there is no second evaluator to drift from the first.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from notchwork.inference.evaluation import Evaluation
from notchwork.inference.frame import Cell, Entry, Read, Subjects
from notchwork.inference.witnesses import witnesses
from notchwork.language.expressions import Reference
from notchwork.model.methodology import Parameter, Rule
from notchwork.values.missing import Failure, Unknown


class Trace:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._reads: dict[Cell, list[Cell]] = {}

    def _entry(self, cell: Cell) -> Entry:
        return self._evaluation.column(cell.key)[cell.row]

    def is_derived(self, cell: Cell) -> bool:
        """Whether rules gave the value, as they do an input's if its default is a formula."""
        return self._entry(cell).fired is not None

    def is_overridden(self, cell: Cell) -> bool:
        return self._entry(cell).replaces is not None

    def rules(self, cell: Cell) -> list[Rule]:
        """Those that fired. Under an override, those that it overruled."""
        decisions = self._evaluation.methodology.decisions
        return [decisions[cell.key].rules[index] for index in self._entry(cell).fired or ()]

    def parameters(self, cell: Cell) -> list[Parameter]:
        """Those that the fired rules read, and the bounds that ruled out other rules."""
        methodology, fired = self._evaluation.methodology, self._entry(cell).fired
        names = [name for rule in self.rules(cell) for name in rule.parameters]
        if fired is not None and methodology.decisions[cell.key].bounds:
            table = self._evaluation.program.table(cell.key)
            regions = table.regions(self._evaluation.frame.tracing({}), cell.row)
            names += witnesses(table, fired, regions).parameters
        return [methodology.parameters[name] for name in dict.fromkeys(names)]

    def tested(self, cell: Cell, reference: Reference, *, as_presence: bool) -> Any:
        """The value that a condition of the cell's decision met."""
        read = self._evaluation.program.reader(reference, as_presence)
        return read(self._evaluation.frame.tracing({}), cell.row)

    def reads(
        self, cell: Cell, *, fired_only: bool = False, among: Subjects | None = None
    ) -> list[Cell]:
        """The values that the rules' own value rests on directly.

        `fired_only` leaves out those that merely ruled out other rules. `among` limits the members
        of aggregates, of the kinds that it lists.
        """
        if fired_only or among:
            return self._find_reads(cell, fired_only, among or {})
        if cell not in self._reads:
            self._reads[cell] = self._find_reads(cell, False, {})
        return self._reads[cell]

    def consulted(self, cell: Cell) -> list[Cell]:
        """Its reads, and the unknown values whose bounds may have settled it."""
        return self._find_reads(cell, False, {}, with_idle=True)

    def _find_reads(
        self, cell: Cell, fired_only: bool, among: Subjects, *, with_idle: bool = False
    ) -> list[Cell]:
        if not self.is_derived(cell):
            return []
        frame = self._evaluation.frame.tracing(among)
        table = self._evaluation.program.table(cell.key)
        value = table.decide_one(frame, cell.row, fired_only=fired_only).value
        # A value that is settled does not rest on a fact that was derived to be unknown.
        idle = {Unknown, Failure} - {Unknown if isinstance(value, Unknown) else None}
        if with_idle or isinstance(value, Failure):
            idle = set()
        cells = (
            it.cell for it in frame.seen if isinstance(it, Read) and type(it.value) not in idle
        )
        return list(dict.fromkeys(cells))

    def walk(self, cells: Iterable[Cell], *, past_overrides: bool = True) -> Iterator[Cell]:
        """These values, and then every other behind them, each once.

        An override rests on nothing but its reason, so a walk may stop there.
        """
        roots = dict.fromkeys(cells)
        yield from roots
        seen, waiting = set(roots), list(reversed(roots))
        while waiting:
            cell = waiting.pop()
            if cell not in roots:
                yield cell
            if past_overrides or not self.is_overridden(cell):
                fresh = [behind for behind in self.reads(cell) if behind not in seen]
                seen.update(fresh)
                waiting += reversed(fresh)
