"""Text that an analyst may have meant another way, and the spelling of each meaning."""

import json
import re
from fractions import Fraction
from pathlib import Path

import pytest

import notchwork
from support import evaluate_items, item_rules, overlay, refusal_of, write

FACTS = """
scales: {grade: {levels: [a, b+, b, b-]}}
facts:
  amount: {type: money}
  debt: {type: money}
  amount_debt: {type: money}
  size: {type: number, optional: true}
  share: {type: percent}
  country: {type: text}
  home: {type: text}
  rank: {type: choice, choices: [senior, junior, lender]}
  senior: {type: choice, choices: [senior, junior, lender]}
  lender: {type: boolean}
  grade: {type: scale, scale: grade}
  p: {type: boolean}
  q: {type: boolean}
  r: {type: boolean}
"""


def formula(text, kind="boolean"):
    return f"{FACTS}  x: {{type: {kind}}}\ndecisions:\n  x:\n    formula: >-\n      {text}\n"


def table(when, then="1", kind="number"):
    rules = f"      - id: a\n        when:\n          {when}\n        then: {then}\n"
    return f"{FACTS}  x: {{type: {kind}}}\ndecisions:\n  x:\n    hit: first\n    rules:\n{rules}"


def outcome(then, kind):
    return table("p: true", then, kind)


def label(rules):
    return " ".join(rules.partition("  x: ")[2].split())[-70:] if "\n" in rules else ""


@pytest.mark.parametrize(
    ("rules", "advice"),
    [
        (formula("min(amount, 250,000)", "money"), "write 250000."),
        (formula("min(amount,250,000)", "money"), "write 250000."),
        (formula("max(amount, 1,250,500)", "money"), "write 1250500."),
        (formula("min(size, 2,5)", "number"), "write 2.5."),
        (formula("min(share, 12,5%)", "percent"), "write 12.5%."),
        (formula("min(size, 0,05 * size)", "number"), "write 0.05."),
        (formula("if(p, 250,000)", "money"), "write 250000."),
        (formula("if(p, 250,500, 0)", "money"), "write 250500."),
        (formula("amount > 250,000"), "write 250000."),
        (formula("amount in [1,000, 2,000]"), "write 1000."),
        (table("amount: [over 1,000]"), "write 1000."),
        (table("amount: not [1,000]"), "write 1000."),
        (outcome("0,5", "number"), "write 0.5."),
        (outcome("2-3", "range"), 'write "2 to 3".'),
        (outcome("2 - 3", "range"), 'write "2 to 3".'),
        (formula("if(p, 2-3, 0)", "range"), 'write "2 to 3".'),
        (formula("size + 2-3", "range"), 'write "2 to 3".'),
        (outcome("2-3", "number"), '"2 to 3" needs a fact of type range.'),
        (outcome("10%-20%", "percent"), "write -10%."),
        (formula("1 < size < 5"), "a < b and b < c"),
        (formula("grade = b- and p"), 'as in "b+"'),
        (formula("min(size; 2)", "number"), "with commas"),
    ],
    ids=label,
)
def test_what_cannot_have_been_meant_is_refused(rules, advice):
    assert advice in str(refusal_of(item_rules, rules))


# What is doubted, its code, and the spellings that its message offers or describes.
DOUBTED = [
    (formula("max(size,1,500)", "number"), "comma-in-number", "1,500", ["1500", "1, 500"]),
    (formula("size in [1,500]"), "comma-in-number", "1,500", ["1500", "1, 500"]),
    (table("size: [1,500]"), "comma-in-number", "1,500", ["1500", "1, 500"]),
    (formula("amount > 250.000"), "point-in-number", "250.000", ["250000", "250"]),
    (table("amount: over 1.500"), "point-in-number", "1.500", ["1500", "1.5"]),
    (outcome("2.000", "money"), "point-in-number", "2.000", ["2000", "2"]),
    (outcome("3-2", "range"), "hyphen-range", "3-2", ["2 to 3", "1"]),
    (formula("if(p, 2 - 3, 0)", "range"), "hyphen-range", "2 - 3", ['"2 to 3"', "-1"]),
    (formula("size in [1-3]"), "hyphen-range", "1-3", ["-2"]),
    (formula("amount-debt", "money"), "hyphen-in-name", "t-d", ["t_d", "t - d"]),
    (formula("p or q and r"), "and-with-or", "p or q and r", ["(p or q) and r", "p or (q and r)"]),
    (formula("p and q or r"), "and-with-or", "p and q or r", ["(p and q) or r", "p and (q or r)"]),
    (formula("not p or q"), "not-with-or", "not p or q", ["(not p) or q", "not (p or q)"]),
    (
        formula("size = not_applicable"),
        "compared-with-nothing",
        "size = not_applicable",
        ["absent(size)"],
    ),
    (formula("size in [1, not_covered]"), "compared-with-nothing", ", not_covered]", ["]"]),
    (formula('country != ""'), "compared-with-nothing", 'country != ""', ["given(country)"]),
    (table("country: not_applicable"), "compared-with-nothing", "not_applicable", ["absent"]),
    (
        formula('country = "GB, IE"'),
        "list-in-text",
        '= "GB, IE"',
        ['in ["GB", "IE"]', 'in ["GB, IE"]'],
    ),
    (table("country: GB, IE"), "list-in-text", "GB, IE", ["[GB, IE]", '["GB, IE"]']),
    (table("country: GB or IE"), "list-in-text", "GB or IE", ["[GB, IE]", '["GB or IE"]']),
    (table('country: "[GB, IE]"'), "list-in-text", '"[GB, IE]"', ["[GB, IE]"]),
    (table("country: not rated"), "not-in-text", "not rated", ["not [rated]", '["not rated"]']),
    (table("country: in [GB, IE]"), "list-in-text", "in [GB, IE]", ["[GB, IE]"]),
    (table("country: one of GB, IE"), "list-in-text", "one of GB, IE", ["[GB, IE]"]),
    (table("country: = GB"), "list-in-text", "= GB", ["[GB]", '["= GB"]']),
    (table("country: GB and IE"), "list-in-text", "GB and IE", ["[GB, IE]", '["GB and IE"]']),
    (table("country: GB/IE"), "list-in-text", "GB/IE", ["[GB, IE]", '["GB/IE"]']),
    (table("country: not in [GB, IE]"), "not-in-text", "not in [GB, IE]", ["not [GB, IE]"]),
    (table("country: Trinidad and Tobago"), None, "", []),
    (table("country: in default"), None, "", []),
    (table("country: Not Rated"), None, "", []),
    (table("country: not GB, IE"), "not-in-text", "not GB, IE", ["not [GB, IE]"]),
    (table("country: [not GB, IE]"), "not-in-text", "[not GB,", ["not [GB,", '["not GB",']),
    (table("country: <>GB"), "not-in-text", "<>GB", ["not [GB]", '["<>GB"]']),
    (table("country: over 5"), "bound-in-text", "over 5", ['["over 5"]']),
    (table("country: G*"), "pattern-in-text", "G*", ['["G*"]']),
    (table("country: home"), "fact-or-value", ": home", [": [home]"]),
    (table("rank: senior"), "fact-or-value", "k: senior", ["k: [senior]"]),
    (formula("rank = senior"), "fact-or-value", "= senior", ['= "senior"']),
    (outcome("home", "text"), "fact-or-value", "then: home", ['then: "home"']),
    (outcome('if(q, home, "none")', "text"), "fact-or-value", "", []),
    (
        formula("p").replace("home: {type: text", "home: {type: text, default: country"),
        "fact-or-value",
        "t: country",
        ['t: "country"'],
    ),
    (table("share: over 1"), "bare-percent", "over 1", ["over 1%", "over 100%"]),
    (outcome("1", "percent"), "bare-percent", "then: 1", ["then: 1%", "then: 100%"]),
    (formula("share > 1"), "bare-percent", "> 1", ["> 1%", "> 100%"]),
    (formula("if(p, 30, 0)", "percent"), "bare-percent", "30", ["30%", "3000%"]),
    (formula("share > -30"), "bare-percent", "30", ["30%"]),
    (formula("debt / amount * 100", "percent"), "percent-scaled", " * 100", ["", " * 10000%"]),
    (formula("amount * share / 100", "money"), "percent-scaled", " / 100", ["", " * 1%"]),
    (
        table("size: [over 10, under 20]"),
        "list-is-any",
        "[over 10, under 20]",
        ["over 10 and under 20"],
    ),
    (table("size: [given, over 5]"), "list-is-any", "[given, over 5]", ["over 5", "given"]),
    (
        table("size: not over 1 and under 5"),
        "not-with-and",
        "over 1 and under 5",
        ["[over 1 and under 5]"],
    ),
]


@pytest.mark.parametrize(
    ("rules", "code", "written", "spellings"), DOUBTED, ids=[label(it[0]) for it in DOUBTED]
)
def test_a_doubt_is_a_warning_that_either_spelling_ends(rules, code, written, spellings):
    assert [it.code for it in item_rules(rules).warnings] == ([code] if code else [])
    for spelling in spellings:
        before, _, after = rules.rpartition(written)
        assert item_rules(before + spelling + after).warnings == ()


@pytest.mark.parametrize(
    "rules",
    [
        formula("max(0,100 - size)", "number"),
        formula("if(size>1,100,200)", "number"),
        formula("size in [1,2,3]"),
        formula("years(2020-01-01,2030-01-01)", "number"),
        formula('country in ["1,000"]'),
        formula("100%-35%", "percent"),
        formula("1 - share", "percent"),
        formula("if(p, 1, 0)", "percent"),
        formula("size * 1.125 / 100", "number"),
        formula("not p and q"),
        formula("not p or not q"),
        table("size: [under 10, over 20]"),
        table("share: at least 0.5"),
        table("country: [absent, GB]"),
        outcome("Senior (secured)", "text"),
    ],
    ids=label,
)
def test_plain_text_raises_no_doubt(rules):
    assert item_rules(rules).warnings == ()


def test_each_spelling_of_a_text_test_means_what_its_warning_says():
    def matches(test):
        rules = item_rules(table(f"country: {test}") + "      - {id: b, then: 0}\n")
        result = evaluate_items(rules, *({"country": it} for it in ("not rated", "rated", "AAA")))
        return [result[f"{it}.x"].value for it in "abc"]

    assert matches('["not rated"]') == [1, 0, 0]
    assert matches("not [rated]") == [1, 0, 1]


def test_a_word_is_a_value_where_the_fact_of_that_name_cannot_be_meant():
    rules = item_rules(formula("rank = lender and lender"))
    result = evaluate_items(rules, *({"rank": it, "lender": True} for it in ("lender", "junior")))
    assert (result["a.x"].value, result["b.x"].value, rules.warnings) == (True, False, ())


@pytest.mark.parametrize(
    "text",
    ["10 * not_applicable", "not_applicable / amount", "-not_applicable", "abs(not_applicable)"],
)
def test_arithmetic_on_nothing_gives_nothing(text):
    result = evaluate_items(item_rules(formula(text, "number")), {"amount": 5})
    assert result["a.x"].status == "not_applicable"


def test_a_long_exact_sum_is_given_in_every_format(cli):
    overlay(
        "mine",
        """
        subject: entity
        facts: {total: {type: number}}
        decisions: {total: {formula: sum(amount / (amount + issuer.equity) over instruments)}}
        """,
    )
    amounts = [10**40 + n * n for n in range(150)]
    notes = "".join(f"  - {{id: n{it}, issuer: e, amount: {it}}}\n" for it in amounts)
    write(
        "case.yaml", f"as_of: 2025-12-31\nentities: [{{id: e, equity: 1}}]\ninstruments:\n{notes}"
    )
    total = sum(Fraction(it, it + 1) for it in amounts)
    assert total.denominator > 10**4300  # more digits than Python will print
    assert notchwork.evaluate("case.yaml", "mine", facts="total")["e.total"].value == total
    for name in ("out.json", "out.csv", "out.xlsx", "out.html"):
        assert (
            cli("evaluate", "case.yaml", "-m", "mine", "--fact", "total", "-o", name).exit_code == 0
        )
    data = json.loads(Path("out.json").read_text())["methodologies"]["house"]["subjects"]["e"]
    assert data["total"]["value"] == pytest.approx(150)
    assert re.fullmatch("[0-9]{4301,}/[0-9]{4301,}", data["total"]["exact"])


def test_a_cycle_is_blamed_on_the_overlay():
    overlay("mine", "subject: instrument\ndecisions:\n  servicing_credit: {formula: equity_credit}")
    [mistake] = refusal_of(notchwork.load_methodology, "mine").diagnostics
    assert str(mistake).startswith(
        "mine/rules.yaml:3:3: these facts depend on each other: servicing_credit -> equity_credit"
    )
