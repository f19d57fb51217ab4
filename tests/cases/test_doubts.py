"""What would count twice or be added wrongly, and the checks that only warn."""

import pickle

import pytest

import notchwork
from notchwork.documents.code_pages import telling_word
from sheet_support import AS_OF, codes, read, rows, warnings, workbook
from support import item_rules, overlay


def placed(content, **options):
    return [(it.code, it.place.cell) for it in read(content, **options).warnings]


def test_a_check_may_warn_and_may_go_by_name():
    rules = item_rules("""
        facts: {n: {type: number}}
        checks:
          big: {level: warning, require: n < 10, at: n, message: Large.}
          odd: {level: warning, if_named: [Zero], require: n = 0, at: n, message: Not zero.}
    """)
    items = [{"id": name, "n": 1} for name in ("ZERO 1", "zeros")]
    items += [{"id": f"i{n}", "n": 10} for n in range(12)]
    case = notchwork.case_from_dict({"as_of": AS_OF, "items": items}, rules)
    assert [it.message for it in case.warnings[-2:]] == [
        "i9.n is 10. Large. The same goes for 2 more: i10, i11.",
        "ZERO 1.n is 1. Not zero.",
    ]


def test_editions_that_share_a_check_warn_once():
    data = {"as_of": AS_OF, "instruments": [{"id": "a", "maturity": "2999-12-31"}]}
    assert [it.code for it in notchwork.case_from_dict(data).warnings] == ["maturity_is_real"]


def test_a_case_hears_the_doubts_of_rules_that_it_was_not_read_by(tmp_path):
    check = "{level: warning, require: amount < 10, at: amount, message: Large for us.}"
    house = overlay(tmp_path, f"subject: instrument\nchecks: {{small: {check}}}")
    result = notchwork.evaluate(read("id,amount\na,10"), house)
    assert [(it.code, it.place.cell) for it in result.case.warnings] == [("small", "B2")]


@pytest.mark.parametrize(
    ("name", "cell", "advice"),
    [
        ("maturity", "01.01.9999", "write perpetual"),
        ("maturity", "2099-12-31", "write perpetual"),
        ("maturity", "12/29/2049", "write perpetual"),
        ("maturity", "1941-03-25", "wrong century"),
        ("investor_put", "01.01.1753", "write never"),
        ("investor_put", "0001-01-01", "write never"),
        ("first_call", "1899-12-30", "write never"),
        ("first_call", "1970-01-01", "write never"),
        ("issue_date", "1900-01-01", "leave it out"),
        ("step_up_bps", "1", "basis points"),
        ("max_deferral_years", "60", "months"),
    ],
)
def test_values_that_are_seldom_meant(name, cell, advice):
    [warning] = read(f"id,{name}\na,{cell}").warnings
    assert (warning.place.cell, advice in warning.message) == ("B2", True)


def test_an_undated_name_with_a_maturity():
    text = """
        ISIN,Name,Maturity
        XS1,ACME 19/UND. FLR,2029-09-23
        XS2,Acme Perp NC5,2029-09-23
        XS3,Acme Perpetual,PERP
        XS4,Fund und Sohn. Perpignan,2029-09-23
    """
    assert placed(text) == [("undated_has_no_maturity", "C2")]
    assert read(text).warnings[0].message.endswith("The same goes for 1 more: XS2.")


def test_one_code_under_two_ids():
    text = "ID,ISIN,Name,Amount\nT1,XS0000000017,Notes,5\nT2,xs0000000017,Notes,5\nT3,N/A,Notes,5"
    [warning] = read(text).warnings
    assert (warning.place.cell, "rows 2, 3" in warning.message) == ("B3", True)


@pytest.mark.parametrize(
    "label", ["of which held in treasury", "- thereof: own", "Davon Eigenbestand", "Memo: own"]
)
def test_a_part_of_the_row_above_is_not_added(label):
    text = f"Name,Amount,Maturity\na,500,2036-06-15\n{label},120,2036-06-15\nTotal,500,"
    assert (list(rows(text)), placed(text)) == (["a"], [("skipped-parts", "A3")])


def test_nor_is_a_deduction_or_a_total_with_a_date():
    assert codes("Name,Amount\na,500\nLess: own holdings,120") == [("deduction-row", "A3")]
    text = "Name,Amount,Maturity\na,5,2030-01-01\nb,5,2040-01-01\nTotal,10,2035-01-01"
    assert list(rows(text)) == ["a", "b"]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ('id\tamount\tTrustee\na\t1\tX\nb\t2\t"\nc\t4\t"\n', ("bad-quotes", "C3")),
        ('id,Trustee,amount\na,X,1\nb,",2\nc,",4\n', ("bad-quotes", "B3")),
        ('id,Trustee,Agent,amount\na,X,Y,1\nb,",",2\n', ("bad-quotes", "B3")),
        ('id,issuer\na,P\nb,""""\n', ("ditto-mark", "B3")),
        ("id,issuer\na,P\nb,Ditto\n", ("ditto-mark", "B3")),
    ],
)
def test_ditto_marks(text, found):
    assert codes(text) == [found]


def test_a_note_may_run_over_lines():
    assert list(rows('id,amount,Note\na,1,"One, two,\nthree"\nb,2,')) == ["a", "b"]


@pytest.mark.parametrize(
    ("heading", "cells", "amounts"),
    [
        ("Paid in", ("US Dollar", "Japanese Yen"), ["USD 5", "JPY 6"]),
        ("Paid in", ("euros", "Sterling"), ["EUR 5", "GBP 6"]),
        ("Paid in", ("U.S. dollars", "Canadian dollars"), ["USD 5", "CAD 6"]),
        ("In", ("EUR m", "GBP m"), ["EUR 5", "GBP 6"]),
        ("Unit", ("m", "bn"), ["5", "6 billion"]),
        ("In", ("EUR thousands", "EUR millions"), ["5", "6 million"]),
    ],
)
def test_a_column_that_names_currencies_or_scales(heading, cells, amounts):
    text = f"id,amount,{heading}\na,5,{cells[0]}\nb,6,{cells[1]}"
    assert [it["amount"] for it in rows(text).values()] == amounts
    assert [it["amount"] for it in rows(text, columns={heading: "ignore"}).values()] == ["5", "6"]


def test_a_currency_that_is_not_known_is_not_added_to_another():
    assert codes("id,amount,Währung\na,5,EUR\nb,6,Taler") == [("unknown-currency", "C3")]


def test_one_currency_by_several_names():
    assert len(rows("id,amount,Currency\na,5,USD\nb,6,US Dollar\nc,7,$\nd,8,dollars")) == 4


@pytest.mark.parametrize(("title", "amount"), [("EUR m", "EUR 5"), ("$000", "5 thousand")])
def test_sheets_whose_titles_disagree(title, amount):
    book = workbook(
        Entities=[["In USD millions"], ["id", "equity"], ["P", 900]],
        Bonds=[[f"Debt ({title})"], ["id", "issuer", "amount"], ["a", "P", 5]],
    )
    assert rows(book, currency="USD", scale="millions")["a"]["amount"] == amount


def test_the_word_that_tells_code_pages_apart():
    content = "id;issuer\na;Société\nb;Łódź\n".encode("cp1250")
    assert telling_word(content, "cp1252") == ("£ódŸ", 3)
    assert "£ódŸ" in warnings(content)["guessed-encoding"]


def test_a_case_records_how_its_list_was_read_and_survives_pickling():
    text = "Debt\nid,amount,Coupon\nSenior notes\na,5,1\nof which own,1,\nb,6,2\nTotal,11,"
    case = pickle.loads(pickle.dumps(read(text)))
    [reading] = case.lists
    assert [it.gives for it in reading.columns] == ["id", "amount", ""]
    assert list(reading.rows) == [4, 6]
    assert reading.left_out == {"note": [3], "part of another row": [5], "total": [7]}
    assert case.find("b").place_of("amount").cell == "B6"
