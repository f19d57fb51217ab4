"""Evaluates one case again and again while the day, or a few inputs, move.

Each evaluation also gives its branches: the side that it took at every table, comparison, `min`
and `max` that can move. While the branches stay the same the results are smooth, so a search need
only look where they differ. That finds a step which later reverses, as values alone cannot.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from datetime import date
from typing import Any

from notchwork.cases.case import Case
from notchwork.inference.derivations import Derivation
from notchwork.inference.frame import DAY, Subjects
from notchwork.language.expressions import Expression
from notchwork.results.result import Result
from notchwork.values.missing import Unknown, plain

TIME = DAY


class Sweep:
    """`start` must note its branches. `tests` are formulas, each with its kind of subject."""

    def __init__(
        self,
        start: Result,
        keys: Iterable[str],
        causes: Iterable[str],
        tests: Iterable[tuple[Expression, str]] = (),
    ) -> None:
        self.start, self.keys = start, tuple(keys)
        program = start.evaluation.program
        self._wanted = (*self.keys, *(program.test(*test) for test in tests))
        start.evaluation.derive(self._wanted)
        self.moving: set[Any] = set(causes)
        self._parts: dict[str, list[Derivation]] = {}  # those that move, by kind of subject
        self._read_from_afar: set[Hashable] = set()
        entangled = set()
        for step in program.schedule(self._wanted).values():
            if not self.moving.isdisjoint((*step.reads, *step.keys)):
                self.moving.update(step.keys)
                for part in step.parts:
                    self._parts.setdefault(part.subject, []).append(part)
                    afar = step.reads if step.recursive else part.reads.linked
                    if afar := self.moving.intersection(afar):
                        self._read_from_afar |= afar
                        entangled.add(part.subject)
        self._keys_of = {kind: tuple(it.key for it in own) for kind, own in self._parts.items()}
        # The kinds of subject that each move by themselves, whatever the others do.
        self.apart = self._parts.keys() - entangled

    def at(
        self,
        case: Case | None = None,
        *,
        as_of: date | None = None,
        after: Result | None = None,
        only: Subjects | None = None,
        kind: str = "",
    ) -> Result:
        """As `Result.again`, from `after` or the start. `kind` limits the work to such subjects."""
        result = (after or self.start).again(case, as_of=as_of, only=only)
        result.evaluation.derive(self._keys_of[kind] if kind else self._wanted)
        return result

    def branches(self, result: Result, subjects: Subjects | None = None) -> list[Hashable]:
        stored = result.evaluation.frame.stored
        found: list[Hashable] = []
        for kind, keys in self._keys_of.items():
            rows = range(len(result.ids(kind))) if subjects is None else subjects.get(kind, ())
            found += [stored[key][row].branches for row in rows for key in keys]
        return found

    def handed_on(self, result: Result, subjects: Subjects) -> list[Hashable]:
        """What others read of those of these subjects that move by themselves."""
        entries = [
            result.evaluation.frame.stored[part.key][row]
            for kind in self.apart.intersection(subjects)
            for part in self._parts[kind]
            if part.key in self._read_from_afar
            for row in subjects[kind]
        ]
        return [(_as_read(entry.value), entry.grounds) for entry in entries]


def _as_read(value: Any) -> Any:
    """An unknown can move too: its bounds may settle a reader, and its needs are passed on."""
    if isinstance(value, Unknown):
        return Unknown, value.low, value.high, value.so_far, tuple(value.needs())
    return plain(value)
