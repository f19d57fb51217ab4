"""One made-up register in each format. LibreOffice wrote the .xls and .ods, SheetJS the .xlsb."""

import struct
from pathlib import Path

import pytest

from sheet_support import codes, errors, patched, read, rows

FOLDER = Path(__file__).parent / "workbooks"
XLS, XLSB, ODS = ((FOLDER / f"register.{it}").read_bytes() for it in ("xls", "xlsb", "ods"))


def cell(value, kind="String", more=""):
    return f'<Cell {more}><Data ss:Type="{kind}">{value}</Data></Cell>'


def xml_2003(*lines, styles=""):
    return f"""\ufeff\ufeff<?xml version="1.0"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
          xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles>{styles}</Styles>
        <Worksheet ss:Name="Bonds"><Table>{"".join(lines)}</Table></Worksheet>
        </Workbook>""".encode()


@pytest.mark.parametrize("content", [XLS, XLSB, ODS], ids=["xls", "xlsb", "ods"])
def test_cells_are_read_as_they_are_shown(content):
    found = rows(content, hidden="skip", leave_out={"Issuer": "Beta"})
    for terms in found.values():
        terms["amount"] = terms["amount"].removeprefix("EUR ")
    assert found == {
        "Société notes": {
            "issuer": "Alpha & Co",
            "amount": "500000000",  # shown as 500m
            "ranking": "subordinated",
            "maturity": "2051-03-25",
            "step_up_bps": "90",  # shown as 0.9%
            "cumulative": True,
        },
        "Senior 2034": {
            "issuer": "Alpha & Co",  # merged down
            "amount": "1250.5",
            "ranking": "senior",
            "maturity": "2034-06-15",
            "cumulative": False,
        },
    }


@pytest.mark.parametrize("content", [XLS, ODS], ids=["xls", "ods"])
def test_what_is_hidden_or_struck_out_is_asked_about(content):
    assert codes(content) == [
        ("hidden-rows", "Bonds!A6"),
        ("hidden-rows", "Bonds!A7"),
        ("hidden-cell", "Bonds!D8"),
    ]
    assert rows(content, hidden="skip")["Preferred A"]["ranking"] == "preferred"


def test_a_hidden_row_and_a_struck_font_in_a_binary_workbook():
    assert codes(XLSB) == [("hidden-rows", "Bonds!A6")]
    plain, struck = (struct.pack("<3H", 240, flags, 400) for flags in (0, 8))
    found = errors(patched(XLSB, "xl/styles.bin", plain, struck))
    assert any(it.message.startswith("struck out: rows 4, 5, 7, 8") for it in found)


@pytest.mark.parametrize("content", [XLS, XLSB, ODS], ids=["xls", "xlsb", "ods"])
def test_an_error_is_never_a_blank(content):
    [error] = errors(content, sheets=["Broken"])
    assert (error.place.cell, "#DIV/0!" in error.message) == ("Broken!B2", True)


@pytest.mark.parametrize("content", [XLS, XLSB, ODS], ids=["xls", "xlsb", "ods"])
def test_a_file_that_is_cut_short(content):
    assert codes(content[: len(content) // 2]) == [("bad-workbook", "")]


def doubted_formulas(content, **options):
    found = read(content, hidden="skip", **options).warnings
    return [it.place.cell for it in found if it.code == "doubtful-formula"]


def test_formulas_that_may_never_have_been_calculated():
    by_xlwt = (FOLDER / "uncalculated.xls").read_bytes()  # a put date, and a note that is not read
    assert doubted_formulas(by_xlwt) == ["Bonds!E2"]
    assert doubted_formulas(by_xlwt, columns={"Put date": "ignore"}) == []

    stored = b'office:value-type="percentage" office:value="0.009" calcext:value-type="percentage"'
    formula = b'table:formula="of:=1/100" office:value-type="float" office:value="%b"'
    for value, doubted in ((b"0", ["Bonds!F4"]), (b"0.01", [])):
        assert doubted_formulas(patched(ODS, "content.xml", stored, formula % value)) == doubted

    part = "xl/worksheets/sheet1.bin"
    number = b"\x10\x0c" + struct.pack("<Id", 4, 0.009)
    formula = b"\x09\x1d" + struct.pack("<2IdHIBHI", 5, 4, 0, 0, 3, 0x1E, 1, 0)  # =1, stored as 0
    assert doubted_formulas(patched(XLSB, part, number, formula)) == ["Bonds!F4"]
    assert not any(map(doubted_formulas, (XLS, XLSB, ODS)))


def test_a_row_too_low_to_see_in_an_open_document():
    content = patched(ODS, "content.xml", b'row-height="0.2083in"', b'row-height="0.02cm"')
    assert codes(content)[0] == ("hidden-rows", "Bonds!A4")


def test_a_date_that_is_shown_as_a_month_is_that_month():
    content = patched(ODS, "content.xml", b'<number:day number:style="long"/>', b"")
    content = patched(content, "content.xml", b'"2034-06-15"', b'"2034-06-01"')
    assert rows(content, hidden="skip")["Senior 2034"]["maturity"] == "2034-06"
    day = cell("2034-06-01T00:00:00.000", "DateTime", 'ss:StyleID="m"')
    content = xml_2003(
        f"<Row>{cell('id')}{cell('Maturity')}</Row><Row>{cell('a')}{day}</Row>",
        styles='<Style ss:ID="m"><NumberFormat ss:Format="mmm-yy"/></Style>',
    )
    assert rows(content, label="a.xls") == {"a": {"maturity": "2034-06"}}


def test_sectors_that_form_a_loop():
    [table], [directory] = (struct.unpack_from("<i", XLS, at) for at in (76, 48))
    looped = bytearray(XLS)
    struct.pack_into("<i", looped, 512 * (table + 1) + 4 * directory, directory)
    assert codes(bytes(looped)) == [("bad-workbook", "")]


def test_repeated_cells_count_against_the_limits(monkeypatch):
    monkeypatch.setattr("notchwork.base.limits.SHEET_ROWS", 1000)
    row = b"<table:table-row "
    content = patched(ODS, "content.xml", b"table:number-rows-repeated", b"table:unused")
    content = patched(content, "content.xml", row, row + b'table:number-rows-repeated="999999999" ')
    assert [it.code for it in errors(content)] == ["too-many-rows"]


def test_a_far_cell_in_a_binary_workbook_is_refused_before_it_takes_memory():
    last, far = (b"\x00\x19" + struct.pack("<I", row) for row in (7, 100_000_000))
    assert codes(patched(XLSB, "xl/worksheets/sheet1.bin", last, far)) == [("too-many-cells", "")]


def test_the_xml_of_2003():
    styles = """<Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
        <Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style>
        <Style ss:ID="n"><NumberFormat ss:Format="Standard"/></Style>"""
    header = "".join(map(cell, ("Name", "Amount", "Notes", "Maturity", "Step-up")))
    bond = (
        cell("A & B")
        + cell("1.250", "Number", 'ss:StyleID="n"')
        + cell("2041-03-25T00:00:00.000", "DateTime", 'ss:Index="4"')
        + cell("0.01", "Number", 'ss:StyleID="p"')
    )
    content = xml_2003(
        f'<Row ss:Index="3">{header}</Row><Row>{bond}</Row>',
        f'<Row ss:Hidden="1">{cell("b")}{cell(5, "Number")}</Row>',
        "<Row>" + cell("c", more='ss:StyleID="s"') + cell(6, "Number") + "</Row>",
        styles=styles,
    )
    assert codes(content, label="a.xls") == [("hidden-rows", f"Bonds!A{it}") for it in (5, 6)]
    for saved in (content, content.decode().encode("utf-16")):
        assert rows(saved, label="a.xls", hidden="skip") == {
            "A & B": {"amount": "1.25", "maturity": "2041-03-25", "step_up_bps": "100"}
        }


def test_dates_that_count_from_1904():
    flags = b"\x99\x01\x24"  # the start of the workbook's properties
    content = patched(XLSB, "xl/workbook.bin", flags + b"\0", flags + b"\1")
    assert rows(content, hidden="skip")["Senior 2034"]["maturity"] == "2038-06-16"
    lines = (
        f"<Row>{cell('id')}{cell('Maturity')}</Row><Row>{cell('a')}{cell(36525, 'Number')}</Row>"
    )
    content = xml_2003(lines).replace(
        b"<Styles>", b"<ExcelWorkbook><Date1904/></ExcelWorkbook><Styles>"
    )
    assert rows(content, label="a.xls") == {"a": {"maturity": "2004-01-01"}}


def test_entities_are_refused_in_the_xml_of_2003():
    content = xml_2003().replace(b"?>", b'?><!DOCTYPE a [<!ENTITY a "b">]>')
    assert codes(content, label="a.xls") == [("bad-workbook", "")]


def test_other_things_under_the_name_xls():
    assert rows(b"id\tamount\na\t5", label="a.xls") == {"a": {"amount": "5"}}
    [error] = errors(b"<html><table><tr><td>id</td></tr></table></html>", label="a.xls")
    assert "web page (HTML)" in error.message
