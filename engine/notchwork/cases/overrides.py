"""Which of a case's overrides apply under a methodology, and their values there."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from notchwork.base.diagnostics import Mistake, Problems, quoted, suggestion, unknown
from notchwork.cases.case import Case, Override, unknown_id
from notchwork.model.methodology import NO_EFFECT, Fact, Methodology
from notchwork.values.literals import parse_literal
from notchwork.values.missing import NOT_APPLICABLE


@dataclass(frozen=True)
class Judgment:
    override: Override
    value: Any


Judgments = dict[str, dict[int, Judgment]]  # by fact and row


def judgments_under(case: Case, methodology: Methodology, problems: Problems) -> Judgments:
    """Of two overrides, the one that names the nearer methodology wins."""
    nearness = ["", *reversed(methodology.lineage)]
    applying = [override for override in case.overrides if override.methodology in nearness]
    applying.sort(key=lambda override: nearness.index(override.methodology))
    found: Judgments = {}
    for override in {(it.subject, it.fact): it for it in applying}.values():
        record = case.find(override.subject)
        fact = methodology.facts.get(f"{record.subject}.{override.fact}") if record else None
        if fact is None or fact.is_input:
            continue
        is_namesake = fact.key in methodology.namesakes.newer and fact.key in case.own_facts
        if is_namesake and not override.methodology and not case.own_facts[fact.key]:
            continue
        with problems.catching(override.place, override.label):
            judgment = Judgment(override, _value(override, fact, case))
            found.setdefault(fact.key, {})[case.index[override.subject]] = judgment
    # A judgment settles a value, so its range closes on it unless an end is overridden too.
    for key, judged in list(found.items()):
        fact = methodology.facts[key]
        for end in (methodology.facts[f"{fact.subject}.{name}"] for name in fact.spread):
            if not end.is_input and end.type.same_values_as(fact.type):
                found[end.key] = judged | found.get(end.key, {})
    return found


def _value(override: Override, fact: Fact, case: Case) -> Any:
    written = override.value
    if written == NOT_APPLICABLE.status:
        return NOT_APPLICABLE
    if not isinstance(written, str) and not fact.type.many:
        raise Mistake("wrong-shape", "it takes a single value. Remove the list.")
    values = []
    for text in [written] if isinstance(written, str) else written:
        if fact.type.kind != "link":
            values.append(parse_literal(text.strip(), fact.type))
        elif (record := case.find(text)) and record.subject == fact.type.target:
            values.append(case.index[text])
        else:
            raise Mistake("unknown-id", f"unknown {fact.type.target} {quoted(text)}. Check the id.")
    return tuple(values) if fact.type.many else values[0]


def check_overrides(
    case: Case,
    methodologies: Sequence[Methodology],
    others: Callable[[], Sequence[Methodology]],
    problems: Problems,
) -> None:
    """Refuse overrides that could never apply. `others` are loaded only to clear up a doubt."""
    seen = set()
    for override in case.overrides:
        record = case.find(override.subject)
        if record is None:
            code, message = unknown_id(override.subject, case.index)
            problems.add(code, f"override of {message}", override.place)
            continue
        target = (override.subject, override.fact, override.methodology)
        if target in seen:
            message = f"{override.subject}.{override.fact} is overridden twice. Keep one."
            problems.add("repeated-override", message, override.place)
        seen.add(target)
        key = f"{record.subject}.{override.fact}"
        if _complaint(override, key, methodologies) is not None:
            complaint = _complaint(override, key, [*methodologies, *others()])
            if complaint and complaint.code == "unknown-methodology":
                problems.warn(complaint.code, complaint.message, override.place)
            elif complaint:
                problems.add(complaint.code, complaint.message, override.place)
            elif names := [each.name for each in _meant_by(override, methodologies)]:
                under = " or ".join(names)
                message = (
                    f"the {override.label} has no effect: no such fact is derived under {under}."
                )
                problems.warn("idle-override", message, override.place)
    standing = [
        (each, key, judgment.override)
        for each in methodologies
        for key, by_row in judgments_under(case, each, problems).items()
        for judgment in by_row.values()
    ]
    _warn_of_mixed_measures(standing, problems)
    for it in {it: None for each, key, it in standing if each.is_idle(key)}:
        message = f"the {it.label} {NO_EFFECT} Override a fact that one does."
        problems.warn("idle-override", message, it.place)


def _warn_of_mixed_measures(
    standing: list[tuple[Methodology, str, Override]], problems: Problems
) -> None:
    """One number cannot be right for methodologies that measure different things by one name."""
    measures: dict[Override, set[str]] = {}
    for methodology, key, override in standing:
        if (decision := methodology.decisions.get(key)) and decision.measure:
            measures.setdefault(override, set()).add(decision.measure)
    for override, found in measures.items():
        if len(found) > 1:
            message = (
                f"{override.subject}.{override.fact} has one override for different measures: "
                f'{"; ".join(sorted(found))}. Give each its own, with "methodology".'
            )
            problems.warn("mixed-measures", message, override.place)


def _meant_by(override: Override, methodologies: Sequence[Methodology]) -> list[Methodology]:
    return [each for each in methodologies if override.methodology in ("", *each.lineage)]


def _complaint(
    override: Override, key: str, methodologies: Sequence[Methodology]
) -> Mistake | None:
    meant = _meant_by(override, methodologies)
    if not meant:
        advice = suggestion(override.methodology, dict.fromkeys(it.name for it in methodologies))
        message = f"this override is for {quoted(override.methodology)}, which is not in use."
        return Mistake("unknown-methodology", f"{message} {advice}")
    facts = [each.facts[key] for each in meant if key in each.facts]
    if not facts:
        names = {name for each in meant for name in each.facts_of(key.partition(".")[0])}
        code, message = unknown("fact", override.fact, sorted(names))
        return Mistake(code, f"override of {message}")
    if all(fact.is_input for fact in facts):
        message = f"{quoted(override.fact)} is an input. Set it on {override.subject} itself."
        return Mistake("override-of-input", message)
    return None
