from itertools import combinations

from notchwork.values.missing import NOT_APPLICABLE, NOT_COVERED, Failure, NotGiven, gravest


def test_the_graver_of_two_statuses_wins_in_either_order():
    mildest_first = [NotGiven("a", "size"), NOT_APPLICABLE, NOT_COVERED, Failure("no meaning")]
    for milder, graver in combinations(mildest_first, 2):
        assert gravest([milder, graver]) is gravest([graver, milder]) is graver
