"""Lists as registers and exports lay them out, and the options that a refusal offers."""

import re
import shlex

import pytest

import notchwork
from sheet_support import AS_OF, codes, errors, read, rows, warnings, workbook
from support import write

SIDEWAYS = [
    ["ISIN", "XS0000000017", "XS0000000025"],
    ["Amount", 80, 120],
    ["Ranking", "Subordinated", "Subordinated"],
    ["First call date", "18/10/2031", "14/02/2036"],
    ["Maturity date", "18/10/2051", "14/02/2046"],
    ["Deferral", "optional", "optional"],
]


def text_of(lines):
    return "\n".join(",".join(map(str, line)) for line in lines)


def pasted(cli, text):
    """Runs a list that is refused in one message, and again with that message's options."""
    run = ("inspect", write("list.csv", text), "--as-of", AS_OF)
    refused = cli(*run)
    [message] = [it for it in refused.stderr.splitlines() if "warning" not in it]
    options = re.findall(r'--[a-z-]+(?: "[^"]*"| [0-9]+)?', message)
    again = cli(*run, *shlex.split(" ".join(options)))
    assert (refused.exit_code, again.exit_code) == (2, 0), again.stderr
    return message, again.stdout


@pytest.mark.parametrize("content", [text_of(SIDEWAYS), workbook(Terms=SIDEWAYS)])
def test_a_subject_to_each_column(content):
    upright = text_of(zip(*SIDEWAYS, strict=True))
    assert rows(content) == rows(upright)
    assert rows(content)["XS0000000025"]["first_call"] == "2036-02-14"


def test_a_sideways_list_is_placed_as_the_user_sees_it():
    [error] = errors(text_of(SIDEWAYS).replace("Subordinated", "Odd"))
    assert (error.place.cell, "1 more: column C." in error.message) == ("B3", True)


def test_a_sideways_list_shows_merges_and_hidden_columns():
    book = workbook(Terms=SIDEWAYS)
    book["Terms"].merge_cells("B3:C3")
    assert rows(book)["XS0000000025"]["ranking"] == "subordinated"
    book["Terms"].column_dimensions["C"].hidden = True
    assert list(rows(book, hidden="skip")) == ["XS0000000017"]


def test_a_sheet_of_notes_beside_a_list_is_no_list():
    book = workbook(About=SIDEWAYS, Register=[["id", "amount"], ["a", 5]])
    assert list(rows(book)) == ["a"]


FORM = [
    (
        "Description of subordinated mutual members' accounts;Amount;Tier;Currency Code;Issue date",
        "C0010;C0020;C0030;C0040;C0090",
        ["Members;40;Tier 2;USD;2019-01-01"],
    ),
    (
        "Description of preference shares;Amount;Counterparty;Issue date;First call date",
        "C0190;C0200;C0220;C0230;C0240",
        ["Series A;100;;2018-05-01;2028-05-01"],
    ),
    (
        "Description of subordinated liabilities;Amount;Tier;Currency Code;Maturity date",
        "C0270;C0280;C0290;C0300;C0360",
        ["T2;500;4 - Tier 2;EUR;2050-06-30", "RT1;300;Tier 1 - restricted;GBP;9999-12-31"],
    ),
    ("Description of item;Total amount", "C0570;C0580", ["Reserve;7"]),
    (
        "Description of ancillary own funds;Amount;Counterpart;Issue date",
        "C0590;C0600;C0610;C0620",
        ["Letter of credit;900;Bank;2022-01-01"],
    ),
]


@pytest.mark.parametrize("gap", [["", "S.23.04.01.0{}"], [""]])
@pytest.mark.parametrize("shown", [(0, 1), (1, 0), (0,), (1,)])
def test_a_whole_form_with_several_tables(shown, gap):
    lines = ["List of items on own funds"]
    for number, (*header, body) in enumerate(FORM, 1):
        lines += [*(it.format(number) for it in gap), *(header[at] for at in shown), *body]
    text = "\n".join(lines)
    found = rows(text)
    # Other forms have the first table's codes too, so it is known only by its labels.
    members = {"Members": ("40", "subordinated")} if 0 in shown else {}
    assert {name: (it["amount"], it["ranking"]) for name, it in found.items()} == {
        **members,
        "Series A": ("100", "preferred"),
        "T2": ("500", "subordinated"),  # in the reporting currency, whatever it was issued in
        "RT1": ("300", "subordinated"),
    }
    assert found["Series A"]["first_call"] == "2028-05-01"
    assert found["RT1"].get("regulatory_capital") is (True if 1 in shown else None)
    assert "unused-tables" in warnings(text)
    assert "did you mean" not in warnings(text).get("unused-columns", "")
    assert rows(text, fill={"ranking": "junior_subordinated"})["RT1"]["ranking"] != "subordinated"


TWO_TABLES = """Senior debt
Name,Amount,Maturity
a,5,2031-01-01

Hybrids
Maturity,Name,Amount,Ranking
2061-01-01,b,7,sub
"""


def test_tables_that_the_rules_do_not_know_are_asked_about(cli):
    message, shown = pasted(cli, TWO_TABLES)
    assert "--header-row 2 --header-row 6" in message
    assert re.search(r"All +2 +12\n", shown)
    assert rows(TWO_TABLES, header_rows=2) == {"a": {"amount": "5", "maturity": "2031-01-01"}}
    assert list(rows(TWO_TABLES, header_rows=[6])) == ["b"]
    assert codes(TWO_TABLES, header_rows=[4]) == [("no-header", "A4")]


def test_a_header_far_down_the_sheet():
    text = "note\n" * 150 + "id,amount\na,5"
    assert rows(text, header_rows=[151]) == {"a": {"amount": "5"}}


def test_the_likeliest_header_is_named_with_its_options(cli):
    text = "Export\n\nISIN,NAME_ISSUER,DATE_MATURITY,PX\nXS0000000001,Example,30.06.2041,99\n"
    message, shown = pasted(cli, text)
    assert 'The likeliest is row 3: "ISIN", "NAME_ISSUER"' in message
    assert re.search(r"DATE_MATURITY +maturity +30.06.2041 +2041-06-30", shown)


def test_values_that_are_not_understood_are_one_message(cli):
    lines = [f"b{at},{it}" for at, it in enumerate(["Senior bank loan", "Dated sub"] * 150)]
    message, _ = pasted(cli, "\n".join(["id,Seniority", "a,senior", *lines]))
    assert "The same goes for 299 more" in message
    assert '"ranking:Senior bank loan=senior" --value "ranking:Dated sub=subordinated"' in message


def test_no_guess_is_the_opposite_of_the_text():
    [error] = errors("id,ranking\na,Not subordinated at all")
    assert "at all=VALUE" in error.message


def test_a_text_stands_for_what_the_user_says():
    text = "id;Seniority;Maturity;Amount\na;T2;On demand;1.000,5\nb;t2;;undrawn"
    values = {"Seniority": {"T2": "sub"}, "maturity": {"on demand": ""}, "D": {"undrawn": "0.125"}}
    assert rows(text, values=values) == {
        "a": {"ranking": "subordinated", "amount": "1000.5"},
        "b": {"ranking": "subordinated", "amount": "0.125"},
    }
    found = errors("id,ranking\na,T2\nb,T2", values={"ranking": {"T2": "x"}, "rnk": {"a": "b"}})
    assert [it.code for it in found] == ["unknown-value", "unknown-column"]


FUND = """Name,Asset Class,Amount,Maturity
Alpha 41,Fixed Income,1000,2041-06-30
Beta 46,Fixed Income,500,2046-06-30
Balance,Cash,-25,-
Margin,Cash,5,-
Total,,1480,
"""


def test_rows_of_another_kind_are_left_out_by_the_option_offered(cli):
    message, shown = pasted(cli, FUND)
    assert message.endswith('add --leave-out "Asset Class=Cash".')
    assert re.search(r"All +2 +1,500\n", shown)


@pytest.mark.parametrize(
    ("options", "kept"),
    [
        ({"keep": {"asset class": "fixed income"}}, ["Alpha 41", "Beta 46"]),
        ({"keep": {"Asset Class": ["Fixed*"], "Name": ["*a 4*6", "Margin"]}}, ["Beta 46"]),
        ({"leave_out": {"maturity": "", "id": "Alpha*"}}, ["Beta 46"]),
    ],
)
def test_rows_are_chosen_by_their_texts(options, kept):
    assert list(rows(FUND, **options)) == kept
    assert not read(FUND, **options).warnings[1:]  # the total still adds up


def test_a_choice_of_rows_that_misses():
    assert codes(FUND, keep={"Class": "Cash"})[0][0] == "unknown-column"
    found = warnings(FUND, leave_out={"Asset Class": ["Cash", "Fixd Income"]})
    assert 'Did you mean "Fixed Income"?' in found["nothing-matches"]
    assert "every row is left out" in errors(FUND, keep={"Name": "x"})[0].message


def test_a_name_that_repeats_with_other_terms():
    text = "Name,Maturity\nAcme,2041-06-30\nAcme,2046-06-30\nOther,2046-06-30"
    assert list(rows(text)) == ["Acme (row 2)", "Acme (row 3)", "Other"]
    assert "repeated-names" in warnings(text)


@pytest.mark.parametrize(
    "text",
    [
        "Name,Amount,Maturity\nAcme,1,2041-06-30\nAcme,2,2041-06-30\nAcme,3,2046-06-30",
        "ISIN,Amount,Maturity\nXS0001,1,2041-06-30\nXS0001,2,2046-06-30\nXS0001,3,2051-06-30",
    ],
)
def test_rows_that_may_count_twice_need_the_users_word(cli, text):
    assert re.search(r"All +3 +6\n", pasted(cli, text)[1])


def test_a_row_with_terms_but_no_code():
    text = "Issuer,ISIN,Maturity,Amount\nP,XS01,2041-06-30,5\nP,,2046-06-30,6\n"
    assert list(rows(text)) == ["XS01", "instrument-3"]
    [error] = errors(text + ",,2050-01-01,7\n,,2051-01-01,8")
    assert "--number-rows" in error.message
    assert '--leave-out "ISIN="' in error.message


def test_an_ambiguous_column_is_one_message():
    [error] = errors("id,maturity\n" + "".join(f"b{it},0{it}/10/2041\n" for it in range(1, 10)))
    assert "--date-order dmy or mdy. The same goes for 8 more" in error.message


def test_a_column_with_nothing_readable_can_be_left_out(cli):
    message, _ = pasted(cli, "Name,Issue date\na,5/15 & 11/15\nb,2/1 & 8/1")
    assert message.endswith('add --column "Issue date=ignore".')


def test_a_heading_that_dates_its_amounts():
    assert rows("id,Amount outstanding as at 31/01/2017\na,5") == {"a": {"amount": "5"}}
    assert rows("id,Amount,Amount at 2017-01-31\na,5,6") == {"a": {"amount": "5"}}


def test_rows_below_a_header_of_codes_are_read():
    text = "C0270,C0280\nSub loan,500\nRT1,300"
    assert [it.count for it in notchwork.inspect_file(write("a.csv", text)).tallies] == [2]
