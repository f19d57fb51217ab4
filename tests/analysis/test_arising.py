"""`diff` leaves out the regions that cannot arise, and no others."""

import itertools
import random

import pytest

import notchwork
from notchwork.analysis import diff
from support import evaluate_items, item_rules

FACTS = """
facts:
  kind: {type: choice, choices: [book, film, map]}
  days: {type: number}
  extra: {type: number, optional: true}
  rare: {type: boolean}
  is_film: {type: boolean}
  is_due: {type: boolean}
  is_fresh: {type: boolean}
  is_lost: {type: boolean}
  late: {type: number}
  band: {type: choice, choices: [low, high, never]}
  fine: {type: number}
checks:
  rare_books: {require: not rare or kind = book, at: rare, message: Only books are rare.}
decisions:
  is_film: {formula: kind = film}
  is_due: {formula: not is_film and given(extra) and extra <= days}
  is_fresh: {formula: 'if(given(extra), days < extra, rare)'}
  is_lost: {formula: days > 2 or kind = map}
  late: {formula: 'max(0, min(days - 1, otherwise(extra, 2)))'}
  band:
    hit: first
    rules:
      - {id: high, when: {days: over 2, is_film: false}, then: high}
      - {id: low, then: low}
"""
TESTS = {
    "kind": ["book", "film", "not map"],
    "days": ["under 1", "over 2", "at most 2", "1"],
    "rare": ["true", "false"],
    "is_film": ["true", "false"],
    "is_due": ["true", "false"],
    "is_fresh": ["true", "false"],
    "is_lost": ["true", "false"],
    "late": ["under 0", "0", "over 1", "over 2", "at least 2"],
    "band": ["low", "high", "never"],
}


def regions(when):
    old = item_rules(FACTS + "  fine: {formula: 0}")
    rules = f"[{{id: a, when: {when}, then: 1}}, {{id: b, then: 0}}]"
    new = item_rules(FACTS + f"  fine: {{hit: first, rules: {rules}}}")
    return new, [it for change in diff(old, new).changes for it in change.regions]


@pytest.mark.parametrize(
    "when",
    [
        "{kind: book, is_film: true}",
        "{late: under 0}",
        "{days: under 1, late: over 1}",
        "{band: never}",
        "{band: high, kind: film}",
        "{rare: true, kind: map}",
        "{is_due: true, is_fresh: true}",
        "{is_lost: false, band: high}",
        "{is_lost: false, late: over 1}",
    ],
)
def test_a_contradiction_is_not_listed(when):
    assert regions(when)[1] == []


@pytest.mark.parametrize("seed", range(60))
def test_whatever_arises_is_listed(seed):
    rng = random.Random(seed)
    tests = [f"{name}: {rng.choice(TESTS[name])}" for name in rng.sample(sorted(TESTS), 3)]
    new, found = regions(f"{{{', '.join(tests)}}}")
    inputs = itertools.product(["book", "film", "map"], [0, 1, 2, 2.5, 3, 9], [None, 0, 5], [0, 1])
    items = [
        {"id": f"i{at}", "kind": kind, "days": days, "extra": extra, "rare": bool(rare)}
        for at, (kind, days, extra, rare) in enumerate(inputs)
        if kind == "book" or not rare
    ]
    if any(it.value for it in evaluate_items(new, *items) if it.fact == "fine"):
        assert found


def test_the_editions_differ_in_no_region_that_contradicts_a_definition():
    changes = diff(*map(notchwork.load_methodology, ("2014", "2025"))).changes
    whens = [region.when for change in changes for region in change.regions]
    soon = [when for when in whens if when.get("converts_soon") == "true"]
    assert soon
    assert all("mandatory" in when.get("conversion", "mandatory") for when in soon)
    assert all(when.get("conversion") != "not mandatory" for when in soon)
    assert not any(it.get("outstanding") == it.get("converted") == "true" for it in whens)


@pytest.mark.parametrize("editions", [("2014", "2025"), ("2025", "2005")])
def test_no_period_is_listed_as_longer_than_the_time_to_maturity(editions):
    changes = diff(*map(notchwork.load_methodology, editions)).changes
    periods = {
        region.when["permanence_period"]
        for change in changes
        for region in change.regions
        if region.when.get("years_to_maturity") in ("under 10", "at most 10")
        and "permanence_period" in region.when
    }
    assert periods == {"over 0 and under 15"}
