"""A case's inputs laid out by column, once, for every methodology to share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from notchwork.cases.case import Record


class InputColumn(NamedTuple):
    values: list[Any]  # None where the case gives nothing
    is_complete: bool


class InputColumns:
    def __init__(self, records: Sequence[Record]) -> None:
        self.ids = [record.id for record in records]
        self._inputs: list[Mapping[str, Any]] = [record.values for record in records]
        self._names = frozenset().union(*self._inputs)
        self._columns: dict[str, InputColumn] = {}

    def __getitem__(self, name: str) -> InputColumn:
        if name not in self._names:
            return InputColumn([None] * len(self.ids), not self.ids)
        if name not in self._columns:
            values = [given.get(name) for given in self._inputs]
            self._columns[name] = InputColumn(values, type(None) not in set(map(type, values)))
        return self._columns[name]
