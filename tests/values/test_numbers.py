from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from notchwork.base.diagnostics import Mistake
from notchwork.base.limits import NUMBER_DIGITS, NUMBER_EXPONENT
from notchwork.values.display import display
from notchwork.values.numbers import ENDLESS, Rational, exact_text, fixed_text, parse_number
from notchwork.values.types import MONEY, NUMBER, PERCENT, ValueType


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1", "1/10"),
        ("-.5", "-1/2"),
        ("010", "10"),
        ("1e3", "1000"),
        ("25E-2", "1/4"),
        ("2/6", "1/3"),
    ],
)
def test_numbers_are_read_as_written(text, expected):
    assert parse_number(text) == Fraction(expected)


@pytest.mark.parametrize("text", ["", ".", "-", "1:30", "1_000", "nan", "inf", "1/0", "0x10", "٣"])
def test_other_text_is_no_number(text):
    assert parse_number(text) is None


@given(st.fractions(max_denominator=10**9, min_value=-(10**15), max_value=10**15))
def test_exact_text_reads_back(number):
    assert parse_number(exact_text(Rational(number))) == number


@pytest.mark.parametrize(
    ("number", "places", "text"),
    [("5/2", 0, "3"), ("-5/2", 0, "-3"), ("1234567/1000", 2, "1,234.57"), ("-1/1000", 2, "0.00")],
)
def test_halves_round_away_from_zero(number, places, text):
    assert fixed_text(Rational(number), places, grouped=True) == text


def test_display_never_rounds_onto_a_threshold():
    nearly = Rational(24996, 100000)
    assert display(nearly, PERCENT) == "25.0%"
    assert display(nearly, PERCENT, thresholds=[Rational(1, 4)]) == "24.996%"
    assert display(Rational(1, 1000), MONEY) == "0.001"


def test_precise_display_keeps_a_parameters_digits_and_owns_up_to_rounding():
    assert display(Rational(1234567, 10**8), PERCENT, precise=True) == "1.234567%"
    assert display(Rational(1, 3), PERCENT, precise=True) == "about 33.3333%"


def test_an_exact_amount_is_grouped_as_a_rounded_one_is():
    assert display(Rational(1234567), MONEY) == "1,234,567"
    assert display(Rational(4000, 3), MONEY) == "1,333.33"


def test_a_small_loss_keeps_its_sign():
    assert [fixed_text(Rational(-n, 10), 1) for n in (1, 5)] == ["-0.1", "-0.5"]


def test_a_threshold_may_be_without_end():
    assert display(Rational(1, 3), PERCENT, thresholds=[ENDLESS]) == "33.3%"


@pytest.mark.parametrize(
    ("value", "value_type", "text"),
    [
        (Rational(2, 3), NUMBER, "0.67"),
        (ENDLESS, ValueType("number", endless=("perpetual",)), "perpetual"),
        ((Rational(1, 2), Rational(1)), ValueType("percent", many=True), "50%; 100%"),
        ((), ValueType("text", many=True), "none"),
    ],
)
def test_display_by_type(value, value_type, text):
    assert display(value, value_type) == text


def test_twelve_decimals_are_the_most_that_is_shown():
    assert display(Rational(1, 10**12), NUMBER, precise=True) == "0.000000000001"
    assert display(Rational(1, 10**13), NUMBER, precise=True) == "about 0.000000000000"


@pytest.mark.parametrize(
    ("at_the_limit", "beyond"),
    [
        ("9" * NUMBER_DIGITS, "9" * NUMBER_DIGITS + ".9"),
        ("1/" + "9" * NUMBER_DIGITS, "1/9" + "9" * NUMBER_DIGITS),
        (f"1e-{NUMBER_EXPONENT}", f"1e-{NUMBER_EXPONENT + 1}"),
        ("1e000001", "1e" + "9" * 5000),
    ],
    ids=["digits", "fraction", "exponent", "long exponent"],
)
def test_numbers_are_read_up_to_the_limits(at_the_limit, beyond):
    assert parse_number(at_the_limit) == Fraction(at_the_limit)
    with pytest.raises(Mistake, match="beyond the limit"):
        parse_number(beyond)
