"""What a value rests on. Evaluation records only which rules fired; the rest is found on request,
by running those same rules over a frame that notes what they read.
"""

from __future__ import annotations

from typing import Any

from notchwork.inference.evaluation import Evaluation
from notchwork.inference.frame import Cell
from notchwork.inference.witnesses import Witnesses, witnesses
from notchwork.model.methodology import WEAKNESS, Basis, Parameter, Rule, weakest
from notchwork.values.missing import Failure, Missing, Unknown


class Tracer:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._bases: dict[Cell, Basis | None] = {}
        self._weakest_in: dict[str, int] = {}
        self._weakest_behind: dict[str, int] = {}

    def is_derived(self, cell: Cell) -> bool:
        """Whether rules gave the value, as they do an input's if its default is a formula."""
        evaluation = self.evaluation
        decision = evaluation.methodology.decisions.get(cell.key)
        if decision is None or not decision.fact.is_input:
            return decision is not None
        records = evaluation.case.records.get(decision.fact.subject, ())
        return cell.row >= len(records) or decision.fact.name not in records[cell.row].values

    def rules(self, cell: Cell) -> list[Rule]:
        if not self.is_derived(cell):
            return []
        rules = self.evaluation.methodology.decisions[cell.key].rules
        return [rules[index] for index in self.evaluation.fired[cell.key][cell.row]]

    def own_value(self, cell: Cell) -> Any:
        """What the rules gave, whether or not a judgment replaced it."""
        evaluation = self.evaluation
        return evaluation.overruled.get(cell, evaluation.frame.columns[cell.key][cell.row])

    def reads(self, cell: Cell, *, fired_only: bool = False) -> list[Cell]:
        """The values that the rules' own value rests on directly.

        `fired_only` leaves out those that merely ruled out other rules.
        """
        if not self.is_derived(cell):
            return []
        evaluation, value = self.evaluation, self.own_value(cell)
        table, fired = evaluation.program[cell.key], evaluation.fired[cell.key][cell.row]
        reads: dict[Cell, Any] = {}
        frame = evaluation.frame.recording(reads)
        if isinstance(value, Missing) and (not fired or table.decision.hit in ("sum", "collect")):
            table.decide_one(frame, cell.row)
        else:
            columns = [column for rule in fired for column in table.grid.tests[rule]]
            if not fired_only:
                columns = self._witnesses(cell).columns
            for column in columns:
                table.readers[column](frame, cell.row)
            for rule in fired:
                table.outcomes[rule](frame, cell.row)
        return [other for other, found in reads.items() if _can_matter(found, value)]

    def _witnesses(self, cell: Cell) -> Witnesses:
        evaluation = self.evaluation
        table, fired = evaluation.program[cell.key], evaluation.fired[cell.key][cell.row]
        parameters = evaluation.methodology.parameters
        return witnesses(table, fired, evaluation.frame, cell.row, parameters)

    def parameters(self, cell: Cell) -> list[Parameter]:
        """Those that the fired rules read, and the bounds that ruled out other rules."""
        methodology = self.evaluation.methodology
        names = [name for rule in self.rules(cell) for name in rule.parameters]
        if self.is_derived(cell) and methodology.decisions[cell.key].bounds:
            names += self._witnesses(cell).parameters
        return [methodology.parameters[name] for name in dict.fromkeys(names)]

    def _decided_basis(self, cell: Cell) -> Basis | None:
        """That of the decision alone, apart from the values that it read."""
        bases = [rule.basis for rule in self.rules(cell)]
        decision = self.evaluation.methodology.decisions.get(cell.key)
        if decision and decision.bounds:
            bases += [parameter.basis for parameter in self.parameters(cell)]
        return weakest(bases)

    def basis(self, cell: Cell) -> Basis | None:
        if cell not in self._bases:
            self._find_bases(cell)
        return self._bases[cell]

    def own_basis(self, cell: Cell) -> Basis | None:
        return weakest([self._decided_basis(cell), *map(self.basis, self.reads(cell))])

    def _find_bases(self, root: Cell) -> None:
        bases, overruled = self._bases, self.evaluation.overruled
        entered: dict[Cell, tuple[Basis | None, list[Cell]]] = {}
        stack = [root]
        while stack:
            cell = stack[-1]
            if cell in overruled:
                bases[cell] = "judgment"
            elif cell in entered:
                own, behind = entered[cell]
                bases[cell] = weakest([own, *map(bases.get, behind)])
            elif cell not in bases:
                own = self._decided_basis(cell)
                behind = self._able_to_weaken(cell, own)
                entered[cell] = own, behind
                stack += [it for it in behind if it not in bases and it not in entered]
                continue
            stack.pop()

    def _able_to_weaken(self, cell: Cell, own: Basis | None) -> list[Cell]:
        """The values behind a cell, but for those whose whole column is at least as firm."""
        if cell.key in self.evaluation.fired and cell.key not in self._weakest_behind:
            self._survey()
        floor = WEAKNESS[own]
        if self._weakest_behind.get(cell.key, 0) <= floor:
            return []
        return [other for other in self.reads(cell) if self._weakest_in.get(other.key, 0) > floor]

    def _survey(self) -> None:
        """For each derived fact, the weakest basis that any subject's value could have."""
        evaluation, methodology = self.evaluation, self.evaluation.methodology
        weakest_in = dict.fromkeys(evaluation.judgments, WEAKNESS["judgment"])
        weakest_behind = {}
        for step in methodology.steps:
            if not evaluation.has_derived(step.keys[0]):
                continue
            own = {key: self._weakest_fired(key, weakest_in) for key in step.keys}
            read = [it for key in step.keys for it in methodology.reads[key]]
            behind = max((own.get(it) or weakest_in.get(it, 0) for it in read), default=0)
            for key in step.keys:
                weakest_behind[key], weakest_in[key] = behind, max(behind, own[key])
        self._weakest_in.update(weakest_in)
        self._weakest_behind.update(weakest_behind)

    def _weakest_fired(self, key: str, overridden: dict[str, int]) -> int:
        methodology = self.evaluation.methodology
        decision = methodology.decisions[key]
        fired = {index for indexes in set(self.evaluation.fired[key]) for index in indexes}
        bases = [decision.rules[index].basis for index in fired]
        bases += [methodology.parameters[name].basis for name in decision.bounds]
        return max(overridden.get(key, 0), WEAKNESS[weakest(bases)])


def _can_matter(read: Any, value: Any) -> bool:
    """A value that is settled does not rest on a fact that was derived to be unknown."""
    if type(read) is Unknown:
        return isinstance(value, Unknown | Failure)
    return type(read) is not Failure or isinstance(value, Failure)
