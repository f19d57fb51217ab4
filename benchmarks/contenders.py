"""The same three tables and a sum, in each engine.

Each contender turns the instruments into its own form of input, untimed. `run` is timed, and ends
with every answer and every fired rule in memory. `answers` reads them out, untimed, for checking.
"""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

from gmpy2 import mpq

import notchwork
from benchmarks.generate import AS_OF, Terms

RULES = Path(__file__).parent / "rules"
TABLES = ("permanence", "servicing", "subordination")
Answer = tuple[Fraction, tuple[str, ...]]  # the sum, and the id of the rule from each table


@dataclass(frozen=True)
class Contender:
    name: str
    run: Callable[[], Any]
    answers: Callable[[Any], list[Answer]]


def _case_data(instruments: list[Terms]) -> Terms:
    listed = [{"id": f"i{number}", **terms} for number, terms in enumerate(instruments)]
    return {"as_of": AS_OF, "instruments": listed}


def _notchwork_answers(values: Any) -> list[Answer]:
    by_subject: dict[str, dict[str, notchwork.Value]] = {}
    for value in values:
        by_subject.setdefault(value.subject, {})[value.fact] = value
    return [
        (facts["credit"].value, tuple(facts[table].rules[0].partition(".")[2] for table in TABLES))
        for facts in by_subject.values()
    ]


def notchwork_matcher(instruments: list[Terms], engine: Any) -> Contender:
    rules = notchwork.load_methodology(RULES)
    case = notchwork.case_from_dict(_case_data(instruments), rules)
    return Contender(
        f"Notchwork, {engine}",
        lambda: notchwork.evaluate(case, rules, engine=engine),
        _notchwork_answers,
    )


def notchwork_end_to_end(instruments: list[Terms]) -> Contender:
    """Also times checking the input, and making a Value, with its basis, of every result."""
    rules, data = notchwork.load_methodology(RULES), _case_data(instruments)

    def run() -> list[notchwork.Value]:
        case = notchwork.case_from_dict(data, rules)
        return list(notchwork.evaluate(case, rules, engine="compiled"))

    return Contender("Notchwork, compiled, from dicts to Values", run, _notchwork_answers)


def plain_python(instruments: list[Terms]) -> Contender:
    rows = [
        (mpq(it["period"]), it["deferral"], it["cumulative"], it["ranking"]) for it in instruments
    ]
    p0, p5, p10, p15, p20, p25, p30 = (mpq(points, 100) for points in range(0, 35, 5))
    fifteen, thirty = mpq(15), mpq(30)

    def score(period: Any, deferral: str, cumulative: bool, ranking: str) -> Any:
        if period > thirty:
            permanence, first = p30, "long"
        elif period >= fifteen:
            permanence, first = p20, "medium"
        else:
            permanence, first = p10, "short"
        if deferral == "no_payments":
            servicing, second = p30, deferral
        elif deferral == "mandatory":
            servicing, second = (p10, deferral) if cumulative else (p20, "mandatory_cancelled")
        elif deferral == "optional":
            servicing, second = (p5, deferral) if cumulative else (p15, "optional_cancelled")
        else:
            servicing, second = p0, deferral
        subordination = p30 if ranking == "junior" else p25 if ranking == "subordinated" else p0
        return permanence + servicing + subordination, (first, second, ranking)

    return Contender("Plain Python with gmpy2", lambda: [score(*row) for row in rows], list)


# For the other engines: by table, each rule's id, tests and points.
Test = str | bool | tuple[tuple[str, int], ...]
ROWS: dict[str, list[tuple[str, dict[str, Test], int]]] = {
    "permanence": [
        ("long", {"period": ((">", 30),)}, 30),
        ("medium", {"period": ((">=", 15), ("<=", 30))}, 20),
        ("short", {"period": (("<", 15),)}, 10),
    ],
    "servicing": [
        ("no_payments", {"deferral": "no_payments"}, 30),
        ("mandatory_cancelled", {"deferral": "mandatory", "cumulative": False}, 20),
        ("optional_cancelled", {"deferral": "optional", "cumulative": False}, 15),
        ("mandatory", {"deferral": "mandatory", "cumulative": True}, 10),
        ("optional", {"deferral": "optional", "cumulative": True}, 5),
        ("none", {"deferral": "none"}, 0),
    ],
    "subordination": [
        ("junior", {"ranking": "junior"}, 30),
        ("subordinated", {"ranking": "subordinated"}, 25),
        ("senior", {"ranking": "senior"}, 0),
    ],
}


def durable_directly(instruments: list[Terms]) -> Contender:
    """One ruleset, fed events through its lowest interface, with no host or timers."""
    import durable_rules_engine as native
    from durable.engine import Ruleset

    operators = {">": "$gt", ">=": "$gte", "<": "$lt", "<=": "$lte"}
    definition, outcomes = {}, {}
    for table, rows in ROWS.items():
        for rule, tests, points in rows:
            parts = [{fact: test} for fact, test in tests.items() if not isinstance(test, tuple)]
            parts += [{operators[sign]: {"period": cut}} for sign, cut in tests.get("period", ())]
            pattern = parts[0] if len(parts) == 1 else {"$and": parts}
            definition[f"{table}_{rule}"] = {"all": [{"m": pattern}], "run": None}
            outcomes[f"{table}_{rule}"] = TABLES.index(table), rule, points
    handle = (ruleset := Ruleset("benchmark", None, definition))._handle
    facts = [json.dumps(terms) for terms in instruments]

    def score(fact: str) -> Any:
        _, state = native.assert_fact(handle, fact)
        action, fired = native.start_action_for_state(handle, state)[1], []
        while action:
            fired.append(outcomes[action.split('"', 2)[1]])
            action = native.complete_and_start_action(handle, state)
        ruleset.delete_state("0")
        return sum(points for _, _, points in fired), fired

    def answers(found: Any) -> list[Answer]:
        return [
            (Fraction(sum_, 100), tuple(it[1] for it in sorted(fired))) for sum_, fired in found
        ]

    return Contender("durable-rules, directly", lambda: list(map(score, facts)), answers)


def _zen_table(table: str) -> Terms:
    def cell(test: Test | None) -> str:
        if isinstance(test, tuple):
            return " and ".join(f"{sign} {cut}" for sign, cut in test)
        return "" if test is None else json.dumps(test)

    columns = list(dict.fromkeys(fact for _, tests, _ in ROWS[table] for fact in tests))
    rules = [
        {"_id": rule, "share": str(points / 100), "rule": json.dumps(rule)}
        | {fact: cell(tests.get(fact)) for fact in columns}
        for rule, tests, points in ROWS[table]
    ]
    content = {
        "hitPolicy": "first",
        "inputs": [{"id": fact, "name": fact, "field": fact} for fact in columns],
        "outputs": [
            {"id": "share", "name": "share", "field": table},
            {"id": "rule", "name": "rule", "field": f"{table}_rule"},
        ],
        "rules": rules,
    }
    return {"id": table, "name": table, "type": "decisionTableNode", "content": content}


def _zen_graph() -> Terms:
    outputs = {"credit": " + ".join(TABLES)} | {table: f"{table}_rule" for table in TABLES}
    expressions = [{"id": key, "key": key, "value": value} for key, value in outputs.items()]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        *map(_zen_table, TABLES),
        {
            "id": "sum",
            "name": "sum",
            "type": "expressionNode",
            "content": {"expressions": expressions},
        },
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    links = [*(("in", it) for it in TABLES), *((it, "sum") for it in TABLES), ("sum", "out")]
    edges = [{"id": start + end, "sourceId": start, "targetId": end} for start, end in links]
    return {"nodes": nodes, "edges": edges}


def zen_every_way(instruments: list[Terms]) -> Iterator[Contender]:
    """Rule ids come back as outputs, which is quicker than ZEN's trace."""
    import zen

    graph = _zen_graph()
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"scores": graph}}})
    decision = engine.create_decision(zen.ZenDecisionContent(json.dumps(graph)))

    def answers(responses: Any) -> list[Answer]:
        results = [response.get("data", response)["result"] for response in responses]
        return [
            (Fraction(str(it["credit"])), tuple(it[table] for table in TABLES)) for it in results
        ]

    for form, contexts in (("dicts", instruments), ("JSON", list(map(json.dumps, instruments)))):
        batch = [{"key": "scores", "context": context} for context in contexts]
        yield Contender(
            f"ZEN, one call each, {form}",
            lambda c=contexts: list(map(decision.evaluate, c)),
            answers,
        )
        yield Contender(f"ZEN, batch, {form}", lambda b=batch: engine.evaluate_batch(b), answers)
