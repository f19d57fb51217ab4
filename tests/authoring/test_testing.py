import json

import pytest

from notchwork.authoring import run_tests
from support import write

LIBRARY = """
    subjects: {loan: {plural: loans}}
    scales: {grade: {levels: [high, middle, low]}}
    subject: loan
    facts:
      days: {type: number, endless: forever}
      pages: {type: number}
      before: {type: link, to: loan, optional: true}
      due: {type: date}
      state: {type: choice, choices: [fine, unknown], default: unknown}
      grade: {type: scale, scale: grade}
      share: {type: percent}
      shelves: {type: range}
      remarks: {type: text}
      fee: {type: money, result: true}
    decisions:
      grade:
        rules:
          - {id: quick, when: {days: under 7}, then: high}
          - {id: slow, when: {days: at least 7}, then: low}
      share: {formula: days / pages}
      shelves: {formula: 'if(grade = high, "2 to 3", "3 or more")'}
      remarks:
        hit: collect
        rules:
          - {id: thin, when: {pages: under 10}, then: Thin}
          - {id: late, when: {days: over 0}, then: Late}
"""
LOANS = """
as_of: 2025-01-01
loans:
  - {id: a, days: 1, pages: 3, due: 2025-02-01}
  - {id: b, days: 1, pages: 8, before: a}
  - {id: blank}
  - {id: empty, days: 9, pages: 0}
  - {id: kept, days: forever, pages: 10}
  - {id: back, days: 0, pages: 10}
"""


@pytest.fixture(autouse=True)
def library():
    write("library/rules.yaml", LIBRARY)
    write("library/methodology.yaml", "format: 1\nname: library\ninclude: [rules.yaml]\n")


def expecting(text, path="library/tests/one.yaml", key="library", more=""):
    return write(path, f"expect:\n  {key}:\n    {text}{LOANS}{more}")


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("b: {share: 12.5%}", True),
        ("b: {share: 0.125}", True),
        ("b: {share: 12.50000000000000001%}", False),
        ("a: {share: 1/3}", True),
        ("a: {share: 33.33333333333333%}", False),
        ("a: {share: about 33.3%}", True),
        ("a: {share: about 33.30%}", False),
        ("a: {share: about 0.33}", True),
        ("b: {share: about 13%}", True),
        ("b: {share: about 12%}", False),
        ("blank: {share: about 0%}", False),
        ("blank: {share: 0%}", False),
        ("blank: {share: unknown}", True),
        ("a: {share: unknown}", False),
        ("empty: {share: error}", True),
        ("a: {fee: not_covered}", True),
        ("a: {fee: not_applicable}", False),
        ("a: {before: not_applicable}", True),
        ("b: {before: a}", True),
        ("b: {before: b}", False),
        ("a: {state: unknown}", True),
        ("a: {due: 2025-02-01}", True),
        ("kept: {days: forever}", True),
        ("kept: {days: about 1}", False),
        ("a: {grade: middle}", False),
        ("a: {shelves: 2 to 3}", True),
        ("a: {shelves: 2}", False),
        ("a: {shelves: 2 to 3 typically 3}", False),
        ("kept: {shelves: 3 or more}", True),
        ("a: {remarks: [Late, Thin]}", True),
        ("a: {remarks: [Late]}", False),
        ("a: {remarks: [Late, Thin, Thin]}", False),
        ("kept: {remarks: Late}", True),
        ("back: {remarks: []}", True),
        ("blank: {remarks: []}", False),
    ],
)
def test_values_are_compared_exactly(text, holds):
    run = run_tests(expecting(text))
    assert (run.passed, run.mistakes) == (holds, [])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("blanc: {share: unknown}", 'one.yaml:3:13: unknown subject "blanc". Did you mean "blank"'),
        ("a: {shares: not_covered}", 'no loan fact "shares". Did you mean "share"?'),
        ("a: {grade: hihg}", 'Did you mean "high"?'),
        ("b: {share: 12.5}", "Write 12.5%."),
        ("a: {share: about 1/3}", '"about" needs plain digits'),
        ("a: {grade: [high]}", "Remove the list."),
        ("a: {fee: not covered}", "write not_covered"),
        ("b: {before: z}", 'unknown subject "z"'),
        ("a: {share: }", '"share" is empty'),
    ],
)
def test_a_mistake_in_a_test_never_passes(cli, text, message):
    expecting("a: {grade: high}", "library/tests/good.yaml")
    expecting(text)
    result = cli("test", "library")
    assert result.exit_code == 2
    assert message in result.stderr
    assert "1 passed, 0 failed, in 1 file. Mistakes in 1 file." in result.stdout


def test_a_misspelt_methodology_or_section_is_reported(cli):
    expecting("a: {grade: high}", key="librery")
    write("library/other.yaml", "expected: {}" + LOANS)
    result = cli("test", "library")
    assert result.exit_code == 2
    assert 'one.yaml:2:3: unknown methodology "librery". Did you mean "library"?' in result.stderr
    assert 'unknown key "expected". Did you mean "expect"?' in result.stderr


def test_a_failure_shows_both_values_and_the_trace(cli):
    expecting("a: {grade: low}")
    result = cli("test", "library")
    assert result.exit_code == 1
    assert result.stdout.startswith(
        "FAILED library/tests/one.yaml:3:9: a.grade under library\n"
        "  expected  low\n  got       high\n"
    )
    assert "grade.quick (assumed) at library/rules.yaml:18" in result.stdout
    data = json.loads(cli("test", "library", "--format", "json").stdout)
    [failure] = data["files"][0]["expectations"]
    assert (data["passed"], failure["expected"], failure["actual"]["value"]) == (
        False,
        "low",
        "high",
    )
    assert failure["trace"]["a.grade"]["rules"] == ["grade.quick"]


def test_it_fails_when_nothing_ran(cli):
    write("library/tests/idle.yaml", LOANS)
    result = cli("test", "library")
    assert result.exit_code == 1
    assert "idle.yaml expects nothing" in result.stdout
    assert "Nothing ran." in result.stdout
    assert cli("test", "nowhere").exit_code == 2


def test_rule_files_beside_the_tests_are_passed_over():
    write("library/rules.yaml", LIBRARY.replace("due: {", "expected_day: {"))
    write("library/tests/copy/rules.yaml", LIBRARY)
    write("library/tests/rules.yaml", LIBRARY)
    write(
        "library/one.json",
        '{"loans": [{"id": 1}], "expect": {"library": {"1": {"fee": "not_covered"}}}}',
    )
    run = run_tests("library")
    assert [(file.file, file.status) for file in run.files] == [("library/one.json", "passed")]


def test_ways_to_name_a_methodology(cli, monkeypatch):
    expecting("a: {grade: high}", "loose/by-name.yaml")
    assert cli("test", "loose/by-name.yaml").exit_code == 0  # a folder here has that name
    expecting("a: {grade: high}", "loose/by-path.yaml", key="../library")
    expecting("a: {grade: high}")
    monkeypatch.chdir("loose")
    assert cli("test", "by-path.yaml").exit_code == 0
    assert cli("test", "by-name.yaml").exit_code == 2
    assert cli("test", "by-name.yaml", "-m", "../library").exit_code == 0
    assert cli("test", "-m", "../library").exit_code == 0
    monkeypatch.chdir("../library")
    assert "1 passed" in cli("test").stdout
    monkeypatch.chdir("tests")
    assert cli("test", "one.yaml").exit_code == 0


def test_a_copy_that_keeps_an_editions_name_tests_itself():
    write("library/methodology.yaml", 'format: 1\nname: "2025"\ninclude: [rules.yaml]\n')
    assert run_tests(expecting("a: {grade: high}", key='"2025"')).passed


def never_fired(run):
    return {site.name for site in run.coverage.never_fired}


def test_only_rules_behind_an_expectation_count():
    run = run_tests(expecting("a: {shelves: 2 to 3}\n    blank: {share: unknown}"))
    assert never_fired(run) == {"grade.slow", "share", "remarks.thin", "remarks.late"}


def test_an_overridden_rule_does_not_count():
    override = "overrides: [{subject: a, fact: grade, value: low, reason: Lost.}]"
    run = run_tests(expecting("a: {shelves: 3 or more}", more=override))
    assert run.passed
    assert {"grade.quick", "grade.slow"} <= never_fired(run)


def test_an_overlay_answers_for_its_own_rules_only():
    write("mine/methodology.yaml", "format: 1\nname: mine\nextends: ../library\ninclude: [r.yaml]")
    write("mine/r.yaml", "subject: loan\ndecisions: {fee: {formula: 2}}")
    coverage = run_tests(expecting("a: {fee: 2}", "mine/tests/t.yaml", "mine")).coverage
    assert (coverage.fired, coverage.total) == (1, 1)


def test_a_shared_rule_need_fire_in_only_one_methodology():
    write("later/methodology.yaml", "format: 1\nname: later\ncarry: [../library/rules.yaml]")
    expecting("a: {grade: high}")
    expecting("kept: {grade: low}", "later/tests/t.yaml", "later")
    coverage = run_tests(["library", "later"]).coverage
    assert (coverage.fired, coverage.total) == (2, 6)


def test_minimum_coverage(cli):
    expecting("a: {shelves: 2 to 3, share: 1/3}")
    assert cli("test", "library", "--min-coverage", "50%").exit_code == 0
    result = cli("test", "library", "--min-coverage", "50.1")
    assert result.exit_code == 1
    assert "library/rules.yaml:19: grade.slow" in result.stdout
    assert "3 of 6 rules fired (50%)" in result.stdout
    assert cli("test", "library", "--min-coverage", "nan").exit_code == 2
