"""A case once it is read: typed, checked and immutable."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from notchwork.base.diagnostics import Diagnostic, Place
from notchwork.base.frozen import FrozenMap
from notchwork.cases.columns import InputColumn, InputColumns, Record, Records
from notchwork.cases.reading_record import ListReading
from notchwork.cases.rough_dates import RoughDate
from notchwork.model.methodology import Fact
from notchwork.values.literals import literal_text
from notchwork.values.types import ValueType

__all__ = ["Case", "Expectation", "Override", "Record", "Written"]

Written = str | tuple[str, ...]  # a value as text, or a list of them


@dataclass(frozen=True)
class Override:
    """An analyst's value for a derived fact. Each methodology reads it by its own type."""

    subject: str
    fact: str
    value: Written
    reason: str
    methodology: str = ""
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Expectation:
    methodology: str
    subject: str
    fact: str
    value: Written
    place: Place | None = field(default=None, compare=False)


class Rereading(NamedTuple):
    """An input's text as the case holds it, and as one methodology reads it. Empty if absent."""

    joint: str
    own: str


Readings = Mapping[str, Mapping[tuple[str, str], Rereading]]  # by reader, then by id and input


@dataclass(frozen=True, repr=False)
class Case:
    """The subjects to evaluate. `name`, `as_of`, `warnings` and `to_dict` are public."""

    name: str
    as_of: date
    case_date: date  # the day its figures were true; it stays put when `as_of` is moved
    columns: Mapping[str, InputColumns]  # by kind of subject
    plurals: Mapping[str, str] = field(compare=False)
    types: Mapping[str, ValueType] = field(compare=False)  # of the inputs it uses, by key
    overrides: tuple[Override, ...] = ()
    expectations: tuple[Expectation, ...] = ()
    warnings: tuple[Diagnostic, ...] = field(default=(), compare=False)
    checked_by: frozenset[str] = field(default=frozenset(), compare=False)  # methodology digests
    readings: Readings = field(default_factory=FrozenMap, compare=False)
    # The facts that its readers' authors declared, by key, and whether each is an input.
    own_facts: Mapping[str, bool] = field(default_factory=FrozenMap, compare=False)
    lists: tuple[ListReading, ...] = field(default=(), compare=False)  # that it was read from
    rough: Mapping[tuple[str, str], RoughDate] = field(default_factory=FrozenMap)  # by id and input

    def __repr__(self) -> str:
        return f"<Case {self.name!r} as of {self.as_of}>"

    def all_records(self) -> Iterator[Record]:
        for records in self.records.values():
            yield from records

    @cached_property
    def index(self) -> Mapping[str, int]:
        """Each subject's row among those of its kind, by id."""
        index: dict[str, int] = {}
        for columns in self.columns.values():
            index.update(zip(columns.ids, range(len(columns.ids)), strict=True))
        return index

    @cached_property
    def records(self) -> Mapping[str, Sequence[Record]]:
        """The same inputs, a subject at a time."""
        return FrozenMap((kind, Records(kind, columns)) for kind, columns in self.columns.items())

    def find(self, subject_id: str) -> Record | None:
        row = self.index.get(subject_id)
        for kind, columns in self.columns.items():
            if row is not None and row < len(columns.ids) and columns.ids[row] == subject_id:
                return self.records[kind][row]
        return None

    def with_input(self, subject_id: str, fact: Fact, value: Any) -> Case:
        """With one input set, or left out if `value` is None. Nothing is checked.

        A date that was counted from this input stays the day that it is.
        """
        columns = self.columns[fact.subject]
        values = columns[fact.name].values.copy()
        values[self.index[subject_id]] = value
        given = {**columns.given, fact.name: InputColumn.of(values)}
        if value is None and all(it is None for it in values):
            del given[fact.name]
        changed = replace(columns, given=FrozenMap(given))
        return replace(
            self,
            columns=FrozenMap({**self.columns, fact.subject: changed}),
            types=FrozenMap({**self.types, fact.key: fact.type}),
            rough=FrozenMap(
                (at, it)
                for at, it in self.rough.items()
                if at[0] != subject_id or fact.name not in (at[1], it.counted_from)
            ),
        )

    def written(self, subject_id: str, name: str) -> str:
        """The text that reads back to an input, where its value alone would lose something."""
        rough = self.rough.get((subject_id, name))
        return rough.text if rough else ""

    def remark(self, record: Record, name: str) -> str:
        """How such an input came by its value."""
        rough = self.rough.get((record.id, name))
        return rough.remark(record.values[name]) if rough else ""

    def text_of(self, record: Record, name: str) -> str:
        """An input as a case file would hold it."""
        value_type = self.types[f"{record.subject}.{name}"]
        return self.written(record.id, name) or literal_text(record.values[name], value_type)

    def to_dict(self) -> dict[str, Any]:
        """The case as a case file would hold it, with every number as exact text."""
        data: dict[str, Any] = {"name": self.name, "as_of": self.as_of.isoformat()}
        if self.case_date != self.as_of:
            data["case_date"] = self.case_date.isoformat()
        for subject, records in self.records.items():
            if records:
                data[self.plurals[subject]] = [self._record_data(record) for record in records]
        if self.overrides:
            data["overrides"] = [_override_data(override) for override in self.overrides]
        return data

    def _record_data(self, record: Record) -> dict[str, Any]:
        data: dict[str, Any] = {"id": record.id}
        for name, value in record.values.items():
            data[name] = value if isinstance(value, bool) else self.text_of(record, name)
        return data


def _override_data(override: Override) -> dict[str, Any]:
    value = override.value if isinstance(override.value, str) else list(override.value)
    data = {"subject": override.subject, "fact": override.fact, "value": value}
    only = {"methodology": override.methodology} if override.methodology else {}
    return {**data, "reason": override.reason, **only}
