"""Two versions of a decision, laid over one space."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from notchwork.analysis.formula_forms import constant_text
from notchwork.analysis.rows import Outcome, Row, constant_outcome, rows_of
from notchwork.language.conditions import Condition
from notchwork.language.expressions import Reference
from notchwork.language.regions import bits
from notchwork.model.methodology import Decision
from notchwork.proofs.reach import Reach
from notchwork.proofs.space import Box, Space, outside
from notchwork.values.missing import NOT_APPLICABLE, NOT_COVERED
from notchwork.values.numbers import ENDLESS, ZERO
from notchwork.values.types import ValueType

GAP = Outcome("gap", "no rule (an error)")
OVERLAP = Outcome("overlap", "two rules (an error)")
UNKNOWN = Outcome("unknown", "unknown")
INAPPLICABLE = constant_outcome(NOT_APPLICABLE, "not applicable")
_UNCOVERED = constant_outcome(NOT_COVERED, "not covered")
NO_VALUE = Outcome("missing", "unknown or not applicable")
_CANNOT_ARISE = Outcome("cannot arise", "a case that cannot arise")
# One of these in a sum or a list decides all of it. The gravest comes first.
STATUSES = (_UNCOVERED, INAPPLICABLE, NO_VALUE, UNKNOWN, _CANNOT_ARISE)


@dataclass(frozen=True)
class Side:
    """`open_columns` are those whose absence only the other side tests: what is then given here."""

    decision: Decision
    rules: int  # its rows in the space
    open_columns: dict[int, Outcome]

    def outcome_of(self, outcomes: Sequence[Outcome]) -> Outcome:
        """What it gives when rows with these outcomes hold."""
        hit = self.decision.hit
        if not self.decision.accumulates:
            if outcomes[1:] and hit != "first":
                return OVERLAP
            return outcomes[0] if outcomes else GAP
        if status := next((it for it in STATUSES if it in outcomes), None):
            return status
        if hit == "sum":
            numbers = [it.constant for it in outcomes if it.constant is not None]
            total = ENDLESS if ENDLESS in numbers else sum(numbers, ZERO)
            outcomes = [it for it in outcomes if it.constant is None]
            if total != ZERO or not outcomes:
                text = constant_text(total, self.decision.fact.type)
                outcomes.append(constant_outcome(total, text))
            if len(outcomes) == 1:
                return outcomes[0]
        form = hit, frozenset((it.form, outcomes.count(it)) for it in outcomes)
        text = (" + " if hit == "sum" else "; ").join(it.text for it in outcomes)
        return Outcome(form, text or "nothing")


class Pairing:
    def __init__(self, decisions: Sequence[Decision], reaches: Sequence[Reach]) -> None:
        written = list(map(rows_of, decisions, reaches))
        first, second = _in_common_columns(*written)
        rows = [row.conditions for row in (*first, *second)]
        # In a sum or a list, a fact that does not apply fails every test: a region of its own.
        rows += [
            (replace(test, tests_presence=True),)
            for decision, reach, side in zip(decisions, reaches, (first, second), strict=True)
            for row in (side if decision.accumulates else ())
            for test in row.conditions
            if test.reference.fact in reach.methodology.facts
            and reach.can_be_inapplicable(test.reference)
        ]
        self.space = Space(rows, reaches)
        boxes = self.space.take_boxes()[: len(first) + len(second)]
        self.rows: list[Row] = []  # by the space's boxes, which each side adds as it reads them
        self.before = self._side(decisions[0], reaches[0], first, boxes[: len(first)])
        self.after = self._side(decisions[1], reaches[1], second, boxes[len(first) :])

    def _side(self, decision: Decision, reach: Reach, rows: list[Row], boxes: list[Box]) -> Side:
        space, start = self.space, len(self.rows)
        tests = [test for row in rows for test in row.conditions]
        defaults, open_columns = {}, {}
        for reference in {test.reference for test in tests}:
            axis = space.axes[column := space.column_of[reference]]
            fact = reach.methodology.facts.get(reference.fact)
            if not space.whole[column] & ~axis.given:
                continue
            if fact and fact.default is not None and not reach.can_be_absent(reference):
                defaults[column] = axis.locate(fact.default)
            elif not any(it.tests_presence for it in tests if it.reference == reference):
                open_columns[column] = _when_absent(reference, reach) if fact else NO_VALUE
        adds = decision.accumulates
        if adds:
            open_columns = {at: it for at, it in open_columns.items() if it != INAPPLICABLE}
        neutral = INAPPLICABLE if decision.hit == "collect" else constant_outcome(ZERO, "")
        read = [
            (row, self._as_read(box, defaults, open_columns))
            for row, box in zip(rows, boxes, strict=True)
            if not (adds and row.outcome == neutral)
        ]
        for _, group in groupby((it for it in read if all(it[1])), key=lambda it: it[0].rule.id):
            # A rule counts once, however many of its alternatives hold.
            parts = list(group)
            doubts = [it for part in parts if adds for it in self._doubts(*part, open_columns)]
            has_alternatives = any(row.rule.alternative for row, _ in parts)
            for at, (row, box) in enumerate([*parts, *doubts]):
                taken = [other for _, other in parts[:at] if has_alternatives]
                for piece in outside(box, taken):
                    self.rows.append(row)
                    space.add(piece)
        rules = (1 << len(self.rows)) - (1 << start)
        return Side(decision, rules, {} if adds else open_columns)

    def _as_read(self, box: Box, defaults: dict[int, int], open_columns: dict[int, Outcome]) -> Box:
        """An input that is left out lies where its default does, or passes a test that all do."""
        regions = list(box)
        for column in (*defaults, *open_columns):
            axis, whole = self.space.axes[column], self.space.whole[column]
            needed = 1 << defaults[column] if column in defaults else whole & axis.given
            regions[column] &= axis.given
            if box[column] & needed == needed:
                regions[column] |= 1 << axis.absent
        return tuple(regions)

    def _doubts(
        self, row: Row, box: Box, open_columns: dict[int, Outcome]
    ) -> Iterator[tuple[Row, Box]]:
        """A row that an absent fact leaves in doubt takes away the value of a sum or a list."""
        absent = {column: 1 << self.space.axes[column].absent for column in open_columns}
        wide = tuple(regions | absent.get(column, 0) for column, regions in enumerate(box))
        for column, outcome in open_columns.items():
            if not box[column] & absent[column]:
                only = (*wide[:column], absent[column], *wide[column + 1 :])
                yield replace(row, outcome=outcome), only

    def outcomes(self, rules: int) -> list[Outcome]:
        return [self.rows[index].outcome for index in bits(rules)]


def _when_absent(reference: Reference, reach: Reach) -> Outcome:
    if not reach.can_be_absent(reference):
        return _CANNOT_ARISE
    if not reach.can_be_inapplicable(reference):
        return UNKNOWN
    fact = reach.methodology.facts[reference.fact]
    can_be_asked_for = fact.is_input and not fact.optional and fact.default is None
    return NO_VALUE if can_be_asked_for else INAPPLICABLE


def _in_common_columns(first: list[Row], second: list[Row]) -> tuple[list[Row], list[Row]]:
    """Gives each column a type that holds the values of both sides."""
    old, new = (
        {test.reference: test.type for row in rows for test in row.conditions}
        for rows in (first, second)
    )
    common = {it: _common_type(old[it], new[it]) for it in old.keys() & new.keys()}

    def retyped(test: Condition, is_new: bool) -> Condition:
        reference = test.reference
        if (shared := common.get(reference, test.type)) is None:  # only the name is the same
            renamed = replace(reference, fact=f"{reference.fact} (new)")
            return replace(test, reference=renamed) if is_new else test
        if test.negated and shared.choices != test.type.choices:
            values = tuple(it for it in test.type.choices if it not in test.values)
            test = replace(test, values=values, negated=False)
        return replace(test, type=shared)

    def converted(rows: list[Row], is_new: bool) -> list[Row]:
        return [
            replace(row, conditions=tuple(retyped(test, is_new) for test in row.conditions))
            for row in rows
        ]

    return converted(first, False), converted(second, True)


def _common_type(old: ValueType, new: ValueType) -> ValueType | None:
    if old.many != new.many or (old.kind != new.kind and not (old.choices and new.choices)):
        return None
    if old.choices == new.choices:
        return replace(new, endless=new.endless or old.endless)
    return ValueType("choice", tuple(dict.fromkeys(old.choices + new.choices)), many=new.many)
