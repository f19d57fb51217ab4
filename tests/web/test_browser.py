"""The main journeys in real Chromium. Tests wait for what they expect, and never for a time."""

import json
import re

from playwright.sync_api import expect

import notchwork
from notchwork.api.reading import case_from_bytes
from web.browsing import drop, field, figure, go_to, look, press, take, upload


def test_a_changed_term_updates_every_edition_and_a_mistake_shows_at_its_field(page):
    press(page, "Open the example")
    expect(figure(page, "sub-2056.equity_credit")).to_have_text("60%")
    page.locator("#case summary", has_text="sub-2056").click()
    field(page, "instruments[1].ranking").select_option("senior")
    for edition in notchwork.editions():
        expect(figure(page, "sub-2056.equity_credit", edition)).to_have_text("0%")

    field(page, "instruments[1].maturity").fill("2056-02-30")
    said = page.locator('[data-path="case.instruments[1].maturity"] .said')
    expect(said).to_contain_text("no such date")
    expect(page.get_by_text("The figures below are out of date")).to_be_visible()
    field(page, "instruments[1].maturity").fill("2056-02-28")
    expect(said).to_be_empty()
    expect(page.locator(".figures + .notes").first).to_contain_text("different measures")
    field(page, "instruments[1].first_call").fill("2024-01-01")
    expect(page.locator("tr:has(.listed)").first).to_have_text(re.compile("has passed.*yes"))

    page.reload()
    expect(figure(page, "sub-2056.equity_credit")).to_have_text("0%")


def test_the_keyboard_leads_from_a_number_to_its_trace_and_the_row_that_fired(page):
    upload(page)
    figure(page, "note.permanence_credit", "2014").focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    inspector = page.locator("#inspector")
    expect(inspector).to_contain_text("for permanence: over 30 years (it is 40 years)")
    expect(inspector).to_contain_text("Exhibits B.1 and B.3")
    inspector.get_by_role("button", name="The row “long”").press("Enter")
    expect(inspector.locator("tr[aria-current]")).to_have_text(re.compile("long.*applies.*over 30"))
    expect(inspector).to_contain_text("under 15 years")
    page.keyboard.press("Escape")
    expect(figure(page, "note.permanence_credit")).to_be_focused()


def test_unknown_values_lead_from_an_empty_form_to_a_figure_and_an_override(page):
    press(page, "Start empty")
    field(page, "as_of").fill("2025-12-31")
    press(page, "Add instrument")
    field(page, "instruments[0].id").fill("note")
    field(page, "instruments[0].ranking").select_option("subordinated")
    field(page, "instruments[0].deferral").select_option("optional")
    expect(figure(page, "note.equity_credit")).to_have_text("unknown")
    figure(page, "note.equity_credit").click()
    press(page.locator("#inspector"), "Maturity of note")
    expect(field(page, "instruments[0].maturity")).to_be_focused()
    page.keyboard.insert_text("2065-12-31")
    expect(page.locator("#inspector .headline b")).to_have_text("60%")

    page.get_by_label("Find another input").fill("step_up_bps")
    page.keyboard.press("Enter")
    expect(field(page, "instruments[0].step_up_bps")).to_be_focused()

    press(page, "Override this value")
    field(page, "overrides[0].value").fill("20%")
    field(page, "overrides[0].reason").fill("A tender offer is likely.")
    field(page, "instruments[0].id").fill("renamed")
    expect(figure(page, "renamed.equity_credit").locator("..")).to_have_text("20%!")
    expect(figure(page, "renamed.equity_credit", "2014")).not_to_have_text("20%")


def test_an_ambiguous_list_is_settled_by_an_option_and_its_names_stay_text(page):
    name = "<img src=x onerror=alert(1)>"
    drop(page, "<b>list.csv", f"Id,Amount,Ranking,Maturity\n{name},100,senior,03/04/2041\n")
    press(page, "3 April 2041")
    expect(page.get_by_role("cell", name=name)).to_be_visible()
    press(page, "Open as the case")
    figure(page, f"{name}.equity_credit").click()
    expect(page.locator("#inspector")).to_contain_text(name)
    page.locator("#case summary", has_text=name).click()
    expect(field(page, "instruments[0].maturity")).to_have_value("2041-04-03")
    expect(page.get_by_role("heading", name="<b>list")).to_be_visible()
    expect(page.locator("img")).to_have_count(0)


def test_downloads_hold_the_case_as_it_stands(page):
    upload(page)
    expect(figure(page, "note.equity_credit")).to_have_text("60%")
    field(page, "name").fill("Renamed")
    for label in ("Case, as YAML", "Case, as a workbook"):
        name, content = take(page, label)
        assert case_from_bytes(content, name).name == "Renamed"
    assert take(page, "Results, as a workbook")[1].startswith(b"PK")
    assert json.loads(take(page, "Audit record")[1])["case"]["name"] == "Renamed"
    name, report = take(page, "Report, as HTML")
    assert name == "renamed-report.html"
    assert re.match(rb"(?is)\s*<!doctype html>.*Renamed", report)


def test_a_slow_answer_never_replaces_a_newer_one(page):
    upload(page)
    heading = page.locator("#view h2:visible")
    expect(heading).to_contain_text("Small group")
    page.evaluate("""() => {
      window.send = fetch;
      window.waiting = [];
      const late = (url, { signal, ...options }) =>
        new Promise((go) => waiting.push(() => go(send(url, options))));
      window.fetch = (url, options) => (url.endsWith("overview") ? late : send)(url, options);
    }""")
    field(page, "name").fill("Older")
    page.wait_for_function("() => waiting.length === 1")
    field(page, "name").fill("Newer")
    expect(page).to_have_title("• Newer - Notchwork")
    page.get_by_label("Only differences").check()  # which asks at once
    page.evaluate("() => waiting[0]()")
    page.wait_for_function("() => waiting.length === 2")
    expect(heading).to_contain_text("Small group")  # the older answer has come, and gone unshown
    # The pause after typing may end only now, and ask a third time.
    page.evaluate("() => ((window.fetch = send), waiting[1]())")
    expect(heading).to_contain_text("Newer")


def test_an_edit_is_checked_tried_and_saved_but_never_over_a_changed_file(page, site):
    upload(page)
    figure(page, "note.permanence_credit").click()
    press(page, "The row “long”")
    press(page, "Edit")
    page.get_by_role("link", name="YAML").click()
    view, box = page.locator("#view"), page.get_by_label("Rule file")
    expect(view).to_contain_text("No mistakes, gaps or overlaps")
    text = box.input_value()
    line = text[: text.index("permanence_period")].count("\n") + 1

    box.fill(text.replace("permanence_period", "credit_perod", 1))
    expect(view).to_contain_text(f'Line {line} Mistake unknown fact "credit_perod"')
    expect(page.locator(".gutter .error")).to_have_text(str(line))
    expect(page.get_by_role("button", name="Save", exact=True)).to_be_disabled()
    box.fill(text.replace("nearly_long,", "nearly_long, when: {permanence_period: over 26},"))
    expect(view).to_contain_text(re.compile(r"Line \d+ Gap"))

    text = text.replace("then: 30%", "then: 25%  # agreed in March")
    box.fill(text)
    expect(figure(page, "note.equity_credit")).to_have_text(["60%", "55%"])
    figure(page, "note.equity_credit").last.click()
    expect(page.locator("#inspector .headline b")).to_have_text("55%")
    saved = site.folder / "house" / "permanence_credit.yaml"
    assert not saved.exists()
    press(page, "Save")
    expect(view).to_contain_text("Saved in")
    expect(figure(page, "note.equity_credit", "./house")).to_have_text("55%")
    assert saved.read_text(encoding="utf-8") == text

    saved.write_text(text + "# A remark made meanwhile.\n", encoding="utf-8")
    box.fill(text.replace("25%", "22%"))
    expect(view).to_contain_text("has changed on disk")
    press(page, "Save")
    expect(view).to_contain_text("nothing was saved")
    assert "22%" not in saved.read_text(encoding="utf-8")
    go_to(page, "Results")
    expect(figure(page, "note.equity_credit", "./house")).to_have_text("55%")


def test_run_off_headroom_and_what_if(page):
    upload(page)
    for edition in ("2005", "2014"):
        page.get_by_role("checkbox", name=edition).uncheck()
    go_to(page, "Run-off")
    # With 30 years left, permanence falls from 30 points to 20.
    step = page.locator('#view tr:has([data-value="note.equity_credit"])').first
    expect(step).to_have_text(re.compile("2035-12-31.*60%50%.*Permanence .nearly long"))
    expect(page.locator("img.chart")).not_to_have_js_property("naturalWidth", 0)
    press(step, "50%")
    expect(page.locator("#inspector .headline b")).to_have_text("50%")
    press(step, "Permanence (nearly long)")
    expect(page.locator("#inspector tr[aria-current]")).to_contain_text("nearly long")
    look(page)

    go_to(page, "Headroom")
    # 60% of (1,000 + x) meets the cap, 20% of (4,000 + x), at x = 500.
    press(page.locator("#view tr", has_text="Cap on equity credit"), "500")
    expect(figure(page, "top.total_capital")).to_have_text(["4,000", "4,500"])
    press(page, "Redeem")
    page.get_by_label("How much").fill("200")
    expect(figure(page, "top.total_capital")).to_have_text(["4,000", "4,300"])
    press(page, "Change an input")
    page.get_by_label("Find an input to change").last.fill("equity")
    page.keyboard.press("Enter")
    page.locator("#view :focus").fill("3500")
    expect(figure(page, "top.total_capital")).to_have_text(["4,000", "4,800"])
    figure(page, "top.total_capital").last.click()
    expect(page.locator("#inspector .headline b")).to_have_text("4,800")


def test_rules_from_another_field_get_their_own_forms(page):
    page.get_by_role("checkbox", name="library").check()
    for edition in notchwork.editions():
        page.get_by_role("checkbox", name=edition).uncheck()
    press(page, "Open the example")
    page.locator("#case summary", has_text="atlas").click()
    field(page, "loans[0].medium").select_option("film")
    # 10 days and 8 days late, both at 0.50.
    expect(figure(page, "card-1.household_fees", "./library")).to_have_text("9")
