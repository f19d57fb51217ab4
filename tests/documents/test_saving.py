"""A write replaces only what it was meant to."""

import json
import os
import shutil
from pathlib import Path

import openpyxl
import pytest

from notchwork.audit import make_record, write_record
from notchwork.documents import saving
from support import ROOT, posix_only, refusal_of, write

CASE = "library/case.yaml"
RUN = ("evaluate", CASE, "-m", "library")
USERS_FILES = {
    "notes.txt": "Board notes, as of 2025-12-31\n\nAsk about the call date.\n",
    "list.txt": "Register, as of 2025-12-31\n\nid\tamount\na  b\t5\n",
    "list.csv": "id,amount\na,5\n",
    "case.json": json.dumps({"format": 1, "name": "Mine", "as_of": "2025-12-31"}, indent=2),
    "rules.json": json.dumps({"format": 1, "subject": "loan", "decisions": {}}, indent=2),
    "other.yaml": "name: Mine, as of 2025-12-31\n\nloans:\n  - {id: a}\n",
    "page.html": "<!DOCTYPE html>\n<title>Notchwork</title>",
    "README.md": "# Notchwork\n\nOur rules.\n",
}
PLAN = """
    as_of: 2025-12-31
    entities: [{id: x, type: holding_company, equity: 3000}]
    instruments: [{id: a, issuer: x, amount: 500, ranking: subordinated, maturity: 2028-12-31}]
"""


@pytest.fixture(autouse=True)
def _library():
    shutil.copytree(ROOT / "examples" / "library", "library")


def assert_refused(cli, *arguments, saying):
    before = {it: it.read_bytes() for it in Path().rglob("*") if it.is_file()}
    result = cli(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert saying in result.stderr
    assert {it: it.read_bytes() for it in Path().rglob("*") if it.is_file()} == before


@pytest.mark.parametrize("name", USERS_FILES)
def test_a_users_file_is_never_replaced(cli, name):
    write(name, USERS_FILES[name])
    assert_refused(cli, *RUN, "--record", name, saying="is not an audit record")
    for format_ in ("table", "json", "csv", "xlsx", "html"):
        assert_refused(cli, *RUN, "--format", format_, "-o", name, saying="is left alone")
    assert_refused(cli, "rules", "--format", "markdown", "-o", name, saying="is left alone")
    assert "left alone" in str(refusal_of(write_record, make_record(CASE, "library"), name))


@pytest.mark.parametrize(
    ("line", "formats"),
    [
        ("evaluate plan.yaml", "table json csv xlsx html"),
        (f"compare {CASE} {CASE} -m library", "table json csv"),
        (f"compare {CASE} -m library -m library --why", "table json"),
        ("evaluate long.yaml -m library", "table"),
        (f"explain {CASE} atlas.fee -m library", "table json"),
        (f"explain {CASE} atlas --why-not fee.film -m library", "table json"),
        (f"audit {CASE} -m library", "table json csv"),
        ("inspect plan.yaml", "table json"),
        ("replay record.json", "table json"),
        ("check library", "table json"),
        (f"diff library library --case {CASE}", "table json"),
        ("test library", "table json"),
        ("test passes.yaml -m library", "table"),
        ("rules -m library", "table json markdown"),
        ("rules -m library fee", "table"),
        ("rules -m library due", "table"),
        ("rules -m library --basis stated", "table"),
        ("runoff plan.yaml -m 2025", "table json csv svg"),
        ("sensitivity plan.yaml -m 2025", "table json csv xlsx"),
        ("headroom plan.yaml --like a -m 2025", "table json"),
        ("levers plan.yaml a -m 2025", "table json"),
        ("whatif plan.yaml --redeem a -m 2025", "table json"),
    ],
)
def test_every_output_replaces_an_earlier_one(cli, line, formats):
    write("plan.yaml", PLAN)
    write("long.yaml", f"name: {'Société ' * 30}\nas_of: 2026-01-01")
    write("passes.yaml", "readers: [{id: a}]\nexpect: {library: {a: {household_fees: 0}}}")
    write_record(make_record(CASE, "library"), "record.json")
    for format_ in formats.split():
        Path(format_).touch()  # as mktemp leaves it
        for _ in range(2):
            before = Path(format_).stat().st_ino
            result = cli(*line.split(), "--format", format_, "-o", format_)
            assert Path(format_).stat().st_ino != before, result.stderr


def test_a_record_and_a_result_replace_only_their_own_kind(cli):
    for _ in range(2):
        assert cli(*RUN, "--record", "record.json", "-o", "result.json").exit_code == 0
    assert_refused(cli, *RUN, "--record", "result.json", saying="is not an audit record")
    assert_refused(cli, *RUN, "--record", "new.json", "-o", "record.json", saying="left alone")


def test_a_workbook_that_holds_work_is_kept(cli):
    cli("template", "case.xlsx", "-m", "library")
    assert_refused(cli, *RUN, "-o", "case.xlsx", saying="is not a workbook of results")
    assert_refused(cli, *RUN, "--record", "case.xlsx", saying="is not an audit record")
    cli(*RUN, "-o", "results.xlsx")
    workbook = openpyxl.load_workbook("results.xlsx")
    workbook.properties.lastModifiedBy = "A treasurer"
    workbook.save("results.xlsx")
    assert_refused(cli, *RUN, "-o", "results.xlsx", saying="is not a workbook of results")


def test_a_json_rule_file_in_use_is_kept(cli):
    write("house/methodology.yaml", "{format: 1, name: h, extends: ../library, include: [r.json]}")
    rules = {"format": 1, "subject": "loan", "decisions": {"fee": {"formula": "1"}}}
    write("house/r.json", json.dumps(rules, indent=2))
    assert_refused(cli, "evaluate", CASE, "-m", "house", "-o", "house/r.json", saying="left alone")


def test_an_input_is_known_under_any_name(cli):
    """A hard link stands in for another spelling on a disk that ignores letter case."""
    cli("template", "case.xlsx", "-m", "library", "--from", CASE)
    os.link("case.xlsx", "CASE-2.xlsx")
    again = ("template", "CASE-2.xlsx", "--force", "-m", "library", "--from", "case.xlsx")
    assert_refused(cli, *again, saying="already uses this file")
    assert_refused(cli, *RUN, "-o", f"library/../{CASE}", saying="already uses this file")


def test_a_read_only_file_is_kept(cli):
    for command in (
        (*RUN, "-o", "a.csv"),
        (*RUN, "--record", "a.json"),
        ("template", "--force", "a.xlsx"),
    ):
        assert cli(*command).exit_code == 0
        Path(command[-1]).chmod(0o444)
        assert_refused(cli, *command, saying="read-only")


@posix_only
def test_a_link_and_permissions_are_kept(cli):
    write("private.csv", "").chmod(0o600)
    Path("link.csv").symlink_to("private.csv")
    assert cli(*RUN, "-o", "link.csv").exit_code == 0
    assert Path("private.csv").read_text().startswith("case,")
    assert Path("private.csv").stat().st_mode & 0o777 == 0o600
    Path("loop.csv").symlink_to("loop.csv")
    for name in ("loop.csv", "library", "x" * 300):
        assert_refused(cli, *RUN, "-o", name, saying="cannot write the file")


def test_an_edit_is_saved_only_over_the_version_that_was_opened():
    path = write("mine.yaml", "name: One")
    opened = saving.unchanged_since(saving.version_of(path.read_bytes()), "Open it again.")
    saving.save(path, iter(["name: ", "Twö"]), opened)
    assert path.read_bytes() == "name: Twö".encode()
    assert "has changed" in str(refusal_of(saving.save, path, "name: Three", opened))
    path.unlink()
    assert "has changed" in str(refusal_of(saving.save, path, "name: Three", opened))


def test_a_file_that_appears_during_the_write_is_kept():
    def parts():
        yield "ours"
        write("out/new.txt", "theirs")

    Path("out").mkdir()
    refusal_of(saving.save, Path("out/new.txt"), parts(), saving.nothing("it exists."))
    assert [it.read_text() for it in Path("out").iterdir()] == ["theirs"]
