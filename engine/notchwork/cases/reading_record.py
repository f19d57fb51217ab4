"""How a list was read: what each column gave, and which rows counted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from notchwork.base.diagnostics import Place
from notchwork.documents.grid import Grid
from notchwork.model.methodology import Fact


class ColumnReading(NamedTuple):
    heading: str
    place: Place
    gives: str  # "id", an input's name, `link.input`, or nothing for a column that is not used
    suggestion: str = ""  # for one that is not used, the input that its heading comes close to
    said: str = ""  # its whole heading, with any code


class ListReading(NamedTuple):
    subject: str
    columns: tuple[ColumnReading, ...]
    rows: Sequence[int]  # the numbers of those that were read
    first: int  # the first one's row among the case's subjects of its kind
    left_out: Mapping[str, Sequence[int]]  # row numbers, by reason
    header: Sequence[int] = ()  # its rows' numbers
    titles: Sequence[int] = ()


class ListSource(NamedTuple):
    """A list with its cells, which a case does not keep."""

    grid: Grid
    reading: ListReading
    facts: Mapping[int, Fact]  # by the index of the column that gives each
    last: int  # the number of its last row, since another list may follow


@dataclass
class Sources:
    """What the reader has seen, as far as it got. It outlasts a refusal."""

    sheets: dict[str, Grid] = field(default_factory=dict)  # all of one that is read, else its top
    lists: list[ListSource] = field(default_factory=list)
