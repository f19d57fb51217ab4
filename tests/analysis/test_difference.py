import pytest

from notchwork.analysis import diff
from support import item_rules

FACTS = {
    "x": "type: number",
    "y": "type: number",
    "flag": "type: boolean",
    "extra": "type: number, optional: true",
    "kind": "type: choice, choices: [p, q, r]",
    "grade": "type: scale, scale: grade",
    "out": "type: number",
}
TIERS = "rules: [{id: a, when: {x: over 3}, then: 1}, {id: b, when: {x: at most 3}, then: 2}]"


def rules(decision, more="", **facts):
    declared = "".join(f"  {name}: {{title: T, {it}}}\n" for name, it in (FACTS | facts).items())
    if not decision.startswith(("rules", "hit", "formula")):
        decision = f'formula: "{decision}"'
    return item_rules(
        "scales: {grade: {levels: [A, B, C, D]}}\n"
        f"facts:\n{declared}decisions:\n  out: {{{decision}}}\n{more}"
    )


def texts(old, new):
    return [region.text for change in diff(old, new).changes for region in change.regions]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("x + y - 2 * extra", "(y) - extra * 2 + x"),
        ("max(x, y, 1 / 2)", "max(0.5, y, x)"),
        ("if(x > y, 1, 2)", "if(y < x, 1, 2)"),
        ("if(x > 3, 1, 2)", TIERS),
        (
            "if(3 >= x, 2, 1)",
            "hit: first, rules: [{id: a, when: {x: over 3}, then: 1}, {id: b, then: 2}]",
        ),
        ("if(flag and kind != p, x, y)", "if(kind in [q, r], if(not flag, y, x), y)"),
        ("if(grade >= 'B', 1, 2)", "if(grade in [C, D], 2, 1)"),
        (
            "if(given(extra) and extra > 0, extra, 0)",
            "rules: [{id: a, when: {extra: over 0}, then: extra}, "
            "{id: b, when: {extra: [absent, at most 0]}, then: 0}]",
        ),
        (
            "hit: sum, rules: [{id: a, when: {flag: true}, then: 5}]",
            "hit: sum, rules: [{id: a, when: {flag: true}, then: 2}, "
            "{id: b, when: {flag: true}, then: 3}]",
        ),
    ],
)
def test_the_same_meaning_is_no_change(old, new):
    assert diff(rules(old), rules(new)).changes == ()


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("x - y", "y - x", ["always: x - y becomes y - x"]),
        ("x / y", "y / x", ["always: x / y becomes y / x"]),
        (TIERS, "if(x >= 3, 1, 2)", ["x 3: 2 becomes 1"]),
        (TIERS, "if(x > 5, 1, 2)", ["x over 3 to 5: 1 becomes 2"]),
        ("if(flag, x - (y + 1), 0)", "0", ["flag true: x - (y + 1) becomes 0"]),
        ("if(grade > 'D', 1, 0)", "0", ["grade C or better: 1 becomes 0"]),
        (
            "if(extra > 0, 1, 0)",
            "if(given(extra) and extra > 0, 1, 0)",
            ["extra absent: not applicable becomes 0"],
        ),
        (
            "hit: first, rules: [{id: a, when: {flag: true}, then: 1}, {id: b, then: 2}]",
            "hit: sum, rules: [{id: a, when: {flag: true}, then: 1}, {id: b, then: 2}]",
            ["flag true: 1 becomes 3"],
        ),
        (
            "hit: sum, rules: [{id: a, then: 1}]",
            "hit: sum, rules: [{id: a, when: {extra: 0}, then: 1}, "
            "{id: b, when: {extra: not 0}, then: 1}]",
            ["extra absent: an addition of 1 becomes 0"],
        ),
    ],
)
def test_regions_say_where_outcomes_differ(old, new, expected):
    assert texts(rules(old), rules(new)) == expected


def test_a_test_that_absence_leaves_open_is_not_taken_for_false():
    unguarded = rules("if(extra > 0, 1, if(given(extra), 2, 3))")  # not applicable if absent
    guarded = rules("if(absent(extra), 3, if(extra > 0, 1, 2))")
    assert len(diff(unguarded, guarded).changes) == 1


def test_a_new_basis_or_citation_is_kept_apart():
    old = rules(f"{TIERS}, basis: stated, cite: {{source: book, at: One}}")
    new = rules(f"{TIERS}, basis: inferred, cite: {{source: book, at: Two}}")
    difference = diff(old, new)
    assert (difference.changes, difference.can_move) == ((), ())
    assert [(it.kind, it.before, it.after, it.rules) for it in difference.sourcing] == [
        ("basis", "stated", "inferred", ("out.a", "out.b")),
        ("citation", "The book, One", "The book, Two", ("out.a", "out.b")),
    ]


def test_defaults_types_and_checks_are_changes_too():
    old = rules("x", "checks: {sane: {require: y > 0, at: y, message: No.}}")
    new = rules(
        "x",
        "checks: {sane: {require: y > 1, at: y, message: No.}}",
        x="type: number, default: 4",
        kind="type: choice, choices: [r, q, p, s]",
    )
    changes = diff(old, new).changes
    assert [(it.kind, it.name, it.before, it.after) for it in changes] == [
        ("default", "item.x", "unknown", "4"),
        ("type", "item.kind", "a choice (p, q, r)", "a choice (r, q, p, s)"),
        ("check", "item.sane", "y > 0", "y > 1"),
    ]
    assert changes[0].can_move == ("item.out", "item.x")


def test_columns_are_compared_across_a_change_of_type():
    table = "rules: [{id: a, when: {kind: p}, then: 1}, {id: b, when: {kind: not p}, then: 2}]"
    wider = rules(table, kind="type: choice, choices: [p, q, r, s]")
    assert texts(rules(table), wider) == ["kind s: no rule (an error) becomes 2"]
    numeric = rules("if(kind > 0, 1, 2)", kind="type: number")
    assert len(texts(rules(table), numeric)) == 2


def test_what_reports_show_leads_among_the_results_that_can_move():
    more = (
        "  step: {formula: out + 1}\n  last: {formula: step}\n  apart: {formula: y}\n"
        "topics: {main: {title: Main, sections: [{subject: item, facts: [apart, last]}]}}"
    )
    facts = dict.fromkeys(("step", "last", "apart"), "type: number")
    difference = diff(rules("x", more, **facts), rules("y", more, **facts))
    assert difference.shown == ("item.last",)
    assert difference.can_move == ("item.last", "item.out", "item.step")
