"""`--param` in every command, and a user's changes in every output."""

import csv
import io
import json
import shutil
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import jsonschema
import openpyxl
import pytest

import notchwork
from notchwork.books import evaluate_book
from notchwork.cli import notchwork as command_line
from notchwork.documents.schemas import load_schema
from notchwork.loading.library import load_all
from support import EXAMPLE, ROOT, overlay, write

CAP = ("--param", "leverage_cap=10%")
CHANGE = "leverage_cap is 10%, changed from AM Best's 20%"
HOUSE = 'format: 1\nname: house\nextends: "2025"\nset: {{{}}}'
CASE = """
as_of: 2025-12-31
entities: [{id: xyz, type: holding_company, equity: 3000}]
instruments:
  - {id: sub, issuer: xyz, amount: 1000, ranking: subordinated, maturity: 2045-12-31, deferral: optional}
"""  # noqa: E501


@pytest.fixture(autouse=True)
def case():
    write("case.yaml", CASE)


def test_every_command_takes_it():
    for name in command_line.list_commands(None):
        assert any("--param" in it.opts for it in command_line.get_command(None, name).params), name


def test_json_gives_the_figure_and_the_change(cli):
    data = json.loads(cli("compare", "case.yaml", *CAP, "--format", "json").stdout)
    jsonschema.validate(data, load_schema("result"))
    for each in data["methodologies"].values():
        assert [it["text"] for it in each["changes"]] == [CHANGE]
        cap = each["subjects"]["xyz"]["hybrid_cap"]  # 10% of 3,000 + 1,000
        assert (cap["value"], cap["basis"], cap["changes"]) == (400, "assumed", ["leverage_cap"])
        assert "changes" not in each["subjects"]["sub"]["equity_credit"]


def test_the_key_tells_the_users_change_from_an_assumption(cli):
    text = cli("evaluate", EXAMPLE, *CAP).stdout
    assert " * rests on an assumed rule" in text
    assert " + rests on your own change" in text
    assert f"Your changes to the rules:\n  {CHANGE}." in text
    assert " + rests" not in cli("evaluate", EXAMPLE).stdout


@pytest.mark.parametrize(
    "line",
    [
        "evaluate case.yaml --format csv",
        "explain case.yaml xyz.hybrid_cap",
        "explain case.yaml xyz.hybrid_cap --format json",
        "audit case.yaml",
        "runoff case.yaml -m 2025 --until 2026-01-31",
        "headroom case.yaml --like sub -m 2025 --format json",
        "whatif case.yaml --redeem sub -m 2025",
        "levers case.yaml sub -m 2025",
    ],
)
def test_an_output_says_what_was_changed(cli, line):
    assert CHANGE in cli(*line.split(), *CAP).stdout.replace("&#39;", "'")


def test_the_report_says_what_was_changed_by_its_title(cli):
    page = cli("evaluate", "case.yaml", "--format", "html", *CAP).stdout.replace("&#39;", "'")
    title = notchwork.load_methodology("2025").parameters["leverage_cap"].title
    assert f"{title}: 10%, changed from AM Best's 20%." in page


def test_a_workbook_says_what_was_changed(cli):
    cli("evaluate", "case.yaml", *CAP, "--output", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    for name in ("Summary", "Values", "About"):
        assert any(CHANGE in str(cell) for row in book[name].values for cell in row)


def test_a_trace_names_the_parameter_and_its_value(cli):
    assert (
        "with   leverage_cap = 20% (stated)" in cli("explain", "case.yaml", "xyz.cap_share").stdout
    )


def test_a_record_holds_the_value_and_replays(cli):
    cli("evaluate", "case.yaml", *CAP, "--record", "r.json")
    record = json.loads(Path("r.json").read_text(encoding="utf-8"))
    jsonschema.validate(record, load_schema("audit-record"))
    assert record["methodologies"]["2025"]["changes"][0]["text"] == CHANGE
    assert cli("replay", "r.json").exit_code == 0
    against = cli("replay", "r.json", "--against", "2025", *CAP, "--format", "json")
    assert json.loads(against.stdout)["against"][0]["changes"] == []


def test_workers_of_a_book_have_the_value(cli):
    shutil.copy("case.yaml", "other.yaml")
    paths = ["case.yaml", "other.yaml"]
    text = cli(
        "evaluate", *paths, *CAP, "--fact", "hybrid_cap", "--format", "csv", "--jobs", 2
    ).stdout
    assert [row["2025_value"] for row in csv.DictReader(io.StringIO(text))] == ["400", "400"]
    with ProcessPoolExecutor(1) as pool:
        given = {"facts": ["hybrid_cap"], "parameters": {"leverage_cap": "10%"}}
        entries = list(evaluate_book(paths, "2025", executor=pool, **given))
    assert [str(it.values["2025"][0].changes[0]) for it in entries] == [CHANGE, CHANGE]


@pytest.mark.parametrize(
    ("value", "said"),
    [
        ("levrage_cap=1%", 'Did you mean "leverage_cap"?'),
        ("leverage_cap=high", 'leverage_cap: cannot read "high"'),
        ("leverage_cap=15", "Write 15%."),
        ("leverage_cap", "NAME=VALUE"),
    ],
)
def test_a_bad_value_is_refused(cli, value, said):
    result = cli("compare", "case.yaml", "--param", value)
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr


def test_a_methodology_that_lacks_the_parameter_is_left_as_it_is():
    library = notchwork.load_methodology(ROOT / "examples" / "library")
    found = load_all(["2025", library], {"leverage_cap": "10%"})
    assert (found[0].parameters["leverage_cap"].text, found[1]) == ("10%", library)


def test_rule_tests_run_with_it(cli):
    write("t.yaml", CASE + 'expect: {"2025": {xyz: {hybrid_cap: 400}}}')
    assert [cli("test", "t.yaml", *it).exit_code for it in ((), CAP, ("--param", "x=1"))] == [
        1,
        0,
        2,
    ]


def test_the_list_of_parameters(cli):
    listed = json.loads(cli("rules", "--parameters", "--format", "json").stdout)
    cap = next(it for it in listed["parameters"] if it["name"] == "leverage_cap")
    assert (cap["value"], cap["basis"], cap["plausible"]) == (0.2, "stated", None)
    assert "entity.cap_share" in cap["read_by"]
    assert listed["decisions"] == listed["inputs"] == []


def test_init_starts_from_set_and_amend(cli):
    cli("init", "house")
    for name, old, new in (
        ("methodology", "#leverage_cap: 20%", "leverage_cap: 10%"),
        ("amendments", "#- {id: none, then: no_deferral_credit}", "- {id: none, then: 1%}"),
    ):
        path = Path(f"house/{name}.yaml")
        write(path, path.read_text(encoding="utf-8").replace(old, new))
    names = [change.name for change in notchwork.load_methodology("house").changes]
    assert names == ["leverage_cap", "servicing_credit.none"]


@pytest.mark.parametrize("count", [1, 12])  # enough subjects to share their entries
@pytest.mark.parametrize(
    "entry", ["{id: long, remove: true}", "{id: long, when: {credit_period: over 45}}"]
)
def test_an_untouched_rule_is_the_users_where_it_fires_in_place_of_one_they_changed(entry, count):
    rules = f"subject: instrument\ndecisions: {{permanence_credit: {{amend: [{entry}]}}}}"
    bonds = [
        {"id": f"y{years}-{n}", "maturity": f"{2025 + years}-12-31"}
        for n in range(count)
        for years in (25, 40)
    ]
    case = notchwork.case_from_dict({"as_of": "2025-12-31", "instruments": bonds})
    result = notchwork.evaluate(case, overlay("house", rules))
    same, moved = (result[f"y{years}-{count - 1}.permanence_credit"] for years in (25, 40))
    assert same == notchwork.evaluate(case)[f"y25-{count - 1}.permanence_credit"]
    assert (moved.basis, [it.name for it in moved.changes]) == (
        "assumed",
        ["permanence_credit.long"],
    )


def test_commands_that_read_no_case_say_what_was_changed(cli):
    write("t.yaml", CASE + 'expect: {"2025": {xyz: {cap_share: 10%}}}')
    for command in (("check", "2025"), ("test", "t.yaml"), ("diff", "2014", "2025")):
        assert CHANGE in cli(*command, *CAP).stdout, command


@pytest.mark.parametrize(
    ("setting", "said"),
    [
        ("leverage_cap=1", "could mean 1% or 100%"),
        ("leverage_cap=-5%", "far from its usual 20%"),
        ("leverage_cap=150%", "far from its usual 20%"),
        ("leverage_cap=0.15%", "far from its usual 20%"),
        ("large_step_up=10000", "far from its usual 100"),
        ("leverage_cap=100%", ""),
        ("leverage_cap=0", ""),
        ("leverage_cap=0.15", ""),
    ],
)
def test_a_value_that_looks_like_a_slip(cli, setting, said):
    write("house/methodology.yaml", HOUSE.format(setting.replace("=", ": ")))
    for options in (("--param", setting), ("-m", "house")):
        run = cli("evaluate", "case.yaml", "--fact", "cap_share", *options)
        assert (said in run.stderr, bool(run.stderr)) == (True, bool(said))
        assert run.exit_code == (2 if "could mean" in said else 0)
