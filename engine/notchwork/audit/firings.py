"""The rules that fired in a case, and for whom."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from notchwork.api.evaluating import evaluate
from notchwork.audit.exposure import NO_BASIS, ExposureTotals, exposures_of
from notchwork.audit.trace import steps_of
from notchwork.base.diagnostics import require_known
from notchwork.cases.case import Case
from notchwork.inference.matchers import Engine
from notchwork.loading.library import MethodologyLike, PathLike
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import BASES
from notchwork.results.explanation import Explanation, heading_data
from notchwork.results.result import Result
from notchwork.results.value import Value

WEAKEST_FIRST = (*reversed(BASES), NO_BASIS)


@dataclass(frozen=True)
class Firing:
    """A rule that fired for a subject. Where an override replaced it, its basis is judgment."""

    rule: str
    subject: str
    basis: str  # the rule's own; that of `value` may be weaker
    value: Value  # of the rule's fact, to which other rules may have added
    citation: str = ""
    place: str = ""

    def to_dict(self) -> Data:
        head = data_of(self, "rule subject") | {"fact": self.value.fact}
        tail = {"at": self.place, "result": self.value.to_dict()}
        return head | data_of(self, "basis citation") | tail


@dataclass(frozen=True)
class Audit:
    """Filters narrow `firings`. `exposures` are always those of the whole case."""

    result: Result
    firings: tuple[Firing, ...]
    exposures: Mapping[str, ExposureTotals]

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork audit`."""
        fired = [firing.to_dict() for firing in self.firings]
        return {**heading_data(self.result), **data_of(self, "exposures"), "fired": fired}


def audit_case(
    case: Case | PathLike,
    methodology: MethodologyLike | None = None,
    *,
    rules: Iterable[str] = (),
    subjects: Iterable[str] = (),
    bases: Iterable[str] = (),
    engine: Engine | None = None,
) -> Audit:
    """The rules that fired, weakest basis first. A fact's name stands for all of its rules."""
    result = evaluate(case, methodology, engine=engine)
    decisions = result.methodology.decisions.values()
    names = {fact.name for fact in result.facts} | {r.name for it in decisions for r in it.rules}
    rules = set(require_known("rule", rules, sorted(names)))
    subjects = set(require_known("subject", subjects, result.case.index))
    bases = set(require_known("basis", bases, WEAKEST_FIRST))
    firings = [
        firing
        for step in steps_of(result)
        for firing in _firings(step)
        if not rules or firing.rule in rules or step.fact.name in rules
        if not subjects or firing.subject in subjects
        if not bases or firing.basis in bases
    ]
    firings.sort(key=lambda firing: (WEAKEST_FIRST.index(firing.basis), firing.rule))
    return Audit(result, tuple(firings), exposures_of(result))


def _firings(step: Explanation) -> Iterator[Firing]:
    value = step.value
    if value.replaces and not step.rules:
        yield Firing(value.fact, value.subject, "judgment", value)
    for rule in step.rules:
        is_formula = rule.name == value.fact
        if is_formula and not value.replaces and value.status not in ("known", "error"):
            continue  # a formula has no conditions, so only a value shows that it applied
        basis = "judgment" if value.replaces else rule.basis or NO_BASIS
        place = f"{rule.file}:{rule.line}"
        yield Firing(rule.name, value.subject, basis, value, rule.citation, place)
