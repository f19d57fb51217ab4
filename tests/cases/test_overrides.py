import csv
import json
from fractions import Fraction

import jsonschema
import pytest

import notchwork
from lending import CASE, write_lending
from notchwork.audit import make_record, replay
from notchwork.documents.schemas import load_schema
from support import ENGINES, evaluate_items, item_rules, overlay, refusal_of

RULES = item_rules("""
    facts:
      parent: {type: link, to: item, optional: true, reverse: children, title: Parent}
      own: {type: money, title: Own}
      total: {type: money, title: Total}
      inverse: {type: number, title: Inverse}
      top: {type: link, to: item, title: Top}
      top_own: {type: money, title: The top's own}
      flags: {type: text, title: Flags}
      flagged: {type: number, title: Flagged}
      span: {type: range, title: Span}
      share: {type: percent, title: Share, result: true}
    decisions:
      total: {formula: own + sum(total over children)}
      inverse: {formula: total / own}
      top: {formula: "if(given(parent), parent.top, self)"}
      top_own: {formula: top.own}
      flags:
        hit: collect
        basis: stated
        rules: [{id: big, when: {total: over 5}, then: big}]
      flagged: {formula: count(flags)}
      span: {rules: [{id: all, then: 1 to 2, basis: stated}]}
""")
FAMILY = (
    {"own": 1},
    {"own": 2, "parent": "a"},
    {"own": 4, "parent": "b"},
    {"own": 8, "parent": "a"},
)
HYBRID = {"id": "x", "ranking": "subordinated", "maturity": "2065-12-31", "deferral": "optional"}


def override(reference, value, **more):
    subject, fact = reference.split(".")
    return {"subject": subject, "fact": fact, "value": value, "reason": "We know.", **more}


def overridden(*overrides, items=FAMILY, engine="compiled"):
    return evaluate_items(RULES, *items, overrides=list(overrides), engine=engine)


def hybrid(*overrides, under=None):
    entities = [{"id": "e", "type": "holding_company"}]
    data = {"as_of": "2025-12-31", "entities": entities, "instruments": [HYBRID]}
    return notchwork.case_from_dict({**data, "overrides": list(overrides)}, under)


def credits(case, methodologies=None):
    results = notchwork.compare(case, methodologies, facts="equity_credit", engine="compiled")
    return [result["x.equity_credit"] for result in results.values()]


@pytest.mark.parametrize("engine", ENGINES)
def test_it_flows_up_a_group_and_nowhere_else(engine):
    result = overridden(override("b.total", 100), engine=engine)
    totals = [(result[f"{it}.total"].value, result[f"{it}.total"].basis) for it in "abcd"]
    assert totals == [(109, "judgment"), (100, "judgment"), (4, None), (8, None)]
    assert (result["b.total"].replaces.value, result["b.total"].reason) == (6, "We know.")
    assert (result["a.flagged"].basis, result["d.flagged"].basis) == ("judgment", "stated")


def test_the_rules_own_value_follows_overrides_further_down():
    own = overridden(override("b.total", 100), override("a.total", 0))["a.total"].replaces
    assert (own.value, own.basis) == (109, "judgment")


@pytest.mark.parametrize(
    ("reference", "value", "own", "follower", "follows"),
    [
        ("d.flags", ["x", "y"], ("big",), "d.flagged", 2),
        ("d.flags", [], ("big",), "d.flagged", 0),
        ("c.flags", "x", (), "c.flagged", 1),
        ("b.top", "d", "a", "c.top_own", 8),
        ("a.span", "3", {"least": 1, "typical": 1, "most": 2}, None, None),
        ("a.share", "5%", None, "a.share", Fraction(1, 20)),
    ],
)
def test_any_kind_of_fact(reference, value, own, follower, follows):
    result = overridden(override(reference, value))
    assert result[reference].replaces.value == own
    if follower:
        assert (result[follower].value, result[follower].basis) == (follows, "judgment")
    jsonschema.validate(result.to_dict(), load_schema("result"))
    assert replay(make_record(result.case, RULES)).ok


@pytest.mark.parametrize(("item", "status"), [({}, "unknown"), ({"own": 0}, "error")])
def test_it_stands_in_for_what_the_rules_cannot_give(item, status):
    result = overridden(override("a.inverse", 3), items=[item])
    assert (result["a.inverse"].value, result["a.inverse"].replaces.status) == (3, status)
    assert result.errors == ()


def test_it_can_say_that_a_fact_does_not_apply():
    value = overridden(override("a.inverse", "not_applicable"))["a.inverse"]
    assert (value.status, value.basis, value.replaces.value) == ("not_applicable", "judgment", 15)


@pytest.mark.parametrize(
    ("overrides", "complaint"),
    [
        ([{"subject": "a", "fact": "total", "value": 1}], '"reason"'),
        ([override("a.total", 1, reason="  ")], "Say why"),
        ([override("z.total", 1)], 'unknown subject "z"'),
        ([override("a.totl", 1)], 'Did you mean "total"?'),
        ([override("a.own", 1)], "is an input"),
        ([override("a.total", "lots")], 'cannot read "lots"'),
        ([override("a.total", [1])], "single value"),
        ([override("a.share", 20)], "Write 20%"),
        ([override("a.top", "z")], 'unknown item "z"'),
        ([override("a.total", 1), override("a.total", 2)], "overridden twice"),
    ],
)
def test_mistakes_are_refused(overrides, complaint):
    assert complaint in str(refusal_of(overridden, *overrides))


def test_for_one_edition_or_all():
    one = override("x.equity_credit", "1%", methodology=2014)
    assert [it.basis == "judgment" for it in credits(hybrid(one))] == [False, True, False]
    both = hybrid(one, override("x.equity_credit", "2%"))
    assert [it.text for it in credits(both)] == ["2%", "1%", "2%"]


def test_an_overlay_takes_its_editions_override_unless_it_has_its_own(tmp_path):
    rules = [overlay(tmp_path, "subject: instrument"), "2025"]
    base = override("x.equity_credit", "1%", methodology="2025")
    own = override("x.equity_credit", "2%", methodology="house")
    assert [it.text for it in credits(hybrid(base, under=rules), rules)] == ["1%", "1%"]
    assert [it.text for it in credits(hybrid(own, base, under=rules), rules)] == ["2%", "1%"]


def test_an_override_that_a_nearer_one_replaces_need_not_fit():
    result = overridden(override("a.total", "n/a"), override("a.total", 7, methodology="test"))
    assert result["a.total"].value == 7


@pytest.mark.parametrize(
    ("written", "under", "codes"),
    [
        (override("x.equity_credit", "1%", methodology="2015"), None, ["unknown-methodology"]),
        (override("x.equity_credit", "1%", methodology="2014"), "2025", []),
        (override("x.baseline_credit", "1%"), "2005", ["idle-override"]),
        (override("x.baseline_credit", "1%"), None, []),
        (override("e.credit_below", "1"), None, ["idle-override"]),
        (override("e.bcar", "30%"), None, ["mixed-measures"]),
        (override("e.bcar", "30%", methodology="2025"), None, []),
    ],
)
def test_doubtful_overrides_are_warned_of(written, under, codes):
    assert [warning.code for warning in hybrid(written, under=under).warnings] == codes


@pytest.mark.parametrize("narrowing", [(), ("--fact", "secured"), ("--topic", "security")])
def test_a_table_shows_the_rules_own_value_even_if_only_what_follows_is_asked_for(cli, narrowing):
    write_lending()
    topic = "topics: {security: {title: Security, sections: [{subject: loan, facts: [secured]}]}}"
    folder = overlay("house", topic, "../lending")
    text = cli("evaluate", "case.yaml", "-m", folder, *narrowing).stdout
    assert "80%!" in text
    assert "d.haircut is 20%; the house rules give 10%. Reason: The valuation is stale." in text


def test_csv_shows_the_rules_own_value(cli):
    write_lending()
    text = cli("evaluate", "case.yaml", "-m", "lending", "--format", "csv").stdout
    [row] = [it for it in csv.DictReader(text.splitlines()) if it["lending_override_reason"]]
    assert (row["lending_value"], row["lending_rule_value"]) == ("0.2", "0.1")


def test_json_shows_the_rules_own_value(cli):
    write_lending(CASE)
    data = json.loads(cli("evaluate", "case.yaml", "-m", "lending", "--format", "json").stdout)
    values = data["methodologies"]["lending"]["subjects"]["d"]
    own = {"status": "known", "value": 0.1, "basis": "assumed", "rules": ["haircut.long"]}
    assert values["haircut"]["override"] == {"reason": "The valuation is stale.", "replaces": own}
    assert (values["secured"]["value"], values["secured"]["basis"]) == (0.8, "judgment")
