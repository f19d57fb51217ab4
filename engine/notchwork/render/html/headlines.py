"""Which subjects have figures for page one, and whether those go in tiles or in a table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping

from notchwork.inference.frame import Cell
from notchwork.planning.figures import headline_cells, leading_cells, other_cells
from notchwork.planning.study import largest_first
from notchwork.results.result import Result

Cells = dict[str, list[Cell]]  # by methodology's label


class Headlines:
    def __init__(self, results: Mapping[str, Result]) -> None:
        self.results, self.case = results, next(iter(results.values())).case
        self.leading: Cells = {}  # the headline figures, or the others if none of those is known
        self.leads: dict[str, str] = {}  # by label, the subject whose figures go in tiles
        self.cells: dict[str, Cells] = {}  # by subject's id
        for label, result in results.items():
            headline, others = headline_cells(result), list(other_cells(result))
            self.leading[label] = leading_cells(result)
            for cell in headline + others:
                self.cells.setdefault(_id(result, cell), {}).setdefault(label, []).append(cell)
            counts = Counter(_id(result, cell) for cell in headline or others)
            if headline or len(counts) == 1:
                [(self.leads[label], _)] = counts.most_common(1)

    def not_in_tiles(self, subject_id: str) -> Cells:
        found = self.cells.get(subject_id, {})
        return {it: cells for it, cells in found.items() if self.leads.get(it) != subject_id}

    def listed(self) -> Iterator[tuple[str, Result, list[str]]]:
        """Each kind that needs a table, with a result that knows it and its ids, largest first."""
        for kind, inputs in self.case.columns.items():
            if any(map(self.not_in_tiles, inputs.ids)):
                result = next(it for it in self.results.values() if kind in it.methodology.subjects)
                ids = largest_first(self.case, result.methodology, kind)
                yield kind, result, list(filter(self.not_in_tiles, ids))


def _id(result: Result, cell: Cell) -> str:
    return result.ids(result.methodology.facts[cell.key].subject)[cell.row]
