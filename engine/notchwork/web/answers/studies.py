"""Run-off, headroom and what-if."""

from __future__ import annotations

from notchwork import planning
from notchwork.base.diagnostics import refusal
from notchwork.cases.case import Case
from notchwork.model.json_data import Data
from notchwork.model.methodology import Methodology
from notchwork.planning.excess import excess
from notchwork.planning.first_limit import first_to_bind
from notchwork.planning.headroom import LimitHeadroom
from notchwork.planning.runoff import Series
from notchwork.planning.study import result_of
from notchwork.planning.whatif import Effect
from notchwork.render.svg.runoff import runoff_chart
from notchwork.render.text.report import standing_of
from notchwork.render.text.studies import headroom_text
from notchwork.render.whatif import lined_up
from notchwork.render.wording import in_words
from notchwork.results.result import Result
from notchwork.web.answers.shown import shown
from notchwork.web.query import Query


def runoff(query: Query) -> Data:
    study = planning.runoff(query.case(), query.methodologies, until=query.body.get("until"))
    series = [list(map(_series_data, found)) for found in study.values()]
    titles = {
        rule.name: decision.fact.title + (f" ({in_words(rule.id)})" if rule.id else "")
        for each in query.methodologies
        for decision in each.decisions.values()
        for rule in decision.rules
    }
    display = {
        "labels": list(study),
        "chart": runoff_chart(study),
        "series": series,
        "titles": titles,
    }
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
    case, methodologies = query.case(), query.methodologies
    asked = query.body.get("like")
    like, under = (asked, "") if asked else _first_to_bind(case, methodologies)
    study = planning.headroom(case, like, methodologies)
    results = [result_of(case, each) for each in methodologies]
    rows = [
        {
            "subject": rooms[0].subject,
            "title": rooms[0].title,
            "values": list(map(_headroom, rooms, results)),
        }
        for rooms in zip(*study.values(), strict=True)
    ]
    display = {"labels": list(study), "rows": rows, "first_under": under}
    return {**study.to_dict(), "display": display}


def _first_to_bind(case: Case, methodologies: list[Methodology]) -> tuple[str, str]:
    """The model's id, and the name of the last of the methodologies under which there is one."""
    for methodology in reversed(methodologies):
        if like := first_to_bind(case, methodology):
            return like, methodology.name
    raise refusal("nothing-to-issue", "the case holds nothing that these rules let you issue.")


def _headroom(room: LimitHeadroom, result: Result) -> Data:
    data = {
        **room.to_dict(),
        "text": headroom_text(room),
        "mark": standing_of(room),
        "drops": list(map(in_words, room.drops)),
    }
    if over := excess(result, room):
        data |= {"text": f"already over by {over.by}", "sides": over.sides}
    return data


def whatif(query: Query) -> Data:
    study = planning.whatif(query.case(), query.body["changes"], query.methodologies)
    rows = [
        {
            "subject": subject,
            "title": next(iter(found.values())).title,
            "values": [_effect(found.get(label)) for label in study],
        }
        for subject, facts in lined_up(study).items()
        for found in facts.values()
    ]
    display = {"labels": list(study), "rows": rows}
    return {**study.to_dict(), "display": display}


def _effect(effect: Effect | None) -> Data:
    """A side is null where the subject does not exist."""
    if effect is None:
        return {"changed": False, "before": shown(None), "after": shown(None)}
    before, after = (side and shown(side) for side in (effect.before, effect.after))
    return {"changed": effect.changed, "before": before, "after": after}
