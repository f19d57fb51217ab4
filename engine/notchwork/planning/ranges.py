"""Finds how low and how high some figures go while the parameters in doubt move.

Every trial is a real evaluation, and counts for all the figures, so each end of a range is a value
that the rules do give. Four passes choose the trials:

1. each parameter alone;
2. from each figure's best trial so far, every move that helps it, until none does;
3. every combination, for figures that rest on few parameters. Only this can prove a range;
4. inside the span of a sliding parameter, wherever the rules take another branch.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise, product
from math import prod
from typing import Any

from notchwork.base.diagnostics import NotchworkError
from notchwork.inference.frame import Cell, Entry
from notchwork.loading.settings import with_changed
from notchwork.planning.figures import rank
from notchwork.planning.plausible import Plausible, between, in_doubt
from notchwork.results.result import Result
from notchwork.results.sweep import Sweep

Point = Mapping[str, Any]  # the values of some parameters; the others keep their own

# The trials after the first pass are rationed by count, so that no result depends on the clock.
_WORK = 3600  # trials times subjects
_OVERHEAD = 6  # what a trial costs before its first subject, in subjects
_FEWEST_TRIALS = 20
_ROUNDS, _FEWEST_STEPS = 6, 4  # of a climb, and in each round
_MOST_COMBINATIONS = 100
_DEPTH = 12  # how often a span is cut


class Trial:
    def __init__(self, point: Point, result: Result, ranks: list[Any]) -> None:
        self.point, self.result, self.ranks = point, result, ranks
        self.behind: dict[Cell, frozenset[str]] = {}


class Ends:
    """For each figure, the trials that gave its lowest and highest. The first stands in a tie."""

    def __init__(self, start: Trial) -> None:
        self.low, self.high = [start] * len(start.ranks), [start] * len(start.ranks)
        self.unsettled: dict[int, Trial] = {}  # trials in which a figure has no value
        self._start = start

    def note(self, trial: Trial) -> None:
        for at, (own, value) in enumerate(zip(self._start.ranks, trial.ranks, strict=True)):
            if own is None or own is value:
                continue
            if value is None:
                self.unsettled.setdefault(at, trial)
            elif value < self.low[at].ranks[at]:
                self.low[at] = trial
            elif value > self.high[at].ranks[at]:
                self.high[at] = trial


class Ranges:
    """`together` and `alone` hold the ends, and `proved` the figures whose ends are certain.

    `result` must note its branches.
    """

    def __init__(self, result: Result, cells: Sequence[Cell]) -> None:
        methodology, self.cells = result.methodology, cells
        self._keys = tuple(dict.fromkeys(cell.key for cell in cells))
        behind = methodology.upstream(self._keys)
        found = (Plausible(it, methodology, behind) for it in in_doubt(methodology))
        self._doubts = {it.name: it for it in found if it.readers}
        readers = {key for it in self._doubts.values() for key in it.readers}
        self._moving = Sweep(result, self._keys, readers).moving
        self._read: dict[tuple[Cell, Entry], tuple[frozenset[str], list[Cell]]] = {}
        ranks = [rank(result.entry(it).value, methodology.facts[it.key]) for it in cells]
        self.start = Trial({}, result, ranks)
        self._trials: dict[Hashable, Trial | None] = {frozenset(): self.start}
        self._known = [at for at, it in enumerate(ranks) if it is not None]
        self.together = Ends(self.start)
        self.alone = {name: Ends(self.start) for name in self._doubts}
        self.proved: set[int] = set()
        self._swept: dict[Trial, dict[str, list[Trial]]] = {}
        self._limit = 0
        self._search(max(_WORK // (len(result.case.index) + _OVERHEAD), _FEWEST_TRIALS))

    def _search(self, ration: int) -> None:
        self._sweep(self.start, self._known)
        first = len(self._trials)
        for share, search in (
            (0.4, self._climb),
            (0.6, self._exhaust),
            (0.9, self._look_inside),
            (1, self._climb),
        ):
            self._limit = first + int(share * ration)
            search()

    @property
    def _left(self) -> int:
        return self._limit - len(self._trials)

    def _try(self, point: Point, near: Trial) -> Trial | None:
        """None where the values make two bounds cross. `near` saves the work that it shares."""
        declared = self.start.result.methodology.parameters
        point = {name: it for name, it in point.items() if it != declared[name].value}
        if (key := frozenset(point.items())) in self._trials:
            return self._trials[key]
        self._trials[key] = None
        rules = near.result.methodology
        moved = {
            name: replace(declared[name], value=point[name]) if name in point else declared[name]
            for name in (*point, *near.point)
            if point.get(name) != near.point.get(name)
        }
        try:
            rules = with_changed(rules, {**rules.parameters, **moved})
        except NotchworkError:
            return None
        result, before = near.result.again(methodology=rules), near.result
        result.derive(self._keys)
        ranks = [
            own if (entry := result.entry(cell)) is before.entry(cell) else self._rank(cell, entry)
            for cell, own in zip(self.cells, near.ranks, strict=True)
        ]
        trial = self._trials[key] = Trial(point, result, ranks)
        self.together.note(trial)
        if len(point) == 1:
            self.alone[next(iter(point))].note(trial)
        return trial

    def _rank(self, cell: Cell, entry: Entry) -> Any:
        return rank(entry.value, self.start.result.methodology.facts[cell.key])

    def rests_on(self, trial: Trial, figure: int) -> frozenset[str]:
        """The parameters in the figure's trace. While these stay, no other can move it."""
        top, found = self.cells[figure], trial.behind
        waiting = [top]
        while waiting:
            cell = waiting[-1]
            own, reads = self._reads(trial.result, cell)
            if later := [it for it in reads if it not in found]:
                waiting += later
            else:
                found[waiting.pop()] = own.union(*(found[it] for it in reads))
        return found[top]

    def _reads(self, result: Result, cell: Cell) -> tuple[frozenset[str], list[Cell]]:
        key, trace = (cell, result.entry(cell)), result.trace
        if key not in self._read:
            if cell.key not in self._moving or trace.is_overridden(cell):
                self._read[key] = frozenset(), []
            else:
                names = frozenset(it.name for it in trace.parameters(cell))
                reads = [it for it in trace.consulted(cell) if it.key in self._moving]
                self._read[key] = names.intersection(self._doubts), reads
        return self._read[key]

    def _sweep(self, anchor: Trial, figures: Iterable[int]) -> None:
        """Moves, one at a time, each parameter on which these figures rest at `anchor`."""
        swept = self._swept.setdefault(anchor, {})
        names = {name for figure in figures for name in self.rests_on(anchor, figure)}
        for name, doubt in self._doubts.items():
            is_new = name not in self._swept[self.start]  # these are tried whatever the ration
            if name in names and name not in swept and (is_new or self._left > 0):
                values, _ = doubt.values(anchor.result)
                if anchor is not self.start and len(values) * len(names) > self._left:
                    values = [it for it in values if it in doubt.parameter.plausible]
                trials = (self._try({**anchor.point, name: it}, anchor) for it in values)
                swept[name] = [it for it in trials if it]

    def _climb(self) -> None:
        """Figures that want no different moves share a trial, and the sweep around it."""
        at = dict.fromkeys(product(self._known, (False, True)), self.start)
        seen: set[tuple[int, bool, Trial]] = set()
        for _ in range(_ROUNDS):
            wishes = {
                goal: wish
                for goal, anchor in at.items()
                if goal[0] not in self.proved and (wish := self._wish(*goal, anchor))
            }
            at = {}
            for point, goals in _merged(wishes)[: max(self._left, _FEWEST_STEPS)]:
                merged = self._try(point, self.start)
                for figure, up in goals:
                    best = (self.together.high if up else self.together.low)[figure]
                    is_as_good = merged and merged.ranks[figure] == best.ranks[figure]
                    anchor = merged if merged and is_as_good else best
                    if (figure, up, anchor) not in seen:
                        seen.add((figure, up, anchor))
                        at[figure, up] = anchor
            for anchor in dict.fromkeys(at.values()):
                self._sweep(anchor, [goal[0] for goal, it in at.items() if it is anchor])

    def _wish(self, figure: int, up: bool, anchor: Trial) -> dict[str, Any]:
        """The best trial's values and every move that helps, or nothing if `anchor` is the best."""
        best = (self.together.high if up else self.together.low)[figure]
        here, declared = anchor.ranks[figure], self.start.result.methodology.parameters
        if best.ranks[figure] == here:
            return {}
        wish = {}
        for name, trials in self._swept[anchor].items():
            known = [it for it in trials if it.ranks[figure] is not None]
            move = (max if up else min)([anchor, *known], key=lambda it: it.ranks[figure])
            if move is not anchor:
                wish[name] = move.point.get(name, declared[name].value)
        is_near = any(best in trials for trials in self._swept[anchor].values())
        base = anchor if is_near else best
        kept = {name: base.point[name] for name in self.rests_on(base, figure) & base.point.keys()}
        return kept | wish if is_near else wish | kept

    def _exhaust(self) -> None:
        """Widens a figure's set of parameters until every combination of them rests on no other."""
        groups: dict[frozenset[str], list[int]] = {}
        for figure in self._known:
            groups.setdefault(self.rests_on(self.start, figure), []).append(figure)
        choices = {name: it.values(self.start.result) for name, it in self._doubts.items()}

        def size(names: frozenset[str]) -> tuple[int, list[str]]:
            return prod(len(choices[name][0]) for name in names), sorted(names)

        while groups:
            count, names = min(map(size, groups))
            figures = groups.pop(frozenset(names))
            if names and count > min(self._left, _MOST_COMBINATIONS):
                return
            trials = list(self._combinations({name: choices[name][0] for name in names}))
            is_covered = all(choices[name][1] for name in names) and all(
                trial and set(doubt.met(trial.result)) <= set(doubt.met(self.start.result))
                for doubt in map(self._doubts.__getitem__, names)
                for trial in trials
            )
            for figure in figures:
                found = frozenset(names).union(*(self.rests_on(it, figure) for it in trials if it))
                if len(found) > len(names):
                    groups.setdefault(found, []).append(figure)
                elif is_covered and figure not in self.together.unsettled:
                    self.proved.add(figure)

    def _combinations(self, choices: Mapping[str, Sequence[Any]]) -> Iterator[Trial | None]:
        near = self.start
        for values in product(*choices.values()):
            trial = self._try(dict(zip(choices, values, strict=True)), near)
            near = trial or near
            yield trial

    def _look_inside(self) -> None:
        """Cuts each stretch in two, and again where the rules branch in it or a figure peaks."""
        branches: dict[tuple[str, Trial], Hashable] = {}

        def taken(name: str, trial: Trial) -> Hashable:
            if (name, trial) not in branches:
                sweep = Sweep(trial.result, self._keys, self._doubts[name].readers)
                branches[name, trial] = tuple(sweep.branches(trial.result))
            return branches[name, trial]

        def is_peak(name: str, trial: Trial) -> bool:
            parameter, ends = self._doubts[name].parameter, self.together
            is_inside = self._value(trial, name) not in (parameter.value, *parameter.plausible)
            return is_inside and (trial in ends.low or trial in ends.high)

        waiting = deque((*it, 0) for it in self._stretches())
        smooth: deque[tuple[str, Trial, Trial, int]] = deque()
        while (waiting or smooth) and self._left > 0:
            name, low, high, depth = stretch = (waiting or smooth).popleft()
            if depth >= 0 and not (
                is_peak(name, low) or is_peak(name, high) or taken(name, low) != taken(name, high)
            ):
                if depth == 0 and low.point.keys() <= {name}:
                    smooth.append((*stretch[:3], -1))  # one look, when nothing likelier waits
                continue
            value = between(self._value(low, name), self._value(high, name))
            middle = None if value is None else self._try({**low.point, name: value}, low)
            if middle and depth < _DEPTH:
                waiting += [(name, *it, abs(depth) + 1) for it in ((low, middle), (middle, high))]

    def _stretches(self) -> Iterator[tuple[str, Trial, Trial]]:
        """Neighbours among the trials so far that differ in one sliding parameter alone."""
        sliding = [name for name, it in self._doubts.items() if it.slides]
        lines: dict[tuple[str, Hashable], list[Trial]] = {}
        for trial, name in product(filter(None, self._trials.values()), sliding):
            others = frozenset(it for it in trial.point.items() if it[0] != name)
            lines.setdefault((name, others), []).append(trial)
        for (name, _), trials in lines.items():
            ordered = sorted(trials, key=partial(self._value, name=name))
            yield from ((name, *pair) for pair in pairwise(ordered))

    def _value(self, trial: Trial, name: str) -> Any:
        return trial.point.get(name, self._doubts[name].parameter.value)


def _merged(
    wishes: Mapping[tuple[int, bool], Point],
) -> list[tuple[dict[str, Any], list[tuple[int, bool]]]]:
    """Few points that grant every wish, each with those that it grants."""
    points: list[tuple[dict[str, Any], list[tuple[int, bool]]]] = []
    for goal, wish in sorted(wishes.items(), key=lambda item: -len(item[1])):
        for point, goals in points:
            if all(point.get(name, value) == value for name, value in wish.items()):
                point.update(wish)
                goals.append(goal)
                break
        else:
            points.append((dict(wish), [goal]))
    return points
