"""The rule files that a record holds."""

import shutil
from pathlib import Path

import notchwork
from notchwork.audit import make_record, replay
from notchwork.base import resources
from support import EXAMPLE, overlay, write

# Written by the first release: a comma in a number, a hyphen for a range and an unseen line break.
SINCE_REFUSED = Path(__file__).with_name("format-1-since-refused.json")


def test_rules_that_are_since_refused_still_replay():
    outcome = replay(SINCE_REFUSED)
    assert outcome.ok
    doubts = " ".join(it.message for it in outcome.remarks)
    assert all(it in doubts for it in ("comma in 250,000", "2-3 is a subtraction", "U+2028"))


def test_a_users_files_may_lie_at_the_paths_of_shipped_ones():
    manifest = 'format: 1\nname: house\nextends: "2025"\ninclude: [leverage.yaml]\n'
    write("rules/2025/methodology.yaml", manifest)
    write("rules/2025/leverage.yaml", "subject: entity\ndecisions: {cap_share: {formula: 15%}}")
    record = make_record(EXAMPLE, "rules/2025")
    assert record["methodologies"]["house"]["layers"][1]["include"] == ["house/leverage.yaml"]
    assert replay(record).ok


def test_a_users_change_to_an_edition_replays_as_theirs():
    house = overlay("house", "subject: entity\ndecisions: {cap_share: {formula: 15%}}")
    record = make_record(write("case.yaml", "as_of: 2025-01-01\nentities: [{id: a}]"), house)
    recorded, outcome = record["methodologies"]["house"], replay(record)
    assert [it.get("shipped") for it in recorded["layers"]] == [True, None]
    assert [it["name"] for it in recorded["changes"]] == ["cap_share"]
    assert (outcome.ok, outcome.remarks) == (True, ())


def test_an_overlay_on_a_copy_replays_with_its_parameters():
    shutil.copytree(resources.RULES, "copy")
    house = overlay("house", "subject: entity\nfacts: {note: {type: text}}", extends="../copy/2025")
    rules = notchwork.load_methodology(house, parameters={"leverage_cap": "15%"})
    record = make_record(write("case.yaml", "as_of: 2025-01-01\nentities: [{id: a}]"), rules)
    recorded, outcome = record["methodologies"][rules.name], replay(record)
    assert [it["name"] for it in recorded["changes"]] == ["leverage_cap"]
    assert ["copy_of" in it for it in recorded["layers"]][:2] == [True, False]
    assert (outcome.ok, outcome.remarks) == (True, ())
