from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest

import notchwork
from support import EXAMPLE, refusal_of


def test_values_are_exact_and_in_ordinary_types():
    value = notchwork.evaluate(EXAMPLE)["harbourlight.adjusted_leverage"]
    # Debt of 2,300, less 60% of 600, 45% of 400 and 55% of 300, over 3,900 - 240 + 2,300.
    assert type(value.value) is Fraction
    assert value.value == Fraction(2300 - 360 - 180 - 165, 5960)
    assert value.to_dict()["exact"] == "319/1192"


def test_only_the_facts_asked_for_are_worked_out():
    result = notchwork.evaluate(EXAMPLE, facts=["servicing_credit"])
    assert {value.fact for value in result} == {"servicing_credit"}
    derived = result.evaluation.frame.stored.keys() & result.methodology.decisions.keys()
    assert derived == {"instrument.servicing_credit"}
    assert result["sub-2056.equity_credit"].value == Fraction(60, 100)


def test_threads_do_not_disturb_each_other():
    days = [f"{year}-01-01" for year in range(2026, 2058, 4)]
    rules = notchwork.load_methodology()
    cases = [notchwork.read_case(EXAMPLE, rules, as_of=day) for day in days]

    def run(case):
        return notchwork.evaluate(case, rules).to_dict()

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(run, cases * 2)) == list(map(run, cases)) * 2


def test_a_case_survives_a_round_trip_through_data():
    case = notchwork.read_case(EXAMPLE, as_of="2040-01-01")
    assert notchwork.case_from_dict(case.to_dict()) == case


def test_two_methodologies_of_one_name_keep_their_own_columns():
    assert list(notchwork.compare(EXAMPLE, ["2025", "2025"], facts=[])) == ["2025", "2025 (2)"]


@pytest.mark.parametrize(
    ("reference", "advice"),
    [("sub-2065.rating", '"sub-2056"'), ("sub-2056.ratng", '"rating"'), ("rating", "SUBJECT.FACT")],
)
def test_a_wrong_reference_gets_advice(reference, advice):
    assert advice in str(refusal_of(notchwork.explain, notchwork.evaluate(EXAMPLE), reference))
