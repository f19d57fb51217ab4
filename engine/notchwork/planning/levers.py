"""Levers: the single changes to a subject's inputs that raise one of its figures."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from typing import Any

from notchwork.base.diagnostics import NotchworkError, quoted, refusal
from notchwork.base.frozen import FrozenMap
from notchwork.cases.case import Case
from notchwork.cases.draft import Entry
from notchwork.loading.library import Methodologies, PathLike
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Fact, Methodology
from notchwork.planning.changes import Amendment, Changes
from notchwork.planning.constants import days_from, tested_constants, years_from
from notchwork.planning.study import Study, begin, in_error, is_number, result_of, undeclared
from notchwork.planning.transactions import apply_changes
from notchwork.results.result import Result
from notchwork.results.sweep import Sweep
from notchwork.results.value import Value, json_value
from notchwork.values.literals import literal_text
from notchwork.values.missing import Missing, Unknown
from notchwork.values.numbers import ENDLESS, ONE, Rational, as_fraction
from notchwork.values.types import NUMERIC_KINDS, ORDERED_KINDS


@dataclass(frozen=True)
class Lever:
    """Set `input` to `to`, which is written as in a case file. `gain` is None if it is unknown.

    `elsewhere` holds the figures that other methodologies would raise, and `costs` names those
    methodologies whose figure this change lowers.
    """

    input: str
    was: str
    to: str
    value: Value
    gain: Fraction | None
    shows: tuple[Value | None, ...]
    elsewhere: Mapping[str, Value | None] = field(default_factory=FrozenMap)  # None if refused
    costs: tuple[str, ...] = ()

    def to_dict(self) -> Data:
        return {
            **data_of(self, "input was to"),
            "result": self.value.to_dict(),
            "gain": json_value(self.gain),
            "shows": _shown_data(self.shows),
            **(data_of(self, "elsewhere costs") if self.elsewhere else {}),
        }


@dataclass(frozen=True)
class Prospects:
    """Where a subject stands under one methodology, and its levers with the greatest gain first."""

    value: Value
    shows: tuple[Value | None, ...]  # None where a link leads nowhere
    levers: tuple[Lever, ...]
    facts: tuple[Fact, ...]  # of `value`, then of `shows`
    elsewhere: tuple[str, ...] = ()  # the methodologies beside it that raise another figure

    def to_dict(self) -> dict[str, Any]:
        return {
            "fact": self.value.fact,
            "result": self.value.to_dict(),
            "shows": _shown_data(self.shows),
            "levers": [lever.to_dict() for lever in self.levers],
        }


def _shown_data(values: Sequence[Value | None]) -> dict[str, Any]:
    return {f"{it.subject}.{it.fact}": it.to_dict() for it in values if it}


@dataclass(frozen=True, repr=False, eq=False)
class Levers(Study[Prospects]):
    """One subject's prospects, by methodology name."""

    subject: str

    @property
    def errors(self) -> tuple[str, ...]:
        rows: list[Prospects | Lever] = [*self.values()]
        rows += [lever for found in self.values() for lever in found.levers]
        return in_error(value for row in rows for value in (row.value, *row.shows))

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork levers`."""
        return self._data({name: self[name].to_dict() for name in self}, subject=self.subject)


def levers(case: Case | PathLike, subject: str, methodologies: Methodologies = None) -> Levers:
    """Which single changes would raise the figure that the rules declare for this subject."""
    case, loaded = begin(case, methodologies)
    searches = {name: _Search(case, subject, methodology) for name, methodology in loaded.items()}
    found = {name: _beside(search, searches) for name, search in searches.items()}
    notes = []
    if any(search.moves_a_date for search in searches.values()):
        notes.append(
            f"A date is the nearest that earns its gain on {case.as_of}. The gain may be gone a "
            "day later, so leave a margin."
        )
    if overridden := dict.fromkeys(it.fact for it in case.overrides if it.subject == subject):
        notes.append(f"The override of {', '.join(overridden)} stands, whatever is changed.")
    return Levers(case, loaded, found, tuple(notes), subject)


def _beside(search: _Search, searches: Mapping[str, _Search]) -> Prospects:
    """One methodology's levers, with what each does to the figures that the others raise."""
    others = {name: it for name, it in searches.items() if it.goal.key != search.goal.key}

    def weighed(lever: Lever) -> Lever:
        outcomes = {name: it.under(lever, search.methodology) for name, it in others.items()}
        values = FrozenMap((name, value) for name, (value, _) in outcomes.items())
        costs = tuple(name for name, (_, gain) in outcomes.items() if gain and gain < 0)
        return replace(lever, elsewhere=values, costs=costs)

    found = search.prospects()
    return replace(found, levers=tuple(map(weighed, found.levers)), elsewhere=tuple(others))


class _Search:
    def __init__(self, case: Case, subject_id: str, methodology: Methodology) -> None:
        self.id, self.methodology = subject_id, methodology
        self.record, declared = case.require(subject_id), methodology.studies.levers
        if not declared:
            raise undeclared(methodology, "figure to raise", "levers")
        if self.record.subject not in declared:
            message = (
                f"{quoted(subject_id)} has no levers. Name one of kind {' or '.join(declared)}."
            )
            raise refusal("not-declared", message)
        self.declared = declared[self.record.subject]
        self.start = result_of(case, methodology)
        self.goal = self.start.cell(f"{subject_id}.{self.declared.raises}")
        self.levels = methodology.facts[self.goal.key].type.choices
        self.now = self._height(self.start)
        self.moves_a_date = False

    def _height(self, result: Result) -> Any:
        """The figure as a number. A level is its steps above the bottom of its scale."""
        value = result.raw(result.cell(f"{self.id}.{self.declared.raises}"))
        if self.levels and isinstance(value, str):
            return Rational(self.levels[::-1].index(value))
        return value

    def _may_be_higher(self, outcome: Any) -> bool:
        if not isinstance(outcome, Unknown):
            return False
        if self.levels:  # an open level has no bounds, so it promises something only at the bottom
            return bool(self.now == 0)
        return bool(outcome.high is None or outcome.high > self.now)

    def prospects(self) -> Prospects:
        facts = self.methodology.facts
        found: list[Lever] = []
        read = self.methodology.upstream([self.goal.key]) if is_number(self.now) else ()
        for fact in self.methodology.facts_of(self.record.subject).values():
            if fact.is_input and fact.key in read and fact.name not in self.declared.fixed:
                found += self._levers_on(fact)
        found.sort(key=lambda lever: -(lever.gain or 0))
        keys = [self.goal.key, *(reference.fact for reference in self.declared.shows)]
        value, shows = self.start.value_at(self.goal), self._shows(self.start)
        return Prospects(value, shows, tuple(found), tuple(facts[key] for key in keys))

    def _shows(self, result: Result) -> tuple[Value | None, ...]:
        def follow(path: str) -> Value | None:
            subject_id, (*links, name) = self.id, path.split(".")
            for link in links:
                if (subject_id := result[f"{subject_id}.{link}"].value) is None:
                    return None
            return result[f"{subject_id}.{name}"]

        return tuple(follow(str(reference)) for reference in self.declared.shows)

    def _levers_on(self, fact: Fact) -> Iterator[Lever]:
        sweep = Sweep(self.start, [self.goal.key], [fact.key])
        current = self.start.raw(self.start.cell(f"{self.id}.{fact.name}"))
        was = "not given" if isinstance(current, Missing) else literal_text(current, fact.type)
        is_ordered, reached = fact.type.kind in ORDERED_KINDS, set()
        options = [self._best_of(group, fact, sweep) for group in self._candidates(fact, sweep)]
        if is_ordered:
            options.sort(key=lambda option: _distance(option[0], current))
        for value, outcome in options:
            is_open = self._may_be_higher(outcome)
            # Of dates or numbers that come to the same, the nearest is enough.
            level = None if is_open else outcome
            if value == current or (is_ordered and level in reached):
                continue
            is_higher = is_number(outcome) and outcome > self.now
            if (is_open or is_higher) and (lever := self._verified(fact, was, value)):
                reached.add(level)
                self.moves_a_date |= isinstance(value, date)
                yield lever

    def _candidates(self, fact: Fact, sweep: Sweep) -> Iterator[list[Any]]:
        """Values to try. Each constant comes with its two neighbours, as a bound may be strict."""

        def constants(kind: str) -> list[Any]:
            return sorted(tested_constants(self.methodology, sweep.keys, sweep.moving, kind))

        kind = fact.type.kind
        yield from ([it] for it in ((False, True) if kind == "boolean" else fact.type.choices))
        if kind in NUMERIC_KINDS:
            step = ONE / 100 if kind == "percent" else ONE
            yield from ([it, it + step, it - step] for it in constants(kind))
        elif kind == "date":
            others = [it for it in self.record.values.values() if isinstance(it, date)]
            days, spans = set(constants("date")), constants("number")
            for anchor in (self.start.case.as_of, *others):
                days.update(years_from(anchor, spans), days_from(anchor, spans))
            # What has already happened cannot be a term.
            future = sorted(day for day in days if day > self.start.case.as_of)
            yield from (list(days_from(day, (0, 1, -1))) for day in future)
        if fact.type.endless:
            yield [ENDLESS]

    def _best_of(self, group: Sequence[Any], fact: Fact, sweep: Sweep) -> tuple[Any, Any]:
        """The constant, unless a neighbour takes another branch and does better there."""
        results = [sweep.at(self.start.case.with_input(self.id, fact, value)) for value in group]
        best, outcome = group[0], self._height(results[0])
        for value, result in zip(group[1:], results[1:], strict=True):
            other = self._height(result)
            is_better = is_number(other) and not (is_number(outcome) and other <= outcome)
            if is_better and sweep.branches(result) != sweep.branches(results[0]):
                best, outcome = value, other
        return best, outcome

    def _changed(self, name: str, text: str, reader: Methodology) -> Result | None:
        """Make the change as a what-if would, with every check on input."""
        changes = Changes(amendments=(Amendment(self.id, Entry(name, text)),))
        try:
            changed = apply_changes(self.start.case, changes, self.methodology, [reader])
        except NotchworkError:
            return None
        return self.start.again(changed.case)

    def _outcome(self, result: Result) -> tuple[Value, Fraction | None]:
        """The figure, and its gain if that is known."""
        height = self._height(result)
        gain = as_fraction(height - self.now) if is_number(height) and is_number(self.now) else None
        return result[f"{self.id}.{self.declared.raises}"], gain

    def under(self, lever: Lever, owner: Methodology) -> tuple[Value | None, Fraction | None]:
        """The outcome of another methodology's lever."""
        result = self._changed(lever.input, lever.to, owner)
        return (None, None) if result is None else self._outcome(result)

    def _verified(self, fact: Fact, was: str, value: Any) -> Lever | None:
        text = literal_text(value, fact.type)
        result = self._changed(fact.name, text, self.methodology)
        if result is None or (self._is_barred(result) and not self._is_barred(self.start)):
            return None
        outcome, gain = self._outcome(result)
        if outcome.status != "unknown" and (gain is None or gain <= 0):
            return None
        return Lever(fact.name, was, text, outcome, gain, self._shows(result))

    def _is_barred(self, result: Result) -> bool:
        only_if, subject = self.declared.only_if, self.record.subject
        return bool(only_if and result.test(only_if, subject)[self.goal.row] is False)


def _distance(value: Any, current: Any) -> tuple[bool, Any]:
    if value is ENDLESS:
        return True, 0
    number = value.toordinal() if isinstance(value, date) else value
    if current is ENDLESS:
        return False, -number
    if isinstance(current, Missing):
        return False, number
    return False, abs(number - (current.toordinal() if isinstance(current, date) else current))
