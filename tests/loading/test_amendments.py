"""`amend`, and the tables that give several facts, take alternatives and test the date."""

import pytest

import notchwork
from notchwork.analysis import check
from notchwork.audit import why_not
from notchwork.authoring import copy_decision, find_rules, init_overlay, run_tests
from notchwork.planning import runoff
from notchwork.render.text.rulebook import render_rulebook
from notchwork.render.text.why_not import render_why_not
from support import ENGINES, ITEMS, evaluate_items, overlay, refusal_of, write

RULES = """
facts:
  size: {type: number}
  urgent: {type: boolean}
  band: {type: choice, choices: [high, low]}
  charge: {type: number}
  points: {type: number}
  twice: {type: number}
decisions:
  placing:
    gives: [band, charge]
    hit: first
    basis: stated
    cite: {source: book}
    rules:
      - id: either
        when: [{size: over 100}, {urgent: true}]
        then: {band: high, charge: 5}
      - {id: early, when: {as_of: under 2026-01-01}, then: {band: low, charge: 0}}
      - {id: other, then: {band: low, charge: 1}}
  points:
    hit: sum
    basis: stated
    cite: {source: book}
    rules:
      - {id: one, when: {size: over 1}, then: 1}
      - {id: two, when: {size: over 2}, then: 10}
      - {id: three, when: {size: over 3}, then: 100}
      - {id: four, when: [{size: over 4}, {urgent: true}], then: 1000}
  twice: {formula: points + points}
"""
SMALL = {"size": 3, "urgent": False}


@pytest.fixture(autouse=True)
def base():
    write("base/rules.yaml", ITEMS + RULES)
    manifest = "format: 1\nname: base\nsources: {book: {title: Book}}\ninclude: [rules.yaml]\n"
    write("base/methodology.yaml", manifest)
    return notchwork.load_methodology("base")


def house(decisions, extends="base", name="house"):
    text = f"subject: item\ndecisions: {{{decisions}}}\n"
    return notchwork.load_methodology(overlay(name, text, f"../{extends}", name))


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(
    ("item", "day", "expected"),
    [
        ({"size": 101}, "2025-12-31", ("high", 5, "placing.either")),
        ({"urgent": True}, "2025-12-31", ("high", 5, "placing.either")),
        (SMALL, "2025-12-31", ("low", 0, "placing.early")),
        (SMALL, "2026-01-01", ("low", 1, "placing.other")),
    ],
)
def test_a_row_gives_several_facts(base, engine, item, day, expected):
    result = evaluate_items(base, item, engine=engine, as_of=day)
    assert (result["a.band"].value, result["a.charge"].value, *result["a.charge"].rules) == expected
    assert [value.fact for value in result] == ["band", "charge", "points", "twice"]


def test_such_a_table_is_sound(base):
    assert check(base, strict=True).findings == ()


def test_why_not_tries_each_alternative(base):
    result = evaluate_items(base, SMALL, {"size": 3}, {"size": 3, "urgent": True})
    failed, waiting, fired = (why_not(result, f"{it}.charge", "either") for it in "abc")
    assert [(it.alternative, it.state) for it in failed.conditions] == [(1, "fails"), (2, "fails")]
    assert "none of its alternatives holds" in render_why_not(failed)
    assert (waiting.verdict, waiting.needs) == ("waiting", ("b.urgent",))
    assert (fired.verdict, fired.explanation.reference) == ("fired", "c.charge")
    assert why_not(result, "c", "placing.early").rivals == ("placing.either",)


def test_amend_changes_adds_and_removes_and_keeps_the_rest():
    own = house(
        "points: {amend: [{id: two, then: 20}, {id: three, remove: true},"
        " {id: five, when: {size: over 50}, then: 7}]}"
    )
    result = evaluate_items(own, *({"size": it, "urgent": False} for it in (2, 4, 51)))
    assert [result[f"{it}.points"].value for it in "abc"] == [1, 21, 1028]
    assert [result[f"{it}.points"].basis for it in "abc"] == ["stated", "assumed", "assumed"]
    rules = notchwork.explain(result, "b.points").rules
    assert [(it.file, it.citation) for it in rules] == [
        ("base/rules.yaml", "Book"),
        ("house/rules.yaml", ""),
    ]
    assert check(own, strict=True).passed


def test_amend_places_a_row_and_may_give_some_of_its_facts():
    house(
        "placing: {amend: [{id: early, then: {charge: 2}},"
        " {id: tiny, when: {size: under 1}, then: {band: low, charge: 9}, before: either}]}"
    )
    own = house("charge: {amend: [{id: tiny, after: either}]}", "house", "second")
    result = evaluate_items(own, SMALL, {"size": 0, "urgent": True})
    assert [(result[f"{it}.band"].value, result[f"{it}.charge"].value) for it in "ab"] == [
        ("low", 2),
        ("low", 5),
    ]
    assert (result["a.band"].basis, result["a.charge"].basis) == ("stated", "assumed")


def test_an_overlay_replaces_one_of_the_facts_that_a_table_gives():
    result = evaluate_items(house("charge: {formula: size}"), SMALL)
    assert (result["a.band"].value, result["a.charge"].value) == ("low", 3)


@pytest.mark.parametrize(
    ("decisions", "said"),
    [
        (
            "points: {amend: [{id: twoo, then: 2}]}",
            'points has no rule "twoo". Did you mean "two"?',
        ),
        ("points: {amend: [{id: nine, remove: true}]}", 'points has no rule "nine"'),
        ("points: {amend: [{id: two, remove: true, then: 1}]}", 'removed takes no "then"'),
        ("points: {amend: [{id: two, before: on}]}", 'no rule "on". Did you mean "one"?'),
        ("points: {amend: [{id: two, before: one, after: one}]}", "not both"),
        ("points: {amend: [{id: two, then: 1}, {id: two, then: 2}]}", "used twice"),
        ("points: {hit: first, amend: [{id: two, then: 1}]}", 'takes no "hit"'),
        ("points: {amend: [{id: two, then: {points: 1}}]}", "this table gives one fact"),
        ("points: {amend: [{id: two, when: {sise: 1}}]}", "house/rules.yaml:2:47: unknown fact"),
        ("points: {amend: [{then: 1}]}", 'lacks "id"'),
        ("points: {amend: 1}", "Make it a list"),
        ("pionts: {amend: [{id: two, then: 1}]}", 'to amend. Did you mean "points"?'),
        ("twice: {amend: [{id: two, then: 1}]}", 'Give it a new "formula"'),
        ("placing: {amend: [{id: other, then: 1}]}", "{band: ..., charge: ...}"),
        ("placing: {amend: [{id: other, then: {chrage: 1}}]}", 'Did you mean "charge"?'),
        ("placing: {amend: [{id: x, when: {size: 1}, then: {band: low}}]}", "A new rule needs"),
        ("t: {gives: [band, charge], rules: [{id: a, then: {band: low}}]}", 'lacks "charge"'),
        ("t: {gives: [bnad], rules: [{id: a, then: {bnad: low}}]}", '2:25: unknown fact "bnad"'),
        ("t: {gives: band, rules: [{id: a, then: low}]}", "Make it a list"),
        ("band: {gives: [band], formula: low}", '"gives" goes with "rules" only'),
    ],
)
def test_a_mistake_is_refused(decisions, said):
    assert said in str(refusal_of(house, decisions))


def test_a_table_replaced_by_far_fewer_rows_draws_a_warning():
    [warning] = house("points: {hit: sum, rules: [{id: only, then: 1}]}").warnings
    assert "all 4 rules of points with 1" in warning.message
    assert '"amend:"' in warning.message
    assert house("points: {formula: size}").warnings == ()


def values_under(methodology):
    items = ({"size": size, "urgent": urgent} for size in (0, 3, 101) for urgent in (True, False))
    return [(it.fact, it.value, it.basis) for it in evaluate_items(methodology, *items)]


@pytest.mark.parametrize("name", ["placing", "charge", "points"])
@pytest.mark.parametrize("amendment", ["", "charge: {amend: [{id: early, then: 2}]}"])
def test_a_copy_changes_nothing(name, amendment):
    before = house("points: {amend: [{id: two, then: 20}, {id: one, remove: true}]}, " + amendment)
    init_overlay("copy", "house", [name])
    assert values_under(notchwork.load_methodology("copy")) == values_under(before)


def test_a_table_that_gives_several_facts_is_copied_whole(base):
    assert "gives: [band, charge]" in copy_decision(base, "charge").text


def test_the_rulebook_shows_alternatives_under_their_rule(base):
    lines = [it.split() for it in render_rulebook(find_rules(base, "charge")).splitlines()]
    assert ["either", "over", "100", "-", "-", "5", "stated", "[1]"] in lines
    assert ["or", "-", "true", "-", "5", "stated", "[1]"] in lines


def test_coverage_counts_a_row_once_and_each_alternative():
    test = "as_of: 2025-01-01\nitems: [{id: a, size: 101}]\nexpect: {base: {a: {charge: 5}}}"
    coverage = run_tests(write("base/tests/t.yaml", test)).coverage
    assert [it.name for it in coverage.never_fired if it.name.startswith("placing")] == [
        "placing.either (alternative 2)",
        "placing.early",
        "placing.other",
    ]


def test_the_runoff_finds_the_day_that_a_table_tests():
    own = notchwork.load_methodology(
        overlay("own", "subject: item\nfigures: {charge: {over_time: true}}", "../base")
    )
    case = notchwork.case_from_dict({"as_of": "2025-01-01", "items": [{"id": "a", **SMALL}]}, own)
    [[change]] = (series.changes for series in runoff(case, own)["house"])
    assert (str(change.day), change.after.text) == ("2026-01-01", "1")
    assert [cause.rule for cause in change.causes] == ["placing.other"]
