from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import notchwork
from notchwork.planning import headroom
from notchwork.planning.solver import simplest_between
from notchwork.render.text.studies import render_headroom
from notchwork.values.numbers import Rational
from planning_support import PREFERRED, SUB, case_of, ferry
from support import item_rules, overlay, refusal_of

HAIR = Fraction(1, 10**12)


def rooms(case, like="sub", methodology="2025"):
    [found] = headroom(case, like, methodology).values()
    return {room.limit: room for room in found}


def test_new_debt_enlarges_capital_so_the_room_is_solved():
    found = rooms(case_of(SUB))
    # 50% of 500 + x is 20% of 3,500 + x, and 500 + x is 20% of 3,500 + x.
    assert (found["leverage_cap"].value, found["bcar_cap"].value) == (1500, 250)
    assert all(room.exact for room in found.values())
    assert found["leverage_cap"].inclusive
    # Past the cap, leverage is debt / (3,000 + debt) - 20%. It reaches 25% at 27,000 / 11.
    assert found["leverage_class"].value == Fraction(27000, 11) - 500
    assert not found["leverage_class"].inclusive
    assert found["leverage_class"].drops == ("positive", "neutral")


@settings(max_examples=6)
@given(
    equity=st.integers(2500, 90000),
    model=st.sampled_from([SUB, PREFERRED, {**SUB, "maturity": "2038-03-17"}]),
    edition=st.sampled_from(notchwork.editions()),
)
def test_the_limit_holds_up_to_the_answer_and_not_past_it(equity, model, edition):
    model, company = {**model, "issue_date": "2025-12-31"}, {"equity": equity}
    level = "leverage_assessment" if edition == "2025" else "leverage_category"
    facts = {"leverage_cap": "cap_binds", "bcar_cap": "hybrid_limit_binds", "leverage_class": level}

    def after(size, fact):
        new = {**model, "id": "new", "amount": str(size), "included_in_equity": False}
        case = case_of(model, new, company=company, methodologies=edition)
        return notchwork.evaluate(case, edition, facts=fact, engine="compiled")[f"co.{fact}"].value

    found = rooms(case_of(model, company=company, methodologies=edition), model["id"], edition)
    assert found["leverage_class"].status == "known"
    for room in (room for room in found.values() if room.status == "known"):
        fact = facts[room.limit]
        start = after(0, fact)
        assert after(room.value - HAIR, fact) == start
        assert (after(room.value, fact) == start) is room.inclusive
        assert after(room.value + HAIR, fact) != start


def test_no_limit_already_over_and_not_covered_are_answers():
    senior = {**SUB, "id": "senior", "ranking": "senior"}
    study = headroom(case_of({**SUB, "amount": 900}, senior), "senior", ["2005", "2025"])
    old, new = ({room.limit: room.status for room in study[name]} for name in study)
    assert (new["leverage_cap"], new["bcar_cap"]) == ("no_limit", "already_over")
    assert old["bcar_cap"] == "not_covered"


def test_an_unknown_stays_unknown_and_names_the_models_input():
    room = rooms(case_of({**SUB, "amount": 0, "regulatory_capital": None}))["bcar_cap"]
    assert (room.status, room.value) == ("unknown", None)
    assert room.needs == ("sub.regulatory_capital",)
    assert rooms(case_of(SUB, company={"equity": None}))["leverage_class"].needs == ("co.equity",)


def test_a_new_preferred_share_is_not_taken_out_of_equity():
    # Common equity is 2,700, so the limit is 2,700 / 4, of which 300 is used.
    assert rooms(case_of(PREFERRED), "pref")["bcar_cap"].value == 375


def test_an_override_stays_with_the_model():
    override = {"subject": "sub", "fact": "equity_credit", "value": "0%", "reason": "Tender."}
    study = headroom(case_of(SUB, overrides=[override]), "sub", "2025")
    # 50% of x is 20% of 3,500 + x.
    assert (study["2025"][0].value, study["2025"][0].basis) == (Fraction(7000, 3), "judgment")
    assert "stays with sub" in study.notes[0]
    assert "2,333.33!" in render_headroom(study)


def test_a_parents_limits_are_used_up_too():
    entities = [
        {"id": "top", "type": "holding_company", "equity": 6000},
        {"id": "co", "type": "operating_company", "parent": "top", "equity": 3000},
    ]
    [found] = headroom(case_of(SUB, entities=entities), "sub", "2025").values()
    caps = {room.subject: room.value for room in found if room.limit == "leverage_cap"}
    assert caps == {"co": 1500, "top": 3500}


def test_a_model_yet_to_be_issued_is_sold_today():
    # The model does not count yet: 50% of x is 20% of 3,000 + x.
    assert rooms(case_of({**SUB, "issue_date": "2027-01-01"}))["leverage_cap"].value == 2000


def test_it_follows_an_overlay(tmp_path):
    rules = """
        subject: entity
        decisions: {cap_share: {formula: 15%}}
        limits:
          bcar_cap: {title: Our own, holds: unadjusted_leverage <= 40%}
    """
    house = overlay(tmp_path, rules)
    found = rooms(case_of(SUB, methodologies=house), methodology=house)
    assert found["leverage_cap"].value == Fraction(5500, 7)  # 0.35 x = 525 - 250
    assert (found["bcar_cap"].title, found["bcar_cap"].value) == ("Our own", 1500)


def test_another_field_with_a_narrow_breach_and_an_irrational_edge():
    case, rules = ferry()
    found = rooms(case, "figs", rules)
    assert (found["afloat"].value, found["afloat"].inclusive) == (Fraction(70, 3), False)
    assert found["steady"].value == 11
    assert not found["square"].exact
    assert (found["square"].value + 10) ** 2 < 200 < (found["square"].value + 10 + HAIR) ** 2


def test_text_rounds_down_and_says_under():
    shown = render_headroom(headroom(case_of({**SUB, "ranking": "senior"}), "sub", "2025"))
    assert "under 500" in shown  # 1,000 of 4,000 is 25%
    case, rules = ferry()
    assert " 4.14\n" in render_headroom(headroom(case, "figs", rules))


@pytest.mark.parametrize(
    ("model", "like", "message"),
    [
        (SUB, "sbu", 'unknown subject "sbu"'),
        (SUB, "co", "no entity can be issued"),
        ({**SUB, "issuer": None}, "sub", "Give it its issuer"),
        ({**SUB, "maturity": "2020-01-01"}, "sub", "cannot be issued on 2025-12-31"),
    ],
)
def test_refusals(model, like, message):
    assert message in str(refusal_of(headroom, case_of(model), like, "2025"))


def test_rules_that_declare_no_limits_say_so():
    rules = item_rules("facts: {size: {type: number}}")
    case = notchwork.case_from_dict({"as_of": "2025-01-01", "items": [{"id": "a"}]}, rules)
    assert "test declares no limits" in str(refusal_of(headroom, case, "a", rules))


@given(st.fractions(0, 1000, max_denominator=10**6))
def test_a_fraction_is_recovered_from_a_narrow_interval(number):
    exact, margin = Rational(number), Rational(1, 10**14)
    assert simplest_between(max(exact - margin, Rational(0)), exact + margin) == exact
