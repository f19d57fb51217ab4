import json
import shutil
from functools import reduce
from hashlib import sha256
from operator import getitem
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from lending import RULES, write_lending
from notchwork import NotchworkError
from notchwork.audit import make_record, replay, write_record
from notchwork.audit.fingerprints import fingerprints_of, sealed
from notchwork.base import limits
from notchwork.render.text.replay import render_replay
from support import ENGINES, overlay, write

# Written by version 0.1.0. Every release must replay it, so never regenerate it.
FROZEN = Path(__file__).with_name("format-1.json")
LENDING = ("methodologies", "lending")
VALUES = (*LENDING, "values")
LINES = ("files", "lending/rules.yaml", "lines")
GONE = object()


def edited(*path, to=GONE):
    record = json.loads(FROZEN.read_text("utf-8"))
    if path:
        owner = reduce(getitem, path[:-1], record)
        if to is GONE:
            del owner[path[-1]]
        else:
            owner[path[-1]] = to(owner[path[-1]]) if callable(to) else to
    return record


def rewritten(old, new):
    return lambda lines: [line.replace(old, new) for line in lines]


def paths_in(node, path=()):
    items = node.items() if isinstance(node, dict) else enumerate(node)
    for key, item in items:
        yield (*path, key)
        if isinstance(item, dict | list):
            yield from paths_in(item, (*path, key))


@pytest.mark.parametrize("engine", ENGINES)
def test_the_frozen_record_replays_from_itself_alone(cli, monkeypatch, engine):
    monkeypatch.setattr("notchwork.base.resources.RULES", Path("nowhere"))
    result = cli("replay", FROZEN, "--engine", engine)
    assert (result.exit_code, edited()["digest"] in result.stdout) == (0, True)


def test_layout_and_the_order_of_keys_do_not_matter(cli):
    Path("sorted.json").write_text(json.dumps(edited(), sort_keys=True), "utf-16")
    assert cli("replay", "sorted.json").exit_code == 0


def test_a_record_may_be_larger_than_other_files(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    assert replay(FROZEN).ok


def test_new_wording_in_a_later_release_is_only_remarked_on(monkeypatch):
    monkeypatch.setattr("notchwork.results.result.Result.text_of", lambda *_, **__: "reworded")
    monkeypatch.setattr("notchwork.model.methodology.Citation.__str__", lambda _: "recited")
    outcome = replay(FROZEN)
    assert outcome.ok
    assert "recomputed as reworded" in render_replay(outcome)


@pytest.mark.parametrize(
    ("path", "to", "named"),
    [
        (("case", "loans", 0, "amount"), "301", "input a.amount: altered"),
        (("case", "loans", 0, "officer"), "Zed", "input a.officer: altered"),
        (("case", "loans", 0, "officer"), GONE, "input a.officer: removed"),
        (("case", "loans", 1, "officer"), "Zed", "input b.officer: added"),
        (("case", "loans"), lambda it: it[::-1], "input the list of loans: altered"),
        (("case", "as_of"), "2025-07-01", "input as_of: altered"),
        (("case", "overrides", 0, "reason"), "Because.", "override d.haircut: altered"),
        (("case", "overrides"), GONE, "override d.haircut: removed"),
        (("filled",), ["a.amount"], "input a.amount, as filled in: added"),
        (LINES, rewritten("# How much", "# How little"), "file lending/rules.yaml: altered"),
        (LINES, rewritten("then: 50%", "then: 60%"), "file lending/rules.yaml: altered"),
        (LINES, rewritten("decisions:", "decisions: ["), "file lending/rules.yaml: altered"),
        (LINES[:2], GONE, "file lending/rules.yaml: removed"),
        ((*LENDING, "digest"), "sha256:" + "0" * 64, "methodology digest of lending: altered"),
        ((*LENDING, "rules", "loan.secured.part", "note"), "X", "rule loan.secured.part under"),
        ((*VALUES, "b", "secured", "value"), 0.95, "value b.secured under lending: altered"),
        ((*VALUES, "b", "secured", "text"), "95%", "value b.secured under lending: altered"),
        ((*VALUES, "b", "secured", "rests_on"), GONE, "value b.secured under lending: altered"),
        ((*VALUES, "b", "secured"), GONE, "value b.secured under lending: removed"),
        (("engine_version",), "9", "record engine_version: altered"),
        (("digest",), "sha256:" + "0" * 64, "record digest: does not fit"),
        (("fingerprints", "input", "a.amount"), "0" * 16, "fingerprint of input a.amount"),
    ],
)
def test_an_alteration_is_named(cli, path, to, named):
    record = edited(*path, to=to)
    write_record(record, "record.json")
    result = cli("replay", "record.json")
    assert result.exit_code == 1
    assert result.stdout.split("Not as it was written:\n")[1].startswith(f"  {named}")


@pytest.mark.parametrize(
    ("path", "to", "found"),
    [
        ((*VALUES, "b", "secured", "value"), "0.95", "value recorded as 0.95, recomputed as 0.9"),
        ((*VALUES, "b", "secured", "basis"), "stated", "recorded as stated, recomputed as assumed"),
        ((*VALUES, "a", "secured", "rules"), ["secured.full"], "recomputed as [secured.part]"),
        ((*VALUES, "d", "haircut", "replaces", "value"), "0.2", "the rules' own value recorded"),
        ((*VALUES, "b", "secured"), GONE, "recomputed, but not in the record"),
        ((*VALUES, "b", "more"), {"status": "known", "origin": "rules"}, "not recomputed"),
        ((*VALUES, "d", "haircut", "replaces"), GONE, "own value recorded as nothing"),
        ((*LENDING, "rules", "loan.haircut.long", "basis"), "stated", "recomputed as assumed"),
        (("case", "loans", 0, "collateral"), "150", "value recorded as 1/3, recomputed as 0.5"),
        (("case", "loans", 0, "amount"), "much", 'cannot read "much"'),
        (LINES, rewritten("# How much", "# How little"), "its text does not fit its digest"),
        (LINES, rewritten("then: 50%", "then: 60%"), "digest of lending: does not fit"),
    ],
)
def test_a_new_digest_does_not_hide_a_result_that_does_not_follow(path, to, found):
    outcome = replay(sealed(edited(*path, to=to)))
    assert not outcome.ok
    assert any(found in str(it) for it in outcome.alterations + outcome.differences)


@pytest.mark.parametrize(
    ("path", "to", "remarked"),
    [
        ((*VALUES, "a", "officer"), {"status": "known", "origin": "given"}, "a.officer under"),
        ((*VALUES, "a", "years"), GONE, "a.years under"),
        ((*LENDING, "rules", "loan.haircut.long"), GONE, "loan.haircut.long under"),
    ],
)
def test_a_trace_that_shows_more_or_less_is_only_remarked_on(path, to, remarked):
    outcome = replay(sealed(edited(*path, to=to)))
    assert outcome.ok
    assert f"{remarked} lending" in [it.name for it in outcome.remarks]


def test_damage_is_named_by_its_place_even_under_a_new_digest():
    [found] = replay(sealed(edited(*VALUES, "b", "secured", "status", to="?"))).alterations
    assert found.name == "methodologies/lending/values/b/secured/status"


def test_a_replay_says_whether_it_worked_the_results_out():
    assert (replay(FROZEN).recomputed, replay(edited(*LINES[:2])).recomputed) == (True, False)


def test_fingerprints_of_no_part_are_an_alteration():
    outcome = replay(edited("fingerprints", "more", to={}))
    assert str(outcome.alterations[0]) == "record fingerprints: altered"


def test_a_wrong_digest_says_whether_the_fingerprints_are_there_to_place_it():
    record = edited("digest", to=lambda it: it[:-4] + "0000")
    [kept] = replay(record).alterations
    del record["fingerprints"]
    [gone] = [it for it in replay(record).alterations if it.name == "digest"]
    assert "each part fits its fingerprint" in kept.message
    assert "the fingerprints that would say where are gone" in gone.message


def test_the_inputs_of_any_kind_of_subject_have_fingerprints():
    found = fingerprints_of({"case": {"risks": [{"id": "fire", "size": "3"}]}})
    assert list(found["input"]) == ["the list of risks", "fire.id", "fire.size"]


def test_filled_inputs_and_warnings_keep_the_fingerprints_that_saved_records_have():
    filled, warnings = (sha256(it).hexdigest()[:16] for it in (b"[true]", b'[["Look."]]'))
    assert fingerprints_of({"filled": ["a.size"], "warnings": ["Look."]}) == {
        "input": {"a.size, as filled in": filled},
        "record": {"warnings": warnings},
    }


def test_a_key_written_twice_is_an_alteration(cli):
    text = FROZEN.read_text("utf-8").replace('"amount": "300"', '"amount": "9", "amount": "300"')
    result = cli("replay", write("record.json", text), "--format", "json")
    [found] = json.loads(result.stdout)["alterations"]
    assert (result.exit_code, found["name"], found["message"]) == (1, "key amount", "written twice")


def substance_of(record):
    """The rules, and each result with its basis and the rules that gave it."""
    held = ("status", "value", "basis", "rules", "needs", "reason")
    results = {
        (subject, fact): [(it.get(key), it.get("replaces", {}).get(key)) for key in held]
        for subject, values in reduce(getitem, VALUES, record).items()
        for fact, it in values.items()
        if it["origin"] in ("rules", "override")
    }
    return record["files"], results


@example((*VALUES, "b", "secured", "value"), "?", True)
@example((*VALUES, "b", "secured", "basis"), GONE, True)
@example((*VALUES, "b", "secured", "text"), "?", True)
@example((*VALUES, "b", "secured"), GONE, True)
@given(
    st.sampled_from(list(paths_in(edited()))),
    st.sampled_from([GONE, None, 1.5, True, "?", [], {}, [[]], [{}], {"id": []}]),
    st.booleans(),
)
def test_no_damage_passes_or_crashes(path, to, reseal):
    record = edited(*path, to=to)
    try:
        outcome = replay(sealed(record) if reseal else record, engine="compiled")
    except NotchworkError as error:
        assert error.diagnostics[0].code == "not-a-record"
    else:
        if not reseal:
            assert outcome.ok == (json.dumps(record) == json.dumps(edited()))
        elif outcome.ok:  # a new digest makes another record, which must still be true
            assert substance_of(record) == substance_of(edited())
        assert max(map(len, render_replay(outcome).splitlines())) <= 100


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "not an audit record"),
        ("[]", "not an audit record"),
        ('{"format": 1, "case": "A result", "methodologies": {}}', "not an audit record"),
        ("[" * 100_000, "not an audit record"),
        ('{"fingerprints": ' + "[" * 50 + "]" * 50 + "}", "nested too deeply"),
        (json.dumps(edited())[:900], "cut short"),
        (json.dumps(edited("format", to=2)), "later version"),
        (None, "there is no file"),
    ],
    ids=range(8),
)
def test_what_is_no_record_is_refused(cli, text, complaint):
    if text is not None:
        write("record.json", text)
    result = cli("replay", "record.json")
    assert (result.exit_code, result.stdout, complaint in result.stderr) == (2, "", True)
    assert "record.json" in result.stderr


def test_against_shows_what_edited_rules_say(cli):
    write_lending(rules=RULES.replace("then: 10%", "then: 15%").replace("officer:", "clerk:"))
    result = cli("replay", FROZEN, "--against", "lending", "--format", "json")
    [contrast] = json.loads(result.stdout)["against"]
    changes = [
        (it["subject"], it["fact"], it["recorded"]["value"], it["other"]["value"])
        for it in contrast["changes"]
    ]
    assert changes == [
        ("b", "haircut", "0.1", "0.15"),
        ("b", "secured", "0.9", "0.85"),
        ("d", "haircut", "0.2", "0.2"),  # what the override replaces has changed
    ]
    assert (result.exit_code, contrast["unread_inputs"]) == (0, ["a.officer"])
    assert "the rules give 15%" in cli("replay", FROZEN, "--against", "lending").stdout


def test_against_says_whether_the_rules_are_the_same_and_which_overrides_lapse():
    write_lending()
    record = make_record("case.yaml", "lending")
    [same] = replay(record, against="lending").against
    write_lending(rules=RULES.replace("haircut", "discount"))
    [other] = replay(record, against="lending").against
    assert (same.same_rules, same.unapplied_overrides) == (True, ())
    assert (other.same_rules, other.unapplied_overrides) == (False, ("d.haircut",))


def test_against_takes_only_the_nearest_of_the_recorded_methodologies():
    write_lending()
    house = overlay("house", "subject: loan\ndecisions: {cover: {formula: 100%}}", "../lending")
    outcome = replay(make_record("case.yaml", ["lending", house]), against=house)
    assert [it.recorded for it in outcome.against] == ["house"]


def test_against_tells_apart_values_that_round_alike(cli):
    write_lending()
    rules = "subject: loan\ndecisions: {cover: {formula: collateral / amount * 1.00001}}"
    text = cli("replay", FROZEN, "--against", overlay("house", rules, "../lending")).stdout
    assert "33.3% (exactly 1/3)" in text


def test_against_needs_a_sound_record_and_rules_that_fit_the_case(cli):
    write_lending()
    assert "0 of 12 values differ" in cli("replay", FROZEN, "--against", "lending").stdout
    write_record(edited("case", "name", to="Other"), "record.json")
    result = cli("replay", "record.json", "--against", "lending")
    assert (result.exit_code, "skipped" in result.stderr) == (1, True)
    shutil.rmtree("lending")
    assert cli("replay", FROZEN, "--against", "lending").exit_code == 2
    assert cli("replay", FROZEN, "--against", "2025").exit_code == 2
