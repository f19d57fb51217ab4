"""The steps behind the figures on show. Each step and each rule is kept once, under an anchor."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from notchwork.inference.frame import Cell
from notchwork.model.methodology import Fact, Parameter, Rule
from notchwork.results.comparison import Comparison
from notchwork.results.explanation import Explanation, FiredRule


@dataclass(eq=False)
class AppliedRule:
    anchor: str
    label: str  # of its methodology
    rule: Rule
    fact: Fact
    note: str
    steps: list[Step] = field(default_factory=list)

    @property
    def parameters(self) -> list[Parameter]:
        declared = self.steps[0].explanation.result.methodology.parameters
        return [declared[name] for name in self.rule.parameters]


@dataclass(eq=False)
class Step:
    number: int
    label: str
    explanation: Explanation
    fired: list[tuple[AppliedRule, FiredRule]] = field(default_factory=list)
    # An input behind it needs no step of its own, unless rules worked out its default.
    behind: list[tuple[Explanation, Step | None]] = field(default_factory=list)
    supports: list[Step] = field(default_factory=list)
    is_figure: bool = False

    @property
    def anchor(self) -> str:
        return f"s{self.number}"

    @property
    def is_decided(self) -> bool:
        return self.explanation.result.trace.is_derived(self.explanation.cell)


class Workings:
    def __init__(self, comparison: Comparison) -> None:
        self.comparison = comparison
        self.steps: dict[tuple[str, Cell], Step] = {}
        self._rules: dict[tuple[str, str, str], AppliedRule] = {}
        self._waiting: list[Step] = []

    def figure(self, label: str, cell: Cell) -> Step:
        """The step of a figure on show. Every step behind it is added too."""
        step = self._step(label, cell)
        while self._waiting:
            self._trace(self._waiting.pop())
        return step

    def rules(self) -> list[AppliedRule]:
        """By methodology, then as they stand in its files."""
        labels = list(self.comparison)
        return sorted(
            self._rules.values(),
            key=lambda it: (labels.index(it.label), it.rule.place.file, it.rule.place.line),
        )

    def _step(self, label: str, cell: Cell) -> Step:
        if (label, cell) not in self.steps:
            step = Step(len(self.steps), label, Explanation(self.comparison[label], cell))
            self.steps[label, cell] = step
            self._waiting.append(step)
        return self.steps[label, cell]

    def _trace(self, step: Step) -> None:
        explanation, trace = step.explanation, step.explanation.result.trace
        for rule, fired in zip(trace.rules(explanation.cell), explanation.rules, strict=True):
            key = (step.label, explanation.fact.key, rule.name)
            if key not in self._rules:
                anchor = f"r{len(self._rules)}"
                self._rules[key] = AppliedRule(
                    anchor, step.label, rule, explanation.fact, fired.note
                )
            self._rules[key].steps.append(step)
            step.fired.append((self._rules[key], fired))
        for other in explanation.rests_on:
            if other.fact.is_input and not trace.is_derived(other.cell):
                step.behind.append((other, None))
                continue
            behind = self._step(step.label, other.cell)
            step.behind.append((behind.explanation, behind))
            if explanation.origin != "override":  # which rests on nothing but its reason
                behind.supports.append(step)


def figures_resting_on(steps: Iterable[Step]) -> list[Step]:
    """The settled figures on show among these steps and all that they support."""
    found, waiting = set(), list(steps)
    while waiting:
        if (step := waiting.pop()) not in found:
            found.add(step)
            waiting += step.supports
    figures = [it for it in found if it.is_figure and not it.explanation.value.needs]
    return sorted(figures, key=lambda it: it.number)
