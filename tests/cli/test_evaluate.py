import json
import re
import shutil
from pathlib import Path

import jsonschema
import pytest

from notchwork.documents.schemas import load_schema
from support import EXAMPLE, ROOT, overlay, write

ONE_BOND = """
    name: XYZ Group
    as_of: 2025-12-31
    instruments:
      - {id: sub-2065, amount: 1000, ranking: subordinated,
         maturity: 2065-12-31, deferral: optional}
"""


def test_json_has_the_documented_shape(cli):
    data = json.loads(cli("evaluate", write("case.yaml", ONE_BOND), "--format", "json").stdout)
    assert (data["format"], data["case"], data["as_of"]) == (1, "XYZ Group", "2025-12-31")
    facts = data["methodologies"]["2025"]["subjects"]["sub-2065"]
    assert facts["servicing_credit"] == {
        "status": "known",
        "value": 0.05,
        "basis": "stated",
        "rules": ["servicing_credit.optional"],
    }
    assert facts["bcar_credit"] == {"status": "unknown", "needs": ["sub-2065.regulatory_capital"]}


def test_json_meets_its_schema(cli):
    data = json.loads(cli("compare", EXAMPLE, "--format", "json").stdout)
    jsonschema.validate(data, load_schema("result"))
    assert list(data["methodologies"]) == ["2005", "2014", "2025"]


@pytest.mark.parametrize("path", sorted(ROOT.glob("schemas/*.json")), ids=lambda path: path.name)
def test_schemas_are_valid_closed_and_described(path):
    schema = json.loads(path.read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    for part in [schema, *schema.get("$defs", {}).values()]:
        assert part["description"]
        assert "properties" not in part or part["additionalProperties"] is False


def test_the_table_marks_differences_and_bases(cli):
    shown = cli("compare", EXAMPLE).stdout
    assert re.search(r"\npreferred-a +100% +90%\* +55%\* <>\n", shown)
    assert re.search(r"\nsenior-2034 +0% +0%\^ +0%\n", shown)
    assert "* rests on an assumed rule" in shown


def test_the_table_lists_the_inputs_that_would_settle_it(cli):
    result = cli("compare", write("case.yaml", ONE_BOND))
    assert result.exit_code == 0
    assert "unknown values:\n  sub-2065: max_deferral_years\n\n" in result.stdout


def test_the_table_fits_100_columns_and_keeps_users_text_as_text(cli):
    case = write("case.yaml", ONE_BOND.replace("sub-2065", '"\\e[2J' + "long name " * 20 + '"'))
    for shown in (cli("compare", case).stdout, cli("compare", EXAMPLE, *["-m", "2025"] * 7).stdout):
        assert max(map(len, shown.splitlines())) <= 100
        assert "\x1b" not in shown
    assert r"\x1b[2Jlong name" in cli("compare", case).stdout


@pytest.mark.parametrize(
    "line",
    [
        "evaluate CASE",
        "evaluate CASE CASE --format csv",
        "explain CASE \x1b[2Ja.rating",
        "explain CASE \x1b[2Ja --why-not equity_credit.senior",
        "explain CASE \x1b[2Jnobody.rating",
        "audit CASE",
        "runoff CASE -m 2025 --until 2026-12-31",
        "headroom CASE -m 2025 --like \x1b[2Ja",
        "levers CASE -m 2025 \x1b[2Ja",
        "whatif CASE -m 2025 --redeem \x1b[2Ja",
        "diff 2014 2025 --case CASE",
        "test CASE",
        "replay record.json",
    ],
    ids=ascii,
)
def test_no_command_passes_an_escape_sequence_to_a_terminal(cli, line):
    a, x = "\x1b[2Ja", "\x1b[2Jx"
    terms = {"issuer": x, "amount": 9, "ranking": "preferred", "maturity": "2045-01-01"}
    case = {
        "name": "\x1b[2JName",
        "as_of": "2025-12-31",
        "entities": [{"id": x, "type": "holding_company", "equity": 100}],
        "instruments": [{"id": a, **terms}],
        "overrides": [{"subject": a, "fact": "servicing_credit", "value": "1%", "reason": x}],
        "expect": {"2025": {a: {"servicing_credit": "2%"}}},
    }
    write("case.json", json.dumps(case))
    if "record" in line:
        cli("evaluate", "case.json", "--record", "record.json")
    result = cli(*line.replace("CASE", "case.json").split())
    assert ("\x1b" in result.output, r"\x1b[2J" in result.output) == (False, True)
    assert (result.exit_code == 2) == ("nobody" in line), result.stderr


def test_as_of_moves_time(cli):
    shown = cli("evaluate", EXAMPLE, "--as-of", "2026-07-01", "--fact", "permanence_credit").stdout
    assert re.search(r"sub-2056\n +Permanence +20%\n", shown)


def test_a_value_in_error_exits_1_and_still_prints(cli):
    house = overlay("house", "subject: entity\ndecisions: {cap_share: {formula: 1 / 0}}")
    result = cli("evaluate", EXAMPLE, "-m", house)
    assert result.exit_code == 1
    assert "cap_share for harbourlight: division by zero" in result.stdout


def test_output_takes_its_format_from_its_name_and_never_replaces_the_case(cli):
    shutil.copy(EXAMPLE, "case.yaml")
    assert cli("evaluate", "case.yaml", "--output", "out.json").stdout == ""
    assert json.loads(Path("out.json").read_text())["format"] == 1
    assert cli("evaluate", "case.yaml", "--output", "./case.yaml").exit_code == 2
    assert cli("evaluate", EXAMPLE, "--output", "case.yaml").exit_code == 2
    assert Path("case.yaml").read_bytes() == EXAMPLE.read_bytes()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nowhere.yaml"], "there is no file nowhere.yaml"),
        ([EXAMPLE, "-m", "2052"], 'Did you mean "2025"?'),
        ([EXAMPLE, "-m", "2005", "-m", "2014"], "use compare"),
        ([EXAMPLE, "--as-of", "2025-13-01"], "no such date"),
        ([EXAMPLE, "--topic", "leverge"], 'Did you mean "leverage"?'),
        ([EXAMPLE, "--fact", "bcr"], 'Did you mean "bcar"?'),
        ([EXAMPLE, "--output", "no/folder.txt"], "cannot write"),
    ],
)
def test_unusable_input_exits_2_with_advice(cli, arguments, message):
    result = cli("evaluate", *arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
