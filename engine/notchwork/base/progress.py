"""Lets long work say how far it is, to a caller that has asked to know."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")

listener: ContextVar[Callable[[str], None] | None] = ContextVar("progress", default=None)


def counted(items: Collection[T], what: str) -> Iterator[T]:
    tell = listener.get()
    for number, item in enumerate(items, 1):
        if tell:
            tell(f"{what}: {number:,} of {len(items):,}")
        yield item
    if tell:
        tell("")
