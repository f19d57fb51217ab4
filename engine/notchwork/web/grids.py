"""A decision table as a grid of plain words, and an edited row as a rule file writes it."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Any

from notchwork.authoring.copying import find_decision
from notchwork.base.diagnostics import quoted, refusal
from notchwork.language.conditions import Condition
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Methodology, Rule
from notchwork.render import wording
from notchwork.render.wording import Words
from notchwork.values.types import ValueType
from notchwork.web.yaml_editing import bare_number


def bare(written: Any) -> Any:
    """So that a number, or true or false, is written without quotes."""
    if isinstance(written, list):
        return list(map(bare, written))
    return {"true": True, "false": False}.get(written, bare_number(written))


def options_in_words(value_type: ValueType) -> list[str]:
    options = ("true", "false") if value_type.kind == "boolean" else value_type.choices
    return list(map(wording.in_words, options))


class Grid:
    """A table that gives several facts is one grid. One that reuses another is that other."""

    def __init__(self, methodology: Methodology, name: str) -> None:
        decision = find_decision(methodology, name)
        while decision.like:
            decision = methodology.decisions[f"{decision.fact.subject}.{decision.like}"]
        self.methodology, self.decision, self.words = methodology, decision, Words(methodology)
        self.subject = decision.fact.subject
        self.parts = {
            it.fact.name: it
            for it in methodology.decisions.values()
            if (it.fact.subject, it.name, it.place) == (self.subject, decision.name, decision.place)
        }

    def require_table(self) -> None:
        if not self.decision.is_table:
            message = f"{self.decision.name} is a formula, and has no rows. Edit it as YAML."
            raise refusal("not-a-table", message)

    def type_of(self, column: str) -> ValueType:
        subject, found = self.subject, None
        for name in column.split("."):
            if not (found := self.methodology.facts.get(f"{subject}.{name}")):
                break
            subject = found.type.target
        if not found:
            raise refusal("unknown-fact", f"there is no column {quoted(column)}. Choose another.")
        return found.type

    @cached_property
    def _names(self) -> list[str]:
        """All that a formula may name."""
        facts = self.methodology.facts.values()
        names = {name for it in facts for name in (it.name, it.reverse, *it.type.choices)}
        for part in self.parts.values():  # sets and functions
            names.update(*(re.findall(r"\w+", rule.outcome_text) for rule in part.rules))
        return [*names, *self.methodology.parameters]

    def when(self, alternatives: list[dict[str, str]]) -> Any:
        """An empty cell is no test."""
        written = [
            {
                column: bare(self._condition(words.strip(), column))
                for column, words in cells.items()
                if words.strip()
            }
            for cells in alternatives
        ]
        return written[0] if len(written) == 1 else written

    def _condition(self, words: str, column: str) -> Any:
        for test in self.decision.conditions:
            if (column, words) == _cell(test):
                return test.written if isinstance(test.written, str) else list(test.written)
        return wording.condition_as_written(
            words, self.type_of(column), self.methodology.parameters
        )

    def then(self, cells: dict[str, str]) -> Any:
        if unknown := cells.keys() - self.parts.keys():
            raise refusal("unknown-fact", f"this table does not give {quoted(min(unknown))}.")
        written = {name: bare(self._outcome(words.strip(), name)) for name, words in cells.items()}
        return written if self.decision.table else written[self.decision.fact.name]

    def _outcome(self, words: str, name: str) -> str:
        value_type = self.parts[name].fact.type
        for rule in self.parts[name].rules:
            if words == _outcome_words(rule, value_type):
                return " ".join(rule.outcome_text.split())
        return wording.value_as_written(words, value_type, self._names)

    def column(self, column: str) -> Data:
        value_type = self.type_of(column)
        return {
            "name": column,
            "title": self.words.title(column, self.subject),
            "unit": value_type.unit,
            "options": options_in_words(value_type),
        }

    def to_dict(self) -> Data:
        tested = (str(it.reference) for it in self.decision.conditions)
        facts = self.methodology.facts_of(self.subject)
        return {
            "key": self.decision.fact.key,
            "title": ", ".join(it.fact.title for it in self.parts.values()),
            "hit": self.decision.hit if self.decision.is_table else None,
            "tests": list(map(self.column, dict.fromkeys(tested))),
            "gives": list(map(self.column, self.parts)),
            "others": [
                self.column(name)
                for name, it in facts.items()
                if not (it.former or name in self.parts)
            ],
            "rows": list(map(self._row, range(len(self.decision.rows)))),
        }

    def _row(self, at: int) -> Data:
        rules = self.decision.rows[at]
        outcomes = {name: (it.rows[at][0], it.fact.type) for name, it in self.parts.items()}
        named = [*(it for rule in rules for it in rule.bounds)]
        named += [it for rule, _ in outcomes.values() for it in rule.outcome.parameters()]
        return {
            "id": rules[0].id,
            "when": [dict(map(_cell, rule.conditions)) for rule in rules],
            "then": {name: _outcome_words(*outcome) for name, outcome in outcomes.items()},
            **data_of(rules[0], "basis note"),
            "values": {wording.in_words(it): self.words.parameter(it) for it in named},
        }


def _cell(test: Condition) -> tuple[str, str]:
    """Its column, and its words."""
    return str(test.reference), wording.condition_in_words(test.text, test.type)


def _outcome_words(rule: Rule, value_type: ValueType) -> str:
    return wording.value_in_words(" ".join(rule.outcome_text.split()), value_type)
