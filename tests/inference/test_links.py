from itertools import permutations

import notchwork
from support import evaluate_items, item_rules, methodology_of

TREE = item_rules("""
    facts:
      own: {type: money}
      parent: {type: link, to: item, reverse: children, optional: true}
      total: {type: money}
      depth: {type: number}
      below: {type: money}
    decisions:
      below: {formula: total - own}
      total: {formula: own + sum(total over children)}
      depth: {formula: "otherwise(parent.depth, 0) + 1"}
""")


def chain(levels, **inputs):
    return [{"id": f"n{n}", "parent": f"n{n - 1}" if n else None, **inputs} for n in range(levels)]


def test_a_tree_deeper_than_pythons_stack():
    result = evaluate_items(TREE, *chain(3000, own=2))
    assert (result["n0.total"].value, result["n2999.depth"].value) == (6000, 3000)
    assert (
        sum(step.fact.name == "total" for step in notchwork.explain(result, "n0.total").walk())
        == 3000
    )


def test_needs_gather_up_a_tree():
    result = evaluate_items(TREE, {"own": 1}, {"parent": "a"}, {"parent": "b"}, {})
    assert result["a.total"].needs == ("b.own", "c.own")


def test_evaluating_again_follows_a_link_that_has_moved():
    first = evaluate_items(TREE, {"own": 1}, {"own": 2}, {"own": 4, "parent": "a"})
    moved = first.again(first.case.with_input("c", TREE.facts["item.parent"], "b"))
    assert [it[f"{top}.below"].value for it in (first, moved) for top in "ab"] == [4, 0, 0, 4]


CROSSED = item_rules("""
    facts:
      left: {type: link, to: item, optional: true}
      right: {type: link, to: item, optional: true}
      fixed: {type: number, optional: true}
      other: {type: number}
      level: {type: number}
    decisions:
      other: {formula: "otherwise(left.level, right.level)"}
      level:
        hit: first
        rules:
          - {id: fixed, when: {fixed: given}, then: fixed}
          - {id: high, when: {other: over 0}, then: other + 1}
          - {id: low, then: 0}
""")


def test_a_loop_across_two_links_is_an_error_and_no_crash():
    value = evaluate_items(CROSSED, {"left": "b"}, {"right": "a"})["a.level"]
    assert value.status == "error"
    assert "depends on itself" in value.message


def test_a_loop_that_is_not_needed_does_no_harm_in_either_order():
    items = [{"id": "a", "left": "b", "fixed": 5}, {"id": "b", "right": "a"}]
    for ordered in (items, items[::-1]):
        result = evaluate_items(CROSSED, *ordered)
        assert (result["a.level"].value, result["b.level"].value, result.errors) == (5, 6, ())


def test_a_longer_loop_that_is_not_needed_does_no_harm_in_any_order():
    items = [{"id": "a", "left": "b", "fixed": 5}]
    items += [{"id": it, "right": to} for it, to in ("bc", "cd", "da")]
    for ordered in permutations(items):
        result = evaluate_items(CROSSED, *ordered)
        assert [result[f"{it}.level"].value for it in "adcb"] == [5, 6, 7, 8]


def test_a_missing_link_can_lead_to_defaults():
    rules = methodology_of("""
        subjects: {item: {plural: items}, shop: {plural: shops}}
        subject: shop
        facts: {rate: {type: number, default: 2}, size: {type: number}}
        ---
        subject: item
        facts:
          shop: {type: link, to: shop, when_absent: defaults}
          rate: {type: number}
          size: {type: number}
        decisions: {rate: {formula: shop.rate}, size: {formula: shop.size}}
    """)
    result = evaluate_items(rules, {}, {"shop": "s"}, shops=[{"id": "s", "rate": 3}])
    assert [(it.value, it.needs) for it in result] == [
        (2, ()),
        (None, ("a.shop",)),
        (3, ()),
        (None, ("s.size",)),
    ]
