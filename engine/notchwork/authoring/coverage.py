"""Which rules fired behind the expectations of a test run."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from notchwork.inference.frame import Cell
from notchwork.model.methodology import Methodology, Rule
from notchwork.results.result import Result
from notchwork.values.missing import status_of


class RuleSite(NamedTuple):
    """A rule wherever it is used: editions that share a file share its rules."""

    file: str
    line: int
    name: str

    @classmethod
    def of(cls, rule: Rule) -> RuleSite:
        """Each alternative after the first counts as a rule of its own."""
        name = rule.name + f" (alternative {rule.alternative + 1})" * bool(rule.alternative)
        return cls(rule.place.file, rule.place.line, name)


@dataclass(frozen=True)
class Coverage:
    """Of an overlay, only its own rules count: those it inherits have their own tests."""

    methodologies: tuple[str, ...]
    total: int
    never_fired: tuple[RuleSite, ...]

    @classmethod
    def of(cls, methodologies: Iterable[Methodology], fired: set[RuleSite]) -> Coverage:
        distinct = {each.digest: each for each in methodologies}.values()
        rules = {site for methodology in distinct for site in _own_rules(methodology)}
        return cls(tuple(each.name for each in distinct), len(rules), tuple(sorted(rules - fired)))

    @property
    def fired(self) -> int:
        return self.total - len(self.never_fired)

    @property
    def share(self) -> Fraction:
        return Fraction(self.fired, self.total) if self.total else Fraction(1)

    def to_dict(self) -> dict[str, Any]:
        return {
            "methodologies": list(self.methodologies),
            "rules": self.total,
            "fired": self.fired,
            "share": float(self.share),
            "never_fired": [site._asdict() for site in self.never_fired],
        }


def _own_rules(methodology: Methodology) -> Iterator[RuleSite]:
    own_files = methodology.own_files
    for decision in methodology.decisions.values():
        if decision.place.file in own_files and not decision.fact.implicit:
            is_amended = any(rule.amended for rule in decision.rules)
            own = (it for it in decision.rules if not is_amended or it.place.file in own_files)
            yield from map(RuleSite.of, own)


def fired_behind(result: Result, cells: Iterable[Cell]) -> Iterator[RuleSite]:
    """Not put to the test: a rule overridden or in error, and a formula that lacked its inputs."""
    for cell in result.trace.walk(cells, past_overrides=False):
        status = status_of(result.raw(cell))
        for rule in () if result.trace.is_overridden(cell) else result.trace.rules(cell):
            if status != "error" and (rule.conditions or status != "unknown"):
                yield RuleSite.of(rule)
