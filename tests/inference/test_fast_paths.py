"""Every short cut against the plain way, on the shipped rules and random, partial cases."""

import random
from datetime import date, timedelta

import pytest

import notchwork
from notchwork.base.diagnostics import Problems
from notchwork.cases.binding import bind
from notchwork.cases.document import draft_from_data
from notchwork.cases.draft import CaseVocabulary
from notchwork.inference import tables
from notchwork.inference.evaluation import Evaluation
from notchwork.model.methodology import weakest
from notchwork.results.result import Result
from support import ENGINES

ROWS = 10


def random_text(fact, row, chance):
    kind = fact.type.kind
    if kind == "link":
        return f"{fact.type.target}{chance.randrange(row)}" if row else None
    if fact.type.endless and chance.random() < 0.2:
        return fact.type.endless[0]
    return {
        "boolean": chance.choice(["true", "false"]),
        "date": str(date(2025, 1, 1) + timedelta(chance.randrange(-2000, 20000))),
        "percent": f"{chance.randrange(0, 101, 5)}%",
        "number": str(chance.randrange(13)),
        "money": str(chance.choice([0, 50, 700, 9000])),
    }.get(kind) or chance.choice(fact.type.choices)


def random_case(methodology, seed):
    """Any input may be given or left out. It need not pass the checks on input."""
    chance, data = random.Random(seed), {"as_of": "2025-01-01"}
    for name, subject in methodology.subjects.items():
        inputs = [fact for fact in methodology.facts_of(name).values() if fact.is_input]
        data[subject.plural] = [
            {"id": f"{name}{row}"}
            | {
                it.name: random_text(it, row, chance)
                for it in inputs
                if chance.random() < row / ROWS
            }
            for row in range(ROWS)
        ]
    data["overrides"] = [
        {"subject": "instrument3", "fact": "equity_credit", "value": "5%", "reason": "Test."}
    ]
    vocabulary, problems = CaseVocabulary([methodology]), Problems()
    case = bind(draft_from_data(data, vocabulary, problems), vocabulary, problems)
    assert not problems.errors
    return case


def result_of(case, methodology, engine="compiled", facts=None):
    derived = [fact for fact in methodology.facts.values() if not fact.is_input]
    return Result(Evaluation(case, methodology, engine), derived if facts is None else facts)


@pytest.fixture(params=[("2005", 1), ("2014", 2), ("2025", 3), ("2025", 4)], ids=str)
def sample(request):
    methodology = notchwork.load_methodology(request.param[0])
    return random_case(methodology, request.param[1]), methodology


def test_whole_columns_agree_with_row_by_row_on_either_matcher(sample, monkeypatch):
    assert ROWS >= tables.FEWEST_FOR_COLUMNS
    by_columns = list(result_of(*sample))
    monkeypatch.setattr(tables, "FEWEST_FOR_COLUMNS", ROWS + 2)
    assert list(result_of(*sample, engine=ENGINES[-1])) == by_columns


def test_facts_asked_for_one_by_one_agree_with_all_at_once(sample):
    values = list(result_of(*sample))
    piecemeal = result_of(*sample, facts=[])
    for value in random.Random(0).sample(values, 300):
        assert piecemeal[f"{value.subject}.{value.fact}"] == value


def test_a_basis_found_by_pruning_is_that_of_the_whole_trace(sample):
    result = result_of(*sample)
    tracer, overruled = result.tracer, result.evaluation.overruled
    for cell in result.cells():
        own = [rule.basis for rule in tracer.rules(cell)]
        behind = [tracer.basis(other) for other in tracer.reads(cell)]
        assert tracer.basis(cell) == ("judgment" if cell in overruled else weakest(own + behind))
