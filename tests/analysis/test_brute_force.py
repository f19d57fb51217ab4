"""`check` and `diff` on random small tables, against trying every input."""

import itertools
import json
import random
import re
from collections import Counter
from datetime import date
from fractions import Fraction

import pytest

from notchwork.analysis import check, diff
from support import evaluate_items, methodology_of

LEVELS = ["A", "B", "C", "D", "E"]
# For each column: its declaration, the constants that tests use, and a value in every region.
COLUMNS = {
    "n": (
        {"type": "number", "endless": "unlimited"},
        ["1", "2", "3", "unlimited"],
        ["0", "1", "1.5", "2", "2.5", "3", "4", "unlimited"],
    ),
    "d": (
        {"type": "date"},
        ["2030-01-02", "2030-01-03", "2030-01-05"],
        [f"2030-01-0{day}" for day in range(1, 7)],
    ),
    "c": ({"type": "choice", "choices": list("pqrs")}, list("pqrs"), list("pqrs")),
    "g": ({"type": "scale", "scale": "grade"}, LEVELS, LEVELS),
    "b": ({"type": "boolean"}, ["true", "false"], ["true", "false"]),
    "o": ({"type": "boolean", "optional": True}, ["true", "false"], ["true", "false"]),
    "f": ({"type": "boolean", "default": True}, ["true", "false"], ["true", "false"]),
    "as_of": (None, ["2030-01-02", "2030-01-04"], [f"2030-01-0{day}" for day in range(1, 6)]),
    "t": ({"type": "text"}, ["u", "v"], ["u", "v", "other"]),
}
BOUNDS = {"over": (1,), "under": (-1,), "at least": (0, 1), "at most": (-1, 0)}


def height(name, text):
    if name == "g":
        return -LEVELS.index(text)
    if name in ("d", "as_of"):
        return date.fromisoformat(text)
    return float("inf") if text == "unlimited" else Fraction(text)


def holds(name, test, value):
    """The meaning of a condition, written apart from the engine's."""
    if isinstance(test, list):
        return any(holds(name, item, value) for item in test)
    if test in ("given", "absent") or value == "absent":
        return test == ("absent" if value == "absent" else "given")
    if test.startswith("not "):
        return not holds(name, test[4:].strip("[]").split(", "), value)
    if " and " in test:
        return all(holds(name, part, value) for part in test.split(" and "))
    test = re.sub(r"(.) or worse", r"at most \1", re.sub(r"(.) or better", r"at least \1", test))
    words, _, bound = test.rpartition(" ")
    if not words:
        return test == value
    own, other = height(name, value), height(name, bound)
    return (own > other) - (own < other) in BOUNDS[words]


def within(when, point):
    filled = {**point, "f": "true"} if point.get("f") == "absent" else point
    return all(holds(name, test, filled[name]) for name, test in when.items())


def random_test(rng, name):
    constants = COLUMNS[name][1]
    low, high = (constants[at] for at in sorted(rng.sample(range(len(constants)), 2)))
    tests = [low, high, low, high, f"not {high}", [low, high]]
    if name in ("n", "d", "as_of"):
        tests += [f"{words} {rng.choice(constants)}" for words in BOUNDS]
        tests += [f"at least {low} and under {high}", f"over {low} and at most {high}"]
    if name == "g":
        tests += [f"{low} or better", f"{high} or worse"]
    if rng.random() < 0.12 and name != "as_of":
        return rng.choice(["given", "absent", ["absent", low]] if name != "t" else ["given"])
    return rng.choice(tests)


def random_rule(rng, names):
    """Under "or" are any further alternatives."""
    when, *others = (
        {name: random_test(rng, name) for name in names if rng.random() < 0.6}
        for _ in range(rng.choice([1, 1, 2, 3]))
    )
    return {"when": when, "or": [it for it in others if it and when], "then": rng.randrange(4)}


def whens(rule):
    return [rule["when"], *rule["or"]]


def load(names, hit, rules):
    """Every other table also gives a second fact, which never differs from the first."""
    is_joint = len(rules) % 2
    rows = [
        {
            "id": f"r{at}",
            "when": whens(rule) if rule["or"] else rule["when"],
            "then": {"out": rule["then"], "twin": rule["then"]} if is_joint else rule["then"],
        }
        for at, rule in enumerate(rules)
    ]
    table = {"hit": hit, "rules": rows, **({"gives": ["out", "twin"]} if is_joint else {})}
    facts = {name: {"title": name, **COLUMNS[name][0]} for name in names if name != "as_of"}
    facts["twin"] = {"type": "number", "result": True}
    document = {
        "subjects": {"item": {"plural": "items"}},
        "scales": {"grade": {"levels": LEVELS}},
        "subject": "item",
        "facts": {**facts, "out": {"title": "Out", "type": "number"}},
        "decisions": {"out": table},
    }
    return methodology_of(json.dumps(document))


def points_of(names, rules, also_absent=()):
    """Every input. One is left out only where that is a region of its own."""
    tests = [
        (name, str(test)) for rule in rules for when in whens(rule) for name, test in when.items()
    ]
    asked = {name for name, test in tests if "given" in test or "absent" in test}
    asked.update(also_absent)
    values = [COLUMNS[name][2] + ["absent"] * (name in asked) for name in names]
    return [dict(zip(names, point, strict=True)) for point in itertools.product(*values)]


def answers(methodology, points):
    days = {}
    for at, point in enumerate(points):
        item = {"id": f"i{at}", **{name: it for name, it in point.items() if it != "absent"}}
        days.setdefault(item.pop("as_of", "2025-01-01"), []).append(item)
    results = [evaluate_items(methodology, *items, as_of=day) for day, items in days.items()]
    found = {it.subject: it for result in results for it in result if it.fact == "out"}
    return [found[f"i{at}"] for at in range(len(points))]


@pytest.mark.parametrize("seed", range(50))
def test_check_finds_just_what_trying_every_input_finds(seed):
    rng = random.Random(seed)
    names, hit = rng.sample(sorted(COLUMNS), 3), rng.choice(["unique", "first", "first", "sum"])
    rules = [random_rule(rng, names) for _ in range(rng.randint(1, 6))]
    methodology, points = load(names, hit, rules), points_of(names, rules)

    def matching(point):
        return list(dict.fromkeys(name for name, _ in holding(point)))

    alternatives = [(f"out.r{at}", when) for at, rule in enumerate(rules) for when in whens(rule)]

    def holding(point):
        return [(name, at) for at, (name, when) in enumerate(alternatives) if within(when, point)]

    findings = check(methodology).findings
    assert len({(it.message, it.place) for it in findings}) == len(findings)
    gaps, overlaps, dead = (
        [it for it in findings if it.code == code] for code in ("gap", "overlap", "never-fires")
    )
    pairs, fired = set(), set()
    for point, answer in zip(points, answers(methodology, points), strict=True):
        matches = matching(point)
        in_gap = any(within(gap.when, point) for gap in gaps)
        in_overlap = any(within(overlap.when, point) for overlap in overlaps)
        assert in_gap == (hit != "sum" and not matches), point
        assert in_overlap == (hit == "unique" and len(matches) > 1), point
        assert (answer.status == "error") == (in_gap or in_overlap)
        pairs.update(itertools.combinations(matches, 2) if hit == "unique" else ())
        fired.update(at for _, at in holding(point)[: 1 if hit == "first" else None])
    assert {overlap.rules for overlap in overlaps} == pairs
    idle = [name for at, (name, _) in enumerate(alternatives) if at not in fired]
    assert sorted(it.rules[0] for it in dead) == idle
    assert all(matching(gap.witness) == [] for gap in gaps)
    assert all(set(it.rules) <= set(matching(it.witness)) for it in overlaps)
    assert all(it.rules[0] in dict(holding(it.witness)[1:]) for it in dead if it.witness)


def edited(rng, names, rules):
    rules = list(rules)
    for _ in range(rng.randint(1, 3)):
        at, name, edit = rng.randrange(len(rules)), rng.choice(names), rng.randrange(6)
        rule = rules[at]
        if edit == 0:
            rules[at] = {**rule, "then": rng.randrange(4)}
        elif edit == 1:
            rules[at] = {**rule, "when": {**rule["when"], name: random_test(rng, name)}}
        elif edit == 2:
            rules.insert(at, random_rule(rng, names))
        elif edit == 3 and len(rules) > 1:
            del rules[at]
        elif edit == 4:
            rng.shuffle(rules)
        elif name not in rule["when"]:
            value = COLUMNS[name][1][0]
            halves = ({**rule["when"], name: test} for test in (value, f"not {value}"))
            rules[at : at + 1] = [{**rule, "when": when} for when in halves]
    return rules


def said(answer):
    """An answer in the words of `diff`."""
    if answer.status == "error":
        return f"{'no rule' if 'no rule' in answer.message else 'two rules'} (an error)"
    if isinstance(answer.value, tuple):
        return "; ".join(sorted(map(str, answer.value))) or "nothing"
    return answer.text


def amount(text, hit):
    if hit == "sum":
        return Counter(total=int(text))
    return Counter(() if text == "nothing" else text.split("; "))


@pytest.mark.parametrize("seed", range(90))
def test_diff_finds_just_what_running_both_tables_finds(seed):
    rng = random.Random(seed)
    names, hit = rng.sample(sorted(COLUMNS), 3), rng.choice(["unique", "first", "sum", "collect"])
    new_hit = hit if hit == "collect" or rng.random() < 0.8 else rng.choice(["first", "sum"])
    rules = [random_rule(rng, names) for _ in range(rng.randint(1, 5))]
    new_rules = edited(rng, names, rules)
    old, new = load(names, hit, rules), load(names, new_hit, new_rules)
    tables = ((hit, rules), (new_hit, new_rules))
    summed = [rule for policy, rows in tables if policy in ("sum", "collect") for rule in rows]
    points = points_of(
        names, rules + new_rules, ["o"] * any("o" in when for it in summed for when in whens(it))
    )
    changes = [change for change in diff(old, new).changes if change.name == "item.out"]
    regions = [region for change in changes for region in change.regions]
    assert all(change.complete for change in changes)
    assert all(within(region.when, region.witness) for region in regions)
    results = answers(old, points), answers(new, points)
    for point, *both in zip(points, *results, strict=True):
        before, after = map(said, both)
        here = [region for region in regions if within(region.when, point)]
        if "absent" in point.values() and {it.status for it in both} != {"known"}:
            # Of two ways to lack a value, the engine may report either.
            assert here or "known" not in {it.status for it in both}, point
        elif regions and changes[0].additive:
            total = amount(before, hit)
            for region in here:
                total.subtract(amount(region.before, hit))
                total.update(amount(region.after, hit))
            assert total == amount(after, hit), point
            assert all(region.before != region.after for region in here)
        else:
            expected = {(before, after)} if before != after else set()
            assert {(region.before, region.after) for region in here} == expected, point
    assert bool(regions) == any(
        said(one) != said(other) for one, other in zip(*results, strict=True)
    )
