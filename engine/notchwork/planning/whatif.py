"""What-if: the watched figures before and after some changes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from notchwork.api.evaluating import fact_names
from notchwork.base.diagnostics import refusal
from notchwork.cases.case import Case
from notchwork.cases.options import ReadingOptions
from notchwork.loading.library import Methodologies, PathLike
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Methodology
from notchwork.model.studies import Figure
from notchwork.planning.changes import Changes, read_changes
from notchwork.planning.study import Study, begin, in_error, result_of, shown_ids, undeclared
from notchwork.planning.transactions import apply_changes
from notchwork.results.result import Result
from notchwork.results.value import Value, json_value
from notchwork.values.literals import literal_text
from notchwork.values.written_dates import DateOrder
from notchwork.values.written_numbers import DecimalMark


@dataclass(frozen=True)
class Effect:
    """One figure of one subject. A side is None where the subject does not exist."""

    subject: str
    fact: str
    title: str
    before: Value | None
    after: Value | None

    @property
    def changed(self) -> bool:
        before, after = (it and (it.status, it.value) for it in (self.before, self.after))
        return before != after

    @property
    def difference(self) -> Fraction | None:
        """After less before, where both are known numbers."""
        before, after = (it and it.value for it in (self.before, self.after))
        if isinstance(before, Fraction) and isinstance(after, Fraction):
            return after - before
        return None

    def to_dict(self) -> Data:
        data = data_of(self, "subject fact before after changed")
        return data | {"difference": json_value(self.difference)}


@dataclass(frozen=True, repr=False, eq=False)
class WhatIf(Study[tuple[Effect, ...]]):
    """The effects by methodology name. `cases` holds the changed case under each."""

    cases: Mapping[str, Case]
    changes: tuple[str, ...]  # in words
    touched: tuple[str, ...]  # the ids that the changes name

    @property
    def errors(self) -> tuple[str, ...]:
        effects = [effect for found in self.values() for effect in found]
        return in_error(value for it in effects for value in (it.before, it.after))

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork whatif`."""
        found = {name: {"effects": [it.to_dict() for it in self[name]]} for name in self}
        return self._data(found, changes=list(self.changes))


def whatif(
    case: Case | PathLike,
    changes: Changes | Mapping[str, Any] | PathLike,
    methodologies: Methodologies = None,
    *,
    facts: Iterable[str] = (),
    decimal: DecimalMark | None = None,
    date_order: DateOrder | None = None,
) -> WhatIf:
    """Compare a case before and after `changes`: a file, or data in the shape of one.

    `facts` are compared as well as the figures that the rules declare. `decimal` and `date_order`
    settle what the changes leave open.
    """
    options = ReadingOptions(decimal=decimal, date_order=date_order)
    case, loaded = begin(case, methodologies)
    changes, readers = read_changes(changes), list(loaded.values())
    if not changes.ids():
        raise refusal("no-changes", "nothing is changed. Issue, redeem or change something.")
    extra = fact_names(facts, readers)
    effects, cases = {}, {}
    notes: list[str] = []
    for name, methodology in loaded.items():
        figures, before = _figures(methodology, extra), result_of(case, methodology)
        changed = apply_changes(before.case, changes, methodology, readers, options)
        effects[name] = tuple(_effects(figures, before, before.again(changed.case)))
        cases[name] = changed.case
        notes += changed.notes
        if changes.issues or changes.redemptions:
            notes += [it.note for it in methodology.studies.transactions.values() if it.note]
    if any(it.overrides for it in cases.values()):
        notes.append("The case's overrides still stand after the changes.")
    words = tuple(_in_words(changes, case))
    return WhatIf(
        case, loaded, effects, tuple(dict.fromkeys(notes)), cases, words, tuple(changes.ids())
    )


def _figures(methodology: Methodology, extra: Sequence[str]) -> list[Figure]:
    figures = {figure.key: figure for figure in methodology.studies.figures}
    for fact in methodology.facts.values():
        if fact.name in extra:
            figures[fact.key] = Figure(fact.subject, fact.name, None, over_time=False, chart=False)
    if not figures and not extra:
        raise undeclared(methodology, "figures to compare", "figures")
    return list(figures.values())


def _effects(figures: Sequence[Figure], before: Result, after: Result) -> Iterator[Effect]:
    sides = (before, after)
    shown = {
        figure.key: {
            it for side in sides for it in shown_ids(side, figure.subject, figure.shown_if)
        }
        for figure in figures
    }
    for kind in dict.fromkeys(figure.subject for figure in figures):
        ids = dict.fromkeys(it.id for side in sides for it in side.case.records.get(kind, ()))
        for subject_id in ids:
            for figure in figures:
                if subject_id in shown[figure.key]:
                    old, new = (
                        side[f"{subject_id}.{figure.name}"] if side.case.find(subject_id) else None
                        for side in sides
                    )
                    title = before.methodology.facts[figure.key].title
                    yield Effect(subject_id, figure.name, title, old, new)


def _in_words(changes: Changes, case: Case) -> Iterator[str]:
    for issue in changes.issues:
        terms = ", ".join(f"{it.name} {it.text or 'left out'}" for it in issue.entries)
        like = f", like {issue.like}" if issue.like else ""
        yield f"Issue {issue.id}{like}" + (f", with {terms}." if terms else ".")
    for redemption in changes.redemptions:
        yield f"Redeem {f'{redemption.part} of ' if redemption.part else ''}{redemption.id}."
    for amendment in changes.amendments:
        record, (name, text, *_) = case.find(amendment.id), amendment.entry
        was = ""
        if record and name in record.values:
            value_type = case.types[f"{record.subject}.{name}"]
            was = f" (was {literal_text(record.values[name], value_type)})"
        target = f"{amendment.id}.{name}"
        yield f"Set {target} to {text}{was}." if text else f"Leave out {target}{was}."
