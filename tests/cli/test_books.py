import csv
import io
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from support import ROOT, write

LIBRARY = ROOT / "examples" / "library"
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and a pty")


@pytest.fixture
def book(cli):
    shutil.copytree(ROOT / "examples" / "book", "book")
    write("book/odd.yaml", "instruments: [{id: a, amount: -1}]")
    return "book"


def test_a_bad_case_is_reported_and_the_others_are_kept(cli, book):
    result = cli("evaluate", book, "--fact", "adjusted_leverage", "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    # (200 - 90% of 200) / 1,000, and (1,000 - 60% of 1,000) / 4,000.
    assert [(Path(it["file"]).name, it["2025_number"]) for it in rows] == [
        ("mutual.yaml", "0.02"),
        ("reinsurer.yaml", "0.1"),
    ]
    assert result.exit_code == 2
    assert "odd.yaml:1:31: a.amount is -1." in result.stderr


def test_json_holds_each_case_as_it_would_be_alone(cli, book):
    mutual, odd, _ = json.loads(cli("compare", book, "--format", "json").stdout)["cases"]
    assert "negative" in odd["problems"][0]
    assert json.loads(cli("compare", mutual.pop("file"), "--format", "json").stdout) == mutual


@pytest.mark.parametrize("command", [["compare"], ["diff", "2014", "2025", "--case"]])
def test_jobs_change_nothing(cli, book, command):
    alone = cli(*command, book, "book/mutual.yaml").stdout
    assert alone.count("Prairie Mutual") == 2
    assert cli(*command, book, "book/mutual.yaml", "--jobs", 2).stdout == alone


@pytest.mark.parametrize(
    "options", [["--record", "r.json"], ["-o", "all.xlsx"], ["-o", "book/mutual.yaml"]]
)
def test_what_a_book_cannot_do_is_refused_before_any_work(cli, book, options):
    before = sorted(Path().rglob("*"))
    assert cli("evaluate", book, *options).exit_code == 2
    assert sorted(Path().rglob("*")) == before


def start(*arguments, **streams):
    command = [sys.executable, "-m", "notchwork", "evaluate", "-m", LIBRARY, *arguments]
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "engine")}
    return subprocess.Popen(command, env=environment, start_new_session=True, **streams)


@posix_only
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c_leaves_no_half_written_file(cli, jobs):
    write("out/results.csv", "as it was")
    os.mkfifo("never-ends.yaml")
    cases = [LIBRARY / "case.yaml"] * 200 + ["never-ends.yaml"]
    process = start(*cases, "-j", jobs, "-o", "out/results.csv", stderr=subprocess.PIPE, text=True)
    while process.poll() is None and not any(it.stat().st_size for it in Path("out").glob(".*")):
        time.sleep(0.02)
    os.killpg(process.pid, signal.SIGINT)
    assert (process.communicate(timeout=60)[1], process.returncode) == ("Stopped.\n", 130)
    assert [(it.name, it.read_text()) for it in Path("out").iterdir()] == [
        ("results.csv", "as it was")
    ]


@posix_only
def test_a_terminal_gets_a_progress_bar(cli):
    ours, theirs = os.openpty()
    assert start(*[LIBRARY / "case.yaml"] * 3, "-o", "out.csv", stderr=theirs).wait(60) == 0
    assert b"3/3" in os.read(ours, 65536)
    os.close(ours)
    os.close(theirs)
