import random

import pytest

import notchwork
from support import evaluate_items, item_rules, overlay, refusal_of, write

BAD = """
    name: Bad
    as_of: 2025-02-30
    entities:
      - {id: a, parent: b, ownership: 60}
      - {id: b, parent: a}
    instruments:
      - {id: x, issuer: bb, amount: -5}
      - {id: x}
      - {id: y, maturty: 2030-01-01, equity_credit: 5%, equity: 1}
      - {id: z, maturity: 2030-01-01, first_call: 2031-01-01}
"""


def test_every_mistake_in_a_case_is_placed_and_reported_in_one_go(cli):
    write("bad.yaml", BAD)
    result = cli("compare", "bad.yaml")
    expected = [
        "2:8: as_of: there is no such date as 2025-02-30.",
        "4:21: parent forms a loop: a -> b -> a.",
        "4:35: a.ownership is 6,000%. Ownership runs from 0% to 100%.",
        '7:21: x.issuer: unknown entity "bb".',
        "7:33: x.amount is -5. An amount cannot be negative.",
        '8:10: the id "x" is already used at bad.yaml:7:10.',
        '9:13: unknown field "maturty". Did you mean "maturity"?',
        '9:34: "equity_credit" is worked out by the rules.',
        '9:53: unknown field "equity" here. It belongs under entities.',
        "10:47: z.first_call is 2031-01-01. The first call is after maturity.",
    ]
    assert (result.exit_code, result.stdout) == (2, "")
    for line, start in zip(result.stderr.splitlines(), expected, strict=True):
        assert line.startswith(f"bad.yaml:{start}")


def test_a_case_meets_the_checks_of_rules_that_it_was_not_read_by(tmp_path):
    rules = """
        subject: instrument
        checks:
          small: {require: amount < 10, at: amount, message: Too large for us.}
    """
    case = notchwork.case_from_dict({"instruments": [{"id": "x", "amount": 10}]})
    assert "Too large for us" in str(refusal_of(notchwork.evaluate, case, overlay(tmp_path, rules)))


def test_checks_hold_in_a_large_case_whether_or_not_it_gives_their_inputs():
    rules = item_rules("""
        facts: {n: {type: number}, m: {type: number}, unused: {type: number}}
        checks:
          positive: {require: n > 0, at: n, message: Too small.}
          stated: {require: given(m), at: m, message: Say it.}
          idle: {require: unused > 0, at: unused, message: Never.}
    """)
    items = [{"id": f"i{n}", "n": 149 - n} for n in range(150)]
    codes = [it.code for it in refusal_of(evaluate_items, rules, *items).diagnostics]
    assert (codes.count("positive"), codes.count("stated"), len(codes)) == (1, 150, 151)


def test_an_input_of_one_methodology_may_stand_in_a_comparison(tmp_path):
    house = overlay(tmp_path, "subject: instrument\nfacts: {desk: {type: text}}")
    case = write(tmp_path / "case.yaml", "as_of: 2025-01-01\ninstruments: [{id: x, desk: east}]")
    assert notchwork.compare(case, ["2025", house])["house"]["x.desk"].value == "east"
    assert "unknown field" in str(refusal_of(notchwork.evaluate, case, "2025"))


@pytest.mark.parametrize("seed", range(4))
def test_one_row_among_many_is_checked_as_it_would_be_alone(seed):
    rules = item_rules("""
        facts:
          a: {type: number, endless: unlimited}
          b: {type: number, default: 3}
        checks:
          order: {level: warning, require: a = unlimited or a > b, at: a, message: M.}
          among: {level: warning, require: "not (a in [2, 4]) and b != 1", at: a, message: M.}
          bound: {level: warning, require: a <= 5 or b < 2, at: a, message: M.}
    """)
    chance = random.Random(seed)

    def doubts(*items):
        data = [{"id": f"i{n}", **item} for n, item in enumerate(items)]
        case = notchwork.case_from_dict({"as_of": "2025-01-01", "items": data}, rules)
        return [it.code for it in case.warnings]

    for a in [None, "unlimited", *range(7)]:
        odd = {"a": a, "b": chance.choice([None, *range(7)])}
        items = [{"a": 5, "b": chance.choice([None, 0, 2, 4])} for _ in range(120)]
        items.insert(chance.randrange(120), odd)
        assert doubts(*items) == doubts(odd)
