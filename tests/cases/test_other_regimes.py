"""One case for regimes that share few inputs, and inputs that a heading implies."""

from pathlib import Path

import pytest

import notchwork
from notchwork.audit import make_record, replay
from notchwork.spreadsheets import case_workbook
from support import ROOT, refusal_of

EXAMPLE = ROOT / "examples" / "solvency-ii.yaml"
BOTH = ["2025", "solvency-ii"]
TERMS = "id,ranking,issue_date,maturity,coupon_stop,redemption_lock_in"
ROW = "note,subordinated,2012-03-15,2042-03-15,scr,yes"


def written(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")
    return name


def values(result):
    return result.to_dict()["methodologies"]


def test_the_defaults_are_the_editions():
    assert notchwork.editions() == ("2005", "2014", "2025")
    assert notchwork.load_methodology().name == "2025"
    assert tuple(notchwork.compare(EXAMPLE)) == notchwork.editions()


@pytest.mark.parametrize("workbook", [False, True])
@pytest.mark.parametrize("reader", BOTH)
def test_a_case_is_read_whole_by_either_regime(reader, workbook):
    joint, path = notchwork.read_case(EXAMPLE, BOTH), EXAMPLE
    if workbook:
        path = Path("case.xlsx")
        path.write_bytes(case_workbook(joint, reader))
    case = notchwork.read_case(path, reader)
    assert (case.to_dict(), case.warnings) == (joint.to_dict(), ())
    assert replay(make_record(case, reader)).ok


def test_the_other_regimes_inputs_change_no_figure():
    data = notchwork.read_case(EXAMPLE).to_dict()
    known = {"id", *(fact.name for fact in notchwork.load_methodology().facts.values())}
    for plural in ("entities", "instruments"):
        data[plural] = [{key: it[key] for key in it if key in known} for it in data[plural]]
    assert "scr" not in data["entities"][0]
    without = notchwork.evaluate(notchwork.case_from_dict(data))
    assert values(notchwork.evaluate(EXAMPLE)) == values(without)


def test_a_regimes_checks_run_when_it_does():
    case = notchwork.case_from_dict({"as_of": "2026-01-01", "entities": [{"id": "a", "scr": -1}]})
    assert "more than zero" in str(refusal_of(notchwork.evaluate, case, "solvency-ii"))


def test_a_misspelt_field_is_still_refused():
    data = {"as_of": "2026-01-01", "entities": [{"id": "a", "scr": 1, "mrc": 1}]}
    assert 'unknown field "mrc"' in str(refusal_of(notchwork.case_from_dict, data))


def test_a_column_that_only_shares_a_name_is_left_unused():
    text = "id,issuer,amount,SCR\na,Acme,100,strong\n"
    case = notchwork.read_case(written("list.csv", text), as_of="2026-01-01")
    assert [it.code for it in case.warnings] == ["unused-columns"]


def test_an_override_for_the_other_regime_is_no_mistake():
    data = notchwork.read_case(EXAMPLE).to_dict()
    override = {"subject": "t3-2031", "fact": "own_funds_tier", "value": "tier_2", "reason": "Old"}
    case = notchwork.case_from_dict(data | {"overrides": [override]})
    assert notchwork.evaluate(case, "solvency-ii")["t3-2031.own_funds_tier"].value == "tier_2"


@pytest.mark.parametrize("names", [["house"], ["house", "solvency-ii"], ["solvency-ii", "house"]])
def test_an_overlay_keeps_its_own_fact_of_the_same_name(names):
    written("house/methodology.yaml", "{format: 1, name: house, extends: 2025, include: [a.yaml]}")
    rules = """
subject: entity
facts: {scr: {type: percent, title: Our cover}, doubled: {type: percent, result: true}}
decisions: {doubled: {formula: scr + scr}}
"""
    written("house/a.yaml", rules)
    text = "{as_of: 2026-01-01, entities: [{id: a, scr: 150%, mcr: 40, unrestricted_tier_1: 80}]}"
    results = notchwork.compare(written("case.yaml", text), names)
    assert results["house"]["a.doubled"].value == 3
    if "solvency-ii" in results:
        assert results["solvency-ii"]["a.scr_ratio"].status == "unknown"
        assert results["solvency-ii"]["a.mcr_ratio"].value == 2


def test_an_overlay_extends_the_other_regime():
    manifest = "{format: 1, name: strict, extends: solvency-ii, set: {tier_3_cap: 10%}}"
    written("strict/methodology.yaml", manifest)
    assert notchwork.evaluate(EXAMPLE, "strict")["lindenhaven.eligible_tier_3"].value == 160


@pytest.mark.parametrize(
    ("heading", "options", "basis"),
    [
        ("First call date", {}, "stated"),
        ("Next call", {}, "assumed"),
        ("NXT_CALL_DT", {}, "assumed"),
        ("Next call date (yyyy-mm-dd)", {}, "assumed"),
        ("Next par call", {"columns": {"Next par call": "first_call"}}, "assumed"),
        ("Next call", {"fill": {"call_is_next": False}}, "stated"),
    ],
)
@pytest.mark.parametrize("cell", ["2027-03-15", ""])
def test_a_next_call_leaves_the_tier_assumed(heading, options, basis, cell):
    path = written("list.csv", f"{TERMS},{heading}\n{ROW},{cell}\n")
    read = notchwork.read_case(path, as_of="2026-06-30", **options)
    for case in (read, notchwork.case_from_dict(read.to_dict())):
        result = notchwork.evaluate(case, "solvency-ii")
        tier = result["note.own_funds_tier"]
        assert (tier.value, tier.basis) == ("tier_2", basis)
        assert len(result["note.tier_findings"].value) == (basis == "assumed")


def test_a_first_call_beside_the_next_one_settles_it():
    text = f"{TERMS},FIRST_CALL_DT,NXT_CALL_DT\n{ROW},2027-03-15,2027-03-15\n"
    case = notchwork.read_case(written("list.csv", text), as_of="2026-06-30")
    assert "call_is_next" not in case.find("note").values


def test_a_key_of_a_case_file_is_a_heading_too():
    bonds = [{"id": "a", "next_call": "2030-01-01"}, {"id": "b", "first_call": "2030-01-01"}]
    case = notchwork.case_from_dict({"as_of": "2026-06-30", "instruments": bonds})
    assert [it.values.get("call_is_next") for it in case.all_records()] == [True, None]


def test_init_starts_from_the_regimes_own_example(cli):
    assert cli("init", "mine", "--from", "solvency-ii").exit_code == 0
    assert notchwork.evaluate("mine/case.yaml", "mine")["lindenhaven.scr_ratio"].status == "known"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("facts: {x: {type: boolean, if_heading: {frist_call: {a: true}}}}", 'mean "first_call"'),
        ("facts: {x: {type: date, if_heading: {first_call: {a: true}}}}", "a date takes no"),
        ("facts: {x: {type: boolean, if_heading: {id: {a: maybe}}}}", "true, false"),
        ("limits: {x: {title: X, holds: true, used_by: {instrumnet: true}}}", "unknown subject"),
        ("limits: {x: {title: X, holds: true, used_by: {entity: amount > 0}}}", "amount"),
    ],
)
def test_mistakes_in_the_keys_for_a_second_regime(text, message):
    written("own/methodology.yaml", "{format: 1, name: own, extends: 2025, include: [a.yaml]}")
    written("own/a.yaml", f"subject: instrument\n{text}\n")
    assert message in str(refusal_of(notchwork.load_methodology, "own"))


def test_values_that_are_headings_too_make_no_second_header():
    path = written("list.csv", f"{TERMS}\n{ROW.replace('note', 'bond')}\n")
    case = notchwork.read_case(path, "solvency-ii", as_of="2026-06-30")
    assert case.find("bond").values["coupon_stop"] == "scr"
