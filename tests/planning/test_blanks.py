"""Where a blank amount turns a class or a limit, and which blanks close a table unasked."""

from fractions import Fraction

import pytest

import notchwork
from notchwork.planning import sensitivity
from notchwork.render.text.blanks import render_blanks
from planning_support import SUB, case_of

SENIOR = {"id": "sr", "issuer": "co", "amount": 900, "ranking": "senior", "maturity": "2040-01-01"}
SHARES = {**SUB, "ranking": "preferred", "maturity": "perpetual", "first_call": "2030-01-01"}


def drivers_of(case, figure, edition="2025"):
    [found] = sensitivity(case, edition, facts=[figure])[edition].values()
    return {it.name: it for it in found.drivers}


@pytest.mark.parametrize("required", ["2600", "2612.345"])
def test_a_turn_is_the_exact_edge(required):
    case = case_of(SENIOR, company={"net_required_capital": required})
    driver = drivers_of(case, "bcar")["co.intangibles"]
    assert (driver.turn.at, driver.low.value) == (3000 - Fraction(required), 0)
    line = f"co.intangibles: at {float(driver.turn.at):g}, BCAR "
    assert line in render_blanks(notchwork.compare(case, "2025"))


def test_a_class_that_holds_at_its_edge_turns_just_over_it():
    # Earnings of 220 cover 100 twice with 10 of dividends, and that is still negative.
    case = case_of(SHARES, company={"pretax_operating_income": 120, "interest_expense": 100})
    driver = drivers_of(case, "coverage_assessment")["co.preferred_dividends"]
    assert (driver.turn.at, driver.low.value) == (10, "very_negative")
    assert (driver.low_at, driver.high_at) == ("just over 10", "0")


@pytest.mark.parametrize(("edition", "name"), [("2025", "aoci"), ("2005", "unrealized_gains")])
def test_blank_gains_drive_leverage_for_those_who_ask(edition, name):
    # 900 is 25% of 3,600, which is the capital of 3,900 less 300.
    drivers = drivers_of(case_of(SENIOR), "adjusted_leverage", edition)
    gains = drivers[f"co.{name}"]
    assert (gains.turn.at, gains.high.value) == (300, Fraction(1, 4))
    assert drivers["co.minority_interest"].low.value == Fraction(900, 3900 + 150)
    assert render_blanks(notchwork.compare(case_of(SENIOR), edition)) == ""
    given = case_of(SENIOR, company={name: 0, "minority_interest": 0})
    assert drivers_of(given, "adjusted_leverage", edition) == {}


def test_without_a_balance_sheet_the_instruments_are_the_headline():
    def closing(**more):
        terms = {key: it for key, it in SUB.items() if key != "issuer"} | more
        case = notchwork.case_from_dict({"as_of": "2025-12-31", "instruments": [terms]})
        return render_blanks(notchwork.compare(case, "2025"))

    # Open to a call, it loses its 20 points for permanence.
    assert "sub.first_call: if 2025-12-31, Equity credit 50% becomes 30%" in closing(
        regulatory_capital=False
    )
    assert closing(first_call="never") == ""
