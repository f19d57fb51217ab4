"""The inputs that a case leaves to a guess or gives only roughly, and what else each could be."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from notchwork.base.diagnostics import quoted
from notchwork.cases.rough_dates import RoughDate
from notchwork.inference.frame import Cell
from notchwork.language.expressions import Expression
from notchwork.model.methodology import Fact
from notchwork.planning.figures import reported_cells, rows_where
from notchwork.planning.plausible import between
from notchwork.planning.solver import edge_between
from notchwork.planning.study import is_number
from notchwork.results.result import Result
from notchwork.values.missing import Missing

_STRETCHES = 4  # the search for a turn looks at the end of each, before it halves one


@dataclass(frozen=True)
class Blank:
    """`others` is empty where no other value can be named. `reach` then says how far to look."""

    subject: str  # its id
    fact: Fact
    row: int
    others: tuple[Any, ...]
    reach: Any = None
    note: str = ""
    # If it is given roughly: for each of its values, the inputs that move with it.
    along: Mapping[Any, Mapping[Fact, Any]] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.subject}.{self.fact.name}"

    @property
    def keys(self) -> set[str]:
        return {self.fact.key, *(fact.key for facts in self.along.values() for fact in facts)}


def blanks_in(result: Result, *, asked: bool = True) -> Iterator[Blank]:
    """Some guesses are tried only for a user who has `asked` what a figure hinges on."""
    yield from _rough(result)
    methodology = result.methodology
    for guess in methodology.studies.guesses:
        fact, inputs = methodology.facts[guess.key], result.case.columns.get(guess.subject)
        if inputs is None or (guess.on_request and not asked):
            continue
        given, waiting = inputs[guess.name], result.case.rates_needed  # those are in no column
        rows = [it for it in rows_where(result, guess.subject, guess.only_if) if given[it] is None]
        rows = [it for it in rows if guess.name not in waiting.get(inputs.ids[it], ())]
        formulas = [guess.up_to] if guess.up_to else guess.could_be
        columns = [result.test(it, guess.subject) for it in formulas] if rows else []
        for row in rows:
            own, name = result.raw(Cell(guess.key, row)), inputs.ids[row]
            values = [it[row] for it in columns if not isinstance(it[row], Missing)]
            others = tuple(dict.fromkeys(it for it in values if it != own))
            if others and not guess.up_to:
                yield Blank(name, fact, row, others, note=guess.note)
            elif others and is_number(own) and is_number(others[0]):
                yield Blank(name, fact, row, (), others[0], guess.note)


def _rough(result: Result) -> Iterator[Blank]:
    """Dates that were written as a period. A term that is counted from one moves with it."""
    case, facts = result.case, result.methodology.facts
    dates: dict[tuple[str, str], dict[Fact, RoughDate]] = {}
    for (subject_id, name), rough in case.rough.items():
        fact = facts.get(f"{case.require(subject_id).subject}.{name}")
        if fact and fact.is_input and rough.first != rough.last:
            dates.setdefault((subject_id, rough.counted_from or name), {})[fact] = rough
    for (subject_id, name), moved in dates.items():
        fact = next((it for it in moved if it.name == name), next(iter(moved)))
        row, rough = case.index[subject_id], moved.pop(fact)
        along = {
            rough.first: {it: period.first for it, period in moved.items()},
            rough.last: {it: period.last for it, period in moved.items()},
        }
        others = tuple(it for it in along if it != result.raw(Cell(fact.key, row)))
        note = f"The case gives it only as {quoted(rough.text)}."
        yield Blank(subject_id, fact, row, others, note=note, along=along)


class Watch(NamedTuple):
    """A class or a limit of one subject. `key` is the figure that it speaks for, if any."""

    title: str
    subject: str  # its kind
    row: int
    key: str
    test: Expression | None = None

    def state(self, result: Result) -> Any:
        if self.test is None:
            return result.entry(Cell(self.key, self.row)).value
        return result.test(self.test, self.subject)[self.row]


def watches_in(result: Result) -> list[Watch]:
    """Headline figures' own tests, then every class on show, and then the limits."""
    methodology, found = result.methodology, []
    for figure in methodology.studies.figures:
        title = methodology.facts[figure.key].title
        rows = rows_where(result, figure.subject, figure.shown_if) if figure.holds else []
        found += [Watch(title, figure.subject, row, figure.key, figure.holds) for row in rows]
    classes = reported_cells(result)
    for limit in methodology.studies.limits:
        rows = rows_where(result, limit.subject, limit.shown_if)
        classes += [Cell(key, row) for key in limit.keeps for row in rows]
    for cell in dict.fromkeys(classes):
        if (fact := methodology.facts[cell.key]).type.kind == "scale":
            found.append(Watch(fact.title, fact.subject, cell.row, cell.key))
    for limit in methodology.studies.limits:
        rows = rows_where(result, limit.subject, limit.shown_if) if limit.holds else []
        found += [Watch(limit.title, limit.subject, row, "", limit.holds) for row in rows]
    return [it for it in found if not isinstance(it.state(result), Missing)]


class Turning(NamedTuple):
    edge: Any
    past: Any  # the edge, or a hair beyond it if the watch turns only there
    watch: Watch


class Filling:
    """The case with one blank filled in, by any value."""

    def __init__(self, result: Result, blank: Blank) -> None:
        self.start, self.blank = result, blank
        self.own = result.raw(Cell(blank.fact.key, blank.row))
        self._results: dict[Any, Result] = {}

    def at(self, value: Any) -> Result:
        if value not in self._results:
            case = self.start.case.with_input(self.blank.subject, self.blank.fact, value)
            for fact, its_value in self.blank.along.get(value, {}).items():
                case = case.with_input(self.blank.subject, fact, its_value)
            self._results[value] = self.start.again(case)
        return self._results[value]

    def others(self) -> list[Any]:
        """Its other values that pass the checks. A period is cut short where they begin to fail."""
        found = []
        for value in self.blank.others:
            if self._is_allowed(value):
                found.append(value)
            elif self.blank.along and not self.blank.along[value]:
                near, far = self.own, value
                while (middle := between(*sorted((near, far)))) is not None:
                    near, far = (middle, far) if self._is_allowed(middle) else (near, middle)
                found += [near] if near != self.own else []
        return found

    def _is_allowed(self, value: Any) -> bool:
        """Whether a case that gave this value would pass the checks on it."""
        fact, row, keys = self.blank.fact, self.blank.row, self.blank.keys
        return all(
            self.at(value).test(check.require, check.subject)[row] is not False
            for check in self.start.methodology.checks
            if check.subject == fact.subject
            and check.level == "error"
            and not check.if_named
            and any(use.fact in keys for use in check.require.uses())
        )

    def first_turn(self, watches: Sequence[Watch]) -> Turning | None:
        """Where the first of these turns, on the way from the default to the blank's reach."""
        states, span = [it.state(self.start) for it in watches], self.blank.reach - self.own

        def value(size: Any) -> Any:
            return self.own + (size if span > 0 else -size)

        def turned(size: Any) -> Watch | None:
            pairs = zip(watches, states, strict=True)
            return next((it for it, was in pairs if it.state(self.at(value(size))) != was), None)

        for near, far in pairwise(abs(span) * it / _STRETCHES for it in range(_STRETCHES + 1)):
            if turned(far):
                edge = edge_between(lambda it: not turned(it), near, far)
                watch = turned(edge.past)
                return watch and Turning(value(edge.size), value(edge.past), watch)
        return None
