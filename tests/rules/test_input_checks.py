"""Each check of the capital rules takes a value on its bound and refuses one past it."""

import pytest

import notchwork
from support import refusal_of, write

RULES = notchwork.load_methodology("2025")
FILES = ("entities.yaml", "instruments.yaml", "capital-inputs.yaml", "funding-inputs.yaml")
DATED = {"issue_date": "2020-01-01", "maturity": "2040-01-01"}

NOT_NEGATIVE = {
    "instrument": "amount step_up_bps max_deferral_years",
    "facility": "amount",
    "entity": """
        intangibles contingent_capital interest_expense preferred_dividends other_fixed_charges
        equity_preferred_dividends deferrable_payments unearned_premiums prepaid_acquisition_costs
        new_downstreamed_capital carried_reserves economic_reserves reinsurance_reserve_gain
        equalisation_reserves participating_surplus participating_surplus_limit
        participating_required_capital net_economic_value value_in_force_credit
        economic_value_already_counted nonrecurring_losses debt_service_requirement
        catastrophe_losses future_dividends total_liabilities separate_account_liabilities
        operating_leverage_tolerance investments_in_subsidiaries liquid_assets largest_investment
        subsidiary_dividends external_sources holding_expenses shareholder_distributions
        other_cash_claims
    """,
}
SHARES = {
    "facility": "hybrid_equity_credit",
    "entity": """
        ownership tax_rate premium_risk_charge participating_surplus_share economic_value_share
    """,
}


def each_of(fields, good, bad):
    return [(kind, it, good, bad, {}) for kind, names in fields.items() for it in names.split()]


# The subject, the input, a value to take, a value to refuse, and the other inputs.
BOUNDS = [
    *each_of(NOT_NEGATIVE, 0, "-0.01"),
    *each_of(SHARES, "0%", "-0.1%"),
    *each_of(SHARES, "100%", "100.1%"),
    ("instrument", "issue_date", "2039-12-31", "2040-01-01", DATED),
    ("instrument", "first_call", "2040-01-01", "2040-01-02", DATED),
    ("instrument", "first_call", "2020-01-01", "2019-12-31", DATED),
    ("instrument", "investor_put", "2040-01-01", "2040-01-02", DATED),
    ("instrument", "investor_put", "2020-01-01", "2019-12-31", DATED),
    ("instrument", "held_by", None, "insurer", {"holder": "third_party"}),
    ("entity", "net_required_capital", "0.01", 0, {}),
    ("entity", "discounted_loss_ratio", "120%", 65, {}),
    ("entity", "equity_preferred_dividends", 10, 11, {"preferred_dividends": 10}),
    ("entity", "deferrable_payments", 15, 16, {"interest_expense": 5, "preferred_dividends": 10}),
    ("entity", "separate_account_liabilities", 10, 11, {"total_liabilities": 10}),
    ("facility", "sponsor", "holding", None, {}),
    ("facility", "beneficiary", "insurer", "holding", {}),
    ("facility", "beneficiary", None, "insurer", {"sponsor": "insurer"}),
]


def case_with(subject, field, value, others):
    entities = [
        {"id": "holding", "type": "holding_company"},
        {"id": "insurer", "type": "operating_company"},
    ]
    record = {"id": "it", **({"sponsor": "holding"} if subject == "facility" else {})}
    record |= {**others, field: value}
    data = {"as_of": "2025-01-01", "entities": entities}
    listed = data.setdefault(RULES.subjects[subject].plural, [])
    listed.append({name: given for name, given in record.items() if given is not None})
    return notchwork.case_from_dict(data, RULES)


@pytest.mark.parametrize(("subject", "field", "good", "bad", "others"), BOUNDS)
def test_a_check_refuses_just_what_it_should(subject, field, good, bad, others):
    case_with(subject, field, good, others)
    [mistake] = refusal_of(case_with, subject, field, bad, others).diagnostics
    assert mistake.message.startswith(f"it.{field}")
    assert mistake.code in {check.name for check in RULES.checks if check.at == field}


def test_every_check_is_tried():
    refusing = [it for it in RULES.checks if it.level == "error"]  # doubts are tried with lists
    declared = {(it.subject, it.at) for it in refusing if it.place.file.endswith(FILES)}
    assert declared == {(subject, field) for subject, field, *_ in BOUNDS}


def test_all_mistakes_come_at_once_each_with_its_line(cli):
    write(
        "case.yaml",
        """
        as_of: 2025-01-01
        entities:
          - {id: insurer, ownership: 60}
        instruments:
          - {id: bond, amount: -5}
          - {id: note, maturity: 2030-01-01, first_call: 2031-01-01}
        """,
    )
    result = cli("compare", "case.yaml")
    assert (result.exit_code, result.stdout) == (2, "")
    places = [line.split(":")[1] for line in result.stderr.splitlines() if "case.yaml:" in line]
    assert places == ["3", "5", "6"]
    assert "such as 60%" in " ".join(result.stderr.split())
