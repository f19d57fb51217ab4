"""A warning about a rule file reaches the user, however the rules are loaded."""

import json
from pathlib import Path

import pytest

import notchwork
from notchwork.loading import disk_cache, library
from support import EXAMPLE, overlay, write

STRAY = "subject: entity\ndecisions: {cap_share: {formula: 15%}}\n"
WARNING = (
    "mine/cap.yaml: warning: this rule file has no effect. "
    'Add cap.yaml to "include" in mine/methodology.yaml, or move it out of the folder.'
)


@pytest.fixture(autouse=True)
def mine():
    overlay("mine", "subject: entity\n")
    write("mine/cap.yaml", STRAY)


@pytest.mark.parametrize(
    "command",
    [
        ("evaluate", EXAMPLE, "--fact", "cap_share", "-m", "mine"),
        ("compare", EXAMPLE, "--fact", "cap_share", "-m", "mine", "-m", "./mine"),
        ("explain", EXAMPLE, "harbourlight.cap_share", "-m", "mine"),
        ("rules", "-m", "mine"),
        ("diff", "2025", "mine"),
        ("template", "blank.xlsx", "-m", "mine"),
    ],
    ids=lambda it: it[0],
)
def test_a_command_warns_once(cli, command):
    assert cli(*command).stderr.splitlines().count(WARNING) == 1


def test_check_lists_it_as_a_finding(cli):
    result = cli("check", "mine", "--strict", "--format", "json")
    assert [it["code"] for it in json.loads(result.stdout)["findings"]] == ["not-included"]
    assert (result.exit_code, result.stderr) == (1, "")


def test_results_hold_it():
    comparison = notchwork.compare(EXAMPLE, ["2025", "mine"], facts=["cap_share"])
    assert list(map(str, comparison.warnings)) == [WARNING]
    assert list(map(str, comparison["house"].warnings)) == [WARNING]
    assert comparison["2025"].warnings == ()


def test_the_disk_cache_keeps_it_and_sees_it_go(monkeypatch, tmp_path):
    monkeypatch.setattr(disk_cache, "enabled", True)
    monkeypatch.setattr(disk_cache, "_private_folder", lambda: tmp_path)

    def warnings():
        library.cached_methodology.cache_clear()
        return list(map(str, notchwork.load_methodology("mine").warnings))

    assert warnings() == [WARNING]
    with monkeypatch.context() as unbuildable:
        unbuildable.setattr(library, "methodology_from", None)
        assert warnings() == [WARNING]
    Path("mine/cap.yaml").unlink()
    assert warnings() == []


def test_only_rule_files_that_nothing_names_are_left_out():
    write("mine/more/limits.yml", STRAY)
    write("mine/tests/cap.yaml", "as_of: 2025-12-31\nexpect: {}\n")
    write("mine/strict.yaml", "format: 1\nname: strict\ninclude: [cap.yaml]\n")
    overlay("mine/inner", STRAY)
    [warning] = notchwork.load_methodology("mine").warnings
    assert "Add more/limits.yml to" in warning.message


@pytest.mark.parametrize("edition", notchwork.editions())
def test_the_editions_load_without_a_warning(edition):
    assert notchwork.load_methodology(edition).warnings == ()
