import pytest

from support import evaluate_items, item_rules

RULES = item_rules("""
    facts:
      cash: {type: money, optional: true}
      spare: {type: money, default: {formula: cash}}
      size: {type: number}
      twice: {type: number}
      has_cash: {type: boolean}
      has_size: {type: boolean}
      has_twice: {type: boolean}
      counted: {type: money}
      spare_counted: {type: money}
      points: {type: number}
    decisions:
      twice: {formula: size + size}
      has_cash: {formula: given(cash)}
      has_size: {formula: given(size)}
      has_twice: {formula: given(twice)}
      counted: {formula: "otherwise(cash, 0)"}
      spare_counted: {formula: "otherwise(spare, 0)"}
      points:
        rules:
          - {id: none, when: {cash: absent}, then: 0}
          - {id: some, when: {cash: given}, then: 1}
""")


def test_an_input_is_given_or_not_and_what_is_derived_from_it_may_be_in_doubt():
    result = evaluate_items(RULES, {"size": 0}, {})
    assert [result[f"{it}.has_size"].value for it in "ab"] == [True, False]
    assert (result["a.has_twice"].value, result["b.has_twice"].needs) == (True, ("b.size",))


@pytest.mark.parametrize("fact", ["counted", "spare_counted", "points"])
def test_an_amount_without_an_exchange_rate_is_not_absent(fact):
    result = evaluate_items(RULES, {"cash": "EUR 500"}, {}, currency="USD")
    assert [result[f"{it}.has_cash"].value for it in "ab"] == [True, False]
    assert (result[f"a.{fact}"].needs, result[f"b.{fact}"].value) == (("exchange_rates.EUR",), 0)


@pytest.mark.parametrize(("optional", "status"), [(True, "not_applicable"), (False, "unknown")])
def test_an_input_whose_default_gives_nothing_is_asked_for_unless_optional(optional, status):
    rules = item_rules(f"""
        facts:
          cash: {{type: money, optional: true}}
          spare: {{type: money, optional: {str(optional).lower()}, default: {{formula: cash}}}}
    """)
    assert evaluate_items(rules, {})["a.spare"].status == status
