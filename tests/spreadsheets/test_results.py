import io
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import notchwork
from notchwork.spreadsheets import results_csv, results_workbook
from support import EXAMPLE, item_rules

RULES = """
    facts:
      weight: {type: number, title: Weight}
      share: {type: percent, title: Share}
      debt: {type: number, title: Debt}
    decisions:
      debt: {formula: 0 - weight}
      share:
        cite: {source: book, at: page 3}
        rules:
          - {id: heavy, when: {weight: over 10}, then: 25%, basis: stated}
          - {id: light, when: {weight: at most 10}, then: 5%, basis: assumed}
"""


@pytest.fixture(scope="module")
def result():
    rules = item_rules(RULES)
    data = {
        "name": "=cmd()",
        "as_of": "2025-01-01",
        "items": [{"id": "+a", "weight": 12}, {"id": "@b", "weight": 1}, {"id": "-c\x1b"}],
        "overrides": [{"subject": "@b", "fact": "share", "value": "10%", "reason": "=Agreed"}],
    }
    return notchwork.evaluate(notchwork.case_from_dict(data, rules), rules)


def test_csv_is_a_long_table_in_which_text_stays_text(result):
    assert results_csv(result).splitlines() == [
        "case,as_of,subject_type,subject,fact,type,test_status,test_value,test_number,test_basis,"
        "test_rules,test_needs,test_note,test_rule_value,test_override_reason,currency,scale,warnings",
        "'=cmd(),2025-01-01,item,'+a,share,percent,known,0.25,0.25,stated,share.heavy,,,,,,,",
        "'=cmd(),2025-01-01,item,'+a,debt,number,known,-12,-12,,debt,,,,,,,",
        "'=cmd(),2025-01-01,item,'@b,share,percent,known,0.1,0.1,judgment,,,,0.05,'=Agreed,,,",
        "'=cmd(),2025-01-01,item,'@b,debt,number,known,-1,-1,,debt,,,,,,,",
        r"'=cmd(),2025-01-01,item,'-c\x1b,share,percent,unknown,,,,,'-c\x1b.weight,,,,,,",
        r"'=cmd(),2025-01-01,item,'-c\x1b,debt,number,unknown,,,,,'-c\x1b.weight,,,,,,",
    ]


def test_pandas_reads_editions_side_by_side(cli):
    assert cli("compare", EXAMPLE, "-o", "out.csv").exit_code == 0
    table = pd.read_csv("out.csv").set_index(["subject", "fact"])
    assert table.index.is_unique
    assert [str(table[f"{it}_number"].dtype) for it in (2005, 2014, 2025)] == ["float64"] * 3
    assert table.loc[("senior-2034", "equity_credit"), "2005_number"] == 0
    assert table.loc[("harbour-re", "icr"), "2025_value"] == "a+"


def test_the_workbook_has_real_numbers_and_no_formulas(result):
    book = openpyxl.load_workbook(io.BytesIO(results_workbook(result)))
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n", "d"}
    assert book["Summary"]["A1"].value == "=cmd()"
    assert book["Summary"]["A1"].quotePrefix
    share = book["Values"]["D2"]
    assert (share.value, share.number_format) == (0.25, "0.0%")
    fired = list(book["Rules"].values)
    assert fired[1][:9] == (
        *("test", "+a", "share", 0.25, "share.heavy"),
        *("weight: over 10", "25%", "stated", "The book, page 3"),
    )
    assert list(book["Overridden"].values)[1] == ("test", "@b", "share", 0.1, 0.05, "=Agreed")
    for name in ("Summary", "Values"):
        assert any("Overridden; the rules give 5%. =Agreed" in row for row in book[name].values)


def test_editions_stand_side_by_side_in_the_workbook(cli):
    assert cli("compare", EXAMPLE, "--fact", "equity_credit", "-o", "out.xlsx").exit_code == 0
    header, senior, *_ = openpyxl.load_workbook(Path("out.xlsx"))["Values"].values
    assert header[3:7] == ("2005", "2014", "2025", "Differs")
    assert senior[3:7] == (0, 0, 0, None)
