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


WORK = """
    import csv, decimal, gc, hashlib, json, locale, logging, os, signal, sys, threading, warnings
    import gmpy2, openpyxl, yaml
    from pathlib import Path

    if sys.argv[1] == "odd":
        context = decimal.getcontext()
        context.prec, context.Emax, context.Emin, context.capitals = 1, 1, -1, 0
        context.traps.update({it: it is not decimal.InvalidOperation for it in context.traps})
        gmpy2.set_context(gmpy2.context(precision=2, round=gmpy2.RoundUp, trap_inexact=True))
        getattr(sys, "set_int_max_str_digits", int)(640)
        sys.setrecursionlimit(300)
        warnings.simplefilter("error")
        gc.disable()

    def state():
        return repr([
            decimal.getcontext().prec, gmpy2.get_context().precision, warnings.filters, os.getcwd(),
            gc.isenabled(), gc.get_threshold(), sys.getrecursionlimit(), csv.field_size_limit(),
            locale.setlocale(locale.LC_ALL), logging.root.handlers, logging.root.level, os.environ,
            list(map(signal.getsignal, (signal.SIGINT, signal.SIGTERM))), threading.active_count(),
            yaml.SafeLoader.yaml_constructors, yaml.SafeLoader.yaml_implicit_resolvers, sys.stdout,
        ])

    from support import EXAMPLE, evaluate_items, item_rules
    import notchwork
    from notchwork import audit, planning, spreadsheets
    from notchwork.documents.nodes import Numeral
    from notchwork.render.html import render_html

    before = state()
    case = notchwork.read_case(EXAMPLE, "2025", as_of="2052-06-30")
    both = notchwork.compare(case, "2025")
    Path("case.xlsx").write_bytes(spreadsheets.case_workbook(case, "2025"))
    spreadsheets.results_workbook(both)
    long = item_rules(
        "facts: {n: {type: number}, out: {type: number}}\\n"
        "decisions: {out: {formula: " + " * ".join("n" * 14) + "}}"
    )
    items = [{"n": "1." + "7" * 55}, {"n": 2}]
    made = {
        "yaml": type(Numeral.of("1e" + "9" * 30)),
        "json": both.to_dict(),
        "csv": spreadsheets.results_csv(both),
        "report": render_html(both, ["leverage"]),
        "record": audit.replay(audit.make_record(case, "2025")).to_dict(),
        "headroom": planning.headroom(case, "sub-2056", "2025").to_dict(),
        "long": evaluate_items(long, *items).to_dict(),
    }
    assert state() == before
    print(json.dumps({k: hashlib.sha256(repr(v).encode()).hexdigest() for k, v in made.items()}))
"""


def test_an_odd_host_gets_the_same_results_and_is_left_as_it_was():
    assert script(WORK, "odd") == script(WORK, "usual")
