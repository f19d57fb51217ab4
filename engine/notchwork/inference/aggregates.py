"""Sums and the like over linked subjects: a column of terms, and then one of their totals."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from notchwork.inference import operations
from notchwork.inference.derivations import Derivation, Reads
from notchwork.inference.formulas import Combine, Compiler, extreme_of
from notchwork.inference.frame import Entry, Frame, grounds_of, rows_by_targets
from notchwork.inference.likeness import pick
from notchwork.inference.trees import Forest
from notchwork.language.expressions import Expression, Members, Reference
from notchwork.values.missing import NOT_APPLICABLE, Missing, Unknown, gravest, waiting_on
from notchwork.values.numbers import ZERO


class Aggregate(Derivation):
    """A term is None for a member that does not count."""

    def __init__(self, expression: Expression, compiler: Compiler) -> None:
        self.members: Members = expression.detail
        self.name = name = expression.operation.removesuffix("_over")
        # A value that changes nothing, so that its filter need not be known.
        self.neutral: Any = {"sum": ZERO, "any": False, "all": True}.get(name)
        combiners: dict[str, Combine] = {
            "sum": operations.total,
            "only": operations.only,
            "any": partial(operations.truth, True),
            "all": partial(operations.truth, False),
        }
        self.combine = combiners.get(name) or extreme_of(name, expression.type)
        self.part, self.test = map(compiler.compile, expression.operands)
        link, tree, inside = self.members.link, self.members.tree, self.members.unless_inside
        self.other_end = compiler.reader(Reference((), inside)) if inside else None
        read = [Expression("read", expression.type, (), Reference((), inside))] if inside else []
        reads = Reads([*expression.operands, *read], compiler)
        self.terms = Derivation(self.members.subject, reads, self._term)
        reads = Reads((), compiler)
        reads.linked = {self.terms, *filter(None, (link, tree, inside))}
        super().__init__(compiler.facts[link or tree].type.target, reads, self._member_by_member)

    def __call__(self, frame: Frame, row: int) -> Any:
        """Its value within a formula. Facts that read themselves get no column of totals."""
        column = frame.stored.get(self)
        if column is None:
            return self._member_by_member(frame, row)
        entry = column[row]
        if frame.traced is None:
            frame.seen.append(entry)
        else:
            self._member_by_member(frame, row)
        if entry.branches and frame.branches is not None:
            frame.branches.append(entry.branches)
        return entry.value

    def _term(self, frame: Frame, member: int) -> Any:
        other = self.other_end(frame, member) if self.other_end else NOT_APPLICABLE
        counts = self.test(frame, member)
        if counts is False:
            return None
        value = self.part(frame, member)
        if other is not NOT_APPLICABLE and isinstance(other, Missing):
            counts = gravest((counts, other))
        if counts is True:
            return value
        if value == self.neutral:
            return None
        return waiting_on((counts, value)) if isinstance(counts, Unknown) else counts

    def _total(self, terms: Sequence[Any]) -> Any:
        if values := [term for term in terms if term is not None]:
            return self.combine(values)
        return NOT_APPLICABLE if self.neutral is None else self.neutral

    def _member_by_member(self, frame: Frame, row: int) -> Any:
        members = frame.members_of(self.members, row)
        if frame.traced and (shown := frame.traced.get(self.members.subject)) is not None:
            members = list(filter(shown.__contains__, members))
        if self.other_end:
            forest = frame.shape(Forest, self.members.tree)
            ends = [(it, self.other_end(frame, it)) for it in members]
            members = [it for it, end in ends if type(end) is not int or not forest.holds(row, end)]
        return self._total([self._term(frame, member) for member in members])

    def decide(self, frame: Frame, rows: Sequence[int]) -> list[Entry]:
        terms, link, tree = frame.stored[self.terms], self.members.link, self.members.tree
        if tree:
            parts = pick(
                frame.shape(Forest, tree).roll_up(self._placed(frame), self._shorten), rows
            )
        else:
            by_target = frame.shape(rows_by_targets, link)
            parts = [pick(terms, by_target.get((row,), ())) for row in rows]
        entries = [
            Entry(self._total([it.value for it in each]), grounds_of(each)) for each in parts
        ]
        if frame.branches is not None and self.name in ("min", "max"):
            for entry in entries:
                entry.branches = tuple(term.value == entry.value for term in terms)
        return entries

    def _placed(self, frame: Frame) -> list[tuple[int, Any, Entry]]:
        """The terms as `Forest.roll_up` takes them."""
        terms, link, inside = (
            frame.stored[self.terms],
            self.members.link,
            self.members.unless_inside,
        )
        if link:
            groups = frame.shape(rows_by_targets, link, inside or link).items()
        else:
            ends = [it.value for it in frame.stored[inside]] if inside else [None] * len(terms)
            groups = {(row, end): [row] for row, end in enumerate(ends)}.items()
        placed = []
        for (home, end), members in groups:
            if type(home) is int:
                few = self._shorten(pick(terms, members))
                placed += [(home, end if inside else None, term) for term in few]
                if inside and type(end) is int:  # a total rests on why it leaves a member out
                    reason = grounds_of(pick(frame.stored[inside], members))
                    placed.append((home, None, Entry(None, reason)))
        return placed

    def _shorten(self, terms: Sequence[Entry]) -> list[Entry]:
        """Two or three entries that come to the same as these."""
        values = [term.value for term in terms if term.value is not None]
        if self.name == "only":
            known = list({value: None for value in values if not isinstance(value, Missing)})
            values = [*known[:2], gravest(values)]
        else:
            values = [self.combine(values) if values else None]
        return [Entry(value, grounds_of(terms)) for value in values]
