import json

import pytest

from planning_support import SUB, case_of
from support import overlay, write

COMMANDS = [
    ("runoff", "--until", "2031-06-30"),
    ("headroom", "--like", "sub"),
    ("whatif", "--change", "sub.amount=600"),
    ("levers", "sub"),
]


@pytest.mark.parametrize("arguments", COMMANDS, ids=lambda it: it[0])
def test_a_value_in_error_exits_1_and_names_the_rule(cli, arguments):
    rules = """
        subject: instrument
        decisions: {servicing_credit: {formula: 5% / step_up_bps}}
    """
    name, *options = arguments
    case = write("case.json", json.dumps(case_of(SUB).to_dict()))
    result = cli(name, case, *options, "-m", overlay("house", rules), "--format", "json")
    assert result.exit_code == 1
    assert "servicing_credit for sub" in result.stderr
    data = json.loads(result.stdout)
    assert (data["format"], list(data["methodologies"])) == (1, ["house"])


def test_a_table_is_not_passed_off_as_a_workbook(cli, tmp_path):
    case = write("case.json", json.dumps(case_of(SUB).to_dict()))
    result = cli("runoff", case, "--output", tmp_path / "runoff.xlsx")
    assert result.exit_code == 2
    assert "cannot write xlsx. Its formats are table, csv, json, svg." in result.stderr
    assert not (tmp_path / "runoff.xlsx").exists()
