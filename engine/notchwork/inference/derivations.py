"""What gives a column, and what it reads to do so."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence

from notchwork.inference import sharing
from notchwork.inference.formulas import Compiler
from notchwork.inference.frame import Entry, Formula, Frame
from notchwork.language.expressions import Expression, Reference

DAY = "as_of"  # stands among the columns that are read


class Reads:
    """What formulas read for one subject. An aggregate counts as a column of that subject."""

    def __init__(self, expressions: Iterable[Expression], compiler: Compiler) -> None:
        self.references: dict[Reference, Formula] = {}
        self.beside: set[Hashable] = set()  # columns that are read in the subject's own row
        self.linked: set[Hashable] = set()  # and in other rows
        self.aggregates: list[Hashable] = []
        self.has_self = False
        waiting = list(expressions)
        while waiting:
            part = waiting.pop()
            if part.operation.endswith("_over"):
                self.aggregates.append(compiler.aggregate(part))
                continue
            waiting += part.operands
            self.has_self |= part.operation == "self"
            if isinstance(part.detail, Reference):
                self.references[part.detail] = compiler.reader(part.detail)
                first, *others = (*part.detail.links, part.detail.fact)
                self.beside.add(first)
                self.linked.update(others)
            elif part.operation == DAY:
                self.beside.add(DAY)
            elif part.operation == "within":
                self.linked.add(part.detail.tree)
        self.beside.update(self.aggregates)

    def tokens(self, frame: Frame, rows: Sequence[int]) -> Iterator[sharing.Tokens]:
        for reference, read in self.references.items():
            yield sharing.tokens_of(frame, rows, reference, read)
        for aggregate in self.aggregates:
            yield sharing.pick(frame.stored[aggregate], rows)
        if self.has_self:
            yield rows


class Derivation:
    """Gives the column `key` for the subjects of one kind. As it stands, by one formula."""

    def __init__(self, subject: str, reads: Reads, formula: Formula, key: str = "") -> None:
        self.key: Hashable = key or self
        self.subject = subject
        self.reads = reads
        self.formula = formula
        self.columns = frozenset(reads.beside | reads.linked)

    def decide_one(self, frame: Frame, row: int) -> Entry:
        frame.start()
        return frame.finish(self.formula(frame, row))

    def decide(self, frame: Frame, rows: Sequence[int]) -> list[Entry]:
        """The same as `decide_one` for each row."""
        if len(rows) < sharing.FEWEST_FOR_SHARING:
            return [self.decide_one(frame, row) for row in rows]
        return self._decide_many(frame, rows)

    def _decide_many(self, frame: Frame, rows: Sequence[int]) -> list[Entry]:
        return sharing.each_once(self.reads.tokens(frame, rows), frame, rows, self.decide_one)
