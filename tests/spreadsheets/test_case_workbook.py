import io
from datetime import date
from pathlib import Path

import openpyxl

import notchwork
from notchwork.api.reading import case_from_bytes
from notchwork.spreadsheets import case_workbook
from support import EXAMPLE, item_rules, refusal_of


def test_the_template_filled_in_reads_back(cli):
    assert cli("template", "book.xlsx").exit_code == 0
    assert "no rows" in cli("evaluate", "book.xlsx").stderr
    book = openpyxl.load_workbook("book.xlsx")
    sheet = book["Instruments"]
    assert [cell.value for cell in sheet[1][:4]] == ["id", "issuer", "amount", "ranking"]
    assert "winding-up" in sheet["D1"].comment.text
    [ranking] = [it for it in sheet.data_validations.dataValidation if "D2" in it.sqref]
    name, cells = ranking.formula1.split("!")
    assert [cell.value for [cell] in book[name][cells]][:2] == ["senior", "subordinated"]
    book["Case"]["B3"] = date(2025, 12, 31)
    sheet.append(["a", "Acme", 500, "senior"])
    book.save("book.xlsx")
    case = notchwork.read_case("book.xlsx")
    assert case.warnings == ()
    assert case.to_dict() == {
        "name": "book",
        "as_of": "2025-12-31",
        "entities": [{"id": "Acme"}],
        "instruments": [{"id": "a", "issuer": "Acme", "amount": "500", "ranking": "senior"}],
    }


def test_the_template_replaces_nothing_unasked(cli):
    Path("book.xlsx").write_text("a week's work")
    assert cli("template", "book.xlsx").exit_code == 2
    assert Path("book.xlsx").read_text() == "a week's work"
    assert cli("template", "book.csv").exit_code == 2
    assert cli("template", "book.xlsx", "--force", "--from", EXAMPLE).exit_code == 0
    assert notchwork.read_case("book.xlsx") == notchwork.read_case(EXAMPLE)


def test_awkward_values_read_back():
    instruments = [
        {"id": "=1+1", "amount": "1/3", "issue_date": "1899-01-01", "first_call": "1999-01-01"},
        {"id": "007", "issuer": "NA", "amount": "1.125", "maturity": "perpetual"},
        {"id": "Total Return Note", "amount": "12345678901234567.89", "ranking": "senior"},
        {"id": "Just a name"},
        {"id": "Total", "amount": 5, "ranking": "senior"},
    ]
    data = {
        "name": "@Acme",
        "as_of": "2026-06-30",
        "case_date": "2025-12-31",
        "entities": [{"id": "NA", "ownership": "100/3%", "tax_rate": "21.125%"}],
        "instruments": instruments,
        "overrides": [
            {"subject": "NA", "fact": "interest_coverage", "value": 1.125, "reason": "-see memo"},
            {
                "subject": "NA",
                "fact": "holding_findings",
                "value": ["One; two", "3"],
                "reason": "x",
            },
        ],
    }
    case = notchwork.case_from_dict(data, "2025")
    content = case_workbook(case, "2025")
    assert case_from_bytes(content, "book.xlsx", "2025") == case
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert {cell.data_type for cell in book["Instruments"]["A"]} == {"s"}


def test_the_workbook_follows_the_vocabulary():
    rules = item_rules("facts: {weight: {type: number, title: Weight}}")
    data = {"name": "Post", "as_of": "2025-01-01", "items": [{"id": "a", "weight": 2}]}
    case = notchwork.case_from_dict(data, rules)
    assert case_from_bytes(case_workbook(case, rules), "book.xlsx", rules) == case
    assert "no column for a.weight" in str(refusal_of(case_workbook, case, "2025"))
