"""A result as a record holds it. Saved records depend on this shape, so it is spelt out here and
borrowed from no other output. Numbers are text, which no JSON tool rounds.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from datetime import date
from fractions import Fraction
from typing import Any

from notchwork.model.json_data import Data, mapped
from notchwork.results.explanation import Explanation
from notchwork.results.result import Result
from notchwork.results.value import Value
from notchwork.values.numbers import Rational, exact_text


def steps_of(result: Result) -> Iterator[Explanation]:
    """Every value of the result and every value behind them, each once."""
    return (Explanation(result, cell) for cell in result.trace.walk(result.cells()))


def trace_data(result: Result, file_names: Mapping[str, str]) -> Data:
    """The rules that fired, each described once, and the values by subject and fact."""
    rules: Data = {}
    values: Data = {}
    for step in steps_of(result):
        values.setdefault(step.value.subject, {})[step.fact.name] = step_data(step)
        for rule in step.rules:
            is_joint = result.methodology.decisions[step.cell.key].table
            name = f"{rule.name}, for {step.fact.name}" if is_joint else rule.name
            rules[f"{step.fact.subject}.{name}"] = _filled_in(
                at=f"{file_names.get(rule.file, rule.file)}:{rule.line}",
                then=rule.outcome,
                basis=rule.basis,
                citation=rule.citation,
                note=rule.note,
            )
    return {"rules": dict(sorted(rules.items())), "values": values}


def step_data(step: Explanation) -> Data:
    tests = [test for rule in step.rules for test in rule.conditions]
    return _filled_in(
        **value_data(step.value),
        origin=step.origin,
        remark=step.remark,
        tests=list(dict.fromkeys(f"{it.fact} is {it.actual} ({it.test})" for it in tests)),
        parameters={it.name: it.text for it in step.parameters},
        changes=[change.name for change in step.value.changes],
        rests_on=[behind.reference for behind in step.rests_on],
    )


def value_data(value: Value) -> Data:
    return _filled_in(
        text=value.text,
        status=value.status,
        value=mapped(_exact, value.value),
        measure=value.measure,
        basis=value.basis,
        rules=list(value.rules),
        needs=list(value.needs),
        so_far=mapped(_exact, value.so_far),
        message=value.message,
        reason=value.reason,
        replaces=value.replaces and value_data(value.replaces),
    )


def _filled_in(**items: Any) -> Data:
    """Without what is empty. A value of false, or an empty list, is still a value."""
    return {key: it for key, it in items.items() if it or (key == "value" and it is not None)}


def _exact(value: Any) -> Any:
    if isinstance(value, Fraction):
        return exact_text(Rational(value))
    return value.isoformat() if isinstance(value, date) else value


def each_value(values: Mapping[str, Mapping[str, Data]]) -> dict[str, Data]:
    """A record's values by `subject.fact`."""
    return {f"{at}.{fact}": step for at, facts in values.items() for fact, step in facts.items()}
