"""`inspect`, the line that every run on a list prints, and saved readings."""

import inspect
import json
from pathlib import Path

import pytest

import notchwork
from notchwork.documents.schemas import load_schema
from support import EXAMPLE, write

REGISTER = """Debt register
Name;Issuer;Amount;Class;Maturity;Desk
a;P;1.250;T2;03/04/2041;x
b;P;750;T2;05/04/2041;x
c;Q;300;senior;perpetual;y
"""
OPTIONS = (
    *("--decimal", "comma", "--date-order", "dmy", "--column", "Class=ranking"),
    *("--value", "Class:T2=subordinated", "--leave-out", "Desk=y", "--header-row", "2"),
)


def test_a_file_that_would_be_refused_is_shown_as_far_as_it_was_read(cli):
    run = cli("inspect", write("a.csv", REGISTER), "--column", "Class=ranking", "--format", "json")
    found = json.loads(run.stdout)
    assert (run.exit_code, found["ok"]) == (2, False)
    [listed] = found["lists"]
    assert (listed["header"], listed["rows"]) == ([2], [3, 4, 5])
    assert [(it["reason"], it["rows"][0]["cells"]) for it in listed["left_out"]] == [
        ("title", ["Debt register"])
    ]
    _, _, amount, ranking, maturity, desk = listed["columns"]
    assert amount["ambiguous"] == [
        {
            "text": "1.250",
            "rows": [3],
            "option": "decimal",
            "readings": {"point": "1.25", "comma": "1250"},
        }
    ]
    assert maturity["ambiguous"][0]["readings"] == {"dmy": "2041-04-03", "mdy": "2041-03-04"}
    assert ranking["not_understood"] == [{"text": "T2", "rows": [3, 4], "suggestion": ""}]
    assert "subordinated" in ranking["choices"]
    assert (amount["written"], amount["read"], desk["input"]) == ("750", "750", "")
    assert [(it["owner"], it["count"], it["sum"], it["lacking"]) for it in found["tallies"]] == [
        ("P", 2, "750", 1),
        ("Q", 1, "300", 0),
        (None, 3, "1050", 1),
    ]


def test_a_file_with_no_header_shows_its_rows():
    found = notchwork.inspect_file(write("a.csv", "x;1\n\ny;2"))
    assert [(row.number, row.cells) for row in found.sheets[0].rows] == [
        (1, ["x", "1"]),
        (3, ["y", "2"]),
    ]
    assert [it.code for it in found.problems] == ["no-header"]


def test_sums_are_by_issuer_and_currency():
    text = "id,issuer,amount,currency\na,P,5,EUR\nb,P,7,USD\nc,P,1,EUR\nd,Q,2,EUR"
    found = notchwork.inspect_file(write("a.csv", text), currency="USD", rates={"EUR": 2})
    assert [(it.owner, it.currency, it.count, it.sum) for it in found.tallies] == [
        ("P", "EUR", 2, 6),
        ("P", "USD", 1, 7),
        ("Q", "EUR", 1, 2),
        (None, "EUR", 3, 8),
        (None, "USD", 1, 7),
    ]


def test_a_case_file_is_counted_too(cli):
    run = cli("inspect", EXAMPLE)
    assert (run.exit_code, "Sum of amount" in run.stdout) == (0, True)


@pytest.mark.parametrize("more", [(), ("a.csv",)], ids=["one case", "a book"])
def test_every_run_on_a_list_says_what_was_read(cli, more):
    run = cli("evaluate", write("a.csv", REGISTER), *more, *OPTIONS, "--format", "json")
    line = "a.csv: read 2 instruments (amount 2,000); left out 1 row (--leave-out) and 1 column."
    assert run.stderr.splitlines().count(line) == 1 + len(more)


@pytest.mark.parametrize("name", ["reading.yaml", "reading.json"])
def test_a_saved_reading_serves_for_the_next_export(cli, name):
    for _ in range(2):
        saving = cli("inspect", write("q4.csv", REGISTER), *OPTIONS, "--save-reading", name)
        assert saving.exit_code == 0
    write("q1.csv", REGISTER.replace("750", "2.750"))
    assert "(amount 4,000)" in cli("evaluate", "q1.csv", "--reading", name).stderr
    case = notchwork.read_case(
        "q1.csv", reading=name, date_order="mdy", values={"Class": {"x": ""}}
    )
    assert case.to_dict()["instruments"][0]["maturity"] == "2041-03-04"


def test_a_saved_date_is_never_used_in_silence(cli):
    write("a.csv", "id,amount\na,5")
    cli("inspect", "a.csv", "--as-of", "2025-12-31", "--save-reading", "r.yaml")
    assert "2025-12-31 comes from this" in cli("evaluate", "a.csv", "--reading", "r.yaml").stderr
    assert not notchwork.read_case("a.csv", reading="r.yaml", as_of="2026-03-31").warnings


def test_saving_a_reading_loses_nothing(cli):
    write("a.csv", REGISTER)
    mine = write("mine.yaml", "name: mine")
    for target in (mine, "a.csv"):
        assert cli("inspect", "a.csv", *OPTIONS, "--save-reading", target).exit_code == 2
    assert (Path(mine).read_text(), Path("a.csv").read_text()) == ("name: mine", REGISTER)
    assert cli("inspect", "a.csv", "--save-reading", "r.yaml").exit_code == 2
    assert not Path("r.yaml").exists()


@pytest.mark.parametrize(
    ("text", "saying"),
    [
        ("name: a case", "not a saved reading"),
        ("kind: Notchwork reading\ndecimel: comma", 'r.yaml:2:1: unknown key "decimel"'),
        ("kind: Notchwork reading\nkeep: [a]", "Make it a mapping"),
    ],
)
def test_a_bad_reading(cli, text, saying):
    run = cli("evaluate", write("a.csv", REGISTER), "--reading", write("r.yaml", text))
    assert (run.exit_code, saying in run.stderr) == (2, True)


def test_a_reading_can_hold_every_option():
    keywords = set(inspect.signature(notchwork.read_case).parameters)
    saved = set(load_schema("reading")["properties"])
    assert keywords - saved == {"path", "methodologies", "reading"}
