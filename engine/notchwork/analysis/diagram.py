"""A reduced decision diagram over a space, and the few boxes that cover each of its leaves."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from notchwork.language.regions import bits
from notchwork.proofs.space import Box, Budget, Space

NOTHING = 0  # the leaf for all that is of no interest
_EVERYTHING = 1
_Edges = tuple[tuple[int, int], ...]  # (node, the regions that lead to it)


class Diagram:
    """Nodes are numbers. Equal parts have the same number, so equal diagrams do too."""

    def __init__(self, space: Space, order: Sequence[int], budget: Budget) -> None:
        self.whole, self.order, self.budget = space.whole, order, budget
        self.listed = {at for at, axis in enumerate(space.axes) if axis.type.kind == "choice"}
        self.leaves: dict[int, Any] = {}
        self._branches: dict[int, tuple[int, _Edges]] = {}
        self._numbers: dict[Hashable, int] = {"nothing": NOTHING, "everything": _EVERYTHING}

    def leaf(self, value: Hashable) -> int:
        node = self._numbers.setdefault(("leaf", value), len(self._numbers))
        self.leaves.setdefault(node, value)
        return node

    def branch(self, depth: int, edges: Iterable[tuple[int, int]]) -> int:
        """`edges` share out all the regions of the column at this depth."""
        merged: dict[int, int] = {}
        for child, regions in edges:
            if regions:
                merged[child] = merged.get(child, 0) | regions
        if len(merged) == 1:
            return next(iter(merged))
        branch = depth, tuple(sorted(merged.items(), key=lambda edge: edge[1] & -edge[1]))
        node = self._numbers.setdefault(branch, len(self._numbers))
        self._branches[node] = branch
        return node

    def by_leaf(self, root: int) -> dict[int, int]:
        """For each leaf, a diagram of just where it is reached."""
        found: dict[int, dict[int, int]] = {NOTHING: {}}

        def visit(node: int) -> dict[int, int]:
            if node in self.leaves:
                return {node: _EVERYTHING}
            if node not in found:
                depth, edges = self._branches[node]
                ways: dict[int, list[tuple[int, int]]] = {}
                for child, regions in edges:
                    for leaf, part in visit(child).items():
                        ways.setdefault(leaf, []).append((part, regions))
                self.budget.spend(len(ways))
                found[node] = {leaf: self._or_nothing(depth, its) for leaf, its in ways.items()}
            return found[node]

        return visit(root)

    def cover(self, area: int, most: int, *, disjoint: bool) -> tuple[list[Box], bool]:
        """Boxes, each as large as it can be, and whether they cover all of the area."""
        boxes: list[Box] = []
        left = area
        while left != NOTHING and len(boxes) < most:
            boxes.append(self._widened(self._some_box(left), left if disjoint else area))
            left = self._without(left, boxes[-1])
        if left == NOTHING and not disjoint:
            self._trim(boxes, area)
        return boxes, left == NOTHING

    def _trim(self, boxes: list[Box], area: int) -> None:
        """Takes out a box, or the items of a short list, that other boxes speak for."""
        for box in list(boxes):
            at, own = boxes.index(box), area
            for other in boxes[:at] + boxes[at + 1 :]:
                own = self._without(own, other)
            if own == NOTHING:
                del boxes[at]
                continue
            trimmed = list(box)
            for column in self.listed.intersection(self.order):
                if 1 < box[column].bit_count() <= (self.whole[column].bit_count() + 1) // 2:
                    for region in bits(box[column]):
                        item = (*box[:column], 1 << region, *box[column + 1 :])
                        if self._without(own, item) == own:
                            trimmed[column] &= ~(1 << region)
            boxes[at] = tuple(trimmed)

    def _or_nothing(self, depth: int, edges: list[tuple[int, int]]) -> int:
        rest = self.whole[self.order[depth]] & ~sum(regions for _, regions in edges)
        return self.branch(depth, [*edges, (NOTHING, rest)])

    def _some_box(self, node: int) -> Box:
        box = list(self.whole)
        while node != _EVERYTHING:
            depth, edges = self._branches[node]
            node, box[self.order[depth]] = next(edge for edge in edges if edge[0] != NOTHING)
        return tuple(box)

    def _widened(self, box: Box, area: int) -> Box:
        wide = list(box)
        for whole_columns_only in (True, False):
            for depth, column in enumerate(self.order):
                others = self.whole[column] & ~wide[column]
                if others.bit_count() > (not whole_columns_only):  # a last region was tried before
                    free = self.whole[column] & ~self._barred(area, wide, depth)
                    if free == self.whole[column] or not whole_columns_only:
                        wide[column] = free
        return tuple(wide)

    def _barred(self, area: int, box: Sequence[int], at: int) -> int:
        """The regions of one column into which the box cannot grow and stay inside the area."""
        found = {NOTHING: -1, _EVERYTHING: 0}

        def visit(node: int) -> int:
            if node not in found:
                self.budget.spend()
                depth, edges = self._branches[node]
                found[node] = 0
                for child, regions in edges:
                    if depth == at:
                        found[node] |= regions & visit(child)
                    elif regions & box[self.order[depth]]:
                        found[node] |= visit(child)
            return found[node]

        return visit(area)

    def _without(self, area: int, box: Box) -> int:
        narrowed = [at for at, column in enumerate(self.order) if box[column] != self.whole[column]]
        found: dict[tuple[int, int], int] = {}

        def visit(node: int, done: int) -> int:
            if node == NOTHING or done == len(narrowed):
                return NOTHING
            if (node, done) not in found:
                self.budget.spend()
                at = narrowed[done]
                depth, edges = self._branches.get(node, (len(self.order), ()))
                if depth < at:
                    parts = [(visit(child, done), regions) for child, regions in edges]
                else:
                    inside, parts = box[self.order[at]], []
                    for child, regions in edges if depth == at else [(node, -1)]:
                        regions &= self.whole[self.order[at]]
                        parts.append((child, regions & ~inside))
                        if regions & inside:
                            parts.append((visit(child, done + 1), regions & inside))
                found[node, done] = self.branch(min(depth, at), parts)
            return found[node, done]

        return visit(area, 0)
