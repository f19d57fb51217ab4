import json
from decimal import Decimal

import pytest

import notchwork
from sheet_support import AS_OF, codes, errors, read, rows, warnings
from support import refusal_of


def column(name, *cells):
    return f"id;{name}\n" + "".join(f"r{n};{cell}\n" for n, cell in enumerate(cells))


def values(name, *cells, plural="instruments", **options):
    return [row.get(name) for row in rows(column(name, *cells), plural, **options).values()]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("1,250.50", "1250.5"),
        ("1.250,50", "1250.5"),
        ("1 250,50", "1250.5"),
        ("1\u202f250,500", "1250.5"),
        ("1'250.50", "1250.5"),
        ("1,250,000", "1250000"),
        ("12,50,000", "1250000"),
        ("0,125", "0.125"),
        ("$500", "500"),
        ("500 €", "500"),
        ("USD 500", "500"),
        ("(120)", "-120"),
        ("$ (1,200.00)", "-1200"),
        ("($120)", "-120"),
        ("120-", "-120"),
        ("\u2212120", "-120"),
        ("$ -", "0"),
        ("1,25E+03", "1250"),
        ("N/A", None),
        ("-", None),
    ],
)
def test_amounts(cell, expected):
    assert values("equity", cell, plural="entities") == [expected]


@pytest.mark.parametrize(
    "cell",
    ["500 m bn", "5 apples", "1,25,0", "1.2.3", "(120", "-(120)", "60%", "500\u00b9", "1 2", "TBD"],
)
def test_what_is_no_amount_is_refused(cell):
    assert codes(column("amount", cell)) == [("bad-value", "B2")]


def test_the_decimal_mark_is_settled_by_the_whole_file():
    assert values("amount", "1,250", "3.5") == ["1250", "3.5"]
    assert values("amount", "1,250", "3,5") == ["1.25", "3.5"]
    assert rows("id;amount;step_up_bps\na;1.250;12,5")["a"]["amount"] == "1250"
    assert rows("id;amount;Coupon\na;1.250;5,25%")["a"]["amount"] == "1250"


@pytest.mark.parametrize("text", ["id;amount\na;1.250", "id;amount;Clause\na;1.250;4.2"])
def test_an_open_decimal_mark_is_refused_with_the_option_that_settles_it(text):
    [error] = errors(text)
    assert str(error).startswith('list.csv:B2: a.amount: "1.250" is 1.25 with a decimal point')
    assert "--decimal comma" in error.message
    assert rows(text, decimal="comma")["a"]["amount"] == "1250"
    assert rows(text, decimal="point")["a"]["amount"] == "1.25"


def test_decimal_marks_that_contradict_each_other_or_the_option():
    assert codes(column("amount", "1,250.50", "12,50")) == [("mixed-decimal-marks", "B3")]
    assert codes(column("amount", "12.5"), decimal="comma") == [("mixed-decimal-marks", "B2")]


def test_percents():
    found = values("ownership", "60%", "62,5 %", "0,6", "5,125%", plural="entities")
    assert found == ["60%", "62.5%", "60%", "5.125%"]
    assert codes(column("tax_rate", "21")) == [("bare-percent", "B2")]
    assert rows(column("Ownership (%)", "60"), "entities")["r0"] == {"ownership": "60%"}
    assert codes(column("Ownership %", "0.6")) == [("bare-percent", "B2")]


def test_a_number_may_carry_its_own_unit_or_one_that_converts():
    assert values("step_up_bps", "100 bps", "25bp", "0.5%") == ["100", "25", "50"]
    assert codes(column("step_up_bps", "1 year")) == [("bad-value", "B2")]


@pytest.mark.parametrize(
    "cell",
    [
        *("25-Mar-2041", "25.03.2041", "3/25/2041", "25/3/41", "25-MAR-41", "2041/03/25"),
        *("March 25, 2041", "25th March 2041", "20410325", "2041-03-25 00:00:00"),
        *("2041-03-25T00:00:00Z", "3/25/2041 12:00:00 AM", "Monday, March 25, 2041"),
    ],
)
def test_dates(cell):
    assert values("maturity", cell) == ["2041-03-25"]


@pytest.mark.parametrize("cell", ["41", "Mar 41", "51585", "13/13/2041", "2041-03-24T23:00:00Z"])
def test_what_is_no_date_is_refused(cell):
    assert codes(column("maturity", cell)) == [("bad-value", "B2")]


def test_day_or_month_is_settled_by_the_whole_file():
    assert values("maturity", "03/04/2041", "25/04/2041")[0] == "2041-04-03"
    assert values("maturity", "03/04/2041", "04/25/2041")[0] == "2041-03-04"
    assert values("maturity", "04/04/2041") == ["2041-04-04"]
    assert rows("id,maturity,Priced\na,03/04/2041,31/12/2025")["a"]["maturity"] == "2041-04-03"
    assert rows("id,Maturity (mm/dd/yyyy)\na,03/04/2041")["a"]["maturity"] == "2041-03-04"


@pytest.mark.parametrize("others", [[], ["25/04/2041", "04/25/2041"], ["25.04.2041"]])
def test_day_or_month_is_never_guessed(others):
    assert codes(column("maturity", "03/04/2041", *others)) == [("ambiguous-date", "B2")]


def test_the_option_settles_day_or_month():
    [error] = errors(column("maturity", "03/04/2041"))
    assert '"03/04/2041"' in error.message
    assert "--date-order" in error.message
    assert values("maturity", "03/04/2041", date_order="dmy") == ["2041-04-03"]
    assert codes(column("maturity", "3/25/2041"), date_order="dmy") == [("mixed-date-orders", "B2")]


def test_two_digit_years():
    assert values("maturity", "25-Mar-81", "25-Mar-99") == ["2081-03-25", "2099-03-25"]
    assert values("issue_date", "25-Mar-98", "25-Mar-21") == ["1998-03-25", "2021-03-25"]
    assert codes(column("maturity", "25-Mar-21")) == [("ambiguous-year", "B2")]


def test_no_maturity_is_not_perpetual():
    cells = ["PERP", "Perpetual", "31/12/9999", "N/A", "#N/A Field Not Applicable", "#N/A N/A"]
    assert values("maturity", *cells) == ["perpetual"] * 3 + [None] * 3


@pytest.mark.parametrize("cell", ["#N/A", "#REF!", "#DIV/0!", "#N/A Requesting Data...", "#####"])
def test_error_text(cell):
    assert codes(column("amount", cell)) == [("error-cell", "B2")]
    assert codes(column("issuer", cell)) == [("error-cell", "B2")]


def test_yes_and_no():
    found = values("cumulative", "Y", "n", "TRUE", "x", "No", "Non-Cumulative", "0", "")
    assert found == [True, False, True, True, False, False, False, None]
    assert codes(column("cumulative", "yes?")) == [("bad-value", "B2")]


def test_among_ticks_an_empty_cell_is_no():
    assert values("cumulative", "x", "") == [True, False]
    text = "id,issuer,in_distress\na,P,\nb,P,x\nc,Q,"
    assert rows(text, "entities") == {"P": {"in_distress": True}, "Q": {"in_distress": False}}


def test_everyday_names_of_choices():
    found = values("ranking", "Jr Subordinated", "SR UNSECURED", "Surplus Note", "Sr Preferred")
    assert found == ["junior_subordinated", "senior", "surplus_note", "senior"]
    assert codes(column("ranking", "Tier 2")) == [("unknown-value", "B2")]


def test_ratings_keep_their_signs_and_their_scales():
    fsr = values("published_fsr", "A- (Excellent)", "A+", "b++", "A \u2013", plural="entities")
    assert fsr == ["A-", "A+", "B++", "A-"]
    icr = values("published_icr", "a- (excellent)", "BBB+", "AA-", plural="entities")
    assert icr == ["a-", "bbb+", "aa-"]
    for name, cell in [("icr", "A+"), ("icr", "A- (Excellent)"), ("fsr", "a-")]:
        assert codes(column(f"published_{name}", cell)) == [("wrong-scale", "B2")]
    assert codes(column("published_fsr", "A- (Superior)")) == [("unknown-value", "B2")]


def test_one_currency_written_in_several_ways():
    assert values("amount", "$5", "USD 6", "7") == ["5", "6", "7"]


def test_yaml_takes_the_same_spellings():
    text = """
        As of: 31-Dec-2025
        Instruments:
          - ISIN: a
            Amount: 1,250.50
            Payment Rank: Jr Subordinated
            maturity: PERP
            first_call: N/A
            cumulative: no
        overrides: [{subject: a, fact: equity_credit, value: 50 %, reason: Agreed.}]
    """
    data = read(text, "case.yaml", as_of=None).to_dict()
    assert data["as_of"] == AS_OF
    assert data["overrides"][0]["value"] == "50%"
    assert data["instruments"] == [
        {
            "id": "a",
            "amount": "1250.5",
            "ranking": "junior_subordinated",
            "maturity": "perpetual",
            "cumulative": False,
        }
    ]


def test_stray_spaces_round_ids_and_links():
    text = '{"entities": [{"id": "P "}], "instruments": [{"id": " a", "issuer": " P"}]}'
    assert rows(text, label="case.json") == {"a": {"issuer": "P"}}


def test_an_input_given_twice_in_two_spellings():
    text = "instruments: [{id: a, amount: 5, Amount: 6}]"
    assert [it.code for it in errors(text, label="case.yaml")] == ["values-disagree"]


@pytest.mark.parametrize("label", ["case.json", "case.yaml"])
@pytest.mark.parametrize("options", [{}, {"decimal": "comma"}])
def test_plain_numbers_are_never_reinterpreted(label, options):
    text = """{"instruments": [{"id": "a", "amount": 1.250}, {"id": "b", "amount": "1.250,50"},
                               {"id": "c", "amount": "1.250"}]}"""
    found = rows(text, label=label, **options)
    assert [row["amount"] for row in found.values()] == ["1.25", "1250.5", "1250"]
    assert "1.250 is read as 1.25" in warnings(text, label=label, **options)["doubtful-value"]


@pytest.mark.parametrize("amount", [1.125, Decimal("1.125")])
def test_python_numbers_are_never_reinterpreted(amount):
    data = {"as_of": AS_OF, "instruments": [{"id": "a", "amount": amount}]}
    case = notchwork.case_from_dict(data, "2025", decimal="comma")
    assert case.to_dict()["instruments"][0]["amount"] == "1.125"
    assert notchwork.case_from_dict(case.to_dict(), "2025") == case


def test_json_with_tabs_and_surrogate_pairs():
    name = "Soci\u00e9t\u00e9 \U0001f600 \\ud83d\\ude00 \u2028\x7f"
    for ascii_only in (True, False):
        text = json.dumps({"name": name}, indent="\t", ensure_ascii=ascii_only)
        assert read(text.encode(), "case.json").name == name


def test_set_fills_only_what_is_absent():
    text = column("deferral", "none", "", "N/A")
    case = read(text, fill={"deferral": "Optional"})
    records = case.records["instrument"]
    assert [it.values["deferral"] for it in records] == ["none", "optional", "optional"]
    assert [bool(it.filled) for it in records] == [False, True, True]
    assert "nothing-to-fill" in warnings(column("amount", "5"), fill={"amount": 6})


@pytest.mark.parametrize(
    ("fill", "advice"),
    [
        ({"deferal": "optional"}, 'Did you mean "deferral"?'),
        ({"deferral": "optinal"}, 'Did you mean "optional"?'),
        ({"equity_credit": "5%"}, "Use an override"),
        ({"maturity": "03/04/2041"}, "--date-order"),
    ],
)
def test_mistakes_in_set(fill, advice):
    [error] = errors(column("amount", "5", "6"), fill=fill)
    assert str(error).startswith("--set: ")
    assert advice in error.message


def test_an_unknown_option_value():
    assert "point, comma" in str(refusal_of(read, "id,amount\na,5", decimal=","))
