"""The library neither depends on the state of the program that hosts it, nor changes it."""

import gc
import json
import textwrap
import threading

import pytest

import notchwork
from support import EXAMPLE, evaluate_items, item_rules, needs_rete, posix_only, run_python

RULES = """
    facts: {n: {type: number}, out: {type: number}}
    decisions:
      out:
        hit: sum
        rules: [{id: a, when: {n: over 1}, then: 1}, {id: b, when: {n: over 2}, then: 10},
                {id: c, when: {n: under 0}, then: 100}]
"""


def script(text, *arguments):
    tests = f"import sys; sys.path.append({str(EXAMPLE.parents[1] / 'tests')!r})\n"
    done = run_python("-c", tests + textwrap.dedent(text), *arguments)
    assert (done.returncode, done.stderr.decode()) == (0, "")
    return json.loads(done.stdout)


@needs_rete
@pytest.mark.parametrize(
    "step", ["start_action_for_state", "complete_and_start_action", "delete_state"]
)
def test_ctrl_c_in_a_match_spoils_no_later_result(monkeypatch, step):
    def interrupt(*_):
        raise KeyboardInterrupt

    rules = item_rules(RULES)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(f"durable_rules_engine.{step}", interrupt)
        evaluate_items(rules, {"n": 3}, engine="rete")
    result = evaluate_items(rules, {"n": -1}, {"n": 0}, {"n": 3}, engine="rete")
    assert [it.value for it in result] == [100, 0, 11]


@posix_only
@pytest.mark.parametrize("where", [pytest.param("assert_fact", marks=needs_rete), "index"])
def test_a_child_forked_while_another_thread_evaluates_works(where):
    """The thread is held inside the matcher, or inside a cached property of the case."""
    program = """
        import gc, json, os, signal, sys, threading, warnings
        from support import ENGINES, evaluate_items, item_rules

        rules, inside, forked = item_rules(sys.argv[1]), threading.Event(), threading.Event()

        def evaluate():
            return evaluate_items(rules, {"n": 3}, engine=ENGINES[-1])["a.out"].value

        def hold(frame, *_):
            if frame.f_code.co_name == sys.argv[2]:
                inside.set()
                forked.wait()

        threading.settrace(hold)
        threading.Thread(target=evaluate).start()
        assert inside.wait(20)
        warnings.simplefilter("ignore", DeprecationWarning)  # of forking with threads
        if (child := os.fork()) == 0:
            signal.alarm(20)
            print(json.dumps([gc.isenabled(), int(evaluate())]), flush=True)
            os._exit(0)
        forked.set()
        assert os.wait() == (child, 0)
    """
    assert script(program, RULES, where) == [True, 11]


def test_the_collector_is_left_alone_where_another_thread_could_tell(monkeypatch):
    switched = []
    monkeypatch.setattr(gc, "disable", lambda: switched.append(True))
    thread = threading.Thread(target=notchwork.evaluate, args=[EXAMPLE])
    thread.start()
    thread.join()
    assert switched == []
