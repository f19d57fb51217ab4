"""Which edition was in force on a day."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import cache

from notchwork.base import resources
from notchwork.base.diagnostics import Diagnostic, Place, Problems
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.library import editions
from notchwork.model.methodology import Methodology


@cache
def _effective_dates() -> dict[str, date]:
    """From the methodology files alone, which is far quicker than loading each edition."""
    dates = {}
    for name in editions():
        text = (resources.RULES / name / resources.MANIFEST).read_text(encoding="utf-8")
        dates[name] = date.fromisoformat(read_yaml(text, name, Problems())[0]["effective"])
    return dates


def not_yet_in_force(
    day: date, methodologies: Sequence[Methodology], place: Place | None = None
) -> Iterator[Diagnostic]:
    """Nothing if the edition of the day is among them: that is a comparison across time."""
    dates = _effective_dates()
    used = dict.fromkeys(it.lineage[-1] for it in methodologies if it.bundle[0].manifest.shipped)
    then = max((it for it in dates if dates[it] <= day), key=dates.__getitem__, default=None)
    for name in used if then not in used else ():
        if dates.get(name, day) > day:
            advice = f"The {then} edition was in force then: for that, use -m {then}."
            message = (
                f"the case is as of {day}, and the {name} edition took effect on {dates[name]}. "
                f"{advice if then else 'No edition here was in force then.'}"
            )
            yield Diagnostic("edition-not-in-force", message, place, "warning")


def in_force(day: date, methodologies: Mapping[str, Methodology]) -> list[str]:
    """The labels of those that speak for a day: one of each regime, in the order given.

    Methodologies are of one regime if they watch any of the same figures. A user's own rules go
    before the edition that they extend, and where none was yet in force, the first to come stands.
    """

    def claim(label: str) -> tuple[bool, int, bool, int]:
        each = methodologies[label]
        since = (_effective(each) or date.min).toordinal()
        has_begun = since <= day.toordinal()
        return has_begun, since if has_begun else -since, bool(each.changes), len(each.lineage)

    chosen: list[str] = []
    watched: set[str] = set()
    for label in sorted(methodologies, key=claim)[::-1]:
        keys = {figure.key for figure in methodologies[label].studies.figures}
        if keys and watched.isdisjoint(keys):
            chosen.append(label)
            watched |= keys
    return [label for label in methodologies if label in chosen]


def term_of(methodology: Methodology) -> tuple[date | None, date | None]:
    """When it took effect, and when a later edition took the place of the one that it rests on."""
    dates = _effective_dates()
    start = dates.get(methodology.lineage[-1], date.max)
    return _effective(methodology), min((it for it in dates.values() if it > start), default=None)


def _effective(methodology: Methodology) -> date | None:
    return methodology.effective or _effective_dates().get(methodology.lineage[-1])
