import io
import json
import re
from fractions import Fraction

import openpyxl
import pytest

import notchwork
from notchwork.audit import make_record, replay
from notchwork.planning import headroom, whatif
from notchwork.render.formats import render
from notchwork.render.text.explanation import render_tree
from notchwork.spreadsheets import case_workbook
from sheet_support import AS_OF, codes, errors, read, rows, warnings, workbook
from support import refusal_of, run_cli, run_python

TERMS = {
    "issuer": "co",
    "ranking": "subordinated",
    "maturity": "2065-12-31",
    "deferral": "optional",
}
RATES = {"EUR": "1.08", "GBP": "1.27"}


def data(**changes):
    return {
        "as_of": AS_OF,
        "currency": "USD",
        "scale": "millions",
        "exchange_rates": RATES,
        "entities": [{"id": "co", "type": "holding_company", "equity": 9000}],
        "instruments": [
            {"id": "t2", "amount": 500, "currency": "EUR", **TERMS},
            {"id": "uk", "amount": "£1.7bn", **TERMS},
            {"id": "us", "amount": 301, **TERMS},
        ],
    } | changes


def case_of(source=None, **options):
    return notchwork.case_from_dict(source or data(), "2025", **options)


def amounts(case, name="amount", kind="instrument"):
    return [None if it is None else Fraction(str(it)) for it in case.columns[kind][name]]


def listed(*cells, heading="amount", **options):
    lines = [f"id;{heading}", *(f"r{at};{cell}" for at, cell in enumerate(cells))]
    return read("\n".join(lines), **options)


def test_amounts_are_converted_exactly_and_then_added():
    result = notchwork.evaluate(case_of(), "2025")
    assert amounts(result.case) == [540, 2159, 301]
    assert result["co.unadjusted_leverage"].value == Fraction(3000, 12000)
    assert result.to_dict()["currency"] == "USD"
    assert result.to_dict()["scale"] == "millions"


def test_the_trace_shows_each_conversion():
    explanation = notchwork.explain(notchwork.evaluate(case_of(), "2025"), "co.financial_debt")
    text = " ".join(render_tree(explanation).split())
    assert "as of 2025-12-31, in USD millions, under 2025" in text
    assert "t2.amount = 540 (EUR 500 at 1.08 USD per EUR)" in text
    assert "uk.amount = 2,159 (GBP 1.7 billion at 1.27 USD per GBP)" in text


@pytest.mark.parametrize("rates", [RATES, {"EUR": "1/3"}, {}])
def test_a_case_comes_back_from_its_data_its_workbook_and_its_record(rates):
    source = data(exchange_rates=rates)
    source["instruments"][0]["amount"] = 1.125  # which must not come back as 1,125
    case = case_of(source)
    assert case_of(case.to_dict()) == case
    assert read(case_workbook(case, "2025"), "book.xlsx") == case
    assert replay(json.loads(json.dumps(make_record(case, "2025")))).ok


def test_a_record_shows_conversions_and_names_a_rate_that_was_altered():
    record = make_record(case_of(), "2025")
    step = record["methodologies"]["2025"]["values"]["t2"]["amount"]
    assert (step["value"], step["remark"]) == ("540", "EUR 500 at 1.08 USD per EUR")
    record["case"]["exchange_rates"]["EUR"] = "1.1"
    assert [it.name for it in replay(record).alterations] == ["exchange_rates"]


def test_without_a_rate_percents_are_known_and_totals_name_it():
    case = case_of(data(exchange_rates={"GBP": 1.27}))
    result = notchwork.evaluate(case, "2025")
    assert result["t2.equity_credit"].status == "known"
    assert result["t2.equity_credit"].value == result["us.equity_credit"].value
    for name in ("financial_debt", "adjusted_leverage"):
        assert result[f"co.{name}"].needs == ("exchange_rates.EUR",)
    assert "Add --rate EUR=RATE" in case.warnings[0].message


def test_an_amount_with_no_rate_does_not_take_its_default():
    entity = {"id": "co", "type": "holding_company", "equity": 9000, "minority_interest": "CHF 5"}
    result = notchwork.evaluate(case_of(data(entities=[entity])), "2025")
    assert result["co.total_capital"].needs == ("exchange_rates.CHF",)


def test_a_long_list_with_no_rate_passes_its_checks():
    case = listed(*["€5", "£6"] * 100, currency="EUR")
    assert amounts(case) == [5, None] * 100


def test_results_in_another_currency_or_scale_than_the_files():
    case = case_of(currency="EUR", scale="billions")
    per_dollar = Fraction(100, 108_000)
    assert amounts(case) == [Fraction(1, 2), 2159 * per_dollar, 301 * per_dollar]
    assert amounts(case_of(currency="CHF", rates={"USD": "0.9"}))[0] == 486
    assert amounts(case_of(currency="CHF")) == [None] * 3
    assert amounts(case_of(rates={"EUR": 1.1}))[0] == 550


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"currency": "$"}, "unknown-currency"),
        ({"currency": "EURO DOLLAR"}, "unknown-currency"),
        ({"scale": "millons"}, "unknown-scale"),
        ({"exchange_rates": {"EUR": 0}}, "bad-rate"),
        ({"exchange_rates": {"EUR": "1,08"}}, "bad-rate"),
        ({"exchange_rates": {"EUR": None}}, "bad-rate"),
        ({"exchange_rates": {"USD": 2}}, "bad-rate"),
        ({"exchange_rates": {"EUR": 1, "euro": 2}}, "duplicate-key"),
        ({"exchange_rates": [1.08]}, "wrong-shape"),
        ({"currency": None}, "no-currency"),
        ({"scale": None}, "mixed-units"),
        ({"instruments": [{"id": "a", "amount": "£5", "currency": "EUR"}]}, "mixed-currencies"),
        ({"instruments": [{"id": "a", "amount": 5, "currency": "Groats"}]}, "unknown-currency"),
    ],
)
def test_settings_that_make_no_sense_are_refused(changes, code):
    assert code in [it.code for it in refusal_of(case_of, data(**changes)).diagnostics]


def test_one_subject_in_a_currency_does_not_put_the_rest_in_it():
    source = data(currency=None, exchange_rates=None)
    del source["instruments"][1]
    assert [it.code for it in refusal_of(case_of, source).diagnostics] == ["no-currency"]


@pytest.mark.parametrize(
    "cell",
    [
        "€500",
        "500 EUR",
        "eur 500",
        "500 euros",
        "EUR 0.5bn",
        "€ 500 million",
        "500 Mio. €",
        "TEUR 500000",
    ],
)
def test_a_currency_in_a_cell(cell):
    assert amounts(listed(cell, currency="USD", scale="m", rates=RATES)) == [540]


@pytest.mark.parametrize("name", ["CHF", "chf.", "Swiss francs", "Schweizer Franken", "SFr"])
def test_a_currency_in_a_column(name):
    case = listed(f"5;{name}", "7;", heading="amount;Ccy", currency="USD", rates={"CHF": 2})
    assert amounts(case) == [10, 7]
    assert not case.warnings


def test_any_iso_code_is_known():
    case = listed("5;AZN", "AZN 6;", heading="amount;Currency", currency="USD", rates={"AZN": 2})
    assert amounts(case) == [10, 12]


def test_an_issuers_equity_stays_in_the_cases_currency():
    text = "id,issuer,Issuer equity,amount,Currency\na,P,900,5,EUR\nb,P,900,6,GBP"
    case = read(text, currency="USD", rates=RATES)
    assert amounts(case, "equity", "entity") == [900]
    assert amounts(case) == [Fraction("5.4"), Fraction("7.62")]


def test_several_currencies_run_with_no_options_and_say_which_to_add():
    case = listed("$5", "$6", "€7", "JPY 8")
    assert amounts(case) == [None] * 4
    assert "Add --currency USD --rate EUR=RATE --rate JPY=RATE" in case.warnings[0].message
    assert case_of(case.to_dict()).amounts == case.amounts


@pytest.mark.parametrize(
    ("cells", "currency", "rates", "expected"),
    [
        (["$5"], "CAD", {"USD": 2}, [5]),
        (["$5", "US$5"], "CAD", {"USD": 2}, [5, 10]),
        (["$5"], "EUR", {}, [None]),
        (["$5"], "MXN", {}, [None]),
        (["$5"], "EUR", {"USD": 2}, [10]),
        (["$5"], "EUR", {"USD": 2, "AUD": 3}, [None]),
        (["$5", "C$5"], "EUR", {"CAD": 3}, [None, 15]),
        (["$5", "C$5"], "EUR", {"USD": 2, "CAD": 3}, [10, 15]),
        (["¥5"], "JPY", {}, [5]),
    ],
)
def test_a_sign_that_currencies_share(cells, currency, rates, expected):
    assert amounts(listed(*cells, currency=currency, rates=rates)) == expected


@pytest.mark.parametrize("title", ["In EUR m", "(€m)", "in millions of euros", "Millions of EUR"])
def test_a_title_gives_the_currency_of_what_names_none(title):
    case = read(f"{title}\nid,amount\na,500\nb,£1bn", currency="USD", rates=RATES, scale="m")
    assert amounts(case) == [540, 1270]


def test_a_title_at_odds_with_the_rows_is_asked_about_once():
    text = "In EUR m\nid,amount,Currency\na,5,EUR\nb,6,GBP\nc,7,USD"
    [error] = errors(text)
    assert "--column Currency=currency" in error.message
    assert amounts(read(text, columns={"Currency": "ignore"})) == [5, 6, 7]
    case = read(text, columns={"Currency": "currency"}, rates={"GBP": 2, "USD": 3})
    assert (str(case.money), amounts(case)) == ("EUR millions", [5, 12, 21])


@pytest.mark.parametrize("top", ["id,Amount (USD),Currency", "C0270,C0280,C0300"])
def test_amounts_that_are_converted_already_are_not_converted_again(top):
    assert amounts(read(f"{top}\na,5,EUR\nb,6,GBP", currency="USD", rates=RATES)) == [5, 6]


def test_a_reporting_currency_is_not_a_rows_own():
    text = "id,amount,Currency,Reporting currency\na,5,EUR,USD\nb,6,USD,USD"
    assert amounts(read(text, rates={"EUR": 2})) == [10, 6]


def test_a_format_at_odds_with_the_row_is_asked_about():
    book = workbook(S=[["id", "amount", "Currency"], ["a", 5, "EUR"]])
    book["S"]["B2"].number_format = '"$"0'
    assert codes(book) == [("mixed-currencies", "S!C2")]
    assert read(book, columns={"Currency": "currency"}).money.currency == "EUR"


def test_scales_are_brought_to_the_smallest_that_is_named():
    case = listed("180 million", "£1.7bn", "0")
    assert (str(case.money), amounts(case)) == ("GBP millions", [180, 1700, 0])
    text = "id,issuer,Amount (000s),Equity (m)\na,P,500,3"
    assert amounts(read(text), "equity", "entity") == [3000]
    assert amounts(read(text, scale="millions")) == [Fraction(1, 2)]


def test_east_asian_scales():
    book = workbook(S=[["id", "amount"], ["a", 5], ["b", 2]])
    book["S"]["B2"].number_format, book["S"]["B3"].number_format = '0"万円"', '0"億円"'
    for case in (read(book), listed("5万円", "2億円")):
        assert (str(case.money), amounts(case)) == ("JPY 万", [5, 20_000])
        assert replay(make_record(case, "2025")).ok
        assert case_of(case.to_dict()).amounts == case.amounts


def test_where_only_some_amounts_name_a_scale_the_user_is_asked():
    text = "id,amount\na,180 million\nb,250"
    [error] = errors(text)
    assert (error.place.cell, "--scale millions" in error.message) == ("B3", True)
    assert amounts(read(text, scale="millions")) == [180, 250]
    assert amounts(read(text, scale="units")) == [180_000_000, 250]


def test_an_amount_that_is_filled_in_follows_the_same_rules():
    text = "id,issuer,amount\na,P,€180 million"
    assert [it.code for it in errors(text, fill={"equity": 900})] == ["mixed-units"]
    assert amounts(read(text, fill={"equity": "€0.9bn"}), "equity", "entity") == [900]
    doubts = warnings("id,issuer,Amount ($m)\na,P,180", fill={"equity": 900})
    assert "taken to be in millions" in doubts["doubtful-units"]


@pytest.mark.parametrize(
    "text",
    [
        "id,amount,ranking,ccy\na,500,senior,EUR\nb,300,senior,{}\nTotal,840,,",
        "id,amount,ranking\na,€500,senior\nb,{} 300,senior\nTotal,840,",
    ],
)
def test_a_total_over_several_currencies_is_not_held_to_their_sum(text):
    money = {"currency": "USD", "rates": {"EUR": "1.08"}}
    assert not warnings(text.format("USD"), **money)
    assert list(warnings(text.format("EUR"), **money)) == ["total-differs"]
    named = text.format("USD").replace("Total", "Total debt")
    assert list(warnings(named, **money)) == ["skipped-total"]
    assert amounts(read(named, **money)) == [540, 300]


def test_a_total_in_another_scale_adds_up():
    assert not warnings("id,amount,ranking\na,€500m,senior\nb,€700m,senior\nTotal,€1.2bn,")


def test_an_override_may_name_its_currency():
    override = {"subject": "co", "fact": "hybrid_credit", "value": "€0.1bn", "reason": "Agreed."}
    result = notchwork.evaluate(case_of(data(overrides=[override])), "2025")
    assert result["co.hybrid_credit"].value == 108


@pytest.mark.parametrize(
    ("changes", "debt"),
    [
        ({"redeem": ["t2"]}, 2460),
        ({"redeem": [{"id": "t2", "part": 100}]}, 2892),
        ({"redeem": [{"id": "uk", "part": "£0.7bn"}]}, 2111),
        ({"change": {"t2": {"amount": 600}}}, 3108),
        ({"change": {"t2": {"amount": "$600"}}}, 3060),
        ({"change": {"t2": {"currency": "GBP"}}}, 3095),
        ({"issue": [{"id": "new", "like": "t2", "with": {"amount": 100}}]}, 3108),
        ({"issue": [{"id": "new", "like": "t2", "with": {"currency": "USD"}}]}, 3500),
        ({"issue": [{"id": "new", "like": "us", "with": {"amount": "€1bn"}}]}, 4080),
    ],
)
def test_a_change_is_in_the_currency_of_what_it_changes(changes, debt):
    changed = whatif(case_of(), changes, "2025").cases["2025"]
    assert notchwork.evaluate(changed, "2025")["co.financial_debt"].value == debt


def test_a_part_in_another_currency_is_refused():
    changes = {"redeem": [{"id": "t2", "part": "£5"}]}
    assert "is in EUR" in str(refusal_of(whatif, case_of(), changes, "2025"))


def test_headroom_is_in_the_cases_currency():
    sizes = zip(("t2", "uk", "us"), (540, 2159, 301), strict=True)
    plain = data(instruments=[{"id": name, "amount": size, **TERMS} for name, size in sizes])
    found, expected = (headroom(case_of(it), "t2", "2025").to_dict() for it in (data(), plain))
    assert found["methodologies"] == expected["methodologies"]
    assert found["currency"] == "USD"


def test_a_users_own_currency_input_stays_theirs(tmp_path):
    (tmp_path / "methodology.yaml").write_text(
        'format: 1\nname: house\nextends: "2025"\ninclude: [own.yaml]\n'
    )
    (tmp_path / "own.yaml").write_text(
        "subject: instrument\nfacts:\n  currency: {type: choice, choices: [USD, EUR]}\n"
    )
    source = data(currency=None, exchange_rates=None)
    del source["instruments"][1]
    case = notchwork.case_from_dict(source, tmp_path)
    assert (amounts(case), case.find("t2").values["currency"]) == ([500, 301], "EUR")
    assert not case.warnings
    case = notchwork.case_from_dict(data(), [tmp_path, "2025"])
    assert "own-input" in [it.code for it in case.warnings]
    both = notchwork.compare(case, [tmp_path, "2025"])
    assert [it["t2.amount"].value for it in both.values()] == [500, 540]
    assert replay(make_record(case, [tmp_path, "2025"])).ok


def test_common_currencies_need_no_library_of_names(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("In millions of dollars\nid,amount,Currency,Desk\na,$5,USD,Rates\nb,6,USD,FX")
    code = (
        f"import notchwork, sys; notchwork.read_case({str(path)!r}); print('babel' in sys.modules)"
    )
    done = run_python("-c", code)
    assert done.stdout.strip() == b"False"


def test_a_workbook_of_results_names_the_currency_and_the_rates():
    book = openpyxl.load_workbook(io.BytesIO(render(notchwork.compare(case_of(), "2025"), "xlsx")))
    assert book["Summary"]["A2"].value.startswith("As of 2025-12-31, in USD millions.")
    about = dict(row[:2] for row in book["About"].values)
    assert about["Note"] == "Converted at your rates: 1.08 USD per EUR, 1.27 USD per GBP."


def test_a_list_in_one_currency_is_left_as_it_is():
    assert rows("id,amount,Currency\na,5,EUR\nb,6,") == {"a": {"amount": "5"}, "b": {"amount": "6"}}


@pytest.mark.parametrize(
    "command",
    [
        "evaluate",
        "evaluate --format json",
        "evaluate --format csv",
        "evaluate --format html",
        "audit",
        "audit --format csv",
        "runoff --format csv",
        "runoff --format svg",
        "headroom --like t2",
        "whatif --redeem t2 --format json",
        "sensitivity --fact adjusted_leverage",
    ],
)
def test_every_output_names_the_currency_and_scale_and_bears_a_missing_rate(command, tmp_path):
    path, output = tmp_path / "case.json", tmp_path / "output"
    path.write_text(json.dumps(data(exchange_rates={"EUR": 1.08})))
    name, *options = command.split()
    for _ in range(2):  # the second time, over the first
        done = run_cli(name, path, "-m", "2025", *options, "-o", output)
        assert done.exit_code == 0, done.output
    assert re.search(r'USD( |,|",\s+"scale": ")millions', output.read_text(encoding="utf-8"))
