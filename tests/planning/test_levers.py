from fractions import Fraction

import pytest

import notchwork
from notchwork.planning import levers
from planning_support import SUB, case_of, ferry
from support import overlay, refusal_of


def gains(case, subject="sub", methodology="2025"):
    [found] = levers(case, subject, methodology).values()
    return {(it.input, it.to): it.gain and it.gain * 100 for it in found.levers}


def test_candidates_come_from_the_tables():
    found = gains(case_of(SUB))
    assert found["maturity", "2056-01-01"] == 10  # "over 30" needs a day more than 30 years
    assert found["deferral", "no_scheduled_payments"] == 25
    assert found["cumulative", "false"] == 10
    assert found["ranking", "junior_subordinated"] == 5
    assert list(found.values()) == sorted(found.values(), reverse=True)
    assert ("maturity", "perpetual") not in found  # it earns no more than the nearer date
    assert ("ranking", "surplus_note") not in found  # a holding company cannot issue one


def test_numbers_and_endless_words():
    found = gains(case_of(SUB), methodology="2005")
    assert found["max_deferral_years", "7"] == Fraction(25, 3)
    assert found["maturity", "2075-12-31"] == Fraction(25, 3)
    assert found["maturity", "perpetual"] == Fraction(50, 3)


@pytest.mark.parametrize("edition", ["2014", "2025"])
def test_each_lever_gives_what_it_promises(edition):
    terms = {**SUB, "first_call": "2031-01-01", "investor_put": "2044-01-01"}
    company = {"published_icr": "a"}
    found = levers(case_of(terms, company=company), "sub", edition)[edition]
    assert found.levers
    for lever in found.levers:
        case = case_of({**terms, lever.input: lever.to}, company=company, methodologies=edition)
        result = notchwork.evaluate(case, edition, facts=(), engine="compiled")
        assert result["sub.equity_credit"].value == found.value.value + lever.gain
        assert result["sub.rating"] == lever.shows[0]


def test_a_candidate_must_pass_the_checks():
    found = gains(case_of({**SUB, "first_call": "2028-01-01", "maturity": "2060-01-01"}))
    assert found["first_call", "2040-12-31"] == 10
    found = gains(case_of({**SUB, "first_call": "2028-01-01", "maturity": "2041-01-01"}))
    assert [to for name, to in found if name == "first_call"] == ["2040-12-31"]


def test_an_unknown_gain_is_not_a_number():
    found = gains(case_of({**SUB, "deferral": "none", "max_deferral_years": None}), "sub", "2005")
    assert found["deferral", "optional"] is None
    study = levers(case_of({**SUB, "deferral": None}), "sub", "2025")
    assert (study["2025"].value.needs, study["2025"].levers) == (("sub.deferral",), ())


def test_it_follows_an_overlay(tmp_path):
    rules = """
        subject: instrument
        decisions:
          permanence_credit: {formula: "if(credit_period >= 42, 30%, 10%)"}
    """
    house = overlay(tmp_path, rules)
    assert gains(case_of(SUB, methodologies=house), "sub", house)["maturity", "2067-12-31"] == 20


def test_another_field():
    case, rules = ferry()
    assert gains(case, "figs", rules) == {
        ("chilled", "true"): 20,
        ("best_before", "2025-04-13"): 7,  # 102 days on, the nearest to 1 July
        ("layers", "4"): 5,
    }


def test_a_company_has_no_levers():
    assert "Name one of kind instrument" in str(refusal_of(levers, case_of(SUB), "co"))
