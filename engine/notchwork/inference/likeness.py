"""Sorts rows into those that are alike. The loops run in C, and on bytes where sorts are few."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from itertools import compress, count
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple, TypeVar

from notchwork.inference.frame import Entry

Token = TypeVar("Token", bound=Hashable)
Tokens = Sequence[Hashable]  # one for each row; rows with equal tokens are alike
Codes = Sequence[int]  # tokens that count from zero and skip no number
_BYTE = 256


class _ManyCodes(tuple[int, ...]):
    """Too many for bytes."""

    sorts: int

    @cached_property
    def places(self) -> list[int]:
        """For each code, one place that has it."""
        put(found := [0] * self.sorts, self, count())
        return found


class Likeness(NamedTuple):
    codes: Codes
    models: Sequence[int]  # for each code, a row that has it


def pick(column: Sequence[Any], rows: Sequence[int]) -> Sequence[Any]:
    if rows == range(len(column)):
        return column
    picked = itemgetter(*rows)(column) if len(rows) > 1 else [column[row] for row in rows]
    return bytes(picked) if type(column) is bytes else picked


def put(column: list[Any], rows: Iterable[int], items: Iterable[Any]) -> None:
    deque(map(column.__setitem__, rows, items), maxlen=0)


def is_uniform(column: Tokens) -> bool:
    return column[0] == column[-1] and column.count(column[0]) == len(column)


def _packed(codes: Codes, sorts: int) -> Codes:
    if sorts <= _BYTE:
        return bytes(codes)
    many = _ManyCodes(codes)
    many.sorts = sorts
    return many


def numbered(tokens: Iterable[Token]) -> tuple[Codes, list[Token]]:
    """A code for each token, and the token for each code."""
    numbers: dict[Token, int] = defaultdict(count().__next__)
    return _packed(list(map(numbers.__getitem__, tokens)), len(numbers)), list(numbers)


def recoded(codes: Codes, tokens: Iterable[Token]) -> tuple[Codes, list[Token]]:
    """As `numbered`, given the token for each of these codes."""
    new, distinct = numbered(tokens)
    if len(distinct) == 1:
        return bytes(len(codes)), distinct
    if len(distinct) == len(new):
        return codes, distinct
    if type(codes) is bytes:
        return codes.translate(bytes(new).ljust(_BYTE)), distinct
    return _packed(pick(new, codes), len(distinct)), distinct


def rows_with(code: int, codes: Codes) -> list[int]:
    if type(codes) is bytes:
        return list(
            compress(count(), codes.translate(bytes(code) + b"\1" + bytes(_BYTE - 1 - code)))
        )
    return list(compress(count(), map(code.__eq__, codes)))


def _closed_up(tokens: bytes) -> tuple[bytes, int]:
    """As codes, and how many there are."""
    present = bytes(filter(tokens.__contains__, range(_bound(tokens))))
    return tokens.translate(bytes.maketrans(present, bytes(range(len(present))))), len(present)


def _bound(tokens: bytes) -> int:
    """A number above every token. It is found much sooner than the greatest."""
    bounds = (2, 4, 8, 16, 32, 64, 128, _BYTE)
    return next(it for it in bounds if not tokens.translate(None, bytes(range(it))))


def alike(columns: Iterable[Tokens], rows: Sequence[int]) -> Likeness:
    varying = [column for column in columns if not is_uniform(column)] or [bytes(len(rows))]
    others = [column for column in varying if type(column) is not bytes]
    few = [_closed_up(column) for column in varying if type(column) is bytes]
    while len(few) > 1:
        (left, left_sorts), (right, right_sorts) = few.pop(), few.pop()
        if left_sorts * right_sorts > _BYTE:
            others.append(left)
            few.append((right, right_sorts))
            continue
        # No digit carries, so one sum of two long numbers pairs off every row.
        number = int.from_bytes(left, "big") * right_sorts + int.from_bytes(right, "big")
        few.append(_closed_up(number.to_bytes(len(rows), "big")))
    codes: Any
    others += [column for column, _ in few] if others else ()
    if not others:
        [(codes, sorts)] = few
    elif isinstance(others[0], _ManyCodes) and not others[1:]:
        codes = others[0]
    else:
        codes, distinct = numbered(zip(*others, strict=True) if others[1:] else others[0])
        sorts = len(distinct)
    places = list(map(codes.index, range(sorts))) if type(codes) is bytes else codes.places
    return Likeness(codes, places if rows == range(len(rows)) else pick(rows, places))


class Column(list[Entry]):
    """Entries that are no longer changed, so that what is found out about them can be kept."""

    @classmethod
    def of(cls, made: Sequence[Entry], codes: Codes) -> Column:
        """`made` has the entry for each code."""
        column = cls(list(made) * len(codes) if len(made) == 1 else pick(made, codes))
        seldom_repeats = len(set(made[: _BYTE + 1])) > _BYTE
        column.sorts = (codes, list(made)) if seldom_repeats else recoded(codes, made)
        return column

    @cached_property
    def sorts(self) -> tuple[Codes, list[Entry]]:
        return numbered(self)

    @cached_property
    def values(self) -> list[Any]:
        """For each code, as `grounds` are."""
        return list(map(attrgetter("value"), self.sorts[1]))

    @cached_property
    def grounds(self) -> list[int]:
        return list(map(attrgetter("grounds"), self.sorts[1]))

    @cached_property
    def kinds(self) -> set[type]:
        return set(map(type, self.values))

    @cached_property
    def common_grounds(self) -> int | None:
        return self.grounds[0] if is_uniform(self.grounds) else None
