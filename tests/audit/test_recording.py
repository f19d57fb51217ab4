import hashlib
import json
import shutil
from pathlib import Path

import jsonschema
import pytest

import notchwork
from lending import CASE, RULES, write_lending
from notchwork.audit import make_record, replay, write_record
from notchwork.documents.schemas import load_schema
from support import ENGINES, EXAMPLE, ROOT, overlay, refusal_of, write

RECORD = ("evaluate", "case.yaml", "-m", "lending", "--record")


@pytest.fixture(autouse=True)
def files():
    write_lending()


def test_a_record_of_the_editions_fits_its_schema_and_replays():
    record = make_record(EXAMPLE, engine="compiled")
    schema = load_schema("audit-record")
    jsonschema.Draft202012Validator.check_schema(schema)
    jsonschema.validate(record, schema)
    assert list(record["methodologies"]) == ["2005", "2014", "2025"]
    shared = "rules/common/instruments.yaml"
    assert [name for name in record["files"] if name.startswith(shared)] == [shared]
    assert "\n".join(record["files"][shared]["lines"]) == (ROOT / shared).read_text("utf-8")
    outcome = replay(record, engine="compiled")
    assert (outcome.ok, outcome.remarks) == (True, ())


def test_values_are_exact_and_traced():
    lending = make_record("case.yaml", "lending")["methodologies"]["lending"]
    secured = lending["values"]["a"]["secured"]
    assert (secured["value"], secured["rules"]) == ("1/3", ["secured.part"])
    assert set(secured["rests_on"]) == {"a.cover", "a.haircut"}
    assert lending["values"]["a"]["years"]["origin"] == "default"
    assert lending["values"]["c"]["secured"]["needs"] == ["c.collateral"]
    assert lending["values"]["d"]["haircut"]["replaces"]["value"] == "0.1"
    assert lending["rules"]["loan.secured.part"]["citation"].endswith("2025-01-01, Table 2")


def test_digests_can_be_checked_with_ordinary_tools():
    record = make_record("case.yaml", "lending")
    file = hashlib.sha256(Path("lending/rules.yaml").read_text("utf-8").encode()).hexdigest()
    assert record["files"]["lending/rules.yaml"]["digest"] == f"sha256:{file}"
    digest, _ = record.pop("digest"), record.pop("fingerprints")
    text = json.dumps(record, sort_keys=True, separators=(",", ":"))
    assert digest == f"sha256:{hashlib.sha256(text.encode()).hexdigest()}"


@pytest.mark.parametrize("engine", ENGINES)
def test_it_is_the_same_whatever_the_folder_matcher_or_facts_asked_for(cli, tmp_path, engine):
    first = cli(*RECORD, "one.json")
    assert first.stdout == cli(*RECORD[:-1]).stdout
    shutil.move("lending", "moved")
    options = ("-m", tmp_path / "moved", "--fact", "cover", "--engine", engine)
    assert cli("compare", tmp_path / "case.yaml", *options, "--record", "two.json").exit_code == 0
    text = Path("two.json").read_text("utf-8")
    assert text == Path("one.json").read_text("utf-8")
    assert "Zoë" in text
    assert json.loads(text)["digest"] in first.stderr


@pytest.mark.parametrize("target", ["case.yaml", "lending/../lending/rules.yaml", "out.txt"])
def test_it_never_overwrites_a_file_in_use(cli, target):
    before = {path: path.read_bytes() for path in Path().rglob("*.*")}
    result = cli(*RECORD, target, "--output", "out.txt")
    assert (result.exit_code, "Name another" in result.stderr) == (2, True)
    assert {path: path.read_bytes() for path in Path().rglob("*.*")} == before


def test_an_edited_copy_is_kept_apart_from_its_original():
    shutil.copytree("lending", "copy")
    write_lending(rules=RULES.replace("then: 10%", "then: 15%"))
    record = make_record("case.yaml", ["copy", "lending"])
    shares = [it["values"]["b"]["secured"]["value"] for it in record["methodologies"].values()]
    assert (shares, len(record["files"]), replay(record).ok) == (["0.9", "0.85"], 3, True)


def test_each_further_copy_of_a_file_has_the_next_number():
    for percent in (11, 12, 13):
        write_lending(rules=RULES.replace("then: 10%", f"then: {percent}%"))
        shutil.copytree("lending", f"copy{percent}")
    files = make_record("case.yaml", ["copy11", "copy12", "copy13"])["files"]
    assert [it for it in files if "rules" in it] == [
        f"lending/rules.yaml{it}" for it in ("", " (2)", " (3)")
    ]


def test_it_keeps_filled_inputs_and_both_dates(cli):
    cli(*RECORD, "record.json", "--set", "collateral=25", "--as-of", "2030-01-01")
    record = json.loads(Path("record.json").read_text("utf-8"))
    assert record["filled"] == ["c.collateral"]
    assert record["methodologies"]["lending"]["values"]["c"]["collateral"]["origin"] == "filled"
    assert (record["case"]["as_of"], record["case"]["case_date"]) == ("2030-01-01", "2025-06-30")
    assert replay(record).ok


def test_a_case_read_by_wider_rules_than_those_recorded_replays():
    rules = "subject: loan\nfacts: {branch: {type: text, title: B}, twice: {type: money, title: T}}"
    wider = overlay("wider", rules + "\ndecisions: {twice: {formula: 2 * amount}}", "../lending")
    extra = "      - {subject: a, fact: twice, value: 1, reason: Why not.}\n"
    write_lending(CASE.replace("officer: Zoë", "branch: North") + extra)
    record = make_record(notchwork.read_case("case.yaml", wider), "lending")
    assert (record["case"]["loans"][0]["branch"], replay(record).ok) == ("North", True)


def test_errors_are_recorded_and_replay(cli):
    write_lending(CASE.replace("amount: 300", "amount: 0"))
    assert cli(*RECORD, "record.json").exit_code == 1
    assert cli("replay", "record.json").exit_code == 0


def test_no_record_is_made_that_could_not_be_read_back():
    write_lending(CASE.replace("amount: 300", "amount: 1e60"))
    assert "digits" in str(refusal_of(make_record, "case.yaml", "lending"))


def test_text_that_is_no_unicode_survives():
    case = notchwork.case_from_dict(
        {"name": "x\ud800", "as_of": "2025-01-01", "loans": [{"id": "a.b"}]}, "lending"
    )
    write_record(make_record(case, "lending"), "record.json")
    assert replay("record.json").ok


def test_each_methodology_is_recorded_as_it_read_the_list():
    house = overlay(
        "house", "subject: loan\nfacts: {years: {type: number, aliases: [Life]}}", "../lending"
    )
    rules = [notchwork.load_methodology(it) for it in ("lending", house)]
    write("list.csv", "id,amount,collateral,Life\na,100,100,10\n")
    record = make_record(notchwork.read_case("list.csv", rules, as_of="2025-06-30"), rules)
    secured = [it["values"]["a"]["secured"]["value"] for it in record["methodologies"].values()]
    assert secured == ["1", "0.9"]  # only the house sees the ten years
    outcome = replay(record, against=house)
    assert (outcome.ok, outcome.against[0].changes) == (True, ())


def test_a_replay_says_what_its_amounts_are_in(cli):
    cli(*RECORD, "r.json", "--currency", "EUR", "--scale", "thousands")
    assert ", in EUR thousands, under lending" in cli("replay", "r.json").stdout.splitlines()[0]
