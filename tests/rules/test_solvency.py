"""Solvency II against a plain reading of the articles, and through each command."""

import json
from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import notchwork
from notchwork import planning
from support import ROOT

RULES = notchwork.load_methodology("solvency-ii")
EXAMPLE = ROOT / "examples" / "solvency-ii.yaml"
BOTH = ["2025", "solvency-ii"]
ISSUED = 2024


def mostly(usual, *others):
    return st.sampled_from([usual] * 3 * len(others) + list(others))


TERMS = st.fixed_dictionaries(
    {
        "ranking": mostly("junior_subordinated", "subordinated", "senior"),
        "years": st.sampled_from([None, None, 30, 10, 9, 5, 4]),
        "call": mostly(None, 10, 5, 4),
        "step_up_bps": mostly(0, 100, 150, 151),
        "coupon_stop": mostly("scr", "mcr", "none"),
        "redemption_lock_in": mostly(True, False),
        "write_down": mostly(True, False),
        "cumulative": mostly(False, True),
    }
).filter(lambda it: not (it["call"] and it["years"]) or it["call"] <= it["years"])


def failures(it):
    """How many tests of each tier the terms fail. The initial spread is 300."""
    years, step = it["years"] or 1000, it["step_up_bps"] if it["call"] else 0
    every = [it["call"] == 4, step > 150, not it["redemption_lock_in"]]
    lower = [*every, it["ranking"] == "senior"]
    top = [it["ranking"] != "junior_subordinated", bool(it["years"]), step > 0, it["cumulative"]]
    not_on_scr = it["coupon_stop"] != "scr"
    return {
        "restricted_tier_1": sum([*every, *top, not it["write_down"], not_on_scr]),
        "tier_2": sum([*lower, years < 10, step > 0 and it["call"] < 10, not_on_scr]),
        "tier_3": sum([*lower, years < 5, it["coupon_stop"] == "none"]),
        "not_own_funds": 0,
    }


def instrument(name, terms, amount):
    given = {key: it for key, it in terms.items() if key not in ("years", "call")}
    return given | {
        "id": name,
        "issuer": "insurer",
        "amount": amount,
        "issue_date": date(ISSUED, 6, 1),
        "maturity": date(ISSUED + terms["years"], 6, 1) if terms["years"] else "perpetual",
        "first_call": date(ISSUED + terms["call"], 6, 1) if terms["call"] else "never",
        "initial_spread_bps": 300,
        "deferral": "optional",
    }


@settings(max_examples=120, derandomize=True, deadline=None)
@given(
    st.lists(st.tuples(TERMS, st.integers(0, 500)), min_size=1, max_size=5),
    st.integers(-200, 2000),
    st.tuples(*[st.integers(0, 300)] * 3),
)
def test_tiers_and_limits_follow_the_articles(issues, unrestricted, others):
    names = ("net_deferred_tax_assets", "ancillary_tier_2", "ancillary_tier_3")
    insurer = {"id": "insurer", "scr": 1000, "mcr": 400, "unrestricted_tier_1": unrestricted}
    data = {
        "as_of": "2026-06-30",
        "entities": [insurer | dict(zip(names, others, strict=True))],
        "instruments": [instrument(f"i{at}", *issue) for at, issue in enumerate(issues)],
    }
    result = notchwork.evaluate(notchwork.case_from_dict(data, RULES), RULES)
    held = [0] * 4
    for at, (terms, amount) in enumerate(issues):
        tiers, failed = zip(*failures(terms).items(), strict=True)
        place = failed.index(0)
        held[place] += amount
        assert result[f"i{at}.own_funds_tier"].value == tiers[place]
        listed = result[f"i{at}.next_tier_failures"].value
        assert len(listed) == (failed[place - 1] if place else 0)
    restricted = min(held[0], Fraction(max(unrestricted, 0), 4))
    tier_1, basic_2 = unrestricted + restricted, held[1] + held[0] - restricted
    lower = min(500, basic_2 + others[1] + min(150, held[2] + others[0] + others[2]))
    assert result["insurer.eligible_own_funds"].value == tier_1 + lower
    assert result["insurer.eligible_own_funds_mcr"].value == tier_1 + min(basic_2, 80)
    for section in (it for it in RULES.topics["own_funds"].sections if it.chart):
        *parts, total = (result[f"insurer.{name}"].value for name in section.facts)
        assert sum(parts) == total


def test_every_table_rule_cites_its_article():
    rules = [rule for it in RULES.decisions.values() if it.is_table for rule in it.rules]
    assert len(rules) > 60
    assert [rule.name for rule in rules if not rule.citation] == []


@pytest.mark.parametrize(
    ("name", "value"),
    [("scr", 0), ("mcr", 0), ("net_deferred_tax_assets", -1), ("ancillary_tier_2", -1)],
)
def test_an_impossible_figure_is_refused(name, value):
    data = {"as_of": "2026-06-30", "entities": [{"id": "insurer", name: value}]}
    with pytest.raises(notchwork.NotchworkError, match=f"insurer.{name} is"):
        notchwork.case_from_dict(data, RULES)


@pytest.mark.parametrize(
    ("like", "rooms"),
    [
        # A quarter of 2,200 less 400. Then 800 less 450 and 240, which an excess uses too.
        ("rt1-perpetual", [150, 260, "not_applicable", "already_over"]),
        ("t2-2052", ["not_applicable", 110, "not_applicable", "already_over"]),
        ("t3-2031", ["not_applicable", "not_applicable", "already_over", "not_applicable"]),
        ("senior-2029", ["not_applicable"] * 4),
    ],
)
def test_headroom_is_the_room_in_the_models_own_tier(like, rooms):
    [found] = planning.headroom(EXAMPLE, like, RULES).values()
    assert [room.value or room.status for room in found] == rooms


def test_a_lever_says_when_more_credit_costs_a_tier():
    study = planning.levers(EXAMPLE, "t2-2052", BOTH)
    by_change = {(it.input, it.to): it for it in study["2025"].levers}
    assert [change for change, it in by_change.items() if it.costs] == [("conversion", "mandatory")]
    data = by_change["conversion", "mandatory"].to_dict()
    assert data["costs"] == ["solvency-ii"]
    assert data["elsewhere"]["solvency-ii"]["value"] == "not_own_funds"


def test_editions_raise_one_figure_so_their_levers_stand_alone():
    study = planning.levers(EXAMPLE, "t3-2031", ["2014", "2025"])
    assert "elsewhere" not in study["2025"].levers[0].to_dict()


def test_levers_raise_a_tier():
    changes = {"change": {"t3-2031": {"coupon_stop": "scr"}}}
    case = planning.whatif(EXAMPLE, changes, BOTH).cases["solvency-ii"]
    [lever] = planning.levers(case, "t3-2031", BOTH)["solvency-ii"].levers
    assert (lever.input, lever.to, lever.gain) == ("maturity", "2034-09-30", 1)
    assert lever.shows[0].value == Fraction(2200 + 400 + 600 + 120, 1600)


def test_a_what_if_judges_one_new_issue_under_both_regimes():
    study = planning.whatif(EXAMPLE, {"issue": [{"id": "new", "like": "t2-2052"}]}, BOTH)
    assert study.cases["2025"].to_dict() == study.cases["solvency-ii"].to_dict()
    [tier] = [it for it in study["solvency-ii"] if it.subject == "new"]
    assert tier.after.value == "tier_3"  # the model's step-up is under ten years away


def test_both_regimes_take_a_redeemed_share_out_of_reported_equity():
    study = planning.whatif(ROOT / "examples" / "group.yaml", {"redeem": ["preferred-a"]}, BOTH)
    assert [it.find("harbourlight").values["equity"] for it in study.cases.values()] == [3900] * 2


def test_the_run_off_drops_each_instrument_whole_at_maturity(cli):
    shown = cli("runoff", EXAMPLE, "-m", "solvency-ii", "--format", "csv").stdout
    assert "2031-09-30" in shown
    for day, funds in (("2031-09-29", 3290), ("2031-09-30", 3170), ("2052-06-15", 2720)):
        case = notchwork.read_case(EXAMPLE, RULES, as_of=day)
        assert notchwork.evaluate(case, RULES)["lindenhaven.eligible_own_funds"].value == funds


def test_a_comparison_gives_each_table_the_regime_that_speaks_of_it(cli, tmp_path):
    both = ("compare", EXAMPLE, "-m", "2025", "-m", "solvency-ii")
    shown = cli(*both).stdout
    assert "not covered" not in shown
    assert shown.index("Equity credit for") < shown.index("Tier of own") < shown.index("Leverage a")
    assert '<td class="n not_covered">' not in cli(*both, "--format", "html").stdout
    assert list(json.loads(cli(*both, "--format", "json").stdout)["methodologies"]) == BOTH
