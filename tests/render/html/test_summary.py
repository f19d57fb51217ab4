"""Page one of the report."""

import os
import re
import shutil
from datetime import date
from functools import cache

import pytest

import notchwork
from notchwork.base.diagnostics import Diagnostic, Place
from notchwork.loading.in_force import in_force
from notchwork.planning import whatif
from notchwork.render.html import render_html
from notchwork.render.html.words import Titles
from pages import Page
from planning_support import SUB, case_of, ferry
from support import EXAMPLE, ROOT, overlay, write

SOLVENCY = ROOT / "examples" / "solvency-ii.yaml"
BOND = {key: value for key, value in SUB.items() if key != "issuer"}
EARNINGS = {"pretax_operating_income": 400, "interest_expense": 50, "net_required_capital": 2800}


def first_page(case, methodologies=("2025",), **options):
    return Page(render_html(notchwork.compare(case, methodologies), **options)).ids["summary"]


def tiles(page, at=0):
    parts = page.all("dl", "tiles")[at].all("div")
    return {it.all("dt")[0].text: [dd.text for dd in it.all("dd")] for it in parts}


def section(page, name):
    return page.all("section", name)[0]


@cache
def source_of(name):
    if name == "crowded":
        bonds = [{**SUB, "id": f"Subordinated notes, series {n}", "amount": 30} for n in range(14)]
        case = case_of(*bonds, company=EARNINGS, currency="USD", scale="millions")
        comparison = notchwork.compare(case, ["2025"], parameters={"leverage_cap": "5%"})
        tried = whatif(case, {"redeem": [bonds[0]["id"]]}, ["2025"])
        return render_html(comparison, whatifs={"Repay the first": tried})
    case, names = (EXAMPLE, None) if name == "example" else (SOLVENCY, ["2025", "solvency-ii"])
    return render_html(notchwork.compare(case, names))


def test_one_issuer_has_its_figures_headroom_and_next_step():
    case = case_of(SUB, company=EARNINGS, name="Co Ltd", currency="EUR", scale="millions")
    page = first_page(case, None)
    assert [it.text for it in page.all("dl", "facts")[0].all("dd")] == [
        "31 December 2025",
        "EUR millions",
        "AM Best, 2025 editionin force since 18 September 2025",
    ]
    # Half of 500 counts as debt, in capital of 3,500. All of it counts in BCAR, against 2,800.
    found = {title: texts[0].rstrip("*") for title, texts in tiles(page).items()}
    assert (found["Adjusted leverage"], found["BCAR"]) == ("7.1%", "20%")
    assert found["Interest coverage"] == "9x"
    # 500 + x is 20% of 3,500 + x at 250, and half of it is at 1,500.
    assert [[row[0], row[1].rstrip("*")] for row in section(page, "headroom").rows()[:2]] == [
        ["Cap on hybrids in BCAR", "250"],
        ["Cap on equity credit", "1,500"],
    ]
    # Under 15 years from maturity the credit is 40%, so that 300 of 3,500 is debt.
    step = section(page, "next-step")
    assert "On 1 January 2031, because of sub" in step.text
    assert ["Adjusted leverage", "7.1% → 8.6%*"] in step.rows()


def test_a_range_and_the_assumption_behind_it():
    page = first_page(case_of({**SUB, "maturity": "2038-12-31"}))
    # With 13 years left the credit is 40%, or 50% if ten years count as medium.
    value, ends = tiles(page)["Adjusted leverage"]
    assert (value, ends.rstrip("†")) == ("8.6%*", "Range: 7.1% to 8.6%")
    [hinges] = [it for it in page.all("section") if it["id"] == "hinges"]
    assert hinges.rows()[1] == [
        "Years from which a period is medium",
        "15 years",
        "If 10 years, adjusted leverage becomes 7.1%.",
    ]


def test_a_limit_that_is_over_says_by_how_much():
    page = first_page(case_of({**SUB, "amount": 1000}))
    # The cap is reached at 750, which is 20% of 3,750.
    assert section(page, "headroom").rows()[0] == ["Cap on hybrids in BCAR", "over by 250"]


def test_one_bond_and_a_bare_list():
    def case(*bonds):
        return notchwork.case_from_dict({"as_of": "2025-12-31", "instruments": list(bonds)})

    page = first_page(case(BOND))
    assert tiles(page)["Equity credit"][0] == "50%"
    assert "Headroom" not in page.text
    page = first_page(case(BOND, {**BOND, "id": "big", "amount": 900, "ranking": "senior"}))
    assert [row[:3] for row in page.all("table", "brief")[0].rows()[1:]] == [
        ["big", "900", "0%"],
        ["sub", "500", "50%"],
    ]
    assert ["Equity credit, sub", "50% → 40%*"] in section(page, "next-step").rows()


def test_unknown_figures_say_what_to_give():
    page = first_page(case_of({key: it for key, it in SUB.items() if key != "amount"}))
    assert tiles(page)["Adjusted leverage"] == ["unknown"]
    assert "To settle what is unknown, give: amount outstanding (sub)" in page.text


def test_the_edition_in_force_on_the_day_comes_first(tmp_path):
    loaded = {it: notchwork.load_methodology(it) for it in (*notchwork.editions(), "solvency-ii")}
    assert in_force(date(2025, 9, 17), loaded) == ["2014", "solvency-ii"]
    assert in_force(date(2025, 9, 18), loaded) == ["2025", "solvency-ii"]
    assert in_force(date(2001, 1, 1), loaded) == ["2005", "solvency-ii"]
    house = notchwork.load_methodology(overlay(tmp_path, "subject: entity"))
    assert in_force(date(2026, 1, 1), {"house": house, "2025": loaded["2025"]}) == ["house"]
    text = first_page(case_of(SUB), ["2014"]).text
    assert "2014 editionreplaced by a later edition on 18 September 2025" in text


def test_a_users_changes_and_what_ifs_are_on_it():
    page = Page(source_of("crowded")).ids["summary"]
    assert "Cap on equity credit, as a share of capital: 5%, changed from AM Best's" in page.text
    assert "2025 edition, as you changed it" in page.text
    assert tiles(page)["Adjusted leverage"][0] == "7.3%+"  # 420 less 5% of 3,420, over 3,420
    assert "Repay the first. Adjusted leverage 6.1% → 5.8%" in page.text  # 195 of 3,390


def test_each_regime_has_its_own_figures():
    page = Page(source_of("regimes")).ids["summary"]
    assert "Adjusted leverage" in tiles(page, 0)
    assert tiles(page, 1)["SCR ratio"][0] == "205.6%*"  # 3,290 over 1,600
    assert len(page.all("section", "headroom")) == len(page.all("section", "next-step")) == 2
    assert "AM Best" not in first_page(SOLVENCY, ["solvency-ii"]).text


def test_the_rule_files_choose_the_figures():
    case, rules = ferry()
    page = first_page(case, [rules])
    assert [row[0] for it in page.all("table", "brief") for row in it.rows()[1:]] == ["ark", "figs"]
    assert section(page, "headroom").rows()[0] == ["Square, ark", "4.14"]  # 14.14 squared is 200


@pytest.mark.parametrize("name", ["example", "regimes", "crowded"])
def test_what_is_printed_has_no_identifier_or_command(name):
    page = Page(source_of(name))
    [main], [workings] = page.root.all("main"), page.root.all("section", "workings")
    main.children.remove(workings)
    assert re.findall(r"\w+_\w+|notchwork \w+| --\w+|\btrue\b|\bfalse\b", main.text) == []


def test_a_warning_keeps_its_facts_and_loses_its_commands():
    titles = Titles(notchwork.compare(case_of(SUB), ["2025"]))

    def worded(message, place=None):
        return titles.warning(Diagnostic("any", message, place, "warning"))

    unused = 'columns not used: "a_b. --c". To use one, add --column "HEADING=INPUT".'
    place = Place("/home/me/bonds.csv", cell="H1")
    assert worded(unused, place) == 'Columns not used: "a_b. --c". (bonds.csv:H1)'
    assert (
        worded("sub.first_call is odd, so add --set x=y.") == "sub\u2019s first call date is odd."
    )


def test_warnings_beyond_the_first_few_are_in_the_audit():
    odd = [
        {"subject": "sub", "fact": "equity_credit", "value": 0, "reason": "A.", "methodology": it}
        for it in ("one", "two", "three", "four", "five", "six")
    ]
    comparison = notchwork.compare(case_of(SUB, overrides=odd), ["2025"])
    page = Page(render_html(comparison))
    assert len(page.ids["warnings"].all("li")) == len(comparison.warnings) == 6
    assert "more, listed in Appendix C" in page.ids["problems"].text


def test_a_long_case_is_followed_for_ten_years_and_a_very_long_one_not_at_all(monkeypatch):
    assert "to 31 December 2035" in Page(source_of("crowded")).ids["runoff"].text
    monkeypatch.setattr("notchwork.render.html.runoff.MOST_SUBJECTS", 1)
    assert "not worked out here" in section(first_page(case_of(SUB)), "next-step").text


def test_in_a_browser_it_fits_a_page_of_letter_and_axe_finds_nothing(tmp_path):
    chromium = shutil.which("chromium")
    if chromium is None and not os.environ.get("CI"):
        pytest.skip("chromium is not on PATH")
    from axe_playwright_python.sync_playwright import Axe
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        tab = playwright.chromium.launch(executable_path=chromium).new_page()
        millimetre = 96 / 25.4
        tab.set_viewport_size({"width": round(180 * millimetre), "height": 900})  # within A4
        tab.emulate_media(media="print")
        for name in ("example", "regimes", "crowded"):
            tab.goto(write(tmp_path / f"{name}.html", source_of(name)).as_uri())
            assert tab.locator("#summary").bounding_box()["height"] < 248 * millimetre
        tab.emulate_media(media="screen")
        tab.set_viewport_size({"width": 1280, "height": 720})
        small = notchwork.compare(case_of(SUB), ["2025"], parameters={"leverage_cap": "5%"})
        tab.goto(write(tmp_path / "small.html", render_html(small)).as_uri())
        tab.locator(".tiles a").first.click()
        assert [it["id"] for it in Axe().run(tab).response["violations"]] == []
