"""Names the rules behind the change in a figure from one day to the next."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from notchwork.inference.frame import Cell, Subjects
from notchwork.model.methodology import Basis, Rule
from notchwork.results.result import Result
from notchwork.values.missing import plain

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

    def __init__(self, before: Result, after: Result) -> None:
        self.before, self.after = before, after
        self._among: Subjects | None = None
        self._found: dict[Cell, dict[Cause, int]] = {}

    def causes(self, cell: Cell, turning: Subjects | None) -> tuple[Cause, ...]:
        """Of the members of a total, those that are `turning` are likeliest, so come first."""
        for among in (turning, None):
            if among is not self._among:
                self._among, self._found = among, {}
            found = self._explain(cell)
            if min(found.values(), default=_SAME_RULE) < _SAME_RULE:
                break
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
        for read in dict.fromkeys(
            it for day in (after, before) for it in day.trace.reads(cell, among=self._among)
        ):
            for cause, rank in self._explain(read).items():
                deeper[cause] = min(rank, deeper.get(cause, rank))
        fact = after.methodology.facts[cell.key]
        subject_id = after.ids(fact.subject)[cell.row]
        old, new = before.trace.rules(cell), after.trace.rules(cell)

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
        has_formula = any(rule.outcome.operands for rule in new)
        if has_formula and before.entry(cell).branches != after.entry(cell).branches:
            return own(new, _NEW_BRANCH)
        computing = [rule for rule in new if rule.id and rule.outcome.operands]
        return others or own(computing, _SAME_RULE) or deeper or own(new, _SAME_RULE)


def causes_text(causes: Sequence[Cause], own: str) -> str:
    rules: dict[str, list[str]] = {}
    for cause in causes:
        rules.setdefault(cause.subject, []).append(cause.rule)
    return "; ".join(
        ("" if subject == own else f"{subject} ") + ", ".join(names)
        for subject, names in rules.items()
    )
