"""The Rete matcher: an adapter over durable-rules that keeps its limits from users.

- It has only doubles, so it is handed region numbers, never values.
- It fails on many matches or properties and hangs on large rulesets, so tables are split.
- `$or` fires once for each true branch, so each alternative is a rule of its own.
- It keeps state and memory until told otherwise, so events and rulesets are cleaned up.
- A fact that matches nothing raises, and leaves a state that is unsafe to delete: that frees
  pointers which only an action sets. So every ruleset has a rule that matches anything.
- A match that is cut short, by Ctrl-C or a fork, leaves its fact in the ruleset, in a state that
  is unsafe to delete. So a ruleset is taken out for each match, and put back only at the end.
- It is not safe across threads, so one lock guards it. `Host` and `durable.lang`, with their
  timers and global state, are not used.
"""

from __future__ import annotations

import itertools
import json
import weakref
from collections.abc import Iterator
from typing import Any

import durable_rules_engine
from durable.engine import Ruleset

from notchwork.base.forking import ForkSafeLock
from notchwork.language.regions import OPEN, Grid, bits

_RULES_PER_RULESET = 16
_COLUMNS_PER_RULE = 6
_CATCH_ALL = "always"

_lock = ForkSafeLock()
_serial = itertools.count()
_dropped: list[Any] = []  # rulesets to free; a finalizer may run while the lock is held

Run = tuple[int, int, int]  # a column, and the first and last of a run of its regions


class ReteMatcher:
    """A table's rule holds when each of its clauses does, and a clause when any pattern does."""

    def __init__(self, grid: Grid) -> None:
        self.sizes = [axis.size for axis in grid.axes]
        self.clauses: list[tuple[int, int, int]] = []  # rule, columns tested, patterns
        self.all_rules = grid.all_rules
        patterns: list[list[Run]] = []
        for rule, tests in enumerate(grid.tests):
            for columns, alternatives in _clauses(tests):
                mask = ((1 << len(alternatives)) - 1) << len(patterns)
                self.clauses.append((rule, columns, mask))
                patterns += alternatives
        self.networks = [
            _Network(first, patterns[first : first + _RULES_PER_RULESET])
            for first in range(0, len(patterns), _RULES_PER_RULESET)
        ]

    def __call__(self, regions: tuple[int, ...]) -> int:
        matched = 0
        for network in self.networks:
            event = {}
            for column in network.columns:
                region = regions[column]
                span = (0, self.sizes[column]) if region == OPEN else (region, region)
                event[f"low{column}"], event[f"high{column}"] = span
            matched |= network.match(event)
        rules = self.all_rules
        for rule, column, patterns in self.clauses:
            # A test that nothing can pass has no pattern, but an open column rules nothing out.
            if not matched & patterns and (patterns or regions[column] != OPEN):
                rules &= ~(1 << rule)
        return rules


def _clauses(tests: dict[int, int]) -> Iterator[tuple[int, list[list[Run]]]]:
    """Each clause's first column, and its alternative patterns."""
    unbroken: list[Run] = []
    for column, regions in tests.items():
        starts, ends = bits(regions & ~(regions << 1)), bits(regions & ~(regions >> 1))
        runs = [(column, first, last) for first, last in zip(starts, ends, strict=True)]
        if len(runs) == 1:
            unbroken += runs
        else:
            yield column, [[run] for run in runs]
    for first in range(0, len(unbroken), _COLUMNS_PER_RULE):
        yield unbroken[first][0], [unbroken[first : first + _COLUMNS_PER_RULE]]


class _Network:
    def __init__(self, first: int, patterns: list[list[Run]]) -> None:
        self.columns = sorted({column for runs in patterns for column, _, _ in runs})
        self.patterns = dict(enumerate(patterns, first))
        self.idle: list[Any] = []  # the ruleset, while it is known to be clean
        weakref.finalize(self, _dropped.extend, self.idle)

    def _new_ruleset(self) -> Any:
        definition: dict[str, Any] = {
            str(number): {"all": [{"m": {"$and": _comparisons(runs)}}], "run": None}
            for number, runs in self.patterns.items()
        }
        anything = {"$gte": {f"low{self.columns[0]}": 0}}
        definition[_CATCH_ALL] = {"all": [{"m": anything}], "run": None}
        while _dropped:
            durable_rules_engine.delete_ruleset(_dropped.pop()._handle)
        return Ruleset(f"table{next(_serial)}", None, definition)

    def match(self, event: dict[str, int]) -> int:
        matched = 0
        with _lock.held():
            ruleset = self.idle.pop() if self.idle else self._new_ruleset()
            state = ruleset.assert_fact(event)
            _, action = durable_rules_engine.start_action_for_state(ruleset._handle, state)
            while action:
                if (name := next(iter(json.loads(action)))) != _CATCH_ALL:
                    matched |= 1 << int(name)
                action = durable_rules_engine.complete_and_start_action(ruleset._handle, state)
            ruleset.delete_state("0")
            self.idle.append(ruleset)
        return matched


def _comparisons(runs: list[Run]) -> list[dict[str, Any]]:
    return [
        comparison
        for column, first, last in runs
        for comparison in ({"$gte": {f"high{column}": first}}, {"$lte": {f"low{column}": last}})
    ]
