"""Headroom: how much more of something can be issued before each limit binds."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from notchwork.base.diagnostics import Diagnostic, NotchworkError, quoted, refusal
from notchwork.base.frozen import FrozenMap
from notchwork.cases.case import Case
from notchwork.inference.frame import Cell
from notchwork.loading.library import Methodologies, PathLike
from notchwork.model.departures import Departure
from notchwork.model.json_data import data_of, unless_empty
from notchwork.model.methodology import Basis, Methodology, weakest
from notchwork.model.studies import Limit
from notchwork.model.walking import reachable
from notchwork.planning.changes import Changes, Issue
from notchwork.planning.solver import first_edge
from notchwork.planning.study import Study, begin, is_number, result_of, shown_ids, undeclared
from notchwork.planning.transactions import apply_changes, holdings_in, rebook, transaction_for
from notchwork.results.result import Result
from notchwork.results.sweep import Sweep
from notchwork.results.value import json_value
from notchwork.values.missing import NOT_APPLICABLE, NOT_COVERED, Failure, Missing, Unknown, gravest
from notchwork.values.numbers import ONE, ZERO, as_fraction

_NEW = " (new issue)"
Status = Literal[
    "known", "no_limit", "already_over", "unknown", "not_applicable", "not_covered", "error"
]


@dataclass(frozen=True)
class LimitHeadroom:
    """The headroom of one subject under one limit. `value` is None unless `status` is "known"."""

    subject: str
    limit: str
    title: str
    status: Status
    value: Fraction | None = None
    inclusive: bool = False  # the limit holds at `value` itself, not only below it
    exact: bool = False  # if not, `value` lies a hair below the true edge
    basis: Basis | None = None
    drops: tuple[str, ...] = ()  # for a level that is kept: what it is, and what it becomes
    needs: tuple[str, ...] = ()
    message: str = ""
    changes: tuple[Departure, ...] = ()  # those to the shipped rules that it rests on

    def to_dict(self) -> dict[str, Any]:
        data = data_of(self, "subject limit status")
        if self.value is not None:
            data |= {"value": json_value(self.value), "inclusive": self.inclusive}
            data["exact"] = str(self.value) if self.exact else None
        optional = {
            "basis": self.basis,
            "drops": dict(zip(("from", "to"), self.drops, strict=False)),
            **data_of(self, "needs message"),
            "changes": list(dict.fromkeys(change.name for change in self.changes)),
        }
        return data | unless_empty(optional)


@dataclass(frozen=True, repr=False, eq=False)
class Headroom(Study[tuple[LimitHeadroom, ...]]):
    """The room under each limit, by methodology name."""

    like: str

    @property
    def errors(self) -> tuple[str, ...]:
        messages = (room.message for rooms in self.values() for room in rooms if room.message)
        return tuple(dict.fromkeys(messages))

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork headroom`."""
        found = {name: {"limits": [room.to_dict() for room in self[name]]} for name in self}
        return self._data(found, like=self.like)


def headroom(case: Case | PathLike, like: str, methodologies: Methodologies = None) -> Headroom:
    """How much more can be issued on the terms of `like`. Every shipped edition unless told."""
    case, loaded = begin(case, methodologies)
    found: dict[str, dict[tuple[str, str], LimitHeadroom]] = {}
    notes: list[str] = []
    for name, methodology in loaded.items():
        if not methodology.studies.limits:
            raise undeclared(methodology, "limits to watch", "limits")
        search = Search(case, [like], methodology)
        found[name] = {
            (it, limit.name): search.headroom(limit, it) for it, limit in search.watched()
        }
        notes += search.notes
    # A limit that only some of the methodologies declare is not covered by the others.
    widest_first = sorted(found.values(), key=len, reverse=True)
    titles = {at: room.title for rooms in widest_first for at, room in rooms.items()}
    lined_up = {
        name: tuple(
            rooms.get(at) or LimitHeadroom(*at, title, "not_covered")
            for at, title in titles.items()
        )
        for name, rooms in found.items()
    }
    return Headroom(case, loaded, lined_up, tuple(dict.fromkeys(filter(None, notes))), like)


def _for_headroom(methodology: Methodology) -> Methodology:
    """With the transactions that it declares for headroom in place of the usual ones."""
    declared = methodology.studies.transactions
    if not any(it.for_headroom for it in declared.values()):
        return methodology
    transactions = FrozenMap((kind, it.for_headroom or it) for kind, it in declared.items())
    return replace(methodology, studies=replace(methodology.studies, transactions=transactions))


class _Trial(NamedTuple):
    result: Result
    branches: list[Hashable]


class Search:
    """The case with a new issue of any size, under one methodology.

    There is an issue like each of the models. One of them grows, and the others stay at nothing.
    """

    def __init__(self, case: Case, models: Sequence[str], methodology: Methodology) -> None:
        like, model = models[0], case.require(models[0])
        methodology = _for_headroom(methodology)
        self.methodology, self.limits = methodology, methodology.studies.limits
        self.kind, self.new_id = model.subject, like + _NEW
        self.transaction = transaction_for(methodology, model.subject)
        self.size = methodology.facts[f"{model.subject}.{self.transaction.size}"]
        start = result_of(case, methodology)
        if not any(self._reached(start, like, it.subject) for it in self.limits):
            links = " or ".join(self.transaction.reaches[:1]) or "link"
            message = f"{quoted(like)} counts towards nobody's limits. Give it its {links}."
            raise refusal("missing-key", message, model.place)
        issues = tuple(Issue(it + _NEW, it, place=model.place) for it in models)
        try:
            changed = apply_changes(start.case, Changes(issues=issues), methodology)
        except NotchworkError as error:
            message = f"more like {quoted(like)} cannot be issued on {case.as_of}. Name another."
            why = error.diagnostics
            raise NotchworkError([Diagnostic("bad-model", message, model.place), *why]) from None
        self.notes = [*changed.notes, self.transaction.note]
        # Undo the booking of the new issue, so that each trial can book its own size.
        self.case = changed.case
        for record in start.case.all_records():
            for reference in self.transaction.booked:
                fact = methodology.facts[reference.fact]
                if fact.subject == record.subject:
                    self.case = self.case.with_input(record.id, fact, record.values.get(fact.name))
        for issue in issues:
            self.case = self.case.with_input(issue.id, self.size, ZERO)
        self.sweep = Sweep(
            result_of(self.case, methodology),
            {key for limit in self.limits for key in limit.reads()},
            [self.size.key, *(reference.fact for reference in self.transaction.booked)],
            [(limit.holds, limit.subject) for limit in self.limits if limit.holds],
        )
        # A trial then need only bring this up to date.
        holdings_in(self.sweep.start, [self.new_id])
        self.trials: dict[Any, _Trial] = {}

    def like(self, model: str) -> Search:
        """The same, but the issue that grows is that like another of the models."""
        other = copy(self)
        other.new_id, other.trials = model + _NEW, {ZERO: self.trial(ZERO)}
        return other

    def trial(self, size: Any) -> _Trial:
        if size not in self.trials:
            case = self.case.with_input(self.new_id, self.size, size)
            result = self.sweep.at(case)
            booked = rebook(case, self.methodology, {}, holdings_in(result, [self.new_id]))
            result = result if booked is case else self.sweep.at(booked)
            self.trials[size] = _Trial(result, self.sweep.branches(result))
        return self.trials[size]

    def _reached(self, result: Result, start: str, kind: str) -> list[str]:
        """The subjects of one kind that the declared links lead to, the nearest first."""

        def onward(subject_id: str) -> Iterator[str]:
            facts = self.methodology.facts_of(result.case.require(subject_id).subject)
            links = (it for it in self.transaction.reaches if it in facts)
            return filter(None, (result[f"{subject_id}.{link}"].value for link in links))

        return [it for it in reachable([start], onward) if result.case.require(it).subject == kind]

    def watched(self) -> list[tuple[str, Limit]]:
        """The limits that the new issue reaches, each with the id of the one whose it is."""
        start, pairs = self.trial(ZERO).result, []
        for limit in self.limits:
            reached = self._reached(start, self.new_id, limit.subject)
            shown = shown_ids(start, limit.subject, limit.shown_if)
            pairs += [(it, limit) for it in [it for it in reached if it in shown] or reached[:1]]
        ids = [subject_id for subject_id, _ in pairs]
        return sorted(pairs, key=lambda pair: ids.index(pair[0]))

    def headroom(self, limit: Limit, subject_id: str) -> LimitHeadroom:
        row, heading = self.case.index[subject_id], (subject_id, limit.name, limit.title)

        def verdict(size: Any) -> Any:
            return self.verdict(limit, row, size)

        def resting(room: LimitHeadroom, *sizes: Any) -> LimitHeadroom:
            keys = sorted(key for key in limit.reads() if key.startswith(f"{limit.subject}."))
            values = [
                self.trial(it).result.value_at(Cell(key, row)) for it in sizes for key in keys
            ]
            names = limit.holds.parameters() if limit.holds else ()
            parameters = [self.methodology.parameters[name] for name in names]
            bases = [it.basis for it in values] + [it.basis for it in parameters]
            changes = [change for it in values for change in it.changes]
            changes += [it.change for it in parameters if it.change]
            return replace(room, basis=weakest(bases), changes=tuple(dict.fromkeys(changes)))

        if (used := self.is_used(limit)) is not True:
            return _unsettled(heading, NOT_APPLICABLE if used is False else used)
        if verdict(ZERO) is False:
            return resting(LimitHeadroom(*heading, "already_over"), ZERO)
        if verdict(ZERO) is not True:
            return _unsettled(heading, verdict(ZERO))
        scale = self.scale()
        edge = first_edge(lambda it: verdict(it) is True, lambda it: self.trial(it).branches, scale)
        if edge is None:
            return resting(LimitHeadroom(*heading, "no_limit"), ZERO, scale)
        if verdict(edge.past) is not False:
            return _unsettled(heading, verdict(edge.past))
        drops = next(iter(self._drops(limit, row, edge.past)), ())
        room = LimitHeadroom(*heading, "known", as_fraction(edge.size), edge.inclusive, edge.exact)
        return resting(replace(room, drops=drops), ZERO, edge.past)

    def is_used(self, limit: Limit) -> Any:
        """Whether the new issue draws on a limit: True, False, or what leaves it open."""
        if self.kind not in limit.used_by:
            return True
        answers = self.trial(ZERO).result.test(limit.used_by[self.kind], self.kind)
        return answers[self.case.index[self.new_id]]

    def scale(self) -> Any:
        """The largest figure in the case that is measured as the size is."""
        figures = [
            abs(value)
            for record in self.case.all_records()
            for name, value in record.values.items()
            if self.case.types[f"{record.subject}.{name}"].kind == self.size.type.kind
            and is_number(value)
        ]
        return max([*figures, ONE])

    def _levels(self, keys: Sequence[str], row: int, size: Any) -> list[Any]:
        return [self.trial(size).result.raw(Cell(key, row)) for key in keys]

    def _kept(self, limit: Limit, row: int) -> list[str]:
        """Of the levels to keep, those that this methodology gives."""
        pairs = zip(limit.keeps, self._levels(limit.keeps, row, ZERO), strict=True)
        return [key for key, level in pairs if level not in (NOT_COVERED, NOT_APPLICABLE)]

    def _drops(self, limit: Limit, row: int, size: Any) -> Iterator[tuple[str, str]]:
        for key in self._kept(limit, row):
            levels = self.methodology.facts[key].type.choices
            [was], [now] = (self._levels([key], row, it) for it in (ZERO, size))
            if was in levels and now in levels and levels.index(now) > levels.index(was):
                yield was, now

    def verdict(self, limit: Limit, row: int, size: Any) -> Any:
        """True, False, or the missing value that leaves it open."""
        kept = self._kept(limit, row) or (() if limit.holds else limit.keeps)
        parts = self._levels(kept, row, ZERO) + self._levels(kept, row, size)
        if limit.holds:
            parts.append(self.trial(size).result.test(limit.holds, limit.subject)[row])
        if any(part is False for part in parts) or any(self._drops(limit, row, size)):
            return False
        return gravest(parts) or True


def _unsettled(heading: tuple[str, str, str], value: Missing) -> LimitHeadroom:
    needs = value.needs() if isinstance(value, Unknown) else ()
    # The new issue lacks only what its model lacks, and the model is where a user can give it.
    names = dict.fromkeys(str(need).replace(f"{_NEW}.", ".") for need in needs)
    message = str(value) if isinstance(value, Failure) else ""
    return LimitHeadroom(*heading, value.status, needs=tuple(names), message=message)
