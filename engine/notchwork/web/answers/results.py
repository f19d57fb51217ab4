"""A case's values under each methodology, and the trace of one of them."""

from __future__ import annotations

from notchwork.cases.draft import CaseVocabulary
from notchwork.model.json_data import Data, data_of
from notchwork.planning.figures import headline_cells
from notchwork.render.report import Block, Row, build_report, row_of, topics_of
from notchwork.results.comparison import Comparison
from notchwork.web.answers.shown import shown
from notchwork.web.importing.advice import Adviser
from notchwork.web.query import Query, problem_data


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
        shown(it)
        | {"methodology": label, "subject": it.subject, "title": fact.title}
        | {"reason": it.reason, "replaces": shown(it.replaces)}
        for label, fact, it in report.overrides()
    ]
    adviser = Adviser(CaseVocabulary(query.methodologies))
    return {
        "warnings": [problem_data(adviser.for_the_form(it)) for it in comparison.warnings],
        "display": {
            "name": comparison.case.name,
            "as_of": comparison.case.as_of.isoformat(),
            "money": str(comparison.case.money),
            "labels": list(comparison),
            "digests": [each.digest for each in query.methodologies],
            "blocks": list(map(_block_data, report.blocks)),
            "headline": _headline(comparison),
            "needs": report.needs(),
            "overrides": overrides,
        },
    }


def _headline(comparison: Comparison) -> list[Data]:
    """The figures that any of the rule files put first, a subject at a time."""
    results = list(comparison.values())
    facts = {cell: it.methodology.facts[cell.key] for it in results for cell in headline_cells(it)}
    order = [it.key for result in results[::-1] for it in result.methodology.studies.figures]
    cells = sorted(facts, key=lambda it: (facts[it].subject, it.row, order.index(it.key)))
    return [_row_data(row_of(facts[cell], cell.row, results)) for cell in cells]


def _block_data(block: Block) -> Data:
    return data_of(block, "title one_fact columns") | {"rows": list(map(_row_data, block.rows))}


def _row_data(row: Row) -> Data:
    return {
        "subject": row.subject,
        "title": row.fact.title,
        "differs": row.differs,
        "values": [
            {**shown(value, row.text(at)), "spread": bool(row.spreads[at])}
            for at, value in enumerate(row.values)
        ],
    }
