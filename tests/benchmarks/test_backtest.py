import json
import runpy
from fractions import Fraction
from types import SimpleNamespace

import pytest

import notchwork
from notchwork.planning import sensitivity
from support import ROOT

backtest = SimpleNamespace(**runpy.run_path(str(ROOT / "benchmarks" / "backtest.py")))
PAGE = (ROOT / "docs/reference/criteria.md").read_text(encoding="utf-8")
LEVERAGE = backtest.read_rows("published-leverage")


def row(**cells):
    return dict.fromkeys(backtest.read_rows()[0], "") | {"group": "G"} | cells


def senior(**cells):
    return row(issuer_level="holdco", security_type="senior", issue_rating="a-", **cells)


def test_the_page_shows_the_current_figures():
    tables = backtest.report(backtest.read_rows())
    for text in tables.values():
        assert f"\n\n{text}\n\n" in PAGE
    total = next(line for line in tables["Results"].splitlines() if "2025 edition" in line)
    tested, exact, inside, missed = total.strip("| ").split(" | ")[1:]
    opening = " ".join(PAGE.split("## Back-test")[1].split("\n\n")[1].split())
    assert opening.startswith(f"Of {tested} distinct ")
    assert opening.endswith(
        f"{exact} exactly and has {inside} inside its range. It misses {missed}."
    )


def test_every_row_has_its_address():
    assert all(it["source_url"].startswith("http") for it in backtest.read_rows() + LEVERAGE)


def test_a_rating_counts_once_however_often_it_is_repeated():
    rows = [senior(date="2012", opco_icr="aa-"), senior(date="2013", opco_icr="aa-"), senior()]
    assert len(backtest.distinct_ratings(rows)) == 1
    assert len(backtest.distinct_ratings([*rows, senior(group="H", opco_icr="aa-")])) == 2


def test_a_blank_is_not_filled_from_another_row():
    _, issue = backtest.distinct_ratings([row(opco_icr="aa-", holdco_icr="a-"), senior()])
    assert issue.obstacle == "The row gives no rating to start from"


def test_a_case_holds_only_the_nearest_rating():
    *_, issue = backtest.ratings_in(senior(opco_fsr="A+", opco_icr="aa-", holdco_icr="a"))
    assert backtest.case_for(issue)["entities"] == [
        {"id": "holdco", "type": "holding_company", "published_icr": "a"},
        {"id": "opco", "type": "operating_company", "parent": "holdco"},
    ]


@pytest.mark.parametrize(
    ("published", "error", "in_range"),
    [("bb", 1, False), ("bb-", 0, True), ("b+", -1, True), ("b", -2, False)],
)
def test_scoring_three_to_four_notches_below_bbb_minus(published, error, in_range):
    [rating] = backtest.ratings_in(row(opco_icr="bbb-", holdco_icr=published))
    outcome = backtest.predict(rating, notchwork.load_methodology("2014"))
    assert (outcome.error, outcome.in_range) == (error, in_range)


@pytest.mark.parametrize("published", LEVERAGE, ids=lambda it: it["case"])
def test_compare_comes_within_a_fifth_of_a_point_of_published_leverage(published, cli):
    result = cli("compare", str(backtest.leverage_case(published)), "--format", "json")
    assert result.exit_code == 0, result.output
    subjects = json.loads(result.stdout)["methodologies"]["2025"]["subjects"]
    ours = Fraction(subjects[published["company"]]["adjusted_leverage"]["exact"]) * 100
    assert abs(ours - Fraction(published["published_percent"])) <= Fraction(1, 5)


def test_the_page_shows_every_leverage_case():
    files = (backtest.DATA / "published-leverage").iterdir()
    assert sorted(files) == sorted(map(backtest.leverage_case, LEVERAGE))
    [text] = backtest.leverage_report(LEVERAGE).values()
    assert f"\n\n{text}\n\n" in PAGE


@pytest.mark.parametrize("published", LEVERAGE, ids=lambda it: it["case"])
def test_a_range_holds_the_published_leverage_within_a_few_points(published):
    study = sensitivity(backtest.leverage_case(published), "2025", facts=["adjusted_leverage"])
    figure = study["2025"][f"{published['company']}.adjusted_leverage"]
    assert figure.low.value <= Fraction(published["published_percent"]) / 100 <= figure.high.value
    assert figure.high.value - figure.low.value < Fraction(5, 100)
