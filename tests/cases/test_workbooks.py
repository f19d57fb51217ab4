from datetime import date, datetime

import pytest
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from sheet_support import codes, errors, patched, read, rows, saved, warnings, workbook

SHEET = "xl/worksheets/sheet1.xml"
TWO = [["id", "amount"], ["a", 5], ["b", 6]]


def test_a_sheet_for_each_subject_with_the_case_and_its_overrides():
    book = workbook(
        Case=[["Name", "Acme"], ["As of", date(2026, 6, 30)], ["Case date", "31.12.2025"]],
        Companies=[
            ["Our companies"],
            [],
            ["Company", "Equity", "Ownership"],
            ["P", 0.1 + 0.2, 0.6],
        ],
        BONDS=[["ISIN", "Issuer", "Amount", "Cumulative"], [7, "p", 1.125, False]],
        Overrides=[
            ["Subject", "Fact", "Value", "Reason", "Methodology"],
            [7, "Equity_Credit", 0.125, "Agreed.", 2025],
        ],
        Notes=[["Ask treasury"]],
    )
    book["Companies"]["C4"].number_format = book["Overrides"]["C2"].number_format = "0%"
    case = read(book, as_of=None, decimal="comma")
    assert case.to_dict() == {
        "name": "Acme",
        "as_of": "2026-06-30",
        "case_date": "2025-12-31",
        "entities": [{"id": "P", "equity": "0.3", "ownership": "60%"}],
        "instruments": [{"id": "7", "issuer": "P", "amount": "1.125", "cumulative": False}],
        "overrides": [
            {
                "subject": "7",
                "fact": "equity_credit",
                "value": "12.5%",
                "reason": "Agreed.",
                "methodology": "2025",
            }
        ],
    }
    assert [(it.code, '"Notes"' in it.message) for it in case.warnings] == [("unused-sheets", True)]


def test_an_override_needs_its_reason():
    overrides = [["subject", "fact", "value", "reason"], ["a", "equity_credit", "5%"]]
    assert codes(workbook(Debt=TWO, Overrides=overrides)) == [("missing-key", "Overrides!D2")]


@pytest.mark.parametrize(("epoch", "serial"), [(WINDOWS_EPOCH, 51585), (MAC_EPOCH, 50123)])
def test_dates_in_both_systems(epoch, serial):
    book = workbook(Sheet1=[["id", "maturity"], ["a", datetime(2041, 3, 25, 9)], ["b", serial]])
    book.epoch = epoch
    assert [row["maturity"] for row in rows(book).values()] == ["2041-03-25"] * 2


def test_a_date_cell_that_slipped_a_century():
    book = workbook(Sheet1=[["id", "maturity"], ["a", date(1941, 3, 25)]])
    assert codes(book) == [("ambiguous-year", "Sheet1!B2")]


def test_dates_that_the_spreadsheet_half_converted():
    book = workbook(Sheet1=[["id", "maturity"], ["a", date(2041, 3, 4)], ["b", "25/03/2041"]])
    assert "half-converted-dates" in warnings(book)


def test_formulas_and_errors():
    book = workbook(S=[["id", "amount", "Memo"], ["a", "=2+3", "#REF!"], ["b", "#N/A"]])
    formula, error = errors(book)
    assert (formula.place.cell, error.place.cell) == ("S!B2", "S!B3")
    assert "no stored value" in formula.message
    assert '"#N/A"' in error.message


def test_a_heading_whose_formula_has_no_value_is_refused():
    book = workbook(S=[["id", "amount", '="Put date"'], ["a", 5, date(2027, 1, 1)]])
    assert codes(book) == [("error-cell", "S!C1")]


def test_a_formula_is_read_by_its_stored_value():
    content = saved(workbook(S=[["id", "amount"], ["a", "=2+3"]]))
    assert rows(patched(content, SHEET, b"<v />", b"<v>5</v>")) == {"a": {"amount": "5"}}
    empty = patched(content, SHEET, b'<c r="B2">', b'<c r="B2" t="str">')
    assert codes(empty) == [("error-cell", "S!B2")]
    empty = patched(empty, "xl/workbook.xml", b'fullCalcOnLoad="1"', b"")
    assert rows(empty) == {"a": {}}
    assert codes(patched(empty, SHEET, b"<v />", b"")) == [("error-cell", "S!B2")]
    placeholder = patched(content, SHEET, b"<v />", b"<v>0</v>")
    assert codes(placeholder) == [("error-cell", "S!B2")]
    recalculated = patched(placeholder, "xl/workbook.xml", b'fullCalcOnLoad="1"', b"")
    assert rows(recalculated) == {"a": {"amount": "0"}}


def test_currencies_in_number_formats():
    book = workbook(S=TWO)
    book["S"]["B2"].number_format = "[$€-407] #,##0"
    book["S"]["B3"].number_format = "[$-409]#,##0"
    assert len(rows(book)) == 2
    for form in ('"£"#,##0', '"$"#,##0_);("$"#,##0)'):
        book["S"]["B3"].number_format = form
        assert "no-rate" in [it.code for it in read(book).warnings]


def test_hidden_rows_are_neither_read_nor_skipped_unasked():
    book = workbook(S=TWO)
    book["S"].row_dimensions[3].hidden = True
    assert codes(book) == [("hidden-rows", "S!A3")]
    assert list(rows(book, hidden="read")) == ["a", "b"]
    assert list(rows(book, hidden="skip")) == ["a"]


def test_hidden_sheets():
    book = workbook(Bonds=TWO, Hybrids=[["id", "amount"], ["c", 7]], Old=TWO)
    book["Hybrids"].sheet_state = book["Old"].sheet_state = "hidden"
    assert [it.code for it in errors(book)] == ["hidden-sheet"]
    assert list(rows(book, hidden="read")) == ["a", "b", "c"]
    assert list(rows(book, hidden="skip")) == ["a", "b"]


def test_merged_cells():
    book = workbook(S=[["id", "issuer", "amount"], ["a", "P", 5], ["b", None, 6]])
    book["S"].merge_cells("B2:B3")
    assert rows(book)["b"] == {"issuer": "P", "amount": "6"}
    book["S"].merge_cells("C2:C3")
    assert codes(book) == [("merged-amount", "S!C3")]


def test_of_several_lists_none_is_picked_unasked():
    book = workbook(Q3=TWO, Q4=[["id", "amount"], ["a", 9]])
    assert [it.code for it in errors(book)] == ["several-lists"]
    assert rows(book, sheets=["q4"]) == {"a": {"amount": "9"}}
    assert [it.code for it in errors(book, sheets=["Q5"])] == ["unknown-sheet"]


def test_where_issuers_are_listed_another_name_is_a_mistake():
    book = workbook(Issuers=[["id"], ["Acme"]], Register=[["id", "issuer"], ["a", "Acne"]])
    [error] = errors(book)
    assert (error.place.cell, error.code) == ("Register!B2", "unknown-id")


def test_a_wrong_size_in_the_sheet_loses_no_rows():
    assert len(rows(patched(saved(workbook(S=TWO)), SHEET, b"A1:B3", b"A1:A1"))) == 2


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: content[:-200],
        lambda content: b"id,amount",
        lambda content: patched(content, SHEET, b"</sheetData>", b""),
        lambda content: patched(content, SHEET, b"<v>5</v>", b"<v>five</v>"),
        lambda content: patched(
            content, SHEET, b"<worksheet", b'<!DOCTYPE x [<!ENTITY a "b">]><worksheet'
        ),
    ],
)
def test_damaged_workbooks(damage):
    [error] = errors(damage(saved(workbook(S=TWO))), label="book.xlsx")
    assert error.code == "bad-workbook"
