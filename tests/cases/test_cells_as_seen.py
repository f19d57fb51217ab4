"""A workbook's cell is what its user sees: by its format, its font, its row and any merge."""

import decimal
import io
import warnings as python_warnings
import zipfile
from datetime import date

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from sheet_support import codes, errors, patched, read, rows, saved, warnings, workbook

SHEET = "xl/worksheets/sheet1.xml"
PUT = [["id", "deferral", "investor_put"], ["a", "optional", "2027-01-01"]]


def formatted(heading, *cells):
    book = workbook(S=[["id", heading], *([f"r{n}", it] for n, (it, _) in enumerate(cells))])
    for row, (_, form) in enumerate(cells, 2):
        book["S"].cell(row, 2).number_format = form
    return book


def values(name, *cells, plural="instruments"):
    return [row.get(name) for row in rows(formatted(name, *cells), plural).values()]


def renamed(content, part, name):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(stream, "w") as target:
        for old in source.namelist():
            if new := name if old == part else old:
                target.writestr(new, source.read(old))
    return stream.getvalue()


@pytest.mark.parametrize(
    "forms",
    [
        ("[$¥-411]#,##0", "[$¥-804]#,##0"),
        ("[$$-409]#,##0", "[$R-1C09]#,##0"),
        ("[$$-409]#,##0", "[$$-1009]#,##0"),
        ("[$$-en-US]#,##0", "[$$-en-AU]#,##0"),
        ("#,##0 [$kr-414]", "#,##0 [$kr-41D]"),
        ("[$USD] #,##0", "[$XCD] #,##0"),
        ('"R"\\ #,##0', "\\$#,##0"),
        ('#,##0 "Kč"', "#,##0 €"),
        ('0 "EURm"', '0 "GBPm"'),
    ],
)
def test_currencies_that_only_formats_tell_apart(forms):
    case = read(formatted("amount", *((5, it) for it in forms)))
    assert len({it.currency for it in case.amounts.values()}) == 2
    assert case.columns["instrument"]["amount"] == [None, None]


@pytest.mark.parametrize(
    "forms",
    [
        ("[$€-407]#,##0", "#,##0 [$€-40C]", "[$EUR] 0", "[$-409]0"),
        ("[$$-409]#,##0", '_("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_);_(@_)', "0_€"),
        ('#,##0 "(audited)"', '"€"#,##0', "[Red]General", "0.00E+00"),
    ],
)
def test_one_currency_in_several_formats(forms):
    assert values("amount", *((5, it) for it in forms)) == ["5"] * len(forms)


@pytest.mark.parametrize(
    ("cells", "scale", "amounts"),
    [
        ([(500, '0"m"'), (1.2, '0.0"bn"')], "millions", [500, 1200]),
        ([(500, "0\\k"), (500, '0 "million"')], "thousands", [500, 500_000]),
        ([(500, '0"m"'), (500_000_000, '0,,"m"')], "millions", [500, 500]),
    ],
)
def test_amounts_shown_in_different_scales_are_brought_to_one(cells, scale, amounts):
    case = read(formatted("amount", *cells))
    assert (case.money.scale_name, case.columns["instrument"]["amount"]) == (scale, amounts)


def test_an_amount_that_shows_no_scale_beside_one_that_does_is_asked_about():
    assert codes(formatted("amount", (500, '0"m"'), (1200, "0"))) == [("mixed-units", "S!B3")]


def test_a_format_that_only_shortens_a_number_leaves_it_whole():
    form = '[>=1000000000]0.0,,,"bn";[>=1000000]0,,"m";0'
    amounts = [1_200_000_000, 500_000_000, 900]
    assert values("amount", *((it, form) for it in amounts)) == list(map(str, amounts))


def test_an_amount_shown_in_thousands_is_not_added_to_one_kept_in_thousands():
    book = workbook(
        S=[["In thousands"], ["id", "issuer", "amount", "equity"], ["a", "P", 5e5, 900]]
    )
    book["S"]["C3"].number_format = "#,##0,"
    case = read(book)
    assert (case.find("a").values["amount"], case.find("P").values["equity"]) == (500, 900)
    book["S"]["D3"].number_format = "#,##0,"
    assert rows(book)["a"]["amount"] == "500000"


def test_a_unit_in_a_format_is_part_of_the_value():
    shares = [(0.9, '0.0"%"'), (60, "0\\%"), (0.6, "0%"), (0.6, "0.0")]
    assert values("ownership", *shares, plural="entities") == ["0.9%", "60%", "60%", "60%"]
    assert values("max_deferral_years", (24, '0 "months"'), (5, '0"y"')) == ["2", "5"]
    assert values("step_up_bps", (0.01, "0.00%"), (1, '0"%"'), (25, '0"bp"')) == ["100"] * 2 + [
        "25"
    ]
    assert codes(formatted("amount", (5, '0"%"'))) == [("bad-value", "S!B2")]


def test_percents_do_not_depend_on_the_hosts_decimal_precision():
    with decimal.localcontext() as context:
        context.prec = 2
        assert values("ownership", (0.62549, "0%"), plural="entities") == ["62.549%"]


def test_reading_leaves_the_hosts_warning_filters_alone(monkeypatch):
    """To swap them even for a moment is to swap them for every thread."""
    content = saved(workbook(S=PUT))
    read(content)
    with monkeypatch.context() as patch:
        patch.delattr(python_warnings, "catch_warnings")
        patch.delattr(python_warnings, "simplefilter")
        assert list(rows(content)) == ["a"]


def shrink(sheet):
    sheet.row_dimensions[3].height = 0.75


def strike_row(sheet):
    for cell in sheet[3]:
        cell.font = Font(strike=True)


def strike_id(sheet):
    sheet["A3"].font = Font(strike=True)


@pytest.mark.parametrize("hide", [shrink, strike_row, strike_id])
def test_rows_that_are_out_of_sight_or_struck_out(hide):
    book = workbook(S=[["id", "amount"], ["a", 5], ["b", 6]])
    hide(book["S"])
    assert codes(book) == [("hidden-rows", "S!A3")]
    assert list(rows(book, hidden="read")) == ["a", "b"]
    assert list(rows(book, hidden="skip")) == ["a"]


def cover(book):
    merge = b'</sheetData><mergeCells><mergeCell ref="B2:C2"/></mergeCells>'
    return patched(saved(book), SHEET, b"</sheetData>", merge)


def strike_cell(book):
    book["S"]["C2"].font = Font(strike=True)
    return book


def blank_cell(book):
    book["S"]["C2"].number_format = ";;;"
    return book


@pytest.mark.parametrize("hide", [cover, strike_cell, blank_cell])
def test_cells_that_are_out_of_sight_or_struck_out(hide):
    content = hide(workbook(S=PUT))
    assert codes(content) == [("hidden-cell", "S!C2")]
    assert rows(content, hidden="read")["a"]["investor_put"] == "2027-01-01"
    assert rows(content, hidden="skip") == {"a": {"deferral": "optional"}}


def test_a_cell_that_is_partly_struck_out():
    text = CellRichText(TextBlock(InlineFont(strike=True), "500"), "300")
    book = workbook(S=[["id", "amount"], ["a", text]])
    assert codes(book) == [("hidden-cell", "S!B2")]
    assert rows(book, hidden="skip") == {"a": {"amount": "300"}}


def test_a_value_left_under_a_merge_gives_way_to_the_one_that_shows():
    content = saved(workbook(S=[["id", "issuer"], ["a", "P"], ["b", "Q"], ["c", "P"]]))
    merge = b'</sheetData><mergeCells><mergeCell ref="B2:B4"/></mergeCells>'
    content = patched(content, SHEET, b"</sheetData>", merge)
    assert codes(content) == [("hidden-cell", "S!B3")]
    assert list(rows(content, "entities", hidden="skip")) == ["P"]


def test_a_struck_out_override_or_date():
    overrides = [["subject", "fact", "value", "reason"], ["a", "equity_credit", "5%", "Agreed."]]
    book = workbook(Case=[["as_of", date(2020, 1, 1)]], S=PUT, Overrides=overrides)
    for cell in (*book["Overrides"][2], book["Case"]["B1"]):
        cell.font = Font(strike=True)
    assert {it.place.cell for it in errors(book)} == {"Overrides!A2", "Case!B1"}
    case = read(book, hidden="skip")
    assert (case.overrides, case.case_date) == ((), date(2025, 12, 31))


def test_a_hidden_column_is_read_with_a_warning():
    book = workbook(S=PUT)
    book["S"].column_dimensions["C"].hidden = True
    assert '--column "investor_put=ignore"' in warnings(book)["hidden-column"]
    assert warnings(book, hidden="read") == {}


def test_escaped_characters():
    book = workbook(S=[["id", "Put_x0020_date"], ["A_x0020_1_x005F_x0020_", "2027-01-01"]])
    assert rows(book) == {"A 1_x0020_": {"investor_put": "2027-01-01"}}


def test_a_sheet_is_never_lost():
    content = saved(workbook(Entities=[["id"], ["P"]], Bonds=[["id", "issuer"], ["a", "P"]]))
    part = "xl/worksheets/sheet2.xml"
    assert list(rows(renamed(content, part, "xl/Worksheets/Sheet2.xml"))) == ["a"]
    [error] = errors(renamed(content, part, None))
    assert 'damaged: the sheet "Bonds" is missing' in error.message


def test_strict_files_and_faults_in_styles_that_do_not_matter():
    content = saved(workbook(S=[["id", "maturity"], ["a", date(2041, 3, 25)]]))
    content = patched(content, "xl/styles.xml", b"<fill>", b'<fill/><fill odd="yes">')
    usual = b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    for part in (SHEET, "xl/workbook.xml", "xl/styles.xml", "xl/sharedStrings.xml"):
        if part in zipfile.ZipFile(io.BytesIO(content)).namelist():
            content = patched(
                content, part, usual, b"http://purl.oclc.org/ooxml/spreadsheetml/main"
            )
    assert rows(content) == {"a": {"maturity": "2041-03-25"}}
