"""Amounts with a currency or a scale: how they are read, converted and written back."""

from fractions import Fraction

import pytest

from notchwork.base.diagnostics import Mistake
from notchwork.values.currencies import currencies_named, currencies_of, usual_code
from notchwork.values.money import (
    Amount,
    Money,
    parse_amount,
    parse_currency,
    parse_rate,
    parse_scale,
)
from notchwork.values.numbers import Rational
from notchwork.values.written_numbers import read_amount

SCALES = {
    1: "units",
    1_000: "thousands k 千 천",
    10_000: "万 萬 만",
    100_000: "lakhs",
    1_000_000: "millions mn 百万 百萬 백만",
    10_000_000: "crores 千万 千萬",
    100_000_000: "億 亿 억",
    1_000_000_000: "billions bn 十億 十亿",
    1_000_000_000_000: "trillions tn 兆",
}
IN_DOLLARS = Money("USD", 6, {"EUR": Rational(11, 10)})


@pytest.mark.parametrize(("size", "words"), SCALES.items())
def test_each_scale_has_its_size_and_is_written_back_by_its_own_name(size, words):
    [power] = set(map(parse_scale, words.split()))
    assert (10**power, Money(scale=power).scale_name) == (size, words.split()[0])


@pytest.mark.parametrize(
    ("text", "digits", "currency", "power"),
    [
        ("180 million", "180", "", 6),
        ("(£1.7bn)", "-1.7", "GBP", 9),
        ("(180 million)", "-180", "", 6),
        ("(180) million", "-180", "", 6),
        ("-180m", "-180", "", 6),
        ("180m-", "-180", "", 6),
        ("180 million-", "-180", "", 6),
        ("$500-million", "500", "$", 6),
        ("US-Dollar 500", "500", "USD", None),
        ("-EUR 5m", "-5", "EUR", 6),
        ("EUR-5m", "-5", "EUR", 6),
        ("180 (millions)", "180", "", 6),
        ("TEUR 250", "250", "EUR", 3),
        ("250 EURm", "250", "EUR", 6),
        ("250 EURTSD", "250", "EUR", 3),
        ("2 MILL", "2", "", 6),
        ("2 TRILLION", "2", "", 12),
        ("$500 CAD", "500", "CAD", None),
        ("500 GEL", "500", "GEL", None),
        ("$5m", "5", "$", 6),
    ],
)
def test_an_amount_keeps_its_sign_currency_and_scale(text, digits, currency, power):
    found = read_amount(text)
    assert (found.readings["point"], found.currency, found.power) == (digits, currency, power)


@pytest.mark.parametrize(
    "text", ["500 all", "500 FT", "€500 CAD", "5 thousand million", "(5m", "5m+", "5 million+"]
)
def test_what_could_be_something_else_is_no_amount(text):
    assert read_amount(text) is None


@pytest.mark.parametrize(
    ("text", "surely", "codes"),
    [
        ("Pounds", False, "GBP"),
        ("Renminbi", False, "CNY"),
        ("Fijian dollars", False, "FJD"),
        ("Swedish krona", False, "SEK"),
        ("rupees", False, "INR LKR MUR PKR"),
        ("Ft", True, "HUF"),
        ("Swiss", True, ""),
        ("Georgian lari", True, "GEL"),
        ("Georgian lari", False, ""),
    ],
)
def test_a_name_stands_for_just_the_currencies_that_bear_it(text, surely, codes):
    assert currencies_named(text, surely=surely) == set(codes.split())


def test_a_sign_leads_back_to_codes_only():
    assert (currencies_of("CHF/XOF"), currencies_of("CHF/share")) == ({"CHF", "XOF"}, set())
    assert list(map(usual_code, ["$", "Rs", "CHF/XOF"])) == ["USD", "INR", "CHF"]


@pytest.mark.parametrize("text", ["about 5", "EUR 1.2.3", "5", "5 apples"])
def test_other_text_is_no_recorded_amount(text):
    assert parse_amount(text) is None


def test_a_recorded_amount_cannot_be_taken_for_thousands():
    amount = Amount(Rational(9, 8), "EUR", 9)
    assert (str(amount), parse_amount(str(amount))) == ("EUR 1.1250 billion", amount)


@pytest.mark.parametrize(
    ("money", "text", "value", "remark"),
    [
        (IN_DOLLARS, "EUR 2 billion", 2200, "EUR 2 billion at 1.1 USD per EUR"),
        (IN_DOLLARS, "USD 500 thousand", Fraction(1, 2), "given as USD 500 thousand"),
        (IN_DOLLARS, "GBP 5", None, "GBP 5, with no rate for GBP"),
        (IN_DOLLARS, "GBP 0", 0, "given as GBP 0"),
        (Money("USD"), "2 million", 2_000_000, "given as 2 million"),
    ],
)
def test_an_amount_in_the_cases_money(money, text, value, remark):
    amount = parse_amount(text)
    assert (money.value_of(amount), money.remark(amount)) == (value, remark)


def test_a_rate_may_be_quoted_the_other_way():
    assert parse_rate("1 / 0.8") == Fraction(5, 4)


def test_units_are_named_only_where_no_currency_is():
    moneys = [Money("USD", 6), Money("USD", 0), Money("", 0), Money()]
    assert list(map(str, moneys)) == ["USD millions", "USD", "units", ""]


def test_a_heading_names_the_money_only_where_the_case_does():
    assert (Money("USD", 6).suffix, Money().suffix) == (", in USD millions", "")


@pytest.mark.parametrize(
    ("text", "complaint", "example"),
    [
        ("¥", "could be several currencies", "JPY"),
        ("rupees", "could be several currencies", "USD"),
        ("shells", "is no known currency", "USD"),
    ],
)
def test_a_currency_in_doubt_is_refused_with_a_real_code_to_follow(text, complaint, example):
    with pytest.raises(Mistake, match=f"{complaint}.* such as {example}"):
        parse_currency(text)
