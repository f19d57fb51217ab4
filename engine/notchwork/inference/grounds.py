"""What a value rests on, as bits: one for each basis, and then one for each change by a user."""

from __future__ import annotations

from collections.abc import Iterable

from notchwork.inference.frame import GROUNDS
from notchwork.language.regions import bits
from notchwork.model.departures import Departure
from notchwork.model.methodology import BASES, Methodology, Rule


class Grounds:
    """Every parameter has a bit, so the bits stay the same when one is given another value."""

    def __init__(self, methodology: Methodology) -> None:
        self.parameters = methodology.parameters
        of_rules = dict.fromkeys(c for it in methodology.decisions.values() for c in it.changes)
        self._changes = [*(it.change for it in self.parameters.values()), *of_rules]
        self._bits = {it: 1 << at for at, it in enumerate(self._changes, len(BASES)) if it}

    def of_changes(self, changes: Iterable[Departure | None]) -> int:
        return sum({self._bits[change] for change in changes if change})

    def of_parameter(self, name: str) -> int:
        parameter = self.parameters[name]
        return GROUNDS[parameter.basis] | self.of_changes([parameter.change])

    def of_rule(self, rule: Rule) -> int:
        changes = [rule.change, *(self.parameters[name].change for name in rule.parameters)]
        return GROUNDS[rule.basis] | self.of_changes(changes)

    def changes_in(self, grounds: int) -> tuple[Departure, ...]:
        return tuple(filter(None, (self._changes[at] for at in bits(grounds >> len(BASES)))))
