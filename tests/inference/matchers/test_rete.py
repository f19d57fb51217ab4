"""Each known trait of durable-rules, and that users never meet it."""

import gc
import json
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import notchwork
from support import EXAMPLE, ROOT, evaluate_items, item_rules, needs_rete


def table(rules, hit="first", facts=None):
    rows = [{"id": f"r{n}", "when": when, "then": then} for n, (when, then) in enumerate(rules)]
    facts = {**(facts or {"n": {"type": "number"}}), "out": {"type": "number"}}
    decisions = {"out": {"hit": hit, "rules": rows}}
    return item_rules(f"facts: {json.dumps(facts)}\ndecisions: {json.dumps(decisions)}")


def outs(methodology, *items):
    return [value.value for value in evaluate_items(methodology, *items, engine="rete")]


@needs_rete
def test_numbers_that_doubles_cannot_hold():
    rules = table([({"n": "under 0.00002"}, 1), ({"n": "over 1e21"}, 3), ({}, 2)])
    numbers = ["1e-05", "1e+21", "1000000000000000000001"]
    assert outs(rules, *({"n": n} for n in numbers)) == [1, 2, 3]


@needs_rete
def test_text_does_not_compare_as_a_number():
    rules = table([({"n": ["0.5", "1"]}, 1), ({}, 0)], facts={"n": {"type": "text"}})
    assert outs(rules, {"n": "0.5"}, {"n": "0.50"}, {"n": "true"}) == [1, 0, 0]


@needs_rete
def test_many_rules_match_one_subject():
    assert outs(table([({"n": f"over {n}"}, 1) for n in range(200)], "sum"), {"n": 150}) == [150]


@needs_rete
def test_more_columns_than_a_fact_has_properties():
    facts = {f"f{n}": {"type": "boolean", "default": True} for n in range(300)}
    rules = table([(dict.fromkeys(facts, True), 1), ({}, 0)], facts=facts)
    assert outs(rules, {}, {"f299": False}, {"f0": None}) == [1, 0, 1]


@needs_rete
def test_a_table_of_700_rules():
    rules = table([({"n": f"at least {n} and under {n + 1}"}, n) for n in range(700)], "unique")
    assert outs(rules, {"n": 0}, {"n": "699.5"}) == [0, 699]


@needs_rete
def test_a_rule_with_two_true_alternatives_fires_once():
    assert outs(table([({"n": ["over 1", "over 2", 0]}, 1)], "sum"), {"n": 3}) == [1]


@needs_rete
def test_no_match_and_a_repeated_subject_leave_no_state(monkeypatch):
    from durable.engine import Ruleset

    deleted, delete = [], Ruleset.delete_state
    monkeypatch.setattr(Ruleset, "delete_state", lambda *it: deleted.append(delete(*it)))
    rules = table([({"n": 1}, 5)], "sum")
    assert [outs(rules, {"n": n})[0] for n in (0, 1, 1, 0, 1)] == [0, 5, 5, 0, 5]
    assert len(deleted) == 5


@needs_rete
def test_the_rulesets_of_a_dropped_methodology_are_freed(monkeypatch):
    from notchwork.inference.matchers import rete

    freed, delete = [], rete.durable_rules_engine.delete_ruleset
    gc.collect()
    assert outs(table([({"n": 1}, 5)]), {"n": 1}) == [5]
    gc.collect()
    monkeypatch.setattr(
        rete.durable_rules_engine, "delete_ruleset", lambda it: (freed.append(it), delete(it))
    )
    assert outs(table([({"n": 1}, 6)]), {"n": 1}) == [6]
    assert freed


@needs_rete
def test_no_threads_are_started_and_threads_may_share_it():
    before = threading.active_count()
    rules = table([({"n": n}, n) for n in range(40)])
    assert outs(rules, {"n": 3}) == [3]
    assert threading.active_count() == before
    assert "durable.lang" not in sys.modules
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(lambda n: outs(rules, {"n": n % 40})[0], range(400)))
    assert found == [n % 40 for n in range(400)]


@needs_rete
@pytest.mark.parametrize("edition", notchwork.editions())
def test_results_and_traces_match_on_the_shipped_rules(edition):
    both = [notchwork.evaluate(EXAMPLE, edition, engine=it) for it in ("rete", "compiled")]
    assert both[0].to_dict() == both[1].to_dict()
    for reference in ("harbourlight.adjusted_leverage", "harbour-specialty.icr", "sub-2056.rating"):
        traces = [notchwork.explain(result, reference).to_dict() for result in both]
        assert traces[0] == traces[1]


@needs_rete
def test_no_uninitialised_memory_is_freed():
    """glibc fills fresh memory with a pattern, so that a stray pointer aborts the process."""
    command = [sys.executable, "-m", "notchwork", "test", "--engine", "rete", "../rules/2005"]
    environment = {**os.environ, "MALLOC_PERTURB_": "165"}
    run = subprocess.run(command, capture_output=True, cwd=ROOT / "engine", env=environment)
    assert run.returncode == 0, run.stderr


def run_without_durable(*arguments):
    program = "import sys; sys.modules['durable_rules_engine'] = None; import notchwork.__main__ as m; m.main()"  # noqa: E501
    command = [sys.executable, "-c", program, "evaluate", str(EXAMPLE), *arguments]
    return subprocess.run(command, capture_output=True, text=True, cwd=ROOT / "engine", check=False)


def test_without_durable_rules_the_compiled_matcher_runs_and_rete_says_why_not():
    assert "sub-2056" in run_without_durable().stdout
    refused = run_without_durable("--engine", "rete")
    assert refused.returncode == 2
    assert "CPython below 3.13" in refused.stderr
