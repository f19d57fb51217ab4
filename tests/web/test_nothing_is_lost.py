"""Drafts, Save, addresses and cancelling, in real Chromium."""

import re
import threading

import pytest
from playwright.sync_api import expect

import notchwork
from notchwork.base.stopping import Stopped, stop_if_unwanted
from notchwork.web.drafts import Draft
from notchwork.web.workspace import Workspace
from support import write
from web.browsing import field, figure, go_to, kept, look, press, take, upload

FILE = """\
# Agreed with the auditors.
name: Small group
as_of: 2025-12-31
entities:
  - {id: top, type: holding_company, equity: 3000}  # before dividends
instruments:
  - id: note
    issuer: top
    amount: 1000  # nominal
    ranking: subordinated
    maturity: 2065-12-31
    deferral: optional
"""


@pytest.fixture
def serve(site, tmp_path):
    """Starts the server again, as `notchwork serve group.yaml -m 2025` would."""
    path = write(site.folder / "group.yaml", FILE)

    def start():
        workspace = Workspace(site.folder, ["2025"])
        workspace.case, workspace.case_path = notchwork.read_case(path), path
        workspace.draft = Draft(tmp_path / "drafts" / "one.json")
        return site.start(workspace)

    return start


def set_amount(page, text):
    if not field(page, "instruments[0].amount").is_visible():
        page.locator("#case summary", has_text="note").click()
    field(page, "instruments[0].amount").fill(text)


def test_work_outlives_a_reload_a_tab_and_the_server(page, site, serve):
    page.goto(serve())
    set_amount(page, "1200")
    page.reload()
    expect(figure(page, "top.total_capital").first).to_have_text("4,200")
    go_to(page, "What-if")
    press(page, "Redeem")
    page.get_by_label("How much").fill("300")
    page.goto(f"{site.address}#editor?in=2025&decision=instrument.permanence_credit&as=yaml")
    box = page.get_by_label("Rule file")
    box.fill(edit := box.input_value() + "# half a thought\n")
    set_amount(page, "12oo")
    press(page, "Save the case")
    expect(page.locator("#notice")).to_contain_text("kept as a draft")
    kept(page)

    other = page.context.new_page()
    for address in (lambda: site.address, serve):
        other.goto(f"{address()}#editor")
        expect(other.get_by_label("Rule file")).to_have_value(edit)
        expect(other.get_by_text("Unsaved changes")).to_be_visible()
        go_to(other, "What-if")
        expect(other.get_by_label("How much")).to_have_value("300")
        expect(other.locator(".record.wrong")).to_contain_text("12oo")
    assert (site.folder / "group.yaml").read_text("utf-8") == FILE


def test_save_changes_one_value_and_asks_before_replacing_a_changed_file(page, site, serve):
    path = site.folder / "group.yaml"
    page.goto(serve())
    set_amount(page, "1200")
    page.keyboard.press("ControlOrMeta+s")
    expect(page.get_by_text("Saved in group.yaml")).to_be_visible()
    assert path.read_text("utf-8") == FILE.replace("1000", "1200")

    write(path, FILE.replace("1000", "1300"))
    page.reload()
    expect(figure(page, "top.total_capital").first).to_have_text("4,300")

    set_amount(page, "1400")
    write(path, theirs := FILE + "# A remark made meanwhile.\n")
    press(page, "Save the case")
    expect(page.get_by_role("dialog")).to_contain_text("has changed since you opened it")
    assert path.read_text("utf-8") == theirs
    look(page)
    press(page, "Replace that file")
    expect(page.get_by_text("Saved in group.yaml")).to_be_visible()
    assert path.read_text("utf-8") == theirs.replace("1000", "1400")


def test_a_tab_that_has_fallen_behind_asks_whose_work_stands(page, site, serve):
    page.goto(serve())
    expect(figure(page, "top.total_capital").first).to_have_text("4,000")
    kept(page)
    other = page.context.new_page()
    other.goto(site.address)
    set_amount(other, "1200")
    kept(other)
    set_amount(page, "1500")
    press(page, "Take the other's")
    expect(figure(page, "top.total_capital").first).to_have_text("4,200")


def test_warnings_on_reading_outlive_a_reload_and_a_save(page, site):
    upload(page, "list.csv", "Id,Amount,Ranking,Maturity,Lock-up\nnote,100,senior,2041-04-03,yes\n")
    warning = page.locator("#view .problems li", has_text="Lock-up")
    expect(warning).to_be_visible()
    page.reload()
    expect(warning).to_be_visible()
    go_to(page, "Differences")
    expect(warning).to_be_visible()
    go_to(page, "Results")
    assert b"Lock-up" in take(page, "Report, as HTML")[1]
    press(page, "Save the case")
    press(page.get_by_role("dialog"), "Save")
    expect(page.get_by_text("Saved in list.yaml")).to_be_visible()
    for choice, count in (("Example", 0), ("list.yaml", 1)):
        page.get_by_text("Open", exact=True).click()
        press(page, choice)
        expect(warning).to_have_count(count)


def test_every_view_rule_and_trace_has_an_address_and_back_goes_back(page):
    upload(page)
    inspector = page.locator("#inspector")
    figure(page, "note.permanence_credit").click()
    inspector.locator(".fired button").first.click()
    expect(inspector.locator("tr[aria-current]")).to_contain_text("long")
    page.reload()
    expect(inspector.locator("tr[aria-current]")).to_contain_text("long")
    go_to(page, "Run-off")
    expect(inspector).to_be_hidden()
    page.go_back()
    expect(inspector.locator("tr[aria-current]")).to_be_visible()
    page.go_back()
    expect(inspector.locator(".headline b")).to_have_text("30%")
    expect(page).to_have_url(re.compile("trace=note.permanence_credit"))
    page.go_back()
    expect(inspector).to_be_hidden()


def test_slow_work_shows_progress_and_cancel_stops_the_server_too(page, monkeypatch):
    stopped = threading.Event()

    def endless(*_, **__):
        for _ in range(3000):
            try:
                stop_if_unwanted()
            except Stopped:
                stopped.set()
                raise
            stopped.wait(0.02)

    upload(page)
    with monkeypatch.context() as patch:
        patch.setattr("notchwork.planning.runoff", endless)
        go_to(page, "Run-off")
        expect(page.locator(".progress")).to_contain_text("Working out the run-off")
        press(page, "Cancel")
        assert stopped.wait(60)
    press(page, "Work it out")
    expect(page.locator("img.chart")).to_be_visible()
