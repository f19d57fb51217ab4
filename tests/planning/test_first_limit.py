from fractions import Fraction

import pytest

import notchwork
from notchwork.planning import headroom
from notchwork.planning.first_limit import first_to_bind
from planning_support import PREFERRED, SUB, case_of, ferry
from support import EXAMPLE

SENIOR = {"id": "senior", "issuer": "co", "amount": 100, "ranking": "senior", "maturity": "2030"}


def chosen(*instruments, edition="2025", **more):
    return first_to_bind(case_of(*instruments, **more), notchwork.load_methodology(edition))


def test_debt_that_is_near_a_class_binds_before_a_hybrid_near_no_cap():
    # Debt of 900 and half of 50, in capital of 3,950, is 83 short of 25%. Half of a hybrid counts.
    assert chosen({**SUB, "amount": 50}, {**SENIOR, "amount": 900}) == "senior"


def test_a_hybrid_that_is_near_its_cap_binds_before_debt():
    # With 700 of hybrids in 3,700, BCAR's cap of 20% is 50 away.
    assert chosen({**SENIOR, "amount": 10}, {**SUB, "amount": 700}) == "sub"


@pytest.mark.parametrize("edition", notchwork.editions())
def test_no_other_instrument_of_the_example_has_less_room(edition):
    case, rules = notchwork.read_case(EXAMPLE), notchwork.load_methodology(edition)
    least = {
        like: min(it.value for it in headroom(case, like, rules)[edition] if it.value is not None)
        for like in case.columns["instrument"].ids
    }
    assert least[first_to_bind(case, rules)] * Fraction(99, 100) <= min(least.values())


def test_what_cannot_be_issued_again_is_passed_over():
    matured = {**SENIOR, "amount": 900, "issue_date": "2015-01-01", "maturity": "2025-06-30"}
    assert chosen(matured, PREFERRED) == "pref"
    assert chosen(matured) is None


def test_there_is_no_choice_without_an_issuer():
    bond = {key: value for key, value in SUB.items() if key != "issuer"}
    case = notchwork.case_from_dict({"as_of": "2025-12-31", "instruments": [bond]})
    assert first_to_bind(case, notchwork.load_methodology()) is None


def test_rules_from_another_field():
    assert first_to_bind(*ferry()) == "figs"
