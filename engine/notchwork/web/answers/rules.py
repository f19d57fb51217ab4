"""The rulebook, and the difference between two methodologies."""

from __future__ import annotations

from notchwork import analysis
from notchwork.analysis.movement import moved
from notchwork.authoring.rulebook import find_rules
from notchwork.model.methodology import Methodology
from notchwork.web.answers.shown import shown
from notchwork.web.query import Data, Query


def rules(query: Query) -> Data:
    body = query.body
    found = find_rules(
        query.methodology,
        body.get("query", ""),
        basis=body.get("basis", ()),
        search=body.get("search", False),
    )
    return found.to_dict()


def diff(query: Query) -> Data:
    before, after = query.sides()
    titles = {key: fact.title for each in (before, after) for key, fact in each.facts.items()}
    difference = analysis.diff(before, after)
    named = {change.name for change in (*difference.changes, *difference.sourcing)}
    display = {"titles": {key: titles[key] for key in named & titles.keys()}}
    return {**difference.to_dict(), "display": display}


def moves(query: Query) -> Data:
    before, after = query.sides()
    return moves_data(query, before, after)


def moves_data(query: Query, before: Methodology, after: Methodology) -> Data:
    movement = moved(query.case(before, after), before, after, engine="compiled")
    rows = [
        {
            "subject": move.subject,
            "title": move.title,
            "shown": move.shown,
            "before": shown(move.before),
            "after": shown(move.after),
        }
        for move in movement.moves
    ]
    return {**movement.to_dict(), "display": {"rows": rows}}
