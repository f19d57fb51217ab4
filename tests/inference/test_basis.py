import pytest

import notchwork
from notchwork.loading.attribution import attributed
from notchwork.loading.build import build
from notchwork.model.methodology import Layer, SourceFile
from support import evaluate_items, item_rules

RULES = item_rules("""
    facts:
      flag: {type: boolean, default: false}
      given_n: {type: number, default: 4}
      copied: {type: number, default: {formula: firm}}
      firm: {type: number}
      guess: {type: number}
      plain: {type: number}
      bare: {type: number}
      both: {type: number}
      branch: {type: number}
      ruled_out: {type: number}
      passed_over: {type: number}
    decisions:
      firm: {formula: 2, basis: stated}
      guess: {formula: 3, basis: assumed}
      plain: {formula: given_n + 1}
      bare: {formula: given_n * 7}
      both: {formula: firm + guess}
      branch: {formula: "if(flag, guess, firm)"}
      ruled_out:
        hit: first
        basis: stated
        rules: [{id: big, when: {guess: over 9}, then: 1}, {id: rest, then: 0}]
      passed_over:
        hit: first
        rules:
          - {id: rare, when: {guess: over 9, flag: true}, then: 1, basis: assumed}
          - {id: rest, then: 0, basis: inferred}
""")


@pytest.mark.parametrize(
    ("fact", "inputs", "basis"),
    [
        ("plain", {}, None),
        ("bare", {}, "assumed"),
        ("both", {}, "assumed"),
        ("branch", {}, "stated"),
        ("branch", {"flag": True}, "assumed"),
        ("ruled_out", {}, "assumed"),
        ("passed_over", {}, "inferred"),
        ("copied", {}, "stated"),
        ("copied", {"copied": 9}, None),
    ],
)
def test_a_value_takes_the_weakest_basis_that_it_rests_on(fact, inputs, basis):
    assert evaluate_items(RULES, inputs)[f"a.{fact}"].basis == basis


def test_the_trace_shows_when_a_default_was_used():
    result = evaluate_items(RULES, {}, {"given_n": 4})
    origins = [notchwork.explain(result, f"{it}.plain").rests_on[0].origin for it in "ab"]
    assert origins == ["default", "given"]


def test_a_value_that_several_rules_could_give_rests_on_those_passed_over_between_them():
    rules = item_rules("""
        facts: {size: {type: number}, guess: {type: number}, out: {type: number}}
        decisions:
          guess: {formula: 3, basis: assumed}
          out:
            hit: first
            basis: stated
            rules:
              - {id: big, when: {size: over 9}, then: 1}
              - {id: odd, when: {guess: over 9}, then: 0}
              - {id: rest, when: {size: at most 9}, then: 1}
    """)
    assert [it.basis for it in evaluate_items(rules, {}, {"size": 10}) if it.fact == "out"] == [
        "assumed",
        "stated",
    ]


def amended(shipped, edit, how="amend"):
    file = SourceFile("edit.yaml", f"subject: item\ndecisions: {{out: {{{how}: [{edit}]}}}}")
    house = Layer(SourceFile("house.yaml", "format: 1\nname: house"), (file,))
    return attributed(build((*shipped.bundle, house)), shipped)


def table(rows, hit="first"):
    return item_rules(f"""
        parameters:
          large: {{type: number, value: 15, plausible: 10 to 20, basis: assumed}}
          vague: {{type: number, value: 15, basis: assumed}}
        facts:
          size: {{type: number}}
          age: {{type: number}}
          guess: {{type: number}}
          capped: {{type: number}}
          out: {{type: number}}
        decisions:
          guess: {{formula: 3, basis: assumed}}
          capped: {{formula: "min(age, 1)"}}
          out: {{hit: {hit}, basis: stated, rules: [{rows}]}}
    """)


BIG, REST = "{id: big, when: {size: over 9}, then: 1}", "{id: rest, then: 0}"
OLD = "{id: old, when: {age: over 9}, then: 2}"
NO_BIG = "{id: big, remove: true}"


def test_a_rule_that_fires_only_because_a_user_removed_another_is_assumed():
    rules = amended(table(f"{BIG}, {REST}"), NO_BIG)
    result = evaluate_items(rules, {"size": 10}, {"size": 1})
    big, small = result["a.out"], result["b.out"]
    assert (big.value, big.basis, [it.name for it in big.changes]) == (0, "assumed", ["out.big"])
    assert (small.value, small.basis, small.changes) == (0, "stated", ())


def test_a_rule_that_fires_only_because_a_user_moved_another_is_assumed():
    rules = amended(table(f"{BIG}, {OLD}"), f"{OLD}, {BIG}", "hit: first, basis: stated, rules")
    result = evaluate_items(rules, {"size": 10, "age": 10}, {"size": 1, "age": 10})
    assert [result[f"{it}.out"].basis for it in "ab"] == ["assumed", "stated"]


@pytest.mark.parametrize(
    ("hit", "edit", "age", "value", "changes"),
    [
        ("first", "{id: old, remove: true}", 1, 0, ["out.big"]),
        ("first", "{id: old, when: {age: over 9}, then: 5}", 10, 5, ["out.old"]),
        ("sum", "{id: old, when: {age: over 9}, then: 5}", 10, 5, ["out.big", "out.old"]),
        ("collect", "{id: old, remove: true}", 1, (0,), ["out.big"]),
    ],
)
def test_a_value_rests_on_just_the_changes_that_made_it(hit, edit, age, value, changes):
    rules = amended(table(f"{BIG}, {OLD}, {REST}", hit), f"{NO_BIG}, {edit}")
    found = evaluate_items(rules, {"size": 10, "age": age})["a.out"]
    assert (found.value, sorted(it.name for it in found.changes)) == (value, changes)


def test_a_list_that_only_a_users_change_settles_is_assumed():
    rules = amended(table(f"{BIG}, {OLD}", "collect"), "{id: old, remove: true}")
    found = evaluate_items(rules, {"size": 10})["a.out"]
    assert (found.value, found.basis) == ((1,), "assumed")


@pytest.mark.parametrize(
    ("rows", "hit", "basis"),
    [
        ("{id: a, when: {size: over vague}, then: 1}, " + REST, "first", "assumed"),
        ("{id: a, when: {size: large}, then: 1}, " + REST, "first", "assumed"),
        ("{id: a, when: [{guess: over 9}, {size: 12}], then: 1}", "first", "stated"),
        ("{id: a, when: [{age: 1, guess: 3}, {size: 12}], then: 1}", "first", "stated"),
        (
            "{id: a, when: {age: over 9}, then: guess}, {id: b, when: {age: at most 9}, then: 3}",
            "unique",
            "assumed",
        ),
        ("{id: a, when: {guess: 3}, then: 0}, {id: b, when: {age: 1}, then: 0}", "sum", "assumed"),
        (
            "{id: a, when: {capped: over 9}, then: 1}, {id: b, when: {guess: 9}, then: 1}, " + REST,
            "first",
            "assumed",
        ),
    ],
    ids=[
        "a bound with no plausible values",
        "a test for one value within its plausible span",
        "an alternative that failed",
        "an alternative that is open",
        "the outcome of a rule that may fire",
        "a sum with an open rule",
        "a rule after one that bounds rule out",
    ],
)
def test_what_a_table_rests_on(rows, hit, basis):
    assert evaluate_items(table(rows, hit), {"size": 12})["a.out"].basis == basis


def test_an_unknown_that_cannot_matter_lends_no_basis():
    rules = item_rules("""
        facts: {size: {type: number}, guess: {type: number}, out: {type: number}}
        decisions: {guess: {formula: size * 3, basis: assumed}, out: {formula: 0 * guess}}
    """)
    value = evaluate_items(rules, {})["a.out"]
    assert (value.value, value.basis) == (0, None)


def test_a_bound_in_doubt_weakens_only_what_lies_within_its_plausible_reach():
    rules = item_rules("""
        parameters: {large: {type: number, value: 15, plausible: 10 to 20, basis: assumed}}
        facts: {size: {type: number}, out: {type: number}}
        decisions:
          out:
            hit: first
            basis: stated
            rules: [{id: big, when: {size: over large}, then: 1}, {id: rest, then: 0}]
    """)
    result = evaluate_items(rules, {"size": 10}, {"size": 11})
    assert [it.basis for it in result] == ["stated", "assumed"]
