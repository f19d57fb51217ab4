"""Whatever is made from a list says how it was read, and what the user changed in the rules."""

import csv
import io
import json
from pathlib import Path

import jsonschema
import openpyxl
import pytest

import notchwork
from notchwork.documents.earlier_outputs import earlier_output
from support import EXAMPLE, ROOT, write

LIST = """
    id,issuer,amount,ranking,maturity,deferral,regulatory_capital,Stoppable,Issuer equity
    sub,co,1000,subordinated,2065-12-31,optional,yes,yes,3000
"""
OUTPUTS = {
    "compare": "table json csv xlsx html",
    "evaluate --fact equity_credit": "table json csv xlsx html",
    "explain sub.equity_credit": "table json",
    "explain sub --why-not servicing_credit.mandatory": "table json",
    "audit": "table json csv",
    "runoff -m 2025": "table json csv svg",
    "headroom --like sub -m 2025": "table json",
    "whatif --redeem sub -m 2025": "table json",
    "levers sub -m 2025": "table json",
    "sensitivity -m 2025": "table json csv xlsx",
}


@pytest.fixture
def bonds(tmp_path):
    return write(tmp_path / "private folder" / "bonds.csv", LIST)


def text_of(path):
    if path.suffix != ".xlsx":
        return path.read_text()
    return " ".join(str(row) for it in openpyxl.load_workbook(path) for row in it.values)


@pytest.mark.parametrize(
    ("line", "format_"), [(line, it) for line, each in OUTPUTS.items() for it in each.split()]
)
def test_every_output_names_the_unused_column_and_no_folder(cli, bonds, line, format_):
    command, *more = line.split()
    path = Path(f"out.{format_}")
    run = cli(command, bonds, *more, "--as-of", "2025-12-31", "--format", format_, "-o", path)
    assert run.exit_code == 0, run.stderr
    text = text_of(path)
    assert "columns not used" in text.lower()
    assert "Stoppable" in text
    assert "private folder" not in text
    assert earlier_output(format_).allows(path)


@pytest.mark.parametrize("format_", ["table", "json"])
def test_a_diff_of_a_case_has_them(cli, bonds, format_):
    run = cli("diff", "2014", "2025", "--case", bonds, "--as-of", "2025-12-31", "--format", format_)
    assert "Stoppable" in run.stdout


@pytest.mark.parametrize(("command", "schema"), [("compare", "result"), ("sensitivity",) * 2])
def test_the_json_fits_its_schema(cli, bonds, command, schema):
    run = cli(command, bonds, "-m", "2025", "--as-of", "2025-12-31", "--format", "json")
    data = json.loads(run.stdout)
    jsonschema.validate(data, json.loads((ROOT / "schemas" / f"{schema}.schema.json").read_text()))
    assert [(it["code"], it["where"]) for it in data["warnings"]] == [
        ("unused-columns", "bonds.csv:H1")
    ]


def test_a_record_keeps_them_under_its_digest(cli, bonds):
    cli("evaluate", bonds, "--as-of", "2025-12-31", "--record", "record.json")
    assert "private folder" not in Path("record.json").read_text()
    for format_ in ("table", "json"):
        run = cli("replay", "record.json", "--format", format_)
        assert (run.exit_code, "Stoppable" in run.stdout) == (0, True)
    record = json.loads(Path("record.json").read_text())
    del record["warnings"]
    write("record.json", json.dumps(record))
    assert "record warnings: removed" in cli("replay", "record.json").stdout


def test_in_a_book_each_case_has_its_own_in_a_last_column(cli, bonds):
    options = ("--as-of", "2025-12-31", "--fact", "equity_credit", "--fact", "hybrid_credit")
    run = cli("evaluate", EXAMPLE, bonds, *options, "--format", "csv")
    heading, *rows = csv.reader(io.StringIO(run.stdout))
    assert heading[-4:] == ["file", "currency", "scale", "warnings"]
    assert {row[-1] for row in rows if row[-4] == str(EXAMPLE)} == {""}
    first, second = (row[-1] for row in rows if row[-4] == str(bonds))
    assert first.startswith('bonds.csv:H1: columns not used: "Stoppable".')
    assert second == "see the first row of this case"


def test_a_case_without_warnings_has_no_such_key():
    assert "warnings" not in notchwork.compare(EXAMPLE).to_dict()


def test_studies_say_what_rests_on_a_change_to_the_rules(cli, bonds):
    def run(command, *more):
        options = ("-m", "2025", "--as-of", "2025-12-31", "--param", "leverage_cap=10%")
        return cli(command, bonds, *options, *more).stdout

    change = "leverage_cap is 10%, changed from AM Best's 20%"
    assert "already over+" in run("headroom", "--like", "sub")
    data = json.loads(run("headroom", "--like", "sub", "--format", "json"))
    assert data["methodologies"]["2025"]["limits"][0]["changes"] == ["leverage_cap"]
    chart = run("runoff", "--format", "svg").replace("&#x27;", "'")
    assert change in chart
    assert "rests on your own change" in chart
    for command in ("runoff", "audit"):
        rows = list(csv.DictReader(io.StringIO(run(command, "--format", "csv"))))
        assert next(it["changes"] for it in rows if it["fact"] == "hybrid_credit") == change
        assert not any(it["changes"] for it in rows if it["fact"] == "equity_credit")
