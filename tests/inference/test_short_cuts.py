"""Cases in which a short cut could take two different things for the same."""

import random

import pytest

import notchwork
from notchwork.inference import sampling, sharing
from notchwork.inference.likeness import alike, numbered
from notchwork.loading.settings import with_values
from notchwork.values.numbers import Rational
from support import ITEMS, evaluate_items, item_rules, methodology_of, refusal_of


def test_evaluating_again_under_rules_that_have_been_run_already():
    rules = item_rules("""
        parameters: {fee: {type: number, value: 1}}
        facts:
          parent: {type: link, to: item, reverse: children, optional: true}
          size: {type: number}
          total: {type: number}
        decisions: {total: {formula: sum(size over children)}}
    """)
    other = with_values(rules, {"fee": Rational(2)})
    evaluate_items(other, {})
    first = evaluate_items(rules, {}, {"parent": "a", "size": 3})
    case = first.case.with_input("b", rules.facts["item.size"], Rational(5))
    assert first.again(case, other)["a.total"].value == 5
    second = first.again(methodology=other)
    assert second["a.total"].value == 3
    assert second.again(case)["a.total"].value == 5


def test_an_aggregate_of_true_is_not_that_of_one():
    rules = item_rules("""
        facts:
          parent: {type: link, to: item, reverse: children, optional: true}
          one: {type: number}
          truth: {type: boolean}
        decisions:
          one: {formula: only(1 over children)}
          truth: {formula: only(true over children)}
    """)
    result = evaluate_items(rules, {}, {"parent": "a"})
    assert result["a.one"].value is not True
    assert result["a.truth"].value is True


@pytest.mark.parametrize("sharing_from", [2, 100])
def test_a_status_does_not_depend_on_the_length_of_the_list(sharing_from, monkeypatch):
    monkeypatch.setattr(sharing, "FEWEST_FOR_SHARING", sharing_from)
    rules = item_rules("""
        facts:
          left: {type: link, to: item, optional: true}
          right: {type: link, to: item, optional: true}
          flag: {type: boolean, optional: true}
          size: {type: number}
          chosen: {type: number}
        decisions: {chosen: {formula: "if(flag, left.size, right.size)"}}
    """)
    pair = [{"left": "a", "right": "a"}, {"left": "a", "right": "b"}]
    result = evaluate_items(rules, {}, {}, *pair)
    assert {it.status for it in result} == {"not_applicable"}


def test_rows_of_many_sorts_are_alike_only_if_they_are_in_every_column():
    many, _ = numbered(row // 2 for row in range(600))
    codes, _ = alike([many, bytes(row % 2 for row in range(600))], range(600))
    assert len(set(codes)) == 600


def test_many_values_in_one_region_keep_their_own_bases():
    rules = item_rules("""
        facts:
          size: {type: number}
          guessed: {type: boolean}
          guess: {type: number}
          taken: {type: number}
          out: {type: number}
        decisions:
          guess: {formula: size, basis: assumed}
          taken: {formula: "if(guessed, guess, size)"}
          out:
            hit: first
            basis: stated
            rules: [{id: big, when: {taken: over 99}, then: 1}, {id: rest, then: 0}]
    """)
    items = [{"id": f"n{n}", "size": n, "guessed": n % 2 == 1} for n in range(300)]
    found = [(it.value, it.basis) for it in evaluate_items(rules, *items) if it.fact == "out"]
    assert found == [(n > 99, "assumed" if n % 2 else "stated") for n in range(300)]


def test_a_long_list_of_distinct_links_and_values():
    rules = item_rules("""
        facts:
          parent: {type: link, to: item, reverse: children, optional: true}
          size: {type: number}
          under_odd: {type: number}
          sizes: {type: number}
          plain: {type: number}
        decisions:
          under_odd:
            hit: first
            rules: [{id: odd, when: {parent.size: under 0}, then: 1}, {id: rest, then: 0}]
          sizes: {hit: collect, rules: [{id: own, when: {size: given}, then: size}]}
          plain: {formula: size + sum(size over children)}
    """)
    sizes = [n * (-1) ** n for n in range(300)]
    items = [
        {"id": f"n{n}", "parent": f"n{n - 1}" if n else None, "size": it}
        for n, it in enumerate(sizes)
    ]
    result = evaluate_items(rules, *items)
    for n in range(1, 299):
        assert result[f"n{n}.under_odd"].value == (n - 1) % 2
        assert result[f"n{n}.sizes"].value == (sizes[n],)
        plain = result[f"n{n}.plain"]
        assert (plain.value, plain.basis) == (sizes[n] + sizes[n + 1], None)


CHECKS = {
    "low <= high": lambda low, high, cap: high is not None and low > high,
    "low != cap": lambda low, high, cap: low == cap,
    "not (low > 2 and low < 4)": lambda low, high, cap: 2 < low < 4,
    "low not in [2, 5]": lambda low, high, cap: low in (2, 5),
    "low < 3 or cap > 3": lambda low, high, cap: low >= 3 and cap <= 3,
    "cap != unlimited": lambda low, high, cap: cap == float("inf"),
    "cap != 4": lambda low, high, cap: cap == 4,
    "low + 1 != cap": lambda low, high, cap: low + 1 == cap,
    "given(high)": lambda low, high, cap: high is None,
}


@pytest.mark.parametrize("check", CHECKS)
def test_a_sample_of_a_long_list_misses_no_row_that_fails_a_check(check, monkeypatch):
    monkeypatch.setattr(sampling, "FEWEST_FOR_SAMPLING", 2)
    rules = item_rules(f"""
        facts:
          low: {{type: number}}
          high: {{type: number, optional: true}}
          cap: {{type: number, endless: unlimited, default: 4}}
        checks: {{sound: {{require: "{check}", at: low, level: warning, message: Look again.}}}}
    """)
    chance, passing, failing = random.Random(0), [], []
    for _ in range(300):
        low, high = chance.randrange(7), chance.choice([None, *range(7)])
        cap = chance.choice([None, "unlimited", *range(7)])
        fails = CHECKS[check](low, high, {None: 4, "unlimited": float("inf")}.get(cap, cap))
        (failing if fails else passing).append({"low": low, "high": high, "cap": cap})
    for odd_one in failing[:8]:
        items = chance.sample(passing, 20)
        items.insert(at := chance.randrange(5), odd_one)
        [warning] = evaluate_items(rules, *items).case.warnings
        assert warning.message.startswith(f"{'abcde'[at]}.low is")


@pytest.mark.parametrize(
    ("check", "passing", "failing"),
    [
        ("low + low != high", {"low": 2, "high": 9}, {"low": 2, "high": 4}),
        ("low < twice", {"low": 5, "high": 3}, {"low": 7, "high": 3}),
        ("low > 2 or day > 2020-01-01", {"low": 1}, {"low": 1, "day": "2019-01-01"}),
    ],
    ids=["arithmetic", "a default that is worked out", "inputs of two kinds"],
)
def test_a_check_that_order_alone_does_not_settle_sees_every_row(
    check, passing, failing, monkeypatch
):
    monkeypatch.setattr(sampling, "FEWEST_FOR_SAMPLING", 2)
    rules = item_rules(f"""
        facts:
          low: {{type: number}}
          high: {{type: number}}
          twice: {{type: number, default: {{formula: high + high}}}}
          day: {{type: date, default: 2030-01-01}}
        checks: {{sound: {{require: "{check}", at: low, level: warning, message: Look again.}}}}
    """)
    [warning] = evaluate_items(rules, passing, failing, passing).case.warnings
    assert warning.message.startswith("b.low is")


def test_a_sample_does_not_take_an_amount_without_a_rate_for_a_blank(monkeypatch):
    monkeypatch.setattr(sampling, "FEWEST_FOR_SAMPLING", 2)
    rules = item_rules("""
        facts: {cash: {type: money, default: 0}}
        checks: {some: {require: cash > 0, at: cash, level: warning, message: Look again.}}
    """)
    result = evaluate_items(rules, {"cash": "EUR 5"}, {}, {"cash": "EUR 5"}, currency="USD")
    assert [it.message for it in result.case.warnings if it.code == "some"] == [
        "b.cash. Look again."
    ]


def test_a_check_of_inputs_that_nobody_gives_is_still_made(monkeypatch):
    monkeypatch.setattr(sampling, "FEWEST_FOR_SAMPLING", 1)
    rules = item_rules("""
        facts: {size: {type: number, default: 0}}
        checks: {some: {require: size > 0, at: size, level: warning, message: Look again.}}
    """)
    assert [it.message for it in evaluate_items(rules, {}).case.warnings] == ["a.size. Look again."]


def test_a_case_is_read_again_for_rules_that_lack_one_of_its_subjects():
    shops = "subjects: {shop: {plural: shops}}"
    facts = "facts: {size: {type: number}, twice: {type: number}}\n"
    facts += "decisions: {twice: {formula: size + size}}"
    case = evaluate_items(
        methodology_of(shops, ITEMS + facts), {"size": 2}, shops=[{"id": "s"}]
    ).case
    assert notchwork.evaluate(case, item_rules(facts))["a.twice"].value == 4


def test_a_case_is_read_again_for_rules_that_give_an_input_another_type():
    case = evaluate_items(item_rules("facts: {size: {type: number}}"), {"size": 2}).case
    dated = item_rules("facts: {size: {type: date}}")
    assert 'cannot read "2"' in str(refusal_of(notchwork.evaluate, case, dated))


def test_a_check_that_breaks_down_does_not_pass():
    rules = item_rules("""
        facts: {size: {type: number}}
        checks: {small: {require: 1 / size > 1, at: size, message: Look again.}}
    """)
    assert "division by zero" in str(refusal_of(evaluate_items, rules, {"size": 0}))


def test_a_failed_check_does_not_round_the_value():
    rules = item_rules("""
        facts: {size: {type: number}}
        checks: {small: {require: size <= 5, at: size, message: Look again.}}
    """)
    assert "a.size is 5.12345." in str(refusal_of(evaluate_items, rules, {"size": "5.12345"}))


def test_a_batch_follows_links_and_gives_plain_inputs_no_basis(monkeypatch):
    monkeypatch.setattr(sharing, "FEWEST_FOR_SHARING", 2)
    monkeypatch.setattr(sharing, "FEWEST_FOR_BATCHES", 1)
    rules = item_rules("""
        facts:
          parent: {type: link, to: item, optional: true}
          weight: {type: number, optional: true}
          twice: {type: number}
          chosen: {type: number}
          guess: {type: number}
          taken: {type: number}
        decisions:
          twice: {formula: weight + weight}
          chosen: {formula: "if(given(parent.weight), weight, 0)"}
          guess: {formula: weight, basis: assumed}
          taken: {formula: "if(weight > 1, guess, weight)"}
    """)
    result = evaluate_items(rules, {"weight": 1}, {"parent": "a", "weight": 2}, {"weight": 3})
    assert [result[f"{it}.chosen"].value for it in "abc"] == [0, 2, 0]
    assert [result[f"{it}.twice"].basis for it in "abc"] == [None] * 3
    assert [result[f"{it}.taken"].basis for it in "abc"] == [None, "assumed", "assumed"]


def test_a_failed_check_is_reported_beside_another_mistake():
    rules = item_rules("""
        facts: {size: {type: number}}
        checks: {some: {require: size > 0, at: size, message: Look again.}}
    """)
    refusal = str(refusal_of(evaluate_items, rules, {"size": "large"}, {"size": -1}))
    assert "large" in refusal
    assert "b.size is -1. Look again." in refusal


def test_an_override_holds_in_an_evaluation_without_pins():
    rules = item_rules("""
        facts: {size: {type: number}, twice: {type: number}}
        decisions: {twice: {formula: size + size}}
    """)
    override = {"subject": "a", "fact": "twice", "value": 7, "reason": "Agreed."}
    result = evaluate_items(rules, {"size": 1}, {"size": 2}, overrides=[override])
    assert [result[f"{it}.twice"].value for it in "ab"] == [7, 4]
