"""The steps behind the figures on show. Each step and each rule is kept once, under an anchor."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from notchwork.inference.frame import Cell
from notchwork.model.methodology import Fact, Parameter, Rule
from notchwork.model.walking import reachable
from notchwork.render.text.report import standing_of
from notchwork.render.wording import Part, Words, value_in_words
from notchwork.results.comparison import Comparison
from notchwork.results.explanation import Explanation


@dataclass(eq=False)
class AppliedRule:
    anchor: str
    label: str  # of its methodology
    rule: Rule
    fact: Fact
    note: str
    parameters: list[Parameter]
    tests: list[tuple[str, str]]  # for each condition, the title of what it tests and what it wants
    outcome: list[Part]
    steps: list[Step] = field(default_factory=list)


class Reading(NamedTuple):
    """A value as the steps that read it show it. Many may, so it is worded once."""

    title: str
    subject: str
    text: str
    standing: str
    origin: str
    anchor: str  # an input needs no step of its own, unless rules worked out its default


@dataclass(eq=False)
class Step:
    number: int
    label: str
    explanation: Explanation
    text: str  # its value, precisely
    # Each rule, with the values that its conditions met.
    fired: list[tuple[AppliedRule, list[str]]] = field(default_factory=list)
    behind: list[Reading] = field(default_factory=list)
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
        self._readings: dict[tuple[str, Cell], Reading] = {}
        self._rules: dict[tuple[str, str, str], AppliedRule] = {}

    def figure(self, label: str, cell: Cell) -> Step:
        if (label, cell) not in self.steps:
            explanation = Explanation(self.comparison[label], cell)
            self.steps[label, cell] = Step(len(self.steps), label, explanation, _text(explanation))
        return self.steps[label, cell]

    def cells(self, label: str) -> set[Cell]:
        return {cell for its_label, cell in self.steps if its_label == label}

    def complete(self) -> None:
        """Once every figure is on show, adds the steps behind them."""
        for label, result in self.comparison.items():
            figures = [cell for its_label, cell in self.steps if its_label == label]
            for cell in result.trace.walk(figures):
                if not result.methodology.facts[cell.key].is_input or result.trace.is_derived(cell):
                    self.figure(label, cell)
        for step in self.steps.values():
            self._trace(step)

    def rules(self) -> list[AppliedRule]:
        """By methodology, then as they stand in its files."""
        labels = list(self.comparison)
        return sorted(
            self._rules.values(),
            key=lambda it: (labels.index(it.label), it.rule.place.file, it.rule.place.line),
        )

    def _trace(self, step: Step) -> None:
        explanation, result = step.explanation, step.explanation.result
        for rule in result.trace.rules(explanation.cell):
            key = (step.label, explanation.fact.key, f"{rule.name} {rule.alternative}")
            if key not in self._rules:
                self._rules[key] = self._applied(rule, step.label, explanation.fact)
            self._rules[key].steps.append(step)
            met = [value_in_words(explanation.tested(it).actual, it.type) for it in rule.conditions]
            step.fired.append((self._rules[key], met))
        for cell in result.trace.reads(explanation.cell):
            step.behind.append(self._reading(step.label, cell))
            behind = self.steps.get((step.label, cell))
            if behind and not result.trace.is_overridden(explanation.cell):
                behind.supports.append(step)  # an override rests on nothing but its reason

    def _applied(self, rule: Rule, label: str, fact: Fact) -> AppliedRule:
        words = Words(methodology := self.comparison[label].methodology)
        note, anchor = rule.note or methodology.decisions[fact.key].note, f"r{len(self._rules)}"
        parameters = [methodology.parameters[name] for name in rule.parameters]
        tests = [words.test(it, fact.subject) for it in rule.conditions]
        outcome = words.formula(rule.outcome_text, fact.subject, fact.type)
        return AppliedRule(anchor, label, rule, fact, note, parameters, tests, outcome)

    def _reading(self, label: str, cell: Cell) -> Reading:
        if (label, cell) not in self._readings:
            step = self.steps.get((label, cell))
            it = step.explanation if step else Explanation(self.comparison[label], cell)
            self._readings[label, cell] = Reading(
                *(it.fact.title, it.value.subject, step.text if step else _text(it)),
                *(standing_of(it.value), it.origin),
                step.anchor if step and (step.is_decided or not it.fact.is_input) else "",
            )
        return self._readings[label, cell]


def _text(explanation: Explanation) -> str:
    return value_in_words(explanation.precise_text, explanation.fact.type)


def figures_resting_on(steps: Iterable[Step]) -> list[Step]:
    """The settled figures on show among these steps and all that they support."""
    found = reachable(steps, lambda it: it.supports)
    figures = [it for it in found if it.is_figure and not it.explanation.value.needs]
    return sorted(figures, key=lambda it: it.number)
