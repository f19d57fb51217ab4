"""Puts parameters' values in place of the earlier ones, in rules that are already built."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeVar, cast

from notchwork.base.diagnostics import Mistake, refusal
from notchwork.base.frozen import FrozenMap
from notchwork.language.conditions import Condition, parse_condition
from notchwork.language.expressions import Expression
from notchwork.loading.parameters import constant_of
from notchwork.model.methodology import Decision, Parameter, Rule, weakest
from notchwork.model.walking import formulas_in, parts_of

T = TypeVar("T")
Parameters = Mapping[str, Parameter]


def with_parameters_counted(rule: Rule, parameters: Parameters) -> Rule:
    """A rule is no firmer than the parameters that it reads."""
    bases = [parameters[name].basis for name in rule.parameters]
    citation = rule.own_citation
    if whole := parameters.get(rule.outcome.parameter):  # the rule gives this figure and no more
        if whole.change:
            citation = whole.citation
        elif not rule.change:  # the figure's source does not put it where a user has
            citation = citation or whole.citation
    return replace(rule, basis=weakest([rule.own_basis, *bases]), citation=citation)


def rebound_decision(decision: Decision, parameters: Parameters) -> Decision:
    def rebound_rule(rule: Rule) -> Rule:
        if not rule.parameters:
            return rule
        conditions = tuple(_condition(it, rule, parameters) for it in rule.conditions)
        rule = replace(rule, conditions=conditions, outcome=rebound(rule.outcome, parameters))
        return with_parameters_counted(rule, parameters)

    return replace(decision, rules=tuple(map(rebound_rule, decision.rules)))


def _condition(test: Condition, rule: Rule, parameters: Parameters) -> Condition:
    if not test.parameters:
        return test
    named = {name: constant_of(parameters[name]) for name in test.parameters}
    try:
        return parse_condition(test.written, test.reference, test.type, test.place, named.get)
    except Mistake:
        values = " and ".join(f"{name} is {parameters[name].text}" for name in test.parameters)
        message = (
            f'if {values}, nothing is "{test.text}" in {rule.name}. Keep the lower bound below '
            "the upper."
        )
        raise refusal("empty-condition", message, test.place) from None


def rebound(node: T, parameters: Parameters) -> T:
    """Any part of a methodology that holds formulas. One that is untouched is the same object."""
    if isinstance(node, Expression) and node.parameter:
        value = parameters[node.parameter].value
        return node if value == node.detail else cast(T, replace(node, detail=value))
    parts = dict(parts_of(node))
    fresh = {key: it for key, old in parts.items() if (it := rebound(old, parameters)) is not old}
    if not fresh:
        return node
    if isinstance(node, tuple | dict):
        merged = parts | fresh
        return cast(T, type(node)(merged if isinstance(node, dict) else merged.values()))
    return cast(T, replace(cast(Any, node), **fresh))


def readers_of(
    names: Iterable[str], decisions: Mapping[str, Decision], **others: object
) -> Mapping[str, tuple[str, ...]]:
    """`others` are the methodology's other parts, by the names of its fields."""
    readers: dict[str, dict[str, None]] = {name: {} for name in names}
    for key, decision in decisions.items():
        for name in (name for rule in decision.rules for name in rule.parameters):
            readers[name][key] = None
    for part, node in others.items():
        for name in (name for formula in formulas_in(node) for name in formula.parameters()):
            readers[name][part] = None
    return FrozenMap((name, tuple(keys)) for name, keys in readers.items())
