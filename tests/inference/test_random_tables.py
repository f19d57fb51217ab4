"""Both matchers against each other, and against a plain reading of the rules, on random tables."""

import itertools
import json
import operator
import random

from hypothesis import given, settings
from hypothesis import strategies as st

import notchwork
from support import ENGINES, evaluate_items, methodology_of

HALVES = [half / 2 for half in range(-1, 6)]  # on and between the constants 0, 1 and 2
DOMAINS = {"x": HALVES, "y": HALVES, "flag": [False, True], "colour": ["red", "green", "blue"]}
BOUNDS = {
    "over": operator.gt,
    "under": operator.lt,
    "at least": operator.ge,
    "at most": operator.le,
}
FACTS = {
    "x": {"type": "number"},
    "y": {"type": "number"},
    "flag": {"type": "boolean"},
    "colour": {"type": "choice", "choices": DOMAINS["colour"]},
}


@st.composite
def a_test(draw, fact):
    """A condition as written, and the values that pass it."""
    domain = DOMAINS[fact]
    constants = [0, 1, 2] if domain is HALVES else domain
    if domain is HALVES and draw(st.booleans()):
        word, cut = draw(st.sampled_from(sorted(BOUNDS))), draw(st.sampled_from(constants))
        return f"{word} {cut}", {value for value in domain if BOUNDS[word](value, cut)}
    listed = draw(st.lists(st.sampled_from(constants), min_size=1, unique=True))
    if draw(st.booleans()):
        return f"not [{', '.join(str(it).lower() for it in listed)}]", set(domain) - set(listed)
    return listed, set(listed)


a_when = st.fixed_dictionaries({}, optional={fact: a_test(fact) for fact in DOMAINS})
alternatives = st.lists(a_when.filter(bool), min_size=2, max_size=3)
a_row = st.tuples(st.one_of(st.tuples(a_when), alternatives), st.integers(0, 2))
a_table = st.tuples(
    st.sampled_from(["unique", "first", "sum", "collect"]), st.lists(a_row, min_size=1, max_size=5)
)
an_item = st.fixed_dictionaries({}, optional={f: st.sampled_from(d) for f, d in DOMAINS.items()})


def decision(table):
    hit, rows = table
    rules = []
    for n, (whens, then) in enumerate(rows):
        written = [{fact: text for fact, (text, _) in tests.items()} for tests in whens]
        rules.append({"id": f"r{n}", "when": written if written[1:] else written[0], "then": then})
    return {"hit": hit, "rules": rules}


def documents(decisions):
    yield {"subjects": {"item": {"plural": "items"}}, "subject": "item", "facts": FACTS}
    for name, body in decisions.items():
        yield {"subject": "item", "facts": {name: {"type": "number"}}}
        yield {"subject": "item", "decisions": {name: body}}


def load(decisions):
    return methodology_of(*map(json.dumps, documents(decisions)))


def by_the_book(table, item):
    hit, rows = table
    found = [
        then
        for whens, then in rows
        if any(all(item[f] in ok for f, (_, ok) in tests.items()) for tests in whens)
    ]
    if hit in ("sum", "collect"):
        return sum(found) if hit == "sum" else tuple(found)
    return found[0] if len(found) == 1 or (found and hit == "first") else "error"


def completions(item):
    missing = [fact for fact in DOMAINS if fact not in item]
    for values in itertools.product(*(DOMAINS[fact] for fact in missing)):
        yield {**item, **dict(zip(missing, values, strict=True))}


@settings(max_examples=150)
@given(a_table, st.lists(an_item, min_size=1, max_size=5))
def test_matchers_agree_with_each_other_and_with_the_book(table, items):
    methodology = load({"out": decision(table)})
    results = [evaluate_items(methodology, *items, engine=engine) for engine in ENGINES]
    for subject, item in zip("abcde", items, strict=False):
        traces = [notchwork.explain(result, f"{subject}.out").to_dict() for result in results]
        assert traces[0] == traces[-1]
        value = results[0][f"{subject}.out"]
        assert len(set(value.rules)) == len(value.rules)
        answers = {by_the_book(table, whole) for whole in completions(item)}
        if value.status != "unknown":
            assert answers == {"error" if value.status == "error" else value.value}
        elif table[0] in ("unique", "first") and "error" not in answers:
            assert set(value.needs) == {f"{subject}.{fact}" for fact in mattering(table, item)}


def mattering(table, item):
    return {
        fact
        for fact in DOMAINS.keys() - item
        for whole in completions({**item, fact: DOMAINS[fact][0]})
        if len({by_the_book(table, {**whole, fact: value}) for value in DOMAINS[fact]}) > 1
    }


@given(a_table, an_item, st.randoms(use_true_random=False))
def test_giving_what_is_asked_for_settles_the_value(table, item, chance):
    methodology = load({"out": decision(table)})
    needs = [need.partition(".")[2] for need in evaluate_items(methodology, item)["a.out"].needs]
    assert not set(needs) & item.keys()
    supplied = {**item, **{fact: chance.choice(DOMAINS[fact]) for fact in needs}}
    assert evaluate_items(methodology, supplied)["a.out"].status != "unknown"


@settings(max_examples=40)
@given(a_table, st.lists(an_item, min_size=1, max_size=3))
def test_a_table_that_gives_two_facts_is_two_tables(table, items):
    first = decision(table)
    second = {**first, "rules": [{**it, "then": it["then"] % 2} for it in first["rules"]]}
    rules = [{**it, "then": {"p": it["then"], "q": it["then"] % 2}} for it in first["rules"]]
    joint = {"subject": "item", "decisions": {"t": {**first, "gives": ["p", "q"], "rules": rules}}}
    facts = [it for it in documents({"p": first, "q": second}) if "decisions" not in it]
    together = methodology_of(*map(json.dumps, [*facts, joint]))
    expected = evaluate_items(load({"p": first, "q": second}), *items)
    for engine in ENGINES:
        for got, wanted in zip(
            evaluate_items(together, *items, engine=engine), expected, strict=True
        ):
            assert (got.status, got.value, got.needs) == (wanted.status, wanted.value, wanted.needs)
            assert got.status == "error" or got.rules == tuple(f"t{it[1:]}" for it in wanted.rules)


@settings(max_examples=30)
@given(st.lists(a_table, min_size=2, max_size=3), st.lists(an_item, max_size=3), st.integers())
def test_shuffling_files_and_decisions_changes_nothing(tables, items, seed):
    decisions = {f"t{n}": decision(table) for n, table in enumerate(tables)}
    parts = [f"count({name})" if it["hit"] == "collect" else name for name, it in decisions.items()]
    decisions["total"] = {"formula": " + ".join(parts)}
    shuffled = list(documents(decisions))
    random.Random(seed).shuffle(shuffled)
    one_file = "\n---\n".join(map(json.dumps, shuffled))
    expected = evaluate_items(load(decisions), *items).to_dict()
    for other in (methodology_of(*map(json.dumps, shuffled)), methodology_of(one_file)):
        assert evaluate_items(other, *items, engine=ENGINES[-1]).to_dict() == expected
