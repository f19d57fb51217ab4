"""Importing a register in the page."""

import re

from playwright.sync_api import expect

from web.browsing import (
    drop,
    enter,
    field,
    figure,
    kept,
    look,
    press,
    tab_to,
    take,
    type_in,
    upload,
)

REGISTER = """Northgate: debt register

Security,Issuer,Book,Payment rank,Maturity,Currency,Status,Desk
Senior 2034,Northgate,"1,500",Senior,03/04/2034,USD,Live,A
Sub 2056,Northgate,600,Tranche B,01/07/2056,USD,Live,A
Euro 2040,Northgate,200,Senior,05/06/2040,EUR,Live,B
Old 2026,Northgate,50,Senior,01/02/2026,USD,Repaid,B
"""
FLAG_OR_NAME = re.compile(r"--[a-z]|[a-z]_[a-z]")


def settle(page):
    page.locator('.importer[aria-busy="false"]').wait_for()


def pick(page, target, title):
    """Chooses in a drop-down by typing the start of what it shows."""
    tab_to(page, target)
    page.keyboard.type(title)
    settle(page)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_a_register_is_imported_by_keyboard_and_its_reading_serves_again(page):
    view = page.locator(".importer")
    enter(page, button(page, "Import a file"))
    with page.expect_file_chooser() as chooser:
        enter(page, button(page, "Choose a file"))
    chooser.value.set_files({"name": "q4.csv", "mimeType": "text/csv", "buffer": REGISTER.encode()})
    expect(view.locator("tr.header")).to_contain_text("3headingsSecurity")
    expect(button(page, "Open as the case")).to_be_disabled()
    pick(page, page.get_by_label("Column Book holds"), "Amount")
    expect(page.get_by_label("Column Book holds")).to_be_focused()
    look(page)
    expect(view).not_to_contain_text(FLAG_OR_NAME)

    for reading in ("1500 (decimal point)", "3 April 2034"):
        enter(page, button(page, reading))
        expect(button(page, reading)).to_have_attribute("aria-pressed", "true")
    pick(page, page.get_by_label("Tranche B under Payment rank means"), "subordinated")
    type_in(page, page.get_by_label("As of").last, "2025-12-31")
    settle(page)
    type_in(page, page.get_by_label("One EUR in USD"), "1.1")
    settle(page)
    tab_to(page, page.get_by_label("Read row 4"))
    for key in ("ArrowDown", "ArrowDown", "ArrowDown", "Space"):
        page.keyboard.press(key)
    expect(view).to_contain_text("1 row (your choice)")

    kept(page)
    page.reload()
    dollars = page.get_by_label(re.compile("2 instruments, amount.* USD 2,100"))  # 1,500 + 600
    tab_to(page, dollars)
    page.keyboard.press("Space")
    expect(dollars).to_be_checked()
    look(page)
    expect(view).not_to_contain_text(FLAG_OR_NAME)

    enter(page, button(page, "Save this reading…"))
    page.keyboard.type("Treasury")
    page.keyboard.press("Enter")
    expect(page.locator("#notice")).to_contain_text("“Treasury” is saved")
    enter(page, button(page, "Open as the case"))
    expect(figure(page, "Sub 2056.equity_credit").first).to_be_visible()
    warnings = page.locator("#view .problems")
    expect(warnings).to_contain_text(re.compile('Columns not used: .*"Desk".*leave out 1 row'))
    expect(warnings).not_to_contain_text(FLAG_OR_NAME)
    assert b"leave out 1 row" in take(page, "Report, as HTML")[1]

    drop(page, "q1.csv", REGISTER.replace("600", "700"))
    enter(page, button(page, "Use a saved reading…"))
    enter(page, button(page, "Use it"))
    expect(view).to_contain_text("USD 2,200")
    expect(page.get_by_label("One EUR in USD")).to_have_value("")
    enter(page, button(page, "Add to the open case"))
    expect(page.get_by_role("dialog")).to_contain_text('other values for "Sub 2056"')
    enter(page, button(page, "Use the list's values"))
    expect(warnings).to_contain_text("replaced the case's")
    expect(page.get_by_text("Unsaved changes")).to_be_visible()


def test_a_list_with_no_known_heading_is_mapped_and_joins_the_open_case(page):
    upload(page)
    expect(figure(page, "note.equity_credit")).to_have_text("60%")
    drop(page, "odd.csv", "Our loans,\nWhat,How much,Kind\nbank,400,old\nclub,100,new\n")
    expect(page.locator(".importer")).to_contain_text("No row has headings")
    page.get_by_label("Headings").select_option("2")
    settle(page)
    page.get_by_label("Column What holds").select_option(label="Name or id")
    page.get_by_label("Column How much holds").select_option("amount")
    settle(page)
    page.get_by_label("Leave out rows with").select_option(label="old (1 row)")
    press(page, "Leave out")
    settle(page)
    page.get_by_text("Fill in blanks", exact=True).click()
    page.get_by_label("Where it is blank").select_option(label="Issuer")
    page.get_by_label("Is taken to be").fill("top")
    press(page, "Fill in")
    settle(page)
    page.get_by_text("Your choices", exact=True).click()
    look(page)
    press(page, "Add to the open case")
    expect(page.locator("#case .record > summary b")).to_have_text(["top", "note", "club"])
    page.locator("#case summary", has_text="club").click()
    expect(field(page, "instruments[1].amount")).to_have_value("100")
    expect(field(page, "instruments[1].issuer")).to_have_value("top")
