import pytest

import notchwork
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
