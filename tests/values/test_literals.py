"""Constants and words, by the type that they are read for."""

from fractions import Fraction

import pytest

from notchwork.base.diagnostics import Mistake
from notchwork.values.literals import literal_text, parse_literal
from notchwork.values.ranges import Range, parse_range
from notchwork.values.spellings import refuse_spreadsheet_error, says_nothing, word_for
from notchwork.values.types import PERCENT, RANGE, ValueType

GRADES = ValueType(
    "choice",
    ("tier_1", "tier_1.1", "tier_11", "senior", "up"),
    value_aliases=(("SR", "senior"), ("Sr", "up"), ("++", "up")),
)


def test_a_bare_percent_may_be_at_most_one():
    assert [parse_literal(it, PERCENT) for it in ("1", "-0.5")] == [1, Fraction(-1, 2)]
    with pytest.raises(Mistake, match="would mean -101%"):
        parse_literal("-1.01", PERCENT)


@pytest.mark.parametrize(
    ("text", "value_type"),
    [("x%", PERCENT), *((it, RANGE) for it in ("x to 3 typically 2", "1 to x", "1 typically x"))],
)
def test_a_part_that_is_no_number_is_refused(text, value_type):
    with pytest.raises(Mistake, match="cannot read"):
        parse_literal(text, value_type)


def test_of_several_words_for_no_end_the_first_is_written_and_advised():
    maturity = ValueType("date", endless=("perpetual", "undated"))
    assert literal_text(parse_literal("undated", maturity), maturity) == "perpetual"
    with pytest.raises(Mistake, match='or "perpetual"'):
        parse_literal("soon", maturity)


def test_ranges_add_end_by_end_and_keep_their_typical_value():
    total = parse_range("1 to 4, typically 2").plus(parse_range("2 to 3"))
    assert (total, str(total)) == (Range(3, 4, 7), "3 to 7 typically 4")
    assert parse_range("2 typically 2") == Range(2, 2, 2)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("Senior.", "senior"),
        ("senior-", None),
        ("senior?", None),
        ("TIER_1.1", "tier_1.1"),
        ("tier_1,1", None),
        ("SR", "senior"),
        ("Sr", "up"),
        ("sr", None),
        ("+/+", None),
    ],
)
def test_case_and_punctuation_are_dropped_only_where_they_mean_nothing(text, word):
    assert word_for(text, GRADES) == word


def test_choices_that_differ_only_by_a_sign_or_by_case_are_told_apart():
    grades = ValueType("choice", ("aa", "aa-", "b", "B"))
    assert [word_for(it, grades) for it in ("AA", "AA-", "b", "B")] == list(grades.choices)


def test_a_feeds_word_for_nothing_is_a_blank_but_its_errors_are_not():
    assert says_nothing("") and says_nothing("#N/A N/A")
    refuse_spreadsheet_error("#N/A N/A")
    with pytest.raises(Mistake, match="holds the error"):
        refuse_spreadsheet_error("#N/A Invalid Security")


@pytest.mark.parametrize(("kind", "same"), [("choice", True), ("scale", False)])
def test_order_matters_to_a_scale_alone(kind, same):
    assert ValueType(kind, ("a", "b")).same_values_as(ValueType(kind, ("b", "a"))) is same
