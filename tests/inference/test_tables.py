import pytest

from support import ENGINES, evaluate_items, item_rules

pytestmark = pytest.mark.parametrize("engine", ENGINES)

FACTS = """
scales: {{grade: {{levels: [A, B, C, D]}}}}
facts:
  n: {{type: number, endless: unlimited}}
  m: {{type: number}}
  extra: {{type: number, optional: true}}
  day: {{type: date, endless: never}}
  word: {{type: text}}
  colour: {{type: choice, choices: [red, green, blue]}}
  grade: {{type: scale, scale: grade}}
  positive: {{type: number}}
  out: {{type: {type}}}
decisions:
  positive: {{formula: "max(1, m)"}}
  out: {{hit: {hit}, rules: [{rules}]}}
"""


def out(engine, rules, hit="unique", type_="number", **inputs):
    rows = ", ".join(
        f"{{id: r{n}, when: {{{when}}}, then: {then}}}" for n, (when, then) in enumerate(rules)
    )
    methodology = item_rules(FACTS.format(type=type_, hit=hit, rules=rows))
    return evaluate_items(methodology, inputs, engine=engine)["a.out"]


@pytest.mark.parametrize(
    ("fact", "test", "passing", "failing"),
    [
        ("n", "over 30", ["30.0000000000000000001", "unlimited"], ["30"]),
        ("n", "under 15", ["14.9999999999999999999"], ["15", "unlimited"]),
        ("n", "at least 15 and at most 30", ["15", "30"], ["14.9", "30.1"]),
        ("n", "not unlimited", ["1e50"], ["unlimited"]),
        ("n", "[1, over 5]", ["1", "6"], ["2", "5"]),
        ("n", "given", ["0"], [None]),
        ("extra", "[absent, 3]", [None, "3"], ["4"]),
        ("day", "at most 2030-01-01", ["2030-01-01"], ["2030-01-02", "never"]),
        ("word", "over there", ["over there"], ["here"]),
        ("colour", "'not [red, blue]'", ["green"], ["red", "blue"]),
        ("grade", "B or better", ["A", "B"], ["C"]),
        ("grade", "C or better and B or worse", ["B", "C"], ["A", "D"]),
    ],
)
def test_conditions_on_and_beside_their_bounds(engine, fact, test, passing, failing):
    rules = [(f"{fact}: {test}", 1), ("", 0)]
    found = [out(engine, rules, "first", **{fact: it}).value for it in passing + failing]
    assert found == [1] * len(passing) + [0] * len(failing)


OVERLAPPING = [("n: over 0", 1), ("n: over 5", 10)]


@pytest.mark.parametrize(
    ("hit", "n", "expected", "fired"),
    [
        ("unique", 1, 1, ("out.r0",)),
        ("first", 6, 1, ("out.r0",)),
        ("sum", 6, 11, ("out.r0", "out.r1")),
        ("sum", 0, 0, ()),
        ("collect", 6, (1, 10), ("out.r0", "out.r1")),
        ("collect", 0, (), ()),
    ],
)
def test_hit_policies(engine, hit, n, expected, fired):
    value = out(engine, OVERLAPPING, hit, n=n)
    assert (value.value, value.rules) == (expected, fired)


def test_two_matches_or_none_are_errors_that_say_where(engine):
    assert "out.r0 and out.r1 match at once where n is 6" in out(engine, OVERLAPPING, n=6).message
    assert "no rule matches where n is 0" in out(engine, OVERLAPPING, "first", n=0).message


def test_a_missing_input_does_not_switch_a_rule_off(engine):
    for hit in ("first", "sum", "collect"):
        assert out(engine, [("n: over 5", 1), ("", 0)], hit).needs == ("a.n",)


def test_a_value_that_does_not_apply_does_not_fall_through(engine):
    assert out(engine, [("extra: over 5", 1), ("", 0)], "first").status == "not_applicable"


def test_a_value_that_does_not_apply_fires_no_rule(engine):
    assert out(engine, [("extra: over 5", 1), ("", 0)], "first").rules == ()


def test_a_value_that_does_not_apply_leaves_the_rest_of_a_list(engine):
    assert out(engine, [("extra: over 5", 1), ("", 2)], "collect").value == (2,)


def test_only_the_columns_that_matter_are_asked_for(engine):
    rules = [
        ("n: over 5, colour: red", 1),
        ("n: at most 5, colour: red", 1),
        ("colour: not red", "m"),
    ]
    assert out(engine, rules).needs == ("a.colour", "a.m")
    assert out(engine, rules, colour="red").value == 1


def test_an_unknown_list_keeps_what_is_certain(engine):
    value = out(engine, [("n: 1", "one"), ("m: 2", "two")], "collect", "text", n=1)
    assert (value.status, value.so_far, value.needs) == ("unknown", ("one",), ("a.m",))


@pytest.mark.parametrize(
    ("rules", "total", "needs"),
    [
        ([("extra: under 5", 1), ("", 2)], 2, ()),
        ([("n: over 5", 0), ("", 2)], 2, ()),
        ([("positive: over 0", 1), ("positive: under 0", 2)], 1, ()),
        ([("n: under 5", "m")], None, ("a.m", "a.n")),
    ],
)
def test_a_sum_waits_for_just_what_could_change_it(engine, rules, total, needs):
    value = out(engine, rules, "sum")
    assert (value.value, value.needs) == (total, needs)


def test_rules_that_agree_that_nothing_applies_are_named(engine):
    value = out(engine, [("n: over 5", "not_applicable"), ("n: at most 5", "not_applicable")])
    assert (value.status, value.rules) == ("not_applicable", ("out.r0", "out.r1"))


def test_an_unknown_outcome_lies_between_those_of_the_rules(engine):
    rules = item_rules("""
        facts: {n: {type: number}, points: {type: number}, few: {type: boolean}}
        decisions:
          points: {hit: first, rules: [{id: big, when: {n: over 5}, then: 2}, {id: rest, then: 1}]}
          few: {formula: points <= 2}
    """)
    assert evaluate_items(rules, {}, engine=engine)["a.few"].value is True


def test_a_rule_that_holds_waits_for_one_that_may_clash_with_it(engine):
    value = out(engine, [("m: over 0", 1), ("n: over 5", 2)], m=1)
    assert (value.status, value.needs) == ("unknown", ("a.n",))


def test_an_error_does_not_round_the_value_that_fell_in_a_gap(engine):
    value = out(engine, [("n: at most 5", 1), ("n: at least 6", 2)], n="5.12345")
    assert "no rule matches where n is 5.12345" in value.message
