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


def test_a_rule_that_fires_only_because_a_user_removed_another_is_assumed():
    shipped = item_rules("""
        facts: {size: {type: number}, out: {type: number}}
        decisions:
          out:
            hit: first
            basis: stated
            rules: [{id: big, when: {size: over 9}, then: 1}, {id: rest, then: 0}]
    """)
    edit = SourceFile(
        "edit.yaml", "subject: item\ndecisions: {out: {amend: [{id: big, remove: true}]}}"
    )
    house = Layer(SourceFile("house.yaml", "format: 1\nname: house"), (edit,))
    rules = attributed(build((*shipped.bundle, house)), shipped)
    big, small = evaluate_items(rules, {"size": 10}, {"size": 1})
    assert (big.value, big.basis, [it.name for it in big.changes]) == (0, "assumed", ["out.big"])
    assert (small.value, small.basis, small.changes) == (0, "stated", ())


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
