"""Works a column out once for each distinct combination of what it reads. The loops run in C."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from itertools import compress, count
from operator import attrgetter
from typing import Any

from notchwork.inference.frame import Entry, Formula, Frame, grounds_of
from notchwork.language.expressions import Reference
from notchwork.language.regions import OPEN, Axis
from notchwork.values.missing import Failure, Unknown

# Below these, setting the loops up costs more than it saves.
FEWEST_FOR_SHARING = 12
FEWEST_FOR_BATCHES = 200

Tokens = Sequence[Hashable]  # one for each row; rows with equal tokens are alike
Likeness = tuple[list[int], Collection[int]]  # each row's first like it; and those first rows
MakeMany = Callable[[Frame, Sequence[int]], dict[int, Entry]]  # for as many of the rows as it can


class Column(list[Entry]):
    """One that knows its distinct entries."""

    def __init__(self, made: Mapping[int, Entry], models: Sequence[int]) -> None:
        self.distinct = list(dict.fromkeys(made.values()))
        is_one = len(self.distinct) == 1
        super().__init__(self.distinct * len(models) if is_one else map(made.__getitem__, models))


def distinct_in(column: list[Entry]) -> list[Entry]:
    return column.distinct if isinstance(column, Column) else list(dict.fromkeys(column))


def pick(column: Sequence[Any], rows: Sequence[int]) -> Sequence[Any]:
    return column if rows == range(len(column)) else list(map(column.__getitem__, rows))


def is_uniform(column: Tokens) -> bool:
    return column[0] == column[-1] and column.count(column[0]) == len(column)


def alike(columns: Iterable[Tokens], rows: Sequence[int]) -> Likeness:
    varying = [column for column in columns if not is_uniform(column)]
    if not varying:
        return [rows[0]] * len(rows), rows[:1]
    firsts: dict[Hashable, int] = {}
    keys = varying[0] if len(varying) == 1 else zip(*varying, strict=True)
    return list(map(firsts.setdefault, keys, rows)), firsts.values()


def tokens_of(
    frame: Frame, rows: Sequence[int], reference: Reference, read: Formula, axis: Axis | None = None
) -> Tokens:
    """Tells rows apart by what `read` gives, or just by its region on `axis` where it has one."""
    column = frame.stored[(*reference.links, reference.fact)[0]]
    if is_uniform(column):
        return [0] * len(rows)
    entries = pick(column, rows)
    if not reference.links and axis is None:
        return entries
    distinct, tokens = distinct_in(column), dict[Entry, Hashable]()
    if axis and not reference.links:
        values = list(map(attrgetter("value"), distinct))
        if type(None) not in map(type, values) and OPEN not in (regions := axis.locate_all(values)):
            grounds = list(map(attrgetter("grounds"), distinct))
            tokens = dict(
                zip(distinct, alike((regions, grounds), range(len(values)))[0], strict=True)
            )
    numbers: dict[Hashable, int] = {}
    for entry, row in () if tokens else dict(zip(entries, rows, strict=True)).items():
        frame.seen.clear()
        value = read(frame, row)
        region, seen = OPEN if axis is None else axis.locate(value), frame.seen
        end = (seen[-1], *[type(it.value) for it in seen]) if region == OPEN else region
        tokens[entry] = numbers.setdefault((end, grounds_of(seen)), len(numbers))
    if (sorts := len(set(tokens.values()))) == 1:
        return [0] * len(rows)
    return entries if sorts == len(tokens) else list(map(tokens.__getitem__, entries))


def each_once(
    likeness: Likeness,
    frame: Frame,
    rows: Sequence[int],
    make: Callable[[Frame, int], Entry],
    make_many: MakeMany | None,
) -> list[Entry]:
    models, firsts = likeness
    is_many = len(firsts) >= FEWEST_FOR_BATCHES and frame.branches is None
    made = make_many(frame, list(firsts)) if make_many and is_many else {}
    personal = set()
    equal: dict[Hashable, Entry] = {}  # so that what reads this column can share in turn
    for row in firsts if len(made) < len(firsts) else ():
        if row not in made:
            it = make(frame, row)
            if isinstance(it.value, Unknown | Failure):  # these name their subject
                personal.add(row)
            made[row] = equal.setdefault((it.value, it.grounds, it.fired, it.branches), it)
    if not personal:
        return Column(made, models)
    entries = list(map(made.__getitem__, models))
    for at in compress(count(), map(personal.__contains__, models)):
        if rows[at] != models[at]:
            entries[at] = make(frame, rows[at])
    return entries
