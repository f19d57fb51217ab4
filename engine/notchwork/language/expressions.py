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
class Members:
    """A set: the subjects whose `link` leads to this one, or with a `tree` to any at or under it.

    With no `link` they are the tree's own subjects. A member is left out where its link
    `unless_inside` leads into the tree too. All three are keys of facts.
    """

    name: str = field(compare=False)
    link: str
    tree: str = ""
    unless_inside: str = ""

    @property
    def subject(self) -> str:
        return (self.link or self.tree).partition(".")[0]


@dataclass(frozen=True)
class Expression:
    """Equal expressions mean the same, however they were spaced or bracketed.

    `detail` is the value of a "constant", the Reference of a "read", "given" or "otherwise",
    and the Members of an aggregate ("sum_over" and so on) or of "within".
    An aggregate's operands are its value and its filter.
    """

    operation: str
    type: ValueType = field(compare=False)
    operands: tuple[Expression, ...] = ()
    detail: Any = None
    parameter: str = field(default="", compare=False)  # the name of a constant that has one

    def parameters(self) -> Iterator[str]:
        return (part.parameter for part in self.walk() if part.parameter)

    def walk(self) -> Iterator[Expression]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    def uses(self, route: tuple[Hop, ...] = ()) -> Iterator[Use]:
        """Every fact that the expression may read."""
        if isinstance(self.detail, Reference):
            yield from reference_uses(self.detail, route)
        elif self.operation == "within":
            yield Use(self.detail.tree, route)
        elif isinstance(members := self.detail, Members):
            route = (*route, Hop(members.link or members.tree, True, bool(members.tree)))
            links = (members.link, members.tree, members.unless_inside)
            yield from (Use(link, route) for link in links if link)
        for operand in self.operands:
            yield from operand.uses(route)


@dataclass(frozen=True)
class Hop:
    link: str
    backwards: bool = False
    whole_tree: bool = False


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
