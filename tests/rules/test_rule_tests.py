"""Runs the YAML tests that ship beside the rules."""

import pytest

from notchwork import resources
from notchwork.authoring import run_tests
from notchwork.authoring.discovery import find_tests, label_of
from notchwork.render.rule_tests import render_run
from support import ENGINES


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("path", find_tests([resources.RULES]), ids=label_of)
def test_the_rules_give_what_is_expected(path, engine):
    run = run_tests(path, engine=engine)
    assert run.passed, "\n".join([*map(str, run.mistakes), render_run(run)])
