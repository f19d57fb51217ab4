import codecs
from datetime import date

import pytest

from notchwork.api.reading import case_from_bytes
from notchwork.cases.draft import CaseVocabulary
from notchwork.cases.headings import Headings
from notchwork.loading.library import load_all
from notchwork.values.spellings import word_for
from sheet_support import AS_OF, codes, errors, read, rows, warnings
from support import item_rules, write

CLEAN = "id,issuer,amount,ranking\na,Société Ré,500,senior\nb,Société Ré,250,preferred\n"
EXPECTED = {
    "a": {"issuer": "Société Ré", "amount": "500", "ranking": "senior"},
    "b": {"issuer": "Société Ré", "amount": "250", "ranking": "preferred"},
}
MESSES = {
    "mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "code page": CLEAN.encode("cp1252"),
    "semicolons": CLEAN.replace(",", ";"),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "titles": "Debt register, by issuer; in millions\nIssuer:,Société Ré\n\n" + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n,,,\n\n"),
    "blank columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "total": CLEAN + "Total,,750,\n",
    "total of an issuer": CLEAN + ",Société Ré Total,750,\nGRAND TOTAL:,,750,\n",
    "named total": CLEAN + "Total debt and hybrids,,750,\n",
    "unnamed total": CLEAN + ",,750,\n",
    "subtotals": CLEAN.replace("\nb", "\nSubtotal,,500,senior\nb"),
    "spaces": CLEAN.replace(",", " ,\u00a0").replace("é R", "é  R"),
    "spaces round quotes": CLEAN.replace(",500,", ', "500" ,'),
    "case": CLEAN.replace("id,issuer,amount", "ID,Issuer Name,AMOUNT").replace("senior", "SENIOR"),
    "issuer in another case": CLEAN.replace("b,Société Ré", "b,SOCIÉTÉ RÉ"),
    "repeated header": CLEAN.replace("\nb", "\nid,issuer,amount,ranking\nb"),
    "ruled lines": CLEAN + "=====\n",
    "full-width": CLEAN.replace("500", "\uff15\uff10\uff10"),
    "notes": CLEAN.replace("\nb", "\nHybrids\nb") + "\nSource: treasury\n",
}


@pytest.mark.parametrize("mess", MESSES)
@pytest.mark.parametrize("label", ["list.csv", "list.txt"])
def test_a_messy_file_reads_as_the_clean_one(mess, label):
    assert rows(MESSES[mess], label=label) == EXPECTED


@pytest.mark.parametrize(
    ("name", "encoding"), [("Страховая компания Север", "cp1251"), ("Müller Rück", "cp1252")]
)
def test_a_guessed_code_page_is_reported(name, encoding):
    content = f"id;issuer\na;{name}\n".encode(encoding)
    assert list(rows(content, "entities")) == [name]
    assert encoding in warnings(content)["guessed-encoding"]
    assert warnings(content, encoding=encoding) == {}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_yaml_in_any_encoding(encoding):
    assert read("name: Société\r\n".encode(encoding), "case.yaml").name == "Société"


def test_yaml_without_its_suffix():
    assert rows("instruments:\n  - {id: a, amount: 5}", label="case.txt") == {"a": {"amount": "5"}}


@pytest.mark.parametrize(
    ("content", "options", "code"),
    [
        (b"", {}, "no-header"),
        (b"a,500\nb,600", {}, "no-header"),
        (b"id,amount\n", {}, "no-rows"),
        (bytes(range(256)), {}, "bad-encoding"),
        (b"id,amount\na,5", {"encoding": "klingon"}, "bad-encoding"),
        (b'id,amount,note\na,5,"open\nb,6,\n', {}, "bad-quotes"),
        (b"id,amount\na,1,250\n", {}, "ragged-row"),
        (b"id,amount,step_up_bps\na,1,250,\nb,5,\nc,6,", {}, "ragged-row"),
        (b"id,amount\na,5\n\nid,amount,ranking\nb,6,senior", {}, "several-lists"),
        (b"id,amount\na,5\na,6", {}, "repeated-id"),
        (b"id,amount\na,5", {"columns": {"Size": "amount"}}, "unknown-column"),
        (b"id,Size\na,5", {"columns": {"Size": "amont"}}, "unknown-field"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", {}, "bad-workbook"),
    ],
)
def test_files_that_cannot_be_used(content, options, code):
    assert [it.code for it in errors(content, **options)] == [code]


def test_all_bad_cells_are_reported_in_one_go():
    text = "id,amount,maturity,ranking\na,lots,03/04/2041,senior\nb,-5,2041-02-30,senoir"
    assert [cell for _, cell in codes(text)] == ["B2", "C2", "B3", "C3", "D3"]


def test_a_name_may_start_with_total():
    text = CLEAN + "Total Return Note,,750,senior\nTotal SE 2031,,5,senior\n"
    assert list(rows(text)) == ["a", "b", "Total Return Note", "Total SE 2031"]
    assert "doubtful-total" in warnings(text)
    assert list(rows("id,issuer,amount\nx,Total,5\ny,Total,5")) == ["x", "y"]


def test_a_total_that_does_not_add_up():
    assert "total-differs" in warnings(CLEAN + "Total,,900,\n")
    assert codes(CLEAN + "Total debt,,900,\n") == [("doubtful-total", "A4")]


def test_rows_with_no_id():
    assert codes(CLEAN + ",,40,senior\n,,41,\n") == [("missing-key", "A4")]
    assert list(rows("Name,ISIN,amount\nNotes,XS1,5\nLoan,#N/A N/A,6")) == ["XS1", "Loan"]
    text = "amount,ranking\n5,senior\n5,senior\n10,Total"
    assert list(rows(text)) == ["instrument-2", "instrument-3"]
    assert "no-id-column" in warnings(text)


def test_issuer_level_columns():
    text = 'id,issuer,Equity,Issuer type,issuer.parent\na,P,3000,Opco,H\nb,P,"3,000.00",,\nc,Q,,,'
    assert rows(text, "entities") == {
        "P": {"equity": "3000", "type": "operating_company", "parent": "H"},
        "Q": {},
        "H": {},
    }


def test_an_issuer_level_column_that_disagrees():
    [error] = errors("id,issuer,equity\na,P,3000\nb,P,3100")
    assert str(error) == 'list.csv:C3: P.equity: "3100" disagrees with "3000" at C2. Keep one.'


def test_an_issuer_level_column_needs_an_issuer():
    text = "id,amount,equity\na,5,3000"
    assert codes(text) == [("missing-link", "C2")]
    assert rows(text, "entities", fill={"issuer": "P"}) == {"P": {"equity": "3000"}}


def test_doubtful_issuers_are_reported():
    found = warnings("id,issuer\na,Acme Re\nb,\nc,Acme Re.")
    assert "row 3" in found["missing-link"]
    assert "similar-names" in found


def test_two_columns_for_one_input_must_agree():
    text = "id,MATURITY,FINAL_MATURITY\na,2041-03-25,25-Mar-2041\nb,2031-03-25,2041-03-25"
    assert codes(text) == [("values-disagree", "C3")]
    assert rows(text, columns={"maturity": "ignore"})["b"] == {"maturity": "2041-03-25"}


def test_unused_columns_share_one_warning():
    text = "id,amount,Maturty,Type,Step-up (old),Amount issued\na,5,2041-03-25,Hybrid,1,9"
    [warning] = read(text).warnings
    assert warning.message.startswith(
        'columns not used: "Maturty" (did you mean maturity?), "Type", '
        '"Step-up (old)" (did you mean step_up_bps?), "Amount issued"'
    )
    assert rows(text, columns={"Maturty": "maturity"}) == {
        "a": {"amount": "5", "maturity": "2041-03-25"}
    }


def test_a_market_data_export():
    text = """
        ID_ISIN,ISSUER,AMT_OUTSTANDING,ISSUE_DT,FINAL_MATURITY,NXT_CALL_DT,NXT_PUT_DT,PAYMENT_RANK
        XS1,Acme,500000000,3/4/2021,3/25/2051,3/25/2031,#N/A Field Not Applicable,Jr Subordinated
    """
    assert rows(text)["XS1"] == {
        "issuer": "Acme",
        "amount": "500000000",
        "issue_date": "2021-03-04",
        "maturity": "2051-03-25",
        "first_call": "2031-03-25",
        "call_is_next": True,
        "ranking": "junior_subordinated",
    }


CODES = ["C0270", "C0280", "C0290", "C0350", "C0360", "C0370"]
LABELS = [
    *("Description of subordinated liabilities", "Amount", "Tier"),
    *("Issue date", "Maturity date", "First call date"),
]


@pytest.mark.parametrize(
    "header",
    [
        [CODES],
        [LABELS],
        [LABELS, CODES],
        [CODES, LABELS],
        [[f'"{label}\n{code}"' for label, code in zip(LABELS, CODES, strict=True)]],
        [[f"{code} - {label}" for label, code in zip(LABELS, CODES, strict=True)]],
    ],
)
def test_the_list_of_own_funds(header):
    lines = [["S.23.04.01"], *header, ["T2", "500", "4", "2021-03-25", "2051-03-25", "2031-03-25"]]
    dates = {"issue_date": "2021-03-25", "maturity": "2051-03-25", "first_call": "2031-03-25"}
    tier = {} if header == [LABELS] else {"reported_tier": "4", "regulatory_capital": True}
    terms = {"amount": "500", "ranking": "subordinated", **dates, **tier}
    assert rows("\n".join(map(";".join, lines))) == {"T2": terms}


def test_a_label_and_a_code_that_disagree():
    text = "Name,Amount,Issue date\nC0270,C0280,C0360\na,5,2021-03-25"
    assert codes(text) == [("headings-disagree", "C1")]


def test_the_vocabulary_says_what_a_list_holds():
    assert rows("Company,Equity\nP,5", "entities") == {"P": {"equity": "5"}}
    assert rows("id,sponsor,amount\nf,P,5", "facilities") == {"f": {"sponsor": "P", "amount": "5"}}
    rules = item_rules("facts: {weight: {type: number, unit: kg, title: W, aliases: [Mass]}}")
    case = case_from_bytes(b"ID;Mass (kg)\na;1,5", "parcels.csv", rules, as_of=AS_OF)
    assert case.to_dict()["items"] == [{"id": "a", "weight": "1.5"}]


def test_every_shipped_alias_leads_to_its_own_input():
    vocabulary = CaseVocabulary(load_all())
    for subject, inputs in vocabulary.inputs.items():
        headings = Headings(subject, vocabulary)
        for fact in inputs.values():
            for name in (fact.name, *fact.aliases):
                assert headings.meaning(name.upper()).fact is fact, name
            if fact.type.kind != "scale":
                for spelling, value in fact.type.value_aliases:
                    assert word_for(spelling.upper(), fact.type) == value


def test_a_list_with_no_date_uses_today():
    case = read(CLEAN, as_of=None)
    assert abs((case.as_of - date.today()).days) <= 1
    assert [it.code for it in case.warnings] == ["no-date"]
    assert warnings(CLEAN) == {}


def test_the_trace_shows_what_set_filled_in(cli):
    write("list.csv", "id,ranking,maturity\na,Sub,25-Mar-2061")
    result = cli("explain", "list.csv", "a.servicing_credit", "--set", "deferral=optional")
    assert "optional (filled in by --set)" in result.stdout
    assert cli("evaluate", "list.csv", "--set", "deferral").exit_code == 2


def test_a_row_of_units_belongs_to_the_header():
    text = "Company,Equity,Ownership\n,$m,(%)\nP,5,60"
    assert rows(text, "entities") == {"P": {"equity": "5", "ownership": "60%"}}


def test_a_row_that_was_sorted_above_the_header_is_reported():
    assert "above-header" in warnings("z,P,5,senior\n" + CLEAN)


def test_a_total_by_another_name_is_pointed_out():
    listed = CLEAN + "All debt,Société Ré,750,\n"
    assert '"All debt" is read, yet it adds up' in warnings(listed)["doubtful-total"]
    assert not warnings(listed.replace("750", "700"))
    assert not warnings(listed.replace("750,", "750,senior"))


@pytest.mark.parametrize(
    "top",
    [
        "(USD millions)\nid,issuer,Amount,Equity ($m)",
        "Debt in thousands (b)\nid,issuer,Amount,Equity",
    ],
)
def test_a_titles_scale_serves_for_headings_that_name_none(top):
    assert not warnings(f"{top}\na,Acme,500,3000\n")


def test_a_column_that_names_no_scale_beside_one_that_does_is_asked_about():
    text = "id,issuer,Amount ($m),Equity\na,Acme,500,3000000\nb,Acme,20,3000000\n"
    [error] = errors(text)
    assert error.place.cell == "D2"
    assert error.message.endswith("add --scale millions, or --scale units.")
    case = read(text, scale="thousands")
    assert case.find("a").values["amount"] == 500_000
    assert case.find("Acme").values["equity"] == 3_000_000


def test_a_headings_scale_outranks_the_titles():
    text = "Debt in $ thousands\nid,issuer,Amount,Equity ($m)\na,Acme,500,3\n"
    assert read(text).find("Acme").values["equity"] == 3000


def test_a_title_that_names_two_scales_is_refused():
    top = "Debt in thousands; equity in millions\nid,issuer,Amount,Equity"
    assert [it.code for it in errors(f"{top}\na,Acme,500,3000\n")] == ["mixed-units"]


def test_a_call_with_a_two_digit_year_may_have_passed_but_not_a_maturity():
    listed = "id,first_call,maturity\na,25-Mar-24,25-Mar-44\n"
    assert rows(listed) == {"a": {"first_call": "2024-03-25", "maturity": "2044-03-25"}}
    assert "is read as 2024-03-25" in warnings(listed)["doubtful-value"]
    assert codes(listed.replace("-44", "-24")) == [("ambiguous-year", "C2")]


def test_the_opposite_of_a_value_is_not_suggested():
    [error] = errors("id,ranking\na,Non Preferred\n")
    assert "Use one of: senior," in error.message


def test_setting_an_input_of_an_issuer_that_is_not_named_says_how_to_name_one():
    found = warnings("id,amount\na,500\n", fill={"equity": 3000})
    assert "add --set issuer=NAME" in found["nothing-to-fill"]


def test_a_title_keeps_its_input_though_another_input_is_named_like_it():
    headings = Headings("instrument", CaseVocabulary(load_all()))
    assert headings.meaning("Held by").fact.name == "holder"
    assert headings.meaning("held_by").fact.name == "held_by"
    assert rows("id,Held By\nloan,Intercompany\n") == {"loan": {"holder": "affiliate"}}
