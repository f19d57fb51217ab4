"""Facts that read themselves along links, as a parent's total reads its children's.

They are worked out on demand, on a stack of our own, so that a tree may be of any depth.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from notchwork.inference.frame import Cell, Entry, Frame
from notchwork.model.methodology import Fact
from notchwork.values.missing import Failure, Missing

_LOOP = "it depends on itself through the links between subjects. Check those links"


class _Unfinished(dict[int, Entry]):
    """A column that notes each value read before it is ready, and gives a failure in its place."""

    def __init__(self, fact: Fact, ids: list[str], asked: list[Cell]) -> None:
        self.fact = fact
        self.ids = ids
        self.asked = asked

    def __missing__(self, row: int) -> Entry:
        self.asked.append(Cell(self.fact.key, row))
        return Entry(Failure(_LOOP, self.fact.name, self.ids[row]))


def solve_recursively(frame: Frame, facts: Sequence[Fact], decide: Callable[[Cell], Entry]) -> None:
    asked: list[Cell] = []
    columns = {fact.key: _Unfinished(fact, frame.ids[fact.subject], asked) for fact in facts}
    frame.columns.update(columns)
    cells = [Cell(key, row) for key, column in columns.items() for row in range(len(column.ids))]
    cells.sort(key=lambda cell: cell.row)
    stack, started, met_loop = cells[::-1], set(), False
    while stack:
        cell = stack[-1]
        if cell.row not in columns[cell.key]:
            started.add(cell)
            asked.clear()
            value = decide(cell)
            if first := [other for other in asked if other not in started]:
                stack += first
                continue
            met_loop |= bool(asked)
            columns[cell.key][cell.row] = value
        stack.pop()
    # A loop may pass through a value that did not need it. What was waiting on that can now go on.
    while met_loop:
        met_loop = False
        for cell in cells:
            before = columns[cell.key][cell.row].value
            if isinstance(before, Missing):
                after = (entry := decide(cell)).value
                if not isinstance(after, Missing) or after.precedence < before.precedence:
                    columns[cell.key][cell.row], met_loop = entry, True
    for key, column in columns.items():
        frame.columns[key] = [column[row] for row in range(len(column.ids))]
