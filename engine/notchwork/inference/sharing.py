"""Works a column out once for each distinct combination of what it reads."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import compress, count
from operator import not_
from typing import Any

from notchwork.inference.frame import Entry, Formula, Frame, grounds_of
from notchwork.inference.likeness import Column, Likeness, Tokens, alike, pick, recoded
from notchwork.language.expressions import Reference
from notchwork.language.regions import OPEN, Axis
from notchwork.values.missing import Failure, Unknown

# Below these, setting the loops up costs more than it saves.
FEWEST_FOR_SHARING = 64
FEWEST_FOR_BATCHES = 200

MakeMany = Callable[[Frame, Sequence[int]], Sequence[Entry | None]]  # None where it cannot


def tokens_of(
    frame: Frame, rows: Sequence[int], reference: Reference, read: Formula, axis: Axis | None = None
) -> Tokens:
    """Tells rows apart by what `read` gives, or just by its region on `axis` where it has one."""
    column = frame.stored[(*reference.links, reference.fact)[0]]
    column, places = (
        (column, rows)
        if isinstance(column, Column)
        else (Column(pick(column, rows)), range(len(rows)))
    )
    codes, distinct = column.sorts
    if len(distinct) == 1:
        return bytes(len(rows))
    if not reference.links and axis is None:
        return pick(codes, places)
    if axis and not reference.links and type(codes) is not bytes and type(None) not in column.kinds:
        regions = axis.locate_all(column.values, column.kinds)
        if OPEN not in regions:
            paired = zip(regions, column.grounds, strict=True)
            tokens: Iterable[Hashable] = paired if column.common_grounds is None else regions
            return pick(recoded(codes, tokens)[0], places)
    found: list[Hashable] = []
    codes, models = alike([pick(codes, places)], rows)
    for row in models:
        frame.seen.clear()
        value = read(frame, row)
        region, seen = OPEN if axis is None else axis.locate(value), frame.seen
        end = (seen[-1], *[type(it.value) for it in seen]) if region == OPEN else region
        found.append((end, grounds_of(seen)))
    return recoded(codes, found)[0]


def each_once(
    likeness: Likeness,
    frame: Frame,
    rows: Sequence[int],
    make: Callable[[Frame, int], Entry],
    make_many: MakeMany | None,
) -> list[Entry]:
    codes, models = likeness
    made: list[Any] = [None] * len(models)
    if make_many and len(models) >= FEWEST_FOR_BATCHES and frame.branches is None:
        made = list(make_many(frame, models))
    personal = set()
    equal: dict[Hashable, Entry] = {}  # so that what reads this column can share in turn
    for code in compress(count(), map(not_, made)):
        it = make(frame, models[code])
        if isinstance(it.value, Unknown | Failure):  # these name their subject
            personal.add(code)
        made[code] = equal.setdefault((it.value, it.grounds, it.fired, it.branches), it)
    if not personal:
        return Column.of(made, codes)
    entries = Column(pick(made, codes))
    for at in compress(count(), map(personal.__contains__, codes)):
        if rows[at] != models[codes[at]]:
            entries[at] = make(frame, rows[at])
    return entries
