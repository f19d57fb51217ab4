"""Standard output and arguments, in a real process."""

import json
import os
from pathlib import Path

import pytest

from support import ROOT, posix_only, run_python, write

LIBRARY = ROOT / "examples" / "library"
RUN = ("-m", "notchwork", "evaluate", "-m", LIBRARY, "case.yaml")


@pytest.fixture(autouse=True)
def _case():
    loans = ", ".join(f"{{id: a{n}, due: 2026-01-01}}" for n in range(20))
    write("case.yaml", f"name: Łódź Société\nas_of: 2026-01-11\nloans: [{loans}]")


@posix_only
@pytest.mark.parametrize("option", ["-o /dev/stdout", "-o /dev/fd/1", "--record /dev/stdout"])
def test_a_log_is_added_to(option):
    with write("log", "yesterday\n").open("a") as log:
        assert run_python(*RUN, *option.split(), stdout=log).returncode == 0
    text = Path("log").read_text("utf-8")
    assert (text[:10], "Łódź Société" in text) == ("yesterday\n", True)


@posix_only
@pytest.mark.parametrize("unbuffered", ["1", ""])
def test_output_that_is_cut_short_is_a_failure(unbuffered):
    import resource

    with Path("out.csv").open("w") as out:
        done = run_python(
            *RUN,
            "--format=csv",
            stdout=out,
            environment={"PYTHONUNBUFFERED": unbuffered, "PYTHONDONTWRITEBYTECODE": "1"},
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)),
        )
    [said] = done.stderr.decode().splitlines()
    assert (done.returncode, "cannot write to standard output" in said) == (2, True)


@posix_only
def test_a_reader_that_stops_early_gets_no_complaint():
    reading, writing = os.pipe()
    os.close(reading)
    done = run_python(*RUN, stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, b"")


@pytest.mark.parametrize("more", [(), ("case.yaml",)], ids=["one", "book"])
def test_data_through_a_pipe_is_utf_8_and_a_table_follows_the_console(more):
    def output(format_):
        narrow = {"PYTHONIOENCODING": "cp1252"}
        return run_python(*RUN, *more, "--format", format_, environment=narrow).stdout

    assert "\nŁódź Société," in output("csv").decode()
    assert "Łódź Société" in str(json.loads(output("json").decode()))
    assert "\\u0141ód\\u017a Société" in output("table").decode("cp1252")


AS_ON_WINDOWS = """
import os, types, click.core, notchwork.cli
click.core.os = notchwork.cli.os = types.SimpleNamespace(**{**vars(os), "name": "nt"})
notchwork.cli.main()
"""


def test_on_windows_brackets_are_part_of_a_name_and_stars_still_match():
    def read(argument):
        return run_python("-c", AS_ON_WINDOWS, "evaluate", "-m", LIBRARY, argument).stdout.decode()

    write("case1.yaml", "name: Other\nas_of: 2026-01-01")
    assert read("case[1].yaml") == ""
    write("case[1].yaml", "name: Meant\nas_of: 2026-01-01")
    assert read("case[1].yaml").startswith("Meant")
    assert read("case[1].y*").startswith("Meant")
    assert read("case*.yaml").count("== case") == 3
