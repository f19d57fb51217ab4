import pytest

import notchwork
from lending import write_lending
from support import refusal_of


@pytest.fixture
def result():
    write_lending()
    return notchwork.evaluate("case.yaml", "lending", facts=())


def test_it_gives_the_rule_its_citation_and_the_values_it_met(result):
    [rule] = notchwork.explain(result, "a.secured").rules
    assert (rule.name, rule.basis, rule.note) == ("secured.part", "stated", "Pro rata.")
    assert rule.citation == "The bank, Lending policy, 2025-01-01, Table 2"
    assert [(it.fact, it.test, it.actual) for it in rule.conditions] == [
        ("cover", "at least 25%", "about 33.3333%")
    ]


def test_a_walk_reaches_each_value_behind_it_once(result):
    steps = [(it.reference, it.origin) for it in notchwork.explain(result, "a.secured").walk()]
    assert sorted(steps) == [
        ("a.amount", "given"),
        ("a.collateral", "given"),
        ("a.cover", "rules"),
        ("a.haircut", "rules"),
        ("a.secured", "rules"),
        ("a.years", "default"),
    ]


def test_json_holds_every_step_that_it_refers_to(result):
    steps = notchwork.explain(result, "d.secured").to_dict()["steps"]
    assert {name for step in steps.values() for name in step["rests_on"]} | {"d.secured"} == {
        *steps
    }
    assert steps["d.haircut"]["origin"] == "override"
    assert steps["d.haircut"]["override"]["replaces"]["value"] == 0.1


def test_an_overruled_rule_is_not_among_the_assumptions(result):
    assert notchwork.explain(result, "b.secured").assumed_rules() == ["haircut.long"]
    assert notchwork.explain(result, "d.secured").assumed_rules() == []


@pytest.mark.parametrize(
    ("reference", "advice"),
    [("secured", "SUBJECT.FACT"), ("e.secured", "a, b, c, d"), ("a.secure", '"secured"')],
)
def test_a_wrong_reference_gets_advice(result, reference, advice):
    assert advice in str(refusal_of(notchwork.explain, result, reference))
