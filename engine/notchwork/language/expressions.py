"""A formula after its names and types are checked."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from notchwork.values.types import ValueType


@dataclass(frozen=True)
class Reference:
    """A fact of this subject, or of one that `links` lead to. Keys read `subject.fact`."""

    links: tuple[str, ...]
    fact: str

    def __str__(self) -> str:
        return ".".join(key.partition(".")[2] for key in (*self.links, self.fact))


@dataclass(frozen=True)
class Expression:
    """Equal expressions mean the same, however they were spaced or bracketed.

    `detail` is the value of a "constant", the Reference of a "read", "given" or "otherwise",
    and for an aggregate ("sum_over" and so on) the key of the link that it follows backwards.
    An aggregate's operands are its value and its filter.
    """

    operation: str
    type: ValueType = field(compare=False)
    operands: tuple[Expression, ...] = ()
    detail: Any = None

    def walk(self) -> Iterator[Expression]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    def uses(self, route: tuple[Hop, ...] = ()) -> Iterator[Use]:
        """Every fact that the expression may read."""
        if isinstance(self.detail, Reference):
            yield from reference_uses(self.detail, route)
        elif self.operation.endswith("_over"):
            route = (*route, Hop(self.detail, backwards=True))
            yield Use(self.detail, route)
        for operand in self.operands:
            yield from operand.uses(route)


@dataclass(frozen=True)
class Hop:
    link: str
    backwards: bool = False


@dataclass(frozen=True)
class Use:
    """A fact that is read, and the links crossed on the way to it."""

    fact: str
    route: tuple[Hop, ...] = ()


def reference_uses(reference: Reference, route: tuple[Hop, ...] = ()) -> Iterator[Use]:
    for link in reference.links:
        yield Use(link, route)
        route = (*route, Hop(link))
    yield Use(reference.fact, route)
