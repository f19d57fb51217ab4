from datetime import date
from fractions import Fraction

import pytest

from notchwork.base import limits
from support import evaluate_items, item_rules

FACTS = """
scales: {{grade: {{levels: [A, B, C, D]}}}}
facts:
  n: {{type: number, endless: unlimited}}
  m: {{type: number}}
  cash: {{type: money}}
  share: {{type: percent}}
  flag: {{type: boolean}}
  day: {{type: date, endless: never}}
  colour: {{type: choice, choices: [red, green, blue]}}
  grade: {{type: scale, scale: grade}}
  span: {{type: range}}
  extra: {{type: number, optional: true}}
  later: {{type: number, result: true}}
  parent: {{type: link, to: item, reverse: children, optional: true}}
  out: {{type: {type}}}
decisions:
  out:
    formula: |-
      {formula}
"""


def out(formula, type_="number", *others, **inputs):
    rules = item_rules(FACTS.format(formula=formula, type=type_))
    return evaluate_items(rules, inputs, *others)["a.out"]


@pytest.mark.parametrize(
    ("formula", "type_", "inputs", "expected"),
    [
        ("1 + 2 * 3 - -4", "number", {}, 11),
        ("10 - 4 - 3", "number", {}, 3),
        ("12 / 2 / 3", "number", {}, 2),
        ("0.1 + 0.2 = 0.3", "boolean", {}, True),
        ("(100% / 3) * 75% < 25%", "boolean", {}, False),
        ("share * cash", "money", {"share": "12.5%", "cash": 80}, 10),
        ("abs(n) + min(n, 1, 2) + max(n, 1)", "number", {"n": -3}, 1),
        ("floor(2.5) + floor(-2.5)", "number", {}, -1),
        ("floor(7.5)", "number", {}, 7),
        ("not flag or n > 1 and n <> 3", "boolean", {"flag": True, "n": 3}, False),
        ("colour in [red, blue]", "boolean", {"colour": "blue"}, True),
        ("colour not in [red, blue]", "boolean", {"colour": "blue"}, False),
        ("if(flag, 'yes', 'no')", "text", {"flag": False}, "no"),
        ("years(as_of, day)", "number", {"day": "2027-01-02"}, 2 + Fraction(1, 365)),
        ("years(as_of, day) / 15", "number, endless: forever", {"day": "never"}, "forever"),
        ("days(2024-02-01, 2024-03-01)", "number", {}, 29),
        ("add_days(add_years(2024-02-29, 1), 1)", "date", {}, date(2025, 3, 1)),
        ("min(day, 2030-01-01)", "date", {"day": "never"}, date(2030, 1, 1)),
        ("5 / n", "number", {"n": "unlimited"}, 0),
        ("2 * n * 3", "number, endless: forever", {"n": "unlimited"}, "forever"),
        ("down(grade, 9)", "scale, scale: grade", {"grade": "B"}, "D"),
        ("up(grade, most('1 or more'))", "scale, scale: grade", {"grade": "C"}, "A"),
        ("up(grade, 9)", "scale, scale: grade", {"grade": "C"}, "A"),
        ("down(grade, most('1 or more'))", "scale, scale: grade", {"grade": "A"}, "D"),
        ("worse(grade, 'B')", "scale, scale: grade", {"grade": "A"}, "B"),
        ("grade > 'B'", "boolean", {"grade": "A"}, True),
        ("steps(grade, 'A')", "number", {"grade": "C"}, 2),
        ("span + '0 to 1' - 1", "range", {"span": "2 to 4 typically 3"},
         {"least": 1, "typical": 2, "most": 4}),
        ("span + m", "range", {"span": "2 to 4", "m": 1}, {"least": 3, "typical": 3, "most": 5}),
        ("between(1, m)", "range", {"m": 3}, {"least": 1, "typical": 1, "most": 3}),
        ("between(1, m)", "range", {"m": 0}, {"least": 0, "typical": 0, "most": 0}),
        ("otherwise(extra, 7) + otherwise(m, 1)", "number", {"m": 2}, 9),
        ("given(m) or not absent(extra)", "boolean", {}, False),
    ],
)  # fmt: skip
def test_formulas_give(formula, type_, inputs, expected):
    assert out(formula, type_, **inputs).value == expected


def test_a_percent_of_a_number_is_shown_as_a_number():
    assert out("share * n", "number", share="50%", n=3).text == "1.5"


@pytest.mark.parametrize(
    ("formula", "type_", "expected"),
    [
        ("0 * n", "number", 0),
        ("flag and false", "boolean", False),
        ("flag or true", "boolean", True),
        ("if(true, 1, n)", "number", 1),
        ("if(flag, 2, 1 + 1)", "number", 2),
        ("min(0, max(0, n))", "number", 0),
        ("max(5, n) >= 5", "boolean", True),
        ("min(5, n) <= 5", "boolean", True),
        ("if(extra > 1, 2, 2)", "number", 2),
        ("better(grade, 'A')", "scale, scale: grade", "A"),
        ("if(flag, 1, 2) < 3", "boolean", True),
        ("worse(grade, 'D')", "scale, scale: grade", "D"),
    ],
)
def test_an_input_that_cannot_matter_is_not_asked_for(formula, type_, expected):
    assert out(formula, type_).value == expected


@pytest.mark.parametrize(
    ("formula", "needs"),
    [
        ("n + m", ("a.m", "a.n")),
        ("n + 0 * m", ("a.n",)),
        ("if(flag, n, 1)", ("a.flag", "a.n")),
        ("if(flag, n, n)", ("a.n",)),
        ("max(1, min(n, 3))", ("a.n",)),
        ("if(flag and extra > 1, 1, 2)", ("a.flag",)),
        ("steps(better(grade, 'B'), 'A')", ("a.grade",)),
        ("min(min(n, 3), max(m, 4))", ("a.n",)),
        ("min(min(n, 3), max(m, 2))", ("a.m", "a.n")),
        ("max(max(n, 3), min(m, 2))", ("a.n",)),
        ("max(max(n, 3), min(m, 4))", ("a.m", "a.n")),
    ],
)
def test_a_missing_input_is_never_zero(formula, needs):
    value = out(formula)
    assert (value.status, value.value, value.needs) == ("unknown", None, needs)


@pytest.mark.parametrize(
    ("formula", "status"),
    [
        ("extra + n", "not_applicable"),
        ("parent.m", "not_applicable"),
        ("later + extra", "not_covered"),
        ("1 / 0 + later", "error"),
        ("1 - unlimited", "error"),
        ("-1 * unlimited", "error"),
        ("unlimited * -1", "error"),
        ("unlimited / unlimited", "error"),
        ("if(flag and 1 / 0 > 1, 1, 2)", "error"),
        ("steps(grade, up(grade, 1.5))", "error"),
        ("days(as_of, add_years(as_of, 9000))", "error"),
    ],
)
def test_statuses_pass_through(formula, status):
    assert out(formula, grade="B").status == status


def test_the_limit_on_a_result_counts_both_parts_of_a_fraction(monkeypatch):
    monkeypatch.setattr(limits, "RESULT_BITS", 10)
    assert [out(it).status for it in ("31 / 30", "32 / 31")] == ["known", "error"]


def test_an_error_names_its_rule():
    value = out("1 / m", m=0)
    assert (value.rules, value.message) == (("out",), "out for a: division by zero")


CHILDREN = (
    {"parent": "a", "m": 2, "flag": True},
    {"parent": "a", "m": 5, "flag": False},
    {"parent": "a", "m": 0},
    {"m": 100, "flag": True},
)


@pytest.mark.parametrize(
    ("formula", "type_", "expected"),
    [
        ("sum(m over children)", "number", 7),
        ("sum(m over children where flag)", "number", 2),
        ("count(children)", "number", 3),
        ("count(children where m > 0)", "number", 2),
        ("max(m over children) - min(m over children)", "number", 5),
        ("any(children where flag)", "boolean", True),
        ("all(flag over children)", "boolean", False),
        ("all(m > 0 over children where given(flag))", "boolean", True),
        ("only(self over children where m = 5)", "link, to: item", "c"),
        ("only(self over children)", "link, to: item", None),
    ],
)
def test_aggregates(formula, type_, expected):
    assert out(formula, type_, *CHILDREN).value == expected


def test_an_aggregate_waits_on_a_filter_that_matters():
    assert out("count(children where flag)", "number", *CHILDREN).needs == ("d.flag",)
    assert out("sum(n over children where flag)", "number", *CHILDREN).needs == (
        "b.n",
        "d.flag",
        "d.n",
    )


def test_an_aggregate_takes_the_status_of_a_filter_that_no_input_would_settle():
    assert out("count(children where later > 1)", "number", *CHILDREN).status == "not_covered"


@pytest.mark.parametrize(
    ("formula", "type_", "expected"),
    [
        ("sum(m over children)", "number", 0),
        ("any(children where flag)", "boolean", False),
        ("all(children where flag)", "boolean", True),
        ("max(m over children)", "number", None),
    ],
)
def test_aggregates_over_nothing(formula, type_, expected):
    assert out(formula, type_).value == expected
