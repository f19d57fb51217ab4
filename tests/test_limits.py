"""Input beyond the limits is refused by a process that is short of memory and time."""

import os
import subprocess
import sys
import zipfile

import pytest

from notchwork.base import limits
from sheet_support import codes, errors, patched, saved, workbook
from support import EXAMPLE, ROOT, overlay

resource = pytest.importorskip("resource")

MEMORY, SECONDS = 1 << 30, 20
SHEET = "xl/worksheets/sheet1.xml"
BOOK = saved(workbook(S=[["id", "amount"], ["a", 5]]))


def run_capped(*arguments):
    def cap():
        if sys.platform == "linux":
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))

    return subprocess.run(
        [sys.executable, *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": str(ROOT / "engine")},
        preexec_fn=cap,
        capture_output=True,
        text=True,
        check=False,
    )


def large_file(path):
    with path.open("wb") as stream:
        stream.truncate(limits.FILE_BYTES + 1)


def large_when_unpacked(path):
    path.write_bytes(BOOK)
    archive = zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("xl/sharedStrings2.xml", "w") as part:
        for _ in range(limits.WORKBOOK_BYTES >> 20):
            part.write(b" " * (1 << 20))


def aliases():
    levels = [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 10)}]" for n in range(1, 12)]
    return "\n".join(["l0: &l0 [x]", *levels])


FILES = {
    "large.csv": (large_file, "64 MiB"),
    "unpacked.xlsx": (large_when_unpacked, "256 MiB"),
    "deep.json": (lambda: "[" * 100_000, "nesting"),
    "aliases.yaml": (aliases, "aliases"),
    "values.yaml": (lambda: "a: [" + "1," * limits.YAML_VALUES + "]", "more values"),
    "exponent.yaml": (lambda: "instruments: [{id: a, amount: 1e999999999}]", "60 digits"),
    "digits.csv": (lambda: "id,amount\na," + "9" * 100_000, "60 digits"),
    "rows.csv": (lambda: "id,amount\n" + "a,5\n" * limits.SHEET_ROWS, "more rows"),
    "columns.csv": (lambda: "id,amount\n" + "x," * 5_000, "more columns"),
    "cells.csv": (lambda: "id,amount\n" + "," * limits.CELLS, "more cells"),
    "cell.csv": (lambda: "id,amount\na," + "x" * 1_000_000, "characters"),
    "far.xlsx": (lambda: patched(BOOK, SHEET, b'r="B2"', b'r="XFD2"'), "more columns"),
    "row.xlsx": (lambda: patched(BOOK, SHEET, b"</row>", b"<c/>" * 1_500_000 + b"</row>"), "tags"),
}
READ_EACH = """
import sys, notchwork
for path in sys.argv[1:]:
    try:
        notchwork.read_case(path, "2025")
        print(path, "was read")
    except notchwork.NotchworkError as error:
        print(error.diagnostics[0])
"""


def test_cases_beyond_the_limits(tmp_path):
    for name, (make, _) in FILES.items():
        if make in (large_file, large_when_unpacked):
            make(tmp_path / name)
        else:
            content = make()
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    done = run_capped("-c", READ_EACH, *(tmp_path / name for name in FILES))
    assert (done.returncode, done.stderr) == (0, "")
    for line, (name, (_, cause)) in zip(done.stdout.splitlines(), FILES.items(), strict=True):
        assert line.startswith(str(tmp_path / name))
        assert cause in line
        assert "limit" in line


def test_formulas_beyond_the_limits(tmp_path):
    formulas = {"deep": "abs(" * 1_500 + "1" + ")" * 1_500, "long": "1+" * 50_000 + "1"}
    facts = ", ".join(f"{name}: {{type: number, title: T}}" for name in formulas)
    decisions = ", ".join(f'{name}: {{formula: "{text}"}}' for name, text in formulas.items())
    rules = overlay(tmp_path, f"subject: entity\nfacts: {{{facts}}}\ndecisions: {{{decisions}}}")
    done = run_capped("-m", "notchwork", "evaluate", EXAMPLE, "-m", rules)
    assert done.returncode == 2
    assert "limit of 100 steps" in done.stderr
    assert "limit of 10,000 characters" in done.stderr


def test_a_vast_but_empty_sheet_costs_nothing():
    content = patched(BOOK, SHEET, b"A1:B2", b"A1:XFD1048576")
    merge = b'</sheetData><mergeCells><mergeCell ref="B2:XFD1048576"/></mergeCells>'
    content = patched(patched(content, SHEET, b"</sheetData>", merge), SHEET, b">5<", b">-5<")
    assert codes(content) == [("amount_not_negative", "S!B2")]


def test_the_size_limit_holds_for_uploads(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 1 << 20)
    assert [it.code for it in errors(b"\n" * (2 << 20))] == ["file-too-large"]


def test_a_yaml_case_needs_no_spreadsheet_library():
    code = "import sys, notchwork.cli.results, notchwork; notchwork.read_case(sys.argv[1], '2025');"
    code += "print({'openpyxl', 'charset_normalizer'} & set(sys.modules))"
    assert run_capped("-c", code, EXAMPLE).stdout == "set()\n"


def test_the_docs_state_the_limits():
    page = (ROOT / "docs/reference/commands.md").read_text(encoding="utf-8")
    for name, limit in vars(limits).items():
        if name.isupper():
            assert (f"{limit >> 20} MiB" if name.endswith("BYTES") else f"{limit:,}") in page, name
