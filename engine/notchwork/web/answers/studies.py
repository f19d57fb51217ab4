"""Run-off, headroom and what-if."""

from __future__ import annotations

from notchwork import planning
from notchwork.planning.headroom import Room
from notchwork.planning.runoff import Series
from notchwork.planning.whatif import Effect
from notchwork.render.svg.runoff import runoff_chart
from notchwork.render.text.studies import room_text
from notchwork.web.answers.shown import shown
from notchwork.web.query import Data, Query


def runoff(query: Query) -> Data:
    study = planning.runoff(query.case(), query.methodologies, until=query.body.get("until"))
    series = [list(map(_series_data, found)) for found in study.values()]
    display = {"labels": list(study), "chart": runoff_chart(study), "series": series}
    return {**study.to_dict(), "display": display}


def _series_data(series: Series) -> Data:
    changes = [
        {**change.to_dict(), "before": shown(change.before), "after": shown(change.after)}
        for change in series.changes
    ]
    return {
        "subject": series.subject,
        "title": series.declared.title,
        "start": shown(series.points[0].value),
        "changes": changes,
    }


def headroom(query: Query) -> Data:
    study = planning.headroom(query.case(), query.body["like"], query.methodologies)
    rows = [
        {"subject": rooms[0].subject, "title": rooms[0].title, "values": list(map(_room, rooms))}
        for rooms in zip(*study.values(), strict=True)
    ]
    return {**study.to_dict(), "display": {"labels": list(study), "rows": rows}}


def _room(room: Room) -> Data:
    return {**room.to_dict(), "text": room_text(room)}


def whatif(query: Query) -> Data:
    study = planning.whatif(query.case(), query.body["changes"], query.methodologies)
    lined_up: dict[str, dict[str, dict[str, Effect]]] = {}
    for label, effects in study.items():
        for effect in effects:
            lined_up.setdefault(effect.subject, {}).setdefault(effect.fact, {})[label] = effect
    rows = [
        {
            "subject": subject,
            "title": next(iter(found.values())).title,
            "values": [_effect(found.get(label)) for label in study],
        }
        for subject, facts in lined_up.items()
        for found in facts.values()
    ]
    display = {"labels": list(study), "rows": rows, "changes": study.changes}
    return {**study.to_dict(), "display": display}


def _effect(effect: Effect | None) -> Data:
    """A side is null where the subject does not exist."""
    if effect is None:
        return {"changed": False, "before": shown(None), "after": shown(None)}
    before, after = (side and shown(side) for side in (effect.before, effect.after))
    return {"changed": effect.changed, "before": before, "after": after}
