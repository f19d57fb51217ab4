import base64
import hashlib
import os
import re
import shutil
import subprocess
import sys
from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest

import notchwork
from notchwork.planning import whatif
from notchwork.render.html import render_html
from pages import Page
from support import EXAMPLE, ROOT, methodology_of, write

LIBRARY = ROOT / "examples" / "library"
BOND = {"id": "bond", "amount": 500, "ranking": "subordinated", "maturity": "2055-06-30"}

SHOP = """
subjects: {item: {plural: items}}
subject: item
facts:
  cost: {type: money, title: Cost}
  rebate: {type: money, title: Rebate, default: 0}
  duty: {type: money, title: Duty}
  price: {type: money, title: Price}
  margin: {type: percent, title: Margin}
  warnings: {type: text, title: Warnings}
decisions:
  duty:
    rules:
      - {id: small, when: {cost: under 100}, then: 0, basis: stated,
         cite: {source: book, at: page 3}}
      - {id: large, when: {cost: at least 100}, then: 50% * cost, basis: assumed,
         note: A <i>guess</i>.}
  price: {formula: cost + rebate + duty}
  margin: {formula: duty / cost}
  warnings:
    hit: collect
    basis: stated
    rules: [{id: dear, when: {price: over 120}, then: It is dear.}]
topics:
  prices:
    title: Prices
    sections:
      - {subject: item, title: Stacked, chart: stack, facts: [cost, rebate, duty, price]}
      - {subject: item, title: Bridged, chart: bridge, facts: [cost, rebate, duty, price]}
      - {subject: item, title: Other, detail: true, facts: [margin, warnings]}
"""


def page_of(data, methodologies=None, **options):
    case = notchwork.case_from_dict({"as_of": "2025-12-31", **data}, methodologies)
    return Page(render_html(notchwork.compare(case, methodologies), **options))


def shop(*items, rules=(SHOP,), **more):
    listed = [{"id": chr(ord("a") + n), **item} for n, item in enumerate(items)]
    return page_of({"items": listed, **more}, [methodology_of(text) for text in rules])


def override(fact, value, reason="Agreed."):
    return [{"subject": "a", "fact": fact, "value": value, "reason": reason}]


def bars(page, kind):
    rects = page.root.all("figure", kind)[0].all("rect")
    return [(float(it["x"][:-1]), float(it["width"][:-1])) for it in rects]


@cache
def example():
    comparison = notchwork.compare(EXAMPLE)
    return comparison, Page(render_html(comparison))


def test_the_page_stands_alone():
    _, page = example()
    nodes = page.root.all()
    assert not {it.tag for it in nodes} & {"script", "link", "img", "iframe", "form", "object"}
    assert not [name for it in nodes for name in it.attributes if re.match("on|src|style", name)]
    assert all(link["href"][0] == "#" and page.follow(link) for link in page.root.all("a"))
    [style] = page.root.all("style")
    assert not re.search(r"url\(|@import", style.raw_text)
    digest = base64.b64encode(hashlib.sha256(style.raw_text.encode()).digest()).decode()
    [policy] = [it["content"] for it in page.root.all("meta") if it["http-equiv"]]
    assert policy.startswith(f"default-src 'none'; style-src 'sha256-{digest}';")
    assert page.source.isascii()


def test_every_figure_agrees_with_the_json_and_leads_to_its_rules():
    comparison, page = example()
    data, checked = comparison.to_dict()["methodologies"], 0
    for row in (row for it in page.root.all("table", "figures") for row in it.all("tr")):
        for label, cell in zip(data, row.all("td", "n"), strict=False):
            if cell.text == "not covered":
                continue
            link = cell.all("a")[0]
            step = page.follow(link)
            subject, under = step.all("p", "kicker")[0].text.split(" under ")
            assert under == label
            rules = [page.follow(it) for dl in step.all("dl") for it in dl.all("a")]
            names = [it.all("code")[0].text for it in rules]
            if not names:
                no_findings = step.all("p", "value")[0].text.startswith("none")
                assert ("No rule fired." if no_findings else "An input: given.") in step.text
                continue
            expected = data[label]["subjects"][subject][names[0].split(".")[0]]
            assert names == expected["rules"]
            mark = {"carried": "^", "assumed": "*"}.get(expected.get("basis"), "")
            assert cell.text.startswith(link.text + mark)
            if isinstance(expected["value"], list):
                assert link.text == "yes"
                assert expected["value"]
            elif isinstance(expected["value"], str):
                assert link.text == expected["value"].replace("_", " ")
            else:
                digits = link.text.rstrip("%x").replace(",", "")
                exact = Fraction(expected["value"]) * (100 if "%" in link.text else 1)
                assert abs(Fraction(digits) - exact) * 10 ** len(digits.partition(".")[2]) <= 0.5
            checked += 1
    assert checked > 100


def test_the_example_has_its_charts_details_and_digests():
    comparison, page = example()
    # Equity is 4,200 less 300 of preferred shares, and less 180 of gains or 240 of AOCI.
    assert page.table("Capital structure").rows()[1][1:4] == ["3,720.00", "3,660.00", "3,660.00"]
    assert [it["class"] for it in page.root.all("figure")] == ["stack", "bridge", *["runoff"] * 3]
    assert "Not itemised" not in page.source
    assert page.table("Scores behind the credit")
    assert "BCAR: different measures, which cannot be subtracted." in page.root.text
    assert "They are not ratings. " in page.root.all("footer")[0].text
    assert "They do not speak for AM Best." in page.root.all("footer")[0].text
    for text in (notchwork.__version__, *(it.methodology.digest for it in comparison.values())):
        assert text in page.ids["sources"].text


def test_a_step_gives_its_conditions_and_each_rule_is_written_once():
    page = shop({"cost": 40}, {"cost": 60})
    duty = page.follow(page.table("Stacked: a").all("a")[2])
    assert [it.text for it in duty.all("dd")] == [
        "small stated",
        "Cost: 40 (under 100)",
        "0",
        "The book, page 3",
    ]
    price = page.follow(page.table("Stacked: a").all("a")[3])
    assert price.all("dd")[1].text == "Cost + Rebate + Duty"
    assert [row[1] for row in price.rows()] == ["40given", "0default", "0"]
    assert page.follow(price.all("table")[0].all("a")[0]) is duty
    assert page.follow(page.table("Bridged: a").all("a")[2]) is duty
    assert [it.all("code")[0].text for it in page.root.all("article", "rule")] == [
        "duty.small",
        "price",
        "margin",
    ]


def test_differences_and_bases_are_marked_in_text():
    page = shop({"cost": 100}, rules=(SHOP, SHOP.replace("50% *", "10% *")))
    assert page.table("Stacked").rows()[1:] == [
        ["Cost", "100", "100", ""],
        ["Rebate", "0", "0", ""],
        ["Duty", "50*", "10*", "≠"],
        ["Price", "150*", "110*", "≠"],
    ]
    assert page.table("Other").rows()[2] == ["Warnings: It is dear.", "yes*", "no*", "≠"]


def test_only_exact_figures_are_padded_with_zeros():
    items = [{"id": "a", "cost": 7}, {"id": "b", "cost": "0.5"}, {"id": "c", "cost": "1/3"}]
    rows = shop(*items).root.all("table", "figures")[:3]
    assert [it.rows()[1][1] for it in rows] == ["7.00", "0.50", "0.33"]
    rules = SHOP.replace("duty / cost", "cost / rebate")
    rules += "      - {subject: item, facts: [margin]}"
    items = [{"cost": 1, "rebate": rebate} for rebate in (3, 2, 10000)]
    rows = shop(*items, rules=[rules]).table("Prices").rows()
    assert [row[1] for row in rows[1:]] == ["33.3%", "50.00%", "0.01%"]


def test_bars_are_to_scale_and_reach_below_zero():
    page = shop({"cost": 100, "rebate": -50})  # duty 50, price 100
    assert bars(page, "stack") == [(25, 50), (0, 25), (75, 25)]
    assert bars(page, "bridge") == [(0, 100), (50, 50), (50, 50), (0, 100)]


def test_parts_that_do_not_add_up_show_the_rest():
    page = shop({"cost": 100}, overrides=override("price", 200))
    assert page.table("Bridged").rows()[4][:2] == [
        "Not itemised: the total less the known parts",
        "50",
    ]
    assert bars(page, "bridge")[3:] == [(75, 25), (0, 100)]


@pytest.mark.parametrize("item", [{}, {"cost": 0}])
def test_nothing_is_drawn_without_a_total(item):
    assert shop(item).root.all("figure") == []


def test_assumed_rules_are_listed_unless_an_override_replaces_them():
    [_, row] = shop({"cost": 100}).ids["assumptions"].rows()
    assert row[1] == "Duty. A <i>guess</i>."
    assert row[2] == "4 figures: Duty; Price; Margin; and others"
    page = shop({"cost": 100}, overrides=override("duty", 5))
    assert page.ids["assumptions"].rows() == []
    assert page.ids["overrides"].rows()[1][1:] == [
        "test",
        "5",
        "50",
        "3 figures: Duty; Price; Margin",
    ]
    assert page.table("Stacked").rows()[4][1] == "105!"


def test_unknown_figures_name_the_inputs_that_settle_them():
    page = page_of({"instruments": [{**BOND, "deferral": "optional"}]})
    assert page.table("Equity credit").rows()[1][:3] == ["bond", "unknown", "unknown"]
    assert [row[0] for row in page.ids["unknowns"].rows()[1:]] == ["bond", "Longest deferral"]
    assert "longest deferral (bond)" in page.follow(page.table("Equity credit").all("a")[0]).text


def test_each_what_if_is_shown_under_its_name():
    company = {"id": "co", "type": "holding_company", "equity": 1500}
    senior = {**BOND, "issuer": "co", "ranking": "senior"}
    case = notchwork.case_from_dict(
        {"as_of": "2025-12-31", "entities": [company], "instruments": [senior]}
    )
    named = {
        "Repay <all>": whatif(case, {"redeem": ["bond"]}, ["2025"]),
        "Lose a third": whatif(case, {"change": {"co": {"equity": 1000}}}, ["2025"]),
    }
    section = Page(render_html(notchwork.compare(case, ["2025"]), whatifs=named)).ids["whatifs"]
    assert [it.text for it in section.all("h4")] == list(named)
    leverage = [row[1] for row in section.rows() if row[0] == "Adjusted leverage"]
    assert leverage == ["25% → 0%", "25% → 33.3%"]  # 500 of 2,000, and then of 1,500


def test_errors_come_first():
    page = shop({"cost": 0})
    assert page.root.all("section")[0] is page.ids["problems"]
    assert "zero" in page.ids["problems"].text
    assert page.table("Other").rows()[1][:2] == ["Margin", "error"]


def test_names_and_notes_stay_text():
    text = "\"'></title></style><b id=x>é{{ 7 * 7 }}&amp;"
    page = page_of(
        {
            "name": text + "\u202e",
            "entities": [{"id": text, "type": "holding_company", "equity": 900}],
            "instruments": [{**BOND, "issuer": text, "deferral": "optional"}],
            "overrides": [{"subject": text, "fact": "total_capital", "value": 9, "reason": text}],
        },
        ["2025"],
    )
    assert "x" not in page.ids
    assert page.root.all("h1")[0].text == text + "\\u202e"
    assert page.ids["overrides"].all("q")[0].text == text
    for anchor in ("topic-leverage", "runoff", "inputs"):
        assert text in page.ids[anchor].text


def test_a_methodology_from_another_field(cli):
    page = Page(cli("evaluate", LIBRARY / "case.yaml", "-m", LIBRARY, "--format", "html").stdout)
    assert page.table("Fees").rows()[2][:2] == ["Household fees", "5"]  # 1.00 and 4.00
    assert page.ids["inputs"].rows()[-1] == ["cartoon", "card-2", "2026-03-03", "film"]
    assert "Lending by-laws" in page.ids["sources"].text
    assert not re.search("(?i)AM Best|insur|capital|run-off", page.root.all("body")[0].text)


def test_topic_and_fact_narrow_the_page(cli):
    cli("compare", EXAMPLE, "--topic", "ratings", "-o", "ratings.html")
    page = Page(Path("ratings.html").read_text())
    assert [it for it in page.ids if re.match("topic|runoff", it)] == ["topic-ratings"]
    page = Page(cli("evaluate", EXAMPLE, "--fact", "hybrid_credit", "--format", "html").stdout)
    assert {row[0] for row in page.table("Entities").rows()[1:] if row[1:]} == {
        "Equity credit after the cap"
    }
    assert "Equity credit after the cap" in page.ids["runoff"].text
    assert "Adjusted leverage" not in page.ids["runoff"].text


def test_the_same_case_gives_the_same_bytes(tmp_path):
    case = write(
        tmp_path / "case.yaml", EXAMPLE.read_text().replace("    deferral: optional\n", "")
    )
    command = [sys.executable, "-m", "notchwork", "evaluate", case, "--format", "html"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "engine")}
    first, second = (
        subprocess.check_output(command, env={**environment, "PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert b'id="unknowns"' in first
    assert first == second


def test_the_keyboard_opens_a_figure_in_a_browser_without_scripts(tmp_path):
    chromium = shutil.which("chromium")
    if chromium is None and not os.environ.get("CI"):
        pytest.skip("chromium is not on PATH")
    from playwright.sync_api import expect, sync_playwright

    path = write(tmp_path / "report.html", shop({"cost": 40}).source)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        tab = browser.new_page(java_script_enabled=False)
        tab.goto(path.as_uri())
        panel, duty = tab.locator("article:visible"), tab.locator(".figures a").nth(2)
        expect(panel).to_have_count(0)  # so the policy let the styles through
        duty.press("Enter")
        expect(panel).to_contain_text("Cost: 40")
        tab.keyboard.press("Tab")
        tab.keyboard.press("Enter")
        expect(panel).to_contain_text("Rule under test")
        tab.go_back()
        panel.get_by_text("Back to this figure").press("Enter")
        expect(duty).to_be_focused()
        duty.press("Enter")
        tab.get_by_text("Close", exact=True).press("Enter")
        expect(panel).to_have_count(0)
        tab.get_by_role("checkbox").check()
        tab.emulate_media(media="print")
        expect(panel).to_have_count(3)
