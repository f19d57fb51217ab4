"""Settles the dates that a case gives only roughly, and keeps what was written."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from notchwork.base.diagnostics import Mistake, quoted
from notchwork.model.methodology import Fact
from notchwork.values.numbers import ENDLESS
from notchwork.values.periods import months_after, read_period

NO_START = "term-without-start"


class RoughDate(NamedTuple):
    """The case holds one of the two ends as the input's value."""

    text: str
    first: date
    last: date
    counted_from: str = ""  # for a count of years, the input from which they run

    def remark(self, day: date) -> str:
        if self.counted_from:
            return f"{quoted(self.text)}, counted from {self.counted_from}"
        return f"the {'last' if day == self.last else 'first'} day of {quoted(self.text)}"


class Term(NamedTuple):
    """A count of years, until the day that it runs from is known."""

    text: str


def read_rough(text: str, fact: Fact, inputs: Mapping[str, Fact]) -> RoughDate | Term | None:
    if fact.rough is None:
        return None
    if period := read_period(text):
        return RoughDate(text, *period)
    return Term(text) if any(_readings(text, fact, inputs)) else None


def inputs_given_by(text: str, fact: Fact, inputs: Mapping[str, Fact]) -> list[str]:
    """Those that a term speaks of. None, for any other text."""
    return [other.name for other, _ in _readings(text, fact, inputs)] if fact.rough else []


def _readings(
    text: str, fact: Fact, inputs: Mapping[str, Fact]
) -> Iterator[tuple[Fact, int | None]]:
    """Each input that a term speaks of, and its months. One text may speak of several."""
    assert fact.rough is not None
    own = fact.rough.match(text)
    for other in inputs.values() if fact.rough.counted_from else ():
        is_related = other.rough and other.rough.counted_from == fact.rough.counted_from
        found = other.rough.match(text) if other.rough and is_related else None
        # A form that two inputs share, such as "10 years", speaks only of the one it stands under.
        if found and (other is fact or not own or found[0] != own[0]):
            yield other, found[1]


@dataclass
class RoughSettler:
    """Turns each RoughDate and Term in one kind of subject's columns into a day."""

    columns: dict[str, list[Any]]
    filled: dict[str, frozenset[int]]
    inputs: Mapping[str, Fact]
    found: dict[tuple[int, str], RoughDate] = field(default_factory=dict)  # by row and input

    def settle(self, complain: Callable[[int, str, Mistake], None]) -> None:
        terms = []
        for name, values in self.columns.items():
            if not (forms := self.inputs[name].rough):
                continue
            for row, value in enumerate(values):
                if type(value) is RoughDate:
                    self.found[row, name] = value
                    values[row] = value.first if forms.take == "first" else value.last
                elif type(value) is Term:
                    terms.append((row, name, value.text))
                    values[row] = None
        said = [
            (other.name != name, row, name, text, other, months)
            for row, name, text in terms
            for other, months in _readings(text, self.inputs[name], self.inputs)
        ]
        refused = set()
        for _, row, name, text, other, months in sorted(said, key=lambda it: it[0]):
            try:
                self._give(row, name, text, other, months)
            except Mistake as mistake:
                if (row, name) not in refused:
                    complain(row, name, mistake)
                refused.add((row, name))

    def _give(self, row: int, under: str, text: str, fact: Fact, months: int | None) -> None:
        assert fact.rough is not None
        values = self.columns.setdefault(fact.name, [None] * len(self.columns[under]))
        filled = self.filled.get(fact.name, frozenset())
        if fact.name != under and row in filled and row not in self.filled.get(under, ()):
            self.filled[fact.name] = filled - {row}  # an option fills only what the file leaves out
        elif values[row] is not None:
            return
        self.found.pop((row, fact.name), None)
        if months is None:
            values[row] = ENDLESS
            return
        anchor = fact.rough.counted_from
        start = self.columns[anchor][row] if anchor in self.columns else None
        if not isinstance(start, date):
            message = f"{quoted(text)} counts years from {anchor}, which is not given. Give it."
            raise Mistake(NO_START, message)
        period = self.found.get((row, anchor), RoughDate("", start, start))
        try:
            days = [months_after(day, months) for day in (start, period.first, period.last)]
        except ValueError:
            raise Mistake("impossible-date", f"{quoted(text)} ends too late. Correct it.") from None
        values[row], self.found[row, fact.name] = days[0], RoughDate(text, days[1], days[2], anchor)
