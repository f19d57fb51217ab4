import json
import re
from pathlib import Path

import pytest
from jsonschema import Draft7Validator, Draft202012Validator

import notchwork
from notchwork.authoring import init_overlay, scaffold
from notchwork.base.diagnostics import Problems
from notchwork.documents.yaml_reader import read_yaml
from support import EXAMPLE, write

ORCHARD = """
    subjects: {tree: {plural: trees}, plot: {plural: plots}}
    subject: tree
    facts:
      plot: {type: link, to: plot}
      age: {type: number}
      planted: {type: date}
      kind: {type: choice, choices: [apple, pear]}
      case: {type: percent}
    decisions:
      case: {formula: age / 3, basis: assumed}
"""


def orchard(rules=ORCHARD):
    write("orchard/rules.yaml", rules)
    write("orchard/methodology.yaml", "format: 1\nname: orchard\ninclude: [rules.yaml]\n")


def values(methodology):
    return list(notchwork.evaluate(EXAMPLE, methodology, engine="compiled"))


def editor_complaints(path):
    """What the schema in a file's modeline has against the file."""
    text = Path(path).read_text(encoding="utf-8")
    named = re.match(r"# yaml-language-server: \$schema=(\S+)\n", text)[1]
    schema = json.loads((Path(path).parent / named).read_text(encoding="utf-8"))
    [document] = read_yaml(text, "", Problems())
    found = [
        sorted(error.json_path for error in validator(schema).iter_errors(document))
        for validator in (Draft7Validator, Draft202012Validator)
    ]
    assert found[0] == found[1]
    return found[0]


@pytest.mark.parametrize("edition", notchwork.editions())
def test_a_new_overlay_passes_and_changes_nothing(cli, edition):
    assert cli("init", "house", "--from", edition).exit_code == 0
    assert cli("check", "house", "--strict").exit_code == 0
    assert cli("test", "house").exit_code == 0
    assert cli("evaluate", "house/case.yaml", "-m", "house").exit_code == 0
    assert values("house") == values(edition)
    for path in Path("house").rglob("*.yaml"):
        assert editor_complaints(path) == []


def test_carried_decisions_stay_carried(cli):
    names = ("ranking_notches", "holding_icr_best", "facility_credit", "adjusted_leverage")
    init_overlay("house", "2025", names)
    house = notchwork.load_methodology("house")
    assert house.decisions["instrument.ranking_notches"].place.file == "house/ranking_notches.yaml"
    assert house.decisions["instrument.ranking_notches"].carried
    assert values(house) == values("2025")
    assert cli("check", "house", "--strict").exit_code == 0
    assert cli("test", "house").exit_code == 0


def test_an_edit_takes_effect_and_the_first_test_notices(cli):
    cli("init", "house", "--copy", "permanence_credit")
    rules = Path("house/permanence_credit.yaml")
    rules.write_text(rules.read_text().replace("then: 30%", "then: 29%"))
    result = cli("test", "house")
    assert result.exit_code == 1
    assert "expected  30%\n  got       29%" in result.stdout


def test_it_starts_from_a_folder_of_another_field(cli, monkeypatch):
    orchard()
    assert cli("init", "deep/my trees", "--from", "orchard").exit_code == 0
    monkeypatch.chdir("deep/my trees")
    assert "case: about 33.3333%" in Path("tests/sample.yaml").read_text()
    assert "1 of 1 rule fired" in cli("test").stdout
    assert cli("evaluate", "case.yaml", "-m", ".").exit_code == 0


def test_placeholders_that_a_check_refuses_are_left_out(cli):
    orchard(ORCHARD + "    checks: {old: {require: age > 5, at: age, message: Too young.}}\n")
    assert cli("init", "mine", "--from", "orchard").exit_code == 0
    assert cli("test", "mine").exit_code == 0


def test_nothing_is_overwritten_or_half_written(cli, monkeypatch):
    orchard()
    mine = write("mine/case.yaml", "precious")
    result = cli("init", "mine", "--from", "orchard")
    assert (result.exit_code, list(Path("mine").iterdir())) == (2, [mine])
    assert "never overwrites" in result.stderr
    assert mine.read_text() == "precious"
    assert "cannot make this folder" in cli("init", mine, "--from", "orchard").stderr
    monkeypatch.setattr(scaffold, "FIRST_TEST", "case.yaml/sample.yaml")
    assert cli("init", "new/one", "--from", "orchard").exit_code == 2
    assert not Path("new").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["house", "--from", "2024"], 'unknown methodology "2024"'),
        (["house", "--copy", "permanance_credit"], 'Did you mean "permanence_credit"?'),
        (["2014"], "Give another with --name."),
        (["house", "--refresh-schemas"], "a folder that holds a methodology.yaml"),
    ],
)
def test_a_bad_request_writes_nothing(cli, arguments, message):
    result = cli("init", *arguments)
    assert (result.exit_code, list(Path().iterdir())) == (2, [])
    assert message in result.stderr


def test_editors_learn_of_new_facts_on_refresh(cli):
    orchard()
    cli("init", "mine", "--from", "orchard")
    modeline = "# yaml-language-server: $schema=schemas/%s.schema.json\n"
    case = write("mine/c.yaml", modeline % "case" + "trees: [{id: a, soil: clay, kind: plum}]")
    table = "decisions: {case: {rules: [{id: a, when: {kind: %s}, then: 1%%}]}}"
    rules = write("mine/r.yaml", modeline % "rule-file" + "subject: tree\n" + table % "[plum]")
    assert editor_complaints(case) == ["$.trees[0]", "$.trees[0].kind"]
    assert editor_complaints(rules) == ["$.decisions.case.rules[0].when.kind"]
    orchard(ORCHARD.replace("pear]}", "plum]}\n      soil: {type: text}"))
    assert cli("init", "mine", "--refresh-schemas").exit_code == 0
    assert editor_complaints(case) == editor_complaints(rules) == []


def test_a_refresh_spares_a_schema_of_the_users_own(cli):
    orchard()
    own = write("orchard/schemas/rule-file.schema.json", "{}")
    assert cli("init", "orchard", "--refresh-schemas").exit_code == 2
    assert [(path, path.read_text()) for path in own.parent.iterdir()] == [(own, "{}")]


def test_an_editor_knows_the_parameters_and_the_alternatives():
    init_overlay("house", parameters={"leverage_cap": "15%"})
    manifest, rules = Path("house/methodology.yaml"), Path("house/amendments.yaml")
    assert editor_complaints(manifest) == []
    write(manifest, manifest.read_text().replace("leverage_cap: 15%", "leverage_cap: high"))
    assert editor_complaints(manifest) == ["$.set.leverage_cap"]
    entry = "      - {id: x, when: [{deferral: none}, {deferral: optoinal}], then: 1%}\n"
    write(rules, rules.read_text() + entry)
    assert editor_complaints(rules) == ["$.decisions.servicing_credit.amend[1].when[1].deferral"]
