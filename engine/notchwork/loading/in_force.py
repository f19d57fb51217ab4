"""Which edition was in force on a day."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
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
