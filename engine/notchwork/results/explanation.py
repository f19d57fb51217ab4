"""Why a value is what it is. The tree is built as it is walked, so depth costs nothing unasked."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any, Literal

from notchwork.cases.columns import Record
from notchwork.inference.frame import Cell
from notchwork.language.conditions import Condition
from notchwork.model.departures import Departure
from notchwork.model.json_data import data_of, unless_empty
from notchwork.model.methodology import Basis, Parameter, Rule, identity_data
from notchwork.results.result import JSON_FORMAT, Result
from notchwork.results.value import Value, json_value, public_value
from notchwork.values.missing import NOT_APPLICABLE, Missing, Unknown

Origin = Literal["rules", "override", "given", "filled", "default", "absent"]
_WORD = re.compile(r"\w+")


@dataclass(frozen=True)
class TestedFact:
    fact: str
    test: str
    actual: str


@dataclass(frozen=True)
class FiredRule:
    name: str
    conditions: tuple[TestedFact, ...]
    outcome: str  # the constant or formula, as written
    basis: Basis | None
    citation: str
    note: str
    file: str
    line: int


def heading_data(result: Result) -> dict[str, Any]:
    """How the JSON about one result starts."""
    return {
        "format": JSON_FORMAT,
        **result.case.heading_data(),
        "methodology": result.methodology.name,
        **identity_data(result.methodology),
    }


def _parameter_data(parameter: Parameter) -> dict[str, Any]:
    return {
        **data_of(parameter, "name title"),
        "value": json_value(public_value(parameter.value, parameter.type)),
        **data_of(parameter, "text basis"),
        "citation": str(parameter.citation or ""),
        "change": parameter.change.remark if parameter.change else "",
    }


class Explanation:
    """`value`, `origin`, `rules`, `rests_on`, `walk` and `to_dict` are public."""

    def __init__(self, result: Result, cell: Cell) -> None:
        self.result = result
        self.cell = cell
        self.fact = result.methodology.facts[cell.key]

    def __repr__(self) -> str:
        return f"<Explanation of {self.reference}>"

    @property
    def reference(self) -> str:
        subject_id = self.result.ids(self.fact.subject)[self.cell.row]
        return f"{subject_id}.{self.fact.name}"

    @cached_property
    def value(self) -> Value:
        return self.result.value_at(self.cell)

    @property
    def precise_text(self) -> str:
        text = self.result.text_of(self.cell.key, self.result.raw(self.cell), precise=True)
        return f"{text} ({self.remark})" if self.remark else text

    @cached_property
    def _record(self) -> Record | None:
        """The subject of an input. A stand-in has none."""
        records = self.result.case.records.get(self.fact.subject, ())
        is_there = self.fact.is_input and self.cell.row < len(records)
        return records[self.cell.row] if is_there else None

    @property
    def remark(self) -> str:
        """How an input came by its value, if the case does not give just that."""
        return self.result.case.remark(self._record, self.fact.name) if self._record else ""

    @property
    def own_text(self) -> str:
        """What the rules gave, as precisely, whether or not an override replaced it."""
        own = self.result.raw(self.cell, own=True)
        return self.result.text_of(self.cell.key, own, precise=True)

    @property
    def origin(self) -> Origin:
        """Where the value came from. "filled" is an input that an option supplied."""
        if self.result.trace.is_overridden(self.cell):
            return "override"
        if not self.fact.is_input:
            return "rules"
        if (record := self._record) and self.fact.name in self.result.case.names_given(record):
            return "filled" if self.fact.name in record.filled else "given"
        return "absent" if isinstance(self.result.raw(self.cell), Missing) else "default"

    @cached_property
    def rules(self) -> tuple[FiredRule, ...]:
        """The rules that fired. Under an override, those that it overruled."""
        return tuple(map(self._fired, self.result.trace.rules(self.cell)))

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        """Those that its rules read, and the bounds that ruled out other rules."""
        return tuple(self.result.trace.parameters(self.cell))

    @property
    def own_changes(self) -> list[Departure]:
        """A user's changes to this value's own decision, where they made a difference."""
        decision, value = self.result.methodology.decisions.get(self.cell.key), self.value
        fired = [rule.change for rule in self.result.trace.rules(self.cell)]
        found = [*fired, *(value.replaces or value).changes]
        return [it for it in dict.fromkeys(decision.changes if decision else ()) if it in found]

    @cached_property
    def rests_on(self) -> tuple[Explanation, ...]:
        return tuple(Explanation(self.result, it) for it in self.result.trace.reads(self.cell))

    def walk(self) -> Iterator[Explanation]:
        """This value and every value behind it, each once."""
        return (Explanation(self.result, cell) for cell in self.result.trace.walk([self.cell]))

    def support(self) -> Iterator[Explanation]:
        """As `walk`, but it stops at an override, which rests on nothing but its reason."""
        cells = self.result.trace.walk([self.cell], past_overrides=False)
        return (Explanation(self.result, cell) for cell in cells)

    def assumed_rules(self) -> list[str]:
        """The assumed rules that the value rests on, however deep."""
        steps = [step for step in self.support() if step.origin != "override"]
        fired = [rule for step in steps for rule in self.result.trace.rules(step.cell)]
        names = {rule.name for rule in fired if rule.basis == "assumed"}
        # A bound, or a rule that a user took out, may have decided the value with no rule to show.
        read, shown = {name for it in fired for name in it.parameters}, [it.change for it in fired]
        for step in steps:
            names.update(
                it.name for it in step.parameters if it.basis == "assumed" and it.name not in read
            )
            names.update(it.name for it in step.own_changes if it not in shown)
        return sorted(names)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork explain`: flat, since one value may be behind many."""
        return {
            **heading_data(self.result),
            "explains": self.reference,
            "steps": {step.reference: step.step_data() for step in self.walk()},
        }

    def step_data(self) -> dict[str, Any]:
        fired = [asdict(rule) for rule in self.rules]
        return {
            **self.value.to_dict(),
            "title": self.fact.title,
            "text": self.precise_text,
            "origin": self.origin,
            **unless_empty({"remark": self.remark}),
            "fired": [{**rule, "conditions": list(rule["conditions"])} for rule in fired],
            "rests_on": [behind.reference for behind in self.rests_on],
            **unless_empty({"parameters": list(map(_parameter_data, self.parameters))}),
        }

    def tested(self, condition: Condition) -> TestedFact:
        actual = self.result.trace.tested(self.cell, condition.reference, as_presence=True)
        text = self._actual_text(condition.reference.fact, actual)
        return TestedFact(str(condition.reference), self._test_text(condition), text)

    def _test_text(self, condition: Condition) -> str:
        """With the value of each parameter beside its name."""
        parameters = self.result.methodology.parameters
        named = {name: f"{name} = {parameters[name].text}" for name in condition.parameters}
        return _WORD.sub(lambda word: named.get(word[0], word[0]), condition.text)

    def _actual_text(self, key: str, actual: Any) -> str:
        if actual is NOT_APPLICABLE:
            return "absent"
        text = self.result.text_of(key, self.result.with_ids(key, actual), precise=True)
        if not isinstance(actual, Unknown):
            return text
        bounds = [  # they can settle a test by themselves
            f"{words} {self.result.text_of(key, bound, precise=True)}"
            for words, bound in (("at least", actual.low), ("at most", actual.high))
            if bound is not None
        ]
        return f"{text}, but {' and '.join(bounds)}" if bounds else text

    def _fired(self, rule: Rule) -> FiredRule:
        decision_note = self.result.methodology.decisions[self.cell.key].note
        return FiredRule(
            rule.name,
            tuple(map(self.tested, rule.conditions)),
            rule.outcome_text,
            rule.basis,
            str(rule.citation or ""),
            rule.note or decision_note,
            rule.place.file,
            rule.place.line,
        )
