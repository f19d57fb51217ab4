"""The trace of one value, with titles and plain words for the page."""

from __future__ import annotations

from notchwork.api import evaluating as api
from notchwork.model.json_data import Data
from notchwork.model.methodology import Rule
from notchwork.planning.changes import read_changes
from notchwork.planning.study import result_of
from notchwork.planning.transactions import apply_changes
from notchwork.render.wording import Words, in_words, value_in_words
from notchwork.results.explanation import Explanation
from notchwork.results.result import Result
from notchwork.values.missing import Missing
from notchwork.web.query import Query


def explain(query: Query) -> Data:
    methodology = query.methodology
    case = query.case(methodology)
    if "changes" in query.body:
        changes, readers = read_changes(query.body["changes"]), query.methodologies
        case = apply_changes(result_of(case, methodology).case, changes, methodology, readers).case
    result = api.evaluate(case, methodology, facts=[], engine="compiled")
    explanation, words = api.explain(result, query.body["value"]), Words(methodology)
    display = {
        "facts": {step.reference: _step(step, words) for step in explanation.walk()},
        "assumed": list(dict.fromkeys(_title(it, result) for it in explanation.assumed_rules())),
        "changes": [f"{_title(it.name, result)}, {it.remark}" for it in explanation.value.changes],
    }
    return {**explanation.to_dict(), "display": display}


def _title(name: str, result: Result) -> str:
    """Of a parameter, or of the decision that a rule belongs to."""
    if parameter := result.methodology.parameters.get(name):
        return parameter.title
    decisions, own = result.methodology.decisions.values(), name.partition(".")[0]
    return next((it.fact.title for it in decisions if own in (it.name, it.fact.name)), name)


def _step(step: Explanation, words: Words) -> Data:
    value, value_type = step.value, step.fact.type
    parameters = [
        {"name": it.name, "title": it.title, "text": words.parameter(it.name), "basis": it.basis}
        for it in step.parameters
    ]
    return {
        "key": step.fact.key,
        "input": step.fact.is_input,
        "text": value_in_words(value.text, value_type),
        "replaces": value.replaces and value_in_words(value.replaces.text, value_type),
        "rules": [_rule(it, step, words) for it in step.result.trace.rules(step.cell)],
        "parameters": parameters,
    }


def _rule(rule: Rule, step: Explanation, words: Words) -> Data:
    result, tests = step.result, []
    for test in rule.conditions:
        key = test.reference.fact
        actual = result.trace.tested(step.cell, test.reference, as_presence=True)
        if isinstance(actual, Missing):  # it may come with bounds
            text = step.tested(test).actual
        else:
            text = result.text_of(key, result.with_ids(key, actual))
        title, wanted = words.test(test, step.fact.subject)
        tests.append({"title": title, "test": wanted, "actual": value_in_words(text, test.type)})
    outcome = words.formula(rule.outcome_text, step.fact.subject, step.fact.type)
    return {"row": in_words(rule.id), "tests": tests, "outcome": outcome}
