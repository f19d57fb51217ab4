"""Sensitivity under the shipped rules: the blanks that decide a result, and every output."""

import csv
import io
import json
from fractions import Fraction
from itertools import product

import jsonschema
import openpyxl
import pytest

import notchwork
from notchwork.loading.settings import with_values
from notchwork.planning import sensitivity
from notchwork.planning.main_blanks import main_blanks
from notchwork.planning.plausible import in_doubt
from notchwork.render.report import build_report
from notchwork.render.text.blanks import render_blanks
from planning_support import SUB, case_of
from support import EXAMPLE, ROOT, item_rules, overlay, refusal_of, write

HEADING = "These blanks could change a headline figure most:"
SENIOR = {"id": "sr", "issuer": "co", "amount": 500, "ranking": "senior", "maturity": "2040-01-01"}
PREFERRED = {**SUB, "id": "pref", "ranking": "preferred", "maturity": "perpetual"}
PREFERRED |= {"cumulative": False}
CALLABLE = {**SUB, "first_call": "2027-12-31"}
CONVERTIBLE = {**SUB, "maturity": "2029-12-31", "conversion": "mandatory"}
FUNDING = {**SENIOR, "activity": "funding_agreement", "amount": 1200, "recourse": "none"}
FUNDING |= {"matched_funding": True, "positive_spread": True}
EARNINGS = {"pretax_operating_income": 700, "interest_expense": 100}


def figures_of(*instruments, **company):
    return sensitivity(case_of(*instruments, company=company), "2025", headline=True)["2025"]


def driver_of(figure, name):
    return next((it for it in figure.drivers if it.name == name), None)


def ends(it):
    return it.low.value, it.high.value


def closing_lines(case, methodology="2025"):
    return render_blanks(notchwork.compare(case, methodology)).splitlines()[2:]


def test_a_blank_call_date_is_a_driver_and_one_given_as_never_is_not():
    capital = {"net_required_capital": 2800}
    # As equity all 500 counts: 3,000 of capital. Callable now, none does: 2,500.
    bcar = figures_of(PREFERRED, **capital)["co.bcar"]
    assert ends(driver_of(bcar, "pref.first_call")) == (Fraction(-300, 2500), Fraction(200, 3000))
    bcar = figures_of({**PREFERRED, "first_call": "never"}, **capital)["co.bcar"]
    assert driver_of(bcar, "pref.first_call") is None


@pytest.mark.parametrize(
    ("instrument", "name", "value"),
    [
        (CALLABLE, "co.refinancing_record", True),
        (CONVERTIBLE, "sub.fixed_conversion_ratio", False),
        ({**CALLABLE, "ranking": "preferred"}, "sub.included_in_equity", False),
        ({**CALLABLE, "ranking": "preferred"}, "sub.cumulative", False),
    ],
)
def test_a_guessed_default_moves_leverage_as_giving_it_would(instrument, name, value):
    subject, fact = name.split(".")
    terms, company = ({}, {fact: value}) if subject == "co" else ({fact: value}, {})
    blank, given = figures_of(instrument), figures_of(instrument | terms, **company)
    both = sorted(it["co.adjusted_leverage"].value.value for it in (blank, given))
    assert list(ends(driver_of(blank["co.adjusted_leverage"], name))) == both
    assert driver_of(given["co.adjusted_leverage"], name) is None
    assert any(line.startswith(f"  {name}: if ") for line in closing_lines(case_of(instrument)))


def test_a_rating_hinges_on_a_blank():
    rating = sensitivity(EXAMPLE, "2025", facts=["fsr"])["2025"]["harbour-specialty.fsr"]
    # With no lift it keeps its stand-alone rating.
    assert ends(driver_of(rating, "harbour-specialty.meets_group_expectations")) == ("B++", "A-")
    assert [it.value for it in rating.spread] == ["A", "B++"]


@pytest.mark.parametrize(
    ("instrument", "company", "figure", "name", "at", "turn"),
    [
        # 3,000 of capital covers 2,600 until 400 is deducted.
        (SENIOR, {"net_required_capital": 2600}, "bcar", "intangibles", 400, "breached"),
        # Earnings of 800 cover 100 and the dividends 7 times until these are 100/7.
        (
            PREFERRED,
            EARNINGS,
            "interest_coverage",
            "preferred_dividends",
            Fraction(100, 7),
            "neutral",
        ),
        # Leverage is 25% at 1,000 of debt, when the limit is 200: 30% of 5,000 less 4,333.3.
        (
            FUNDING,
            {"total_liabilities": 5000},
            "adjusted_leverage",
            "separate_account_liabilities",
            Fraction(13000, 3),
            "neutral",
        ),
    ],
)
def test_an_amount_with_no_alternative_gives_its_turn(instrument, company, figure, name, at, turn):
    driver = driver_of(figures_of(instrument, **company)[f"co.{figure}"], f"co.{name}")
    assert (driver.open_ended, driver.turn.after) == (True, turn)
    assert driver.turn.at == at
    lines = closing_lines(case_of(instrument, company=company))
    assert any(line.startswith(f"  co.{name}: at ") for line in lines)


def test_the_worked_example_has_no_range():
    [figure] = sensitivity(case_of(SUB), "2025", facts=["equity_credit"])["2025"].values()
    assert (ends(figure), figure.proved) == ((Fraction(1, 2), Fraction(1, 2)), True)
    assert "parameter" not in [it.kind for it in figure.drivers]


@pytest.mark.parametrize("years", [4, 12, 35])
def test_against_every_combination_of_the_shipped_parameters(years):
    rules = notchwork.load_methodology("2025")
    terms = {**SUB, "amount": 1400, "maturity": f"{2025 + years}-12-31", "cumulative": False}
    case = case_of(terms, company={"market_access": "negative"}, methodologies=rules)
    names = ["sub.equity_credit", "co.adjusted_leverage"]
    # Those that any of these terms can reach, at the ends of their spans.
    reached = ("medium_years", "non_cumulative_credit", "shortest_years", "issuer_factor_points")
    spans = {it.name: it.plausible for it in in_doubt(rules) if it.name in reached}
    assert len(spans) == len(reached)
    results = [
        notchwork.evaluate(case, with_values(rules, dict(zip(spans, it, strict=True))), facts=[])
        for it in product(*spans.values())
    ]
    found = sensitivity(case, rules)["2025"]
    for name in names:
        values = [result[name].value for result in results]
        assert ends(found[name]) == (min(values), max(values))
        assert found[name].has_range


def test_a_case_with_nothing_in_doubt_gets_no_lines():
    assert render_blanks(notchwork.compare(case_of(SENIOR))) == ""


def test_compare_ends_with_at_most_five_lines(cli):
    lines = cli("compare", EXAMPLE).stdout.partition(f"\n{HEADING}\n")[2].splitlines()
    assert 1 <= len(lines) <= 5
    assert any(it.startswith("  sub-2056.first_call: if 2025-12-31, BCAR 25.6% ") for it in lines)


@pytest.mark.parametrize("more", [("--fact", "bcar"), ("--format", "csv"), (EXAMPLE,)])
def test_no_blank_is_tried_for_a_fact_a_csv_or_a_book(cli, monkeypatch, more):
    monkeypatch.setattr("notchwork.render.text.blanks.main_blanks", None)
    assert cli("evaluate", EXAMPLE, *more).exit_code == 0


def test_a_large_case_says_how_many_blanks_were_not_tried(monkeypatch):
    monkeypatch.setattr("notchwork.planning.main_blanks._WORK", 0)
    notes = [{**SUB, "id": f"s{size}", "amount": size} for size in (10, 50, 20, 40, 30)]
    case = case_of(*notes, company={"refinancing_record": False})
    doubts, untried = main_blanks(notchwork.compare(case, "2025"))
    assert [it.driver.name for it in doubts] == [f"s{it}.first_call" for it in (50, 40, 30)]
    assert untried == 2
    assert closing_lines(case)[-1].startswith("  2 blanks were not tried.")


def test_an_overlay_can_take_a_guess_out(tmp_path):
    rules = "subject: instrument\nguesses: {first_call: {could_be: never, only_if: false}}"
    house = notchwork.load_methodology(overlay(tmp_path, rules))
    assert closing_lines(case_of(SUB, methodologies=house), house) == []
    assert closing_lines(case_of(SUB))[0].startswith("  sub.first_call: ")


GUESSING = """
facts: {size: {type: number, default: 1}, twice: {type: number}, shape: {type: text}}
decisions: {twice: {formula: 2 * size}}
checks: {small: {require: size < 9, at: size, message: Too large.}}
"""


def test_an_alternative_that_a_check_refuses_is_passed_over():
    rules = item_rules(GUESSING + "guesses: {size: {could_be: [0, 3, 50]}}")
    case = notchwork.case_from_dict({"as_of": "2025-01-01", "items": [{"id": "a"}]}, rules)
    [driver] = sensitivity(case, rules)["test"]["a.twice"].drivers
    assert (driver.name, *ends(driver), driver.low_at, driver.high_at) == ("a.size", 0, 6, "0", "3")


@pytest.mark.parametrize(
    ("guess", "message"),
    [
        ("size: {note: Why}", 'a guess needs "could_be"'),
        ("twice: {could_be: 1}", '"twice" is derived'),
        ("sise: {could_be: 1}", 'Did you mean "size"'),
        ("size: {could_be: [1, true]}", "true or false"),
        ("shape: {up_to: 3}", '"shape" is text'),
    ],
)
def test_a_mistake_in_a_guess_is_refused(guess, message):
    assert message in str(refusal_of(item_rules, f"{GUESSING}guesses: {{{guess}}}"))


def test_json_follows_its_schema_and_covers_what_compare_shows(cli):
    data = json.loads(cli("sensitivity", EXAMPLE, "--format", "json").stdout)
    jsonschema.validate(data, json.loads((ROOT / "schemas/sensitivity.schema.json").read_text()))
    shown = build_report(notchwork.compare(EXAMPLE, "2025")).rows()
    figures = data["methodologies"]["2025"]["figures"]
    assert set(figures) == {f"{it.subject}.{it.fact.name}" for it in shown if not it.fact.type.many}
    leverage = figures["harbourlight.adjusted_leverage"]
    assert leverage["low"] < leverage["value"] < leverage["high"]
    widths = [it["high"] - it["low"] for it in leverage["drivers"]]
    assert widths == sorted(widths, reverse=True)
    assert {it["kind"] for it in leverage["drivers"]} == {"parameter", "input"}


def test_the_table_the_csv_and_the_workbook_agree(cli):
    # Ten years is short, or medium if that tier starts at ten: 40% or 50%.
    terms = {**SUB, "id": "=sub", "maturity": "2035-12-31", "first_call": "never"}
    write("a.json", json.dumps(case_of(terms).to_dict()))
    line = ("sensitivity", "a.json", "-m", "2025", "--fact", "equity_credit")
    assert "40%*  40% to 50%  medium_years" in cli(*line).stdout
    figure, driver = csv.DictReader(io.StringIO(cli(*line, "--format", "csv").stdout))
    wanted = {"subject": "'=sub", "kind": "figure", "low": "0.4", "high": "0.5", "method": "proved"}
    assert wanted.items() <= figure.items()
    assert (driver["driver"], driver["effect"]) == ("medium_years", "if 10 years, it becomes 50%")
    cli(*line, "-o", "a.xlsx")
    row = openpyxl.load_workbook("a.xlsx")["Summary"][2]
    assert [it.value for it in row[1:7]] == ["=sub", "Equity credit", 0.4, 0.4, 0.5, "proved"]
    assert row[1].data_type == "s"
    assert "40%*  none" in cli(*line, "--param", "medium_years=15").stdout
    changed = cli(*line, "--param", "medium_years=12", "--format", "csv").stdout
    assert next(csv.DictReader(io.StringIO(changed)))["changes"].startswith("medium_years is 12")


@pytest.mark.parametrize(
    ("terms", "name"),
    [
        ({"maturity": "2040"}, "sub.maturity"),
        ({"issue_date": "2020", "maturity": "20NC20"}, "sub.issue_date"),
    ],
)
def test_a_rough_date_is_tried_at_both_ends_of_its_period(terms, name):
    # From mid-2025, 2040 starts under 15 years away and ends over: 10% or 20% for permanence.
    case = case_of(SUB | terms, as_of="2025-06-30")
    figure = sensitivity(case, "2025", facts=["equity_credit"])["2025"]["sub.equity_credit"]
    [driver] = [it for it in figure.drivers if it.rough]
    assert (driver.name, *ends(driver)) == (name, Fraction(40, 100), Fraction(50, 100))
    assert any(line.startswith(f"  {name}: if ") for line in closing_lines(case))


def test_a_rough_call_is_tried_no_earlier_than_the_issue():
    case = case_of(SUB | {"issue_date": "2025-03-10", "first_call": "2025"}, as_of="2025-06-30")
    figure = sensitivity(case, "2025", facts=["equity_credit"])["2025"]["sub.equity_credit"]
    driver = driver_of(figure, "sub.first_call")
    assert (driver.low_at, *ends(driver)) == ("2025-03-10", Fraction(30, 100), Fraction(40, 100))
