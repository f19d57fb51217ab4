"""Why results differ: the first decisions at which two methodologies part.

They part at a value if the later one's rules, given the earlier one's values for everything that
those rules read, still give another answer. Otherwise the difference is handed on from behind.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from notchwork.analysis.movement import answer_of, comparable
from notchwork.analysis.usage import shown_facts
from notchwork.inference.frame import Cell
from notchwork.model.json_data import Data, data_of
from notchwork.model.walking import reachable
from notchwork.results.comparison import Comparison
from notchwork.results.explanation import Explanation
from notchwork.results.result import Result
from notchwork.values.missing import NOT_COVERED


@dataclass(frozen=True)
class RootCause:
    """One value under two methodologies, and the differences that go back to it."""

    before: Explanation
    after: Explanation
    explains: tuple[str, ...]  # as `subject.fact`

    def to_dict(self) -> Data:
        sides = {"before": self.before.step_data(), "after": self.after.step_data()}
        return {"value": self.after.reference, **sides, "explains": list(self.explains)}


@dataclass(frozen=True)
class Divergence:
    """How two of the methodologies in a comparison come to differ."""

    before: str
    after: str
    differences: tuple[str, ...]  # as `subject.fact`
    partings: tuple[RootCause, ...]

    def to_dict(self) -> Data:
        origins = {
            name: [it.after.reference for it in self.partings if name in it.explains]
            for name in self.differences
        }
        return data_of(self, "before after differences partings") | {"differences": origins}


def why(comparison: Comparison, values: Iterable[str] | None = None) -> tuple[Divergence, ...]:
    """Trace differences in `values`, each as `subject.fact`. Unless told, in all that topics show.

    For each value, a methodology is set against the one before it that covers the value.
    """
    labels, wanted = list(comparison), dict[tuple[str, str], list[Cell]]()
    for cell in _cells(comparison, values):
        answers = {label: answer_of(result, cell) for label, result in comparison.items()}
        covering = [label for label in labels if answers[label] != NOT_COVERED.status]
        for pair in pairwise(covering):
            if answers[pair[0]] != answers[pair[1]]:
                wanted.setdefault(pair, []).append(cell)
    return tuple(
        _Pair(comparison[old], comparison[new]).divergence(old, new, wanted[old, new])
        for old, new in sorted(wanted, key=lambda pair: list(map(labels.index, pair)))
    )


def _cells(comparison: Comparison, values: Iterable[str] | None) -> list[Cell]:
    results, case = list(comparison.values()), comparison.case
    facts = {key: fact for result in results for key, fact in result.methodology.facts.items()}
    if values is None:
        keys = [key for result in results for key in shown_facts(result.methodology)]
        rows = {kind: range(len(records)) for kind, records in case.records.items()}
        cells = [Cell(key, row) for key in keys for row in rows.get(facts[key].subject, ())]
    else:
        cells = [_cell(results, reference) for reference in values]
    return list(
        dict.fromkeys(
            Cell(f"{facts[key].subject}.{name}", row)
            for key, row in cells
            for name in (facts[key].name, *facts[key].spread)
        )
    )


def _cell(results: Sequence[Result], reference: str) -> Cell:
    subject_id, _, name = reference.rpartition(".")
    record = results[0].case.find(subject_id)
    key = f"{record.subject}.{name}" if record else ""
    return max(results, key=lambda result: key in result.methodology.facts).cell(reference)


class _Pair:
    def __init__(self, old: Result, new: Result) -> None:
        self.old, self.new = old, new
        self.shared = _in_common(old, new)
        self.crossed = new.reading(old, self.shared)

    def divergence(self, before: str, after: str, cells: list[Cell]) -> Divergence:
        names = {cell: Explanation(self.new, cell).reference for cell in cells}
        explained: dict[Cell, list[str]] = {}
        step = cache(self._step)
        for cell in cells:
            behind = reachable([cell], lambda it: step(it)[1])
            for origin in [it for it in behind if step(it)[0]] or [cell]:
                explained.setdefault(origin, []).append(names[cell])
        steps = self.new.methodology.steps
        rank = {key: at for at, it in enumerate(steps) for key in it.keys}
        causes = (
            RootCause(Explanation(self.old, it), Explanation(self.new, it), tuple(explained[it]))
            for it in sorted(explained, key=lambda cell: (rank.get(cell.key, -1), cell))
        )
        return Divergence(before, after, tuple(names.values()), tuple(causes))

    def _step(self, cell: Cell) -> tuple[bool, list[Cell]]:
        """Whether they part at this value, and the differing values that it rests on."""
        crossed = answer = answer_of(self.new, cell)
        if decision := self.new.methodology.decisions.get(cell.key):
            own = self.crossed.raw(cell, own=cell.key in self.shared)
            crossed = comparable(own, decision.measure)
        if crossed == answer:
            return True, []

        def onward(it: Cell) -> Iterable[Cell]:
            return self.new.trace.reads(it) if it == cell or it.key not in self.shared else ()

        shared = (it for it in reachable([cell], onward)[1:] if it.key in self.shared)
        behind = [it for it in shared if answer_of(self.old, it) != answer_of(self.new, it)]
        return crossed != answer_of(self.old, cell) or not behind, behind


def _in_common(old: Result, new: Result) -> set[str]:
    """The facts whose values the later methodology's rules could take from the earlier."""
    theirs = old.methodology
    in_play = {*theirs.decisions, *(key for read in theirs.reads.values() for key in read)}
    return {
        key
        for key, fact in new.methodology.facts.items()
        if (other := theirs.facts.get(key))
        and (other.is_input or key in in_play)
        and other.type.same_values_as(fact.type)
        and other.type.many == fact.type.many
        and all(old.ids(it) == new.ids(it) for it in (fact.subject, fact.type.target))
    }
