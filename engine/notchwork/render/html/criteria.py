"""Whose rules a methodology holds, and whether they were in force."""

from __future__ import annotations

from datetime import date

from notchwork.loading.in_force import term_of
from notchwork.loading.library import editions
from notchwork.model.methodology import Methodology
from notchwork.render.html.words import long_date


def publishers_of(*methodologies: Methodology) -> list[str]:
    sources = (source for each in methodologies for source in each.sources.values())
    return list(dict.fromkeys(it.publisher for it in sources if it.publisher))


def criteria_name(methodology: Methodology) -> str:
    root = methodology.lineage[-1]
    if root not in editions() or methodology.lineage[1:]:
        return methodology.title or methodology.name
    edited = ", as you changed it" * bool(methodology.changes)
    return ", ".join([*publishers_of(methodology)[:1], f"{root} edition{edited}"])


def force_text(methodology: Methodology, day: date) -> str:
    root = methodology.lineage[-1]
    is_own = root in editions() and root != methodology.name
    built_on = f"your own, on the {root} edition" * is_own
    return ", ".join(filter(None, [built_on, _term_text(methodology, day)]))


def _term_text(methodology: Methodology, day: date) -> str:
    since, until = term_of(methodology)
    if since and since > day:
        return f"not in force until {long_date(since)}"
    if until and until <= day:
        return f"replaced by a later edition on {long_date(until)}"
    return f"in force since {long_date(since)}" if since else ""
