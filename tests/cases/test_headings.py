"""Headings over several rows, with units, and with more than one meaning."""

import pytest

from notchwork.api.reading import case_from_bytes
from sheet_support import codes, errors, rows, warnings, workbook
from support import overlay

BODY = "\na,500,2021-06-30,2081-06-30,2031-06-30"
DATES = {"issue_date": "2021-06-30", "maturity": "2081-06-30", "first_call": "2031-06-30"}


@pytest.mark.parametrize(
    "header",
    [
        ",,Issue,,First call\nName,Amount,date,Maturity,date",
        "Name,Amount,Issue,Maturity,First call\n,,date,,date",
        "Instrument,Amount,Issue,Maturity,First\nname,outstanding,date,date,call",
        ",,,,First\n,,Issue,,call\nName,Amount,date,Maturity,date",
        "Register\n,Terms,Issue,,First call\nName,Amount,date,Maturity,date\n,$m,,,",
        "Name,Amount,Issue date,Maturity,First call\n(1),(2),(3),(4),(5)",
    ],
)
def test_a_heading_is_read_down_its_rows(header):
    assert rows(header + BODY) == {"a": {"amount": "500", **DATES}}


def test_a_title_is_no_part_of_a_heading():
    assert list(rows("Issuer\nName,Amount\na,5")) == ["a"]


def test_a_heading_merged_over_columns_belongs_to_each():
    lines = [["id", "Issuer"], [None, "Equity", "Name"], ["a", 900, "P"]]
    book = workbook(S=[[*lines[0], None, "Amount"], lines[1], [*lines[2], 5]])
    for area in ("A1:A2", "B1:C1", "D1:D2"):
        book["S"].merge_cells(area)
    assert rows(book, "entities") == {"P": {"equity": "900"}}


def test_two_columns_under_one_heading_are_ambiguous():
    lines = [["Name", "Amount", "", "Ranking"], ["", "Original", "Current"], ["a", 500, 250, "Sr"]]
    book = workbook(S=lines)
    for area in ("A1:A2", "B1:C1", "D1:D2"):
        book["S"].merge_cells(area)
    for content in (book, "\n".join(",".join(map(str, line)) for line in lines)):
        [error] = errors(content)
        assert '--column "Amount Current=amount"' in error.message
        assert rows(content, columns={"Amount Current": "amount"})["a"]["amount"] == "250"


@pytest.mark.parametrize(
    ("heading", "name", "cell", "expected"),
    [
        ("Deferral period (months)", "max_deferral_years", "24", "2"),
        ("Months of deferral", "max_deferral_years", "18", "1.5"),
        ("Deferral [qtrs]", "max_deferral_years", "20", "5"),
        ("Deferral (half-years)", "max_deferral_years", "4", "2"),
        ("Deferral (months)", "max_deferral_years", "5 years", "5"),
        ("Deferral (months)", "max_deferral_years", "Indefinite", "unlimited"),
        ("Margin rise, %", "step_up_bps", "0.25", "25"),
        ("Rise in per cent", "step_up_bps", "1", "100"),
    ],
)
def test_the_unit_of_a_heading_that_is_explained(heading, name, cell, expected):
    assert rows(f"id;{heading}\na;{cell}", columns={heading: name}) == {"a": {name: expected}}


def test_the_unit_of_a_heading_that_is_known():
    expected = {"a": {"max_deferral_years": "2", "step_up_bps": "100"}}
    assert rows("id,Deferral period (months),Step-up %\na,24,1") == expected
    assert rows("id,Deferral period,Step-up\n,months,%\na,24,1") == expected
    assert rows(",Months,%\nid,Deferral period,Step-up\na,24,1") == expected
    assert codes("id,Deferral period (days)\na,730") == [("bad-value", "B2")]


@pytest.mark.parametrize(
    ("heading", "amount"), [("Size in EUR m", "EUR 5"), ("Size, USDbn", "5 billion")]
)
def test_the_currency_and_scale_of_a_heading_that_is_explained(heading, amount):
    text = f"id;issuer;Equity ($m);{heading}\na;P;900;5"
    assert rows(text, columns={heading: "amount"})["a"]["amount"] == amount


def test_a_heading_that_may_be_the_value_of_one_bond():
    assert codes("id,Face Value,Amount Issued\na,1000,500000000") == [("values-disagree", "C2")]
    assert codes("id,Par value,Shares\na,25,8000000") == [("ambiguous-heading", "B1")]
    assert codes("id,Nominal,Issue size\na,1000,500000000") == [("ambiguous-heading", "B1")]
    assert rows("id,Par value,Outstanding\na,1000,500") == {"a": {"amount": "500"}}
    alone = "id,Par value,Coupon\na,500,6"
    assert rows(alone) == {"a": {"amount": "500"}}
    assert "doubtful-heading" in warnings(alone)
    assert "doubtful-heading" not in warnings(alone, columns={"Par value": "amount"})


def test_a_due_date_is_the_maturity_unless_another_column_is():
    alone = "id,Due,Callable from\na,2066-09-30,2031-09-30"
    assert rows(alone) == {"a": {"maturity": "2066-09-30", "first_call": "2031-09-30"}}
    assert "doubtful-heading" in warnings(alone)
    assert rows("id,Due,Maturity\na,2026-03-31,2066-09-30") == {"a": {"maturity": "2066-09-30"}}


def test_an_unsure_alias_yields_to_an_authors_own_input(tmp_path):
    house = overlay(tmp_path, "subject: instrument\nfacts: {lot: {type: money, title: Issue size}}")
    case = case_from_bytes(b"id,Issue size\na,5", "list.csv", house)
    assert case.to_dict()["instruments"] == [{"id": "a", "lot": "5"}]
