"""What an analyst comes to do, by keyboard alone and with no name typed, in real Chromium."""

import io
import json
import re

import openpyxl
import pytest
from playwright.sync_api import expect

import notchwork
from notchwork.web.workspace import Workspace
from support import write
from web.browsing import GROUP, enter, field, figure, look, tab_to, type_in

[NOTE] = GROUP["instruments"]
SENIOR = {
    "id": "bond",
    "issuer": "top",
    "amount": 100,
    "ranking": "senior",
    "maturity": "2040-12-31",
}


@pytest.fixture
def begin(page, site):
    """As `notchwork serve case.json -m ...` would."""

    def start(instruments, *names):
        case = json.dumps({**GROUP, "instruments": instruments})
        workspace = Workspace(site.folder, names or ["2025"])
        workspace.case_path = write(site.folder / "case.json", case)
        page.goto(site.start(workspace))
        expect(page.locator(".tornado")).to_be_visible()

    return start


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def view(page, name):
    enter(page, page.locator("#tabs").get_by_role("link", name=name))


def download(page, label):
    enter(page, page.get_by_text("Download", exact=True))
    with page.expect_download() as started:
        enter(page, button(page, label))
    return started.value.path().read_bytes()


def test_the_first_screen_says_whose_criteria_these_are_and_offers_three_ways_in(page):
    expect(page.locator(".welcome")).to_contain_text(re.compile("AM Best.*not affiliated"))
    expect(button(page, "Import a file")).to_be_visible()
    look(page)
    with page.expect_download() as started:
        enter(page, button(page, "Get the template"))
    assert "Instruments" in openpyxl.load_workbook(io.BytesIO(started.value.path().read_bytes()))
    enter(page, button(page, "Open the example"))
    expect(page.locator(".tornado")).to_be_visible()
    tables = page.locator("#view table")
    expect(tables.first).to_contain_text(re.compile("harbourlight.*Adjusted leverage.*BCAR"))
    expect(tables.nth(1)).to_contain_text("sub-2056")
    look(page)


def test_reading_the_answer(page, begin):
    # 18 years earn 20 points, or 10 if "medium" starts at 20 years: 50% or 40% of 1,000 in 4,000.
    begin([{**NOTE, "maturity": "2043-12-31"}])
    leverage = figure(page, "top.adjusted_leverage").first
    expect(leverage).to_have_text("12.5%")
    expect(page.locator('[data-range="top.adjusted_leverage"]')).to_contain_text("12.5% to 15%")
    bars = page.locator(".tornado li")
    expect(bars.filter(has_text="period is medium")).to_contain_text(re.compile("12.5%15%"))

    enter(page, bars.get_by_role("button", name="First call date"))
    blank = field(page, "instruments[0].first_call")
    expect(blank).to_be_focused()
    page.keyboard.type("2035-12-31")  # 10 years earn 10 points
    expect(leverage).to_have_text("15%")
    expect(bars.first).to_be_visible()
    expect(bars.filter(has_text="First call date")).to_have_count(0)

    enter(page, figure(page, "note.equity_credit"))
    trace = page.locator("#inspector")
    expect(trace.locator(".headline b")).to_have_text("40%")
    for _ in range(3):
        trace.locator("details").evaluate_all("(all) => all.forEach((it) => (it.open = true))")
        page.evaluate("() => new Promise(requestAnimationFrame)")
    expect(trace).to_contain_text("Deferred payments accumulate: yes")
    words = trace.inner_text() + page.locator("#case").inner_text()
    assert re.findall(r"\w+_\w+|\btrue\b|\bfalse\b|about \d", words) == []
    look(page)


def test_changing_the_cap_and_then_a_table(page, site, begin):
    manifest = write(
        site.folder / "house" / "methodology.yaml",
        own
        := '# Agreed in March.\nformat: 1\nname: house\nextends: "2025"  # until it is replaced\n',
    )
    begin([{**NOTE, "amount": 1200}])
    view(page, "Rulebook")
    type_in(page, page.get_by_label("Search"), "cap")
    expect(page).to_have_url(re.compile("find=cap"))
    first = page.locator("[data-parameter]").first
    expect(first).to_have_accessible_name(re.compile("^Cap on equity credit"))
    type_in(page, first, "15%")
    # Credit falls from 60% of 1,200 to 15% of 4,200.
    effect = page.locator('.dock [data-value="top.adjusted_leverage"]')
    expect(effect).to_have_text(["11.4%", "13.6%"])
    look(page)
    enter(page, button(page, "Save the rules"))
    expect(page.locator(".dock")).to_contain_text("Saved in")
    expect(effect).to_have_text(["11.4%", "13.6%"])
    assert manifest.read_text("utf-8") == f"{own}set:\n  leverage_cap: 15%\n"

    type_in(page, page.get_by_label("Search"), "servicing")
    expect(page).to_have_url(re.compile("find=servicing"))
    index = page.get_by_role("navigation", name="Contents")
    wanted = index.get_by_role("link", name="Servicing", exact=True)
    expect(index.get_by_role("link", name="Adjusted leverage", exact=True)).to_have_count(0)
    tab_to(page, index.locator("[tabindex='0']"))
    for _ in range(wanted.evaluate("(it) => [...it.parentNode.querySelectorAll('a')].indexOf(it)")):
        page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    enter(page, button(page, "Edit"))

    faults = page.locator(".grid .fault")
    type_in(page, page.get_by_label("Coupon deferral, in row none"), "none or mandatory")
    expect(faults.first).to_contain_text("Overlap")
    expect(page.locator('.faulty[data-row="mandatory"]')).to_be_visible()
    type_in(page, page.get_by_label("Coupon deferral, in row none"), "none")
    enter(page, button(page, "Remove row in kind"))
    expect(faults).to_have_text([re.compile("^Gap.*payment in kind")])
    look(page)
    enter(page, button(page, "Add a row for it"))
    page.keyboard.type("2%")
    type_in(page, page.get_by_label("Servicing, in row optional", exact=True), "0%")
    expect(page.locator('.dock [data-value="note.equity_credit"]')).to_have_text(["60%", "55%"])
    expect(faults).to_have_count(0)
    page.reload()
    expect(page.get_by_label("Servicing, in row own 1")).to_have_value("2%")
    expect(button(page, "Save the rules")).to_be_enabled()
    enter(page, button(page, "Save the rules"))
    expect(page.locator(".dock")).to_contain_text(re.compile("Saved in.*amendments.yaml"))
    assert manifest.read_text("utf-8").startswith(own)
    assert "{id: in_kind, remove: true}" in (manifest.parent / "amendments.yaml").read_text("utf-8")
    case = notchwork.case_from_dict(
        {**GROUP, "instruments": [{**NOTE, "deferral": "payment_in_kind"}]}
    )
    assert notchwork.evaluate(case, manifest.parent)["note.equity_credit"].text == "57%"

    enter(page, page.get_by_role("link", name="YAML"))
    expect(page.get_by_label("Rule file")).to_have_value(re.compile("amend:"))
    look(page)


def test_trying_an_issue(page, begin):
    begin([SENIOR, NOTE])
    view(page, "Headroom")
    expect(page.get_by_label("For more like")).to_have_value("note")
    look(page)
    # 60% of (1,000 + x) meets the cap, 20% of (4,100 + x), at x = 550.
    enter(page, button(page.locator("#view tr", has_text="Cap on equity credit"), "550"))
    expect(figure(page, "top.total_capital")).to_have_text(["4,100", "4,650"])
    type_in(page, page.locator("#view").get_by_label("Name"), "Spring tap")
    enter(page, button(page, "Keep"))
    page.reload()
    expect(page.get_by_role("link", name="Spring tap", exact=True)).to_be_visible()
    expect(figure(page, "top.total_capital")).to_have_text(["4,100", "4,650"])
    look(page)
    assert re.search(rb"(?s)Spring tap.*4,650", download(page, "Report, as HTML"))
    book = openpyxl.load_workbook(io.BytesIO(download(page, "Results, as a workbook")))
    rows = list(book["What-ifs"].values)
    assert "Spring tap" in [row[0] for row in rows]
    assert ("2025", "top", "Total capital", 4100, 4650) in [row[:5] for row in rows]

    # 60% of 2,000 is 180 more than 20% of 5,100.
    view(page, "Headroom")
    enter(page, page.locator("#case summary", has_text="note"))
    type_in(page, field(page, "instruments[1].amount"), "2000")
    cap = page.locator("#view tr", has_text="Cap on equity credit")
    expect(cap).to_contain_text(re.compile("already over by 180.*1,200.*1,020"))


def test_comparing_editions(page, begin):
    begin([NOTE], "2014", "2025")
    view(page, "Differences")
    first = page.locator("#view table").first.locator("tbody tr").first
    expect(first).to_contain_text(re.compile("Adjusted leverage of top.*10%.*Permanence"))
    reason = page.locator("#view .change", has_text="Permanence").first
    expect(reason).to_contain_text(re.compile("note.*30%.*over 30 years"))
    expect(page.get_by_text("in meaning")).to_have_count(0)
    enter(page, button(reason, "The rule in 2025"))
    expect(page.locator("#inspector")).to_contain_text("over 30 years")
    look(page)
    page.keyboard.press("Escape")
    enter(page, page.locator("summary", has_text="Every change in the rules"))
    expect(page.get_by_text("From 2014 to 2025")).to_be_visible()
    look(page)


def test_a_second_regime_can_be_shown_beside_an_edition_or_alone(page, site):
    page.goto(site.start(Workspace(site.folder, ["2025"])))
    page.get_by_role("checkbox", name="solvency-ii").check()
    enter(page, button(page, "Open the example"))
    tiers = page.locator('#view table:has([data-value$=".own_funds_tier"])').first
    expect(tiers).to_contain_text("restricted tier 1")
    expect(tiers.locator("thead")).not_to_contain_text("2025")
    page.get_by_role("checkbox", name="solvency-ii").uncheck()
    expect(tiers).to_have_count(0)
    expect(page.locator('#view [data-value$=".equity_credit"]').first).to_be_visible()
    expect(page.locator("#view .problems")).to_have_count(0)
