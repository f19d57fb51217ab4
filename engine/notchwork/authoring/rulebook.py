"""A methodology's decisions and inputs, or those that a search finds."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from typing import Any

from notchwork.authoring.copying import decisions_of, facts_named
from notchwork.authoring.inputs import default_text, if_left_out, values_text
from notchwork.base.diagnostics import quoted, refusal, suggestion, unknown
from notchwork.loading.library import MethodologyLike, load_methodology
from notchwork.model.json_data import data_of
from notchwork.model.methodology import (
    BASES,
    Decision,
    Fact,
    Methodology,
    Parameter,
    Rule,
    identity_data,
)
from notchwork.results.result import JSON_FORMAT
from notchwork.results.value import json_value, public_value

RULE_BASES = tuple(basis for basis in BASES if basis != "judgment")


@dataclass(frozen=True)
class Entry:
    decision: Decision
    rules: tuple[Rule, ...]  # all of them, unless a basis was asked for
    parameters: tuple[Parameter, ...] = ()  # those that these rules read

    @property
    def size(self) -> int:
        """A rule counts once, however many alternatives it has."""
        return len({rule.id for rule in self.rules})


@dataclass(frozen=True)
class Rulebook:
    """`to_dict` is public."""

    methodology: Methodology
    entries: tuple[Entry, ...]  # in the order of their files
    inputs: tuple[Fact, ...]
    by_name: bool = False  # asked for by its exact name
    bases: tuple[str, ...] = ()
    parameters: tuple[Parameter, ...] = ()

    def readers(self, parameter: Parameter) -> list[str]:
        decisions = self.methodology.decisions
        keys = self.methodology.parameter_readers[parameter.name]
        return list(dict.fromkeys(decisions[it].name if it in decisions else it for it in keys))

    def reads(self, decision: Decision) -> list[str]:
        return self._names(self.methodology.reads[decision.fact.key], decision.fact)

    def read_by(self, fact: Fact) -> list[str]:
        reads, facts = self.methodology.reads, self.methodology.facts
        readers = (key for key in reads if fact.key in reads[key] and not facts[key].former)
        return self._names(readers, fact)

    def _names(self, keys: Iterable[str], beside: Fact) -> list[str]:
        return sorted(key.removeprefix(f"{beside.subject}.") for key in keys)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork rules`."""
        return {
            "format": JSON_FORMAT,
            "methodology": self.methodology.name,
            **identity_data(self.methodology),
            "decisions": list(map(self._entry_data, self.entries)),
            "inputs": list(map(self._input_data, self.inputs)),
            "parameters": list(map(self._parameter_data, self.parameters)),
        }

    def _parameter_data(self, parameter: Parameter) -> dict[str, Any]:
        def data(value: Any) -> Any:
            return json_value(public_value(value, parameter.type))

        values = list(map(data, parameter.plausible))
        ends = dict(zip(("low", "high"), values, strict=False))
        return {
            **data_of(parameter, "name title"),
            "type": parameter.type.kind,
            "choices": list(parameter.type.choices),
            "value": data(parameter.value),
            **data_of(parameter, "text basis"),
            "plausible": ends if parameter.is_span else {"values": values} if values else None,
            "citation": str(parameter.citation or ""),
            **data_of(parameter, "note change"),
            "read_by": list(self.methodology.parameter_readers[parameter.name]),
            **data_of(parameter.place, "file line"),
        }

    def _entry_data(self, entry: Entry) -> dict[str, Any]:
        decision = entry.decision
        return {
            **fact_data(decision.fact),
            **data_of(decision.place, "file line"),
            "hit": decision.hit if decision.is_table else None,
            "like": decision.like or None,
            "table": decision.table or None,
            **data_of(decision, "changes carried note"),
            "reads": sorted(self.methodology.reads[decision.fact.key]),
            "rules": list(map(_rule_data, entry.rules)),
        }

    def _input_data(self, fact: Fact) -> dict[str, Any]:
        return {
            **fact_data(fact),
            "default": default_text(fact, [self.methodology]) or None,
            "if_left_out": if_left_out(fact, [self.methodology]),
            "aliases": list(fact.aliases),
        }


def fact_data(fact: Fact) -> dict[str, Any]:
    return {
        **data_of(fact, "subject name title description"),
        "type": fact.type.kind,
        "values": values_text(fact.type),
        "choices": list(fact.type.choices),
    }


def _rule_data(rule: Rule) -> dict[str, Any]:
    return {
        "name": rule.name,
        "when": {str(test.reference): test.text for test in rule.conditions},
        "alternative": rule.alternative,
        "then": rule.outcome_text,
        **data_of(rule, "parameters basis"),
        "citation": str(rule.citation or ""),
        "note": rule.note,
        **data_of(rule.place, "file line"),
    }


def find_rules(
    methodology: MethodologyLike | None = None,
    query: str = "",
    *,
    basis: str | Collection[str] = (),
    search: bool = False,
) -> Rulebook:
    """Everything, or the fact or rule that `query` names, or else all that hold each of its words.

    `search` looks for the words even if they are a name. `basis` keeps only rules of that basis.
    """
    loaded = load_methodology(methodology)
    bases = (basis,) if isinstance(basis, str) else tuple(basis)
    for name in set(bases) - set(RULE_BASES):
        raise refusal("unknown-value", unknown("basis", name, RULE_BASES)[1])
    files = {it.label: None for layer in reversed(loaded.bundle) for it in layer.files}
    order = {label: number for number, label in enumerate(files)}
    decisions = sorted(decisions_of(loaded), key=lambda it: (order[it.place.file], it.place.line))
    inputs = [fact for fact in loaded.facts.values() if fact.is_input]
    parameters = list(loaded.parameters.values())
    named = [] if search else _named(loaded, query.strip())
    is_parameter = not search and query.strip() in loaded.parameters
    decisions = [it for it in decisions if not it.fact.former or it.fact in named]
    if named or is_parameter:
        parameters = [it for it in parameters if it.name == query.strip()]
        decisions = [decision for decision in decisions if decision.fact in named]
        inputs = [fact for fact in inputs if fact in named]
    elif words := query.casefold().split():
        decisions = [it for it in decisions if _holds(_decision_texts(it), words)]
        inputs = [fact for fact in inputs if _holds(_fact_texts(fact), words)]
        parameters = [it for it in parameters if _holds((it.name, it.title, it.note), words)]
    if query.strip() and not (decisions or inputs or parameters):
        names = [*(fact.name for fact in loaded.facts.values()), *loaded.parameters]
        advice = suggestion(query, names, "Try fewer words.")
        message = f"nothing in {loaded.name} matches {quoted(query)}. {advice}"
        if named:
            message = f"{loaded.name} has no rule for {quoted(query)}. Try another edition with -m."
        raise refusal("no-match", message)
    entries = [_entry(decision, bases, loaded) for decision in decisions]
    shown = tuple(it for it in parameters if not bases or it.basis in bases)
    kept = tuple(entry for entry in entries if entry.rules)
    return Rulebook(
        loaded, kept, () if bases else tuple(inputs), bool(named) or is_parameter, bases, shown
    )


def parameters_of(book: Rulebook) -> Rulebook:
    """Only its parameters, and those that a decision reads if that was asked for by name."""
    read = [it for entry in book.entries for it in entry.parameters] if book.by_name else []
    found = {
        it.name: it for it in (*book.parameters, *read) if not book.bases or it.basis in book.bases
    }
    return replace(book, entries=(), inputs=(), parameters=tuple(found.values()))


def _entry(decision: Decision, bases: tuple[str, ...], methodology: Methodology) -> Entry:
    rows = [row for row in decision.rows if not bases or any(it.basis in bases for it in row)]
    rules = tuple(rule for row in rows for rule in row)
    names = dict.fromkeys(name for rule in rules for name in rule.parameters)
    return Entry(decision, rules, tuple(methodology.parameters[name] for name in names))


def _named(methodology: Methodology, name: str) -> list[Fact]:
    return facts_named(methodology, name) or [
        decision.fact
        for decision in methodology.decisions.values()
        if name and name in (decision.table, *(rule.name for rule in decision.rules))
    ]


def _holds(texts: Iterable[str], words: list[str]) -> bool:
    """Each word must start a word of the text: "rate" finds "tax_rates", and not "moderate"."""
    text = " ".join(texts).casefold()
    return all(re.search(rf"(?<![^\W_]){re.escape(word)}", text) for word in words)


def _fact_texts(fact: Fact) -> list[str]:
    return [fact.key, fact.title, fact.description, *fact.aliases, *fact.type.choices]


def _decision_texts(decision: Decision) -> Iterable[str]:
    """A source's title is left out: nearly every decision would match its words."""
    fact = decision.fact
    yield from (fact.key, fact.title, fact.description, decision.note)
    for rule in decision.rules:
        yield from (rule.name, rule.outcome_text, rule.note)
        yield from (f"{test.reference} {test.text}" for test in rule.conditions)
        if rule.citation:
            yield from (rule.citation.source.name, rule.citation.at)
