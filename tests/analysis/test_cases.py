"""What moves in a case, and why."""

import pickle
from fractions import Fraction

import pytest

import notchwork
from notchwork.analysis import moved, why
from support import item_rules

BASE = {
    "rate": "rules: [{id: flat, then: 10%}]",
    "fee": "formula: size * rate",
    "extra": "formula: size * 0",
    "bill": "formula: fee + extra",
    "cover": "formula: size / bill",
    "family": "formula: bill + sum(family over children)",
}


def rules(default=100, own="", **changed):
    decisions = "".join(f"  {name}: {{{it}}}\n" for name, it in (BASE | changed).items())
    money = "".join(
        f"  {name}: {{type: money, title: T}}\n" for name in ("fee", "extra", "bill", "family")
    )
    return item_rules(
        f"facts:\n  size: {{type: money, title: T, default: {default}}}\n"
        "  owner: {type: link, to: item, reverse: children, optional: true, title: T}\n"
        f"  rate: {{type: percent, title: T}}\n  cover: {{type: number, title: T}}\n{money}{own}"
        f"decisions:\n{decisions}"
    )


def case_for(*methodologies, **more):
    items = [{"id": "a"}, {"id": "b", "size": 1000, "owner": "a"}]
    return notchwork.case_from_dict({"as_of": "2025-01-01", "items": items, **more}, methodologies)


def origins(value, *methodologies, **more):
    comparison = notchwork.compare(case_for(*methodologies, **more), methodologies)
    return [[it.after.reference for it in each.partings] for each in why(comparison, [value])]


DEARER = {"rate": "rules: [{id: dear, then: 25%}]"}


def test_moves_come_largest_first_within_a_unit_and_can_be_pickled():
    old, new = rules(), rules(**DEARER)
    movement = pickle.loads(pickle.dumps(moved(case_for(old), old, new)))
    sizes = {f"{it.subject}.{it.fact}": it.change for it in movement.moves}
    assert (sizes["a.rate"], sizes["a.fee"], sizes["b.cover"]) == (Fraction(15, 100), 15, -6)
    assert "a.extra" not in sizes
    money = [it.change for it in movement.moves if it.unit == "money"]
    assert money == [165, 150, 150, 150, 15, 15]


def test_values_of_different_measures_are_not_subtracted():
    old, new = rules(), rules(cover="formula: bill / size, measure: cost per unit")
    moves = moved(case_for(old), old, new).moves
    assert [(it.fact, it.change, it.unit) for it in moves] == [("cover", None, None)] * 2


@pytest.mark.parametrize(
    ("changes", "value", "expected"),
    [
        (DEARER, "b.bill", {"b.rate"}),
        (DEARER, "a.family", {"a.rate", "b.rate"}),
        (DEARER | {"extra": "formula: size"}, "b.bill", {"b.rate", "b.extra"}),
        (DEARER | {"bill": "formula: 2 * fee"}, "b.bill", {"b.rate", "b.bill"}),
        (DEARER | {"bill": "formula: size"}, "b.bill", {"b.bill"}),
        (DEARER | {"bill": "formula: 'if(size > 5000, size, fee)'"}, "b.bill", {"b.rate"}),
        (
            DEARER
            | {
                "own": "  part: {type: money, title: T}\n",
                "part": "formula: fee",
                "bill": "formula: part",
            },
            "b.bill",
            {"b.rate"},
        ),
        ({"default": 7}, "a.family", {"a.size"}),
    ],
)
def test_a_difference_goes_back_to_just_where_the_rules_part(changes, value, expected):
    [found] = origins(value, rules(), rules(**changes))
    assert set(found) == expected


def test_an_override_that_applies_on_one_side_is_the_cause():
    old, new = (
        rules(),
        rules(own="  part: {type: money, title: T}\n", part="formula: fee", bill="formula: part"),
    )
    override = {"subject": "b", "fact": "part", "value": "1", "reason": "Waived."}
    assert origins("b.cover", old, new, overrides=[override]) == [["b.bill"]]


def test_one_that_does_not_cover_a_value_is_passed_over():
    three = rules(), rules(bill="formula: not_covered"), rules(**DEARER)
    [divergence] = why(notchwork.compare(case_for(*three), three), ["b.bill"])
    assert (divergence.before, divergence.after) == ("test", "test (3)")
    assert origins("b.extra", *three) == []
