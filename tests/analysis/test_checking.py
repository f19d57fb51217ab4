import pytest

from notchwork.analysis import check
from support import ROOT, item_rules, overlay

SOURCED = "basis: stated, cite: {source: book}"


def found(text, *, leaving=("unused-fact",)):
    return [it for it in check(item_rules(text)).findings if it.code not in leaving]


def codes_for(facts, rules, more=""):
    text = (
        f"facts: {{out: {{type: number, title: Out}}, {facts}}}\n"
        f"decisions:\n  out: {{{SOURCED}, rules: [{rules}]}}\n{more}"
    )
    return [(it.code, it.when) for it in found(text)]


def test_the_shipped_rules_pass_strictly():
    report = check(strict=True)
    assert [f"{it.place}: {it.message}" for it in (*report.unreadable, *report.findings)] == []
    assert len(report.methodologies) == 4
    assert check(ROOT / "examples" / "library", strict=True).passed


@pytest.mark.parametrize(
    ("declared", "expected"),
    [
        ("", [("gap", {"x": "absent"})]),
        (", optional: true", [("gap", {"x": "absent"})]),
        (", default: 3", []),
        (", default: {formula: 1 + 2}", []),
    ],
)
def test_absence_is_a_gap_only_where_a_fact_can_be_absent(declared, expected):
    facts = f"x: {{type: number, title: X{declared}}}"
    assert codes_for(facts, "{id: a, when: {x: given}, then: 1}") == expected


@pytest.mark.parametrize(
    ("formula", "can_be_absent"),
    [
        ("needed + 1", False),
        ("extra + 1", True),
        ("otherwise(extra, 1)", False),
        ("if(given(extra), extra, 0)", False),
        ("if(needed > 0, 1, not_applicable)", True),
    ],
)
def test_a_derived_fact_is_absent_only_if_its_rules_can_make_it_so(formula, can_be_absent):
    facts = (
        "x: {type: number, title: X}, needed: {type: number, title: N}, "
        "extra: {type: number, title: E, optional: true}"
    )
    codes = codes_for(facts, "{id: a, when: {x: given}, then: 1}", f"  x:\n    formula: {formula}")
    assert codes == [("gap", {"x": "absent"})] * can_be_absent


@pytest.mark.parametrize(("endless", "gaps"), [("", 0), (", endless: never", 1)])
def test_nothing_follows_the_last_date_unless_a_date_can_be_endless(endless, gaps):
    facts = f"x: {{type: date, title: X{endless}}}"
    assert len(codes_for(facts, "{id: a, when: {x: at most 9999-12-31}, then: 1}")) == gaps


def test_values_that_a_check_refuses_need_no_rule():
    facts = "x: {type: number, title: X}"
    limit = "checks: {sane: {require: 0 <= x and x < 10, at: x, message: No.}}"
    rules = "{id: a, when: {x: at least 0 and under 9}, then: 1}, {id: b, when: {x: 10}, then: 1}"
    gap = {"x": "at least 9 and under 10"}
    assert codes_for(facts, rules, limit) == [("gap", gap), ("never-fires", None)]


def test_only_figures_need_a_basis_and_a_citation():
    findings = found("""
        facts:
          x: {type: number, title: X}
          plain: {type: number, title: Plain}
          figure: {type: number, title: Figure}
          tiers: {type: number, title: Tiers}
        decisions:
          plain: {formula: "max(0, 1 - x)"}
          figure: {formula: 3 * x, cite: {source: book}}
          tiers:
            basis: stated
            rules:
              - {id: low, when: {x: under 1}, then: 0, cite: {source: book}}
              - {id: high, when: {x: at least 1}, then: 1}
        """)
    assert [(it.code, it.rules) for it in findings] == [
        ("missing-basis", ("figure",)),
        ("missing-citation", ("tiers.high",)),
    ]


def test_an_overlay_answers_for_its_own_unused_facts_only(tmp_path):
    folder = overlay(
        tmp_path,
        """
        subject: instrument
        facts:
          stray: {type: number, title: Stray}
          dead: {type: number, title: Dead}
          wanted: {type: number, title: Wanted, result: true}
          feeds: {type: number, title: Feeds}
        decisions:
          dead: {formula: stray}
          wanted: {formula: feeds}
          equity_credit: {formula: 0%}      # orphans much of what it inherits
          baseline_credit: {formula: 0%}    # so this edit has no effect
        """,
    )
    unused = {it.fact for it in check(folder).findings if it.code == "unused-fact"}
    assert unused == {"instrument.stray", "instrument.dead", "instrument.baseline_credit"}


def test_a_fault_is_reported_once_however_often_its_decision_is_reused():
    findings = found(f"""
        facts:
          x: {{type: number, title: X}}
          y: {{type: number, title: Y}}
          one: {{type: number, title: One}}
          two: {{type: number, title: Two}}
        decisions:
          one: {{{SOURCED}, rules: [{{id: a, when: {{x: over 1}}, then: 1}}]}}
          two: {{like: one, with: {{x: y}}}}
        """)
    assert [(it.code, it.fact) for it in findings] == [("gap", "item.one")]
