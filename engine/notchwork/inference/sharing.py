"""Works a column out once for each distinct combination of what it reads."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from itertools import compress, count

from notchwork.inference.frame import Entry, Formula, Frame, grounds_of
from notchwork.inference.likeness import Column, Likeness, Tokens, alike, is_uniform, pick, recoded
from notchwork.language.expressions import Reference
from notchwork.language.regions import OPEN, Axis
from notchwork.values.missing import Failure, Unknown

# Below these, setting the loops up costs more than it saves.
FEWEST_FOR_SHARING = 64
FEWEST_FOR_BATCHES = 200

MakeMany = Callable[[Frame, Sequence[int]], dict[int, Entry]]  # for as many of the rows as it can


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
    if len(column.distinct) == 1:
        return bytes(len(rows))
    codes = pick(column.tokens, places)
    if not reference.links and axis is None:
        return codes
    if axis and not reference.links and type(codes) is not bytes:
        values, grounds = column.values, column.grounds
        if type(None) not in map(type, values) and OPEN not in (regions := axis.locate_all(values)):
            tokens = regions if is_uniform(grounds) else zip(regions, grounds, strict=True)
            return recoded(codes, dict(zip(column.distinct, tokens, strict=True)))
    found: dict[Hashable, Hashable] = {}
    codes, firsts = alike([codes], rows)
    for code, row in firsts.items():
        frame.seen.clear()
        value = read(frame, row)
        region, seen = OPEN if axis is None else axis.locate(value), frame.seen
        end = (seen[-1], *[type(it.value) for it in seen]) if region == OPEN else region
        found[code] = end, grounds_of(seen)
    return recoded(codes, found)


def each_once(
    likeness: Likeness,
    frame: Frame,
    rows: Sequence[int],
    make: Callable[[Frame, int], Entry],
    make_many: MakeMany | None,
) -> list[Entry]:
    codes, firsts = likeness
    made = {}
    if make_many and len(firsts) >= FEWEST_FOR_BATCHES and frame.branches is None:
        made = make_many(frame, list(firsts.values()))
        if type(codes) is bytes:  # otherwise each code is its first row
            made = {code: made[row] for code, row in firsts.items() if row in made}
    personal = set()
    equal: dict[Hashable, Entry] = {}  # so that what reads this column can share in turn
    for code, row in firsts.items() if len(made) < len(firsts) else ():
        if code not in made:
            it = make(frame, row)
            if isinstance(it.value, Unknown | Failure):  # these name their subject
                personal.add(code)
            made[code] = equal.setdefault((it.value, it.grounds, it.fired, it.branches), it)
    if not personal:
        return Column.of(made, codes)
    entries = Column(map(made.__getitem__, codes))
    for at in compress(count(), map(personal.__contains__, codes)):
        if rows[at] != firsts[codes[at]]:
            entries[at] = make(frame, rows[at])
    return entries
