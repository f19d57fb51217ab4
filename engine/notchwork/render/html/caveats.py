"""What a reader must weigh before relying on the figures."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from notchwork.base.diagnostics import Place
from notchwork.render.html.words import Titles, lower_first
from notchwork.render.html.workings import AppliedRule, Step, Workings, figures_resting_on
from notchwork.results.explanation import Explanation
from notchwork.results.value import Value


class Assumption(NamedTuple):
    applied: AppliedRule
    labels: list[str]  # of the methodologies that share it
    figures: list[Step]


class Remark(NamedTuple):
    text: str
    labels: list[str]
    figures: list[Step]


class Judgment(NamedTuple):
    label: str
    explanation: Explanation
    step: Step | None  # None if no figure on show leads to it
    figures: Sequence[Step]


def assumptions(workings: Workings) -> list[Assumption]:
    found: dict[tuple[str, Place], Assumption] = {}
    for applied in workings.rules():
        ours = [it.basis for it in applied.parameters if not it.change]
        if "assumed" in (applied.rule.own_basis, *ours) and not applied.rule.change:
            steps = [it for it in applied.steps if it.explanation.origin != "override"]
            if figures := figures_resting_on(steps):
                key = (applied.rule.name, applied.rule.place)
                shared = found.setdefault(key, Assumption(applied, [], []))
                known = set(shared.figures)
                shared.labels.extend({applied.label} - set(shared.labels))
                shared.figures.extend(it for it in figures if it not in known)
    return list(found.values())


def changes(workings: Workings, titles: Titles) -> list[Remark]:
    """Every change by a user, whether or not a figure on show rests on it."""
    found: dict[str, Remark] = {}
    for label, result in workings.comparison.items():
        figures = [it for it in workings.steps.values() if it.is_figure and it.label == label]
        for change in result.methodology.changes:
            remark = found.setdefault(str(change), Remark(titles.change(change), [], []))
            remark.labels.append(label)
            remark.figures.extend(it for it in figures if change in it.explanation.value.changes)
    return list(found.values())


def bounds(workings: Workings, titles: Titles) -> list[Remark]:
    """The assumed parameters that only ruled rules out, so that no rule on show names them."""
    named = {(it.label, name) for it in workings.rules() for name in it.rule.parameters}
    steps: dict[str, list[Step]] = {}
    for step in workings.steps.values():
        for it in step.explanation.parameters if step.explanation.origin != "override" else ():
            if it.basis == "assumed" and not it.change and (step.label, it.name) not in named:
                steps.setdefault(f"{titles.parameter(it)} {it.note}", []).append(step)
    return [
        Remark(text, list(dict.fromkeys(step.label for step in its)), figures)
        for text, its in steps.items()
        if (figures := figures_resting_on(its))
    ]


def judgments(workings: Workings) -> list[list[Judgment]]:
    """Every override, on show or not, with an entry for each methodology in which it stands."""
    found: dict[tuple[str, str], list[Judgment]] = {}
    for label, result in workings.comparison.items():
        for cell in result.overridden():
            explanation, step = Explanation(result, cell), workings.steps.get((label, cell))
            figures = figures_resting_on([step] if step else [])
            alike = found.setdefault((explanation.reference, explanation.value.reason), [])
            alike.append(Judgment(label, explanation, step, figures))
    return list(found.values())


def needs(workings: Workings, titles: Titles) -> dict[str, dict[str, list[Step]]]:
    """By subject's id and then by title, the inputs that would settle unknown figures on show."""
    found: dict[str, dict[str, list[Step]]] = {}
    for step in workings.steps.values():
        for reference in step.explanation.value.needs if step.is_figure else ():
            subject, title = titles.need(reference)
            found.setdefault(subject, {}).setdefault(title, []).append(step)
    return found


def titles(figures: Sequence[Step]) -> list[str]:
    return list(dict.fromkeys(step.explanation.fact.title for step in figures))


def wanted_inputs(values: Iterable[Value], titles: Titles) -> list[str]:
    """Each input that would settle some of these values, with whose it is."""
    found: dict[str, dict[str, None]] = {}
    for subject, title in (titles.need(need) for value in values for need in value.needs):
        found.setdefault(lower_first(title), {})[subject] = None
    return [
        f"{title} ({next(iter(ids))}{f' and {len(ids) - 1} more' * (len(ids) > 1)})"
        for title, ids in found.items()
    ]
