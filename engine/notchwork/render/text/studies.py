"""Headroom, what-if and levers as plain text."""

from __future__ import annotations

from fractions import Fraction
from itertools import groupby

from notchwork.planning.headroom import Headroom, LimitHeadroom
from notchwork.planning.levers import Levers
from notchwork.planning.whatif import Effect, WhatIf
from notchwork.render.text.layout import items
from notchwork.render.text.report import standing_of
from notchwork.render.text.study_page import Page
from notchwork.render.whatif import effects_shown, is_covered
from notchwork.values.display import display
from notchwork.values.numbers import Rational, decimal_places, fixed_text
from notchwork.values.types import ValueType

_PLACES = 2


def render_headroom(study: Headroom) -> str:
    page = Page(study, f"room for more like {study.like}")
    lined_up = list(zip(*study.values(), strict=True))
    for subject, group in groupby(lined_up, key=lambda rooms: rooms[0].subject):
        rows = [[subject, *study]]
        for rooms in group:
            texts = [page.marked(headroom_text(it), standing_of(it), it.needs) for it in rooms]
            rows.append([rooms[0].title, *texts])
            if any(room.drops for room in rooms):
                rows.append(["  beyond that", *(" to ".join(room.drops) for room in rooms)])
        page.table(rows, right=range(1, len(study) + 1))
    remarks = {
        "known": 'The limit still holds at an amount shown, unless it says "under". Amounts are '
        "rounded down.",
        "not_applicable": f'"Not applicable": more like {study.like} would not count towards '
        "that limit.",
    }
    statuses = {room.status for rooms in lined_up for room in rooms}
    return page.finish(study.errors, [it for status, it in remarks.items() if status in statuses])


def headroom_text(room: LimitHeadroom) -> str:
    if room.value is None:
        return room.status.replace("_", " ")
    size, step = Rational(room.value), 10**_PLACES
    shown = Rational(size * step // 1, step)  # rounding up would cross the limit
    places = _PLACES if shown != size else decimal_places(shown) or 0
    digits = fixed_text(shown, places, grouped=True)
    return digits if room.inclusive or shown < size else f"under {digits}"


def render_whatif(study: WhatIf) -> str:
    page = Page(study, "before -> after")
    page.lines += ["", *items(study.changes)]
    shown, unchanged = effects_shown(study)
    rows = [["", *study]]
    for subject, figures in shown.items():
        rows.append([subject, *[""] * len(study)])
        for effects in figures:
            title = next(filter(None, effects)).title
            rows.append([f"  {title}", *(_effect_text(page, it) for it in effects)])
    if shown or unchanged:
        page.table(rows, right=range(1, len(study) + 1))
    else:
        page.paragraph("There is nothing to compare: the case gives none of the watched figures.")
    return page.finish(study.errors, [f"Unchanged: {', '.join(unchanged)}."] if unchanged else [])


def _effect_text(page: Page, effect: Effect | None) -> str:
    if effect is None:  # a figure of another regime
        return ""
    if not is_covered(effect):
        return "not covered"
    if not effect.changed:
        return page.text(effect.after)
    before = page.text(effect.before) if effect.before else "new"
    return f"{before} -> {page.text(effect.after) if effect.after else 'gone'}"


def render_levers(study: Levers) -> str:
    page = Page(study, f"levers for {study.subject}")
    for name, found in study.items():
        shown = [at for at, it in enumerate(found.shows) if it and it.status != "not_covered"]
        titles = [found.facts[at + 1].title for at in shown]
        titles += [f"{study[it].facts[0].title} ({it})" for it in found.elsewhere]
        now = [*(found.shows[at] for at in shown), *(study[it].value for it in found.elsewhere)]
        rows = [
            [name, found.facts[0].title, "Gain", *titles],
            ["as it stands", page.text(found.value), "", *map(page.text, now)],
        ]
        for lever in found.levers:
            change = f"{lever.input}: {lever.was} -> {lever.to}"
            others = (page.text(lever.shows[at]) for at in shown)
            gain = _gain_text(lever.gain, found.facts[0].type)
            rows.append([change, page.text(lever.value), gain, *others])
            for other, value in lever.elsewhere.items():
                rows[-1].append(f"{'down to ' * (other in lever.costs)}{page.text(value)}")
        page.table(rows, right=range(1, len(rows[0])))
        if not found.levers:
            is_known = found.value.status == "known"
            page.lines.append(
                "No single change raises it." if is_known else "There is no figure to raise."
            )
    return page.finish(study.errors)


def _gain_text(gain: Fraction | None, value_type: ValueType) -> str:
    if gain is None:
        return "unknown"
    text = str(gain) if value_type.kind == "scale" else display(Rational(gain), value_type)
    return "+" + (text.replace("%", " pts") if value_type.kind == "percent" else text)
