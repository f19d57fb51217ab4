from itertools import combinations

from notchwork.values.missing import (
    NOT_APPLICABLE,
    NOT_COVERED,
    Failure,
    NotGiven,
    Unknown,
    gravest,
    one_of,
)


def test_the_graver_of_two_statuses_wins_in_either_order():
    mildest_first = [NotGiven("a", "size"), NOT_APPLICABLE, NOT_COVERED, Failure("no meaning")]
    for milder, graver in combinations(mildest_first, 2):
        assert gravest([milder, graver]) is gravest([graver, milder]) is graver


def test_inputs_that_are_left_out_are_equal_only_if_they_are_the_same_input():
    others = [NotGiven("a", "size"), NotGiven("b", "size"), NotGiven("a", "age")]
    assert [NotGiven("a", "size") == it for it in others] == [True, False, False]


def test_one_of_several_outcomes_lies_between_the_least_and_the_most_of_them():
    found = one_of([NotGiven("a", "size")], [3, Unknown((), 1, 2), 5], ordered=True)
    assert (found.low, found.high) == (1, 5)


def test_needs_are_found_once_however_many_ways_lead_to_them():
    unknown = NotGiven("a", "size")
    for _ in range(100):
        unknown = Unknown((unknown, unknown))
    assert list(map(str, unknown.needs())) == ["a.size"]
