"""A case once it is read: typed, checked and immutable."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from notchwork.base.diagnostics import Diagnostic, Place, refusal, unknown
from notchwork.base.frozen import FrozenMap
from notchwork.base.warnings import warnings_data
from notchwork.cases.columns import InputColumns, Record, Records
from notchwork.cases.reading_record import ListReading
from notchwork.cases.rough_dates import RoughDate
from notchwork.model.methodology import Fact
from notchwork.values.currencies import usual_code
from notchwork.values.literals import literal_text
from notchwork.values.money import Amount, Money
from notchwork.values.types import ValueType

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

    @property
    def label(self) -> str:
        return f"override of {self.subject}.{self.fact}"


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
    money: Money = field(default_factory=Money)
    # By id and input: dates that name no day, and amounts in another currency or scale.
    rough: Mapping[tuple[str, str], RoughDate] = field(default_factory=FrozenMap)
    amounts: Mapping[tuple[str, str], Amount] = field(default_factory=FrozenMap)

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

    def require(self, subject_id: str, place: Place | None = None) -> Record:
        """As `find`, but an id that is not in the case is refused."""
        if (record := self.find(subject_id)) is None:
            raise refusal(*unknown_id(subject_id, self.index), place)
        return record

    def with_input(self, subject_id: str, fact: Fact, value: Any) -> Case:
        """With one input set, or left out if `value` is None. Nothing is checked.

        Money is in the case's currency and scale. A date counted from this input keeps its day.
        """
        columns = self.columns[fact.subject]
        values = columns[fact.name].copy()
        is_same = values[self.index[subject_id]] == value
        values[self.index[subject_id]] = value
        given = {**columns.given, fact.name: values}
        if value is None and all(it is None for it in values):
            del given[fact.name]
        changed = replace(columns, given=FrozenMap(given))
        rough, amounts = self.rough, self.amounts
        if fact.type.kind == "date" and not is_same:
            rough = FrozenMap(
                (at, it)
                for at, it in rough.items()
                if at[0] != subject_id or fact.name not in (at[1], it.counted_from)
            )
        if (subject_id, fact.name) in amounts and not is_same:
            amounts = FrozenMap(it for it in amounts.items() if it[0] != (subject_id, fact.name))
        return replace(
            self,
            columns=FrozenMap({**self.columns, fact.subject: changed}),
            types=FrozenMap({**self.types, fact.key: fact.type}),
            rough=rough,
            amounts=amounts,
        )

    @cached_property
    def rates_needed(self) -> Mapping[str, Mapping[str, str]]:
        """The code of each missing rate, by id and input. Such an input is in no column."""
        needed: dict[str, dict[str, str]] = {}
        for (subject_id, name), amount in self.amounts.items():
            if amount.currency not in self.money.rates and self.money.value_of(amount) is None:
                needed.setdefault(subject_id, {})[name] = usual_code(amount.currency)
        return needed

    def names_given(self, record: Record) -> list[str]:
        return [*record.values, *self.rates_needed.get(record.id, ())]

    def written(self, subject_id: str, name: str) -> str:
        """The text that reads back to an input, where its value alone would lose something."""
        rough = self.rough.get((subject_id, name))
        return rough.text if rough else str(self.amounts.get((subject_id, name), ""))

    def remark(self, record: Record, name: str) -> str:
        """How such an input came by its value."""
        if rough := self.rough.get((record.id, name)):
            return rough.remark(record.values[name])
        amount = self.amounts.get((record.id, name))
        return self.money.remark(amount) if amount else ""

    def text_of(self, record: Record, name: str) -> str:
        """An input as a case file would hold it."""
        value_type = self.types[f"{record.subject}.{name}"]
        return self.written(record.id, name) or literal_text(record.values[name], value_type)

    @property
    def heading(self) -> str:
        """How every text about it starts."""
        return f"{self.name}, as of {self.as_of}{self.money.suffix}"

    def heading_data(self) -> dict[str, Any]:
        """The same for JSON, with the warnings."""
        names = {"case": self.name, "as_of": self.as_of.isoformat()}
        return {**names, **self.money.to_dict(), **warnings_data(self.warnings)}

    def reading_notes(self) -> list[str]:
        """What its figures rest on, that the file did not give as it stands."""
        used = {it.currency for it in self.amounts.values()}
        rates = [self.money.rate_text(code) for code in self.money.rates if code in used]
        notes = [f"Converted at your rates: {', '.join(rates)}."] if rates else []
        if rough := [at for at, it in self.rough.items() if it.first != it.last]:
            (subject_id, name), record = rough[0], self.require(rough[0][0])
            first = f"{subject_id}.{name} is {record.values[name]} ({self.remark(record, name)})"
            more = f", and {len(rough) - 1:,} more" if rough[1:] else ""
            notes.append(f"Dates given only roughly: {first}{more}.")
        return notes

    def to_dict(self) -> dict[str, Any]:
        """The case as a case file would hold it, with every number as exact text."""
        data: dict[str, Any] = {"name": self.name, "as_of": self.as_of.isoformat()}
        if self.case_date != self.as_of:
            data["case_date"] = self.case_date.isoformat()
        data.update(self.money.to_dict())
        for subject, records in self.records.items():
            if records:
                data[self.plurals[subject]] = [self._record_data(record) for record in records]
        if self.overrides:
            data["overrides"] = [_override_data(override) for override in self.overrides]
        return data

    def _record_data(self, record: Record) -> dict[str, Any]:
        data: dict[str, Any] = {"id": record.id}
        for name in self.names_given(record):
            value = record.values.get(name)
            data[name] = value if isinstance(value, bool) else self.text_of(record, name)
        return data


def unknown_id(subject_id: str, ids: Iterable[str]) -> tuple[str, str]:
    """The code and the message."""
    return "unknown-id", unknown("subject", subject_id, ids, "Use an id from the case.")[1]


def _override_data(override: Override) -> dict[str, Any]:
    value = override.value if isinstance(override.value, str) else list(override.value)
    data = {"subject": override.subject, "fact": override.fact, "value": value}
    only = {"methodology": override.methodology} if override.methodology else {}
    return {**data, "reason": override.reason, **only}
