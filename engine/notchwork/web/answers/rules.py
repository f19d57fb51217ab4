"""The rulebook, and the difference between two methodologies."""

from __future__ import annotations

import re

from notchwork import analysis
from notchwork.authoring.rulebook import Entry, find_rules
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Parameter
from notchwork.render.wording import Words, in_words, value_in_words
from notchwork.web.grids import options_in_words
from notchwork.web.query import Query


def rules(query: Query) -> Data:
    body, methodology = query.body, query.methodology
    asked = body.get("query", "")
    found = find_rules(
        methodology, asked, basis=body.get("basis", ()), search=body.get("search", False)
    )
    words = Words(methodology)
    read = {it.name: it for entry in found.entries for it in entry.parameters}
    display = {
        "titles": {key: fact.title for key, fact in methodology.facts.items()},
        "decisions": {it.decision.fact.key: _decision(it, words) for it in found.entries},
        "parameters": {
            it.name: _parameter(it, words) for it in (*found.parameters, *read.values())
        },
        "found": [it.name for it in sorted(found.parameters, key=lambda it: _rank(it, asked))],
    }
    return {**found.to_dict(), "display": display}


def _rank(parameter: Parameter, asked: str) -> tuple[bool, ...]:
    """Best is a title that starts with the words, and then one, or a name, that has them whole."""
    wanted = re.findall(r"[^\W_]+", asked.casefold())
    title = re.findall(r"[^\W_]+", parameter.title.casefold())
    own = [*title, *parameter.name.split("_")]
    starts = all(any(it.startswith(word) for it in own) for word in wanted)
    return title[: len(wanted)] != wanted, not set(wanted) <= set(own), not starts


def _parameter(parameter: Parameter, words: Words) -> Data:
    value_type, methodology = parameter.type, words.methodology
    readers = methodology.parameter_readers[parameter.name]
    return {
        **data_of(parameter, "name title"),
        "text": value_in_words(parameter.text, value_type),
        "unit": value_type.unit,
        "options": options_in_words(value_type),
        "plausible": value_in_words(parameter.plausible_text, value_type),
        **data_of(parameter, "basis note"),
        "citation": str(parameter.citation or ""),
        "change": parameter.change and in_words(parameter.change.remark),
        "read_by": [it for it in readers if it in methodology.decisions],
    }


def _decision(entry: Entry, words: Words) -> Data:
    fact = entry.decision.fact
    rules = [
        {
            "row": in_words(rule.id),
            "when": [words.test(it, fact.subject) for it in rule.conditions],
            "then": words.formula(rule.outcome_text, fact.subject, fact.type),
        }
        for rule in entry.rules
    ]
    return {"rules": rules, "parameters": [it.name for it in entry.parameters]}


def diff(query: Query) -> Data:
    before, after = query.sides()
    titles = {key: fact.title for each in (before, after) for key, fact in each.facts.items()}
    titles |= {name: it.title for each in (before, after) for name, it in each.parameters.items()}
    difference = analysis.diff(before, after)
    named = {change.name for change in (*difference.changes, *difference.sourcing)}
    display = {"titles": {key: titles[key] for key in named & titles.keys()}}
    return {**difference.to_dict(), "display": display}
