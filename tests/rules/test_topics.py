"""What the shipped topics put in a table, and what they keep out."""

import re

import pytest

from support import EXAMPLE, write

ONE_BOND = """
    as_of: 2025-12-31
    instruments:
      - {id: bond, amount: 500, ranking: subordinated, maturity: 2060-12-31, deferral: optional}
"""
HOLDING_COMPANY = """
    as_of: 2025-12-31
    entities:
      - {id: top, type: holding_company, equity: 900, total_liabilities: 1000, liquid_assets: 30,
         subsidiary_dividends: 10, interest_expense: 50, maturities_laddered: false}
      - {id: insurer, type: operating_company, parent: top}
    instruments:
      - {id: repo, issuer: top, amount: 400, ranking: senior, maturity: 2027-12-31, activity: repo,
         matched_funding: true}
"""


def headings(table):
    return re.findall(r"^(\S.*?)  .*\n-+$", table, re.MULTILINE)


def test_one_bond_with_five_fields_gets_a_short_clean_answer(cli):
    table = cli("evaluate", write("bond.yaml", ONE_BOND)).stdout
    assert headings(table) == ["Equity credit for leverage", "Scores behind the credit"]
    assert re.search(r"^bond +60%$", table, re.MULTILINE)
    assert len(table.splitlines()) <= 15
    assert not re.search("unknown|not covered|not applicable", table)


def test_comparing_that_bond_asks_only_for_what_the_older_editions_need(cli):
    table = cli("compare", write("bond.yaml", ONE_BOND)).stdout
    assert len(headings(table)) == 2
    assert table.split("unknown values:")[1].split("\n\n")[0].split() == [
        "bond:",
        "max_deferral_years",
    ]


def test_a_group_leads_with_equity_credit_and_leverage_and_leaves_out_detail(cli):
    shown = headings(cli("compare", EXAMPLE).stdout)
    assert shown[:2] == ["Equity credit for leverage", "Leverage and coverage"]
    assert not {"Scores behind the credit", "Holding company assessment"} & set(shown)


def test_an_edition_without_available_capital_shows_no_bridge_to_it(cli):
    bridge = "From reported equity to available capital"
    assert bridge in headings(cli("evaluate", EXAMPLE, "-m", "2014").stdout)
    assert bridge not in headings(cli("evaluate", EXAMPLE, "-m", "2005").stdout)


@pytest.mark.parametrize(
    ("topics", "expected"),
    [
        (["equity_credit"], ["Equity credit for leverage", "Scores behind the credit"]),
        (["surplus_notes"], ["Credit on surplus notes", "Surplus notes in leverage"]),
        (
            ["available_capital", "holding_company"],
            ["Credit in BCAR", "From reported equity to available capital", "BCAR"],
        ),
    ],
)
def test_topics_that_are_named_come_alone_and_in_detail(cli, topics, expected):
    options = [word for topic in topics for word in ("--topic", topic)]
    assert headings(cli("compare", EXAMPLE, *options).stdout) == expected


def test_topics_appear_once_the_case_speaks_of_them(cli):
    table = cli("evaluate", write("case.yaml", HOLDING_COMPANY)).stdout
    wanted = {"Operating leverage", "Holding company assessment", "Effect of the holding company"}
    assert wanted <= set(headings(table))
    assert "Claims on cash within a year exceed the sources." in table
