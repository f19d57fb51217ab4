"""Names the rules behind the change in a figure from one day to the next."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from notchwork.inference.frame import Cell
from notchwork.model.methodology import Basis, Rule
from notchwork.planning.timeline import DAY, Timeline, plain

_NEW_RULE, _NEW_BRANCH, _SAME_RULE = range(3)  # how well each explains a change, the best first


@dataclass(frozen=True)
class Cause:
    """A rule, and the subject for which it fired."""

    subject: str
    rule: str
    basis: Basis | None
    citation: str

    def to_dict(self) -> dict[str, Any]:
        return {key: item for key, item in vars(self).items() if item}


class DayChange:
    """Follows what changed overnight down from a figure, to where a rule took another turn."""

    def __init__(self, timeline: Timeline, day: date) -> None:
        days = (day - DAY, day)
        self.before, self.after = map(timeline.result, days)
        self.branches = [timeline.sample(it).branches for it in days]
        self.forks = timeline.sweep.forks
        self._found: dict[Cell, dict[Cause, int]] = {}

    def causes(self, cell: Cell) -> tuple[Cause, ...]:
        found = self._explain(cell)
        best: dict[str, int] = {}
        for cause, rank in found.items():
            best[cause.subject] = min(rank, best.get(cause.subject, rank))
        # Whatever merely goes on sliding is a cause only if nothing else is.
        worst = max(min(found.values(), default=0), _NEW_BRANCH)
        return tuple(it for it, rank in found.items() if rank == best[it.subject] <= worst)

    def _explain(self, cell: Cell) -> dict[Cause, int]:
        if cell not in self._found:
            self._found[cell] = {}  # a loop in the case's links must not become one here
            self._found[cell] = self._work_out(cell)
        return self._found[cell]

    def _work_out(self, cell: Cell) -> dict[Cause, int]:
        before, after = self.before, self.after
        if plain(before.raw(cell)) == plain(after.raw(cell)):
            return {}
        deeper: dict[Cause, int] = {}
        for read in dict.fromkeys([*after.tracer.reads(cell), *before.tracer.reads(cell)]):
            for cause, rank in self._explain(read).items():
                deeper[cause] = min(rank, deeper.get(cause, rank))
        fact = after.methodology.facts[cell.key]
        subject_id = after.evaluation.frame.ids[fact.subject][cell.row]
        old, new = before.tracer.rules(cell), after.tracer.rules(cell)

        def own(rules: list[Rule], rank: int) -> dict[Cause, int]:
            return {
                Cause(subject_id, it.name, it.basis, str(it.citation or "")): rank for it in rules
            }

        others = {it: rank for it, rank in deeper.items() if it.subject != subject_id}
        old_names, new_names = ({rule.name for rule in rules} for rules in (old, new))
        if old_names != new_names:
            started = [rule for rule in new if rule.name not in old_names]
            stopped = [rule for rule in old if rule.name not in new_names]
            return own(started or stopped, _NEW_RULE) | others
        if any(rank < _SAME_RULE for rank in deeper.values()):
            return deeper
        if self._took_another_branch(cell, fact.subject):
            return own(new, _NEW_BRANCH)
        computing = [rule for rule in new if rule.id and rule.outcome.operands]
        return others or own(computing, _SAME_RULE) or deeper or own(new, _SAME_RULE)

    def _took_another_branch(self, cell: Cell, kind: str) -> bool:
        if self.after.methodology.decisions[cell.key].is_table and not self._has_formula(cell):
            return False
        old, new = (branches.get(cell.key, ()) for branches in self.branches)
        return any(
            subject == kind and was[cell.row] != now[cell.row]
            for (subject, _), was, now in zip(self.forks.get(cell.key, ()), old, new, strict=True)
        )

    def _has_formula(self, cell: Cell) -> bool:
        return any(rule.outcome.operands for rule in self.after.tracer.rules(cell))


def causes_text(causes: Sequence[Cause], own: str) -> str:
    rules: dict[str, list[str]] = {}
    for cause in causes:
        rules.setdefault(cause.subject, []).append(cause.rule)
    return "; ".join(
        ("" if subject == own else f"{subject} ") + ", ".join(names)
        for subject, names in rules.items()
    )
