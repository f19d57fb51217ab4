"""Every short cut against the plain way, on the shipped rules and random, partial cases."""

import json
import random
from datetime import date, timedelta

import pytest

import notchwork
from notchwork.base.diagnostics import Problems
from notchwork.cases.binding import bind
from notchwork.cases.document import draft_from_data
from notchwork.cases.draft import CaseVocabulary
from notchwork.inference import sharing
from notchwork.inference.evaluation import Evaluation
from notchwork.model.methodology import weakest
from notchwork.render.csv.cells import csv_column, csv_lines
from notchwork.render.csv.results import csv_rows
from notchwork.render.json import json_text
from notchwork.render.long_table import side_by_side, value_items
from notchwork.results.comparison import Comparison
from notchwork.results.result import Result, results_data
from notchwork.values.literals import parse_literal
from support import ENGINES, EXAMPLE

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
        "text": "abc",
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


@pytest.mark.parametrize("batches_from", [1, 1000])
def test_whole_columns_agree_with_row_by_row_on_either_matcher(sample, batches_from, monkeypatch):
    monkeypatch.setattr(sharing, "FEWEST_FOR_SHARING", 2)
    monkeypatch.setattr(sharing, "FEWEST_FOR_BATCHES", batches_from)
    by_columns = list(result_of(*sample))
    monkeypatch.setattr(sharing, "FEWEST_FOR_SHARING", ROWS + 2)
    assert list(result_of(*sample, engine=ENGINES[-1])) == by_columns


def test_facts_asked_for_one_by_one_agree_with_all_at_once(sample):
    values = list(result_of(*sample))
    piecemeal = result_of(*sample, facts=[])
    for value in random.Random(0).sample(values, 300):
        assert piecemeal[f"{value.subject}.{value.fact}"] == value


def test_the_basis_carried_with_a_value_is_that_of_its_trace(sample):
    result = result_of(*sample)
    trace = result.trace
    for cell in result.cells():
        own = [it.basis for it in (*trace.rules(cell), *trace.parameters(cell))]
        behind = [result.entry(other).basis for other in trace.reads(cell)]
        if result.value_at(cell).status == "known":
            expected = "judgment" if trace.is_overridden(cell) else weakest(own + behind)
            assert result.value_at(cell).basis == expected


def same_as_afresh(again):
    afresh = result_of(again.case, again.methodology)
    return [again.value_at(cell) for cell in afresh.cells()] == list(afresh)


def test_evaluating_again_on_other_days(sample):
    result = result_of(*sample)
    for day in (date(2025, 1, 2), date(2041, 2, 28), date(2030, 6, 30)):
        result = result.again(as_of=day)
        assert result.case.as_of == day
        assert same_as_afresh(result)


def test_evaluating_again_with_other_inputs(sample):
    (case, methodology), chance = sample, random.Random(0)
    result = result_of(case, methodology)
    inputs = [it for it in methodology.facts.values() if it.is_input]
    for _ in range(4):
        for fact in chance.sample(inputs, 12):
            row = chance.randrange(ROWS)
            text = random_text(fact, row, chance) if chance.random() < 0.8 else None
            value = text if fact.type.kind == "link" else text and parse_literal(text, fact.type)
            case = case.with_input(f"{fact.subject}{row}", fact, value)
        result = result.again(case)
        assert same_as_afresh(result)


def test_evaluating_again_works_out_only_what_depends_on_the_change():
    rules = notchwork.load_methodology("2025")
    first = notchwork.evaluate(EXAMPLE, rules)
    case = first.case.with_input("sub-2056", rules.facts["instrument.ranking"], "senior")
    second = first.again(case)

    def is_kept(reference):
        return second.entry(second.cell(reference)) is first.entry(first.cell(reference))

    assert second["sub-2056.equity_credit"].value == 0
    assert is_kept("junior-2081.equity_credit")
    assert is_kept("sub-2056.years_to_maturity")
    assert not is_kept("harbourlight.adjusted_leverage")
    assert first["sub-2056.equity_credit"].text == "60%"


def test_json_with_shared_values_is_that_of_the_standard_library(sample):
    result = result_of(*sample)
    data = results_data(result.case, {result.methodology.name: result}, shared=True)
    assert json_text(data) == json.dumps(result.to_dict(), indent=2) + "\n"


def result_rows(comparison):
    case = comparison.case
    for subject, fact, [items] in side_by_side(comparison, value_items):
        yield [case.name, case.as_of, fact.subject, subject, fact.name, fact.type.kind, *items]


def test_csv_from_columns_is_that_of_its_rows(sample):
    comparison = Comparison(sample[0], [result_of(*sample)])
    assert csv_rows(comparison, "=a, b") == csv_lines(
        [*it, "=a, b", None, None, None] for it in result_rows(comparison)
    )


@pytest.mark.parametrize("odd", ["b 2", "-b", " =b", "a,b", 'a"b', "a\nb", "a\x1bb", "é", "@b"])
def test_a_column_of_ids_is_written_as_its_rows_would_be(odd):
    for ids in (["a1", odd], [odd, "a1"]):
        assert "".join(f"{it}\n" for it in csv_column(ids)) == csv_lines(zip(ids))
