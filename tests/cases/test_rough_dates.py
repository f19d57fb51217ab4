from datetime import date

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

import notchwork
from notchwork.audit import make_record, replay, write_record
from notchwork.planning import whatif
from notchwork.render.text.explanation import render_tree
from notchwork.spreadsheets import case_workbook
from sheet_support import AS_OF, codes, errors, read, rows, workbook

TERMS = {"amount": 100, "ranking": "subordinated", "deferral": "optional"}


def case_of(**terms):
    bond = {"id": "a", **TERMS, **terms}
    return notchwork.case_from_dict({"as_of": AS_OF, "instruments": [bond]}, "2025")


def days(case):
    return {name: str(it) for name, it in case.find("a").values.items() if type(it) is date}


@pytest.mark.parametrize(
    ("written", "first", "last"),
    [
        ("2051", "2051-01-01", "2051-12-31"),
        ("2051.0", "2051-01-01", "2051-12-31"),
        ("Sep 2066", "2066-09-01", "2066-09-30"),
        ("SEPT. 2066", "2066-09-01", "2066-09-30"),
        ("Sep-66", "2066-09-01", "2066-09-30"),
        ("February 2032", "2032-02-01", "2032-02-29"),
        ("2031-04", "2031-04-01", "2031-04-30"),
        ("04/2031", "2031-04-01", "2031-04-30"),
        ("Q3 2031", "2031-07-01", "2031-09-30"),
        ("2031Q1", "2031-01-01", "2031-03-31"),
        ("4Q31", "2031-10-01", "2031-12-31"),
        ("H1 2031", "2031-01-01", "2031-06-30"),
    ],
)
def test_a_period_gives_its_last_day_but_an_issue_date_its_first(written, first, last):
    case = read(f"id,maturity\na,{written}\n")
    assert days(case) == {"maturity": last}
    assert tuple(map(str, case.rough["a", "maturity"][1:3])) == (first, last)
    assert days(case_of(issue_date=written)) == {"issue_date": first}


@pytest.mark.parametrize("written", ["51", "2031-13", "Q5 2031", "Sep 15", "Foo 2031", "3051"])
def test_what_names_no_period_is_refused(written):
    assert codes(f"id,maturity\na,{written}\n") == [("bad-value", "B2")]


def test_yaml_takes_a_bare_year():
    text = "instruments:\n- {id: a, issue_date: 2021-04, maturity: 2051}"
    assert days(read(text, "case.yaml")) == {"issue_date": "2021-04-01", "maturity": "2051-12-31"}


def test_a_date_cell_that_shows_only_its_month_is_that_month():
    book = workbook(Bonds=[["id", "maturity", "first call"], ["a", *[date(2066, 9, 1)] * 2]])
    book["Bonds"]["B2"].number_format = "mmm-yy"  # what typing "Sep 2066" leaves
    assert days(read(book)) == {"maturity": "2066-09-30", "first_call": "2066-09-01"}


def test_the_day_of_the_case_must_be_exact():
    assert errors("id,maturity\na,2051\n", as_of="2025")[0].code == "bad-value"


@pytest.mark.parametrize("from_1904", [False, True])
@pytest.mark.parametrize("form", ["General", "yyyy-mm-dd"])
def test_a_cell_holding_a_year_is_no_day_in_1905(form, from_1904):
    book = workbook(Bonds=[["id", "issue date", "maturity"], ["a", 2021, 2051]])
    book["Bonds"]["B2"].number_format = book["Bonds"]["C2"].number_format = form
    if from_1904:
        book.epoch = CALENDAR_MAC_1904
    assert days(read(book)) == {"issue_date": "2021-01-01", "maturity": "2051-12-31"}


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ({"first_call": "NC10"}, {"first_call": "2030-02-28"}),
        ({"first_call": "nc 5.25"}, {"first_call": "2025-05-29"}),
        ({"maturity": "NC10"}, {"first_call": "2030-02-28"}),
        ({"maturity": "30NC10"}, {"maturity": "2050-02-28", "first_call": "2030-02-28"}),
        ({"first_call": "30-NC-10"}, {"maturity": "2050-02-28", "first_call": "2030-02-28"}),
        (
            {"maturity": "30NC10", "first_call": "2029-11-29"},
            {"maturity": "2050-02-28", "first_call": "2029-11-29"},
        ),
    ],
)
def test_years_run_from_the_issue_date(terms, expected):
    case = case_of(issue_date="2020-02-29", **terms)
    assert days(case) == {"issue_date": "2020-02-29", **expected}


def test_a_perpetual_with_a_call():
    found = rows("id,issued,maturity\na,2021-06-15,PerpNC5\n")["a"]
    assert found == {"issue_date": "2021-06-15", "maturity": "perpetual", "first_call": "PerpNC5"}


def test_years_from_a_rough_day_are_as_rough_and_keep_their_length():
    case = case_of(issue_date="2021", maturity="30NC10")
    assert days(case)["maturity"] == "2051-01-01"
    call = case.rough["a", "first_call"]
    assert call == ("30NC10", date(2031, 1, 1), date(2031, 12, 31), "issue_date")


def test_years_need_a_day_to_run_from():
    [error] = errors("id,maturity\na,30NC10\n")
    assert (error.place.cell, error.message) == (
        "B2",
        'a.maturity: "30NC10" counts years from issue_date, which is not given. Give it.',
    )


def test_a_start_that_cannot_be_read_is_the_only_mistake():
    assert codes("id,issued,maturity\na,soon,30NC10\n") == [("bad-value", "B2")]


def test_a_check_says_which_day_was_taken():
    [error] = errors("id,maturity,first call\na,2051-06-15,2051\n")
    assert 'first_call is 2051-12-31 (the last day of "2051")' in error.message


def test_a_what_if_copies_days_and_counts_a_new_term_afresh():
    terms = {**TERMS, "issuer": "P", "issue_date": "2021-06-15", "maturity": "30NC10"}
    data = {"as_of": AS_OF, "entities": [{"id": "P"}], "instruments": [{"id": "a", **terms}]}
    issues = [{"id": "b", "like": "a"}, {"id": "c", "like": "a", "with": {"maturity": "40NC10"}}]
    issues.append({"id": "d", "kind": "instrument", "with": {"issuer": "P", "maturity": "20NC5"}})
    changed = whatif(notchwork.case_from_dict(data), {"issue": issues}, "2025").cases["2025"]
    found = [str(changed.find(it).values["maturity"]) for it in "abcd"]
    assert found == ["2051-06-15", "2051-06-15", "2065-12-31", "2045-12-31"]
    assert changed.rough["a", "maturity"].text == "30NC10"
    assert str(changed.find("c").values["first_call"]) == "2035-12-31"


def test_an_option_may_be_rough_and_fills_only_what_a_term_leaves_out():
    fill = {"issue_date": "2021", "first_call": "never"}
    case = read("id,maturity\na,30NC10\n", fill=fill)
    assert days(case)["first_call"] == "2031-01-01"
    assert case.find("a").filled == {"issue_date"}


def test_an_exact_day_takes_the_place_of_a_rough_one():
    case = case_of(issue_date="2021", maturity="2051", first_call="NC10")
    fact = notchwork.load_methodology("2025").facts["instrument.issue_date"]
    moved = case.with_input("a", fact, date(2021, 5, 1))
    assert list(moved.rough) == [("a", "maturity")]
    assert moved.to_dict()["instruments"][0]["first_call"] == "2031-01-01"


def test_the_trace_says_which_day_was_taken():
    result = notchwork.evaluate(case_of(maturity="2051"), "2025")
    explanation = notchwork.explain(result, "a.equity_credit")
    assert 'a.maturity = 2051-12-31 (the last day of "2051")' in render_tree(explanation)
    assert explanation.to_dict()["steps"]["a.maturity"]["remark"] == 'the last day of "2051"'


def test_what_was_written_survives_every_way_out_and_back(tmp_path):
    case = case_of(issue_date="Q2 2021", maturity="2051", first_call="NC10")
    assert len(case.rough) == 3
    assert notchwork.case_from_dict(case.to_dict(), "2025").rough == case.rough
    assert read(case_workbook(case, "2025"), "book.xlsx").rough == case.rough
    record = make_record(case, "2025")
    assert record["case"]["instruments"][0]["maturity"] == "2051"
    write_record(record, tmp_path / "record.json")
    assert replay(tmp_path / "record.json").ok
