"""What must hold of the equity credit of any one instrument."""

from datetime import date, timedelta
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import notchwork

TODAY = date(2025, 1, 1)
EDITIONS = {name: notchwork.load_methodology(name) for name in ("2005", "2014", "2025")}
SHALLOWEST_FIRST = ["senior", "subordinated", "junior_subordinated", "trust_preferred", "preferred"]
FLAGS = [
    "cumulative",
    "regulatory_capital",
    "write_down",
    "fixed_conversion_ratio",
    "issued_through_trust",
    "expected_to_stay",
]
# Whole years land on the bounds of the tables, and a day either way lands beside them.
DAYS = [
    date(TODAY.year + years, 1, 1) + timedelta(days)
    for years in (-5, 0, 2, 3, 5, 10, 15, 20, 30, 50)
    for days in (-1, 0, 1)
]


def any_of(name):
    return st.sampled_from(EDITIONS["2025"].facts[f"instrument.{name}"].type.choices)


def days_until(maturity):
    return [day for day in DAYS if maturity == "perpetual" or day <= maturity]


@st.composite
def instruments(draw):
    """Every term is given, so that no credit is unknown."""
    maturity = draw(st.sampled_from(["perpetual", *(day for day in DAYS if day > TODAY)]))
    exits = st.sampled_from(days_until(maturity))
    terms = {
        "ranking": any_of("ranking"),
        "deferral": any_of("deferral"),
        "conversion": any_of("conversion"),
        "max_deferral_years": st.integers(0, 12),
        "step_up_bps": st.sampled_from([0, 100, 101]),
        "first_call": st.just("never") | exits,
        "investor_put": draw(st.sampled_from([st.just("never")] * 3 + [exits])),
    }
    drawn = draw(st.fixed_dictionaries(terms | dict.fromkeys(FLAGS, st.booleans())))
    return {**drawn, "issue_date": "2000-01-01", "maturity": maturity}


issuers = st.fixed_dictionaries(
    {"refinancing_record": st.booleans(), "complexity": st.sampled_from(["neutral", "negative"])}
)


def credits(edition, fact, issuer, variants):
    """The fact for each variant, as instruments of one issuer."""
    rules = EDITIONS[edition]
    data = {
        "as_of": TODAY,
        "entities": [{"id": "top", "type": "operating_company", **issuer}],
        "instruments": [{"id": f"i{n}", "issuer": "top", **it} for n, it in enumerate(variants)],
    }
    case = notchwork.case_from_dict(data, rules)
    result = notchwork.evaluate(case, rules, facts=[fact], engine="compiled")
    values = [result[f"i{n}.{fact}"] for n in range(len(variants))]
    assert {value.status for value in values} == {"known"}
    return [value.value for value in values]


@pytest.mark.parametrize("edition", EDITIONS)
@given(issuer=issuers, terms=instruments())
def test_no_deeper_ranking_earns_less_for_subordination(edition, issuer, terms):
    variants = [{**terms, "ranking": ranking} for ranking in SHALLOWEST_FIRST]
    found = credits(edition, "subordination_credit", issuer, variants)
    assert found == sorted(found)
    assert found[0] < found[-1]


@pytest.mark.parametrize(
    ("edition", "fact"),
    [(edition, "equity_credit") for edition in EDITIONS] + [("2025", "bcar_credit")],
)
@given(issuer=issuers, terms=instruments())
def test_moving_a_call_earlier_never_raises_credit(edition, fact, issuer, terms):
    calls = days_until(terms["maturity"])
    # Before 2025, having a call at all helps an optional convertible: it can force conversion.
    if edition == "2025" or terms["conversion"] != "optional":
        calls.append("never")
    found = credits(edition, fact, issuer, [{**terms, "first_call": day} for day in calls])
    assert found == sorted(found)


@given(issuer=issuers, terms=instruments())
def test_2014_gives_the_credit_of_2005_up_to_ninety_percent(issuer, terms):
    [earlier], [later] = (credits(it, "equity_credit", issuer, [terms]) for it in ("2005", "2014"))
    assert later == min(earlier, Fraction(9, 10))


@given(issuer=issuers, terms=instruments())
def test_a_step_up_at_a_call_and_a_promise_to_replace_leave_bcar_alone(issuer, terms):
    terms = {
        **terms,
        "first_call": TODAY if terms["first_call"] == "never" else terms["first_call"],
    }
    variants = [
        {**terms, "step_up_bps": step_up, "expected_to_stay": promised}
        for step_up in (0, 150)
        for promised in (False, True)
    ]
    assert len(set(credits("2025", "bcar_credit", issuer, variants))) == 1


@pytest.mark.parametrize(
    ("call", "basis"),
    [
        ("2025-01-01", "inferred"),
        ("2028-01-01", "inferred"),
        ("2028-01-02", "assumed"),
        ("2044-12-31", "assumed"),
        ("2045-01-01", "inferred"),
        ("2056-01-01", "inferred"),
        ("never", "stated"),
    ],
)
def test_permanence_is_only_as_firm_as_the_examples_make_it(call, basis):
    note = {"id": "note", "ranking": "subordinated", "maturity": "2065-01-01", "first_call": call}
    case = notchwork.case_from_dict({"as_of": TODAY, "instruments": [note]})
    assert notchwork.evaluate(case, EDITIONS["2025"])["note.permanence_credit"].basis == basis
