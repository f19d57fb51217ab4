"""Numbers, dates, units and currencies as people write them."""

from datetime import date
from fractions import Fraction

import pytest

from notchwork.base.diagnostics import Mistake
from notchwork.values.currencies import currencies_named, currencies_shown
from notchwork.values.periods import RoughForms, months_after, read_period
from notchwork.values.spellings import level_for, tidy
from notchwork.values.types import ValueType
from notchwork.values.units import conversion
from notchwork.values.written_dates import make_date, read_date
from notchwork.values.written_numbers import read_number


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("1,250", {"point": "1250", "comma": "1.25"}),
        ("12,34,567", {"point": "1234567"}),
        ("12.34.567", None),  # lakhs are never grouped with points
        ("0,250", {"comma": "0.25"}),
        ("(1 250,50)", {"comma": "-1250.5"}),
        ("120-", {"point": "-120", "comma": "-120"}),
        (".5", {"point": "0.5"}),
        ("1.5e3", {"point": "1.5e3"}),
        ("1,250e3", {"comma": "1.25e3"}),
        ("5.125%", {"point": "5.125%"}),
        ("5,125%", {"comma": "5.125%"}),
        ("5%", {"point": "5%", "comma": "5%"}),
        ("5\u00b2", None),
        *((text, None) for text in ("$5%", "$5 EUR", "5%%", "(5", "-5-", ".", "1,25,0")),
    ],
)
def test_the_readings_of_a_number(text, readings):
    found = read_number(text)
    assert (found and found.readings) == readings


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("12/01/2030", {"dmy": (1, 12), "mdy": (12, 1)}),
        ("13/01/2030", {"dmy": (1, 13)}),
        ("12/31/2030", {"mdy": (12, 31)}),
        ("Fri, 1st March 2030 9:30 pm", {"dmy": (3, 1), "mdy": (3, 1)}),
        *((f"2 {it} 2030", {"dmy": (9, 2), "mdy": (9, 2)}) for it in ("Sep", "Sept")),
        *((text, None) for text in ("13/13/2030", "32/01/2030", "0/1/2030", "1 Marx 2030")),
    ],
)
def test_the_readings_of_a_date(text, readings):
    found = read_date(text)
    assert (found and found.readings) == readings


@pytest.mark.parametrize(
    ("year", "ahead", "full"),
    [("74", False, 2074), ("75", False, 1975), ("99", True, 2099), ("25", True, 2025)],
)
def test_the_century_of_a_short_year(year, ahead, full):
    assert make_date("", year, 6, 30, date(2025, 6, 30), ahead=ahead) == date(full, 6, 30)


def test_a_short_year_ahead_that_is_past_is_refused():
    with pytest.raises(Mistake, match="in 2025, which is past, or in 2125"):
        make_date("29/6/25", "25", 6, 29, date(2025, 6, 30), ahead=True)


@pytest.mark.parametrize(("year", "may_be_past"), [("2005", False), ("05", True)])
def test_a_past_date_stands_if_its_year_is_in_full_or_it_may_be_past(year, may_be_past):
    made = make_date("", year, 6, 29, date(2025, 6, 30), ahead=True, may_be_past=may_be_past)
    assert made == date(2005, 6, 29)


@pytest.mark.parametrize("year", [2000, 2098])
def test_a_short_year_ahead_is_in_this_century_at_either_end_of_it(year):
    assert make_date("", "99", 1, 1, date(year, 1, 1), ahead=True) == date(2099, 1, 1)


def test_a_day_that_its_month_lacks_is_refused():
    with pytest.raises(Mistake, match="no such date"):
        make_date("30/2/2030", "2030", 2, 30, date(2025, 1, 1), ahead=True)


def test_a_count_of_years_is_taken_from_its_own_place_in_a_form():
    rough = RoughForms("last", "issued", ("{any}NC{years}",), ("PerpNC{any}",))
    assert rough.match("30 nc 5.25") == ("{any}NC{years}", 63)
    assert rough.match("Perp-NC5") == ("PerpNC{any}", None)


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("2032", (1, 1), (12, 31)),
        ("H2 2032", (7, 1), (12, 31)),
        ("2032 Q3", (7, 1), (9, 30)),
        ("Feb 2032", (2, 1), (2, 29)),
        ("11/2032", (11, 1), (11, 30)),
    ],
)
def test_the_ends_of_a_period(text, first, last):
    assert read_period(text) == (date(2032, *first), date(2032, *last))


@pytest.mark.parametrize(
    ("months", "day"), [(0, "2031-08-31"), (4, "2031-12-31"), (6, "2032-02-29"), (63, "2036-11-30")]
)
def test_months_later_stop_at_the_end_of_a_short_month(months, day):
    assert months_after(date(2031, 8, 31), months).isoformat() == day


@pytest.mark.parametrize(
    ("written", "wanted", "factor"),
    [
        ("Months", "years", Fraction(1, 12)),
        ("quarters", "months", 3),
        ("weeks", "days", 7),
        ("%", "bps", 100),
        ("payments", "periods", 1),
        ("widget", "widgets", 1),
        *(("days", other, None) for other in ("years", "bps", "widgets")),
        ("years", "days", None),
        ("", "", None),
    ],
)
def test_only_exact_measures_convert(written, wanted, factor):
    assert conversion(written, wanted) == factor


@pytest.mark.parametrize(
    ("sign", "language", "codes"),
    [
        ("kr.", "", "SEK NOK DKK ISK"),
        ("kr", "41D", "SEK"),  # Windows's id of Swedish
        ("$", "en-CA", "CAD"),
        ("¥", "zh-Hans-CN", "CNY"),
        ("¥", "de-DE", "JPY CNY CNH"),
        ("€", "en-US", "EUR"),
        ("", "en-GB", "GBP"),
        ("Ft", "", "HUF"),
    ],
)
def test_a_language_narrows_a_sign_and_never_overrules_it(sign, language, codes):
    assert currencies_shown(sign, language) == set(codes.split())


@pytest.mark.parametrize(
    ("text", "codes"),
    [("Japanese yen", {"JPY"}), ("sterling", {"GBP"}), ("Yen", {"JPY"}), ("Ft", set())],
)
def test_currencies_by_name(text, codes):
    assert currencies_named(text) == codes


def test_typeset_marks_become_plain_but_a_footnote_is_no_digit():
    assert tidy("\u2212\uff11\uff15\u200b0\u00a0 bps\u00b2") == "-150 bps\u00b2"


def test_case_may_be_wrong_only_where_it_tells_no_levels_apart():
    scale = ValueType("scale", ("AA", "Aa", "B"))
    assert [level_for(it, scale, ()) for it in ("Aa", "aa", "b")] == ["Aa", None, "B"]


def test_only_the_first_word_of_a_level_can_put_it_on_another_scale():
    own, other = ValueType("scale", ("a (low)",)), ValueType("scale", ("A (low)",))
    assert level_for("a (Low)", own, [other]) == "a (low)"
    with pytest.raises(Mistake, match="Move it"):
        level_for("A (Low)", own, [other])


def test_a_date_shows_its_order_only_if_the_other_is_impossible():
    shown = [read_date(it).shows for it in ("13/01/2030", "01/13/2030", "12/01/2030")]
    assert shown == ["dmy", "mdy", None]
