"""A methodology made ready to run: its tables, each built when it is first needed."""

from __future__ import annotations

import threading
from weakref import WeakKeyDictionary

from notchwork.inference.matchers import matcher_factory
from notchwork.inference.tables import Table
from notchwork.model.methodology import Methodology


class Program(dict[str, Table]):
    """Holds no reference to its Methodology, so that both go when the Methodology is dropped."""

    def __init__(self, methodology: Methodology, engine: str) -> None:
        self.factory = matcher_factory(engine)
        self.decisions = methodology.decisions
        self.facts = methodology.facts

    def __missing__(self, key: str) -> Table:
        return self.setdefault(key, Table(self.decisions[key], self.facts, self.factory))


_programs: WeakKeyDictionary[Methodology, dict[str, Program]] = WeakKeyDictionary()
_lock = threading.Lock()


def program_for(methodology: Methodology, engine: str) -> Program:
    with _lock:
        programs = _programs.setdefault(methodology, {})
        if engine not in programs:
            programs[engine] = Program(methodology, engine)
        return programs[engine]
