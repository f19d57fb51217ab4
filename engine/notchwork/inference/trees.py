"""The forest that a link to a subject's own kind makes, and aggregates over all its subtrees."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

T = TypeVar("T")


class Forest:
    """`parents` holds each row's parent, or anything else for a row at the top."""

    def __init__(self, parents: Sequence[Any]) -> None:
        self.parents = [up if type(up) is int else row for row, up in enumerate(parents)]
        below: list[list[int]] = [[] for _ in parents]
        waiting: list[int] = []
        for row in reversed(range(len(parents))):
            (waiting if self.parents[row] == row else below[self.parents[row]]).append(row)
        self.order: list[int] = []  # a subtree is a run of this list
        self.starts, self.sizes = [0] * len(parents), [1] * len(parents)
        self.tops, self.jumps = self.parents.copy(), self.parents.copy()
        depths = [0] * len(parents)
        while waiting:
            row = waiting.pop()
            self.starts[row] = len(self.order)
            self.order.append(row)
            waiting += below[row]
            if (up := self.parents[row]) != row:
                depths[row], self.tops[row] = depths[up] + 1, self.tops[up]
                # Myers's skew-binary jumps: any way up is a few of them end to end.
                far = self.jumps[up]
                if up != far and depths[up] - depths[far] == depths[far] - depths[self.jumps[far]]:
                    self.jumps[row] = self.jumps[far]
        for row in reversed(self.order):
            if self.parents[row] != row:
                self.sizes[self.parents[row]] += self.sizes[row]

    def holds(self, top: int, row: int) -> bool:
        """Whether `row` is `top` or lies under it."""
        return 0 <= self.starts[row] - self.starts[top] < self.sizes[top]

    def subtree(self, top: int) -> list[int]:
        return self.order[self.starts[top] : self.starts[top] + self.sizes[top]]

    def roll_up(
        self, terms: Iterable[tuple[int, Any, T]], shorten: Callable[[list[T]], list[T]]
    ) -> list[list[T]]:
        """For each row, the terms of its subtree. `shorten` puts a few terms in place of many.

        A term comes with its own row, and with a row that keeps it out of every subtree that holds
        both. Nothing is ever subtracted, so a term that is kept out may be unknown.
        """
        parents, jumps = self.parents, self.jumps
        own: list[list[T]] = [[] for _ in parents]
        to_top: list[list[T]] = [[] for _ in parents]
        to_jump: list[list[T]] = [[] for _ in parents]
        for row, other, term in terms:
            if type(other) is not int or self.tops[other] != self.tops[row]:
                to_top[row].append(term)
                continue
            while not self.holds(row, other):
                is_too_far = self.holds(jumps[row], other)
                (own if is_too_far else to_jump)[row].append(term)
                row = parents[row] if is_too_far else jumps[row]
        for row in reversed(self.order):
            up = parents[row]
            if to_jump[row]:
                own[row] += (few := shorten(to_jump[row]))
                if jumps[row] != up:
                    to_jump[up] += few
                    to_jump[jumps[up]] += few
            if to_top[row]:
                own[row] += (few := shorten(to_top[row]))
                if up != row:
                    to_top[up] += few
        return own
