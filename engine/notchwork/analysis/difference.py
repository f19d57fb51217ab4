"""Two methodologies compared by what they mean."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from notchwork.analysis.alignment import named_like
from notchwork.analysis.changes import Change
from notchwork.analysis.decision_diff import decision_changes, summary_of
from notchwork.analysis.formula_forms import constant_text, folded, formula_text
from notchwork.analysis.usage import shown_facts
from notchwork.base.diagnostics import Problems
from notchwork.base.stopping import stop_if_unwanted
from notchwork.documents.nodes import plain
from notchwork.language.forms import form_of
from notchwork.loading.declarations import collect
from notchwork.loading.library import MethodologyLike, load_methodology
from notchwork.loading.meanings import same_outcome
from notchwork.model.json_data import data_of
from notchwork.model.methodology import Check, Decision, Fact, Methodology, identity_data
from notchwork.model.walking import reachable
from notchwork.proofs.reach import Reach
from notchwork.results.comparison import labels_for
from notchwork.results.result import JSON_FORMAT
from notchwork.values.types import ValueType

SOURCING_KINDS = ("basis", "citation")
_MOVING_KINDS = ("parameter", "table", "formula", "added", "removed", "default", "type", "measure")
# Sections that are compared by meaning, or that only say how things are spelt.
_COMPARED_SECTIONS = (
    "facts",
    "sets",
    "decisions",
    "checks",
    "scales",
    "sources",
    "subjects",
    "parameters",
)


@dataclass(frozen=True)
class Difference:
    """`can_move` holds the facts whose values may differ. Those in `shown` come first."""

    before: Methodology
    after: Methodology
    changes: tuple[Change, ...]
    sourcing: tuple[Change, ...]  # of basis or citation, which move no value
    can_move: tuple[str, ...]
    shown: tuple[str, ...]  # those of `can_move` that reports show

    @property
    def labels(self) -> list[str]:
        return labels_for((self.before, self.after))

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork diff`."""
        return {
            "format": JSON_FORMAT,
            "before": {"name": self.labels[0], **identity_data(self.before)},
            "after": {"name": self.labels[1], **identity_data(self.after)},
            **data_of(self, "changes sourcing can_move shown"),
        }


def diff(before: MethodologyLike, after: MethodologyLike) -> Difference:
    """Compare two methodologies by meaning, without a case."""
    first, second = load_methodology(before), load_methodology(after)
    old, new = named_like(first, second), named_like(second, first)
    found = [
        *_parameters(old, new),
        *_decisions(old, new),
        *_facts(old, new),
        *_checks(old, new),
        *_others(old, new),
    ]
    shown = dict.fromkeys([*shown_facts(new), *shown_facts(old)])
    order = list(dict.fromkeys([*shown, *new.facts, *old.facts]))
    readers: dict[str, set[str]] = {}
    for key, read in (*old.reads.items(), *new.reads.items()):
        for other in read:
            readers.setdefault(other, set()).add(key)
    for each in (old, new):
        for name, keys in each.parameter_readers.items():
            readers.setdefault(name, set()).update(key for key in keys if key in each.decisions)
    changes, moving = [], set()
    for change in (it for it in found if it.kind not in SOURCING_KINDS):
        start = [change.name] if change.kind in _MOVING_KINDS else []
        reached = set(reachable(start, lambda key: readers.get(key, ())))
        moving |= reached
        changes.append(replace(change, can_move=tuple(key for key in order if key in reached)))
    return Difference(
        old,
        new,
        tuple(changes),
        tuple(change for change in found if change.kind in SOURCING_KINDS),
        tuple(key for key in order if key in moving),
        tuple(key for key in shown if key in moving),
    )


def _parameters(old: Methodology, new: Methodology) -> Iterator[Change]:
    """One that only a side has is no change by itself: the rules that read it show any."""
    for name, after in new.parameters.items():
        if (before := old.parameters.get(name)) and before.text != after.text:
            yield Change("parameter", name, before.text, after.text, before.place, after.place)


def _differs_by_parameters(old: Decision, new: Decision) -> bool:
    """Whether both are one formula, with other values for its parameters and nothing else."""
    first, second = old.rules[0], new.rules[0]
    if old.is_table or new.is_table or first.own_basis != second.own_basis:
        return False
    return first.outcome != second.outcome and same_outcome(first, second)


def _decisions(old: Methodology, new: Methodology) -> Iterator[Change]:
    reaches = Reach(old, folded), Reach(new, folded)
    before, after = (
        {key: it for key, it in side.decisions.items() if it.fact.is_derived} for side in (old, new)
    )
    for key, decision in after.items():
        stop_if_unwanted()
        if key not in before:
            yield Change("added", key, after=summary_of(decision), place_after=decision.place)
            continue
        if not _differs_by_parameters(before[key], decision):
            yield from decision_changes(before[key], decision, reaches)
        if before[key].measure != decision.measure:
            measures = before[key].measure or None, decision.measure or None
            yield Change("measure", key, *measures, before[key].place, decision.place)
    for key, decision in before.items():
        if key not in after:
            yield Change("removed", key, summary_of(decision), place_before=decision.place)


def _facts(old: Methodology, new: Methodology) -> Iterator[Change]:
    for key in dict.fromkeys([*new.facts, *old.facts]):
        before, after = old.facts.get(key), new.facts.get(key)
        places = before.place if before else None, after.place if after else None
        inputs = [_type_text(it.type) if it and it.is_input else None for it in (before, after)]
        if inputs.count(None) == 1:
            kind = "input-added" if inputs[1] else "input-removed"
            yield Change(kind, key, inputs[0], inputs[1], *places)
        if before is None or after is None:
            continue
        if _values_of(before) != _values_of(after) and all(
            fact.is_input or key in it.decisions for fact, it in ((before, old), (after, new))
        ):
            yield Change("type", key, _type_text(before.type), _type_text(after.type), *places)
        if None not in inputs:
            first = _default(before, old.decisions.get(key))
            second = _default(after, new.decisions.get(key))
            if first[0] != second[0]:
                yield Change("default", key, first[1], second[1], *places)


def _values_of(fact: Fact) -> Hashable:
    it = fact.type
    choices = it.choices if it.kind == "scale" else frozenset(it.choices)
    return it.kind, choices, it.target, it.many, bool(it.endless)


def _type_text(value_type: ValueType) -> str:
    text = str(value_type)
    if value_type.choices:
        text += f" ({', '.join(value_type.choices)})"
    return " or ".join([text, *value_type.endless[:1]])


def _default(fact: Fact, formula: Decision | None) -> tuple[Hashable, str]:
    """What an input is when a case leaves it out: a form to compare, and its text."""
    if fact.default is not None:
        return fact.default, constant_text(fact.default, fact.type)
    text = "a subject with only defaults" if fact.defaults_when_absent else "not applicable"
    text = text if fact.optional else "unknown"
    if formula is None:
        return (text,), text
    rule = formula.rules[0]
    outcome = folded(rule.outcome)
    form = outcome.detail if outcome.operation == "constant" else form_of(outcome), text
    return form, f"{rule.outcome_text}, or else {text}"


def _check_text(check: Check, methodology: Methodology) -> str:
    named = f", if named {' or '.join(check.if_named)}" if check.if_named else ""
    level = ", or a warning" if check.level == "warning" else ""
    return f"{formula_text(check.require, methodology)}{named}{level}"


def _checks(old: Methodology, new: Methodology) -> Iterator[Change]:
    """Matched by what they require, so that a check under a new name is no change."""
    before, after = (
        {(it.subject, it.level, it.if_named, form_of(folded(it.require))): it for it in side.checks}
        for side in (old, new)
    )
    gone = {f"{it.subject}.{it.name}": it for form, it in before.items() if form not in after}
    come = {f"{it.subject}.{it.name}": it for form, it in after.items() if form not in before}
    for name in {**come, **gone}:
        first, second = gone.get(name), come.get(name)
        was = _check_text(first, old) if first else None
        now = _check_text(second, new) if second else None
        places = first.place if first else None, second.place if second else None
        yield Change("check", name, was, now, *places)


def _others(old: Methodology, new: Methodology) -> Iterator[Change]:
    """What reports show and studies watch. These are compared as they are written."""
    before, after = (collect(it.bundle, Problems()).sections for it in (old, new))
    for section in (it for it in after if it not in _COMPARED_SECTIONS):
        for name in {**after[section], **before[section]}:
            first, second = before[section].get(name), after[section].get(name)
            if not (first and second and plain(first.body) == plain(second.body)):
                places = first.place if first else None, second.place if second else None
                yield Change("declaration", f"{section}.{name}", None, None, *places)
