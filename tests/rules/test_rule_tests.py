"""Runs the YAML tests that ship beside the rules."""

import pytest

import notchwork
from notchwork.authoring import run_tests
from notchwork.render.text.rule_tests import render_run
from support import ENGINES


@pytest.mark.parametrize("engine", ENGINES)
def test_the_rules_give_what_is_expected_and_every_one_fires(engine):
    run = run_tests(engine=engine)
    assert run.passed, "\n".join([*map(str, run.mistakes), render_run(run)])
    assert sorted(run.coverage.methodologies) == [*notchwork.editions(), "solvency-ii"]
    assert not run.coverage.never_fired, render_run(run, every_rule=True)
    assert [file.file for file in run.files if file.status != "passed"] == []
