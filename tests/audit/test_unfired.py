import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lending import write_lending
from notchwork.audit import why_not
from notchwork.render.text.why_not import render_why_not
from support import EXAMPLE, evaluate_items, item_rules

TABLES = item_rules("""
    facts:
      n: {type: number, title: N}
      m: {type: number, title: M}
      extra: {type: number, title: Extra, optional: true}
      floor: {type: number, title: Floor}
      size: {type: number, title: Size, default: {formula: n + 1}}
      first: {type: number, title: First}
      unique: {type: number, title: Unique}
      total: {type: number, title: Total}
      other: {type: number, title: Other}
      same: {type: number, title: Same}
      either: {type: number, title: Either}
      k: {type: number, title: K}
      pairs: {type: number, title: Pairs}
      lazy: {type: number, title: Lazy}
    decisions:
      either:
        hit: first
        rules: [{id: any, when: [{n: over 0}, {m: over 5}], then: 1}, {id: rest, then: 0}]
      pairs: {hit: sum, rules: [{id: any, when: [{n: 1, m: 1}, {k: 1}], then: 1}]}
      lazy: {hit: sum, rules: [{id: never, when: {n: over 0}, then: 0}, {id: one, then: 1}]}
      floor: {formula: "max(0, n)"}
      first:
        hit: first
        rules:
          - {id: below, when: {floor: under 0}, then: 0}
          - {id: big, when: {n: over 5}, then: 1}
          - {id: both, when: {n: over 0, m: over 0}, then: 2}
          - {id: rest, then: 3}
      unique:
        rules: [{id: n, when: {n: over 0}, then: 1}, {id: m, when: {m: over 0}, then: 2}]
      total:
        hit: sum
        rules: [{id: n, when: {n: over 0}, then: 1}, {id: m, when: {m: over 0}, then: 2}]
      other:
        rules:
          - {id: up, when: {extra: over 0}, then: 1}
          - {id: low, when: {extra: at most 0}, then: 2}
      same:
        rules: [{id: up, when: {n: over 0}, then: 1}, {id: low, when: {n: at most 0}, then: 1}]
""")


@pytest.mark.parametrize(
    ("item", "rule", "verdict", "states", "rivals", "needs"),
    [
        ({"n": 1, "m": 1}, "first.both", "fired", ["holds", "holds"], (), ()),
        ({"n": 1, "m": 0}, "first.both", "failed", ["holds", "fails"], (), ()),
        ({"n": 0}, "first.both", "failed", ["fails", "open"], (), ()),
        ({"n": 6, "m": 1}, "first.both", "preceded", ["holds", "holds"], ("first.big",), ()),
        ({"n": 6}, "first.both", "preceded", ["holds", "open"], ("first.big",), ()),
        ({"n": 6, "m": 1}, "first.rest", "preceded", [], ("first.big",), ()),
        ({"n": 1}, "unique.n", "waiting", ["holds"], ("unique.m",), ("a.m",)),
        ({"n": 1}, "total.m", "waiting", ["open"], (), ("a.m",)),
        ({"n": 0}, "pairs.any", "waiting", ["fails", "open", "open"], (), ("a.k",)),
        ({"n": 1}, "first.both", "waiting", ["holds", "open"], (), ("a.m",)),
        ({"n": 1}, "first.rest", "waiting", [], ("first.both",), ("a.m",)),
        ({"m": 1}, "either.any", "waiting", ["open", "fails"], (), ("a.n",)),
        ({}, "lazy.never", "waiting", ["open"], (), ("a.n",)),
        ({}, "first.both", "waiting", ["open", "open"], ("first.big",), ("a.m", "a.n")),
        ({}, "first.below", "failed", ["fails"], (), ()),
        ({"n": 1, "m": 1}, "unique.n", "clashed", ["holds"], ("unique.m",), ()),
        ({"n": 1, "m": 1}, "total.m", "fired", ["holds"], (), ()),
        ({"n": 1}, "total.n", "fired", ["holds"], (), ()),
        ({}, "other.up", "blocked", ["open"], (), ()),
        ({}, "same.up", "fired", ["open"], (), ()),
        ({"size": 3}, "size", "given", [], (), ()),
        ({"n": 3}, "floor", "fired", [], (), ()),
    ],
)
def test_verdicts(item, rule, verdict, states, rivals, needs):
    answer = why_not(evaluate_items(TABLES, item), "a", rule)
    assert [trial.state for trial in answer.conditions] == states
    assert (answer.verdict, answer.rivals, answer.needs) == (verdict, rivals, needs)
    assert all(name in render_why_not(answer) for name in (rule, *rivals, *needs))


def test_only_alternatives_are_numbered():
    result = evaluate_items(TABLES, {"n": 0, "m": 9})
    assert why_not(result, "a", "first.big").to_dict()["conditions"] == [
        {"fact": "n", "test": "over 5", "actual": "0", "state": "fails", "needs": []}
    ]
    tried = why_not(result, "a", "either.any").to_dict()["conditions"]
    assert [(it["alternative"], it["state"]) for it in tried] == [(1, "fails"), (2, "holds")]


def test_a_bound_that_settles_a_test_is_shown():
    [trial] = why_not(evaluate_items(TABLES, {}), "a.first", "below").conditions
    assert trial.actual == "unknown, but at least 0"


@given(st.integers(-1, 7), st.integers(-1, 1))
def test_one_rule_of_a_first_table_fires_and_it_is_the_first_that_holds(n, m):
    result = evaluate_items(TABLES, {"id": "x.y", "n": n, "m": m})
    names = ["below", "big", "both", "rest"]
    fired = [name for name in names if why_not(result, "x.y.first", name).verdict == "fired"]
    assert fired == ["big" if n > 5 else "both" if n > 0 and m > 0 else "rest"]


@pytest.mark.parametrize(
    ("reference", "rule"),
    [("b.haircut", "short"), ("b.haircut", "haircut.short"), ("b", "haircut.short")],
)
def test_the_command_takes_short_and_full_names(cli, reference, rule):
    write_lending()
    command = ("explain", "case.yaml", reference, "-m", "lending", "--why-not", rule)
    text = cli(*command).stdout
    assert "FAILS  years is 10 years; the rule wants at most 5" in text
    assert "rule   haircut.long (assumed)" in text
    data = json.loads(cli(*command, "--format", "json").stdout)
    assert (data["rule"], data["verdict"]) == ("haircut.short", "failed")
    assert (data["conditions"][0]["actual"], data["step"]["value"]) == ("10 years", 0.1)


def test_an_overruled_rule_did_fire(cli):
    write_lending()
    text = cli("explain", "case.yaml", "d", "-m", "lending", "--why-not", "haircut.long").stdout
    assert "did fire for d. An override replaces its value." in text
    assert "20% (overridden; the rules give 10%)" in text


@pytest.mark.parametrize(
    ("reference", "rule", "advice"),
    [
        ("sub-2056.permanence_credit", "medum", 'Did you mean "permanence_credit.medium"?'),
        ("sub-2056", "medium", "permanence_credit.medium"),
        ("sub-2056", "permanence_credit.medum", 'Did you mean "permanence_credit.medium"?'),
        ("sub-2056", "permanence_credit", "Use one of: permanence_credit.long, "),
        ("harbourlight", "permanence_credit.long", "It is a rule for instruments"),
        ("sub-256", "permanence_credit.long", 'Did you mean "sub-2056"?'),
        ("sub-2056.amount", "", 'has no rule ""'),
    ],
)
def test_a_wrong_name_gets_advice(cli, reference, rule, advice):
    result = cli("explain", EXAMPLE, reference, "--why-not", rule, "--engine", "compiled")
    assert (result.exit_code, advice in result.stderr) == (2, True), result.stderr
