"""Which of a what-if's effects every format shows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from notchwork.planning.whatif import Effect, WhatIf


class Shown(NamedTuple):
    rows: dict[str, list[list[Effect | None]]]  # by subject, figure and methodology
    unchanged: list[str]  # the subjects that are left out


def lined_up(study: WhatIf) -> dict[str, dict[str, dict[str, Effect]]]:
    """By subject, fact and methodology."""
    found: dict[str, dict[str, dict[str, Effect]]] = {}
    for name, effects in study.items():
        for effect in effects:
            found.setdefault(effect.subject, {}).setdefault(effect.fact, {})[name] = effect
    return found


def effects_shown(study: WhatIf) -> Shown:
    """The subjects of the first kind always show. The others show if anything happens to them."""
    by_subject = lined_up(study)
    first = next((it for it in map(study.case.find, by_subject) if it), None)
    shown = Shown({}, [])
    for subject, facts in by_subject.items():
        record = study.case.find(subject)
        leads = record and first and record.subject == first.subject
        changed = any(effect.changed for found in facts.values() for effect in found.values())
        if leads or changed or subject in study.touched:
            rows = ([found.get(name) for name in study] for found in facts.values())
            shown.rows[subject] = [row for row in rows if any(map(is_covered, row))]
        else:
            shown.unchanged.append(subject)
    return shown


def headline_effects(study: WhatIf, labels: Sequence[str]) -> list[Effect]:
    """Those that change, under these of its methodologies, or else under its last."""
    found: list[Effect] = []
    for label in [it for it in labels if it in study] or list(study)[-1:]:
        names = {it.name for it in study.methodologies[label].studies.figures if it.headline}
        found += [it for it in study[label] if it.fact in names and it.before and it.after]
    return [it for it in found if it.changed]


def is_covered(effect: Effect | None) -> bool:
    sides = (effect.before, effect.after) if effect else ()
    return any(it and it.status != "not_covered" for it in sides)
