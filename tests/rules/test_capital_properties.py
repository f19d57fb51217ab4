"""What must hold of the capital rules for any group."""

from datetime import date, timedelta
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import notchwork

TODAY = date(2025, 1, 1)
EDITIONS = {name: notchwork.load_methodology(name) for name in notchwork.editions()}
FIFTH, TENTH = Fraction(1, 5), Fraction(1, 10)
FLAGS = ["cumulative", "regulatory_capital", "write_down", "fixed_conversion_ratio", "downstreamed"]

money = st.integers(0, 2000)
signed_money = st.integers(-300, 300)
shares = st.integers(0, 100).map("{}%".format)
# Whole years land on the bounds of the tables, and a day either way lands beside them.
dates = st.builds(
    lambda years, days: date(TODAY.year + years, 1, 1) + timedelta(days),
    st.sampled_from([1, 2, 3, 5, 7, 10, 15, 20, 30, 50]),
    st.sampled_from([0, -1, 1, 59, 200]),
)


def any_of(key):
    return st.sampled_from(EDITIONS["2025"].facts[key].type.choices)


@st.composite
def instruments(draw, conversion=None):
    """Every term is given, so that no credit is unknown."""
    maturity = draw(st.just("perpetual") | dates)
    terms = {
        "amount": money,
        "ranking": any_of("instrument.ranking"),
        "issue_date": st.sampled_from(["1990-01-01", "2020-01-01", "2025-01-01"]),
        "deferral": any_of("instrument.deferral"),
        "max_deferral_years": st.integers(0, 12),
        "conversion": any_of("instrument.conversion") if conversion is None else conversion,
        "holder": any_of("instrument.holder"),
    }
    drawn = draw(st.fixed_dictionaries(terms | dict.fromkeys(FLAGS, st.booleans())))
    for exit_date in ("first_call", "investor_put"):
        day = draw(st.none() | dates)
        if day and (maturity == "perpetual" or day <= maturity):
            drawn[exit_date] = str(day)
    return {**drawn, "maturity": str(maturity)}


issuers = st.fixed_dictionaries(
    {"type": st.sampled_from(["holding_company", "operating_company"])},
    optional={
        "refinancing_record": st.booleans(),
        "strong_structural_subordination": st.booleans(),
        "in_distress": st.booleans(),
        "complexity": any_of("entity.complexity"),
        "market_access": any_of("entity.market_access"),
    },
)
accounts = st.fixed_dictionaries(
    {"equity": st.integers(-500, 8000)},
    optional={
        **dict.fromkeys(["minority_interest", "intangibles", "contingent_capital"], money),
        **dict.fromkeys(["aoci", "unrealized_gains", "other_equity_adjustments"], signed_money),
    },
)
ADJUSTMENTS = [
    {"tax_rate": shares},
    {"new_downstreamed_capital": money},
    {
        "unearned_premiums": money,
        "prepaid_acquisition_costs": money,
        "discounted_loss_ratio": shares | st.just("120%"),
        "premium_risk_charge": shares,
        "unearned_premium_equity": money,
    },
    {"carried_reserves": money, "economic_reserves": money, "reinsurance_reserve_gain": money},
    {"unrecognised_investment_gains": signed_money},
    {"equalisation_reserves": money, "equalisation_reserves_redundant": st.booleans()},
    {"participating_surplus": money, "participating_surplus_share": shares},
    {
        "net_economic_value": money,
        "economic_value_qualifies": st.booleans(),
        "value_in_force_credit": money,
    },
    {"net_operating_result": signed_money, "own_debt_gains": signed_money},
    {"reinsurance_adjustment": signed_money, "life_acquisition_adjustment": signed_money},
    {"debt_service_requirement": money, "catastrophe_losses": money, "future_dividends": money},
]
adjustments = st.tuples(*(st.fixed_dictionaries(it) | st.just({}) for it in ADJUSTMENTS)).map(
    lambda parts: {name: value for part in parts for name, value in part.items()}
)


@st.composite
def groups(draw):
    """A company called `top`, a company below it, and their instruments."""
    top = {"id": "top", **draw(issuers), **draw(accounts), **draw(adjustments)}
    below = {"id": "below", "parent": "top", **draw(issuers)}
    issued = draw(st.lists(st.tuples(st.sampled_from(["top", "below"]), instruments()), max_size=5))
    return {
        "entities": [top, below],
        "instruments": [{"id": f"i{n}", "issuer": by, **it} for n, (by, it) in enumerate(issued)],
    }


def evaluate(data, edition, as_of=None):
    rules = EDITIONS[edition]
    case = notchwork.case_from_dict({"as_of": str(TODAY), **data}, rules, as_of=as_of)
    return notchwork.evaluate(case, rules, facts=[], engine="compiled")


def known(result, reference):
    value = result[reference]
    assert value.status in ("known", "not_applicable"), value
    return value.value or 0


def counted_at_top(group):
    return [
        it for it in group["instruments"] if it["issuer"] == "top" or it["holder"] != "affiliate"
    ]


@pytest.mark.parametrize("edition", EDITIONS)
@given(group=groups())
def test_credit_is_a_share_and_its_sum_never_passes_the_cap(edition, group):
    result = evaluate(group, edition)
    inside = 0
    for it in counted_at_top(group):
        share = known(result, f"{it['id']}.equity_credit")
        assert 0 <= share <= 1
        assert edition == "2005" or 0 <= known(result, f"{it['id']}.bcar_credit") <= 1
        if edition == "2025" and known(result, f"{it['id']}.treated_as_equity"):
            continue
        if it["ranking"] != "surplus_note" or group["entities"][0]["type"] != "holding_company":
            inside += share * it["amount"]

    cap = max(0, FIFTH * known(result, "top.total_capital"))
    assert known(result, "top.hybrid_credit") == min(inside, cap)
    assert 0 <= known(result, "top.adjusted_leverage") <= known(result, "top.unadjusted_leverage")


@st.composite
def trees(draw):
    """Companies c0 to c4 under one top, and instruments that outsiders or any of them hold."""
    ids = [f"c{n}" for n in range(draw(st.integers(2, 5)))]
    entities = [{"id": it, **draw(issuers), **draw(accounts)} for it in ids]
    entities[0] |= {"total_liabilities": draw(money), "liquid_assets": 100}
    for n, entity in enumerate(entities[1:], 1):
        entity["parent"] = draw(st.sampled_from(ids[:n]))
    company = st.sampled_from(ids)
    held = st.fixed_dictionaries({"held_by": company, "holder": st.just("affiliate")})
    matched = st.just({"activity": "repo", "matched_funding": True})

    def issued(name, holder):
        use = draw(st.just({}) | matched)
        return {"id": name, "issuer": draw(company), **draw(instruments()), **draw(holder), **use}

    others = [issued(f"i{n}", st.just({}) | held) for n in range(draw(st.integers(0, 3)))]
    return {"entities": entities, "instruments": others}, issued("loan", held)


def holders_of(group, company):
    """The company and all above it."""
    parents = {it["id"]: it.get("parent") for it in group["entities"]}
    return {company} | holders_of(group, parents[company]) if company else set()


@pytest.mark.parametrize("edition", EDITIONS)
@given(drawn=trees())
def test_a_loan_inside_a_consolidation_changes_none_of_its_figures(edition, drawn):
    group, loan = drawn
    before = evaluate(group, edition)
    after = evaluate({**group, "instruments": [*group["instruments"], loan]}, edition)
    topics = EDITIONS[edition].topics
    shown = {
        name
        for topic in ("leverage", "operating_leverage", "available_capital", "holding_company")
        for section in topics[topic].sections
        if section.subject == "entity"
        for name in section.facts
    }
    for company in holders_of(group, loan["issuer"]) & holders_of(group, loan["held_by"]):
        for name in [*shown, "debt_due"] if edition == "2025" else shown:
            was, now = before[f"{company}.{name}"], after[f"{company}.{name}"]
            assert (now.status, now.value) == (was.status, was.value), name


@given(drawn=trees())
def test_debt_counts_in_each_consolidation_that_holds_its_issuer_and_not_its_lender(drawn):
    group, loan = drawn
    plain = {"ranking": "senior", "maturity": "perpetual", "conversion": "none"}
    issued = [it | plain for it in [*group["instruments"], loan]]
    result = evaluate({**group, "instruments": issued}, "2005")
    parents = {it["id"]: it.get("parent") for it in group["entities"]}
    owed = dict.fromkeys(parents, 0)
    for it in issued:
        lender = it.get("held_by", parents[it["issuer"]] if it["holder"] == "affiliate" else None)
        for company in holders_of(group, it["issuer"]) - holders_of(group, lender):
            owed[company] += it["amount"]
    assert {it: known(result, f"{it}.financial_debt") for it in parents} == owed


def most_capital_within_limits(core, hybrids, contingent):
    """As a linear programme, whose best point is a corner at which two constraints meet."""
    on_hybrids = [(1, 0, hybrids), (1 - FIFTH, -FIFTH, FIFTH * core)]
    on_contingent = [(0, 1, contingent), (-TENTH, 1 - TENTH, TENTH * core)]
    corners = [
        (Fraction(p * d - b * q, a * d - b * c), Fraction(a * q - p * c, a * d - b * c))
        for (a, b, p), (c, d, q) in product(on_hybrids, on_contingent)
    ]
    constraints = on_hybrids + on_contingent
    allowed = [(x, y) for x, y in corners if all(a * x + b * y <= p for a, b, p in constraints)]
    return max(allowed, key=sum)


@given(core=st.integers(1, 8000), hybrids=money, contingent=money)
@example(core=700, hybrids=200, contingent=100)
@example(core=700, hybrids=190, contingent=2000)
@example(core=700, hybrids=2000, contingent=95)
def test_both_limits_hold_at_once_and_cut_no_more_than_they_must(core, hybrids, contingent):
    note = {"ranking": "subordinated", "maturity": "perpetual", "deferral": "optional"}
    note |= {"id": "note", "issuer": "top", "amount": hybrids, "regulatory_capital": True}
    top = {"id": "top", "equity": core, "contingent_capital": contingent}
    result = evaluate({"entities": [top], "instruments": [note]}, "2025")

    credits = known(result, "top.hybrid_capital"), known(result, "top.contingent_credit")
    assert credits == most_capital_within_limits(core, hybrids, contingent)
    assert known(result, "top.available_capital") == core + sum(credits)


@pytest.mark.parametrize("edition", ["2014", "2025"])
@given(group=groups())
def test_the_rows_of_the_bridge_add_up_to_available_capital(edition, group):
    sections = EDITIONS[edition].topics["available_capital"].sections
    [rows] = [section.facts for section in sections if "available_capital" in section.facts]
    result = evaluate(group, edition)
    steps = [result[f"top.{name}"].value or 0 for name in rows[: rows.index("available_capital")]]

    total = result["top.available_capital"].value
    assert sum(steps) == total
    if edition == "2025":
        assert known(result, "top.hybrid_capital") <= max(0, FIFTH * total)
        assert known(result, "top.contingent_credit") <= max(0, TENTH * total)


@pytest.mark.parametrize("edition", EDITIONS)
@given(
    issuer=issuers,
    terms=instruments(conversion=st.sampled_from(["none", "on_trigger"])),
    days=st.lists(dates, min_size=2, max_size=4, unique=True),
)
def test_credit_never_rises_as_time_passes(edition, issuer, terms, days):
    data = {
        "entities": [{"id": "top", **issuer}],
        "instruments": [{"id": "it", "issuer": "top", **terms}],
    }
    results = [evaluate(data, edition, as_of=day) for day in [TODAY, *sorted(days)]]
    for fact in ["equity_credit"] if edition == "2005" else ["equity_credit", "bcar_credit"]:
        credits = [known(result, f"it.{fact}") for result in results]
        assert credits == sorted(credits, reverse=True)


def test_2014_leverage_is_carried_only_where_an_instrument_is_scored_by_the_2005_rules():
    note = {"amount": 100, "ranking": "subordinated", "maturity": "perpetual", "deferral": "none"}
    case = {
        "as_of": str(TODAY),
        "entities": [
            {"id": name, "type": "holding_company", "equity": 900} for name in ("plain", "issuer")
        ],
        "instruments": [{"id": "note", "issuer": "issuer", **note}],
    }
    result = notchwork.evaluate(notchwork.case_from_dict(case), EDITIONS["2014"])
    assert result["plain.adjusted_leverage"].basis == "stated"
    assert result["issuer.adjusted_leverage"].basis == "carried"
