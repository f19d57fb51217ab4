"""Traces a sweep from one day to the next, going over only what may have changed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from datetime import date

from notchwork.inference.frame import Cell
from notchwork.inference.tracing import Tracer
from notchwork.planning.study import is_number
from notchwork.planning.timeline import Timeline, plain
from notchwork.results.result import Result


class Retracer(Tracer):
    """What a cell reads, and so its basis, turns on its branches and on what is not a number."""

    def __init__(self, timeline: Timeline) -> None:
        self.timeline, self.day = timeline, timeline.start
        super().__init__(timeline.result(self.day).evaluation)
        self.readers: dict[Cell, set[Cell]] = defaultdict(set)

    def reads(self, cell: Cell, *, fired_only: bool = False) -> list[Cell]:
        found = super().reads(cell, fired_only=fired_only)
        for read in found:
            self.readers[read].add(cell)
        return found

    def result_on(self, day: date) -> Result:
        """Good until the next call."""
        result = Result(self.timeline.result(day).evaluation, ())
        stale = [*self._turned(day), *self._replaced(result)]
        while stale:
            cell = stale.pop()
            self._bases.pop(cell, None)
            stale += self.readers.pop(cell, ())
        self.day, self.evaluation, result.tracer = day, result.evaluation, self
        return result

    def _turned(self, day: date) -> Iterator[Cell]:
        old, new = (self.timeline.sample(it).branches for it in (self.day, day))
        for key in self.timeline.sweep.forks:
            if old.get(key) == new.get(key):
                continue
            kind = self.evaluation.methodology.facts[key].subject
            rows = range(len(self.evaluation.frame.ids[kind]))
            if not self._aggregates(key):  # else a fork may belong to any of the rows
                pairs = list(zip(old[key], new[key], strict=True))
                yield from (Cell(key, it) for it in rows if any(a[it] != b[it] for a, b in pairs))
            else:
                yield from (Cell(key, row) for row in rows)

    def _aggregates(self, key: str) -> bool:
        uses = self.evaluation.methodology.decisions[key].uses()
        return any(hop.backwards for use in uses for hop in use.route)

    def _replaced(self, result: Result) -> Iterator[Cell]:
        old, new = self.evaluation.frame.columns, result.evaluation.frame.columns
        for key in self.timeline.sweep.forks:
            for row, (was, now) in enumerate(zip(old[key], new[key], strict=True)):
                if not (is_number(was) and is_number(now)) and plain(was) != plain(now):
                    yield Cell(key, row)
