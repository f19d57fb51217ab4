import csv
import json
from fractions import Fraction

import pytest

from lending import CASE, RULES, write_lending
from notchwork.audit import audit_case
from notchwork.audit.exposure import Total
from support import refusal_of, write

AUDIT = ("audit", "case.yaml", "-m", "lending")
SETTLED = CASE.replace("amount: 50", "amount: 50, collateral: 0")


@pytest.fixture(autouse=True)
def files():
    write_lending()


def fired(**filters):
    return [(it.rule, it.subject) for it in audit_case("case.yaml", "lending", **filters).firings]


def security():
    return audit_case("case.yaml", "lending").exposures["secured"]


def test_it_lists_the_rules_that_fired_weakest_first():
    assert fired() == [
        ("haircut.long", "d"),  # overridden
        ("haircut.long", "b"),
        ("haircut.short", "a"),
        ("haircut.short", "c"),
        ("secured.full", "b"),
        ("secured.full", "d"),
        ("secured.part", "a"),
        ("cover", "a"),
        ("cover", "b"),
        ("cover", "d"),
    ]


def test_filters_combine():
    assert fired(bases="assumed") == [("haircut.long", "b")]
    assert fired(bases=["judgment"]) == [("haircut.long", "d")]
    assert fired(rules="secured", subjects=["a", "b"]) == [
        ("secured.full", "b"),
        ("secured.part", "a"),
    ]
    assert fired(rules="haircut.endless") == []


@pytest.mark.parametrize(
    ("name", "code"),
    [("rules", "unknown-rule"), ("subjects", "unknown-id"), ("bases", "unknown-basis")],
)
def test_a_misspelt_filter_is_refused_rather_than_matching_nothing(name, code):
    assert refusal_of(fired, **{name: "haircut.lng"}).diagnostics[0].code == code


def test_money_on_assumed_rules():
    write_lending(SETTLED)
    totals = security()  # a: 300 / 3, b: 90% of 200, c: 0, d: 80% of 100
    assert (totals.assumed.value, totals.total.value) == (180, 360)
    by_basis = {basis: total.value for basis, total in totals.by_basis.items()}
    assert by_basis == {"stated": 100, "assumed": 180, "judgment": 80}


def test_an_override_does_not_hide_an_assumed_rule_beside_it():
    write_lending(SETTLED.replace("fact: haircut, value: 20%", "fact: cover, value: 60%"))
    assert security().assumed.value == 180 + 50  # d: 60% less the assumed 10%


def test_an_unknown_is_not_counted_as_zero(cli):
    exposure = json.loads(cli(*AUDIT, "--format", "json").stdout)["exposures"]["secured"]
    assert exposure["assumed"] == {"value": None, "so_far": 180, "missing": ["c"]}
    text = cli(*AUDIT).stdout
    assert "assumed rules: unknown (180 so far), out of unknown (360 so far)" in text
    assert "Not counted: c is unknown. It needs c.collateral." in text


def test_an_unknown_amount_of_a_stated_share_leaves_the_assumed_total_known():
    stated = "{id: full, when: {cover: at least 100%}"
    write_lending(
        CASE.replace("amount: 50", "years: 2"),
        RULES.replace(stated, "{id: full, when: {years: at least 2}"),
    )
    assert (security().assumed.value, security().total.missing) == (180, ("c",))


def test_a_value_in_error_fails_the_command(cli):
    write_lending(SETTLED.replace("amount: 300", "amount: 0"))
    result = cli(*AUDIT)
    assert (result.exit_code, "Not counted: a is error" in result.stdout) == (1, True)


def test_every_format_shows_an_override_beside_the_rules_own_value(cli):
    command = (*AUDIT, "--basis", "judgment", "--format")
    text = cli(*command, "table").stdout
    assert "d: haircut is 20%; the rules give 10%. Reason: The valuation is stale." in text
    [entry] = json.loads(cli(*command, "json").stdout)["fired"]
    assert entry["result"]["override"]["replaces"]["value"] == 0.1
    [row] = csv.DictReader(cli(*command, "csv").stdout.splitlines())
    assert (row["value"], row["rule_value"], row["basis"]) == ("0.2", "0.1", "judgment")


def test_csv_keeps_text_as_text_and_numbers_as_numbers(cli):
    case = CASE.replace(": d,", ': "=1+1",').replace("The valuation is stale.", '"@A1"')
    write_lending(case.replace("value: 20%", "value: -20%"))
    lines = cli(*AUDIT, "--basis", "judgment", "--format", "csv").stdout.splitlines()
    [row] = csv.DictReader(lines)
    assert (row["subject"], row["override_reason"], row["value"]) == ("'=1+1", "'@A1", "-0.2")


def test_the_shipped_rules_declare_what_counts(cli):
    case = """
        as_of: 2025-12-31
        instruments:
          - {id: x, amount: 1000, ranking: subordinated, maturity: 2065-12-31, deferral: optional,
             cumulative: false, regulatory_capital: true}
    """
    write("hybrid.yaml", case)
    text = cli("audit", "hybrid.yaml").stdout  # 30% + 15%, which is assumed, + 25%
    assert "Equity credit that rests on assumed rules: 700, out of 700" in text
    assert "before the issuer's cap" in text
    assert max(map(len, text.splitlines())) <= 100
    assert "BCAR credit: not covered" in cli("audit", "hybrid.yaml", "-m", "2005").stdout


def test_a_total_that_json_would_round_is_given_exactly_too():
    assert Total(Fraction(1, 4), ()).to_dict() == {"value": 0.25}
    assert Total(Fraction(1, 3), ()).to_dict() == {"value": 1 / 3, "exact": "1/3"}
