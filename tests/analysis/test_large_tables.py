"""Tables whose inputs could never be tried one by one."""

import json
import random

import pytest

from notchwork.analysis import check, diff
from notchwork.proofs import space
from support import methodology_of

FLAGS = [f"f{at}" for at in range(40)]


def table(hit, rows):
    facts = {name: {"type": "boolean", "title": name} for name in FLAGS}
    facts |= {name: {"type": "number", "title": name} for name in ("x", "y", "out")}
    rules = [
        {"id": f"r{at}", "then": then, **({"when": when} if when else {})}
        for at, (when, then) in enumerate(rows)
    ]
    decision = {"hit": hit, "rules": rules, "basis": "stated", "cite": {"source": "book"}}
    frame = {"subjects": {"item": {"plural": "items"}}, "subject": "item"}
    return methodology_of(json.dumps({**frame, "facts": facts, "decisions": {"out": decision}}))


def faults(methodology):
    return [it for it in check(methodology).findings if it.code != "unused-fact"]


def texts(old, new):
    [change] = diff(old, new).changes
    assert change.complete
    return [region.text for region in change.regions]


def tangle(seed, rows, tests):
    rng = random.Random(seed)
    return [
        ({name: rng.random() < 0.5 for name in rng.sample(FLAGS, tests)}, at) for at in range(rows)
    ]


def test_the_one_gap_among_a_trillion_inputs_is_found():
    [gap] = faults(table("first", [({name: True}, 1) for name in FLAGS]))
    assert (gap.code, gap.witness) == ("gap", dict.fromkeys(FLAGS, "false"))


def test_every_outcome_of_a_wide_table_changes():
    old, new = (
        table("first", [({it: True}, at + by) for at, it in enumerate(FLAGS)]) for by in (0, 1)
    )
    found = texts(old, new)
    assert len(found) == 40
    assert "f0 false, f1 false, f2 true: 2 becomes 3" in found


def test_one_cell_of_600_is_missing_or_changed():
    rows = [
        (
            {"x": f"at least {x} and under {x + 1}", "y": f"at least {y} and under {y + 1}"},
            30 * y + x,
        )
        for y in range(20)
        for x in range(30)
    ]
    holed = table("unique", rows[:95] + rows[96:])
    inner = [it.when for it in faults(holed) if len(it.when) == 2]
    assert inner == [{"x": "at least 5 and under 6", "y": "at least 3 and under 4"}]
    changed = table("unique", [*rows[:95], (rows[95][0], 0), *rows[96:]][::-1])
    assert texts(holed, changed) == ["x 5 to under 6, y 3 to under 4: no rule (an error) becomes 0"]


def test_a_ladder_of_600_equals_its_own_bands():
    ladder = [({"x": f"under {at}"}, at) for at in range(600)]
    bands = [ladder[0], *(({"x": f"at least {at - 1} and under {at}"}, at) for at in range(1, 600))]
    first = table("first", ladder)
    assert [it.when for it in faults(first)] == [{"x": "at least 599"}]
    assert diff(first, table("unique", bands)).changes == ()


@pytest.mark.parametrize("hit", ["sum", "collect"])
def test_forty_changed_rows_that_add_are_forty_statements(hit):
    old = table(hit, [({"x": "over 0", name: True}, 2**at) for at, name in enumerate(FLAGS)])
    new = table(hit, [({"x": "over 0", name: True}, -(3**at)) for at, name in enumerate(FLAGS)])
    found = texts(old, new)
    assert len(found) == 40
    assert any(it.startswith("x over 0, f2 true: ") and it.endswith("4 becomes -9") for it in found)
    assert faults(old) == []


def test_sums_that_are_equal_only_in_total_are_no_change():
    rewards = [({name: True}, at + 1) for at, name in enumerate(FLAGS)]
    penalties = [({name: False}, -at - 1) for at, name in enumerate(FLAGS)]
    assert diff(table("sum", rewards), table("sum", [({}, 820), *penalties])).changes == ()


def test_one_edit_to_a_sum_of_600_tangled_rows():
    rows = tangle(1, 600, 3)
    [text] = texts(table("sum", rows), table("sum", [*rows[:-1], (rows[-1][0], 7)][::-1]))
    assert text.endswith(": an addition of 599 becomes 7")


def test_a_search_that_gives_up_says_so(monkeypatch):
    monkeypatch.setattr(space, "MOST_STEPS", 50)
    rows = tangle(2, 60, 3)
    old, new = table("first", rows), table("first", [*rows[:-1], (rows[-1][0], 7)])
    assert "not-proved" in [it.code for it in faults(old)]
    assert not check(old).passed
    [change] = diff(old, new).changes
    assert (change.complete, change.rules) == (False, ("out.r59",))
