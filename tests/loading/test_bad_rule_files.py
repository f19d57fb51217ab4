"""One bad file for each mistake that an author can make.

A file starts with all that must be said of it, each on a line `#! PLACE: MESSAGE [CODE]`. Those in
`bad/rules` are included by a methodology that extends `bad/base`. Those in `bad/methodologies` are
methodology files.
"""

import shutil
from pathlib import Path

import pytest

import notchwork
from notchwork.base import limits
from notchwork.base.diagnostics import Problems
from notchwork.loading.bundle import gather
from support import overlay, refusal_of

BAD = Path(__file__).parent / "bad"
MARK = "#! "


@pytest.fixture(autouse=True)
def base():
    shutil.copytree(BAD / "base", "base")
    overlay(".", "", extends="base")


def complaints():
    found = refusal_of(notchwork.load_methodology, ".").diagnostics
    return [f"{each} [{each.code}]" for each in found]


@pytest.mark.parametrize(
    "path",
    [*sorted(BAD.glob("rules/*")), *sorted(BAD.glob("methodologies/*"))],
    ids=lambda it: it.stem,
)
def test_a_bad_file_gets_its_message(path):
    shutil.copy(path, "rules.yaml" if path.parent.name == "rules" else "methodology.yaml")
    lines = path.read_text(encoding="utf-8").splitlines()
    assert complaints() == [line.removeprefix(MARK) for line in lines if line.startswith(MARK)]


def test_the_base_is_sound():
    assert notchwork.load_methodology(".").lineage == ("house", "library")


def fine_of(body):
    return f"subject: loan\ndecisions:\n  fine: {body}\n".encode()


def wide_table():
    names = [f"f{number}" for number in range(limits.TABLE_COLUMNS + 1)]
    tests, facts = (", ".join(f"{it}: {to}" for it in names) for to in ("1", "{type: number}"))
    return fine_of(f"{{rules: [{{id: a, when: {{{tests}}}, then: 1}}]}}\nfacts: {{{facts}}}")


def alias_bomb():
    levels = [f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 10}]" for n in range(7)]
    return "\n".join(["a0: &a0 x", *levels]).encode()


# Files that are too large, or too far from text, to keep.
GENERATED = {
    "bad-encoding": ("subject: prêt".encode("latin-1"), "Save it as UTF-8."),
    "yaml-syntax": (b"subject: \x07", "Save it as plain text."),
    "too-many-values": (b"," * (limits.YAML_VALUES + 1), "Split the file."),
    "too-deep": (b"[" * (limits.YAML_DEPTH + 1), "Flatten it."),
    "too-many-aliases": (alias_bomb(), "Write the values out."),
    "table-too-wide": (wide_table(), "Split it."),
    "formula-too-deep": (
        fine_of("{formula: price" + " + price" * (limits.FORMULA_DEPTH + 1) + "}"),
        "Name a part of it as a fact.",
    ),
    "formula-too-long": (
        fine_of("{formula: " + "p" * (limits.FORMULA_CHARACTERS + 1) + "}"),
        "Name a part of it as a fact.",
    ),
}


@pytest.mark.parametrize("code", GENERATED)
def test_a_generated_bad_file_gets_its_message(code):
    content, advice = GENERATED[code]
    Path("rules.yaml").write_bytes(content)
    [complaint] = complaints()
    assert complaint.startswith("rules.yaml")
    assert complaint.endswith(f"{advice} [{code}]")


def test_a_file_that_is_not_text():
    Path("rules.yaml").write_bytes(b"subject: lo\x00an")
    assert complaints() == [
        "rules.yaml: this is not a text file. Save it as UTF-8 text. [bad-encoding]"
    ]


def test_a_file_over_the_size_limit(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 1 << 20)
    Path("rules.yaml").write_bytes(b"#" * (limits.FILE_BYTES + 1))
    [complaint] = complaints()
    assert complaint.endswith("over the limit of 1 MiB. Split it. [file-too-large]")


def test_a_file_outside_the_working_folder():
    overlay("inner", "", extends="../base")
    error = refusal_of(gather, Path("inner/methodology.yaml"), Problems(), Path("inner"))
    assert str(error) == (
        "inner/methodology.yaml:3:10: this file is outside the working folder. "
        "Copy it into the folder."
    )


def test_the_command_line_reports_on_standard_error(cli):
    shutil.copy(BAD / "rules" / "condition-on-misspelt-fact.yaml", "rules.yaml")
    result = cli("rules", "-m", ".")
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.endswith('unknown fact "days_lat". Did you mean "days_late"?\n')
