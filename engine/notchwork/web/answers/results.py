"""A case's values under each methodology, and the trace of one of them."""

from __future__ import annotations

from notchwork.api import evaluating as api
from notchwork.planning.changes import read_changes
from notchwork.planning.study import result_of
from notchwork.planning.transactions import apply_changes
from notchwork.render.report import Block, Row, build_report, topics_of
from notchwork.web.answers.shown import shown
from notchwork.web.query import Data, Query, problem_data


def compare(query: Query) -> Data:
    return query.comparison(query.body.get("facts")).to_dict()


def overview(query: Query) -> Data:
    """Only what is on show is worked out, which keeps the answer as quick as typing."""
    topics = topics_of(query.methodologies)
    flat = query.body.get("detail") == "everything" or not topics
    comparison = query.comparison(None if flat else [])
    named = [topic.name for topic in topics] if query.body.get("detail") == "detail" else []
    report = build_report(comparison, named, flat=flat)
    overrides = [
        {"methodology": label, **shown(it), "reason": it.reason, "replaces": shown(it.replaces)}
        for label, it in report.overrides()
    ]
    return {
        "warnings": list(map(problem_data, comparison.warnings)),
        "display": {
            "name": comparison.case.name,
            "as_of": comparison.case.as_of.isoformat(),
            "labels": list(comparison),
            "digests": [each.digest for each in query.methodologies],
            "blocks": list(map(_block_data, report.blocks)),
            "needs": report.needs(),
            "overrides": overrides,
        },
    }


def _block_data(block: Block) -> Data:
    rows = list(map(_row_data, block.rows))
    return {"title": block.title, "one_fact": block.one_fact, "rows": rows}


def _row_data(row: Row) -> Data:
    return {
        "subject": row.subject,
        "title": row.fact.title,
        "differs": row.differs,
        "values": [shown(value, row.text(at)) for at, value in enumerate(row.values)],
    }


def explain(query: Query) -> Data:
    methodology = query.methodology
    case = query.case(methodology)
    if "changes" in query.body:
        changes, readers = read_changes(query.body["changes"]), query.methodologies
        case = apply_changes(result_of(case, methodology).case, changes, methodology, readers).case
    result = api.evaluate(case, methodology, facts=[], engine="compiled")
    explanation = api.explain(result, query.body["value"])
    facts = {
        step.reference: {
            "key": step.fact.key,
            "input": step.fact.is_input,
            **({"replaces": step.own_text} if step.origin == "override" else {}),
        }
        for step in explanation.walk()
    }
    display = {
        "facts": facts,
        "assumed": explanation.assumed_rules(),
        "changes": list(map(str, explanation.value.changes)),
    }
    return {**explanation.to_dict(), "display": display}
