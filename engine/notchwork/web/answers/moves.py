"""The values of a case that differ between two methodologies, and why."""

from __future__ import annotations

from itertools import groupby

from notchwork.analysis.divergence import RootCause, why
from notchwork.analysis.movement import Move, moved
from notchwork.api.evaluating import compare
from notchwork.base.diagnostics import NotchworkError
from notchwork.cases.case import Case
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Methodology
from notchwork.render.wording import Words, in_words, value_in_words
from notchwork.results.explanation import Explanation
from notchwork.web.answers.shown import shown
from notchwork.web.overlay import Overlay
from notchwork.web.query import Query, problem_data


def moves(query: Query) -> Data:
    before, after = query.sides()
    data, case = _moves_data(query, before, after), query.case(before, after)
    data["display"]["reasons"] = _reasons(case, before, after, data["display"]["rows"])
    return data


def effect_data(query: Query, overlay: Overlay) -> Data:
    """What an unsaved change would do to the case, if the request has one."""
    if "case" not in query.body:
        return {}
    try:
        sides = map(query.with_parameters, (overlay.before, overlay.after))
        return {"effect": _moves_data(query, *sides)}
    except NotchworkError as error:
        return {"case_problems": list(map(problem_data, error.diagnostics))}


def _moves_data(query: Query, before: Methodology, after: Methodology) -> Data:
    case = query.case(before, after)
    movement = moved(case, before, after, engine="compiled")
    leading = [it.name for each in (after, before) for it in each.studies.figures if it.headline]

    def is_headline(move: Move) -> bool:
        is_covered = "not_covered" not in (move.before.status, move.after.status)
        return move.shown and move.fact in leading and is_covered

    rows = [
        {
            **data_of(move, "subject title shown"),
            "headline": is_headline(move),
            "before": shown(move.before),
            "after": shown(move.after),
        }
        for move in movement.moves
    ]
    return {**movement.to_dict(), "display": {"rows": rows}}


def _reasons(case: Case, before: Methodology, after: Methodology, rows: list[Data]) -> list[Data]:
    """The decisions at which the two part, with those behind the most headline figures first."""
    comparison = compare(case, [before, after], facts=[], engine="compiled")
    causes = [it for divergence in why(comparison) for it in divergence.partings]
    leading = {it["after"]["reference"] for it in rows if it["headline"]}
    found = []
    for _, group in groupby(causes, lambda it: it.after.cell.key):
        own = list(group)
        found.append(_reason([it for it in own if leading.intersection(it.explains)] or own))
    return sorted(
        found, key=lambda it: (-len(leading.intersection(it["explains"])), -len(it["explains"]))
    )


def _reason(causes: list[RootCause]) -> Data:
    fact = causes[0].after.fact
    explains = list(dict.fromkeys(name for it in causes for name in it.explains))
    rows = [
        {"subject": it.after.value.subject, "before": _side(it.before), "after": _side(it.after)}
        for it in causes
    ]
    return {**data_of(fact, "key title"), "explains": explains, "rows": rows}


def _side(step: Explanation) -> Data:
    """A value, and in a few words how it came about."""
    words, value = Words(step.result.methodology), step.value
    fired = step.result.trace.rules(step.cell) if step.origin == "rules" else ()
    tests = [
        ": ".join(words.test(it, step.fact.subject)) for rule in fired for it in rule.conditions
    ]
    how = {"override": "by your override", "default": "by default"}.get(step.origin, "")
    if fired and not tests:
        how = f"by the row “{in_words(fired[0].id)}”" if fired[0].id else "by its formula"
    how = f"measures {value.measure}" if value.measure else how or "; ".join(tests)
    text = value_in_words(value.text, step.fact.type)
    return shown(value, text) | {"how": how}
