import csv
import io
import json
import os
import shutil
import signal
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import pytest

from support import ROOT, posix_only, write

LIBRARY = ROOT / "examples" / "library"
EARLIER = "case,as_of,subject_type,subject,fact,type\n"


@pytest.fixture
def book():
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
    ("options", "said"),
    [
        (["--record", "r.json"], "takes one case"),
        (["-o", "all.xlsx"], "takes one case"),
        (["-o", "book/mutual.yaml"], "left alone"),
        (["-o", "book/earlier.csv"], "already uses this file"),
    ],
)
def test_what_a_book_cannot_do_is_refused_before_any_work(cli, book, options, said):
    write("book/earlier.csv", EARLIER)
    before = sorted(Path().rglob("*"))
    result = cli("evaluate", book, *options)
    assert (result.exit_code, said in result.stderr) == (2, True)
    assert sorted(Path().rglob("*")) == before


def start(*arguments, program=("-m", "notchwork"), **streams):
    command = [sys.executable, *program, "evaluate", "-m", LIBRARY, *arguments]
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "engine")}
    return subprocess.Popen(command, env=environment, start_new_session=True, **streams)


def said_by_all(process):
    """Workers share the pipe, so it ends only once every one of them has."""
    try:
        return process.communicate(timeout=30)[1]
    except subprocess.TimeoutExpired:
        os.killpg(process.pid, signal.SIGKILL)
        raise


@posix_only
def test_workers_do_not_outlive_a_run_that_is_killed():
    os.mkfifo("never-ends.yaml")
    process = start("never-ends.yaml", LIBRARY / "case.yaml", "-j", "2", stderr=subprocess.PIPE)
    with Path("never-ends.yaml").open("w"):  # opens once a worker is reading it
        process.kill()
        assert b"Traceback" not in said_by_all(process)


@posix_only
@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize(
    ("name", "send", "status"),
    [
        ("SIGINT", "killpg", 130),
        ("SIGTERM", "kill", -15),
        ("SIGTERM", "killpg", -15),
        ("SIGHUP", "kill", -1),
    ],
)
def test_a_stopped_run_leaves_no_worker_or_half_written_file(jobs, name, send, status):
    write("out/results.csv", EARLIER)
    os.mkfifo("never-ends.yaml")
    cases = [LIBRARY / "case.yaml"] * 200 + ["never-ends.yaml"]
    process = start(*cases, "-j", jobs, "-o", "out/results.csv", stderr=subprocess.PIPE, text=True)
    while process.poll() is None and not any(it.stat().st_size for it in Path("out").glob(".*")):
        time.sleep(0.02)
    getattr(os, send)(process.pid, getattr(signal, name))
    assert (said_by_all(process), process.returncode) == ("Stopped.\n", status)
    assert [(it.name, it.read_text()) for it in Path("out").iterdir()] == [("results.csv", EARLIER)]


def ending_with_workers(preparation, *cases, jobs="2"):
    """What a run on forked workers says, and its status, after some lines that arrange a signal."""
    program = f"""
import multiprocessing, os, signal
from notchwork.cli import main

multiprocessing.set_start_method("fork")
{textwrap.dedent(preparation)}
main()
"""
    write("out/results.csv", EARLIER)
    arguments = [LIBRARY / "case.yaml", *cases, "-j", jobs, "-o", "out/results.csv"]
    process = start(*arguments, program=("-c", program), stderr=subprocess.PIPE, text=True)
    return said_by_all(process), process.returncode


@posix_only
@pytest.mark.parametrize("moment", ["before", "after_in_parent"])
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", -15)])
def test_a_run_can_be_stopped_while_its_workers_start(moment, name, status):
    os.mkfifo("never-ends.yaml")
    at_a_fork = f"os.register_at_fork({moment}=lambda: signal.raise_signal(signal.{name}))"
    assert ending_with_workers(at_a_fork, "never-ends.yaml") == ("Stopped.\n", status)
    assert [(it.name, it.read_text()) for it in Path("out").iterdir()] == [("results.csv", EARLIER)]


@posix_only
def test_a_worker_leaves_ctrl_c_to_its_parent_from_its_first_moment():
    at_a_fork = "os.register_at_fork(after_in_child=lambda: signal.raise_signal(signal.SIGINT))"
    assert ending_with_workers(at_a_fork, LIBRARY / "case.yaml") == ("", 0)


@posix_only
def test_a_run_can_be_stopped_while_a_worker_sends_its_results():
    in_a_message = """
        from multiprocessing.connection import Connection

        def send_a_part(pipe, message):
            os.write(pipe.fileno(), bytes(1))
            os.kill(os.getppid(), signal.SIGINT)
            signal.pause()

        os.register_at_fork(after_in_child=lambda: setattr(Connection, "send_bytes", send_a_part))
    """
    assert ending_with_workers(in_a_message, LIBRARY / "case.yaml") == ("Stopped.\n", 130)


@posix_only
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", -15)])
def test_a_run_can_be_stopped_while_python_disposes_of_an_object(name, status):
    os.mkfifo("never-ends.yaml")
    in_a_finalizer = f"""
        class Signalling:
            def __del__(self):
                signal.raise_signal(signal.{name})

        os.cpu_count = lambda: Signalling() and 2
    """
    ending = ending_with_workers(in_a_finalizer, "never-ends.yaml", jobs="0")
    assert ending == ("Stopped.\n", status)


@posix_only
def test_a_terminal_gets_a_progress_bar():
    ours, theirs = os.openpty()
    assert start(*[LIBRARY / "case.yaml"] * 3, "-o", "out.csv", stderr=theirs).wait(60) == 0
    assert b"3/3" in os.read(ours, 65536)
    os.close(ours)
    os.close(theirs)
