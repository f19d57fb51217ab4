"""Sorts rows into those that are alike. The loops run in C, and on bytes where sorts are few."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import compress, count
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple

from notchwork.inference.frame import Entry

Tokens = Sequence[Hashable]  # one for each row; rows with equal tokens are alike
_BYTE = 256


class Likeness(NamedTuple):
    codes: Sequence[int]  # one for each row
    firsts: Mapping[int, int]  # for each code, the first row that has it


def pick(column: Sequence[Any], rows: Sequence[int]) -> Sequence[Any]:
    if rows == range(len(column)):
        return column
    picked = itemgetter(*rows)(column) if len(rows) > 1 else [column[row] for row in rows]
    return bytes(picked) if type(column) is bytes else picked


def is_uniform(column: Tokens) -> bool:
    return column[0] == column[-1] and column.count(column[0]) == len(column)


def recoded(codes: Sequence[Any], tokens: Mapping[Any, Hashable]) -> Sequence[int]:
    """Each code's token, as a number that counts from zero."""
    numbers = {token: number for number, token in enumerate(dict.fromkeys(tokens.values()))}
    if len(numbers) == 1:
        return bytes(len(codes))
    new = dict(zip(tokens, map(numbers.__getitem__, tokens.values()), strict=True))
    if type(codes) is bytes:
        return codes.translate(bytes.maketrans(bytes(new), bytes(new.values())))
    return (bytes if len(numbers) <= _BYTE else list)(map(new.__getitem__, codes))


def rows_with(code: int, codes: Sequence[int]) -> list[int]:
    if type(codes) is bytes:
        return list(
            compress(count(), codes.translate(bytes(code) + b"\1" + bytes(_BYTE - 1 - code)))
        )
    return list(compress(count(), map(code.__eq__, codes)))


def _bound(codes: bytes) -> int:
    """A number above every code. It is found much sooner than the greatest."""
    bounds = (2, 4, 8, 16, 32, 64, 128, _BYTE)
    return next(it for it in bounds if not codes.translate(None, bytes(range(it))))


def alike(columns: Iterable[Tokens], rows: Sequence[int]) -> Likeness:
    varying = [column for column in columns if not is_uniform(column)] or [bytes(len(rows))]
    others = [column for column in varying if type(column) is not bytes]
    few = [(column, _bound(column)) for column in varying if type(column) is bytes]
    while len(few) > 1:
        (left, left_sorts), (right, right_sorts) = few.pop(), few.pop()
        if left_sorts * right_sorts > _BYTE:
            others.append(left)
            few.append((right, right_sorts))
            continue
        # No digit carries, so one sum of two long numbers pairs off every row.
        number = int.from_bytes(left, "big") * right_sorts + int.from_bytes(right, "big")
        both = number.to_bytes(len(rows), "big")
        present = bytes(code for code in range(left_sorts * right_sorts) if code in both)
        few.append(
            (both.translate(bytes.maketrans(present, bytes(range(len(present))))), len(present))
        )
    if not others:
        [(codes, sorts)] = few
        places = sorted(at for code in range(sorts) if (at := codes.find(code)) >= 0)
        return Likeness(codes, {codes[at]: rows[at] for at in places})
    others += [column for column, _ in few]
    if isinstance(only := others[0], Column) and only.likeness and not others[1:]:
        return only.likeness
    firsts: dict[Hashable, int] = {}
    keys = others[0] if len(others) == 1 else zip(*others, strict=True)
    models = list(map(firsts.setdefault, keys, rows))
    return Likeness(models, dict(zip(firsts.values(), firsts.values(), strict=True)))


class Column(list[Entry]):
    """Entries that are no longer changed, so that what is found out about them can be kept."""

    likeness: Likeness | None = None  # of its own rows, where that is what made it

    @classmethod
    def of(cls, made: Mapping[int, Entry], codes: Sequence[int]) -> Column:
        if len(distinct := list(dict.fromkeys(made.values()))) > _BYTE:
            column = cls(map(made.__getitem__, codes))
            column.distinct = distinct
            if len(distinct) == len(made):
                column.likeness = Likeness(codes, dict(zip(made, made, strict=True)))
            return column
        codes = recoded(codes, made)
        column = cls(
            distinct * len(codes) if len(distinct) == 1 else map(distinct.__getitem__, codes)
        )
        column.distinct, column.tokens = distinct, codes
        return column

    @cached_property
    def distinct(self) -> list[Entry]:
        return list(dict.fromkeys(self))

    @cached_property
    def values(self) -> list[Any]:
        """Of the distinct entries, as `grounds` are."""
        return list(map(attrgetter("value"), self.distinct))

    @cached_property
    def grounds(self) -> list[int]:
        return list(map(attrgetter("grounds"), self.distinct))

    @cached_property
    def tokens(self) -> Tokens:
        """If bytes, they are places in `distinct`."""
        if len(self.distinct) > _BYTE:
            return self
        return recoded(self, dict(zip(self.distinct, self.distinct, strict=True)))
