"""Every short cut against the plain way, on random rules that use the whole language."""

import json
import random
import re
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from functools import cache

import pytest

import notchwork
from notchwork.inference import sharing
from notchwork.inference.aggregates import Aggregate
from notchwork.inference.derivations import Derivation
from notchwork.inference.frame import Cell
from notchwork.loading.attribution import attributed
from notchwork.loading.build import build
from notchwork.loading.settings import with_values
from notchwork.model.methodology import Layer, SourceFile, weakest
from notchwork.results.result import Result
from notchwork.results.sweep import TIME, Sweep
from notchwork.values.literals import parse_literal
from support import MANIFEST

SEEDS = range(10)
ROWS = 8
DAYS = ["2024-06-30", "2025-01-01", "2026-01-01", "2030-01-01"]
BASES = ["stated", "stated", "inferred", "carried", "assumed"]
TYPES = {
    "N": {"type": "number", "endless": "unlimited"},
    "B": {"type": "boolean"},
    "D": {"type": "date", "endless": "never"},
    "G": {"type": "scale", "scale": "grade"},
    "F": {"type": "link", "to": "firm"},
}
VALUES = {
    "N": ["0", "1", "2", "3", "0", "1", "2", "unlimited"],
    "B": ["true", "false"],
    "D": [*DAYS, "never"],
    "G": ["top", "mid", "low"],
}
PARAMETERS = {"p": "N", "q": "N", "cutoff": "D"}
CONSTANTS = {"N": "0 1 2 p q", "B": "true false", "D": "as_of case_date cutoff", "G": "top mid low"}
TESTS = {
    "N": ["over 1", "at most 1", "under p", "at least q", "2", "given", "absent"],
    "B": ["true", "false", "absent"],
    "D": ["under cutoff", "at least 2026-01-01", "given"],
    "G": ["mid or better", "low", "not top"],
    "F": ["given", "absent"],
}
# A capital stands for a formula of that type, `@N` for a fact, and [ ] for what a member reads.
FORMS = {
    "N": "(N + N); (N - N); (N * N); (N / N); min(N, N); max(N, N, N); abs(N); floor(N);"
    "if(B, N, N); otherwise(@N, N); days(D, D); steps(@G, G); sum[N]; sum[N]; min[N]; max[N];"
    "only[N]; if(B, @N, @N)",
    "B": "(N < N); (N = N); (D >= D); (@G > G); (B and B); (B or B); (not B); given(@N);"
    "absent(@F); (N in [N, N]); any[B]; all[B]; (@F = @F); (@F in @F.group)",
    "D": "add_years(D, N); min(D, D); if(B, D, D); max[D]",
    "G": "up(@G, N); better(@G, G); worse(G, @G); if(B, @G, G); min[@G]",
    "F": "otherwise(@F, F); if(B, F, F); only[F]",
}
LINKS = {"firm": ["parent", "partner"], "loan": ["borrower", "lender"]}
SETS = {"children": "firm", "group": "firm", "loans": "loan", "all_loans": "loan", "outer": "loan"}


class Author:
    """Writes rules for firms, which form trees, and their loans."""

    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.pick = self.chance.choice
        self.kinds = {name: dict.fromkeys(links, "F") for name, links in LINKS.items()}
        self.facts = {
            "firm": {
                "parent": {**TYPES["F"], "reverse": "children", "optional": True},
                "partner": {**TYPES["F"], "optional": self.pick([True, False])},
            },
            "loan": {
                "borrower": {**TYPES["F"], "reverse": "loans", "when_absent": "defaults"},
                "lender": {**TYPES["F"], "optional": self.pick([True, True, False])},
            },
        }
        self.decisions = {"firm": {}, "loan": {}}
        self.amendments = {"firm": {}, "loan": {}}
        for subject in LINKS:
            for at, kind in enumerate("NNBDG"):
                default = {"default": self.pick(VALUES[kind])}
                more = self.pick([{}, {"optional": True}, default, default])
                self.declare(subject, f"given{at}", kind, more)
        for subject in LINKS:
            self.declare(
                subject, "guess", "N", {"default": {"formula": self.formula("N", subject)}}
            )
        for at in range(14):
            self.decide(self.pick(list(LINKS)), f"fact{at}", self.pick("NNNNBBDGF"))

    def declare(self, subject, name, kind, more=()):
        self.facts[subject][name] = {**TYPES[kind], **dict(more)}
        self.kinds[subject][name] = kind

    def reference(self, kind, subject):
        links = [name for name, it in self.kinds[subject].items() if it == "F"]
        if self.chance.random() < 0.25:
            return f"{self.pick(links)}.{self.reference(kind, 'firm')}"
        names = [name for name, it in self.kinds[subject].items() if it == kind]
        return self.pick(names + names[-2:])

    def formula(self, kind, subject, depth=2):
        if not depth or self.chance.random() < 0.15:
            constants = CONSTANTS.get(kind, "self" if subject == "firm" else "").split()
            is_constant = constants and self.chance.random() < 0.3
            return self.pick(constants) if is_constant else self.reference(kind, subject)
        forms = [it.strip() for it in FORMS[kind].split(";")]
        form = self.pick([it for it in forms if subject == "firm" or not it.endswith("]")])
        if form.endswith("]"):
            name, inner = form[:-1].split("[")
            members, subject = self.pick(list(SETS.items()))
            form = f"{name}({inner} over {members}{self.pick(['', ' where B'])})"

        def part(found):
            if found[1]:
                return self.reference(found[2], subject)
            return self.formula(found[2], subject, depth - 1)

        return re.sub("(@?)([A-Z])", part, form)

    def rule(self, name, kind, subject, tests):
        when = {}
        for tested in self.chance.choices("NNBDGF", k=tests):
            is_day = tested == "D" and self.pick([True, False])
            key = "as_of" if is_day else self.reference(tested, subject)
            when[key] = self.pick(TESTS[tested][: 2 if is_day else None])
        then = self.formula(kind, subject, self.pick([0, 1]))
        return {"id": name, "when": when, "then": then, "basis": self.pick(BASES)}

    def decide(self, subject, name, kind):
        if self.chance.random() < 0.55:
            formula = self.formula(kind, subject)
            if (subject, kind) == ("firm", "N") and self.chance.random() < 0.3:
                along = [f"sum({name} over children)", f"otherwise(parent.{name}, 1)"]
                formula += f" + {self.pick(along)}"
            decision = {"formula": formula, "basis": self.pick(BASES)}
        else:
            hit = self.pick(["first", "first", "unique", "sum" if kind == "N" else "first"])
            sizes = [1, 1] if hit == "unique" else [2, 1, 0]
            rules = [self.rule(f"r{at}", kind, subject, it) for at, it in enumerate(sizes)]
            decision = {"hit": hit, "rules": rules}
            if self.chance.random() < 0.3:
                edits = [{"id": "r0", "remove": True}, self.rule("r1", kind, subject, 1)]
                self.amendments[subject][name] = {"amend": [self.pick(edits)]}
        self.decisions[subject][name] = decision
        self.declare(subject, name, kind)

    def methodology(self):
        """A user's amendments, held against the rules that they amend."""
        common = {
            "subjects": {"firm": {"plural": "firms"}, "loan": {"plural": "loans"}},
            "scales": {"grade": {"levels": VALUES["G"]}},
            "parameters": {
                name: {**TYPES[kind], "value": VALUES[kind][1], "basis": self.pick(BASES)}
                for name, kind in PARAMETERS.items()
            },
            "subject": "firm",
            "sets": {
                "group": {"tree": "children"},
                "all_loans": {"tree": "children", "of": "loans"},
                "outer": {"tree": "children", "of": "loans", "unless_inside": "lender"},
            },
        }
        common["parameters"]["p"]["plausible"] = "0 to 2"
        own = [
            {"subject": it, "facts": self.facts[it], "decisions": self.decisions[it]}
            for it in LINKS
        ]
        edits = [{"subject": name, "decisions": it} for name, it in self.amendments.items() if it]
        base = layer(MANIFEST, [common, *own])
        if not edits:
            return build((base,))
        house = layer("format: 1\nname: house\nextends: test\n", edits)
        return attributed(build((base, house)), build((base,)))

    def text(self, kind, subject, row):
        if kind == "N" and row >= ROWS:  # a long list has more values than a byte can number
            return f"{self.chance.randrange(4000)}/1000"
        if kind != "F":
            return self.pick(VALUES[kind])
        # A firm's links lead to an earlier firm, so that they form no loop.
        count = row if subject == "firm" else max(row, 4)
        return f"firm{self.chance.randrange(count)}" if count else None

    def case(self, methodology, count=ROWS):
        """Subjects are much alike, as sharing needs. Some inputs are the same for all."""
        data = {"as_of": "2025-01-01", "overrides": []}
        for subject, kinds in self.kinds.items():
            rows = data[f"{subject}s"] = [{"id": f"{subject}{row}"} for row in range(count)]
            for name, kind in kinds.items():
                if name in self.decisions[subject]:
                    if kind != "F" and self.chance.random() < 0.3:
                        target = {"subject": self.pick(rows)["id"], "fact": name, "reason": "So."}
                        data["overrides"].append({**target, "value": self.pick(VALUES[kind])})
                    continue
                share = self.pick([0, 0.7, 0.9, 1, 1])
                same = kind != "F" and self.chance.random() < 0.3 and self.pick(VALUES[kind])
                for row, inputs in enumerate(rows):
                    if self.chance.random() < share:
                        inputs[name] = same or self.text(kind, subject, row)
        return notchwork.case_from_dict(data, methodology)

    def with_another_input(self, case, methodology):
        facts = [it for it in methodology.facts.values() if it.name in self.kinds[it.subject]]
        fact = self.pick([it for it in facts if it.is_input])
        kind, row = self.kinds[fact.subject][fact.name], self.chance.randrange(ROWS)
        value = self.text(kind, fact.subject, row) if self.chance.random() < 0.8 else None
        if value and kind != "F":
            value = parse_literal(value, fact.type)
        return case.with_input(f"{fact.subject}{row}", fact, value)

    def with_another_parameter(self, methodology):
        name, kind = self.pick(list(PARAMETERS.items()))
        value = parse_literal(self.pick(VALUES[kind][:4]), methodology.parameters[name].type)
        return with_values(methodology, {name: value})


def layer(manifest, documents):
    name = manifest.split()[3]
    files = [SourceFile(f"{name}{at}.yaml", json.dumps(it)) for at, it in enumerate(documents)]
    return Layer(SourceFile(f"{name}.yaml", manifest), tuple(files))


@cache
def rules_of(seed):
    return Author(seed).methodology()


def derived(methodology):
    return [it.key for it in methodology.facts.values() if it.key in methodology.decisions]


def outcome(result):
    cells = [Cell(key, row) for key in derived(result.methodology) for row in result.rows("firm")]
    return {cell: result.value_at(cell) for cell in cells}


@contextmanager
def sharing_from(rows, batches=1):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sharing, "FEWEST_FOR_SHARING", rows)
        patch.setattr(sharing, "FEWEST_FOR_BATCHES", batches)
        yield patch


def plainly(case, methodology):
    with sharing_from(1000):
        return outcome(Result.of(case, methodology, checked=False))


def differences(one, other):
    return [(it, other[key]) for key, it in one.items() if it != other[key]]


@pytest.mark.parametrize("seed", SEEDS)
def test_whole_columns_agree_with_row_by_row(seed):
    author, rules = Author(seed), rules_of(seed)
    for _ in range(4):
        case = author.case(rules)
        expected = plainly(case, rules)
        for batches in (1, 1000):
            with sharing_from(2, batches):
                assert differences(outcome(Result.of(case, rules)), expected) == []


@pytest.mark.parametrize("seed", SEEDS[:3])
def test_long_columns_agree_with_row_by_row(seed):
    rules = rules_of(seed)
    case = Author(seed).case(rules, 330)
    assert differences(outcome(Result.of(case, rules)), plainly(case, rules)) == []


@pytest.mark.parametrize("seed", SEEDS)
def test_totals_agree_with_member_by_member(seed, monkeypatch):
    def outcomes():  # of several errors in a tree, either may be the one that is named
        found = [outcome(Result.of(case, rules)) for case in cases]
        return [
            {
                key: replace(it, rules=(), message="") if it.message else it
                for key, it in each.items()
            }
            for each in found
        ]

    author, rules = Author(seed), rules_of(seed)
    cases = [author.case(rules) for _ in range(3)]
    by_columns = outcomes()
    monkeypatch.setattr(Aggregate, "decide", Derivation.decide)
    assert list(map(differences, by_columns, outcomes())) == [[]] * len(cases)


@pytest.mark.parametrize("seed", SEEDS)
def test_evaluating_again_agrees_with_a_fresh_start(seed):
    author, rules = Author(seed), rules_of(seed)
    results, known = [Result.of(author.case(rules), rules)], [rules]
    outcome(results[0])
    for _ in range(12):
        last = author.pick([results[0], *results[-2:]])
        case = methodology = day = None
        changes = author.chance.sample(["input", "input", "rules", "day"], author.pick([1, 2]))
        if "input" in changes:
            case = author.with_another_input(last.case, rules)
        if "rules" in changes:
            known.append(author.with_another_parameter(author.pick(known)))
            methodology = author.pick(known)
            if author.pick([True, False]):  # as if another study had run these rules first
                outcome(Result.of(last.case, methodology))
        if "day" in changes:
            day = date.fromisoformat(author.pick(DAYS))
        with sharing_from(author.pick([2, 100])):
            results.append(result := last.again(case, methodology, as_of=day))
            if author.chance.random() < 0.25:  # leave it half done for the next
                result.derive(author.chance.sample(derived(rules), 3))
                continue
            found = outcome(result)
        assert differences(found, plainly(result.case, result.methodology)) == []


@pytest.mark.parametrize("seed", SEEDS)
def test_a_sweep_sees_the_branches_of_a_fresh_start(seed):
    author, rules = Author(seed), rules_of(seed)
    case = author.case(rules)

    def sweep_from(day):
        start = Result.of(replace(case, as_of=date.fromisoformat(day)), rules, notes_branches=True)
        return Sweep(start, derived(rules), [TIME])

    with sharing_from(2):
        sweep = sweep_from(DAYS[0])
        moved = [sweep.at(as_of=date.fromisoformat(day)) for day in DAYS[1:]]
    for day, result in zip(DAYS[1:], moved, strict=True):
        assert sweep.branches(result) == sweep.branches(sweep_from(day).start)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_value_is_no_firmer_than_its_trace(seed):
    rules = rules_of(seed)
    result = Result.of(Author(seed).case(rules), rules)
    trace = result.trace
    for cell, value in outcome(result).items():
        if value.status == "known" and not trace.is_overridden(cell):
            own = [it.basis for it in (*trace.rules(cell), *trace.parameters(cell))]
            behind = [result.entry(it).basis for it in trace.reads(cell)]
            expected = weakest(own + behind)
            # A rule that fires only because a user changed another is assumed.
            assert value.basis in (expected, value.changes and weakest([expected, "assumed"])), cell
