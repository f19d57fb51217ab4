"""Walks that many parts make: along a graph, and through whatever holds formulas."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import fields, is_dataclass
from typing import Any, TypeVar

from notchwork.language.expressions import Expression

T = TypeVar("T")


def reachable(starts: Iterable[T], onward: Callable[[T], Iterable[T]]) -> list[T]:
    """These and all that they lead to, each once, the nearest first."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for node in found:  # it grows as it is read
        for other in onward(node):
            if other not in seen:
                seen.add(other)
                found.append(other)
    return found


def formulas_in(node: object) -> Iterator[Expression]:
    if isinstance(node, Expression):
        yield node
    else:
        for _, part in parts_of(node):
            yield from formulas_in(part)


def parts_of(node: Any) -> Iterator[tuple[Any, Any]]:
    if isinstance(node, Expression):
        yield "operands", node.operands
    elif isinstance(node, dict):
        yield from node.items()
    elif type(node) is tuple:
        yield from enumerate(node)
    elif is_dataclass(node):
        yield from ((it.name, getattr(node, it.name)) for it in fields(node))
