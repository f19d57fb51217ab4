import random

import pytest

import notchwork
from notchwork.authoring import find_rules
from support import evaluate_items, item_rules, methodology_of, refusal_of

RULES = """
    subjects: {firm: {plural: firms}, loan: {plural: loans}}
    subject: firm
    facts:
      parent: {type: link, to: firm, reverse: children, optional: true}
      partner: {type: link, to: firm, optional: true}
      size: {type: number}
      debt: {type: money}
      largest: {type: money}
      usual: {type: money}
      any_large: {type: boolean}
      firms_in_all: {type: number}
      owns_partner: {type: boolean}
      under_partner: {type: boolean}
    sets:
      group: {tree: children}
      outside_loans: {tree: children, of: loans, unless_inside: lender}
    decisions:
      debt: {formula: sum(amount over outside_loans)}
      largest: {formula: max(amount over outside_loans)}
      usual: {formula: only(amount over outside_loans)}
      any_large: {formula: any(outside_loans where amount > 2)}
      firms_in_all: {formula: count(group)}
      owns_partner: {formula: partner in group}
      under_partner: {formula: self in partner.group}
    ---
    subject: loan
    facts:
      amount: {type: money}
      borrower: {type: link, to: firm, reverse: loans}
      lender: {type: link, to: firm, optional: true}
"""
GROUPS = methodology_of(RULES)


def evaluate(firms, loans):
    data = {"as_of": "2025-01-01", "firms": firms, "loans": loans}
    return notchwork.evaluate(notchwork.case_from_dict(data, GROUPS), GROUPS, engine="compiled")


@pytest.mark.parametrize("seed", range(25))
def test_aggregates_agree_with_a_walk_of_each_tree(seed):
    rng = random.Random(seed)
    names = [f"f{n}" for n in range(rng.randint(1, 40))]
    parents = {
        name: rng.choice([names[n - 1]] * 12 + [rng.choice(names[:n]), None]) if n else None
        for n, name in enumerate(names)
    }
    rng.shuffle(names)
    firms = [
        {"id": it, "parent": parents[it], "partner": rng.choice(names[:n]) if n else None}
        for n, it in enumerate(names)
    ]
    loans = [
        {
            "id": f"l{n}",
            "amount": rng.randint(1, 3),
            "borrower": rng.choice(names),
            "lender": rng.choice([None, *names]),
        }
        for n in range(rng.randint(0, 15))
    ]

    def under(name, top):
        return name is not None and (name == top or under(parents[name], top))

    result = evaluate(firms, loans)
    for firm in firms:
        top = firm["id"]
        amounts = [
            it["amount"]
            for it in loans
            if under(it["borrower"], top) and not under(it["lender"], top)
        ]
        assert {name: result[f"{top}.{name}"].value for name in ("debt", "largest", "usual")} == {
            "debt": sum(amounts),
            "largest": max(amounts, default=None),
            "usual": amounts[0] if len(set(amounts)) == 1 else None,
        }
        assert result[f"{top}.any_large"].value is (3 in amounts)
        assert result[f"{top}.firms_in_all"].value == sum(under(it, top) for it in names)
        if partner := firm["partner"]:
            assert result[f"{top}.owns_partner"].value is under(partner, top)
            assert result[f"{top}.under_partner"].value is under(top, partner)


def test_an_unknown_loan_matters_only_where_it_stays():
    result = evaluate(
        [{"id": "top"}, {"id": "sub", "parent": "top"}],
        [
            {"id": "inner", "borrower": "sub", "lender": "top"},
            {"id": "outer", "borrower": "sub", "amount": 7},
        ],
    )
    assert result["top.debt"].value == 7
    assert result["sub.debt"].needs == ("inner.amount",)
    behind = {step.value.subject for step in notchwork.explain(result, "top.debt").walk()}
    assert "outer" in behind


def test_a_total_rests_on_why_it_leaves_a_member_out():
    rules = item_rules("""
        facts:
          parent: {type: link, to: item, reverse: children, optional: true}
          lender: {type: link, to: item}
          size: {type: number, default: 1}
          debt: {type: number}
        sets: {outside: {tree: children, unless_inside: lender}}
        decisions:
          lender: {formula: self, basis: assumed}
          debt: {formula: sum(size over outside)}
    """)
    debt = evaluate_items(rules, {})["a.debt"]
    assert (debt.value, debt.basis) == (0, "assumed")


def test_a_trace_can_be_kept_to_some_members():
    loans = [{"id": it, "borrower": "top", "amount": 1} for it in "xy"]
    result = evaluate([{"id": "top"}], loans)
    reads = result.trace.reads(result.cell("top.debt"), among={"loan": [1]})
    assert [it.row for it in reads if it.key == "loan.amount"] == [1]


def test_a_tree_of_any_depth():
    firms = [{"id": f"f{n}", "parent": f"f{n - 1}" if n else None} for n in range(2000)]
    loans = [
        {"id": f"l{n}", "amount": 1, "borrower": "f1999", "lender": f"f{n}"} for n in range(1999)
    ]
    result = evaluate(firms, loans)
    assert [result[f"f{n}.debt"].value for n in (0, 1, 1000, 1999)] == [0, 1, 1000, 1999]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("group: {tree: children}", "group: {tree: childern}", 'Did you mean "children"'),
        ("group: {tree: children}", "group: {tree: loans}", "no reverse of a link from firm"),
        ("unless_inside: lender", "unless_inside: amount", "no link from loan to firm"),
        ("count(group)", "sum(firms_in_all over group)", "depend on each other"),
        ("count(group)", "sum(parent.firms_in_all over group)", "depend on each other"),
        ("partner in group", "partner in children", "not a set of a whole tree"),
        ("partner in group", "size in group", "link"),
    ],
)
def test_mistakes(old, new, message):
    assert message in str(refusal_of(methodology_of, RULES.replace(old, new)))


def test_a_former_name_has_a_value_but_is_not_in_the_rulebook():
    rules = item_rules("""
        facts: {size: {type: number}, twice: {type: number, former: true}}
        decisions: {twice: {formula: size + size}}
    """)
    assert evaluate_items(rules, {"size": 2})["a.twice"].value == 4
    assert find_rules(rules).to_dict()["decisions"] == []
    assert len(find_rules(rules, "twice").to_dict()["decisions"]) == 1
