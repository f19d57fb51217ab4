"""Works a column out once for each distinct combination of what it reads. The loops run in C."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import compress, count
from typing import Any

from notchwork.inference.frame import Entry, Formula, Frame, grounds_of
from notchwork.language.expressions import Reference
from notchwork.values.missing import Failure, Unknown

FEWEST_FOR_SHARING = 8  # below this, setting the loops up costs more than it saves

Tokens = Sequence[Hashable]  # one for each row; rows with equal tokens are alike


def pick(column: Sequence[Any], rows: Sequence[int]) -> Sequence[Any]:
    return column if rows == range(len(column)) else list(map(column.__getitem__, rows))


def alike(columns: Iterable[Tokens], rows: Sequence[int]) -> tuple[list[int], Iterable[int]]:
    """For each row, the first that has the same tokens; and those first rows."""
    varying = [it for it in columns if it[0] != it[-1] or it.count(it[0]) < len(it)]
    if not varying:
        return [rows[0]] * len(rows), rows[:1]
    firsts: dict[Hashable, int] = {}
    keys = varying[0] if len(varying) == 1 else zip(*varying, strict=True)
    return list(map(firsts.setdefault, keys, rows)), firsts.values()


def tokens_of(
    frame: Frame,
    rows: Sequence[int],
    reference: Reference,
    read: Formula,
    region_of: Callable[[Any], int] | None = None,
) -> Tokens:
    """Tells rows apart by what `read` gives, or just by its region where it has one."""
    entries = pick(frame.columns[(*reference.links, reference.fact)[0]], rows)
    if not reference.links and region_of is None:
        return entries
    numbers: dict[Hashable, int] = {}
    tokens, seen = {}, frame.seen
    for entry, row in dict(zip(entries, rows, strict=True)).items():
        seen.clear()
        value = read(frame, row)
        region = -1 if region_of is None else region_of(value)
        ends = region if region >= 0 else (seen[-1], *[type(it.value) for it in seen])
        tokens[entry] = numbers.setdefault((ends, grounds_of(seen)), len(numbers))
    return list(map(tokens.__getitem__, entries)) if len(numbers) > 1 else [0] * len(rows)


def each_once(
    columns: Iterable[Tokens], frame: Frame, rows: Sequence[int], make: Callable[..., Entry]
) -> list[Entry]:
    models, firsts = alike(columns, rows)
    made, personal = {}, set()
    equal: dict[Hashable, Entry] = {}  # so that what reads this column can share in turn
    for row in firsts:
        it = make(frame, row)
        if isinstance(it.value, Unknown | Failure):  # these name their subject
            personal.add(row)
        made[row] = equal.setdefault((it.value, it.grounds, it.fired, it.branches), it)
    entries = list(map(made.__getitem__, models))
    for at in compress(count(), map(personal.__contains__, models)) if personal else ():
        if rows[at] != models[at]:
            entries[at] = make(frame, rows[at])
    return entries
