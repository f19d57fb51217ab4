"""Holds a user's methodology against the shipped one, so that no edit passes for its source's.

What a file says of its own basis and citation may just have been copied, so only meaning counts.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from notchwork.base.diagnostics import Diagnostic
from notchwork.base.frozen import FrozenMap
from notchwork.loading.credit import credited, credited_value, passes_for
from notchwork.loading.meanings import same_outcome, same_tests
from notchwork.loading.rebinding import with_parameters_counted
from notchwork.model.departures import Departure
from notchwork.model.methodology import (
    NO_EFFECT,
    Basis,
    Citation,
    Decision,
    Fact,
    Methodology,
    Parameter,
    Rule,
    weakest,
)
from notchwork.values.literals import literal_text

_ADDED = "added to the shipped rules"


def attributed(own: Methodology, shipped: Methodology) -> Methodology:
    """Both as their files declare them, before any `set`."""
    review = _Review(own, shipped)
    decisions = {key: review.decision(decision) for key, decision in own.decisions.items()}
    return replace(
        own,
        parameters=FrozenMap(review.parameters),
        decisions=FrozenMap(decisions),
        rule_changes=tuple(dict.fromkeys([*review.changes, *review.other_changes()])),
        warnings=(*own.warnings, *_idle_changes(decisions.values(), own)),
    )


def _idle_changes(decisions: Iterable[Decision], own: Methodology) -> Iterator[Diagnostic]:
    for it in decisions:
        if it.changes and own.is_idle(it.fact.key):
            message = f"this change to {it.fact.name} {NO_EFFECT} Change a fact that one does."
            yield Diagnostic("idle-change", message, it.place, "warning")


class _Review:
    def __init__(self, own: Methodology, shipped: Methodology) -> None:
        self.own, self.shipped = own, shipped
        self.parameters = {name: self._parameter(it) for name, it in own.parameters.items()}
        self.changes: list[Departure] = []

    def _is_own(self, citation: Citation | None) -> bool:
        theirs = self.shipped.sources.values()
        return citation is not None and not passes_for(citation.source, theirs)

    def _claim(
        self, basis: Basis | None, cited: Citation | None
    ) -> tuple[Basis | None, Citation | None]:
        """What stands of the basis and the citation that a user gave to a figure of their own."""
        return (basis or "assumed", cited) if self._is_own(cited) else ("assumed", None)

    def _parameter(self, parameter: Parameter) -> Parameter:
        old = self.shipped.parameters.get(parameter.name)
        if old and parameter.is_shipped:
            return parameter
        if old and old.type.same_values_as(parameter.type) and old.value == parameter.value:
            if self._is_own(parameter.citation):
                return replace(parameter, shipped=old)
            basis = weakest([parameter.basis, old.basis])
            cited = parameter.citation and old.citation
            return replace(parameter, basis=basis, citation=cited, shipped=old)
        basis, citation = self._claim(parameter.basis, parameter.citation)
        remark = f"changed from {credited_value(old)}" if old else _ADDED
        change = Departure(
            "parameter", parameter.name, old.text if old else None, parameter.text, remark
        )
        return replace(parameter, basis=basis, citation=citation, shipped=old, change=change)

    def decision(self, decision: Decision) -> Decision:
        old = self.shipped.decisions.get(decision.fact.key)
        is_untouched = old and (old.rules, old.hit) == (decision.rules, decision.hit)
        if is_untouched or not decision.fact.is_derived:
            return self._counted(decision)
        theirs = old.rules if old else ()
        twins = [_twin(rule, theirs) for rule in decision.rules]
        is_same = old is not None and old.hit == decision.hit and _all_kept(twins, old)
        may_shift = old and not is_same and decision.is_table
        original = self._runnable(old, decision) if old and may_shift else None
        if may_shift and original is None:
            twins = [None] * len(twins)  # there is no telling when its rules still decide alike
        rules = [
            self._changed(rule, decision, old) if at is None else self._kept(rule, theirs[at])
            for rule, at in zip(decision.rules, twins, strict=True)
        ]
        changes = [rule.change for rule in rules if rule.change]
        if old and not is_same:
            changes += self._reshaping(decision, old, twins)
        is_reused = (
            old and decision.like and (decision.like, decision.place) == (old.like, old.place)
        )
        if not is_reused:
            self.changes += changes  # those of a table that is reused are listed once
        kept = replace(decision, rules=tuple(rules), original=original, changes=tuple(changes))
        return self._counted(kept)

    def _counted(self, decision: Decision) -> Decision:
        rules = tuple(with_parameters_counted(rule, self.parameters) for rule in decision.rules)
        return replace(decision, rules=rules)

    def _kept(self, rule: Rule, twin: Rule) -> Rule:
        if self._is_own(rule.own_citation):
            return rule
        basis = twin.own_basis if rule.parameters == twin.parameters else twin.basis
        if rule.amended and rule.written_basis is None:
            return replace(rule, own_basis=basis, own_citation=twin.own_citation)
        cited = rule.own_citation and twin.own_citation  # its own could give any title and place
        return replace(rule, own_basis=weakest([rule.own_basis, basis]), own_citation=cited)

    def _changed(self, rule: Rule, decision: Decision, old: Decision | None) -> Rule:
        basis, citation = self._claim(rule.own_basis, rule.own_citation)
        if rule.own_basis is None and decision.fact.key not in self.shipped.facts:
            basis = None  # plain arithmetic, for a fact of the user's own
        name, before, after, remark = rule.name, None, _gives(rule, decision), _ADDED
        if was := next((it for it in (old.rules if old else ()) if it.id == rule.id), None):
            before, remark = _gives(was, old), f"changed from {self._credited(was, old)}"
            if not same_tests(rule, was):
                after, before = after + _when(rule), before + _when(was)
                remark += _when(was)
        elif old and not (old.is_table and decision.is_table):
            before = "a table" if old.is_table else _gives(old.rules[0], old)
            theirs = "the shipped table" if old.is_table else self._credited(old.rules[0], old)
            after, remark = after + _when(rule), f"changed from {theirs}"
        else:
            after += _when(rule)
        change = Departure("rule", name, before, after, remark)
        return replace(rule, own_basis=basis, own_citation=citation, change=change)

    def _credited(self, rule: Rule, decision: Decision | None) -> str:
        bases = [self.shipped.parameters[name].written_basis for name in rule.parameters]
        basis = weakest([rule.written_basis, *bases]) if rule.basis == "carried" else rule.basis
        return credited(_gives(rule, decision), basis, rule.citation, shipped=True)

    def _reshaping(
        self, new: Decision, old: Decision, twins: list[int | None]
    ) -> Iterator[Departure]:
        """What no rule of the new table shows: rules that are gone, their order, and the policy."""
        if not (old.is_table and new.is_table):
            return
        altered = {rule.id for rule, at in zip(new.rules, twins, strict=True) if at is None}
        for at, rule in enumerate(old.rules):
            if at not in twins and rule.id not in altered:
                remark = f"removed: it gave {self._credited(rule, old)}{_when(rule)}"
                yield Departure("rule", rule.name, _gives(rule, old) + _when(rule), None, remark)
        kept = [at for at in twins if at is not None]
        if old.hit != new.hit:
            before, after = (f'a table with "hit: {it.hit}"' for it in (old, new))
            yield Departure("table", new.name, before, after, f'changed from "hit: {old.hit}"')
        elif new.hit == "first" and kept != sorted(kept):
            remark = "changed from the shipped order"
            yield Departure("table", new.name, "in the shipped order", "in another order", remark)
        elif len(set(kept)) < len(kept):
            yield Departure("table", new.name, None, "a table that repeats a rule", _ADDED)

    def _runnable(self, old: Decision, new: Decision) -> Decision | None:
        """The shipped decision, if it can be run on the facts as the user has declared them."""
        facts = self.own.facts
        keys = {use.fact for use in old.uses()} | {old.fact.key}
        if not set(self.parameters).issuperset(name for it in old.rules for name in it.parameters):
            return None
        if not all(key in facts and _holds(facts[key], self.shipped.facts[key]) for key in keys):
            return None
        if old.fact.key in self.own.upstream(use.fact for use in {*old.uses()} - {*new.uses()}):
            return None

        def retyped(rule: Rule) -> Rule:
            tests = (replace(it, type=facts[it.reference.fact].type) for it in rule.conditions)
            return replace(rule, conditions=tuple(tests))

        return replace(old, rules=tuple(map(retyped, old.rules)))

    def other_changes(self) -> Iterator[Departure]:
        for key, old in self.shipped.facts.items():
            fact, decision = self.own.facts.get(key), self.shipped.decisions.get(key)
            if fact is None:
                continue
            if decision and not old.is_input and key not in self.own.decisions:
                yield Departure("table", fact.name, "a decision", None, "removed")
            elif fact.is_input and old.is_input:
                before, after = _default(old, self.shipped), _default(fact, self.own)
                if before != after:
                    remark = f"changed from the shipped {before}" if before else _ADDED
                    yield Departure("default", fact.name, before, after or "nothing", remark)


def _twin(rule: Rule, others: tuple[Rule, ...]) -> int | None:
    """The place of a rule that means the same, and for choice one of the same id."""
    places = [at for at, it in enumerate(others) if same_tests(rule, it) and same_outcome(rule, it)]
    return min(places, key=lambda at: others[at].id != rule.id, default=None)


def _all_kept(twins: list[int | None], old: Decision) -> bool:
    kept, every = [-1 if at is None else at for at in twins], list(range(len(old.rules)))
    return (kept if old.hit == "first" else sorted(kept)) == every


def _holds(fact: Fact, old: Fact) -> bool:
    """Whether the fact has all the values that it had."""
    if fact.type.kind == old.type.kind == "choice" and fact.type.many == old.type.many:
        return set(old.type.choices) <= set(fact.type.choices)
    return fact.type.same_values_as(old.type) and fact.type.many == old.type.many


def _gives(rule: Rule, decision: Decision | None) -> str:
    text = rule.outcome_text
    if rule.outcome.parameter:
        text = literal_text(rule.outcome.detail, rule.outcome.type)
    if decision and decision.table:
        return f"{decision.fact.name} {text}"
    return f'"{text}"' if rule.outcome.operands or rule.outcome.type.kind == "text" else text


def _when(rule: Rule) -> str:
    tests = " and ".join(f"{test.reference} is {test.text}" for test in rule.conditions)
    return f" when {tests}" if tests else ""


def _default(fact: Fact, methodology: Methodology) -> str | None:
    if fact.key in methodology.decisions:
        return methodology.decisions[fact.key].rules[0].outcome_text.strip()
    return None if fact.default is None else literal_text(fact.default, fact.type)
