"""What gives a column, and what it reads to do so."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import repeat

from notchwork.inference import sharing
from notchwork.inference.batches import Batch
from notchwork.inference.formulas import Compiler
from notchwork.inference.frame import DAY, Entry, Fired, Formula, Frame
from notchwork.inference.likeness import Column, Tokens, alike, is_uniform, pick
from notchwork.language.expressions import Expression, Reference
from notchwork.model.methodology import Fact
from notchwork.values.missing import Failure, Unknown

Columns = Mapping[Hashable, list[Entry]]


class Reads:
    """What formulas read for one subject. An aggregate counts as a column of that subject."""

    def __init__(self, expressions: Iterable[Expression], compiler: Compiler) -> None:
        self.expressions, self.compiler = list(expressions), compiler
        self.references: dict[Reference, Formula] = {}
        self.beside: set[Hashable] = set()  # columns that are read in the subject's own row
        self.linked: set[Hashable] = set()  # and in other rows
        self.aggregates: list[Hashable] = []
        self.has_self = False
        waiting = self.expressions.copy()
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

    def tokens(self, frame: Frame, rows: Sequence[int]) -> Iterator[Tokens]:
        for reference, read in self.references.items():
            yield sharing.tokens_of(frame, rows, reference, read)
        for aggregate in self.aggregates:
            yield pick(frame.stored[aggregate], rows)
        if self.has_self:
            yield rows

    def entries(
        self,
        frame: Frame,
        rows: Sequence[int],
        grounds: int | Mapping[int, int] = 0,
        fired: Fired | None = None,
    ) -> Sequence[Entry | None]:
        """Of its one formula, or None where something is missing. `grounds` adds to each."""
        batch = Batch(self.expressions[0], self.compiler, frame, rows)
        if not (values := batch.values):
            return [None] * len(rows)
        masks: Sequence[int]
        if isinstance(grounds, int) and not batch.own_grounds:
            masks = [grounds | batch.grounds] * len(values)
        else:
            masks = [
                batch.grounds
                | batch.own_grounds.get(row, 0)
                | (grounds if isinstance(grounds, int) else grounds[row])
                for row in batch.rows
            ]
        made: Sequence[Entry]
        if len(set(ids := list(map(id, values)))) * 2 > len(ids):  # too few repeat to be worth it
            made = list(map(Entry, values, masks, repeat(fired)))
        else:
            codes, models = alike((ids, masks), range(len(values)))
            made = pick([Entry(values[at], masks[at], fired) for at in models], codes)
        if len(made) == len(rows):
            return made
        return list(map(dict(zip(batch.rows, made, strict=True)).get, rows))


class Derivation:
    """Gives the column `key` for the subjects of one kind. As it stands, by one formula."""

    default_of: Fact | None = None  # the input that takes it where the case gives nothing
    notes_day = True  # whether an entry's branches tell if it depends on the day

    def __init__(self, subject: str, reads: Reads, formula: Formula, key: str = "") -> None:
        self.key: Hashable = key or self
        self.subject = subject
        self.reads = reads
        self.formula = formula
        self.columns = frozenset(reads.beside | reads.linked)
        self.make_many: sharing.MakeMany | None = None

    def decide_one(self, frame: Frame, row: int) -> Entry:
        frame.start()
        return frame.finish(self.formula(frame, row))

    def swayed(
        self, column: Hashable, rows: Collection[int], old: Columns, frame: Frame
    ) -> Collection[int]:
        """Of the rows in which a column that it reads has changed, those whose entry may too."""
        return rows

    def decide(self, frame: Frame, rows: Sequence[int]) -> list[Entry]:
        """The same as `decide_one` for each row."""
        if len(rows) < sharing.FEWEST_FOR_SHARING:
            return [self.decide_one(frame, row) for row in rows]
        first = self.decide_one(frame, rows[0])
        if self._holds_for_all(first, frame):
            return Column.of([first], bytes(len(rows)))
        return self._decide_many(frame, rows)

    def _holds_for_all(self, entry: Entry, frame: Frame) -> bool:
        """Whether all that was just read is the same for every subject, as defaults are."""
        if self.reads.has_self or isinstance(entry.value, Unknown | Failure):
            return False
        seen = set(frame.seen)
        columns = (frame.stored[key] for key in self.columns if key != DAY)
        return seen <= {it[0] for it in columns if it and it[0] in seen and is_uniform(it)}

    def _decide_many(self, frame: Frame, rows: Sequence[int]) -> list[Entry]:
        likeness = alike(self.reads.tokens(frame, rows), rows)
        return sharing.each_once(likeness, frame, rows, self.decide_one, self.make_many)
