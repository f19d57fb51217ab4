"""Gaps, overlaps and rules that can never fire."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise

from notchwork.analysis.findings import Finding, Severity
from notchwork.base.diagnostics import Place
from notchwork.language.regions import bits
from notchwork.model.methodology import Decision, Rule
from notchwork.proofs.reach import Reach
from notchwork.proofs.space import Box, Budget, Space, TooIntricate, intersection
from notchwork.proofs.wording import listed, when_of, where_text, witness_of

MOST_GAPS = 20  # of one table
MOST_OVERLAPS = 5  # of one rule with those above it
_SEVERITIES: dict[str, Severity] = {"gap": "error", "overlap": "error", "never-fires": "warning"}


def check_table(decision: Decision, reach: Reach) -> list[Finding]:
    table = _Table(decision, reach)
    findings = list(table.impossible_rules())
    try:
        if decision.hit == "unique":
            findings.extend(table.overlaps())
        if decision.hit == "first":
            findings.extend(table.shadowed_rules())
        if decision.hit in ("unique", "first"):
            findings.extend(table.gaps())
    except TooIntricate:
        message = (
            f"{decision.name} is too intricate to prove complete. Split it into smaller "
            "tables, with facts between them."
        )
        findings.append(Finding("not-proved", "error", message, decision.place, decision.fact.key))
    return findings


class _Table:
    def __init__(self, decision: Decision, reach: Reach) -> None:
        self.decision = decision
        self.rules = decision.rules
        self.space = Space([rule.conditions for rule in self.rules], [reach])
        self.budget = Budget()

    def impossible_rules(self) -> Iterator[Finding]:
        for rule, box in zip(self.rules, self.space.boxes, strict=False):
            for test in rule.conditions:
                if not box[self.space.column_of[test.reference]]:
                    message = (
                        f"{self._name(rule)} can never fire: {test.reference} is never "
                        f"{test.text}. Correct the test, or remove the rule."
                    )
                    yield self._finding("never-fires", message, rule.place, [rule], None)
                    break

    def overlaps(self) -> Iterator[Finding]:
        boxes = self.space.boxes
        for index, rule in enumerate(self.rules):
            earlier = self.space.meeting(boxes[index]) & (1 << index) - 1
            earlier &= ~self.decision.row_masks[index]
            for number, other in enumerate(islice(bits(earlier), MOST_OVERLAPS), 1):
                box, pair = intersection(boxes[index], boxes[other]), (self.rules[other], rule)
                message = (
                    f"{pair[0].name} and {rule.name} both match {where_text(self.space, box)}."
                )
                if number == MOST_OVERLAPS and (more := earlier.bit_count() - number):
                    message += f" {rule.name} overlaps {more} more above it."
                message += ' Narrow one of them, or use "hit: first".'
                yield self._finding("overlap", message, rule.place, pair, box)

    def shadowed_rules(self) -> Iterator[Finding]:
        space, live = self.space, 0
        for index, (rule, box) in enumerate(zip(self.rules, space.boxes, strict=False)):
            if not all(box):
                continue
            if space.uncovered(box, live, self.budget) is not None:
                live |= 1 << index
                continue
            above = [self.rules[at] for at in self._covering(box, live)]
            message = (
                f"{self._name(rule)} can never fire: {listed(list(map(self._name, above)))} "
                f"{'comes' if len(above) == 1 else 'come'} first wherever it matches. "
                "Move it up, or remove it."
            )
            yield self._finding("never-fires", message, rule.place, [rule, *above], box)

    def _covering(self, box: Box, rules: int) -> list[int]:
        """One rule that covers the box by itself, or else all that take a part of it."""
        meeting = alone = rules & self.space.meeting(box)
        for column, regions in enumerate(box):
            alone &= ~self.space.testers(column, regions)
        return list(bits(alone & -alone or meeting))

    def gaps(self) -> Iterator[Finding]:
        space, written = self.space, self.space.all_rules
        found = space.uncovered(space.whole, written, self.budget)
        for number in range(1, MOST_GAPS + 1):
            if found is None:
                return
            box = space.widened(found, written)
            rules = self._beside(box, written)
            message = f"no rule of {self.decision.name} matches {where_text(self.space, box)}."
            message += " Add a rule, or widen one."
            gap = self._finding("gap", message, self.decision.place, rules, box)
            space.add(box)
            found = space.uncovered(space.whole, space.all_rules, self.budget)
            if found is not None and number == MOST_GAPS:
                gap = replace(gap, message=f"{message} The table has more gaps than are listed.")
            yield gap

    def _beside(self, box: Box, written: int) -> list[Rule]:
        """The rules that border on a gap: one step along one column reaches them."""
        space, rules = self.space, 0
        for column, (axis, whole) in enumerate(zip(space.axes, space.whole, strict=True)):
            near = whole
            if axis.ordered or axis.type.kind == "scale":
                order = list(bits(whole))
                pairs = [1 << low | 1 << high for low, high in pairwise(order)]
                near = sum({1 << at for pair in pairs if pair & box[column] for at in bits(pair)})
            rules |= space.meeting((*box[:column], near, *box[column + 1 :]))
        return [self.rules[index] for index in bits(rules & written)]

    def _name(self, rule: Rule) -> str:
        has_others = sum(other.id == rule.id for other in self.rules) > 1
        return f"alternative {rule.alternative + 1} of {rule.name}" if has_others else rule.name

    def _finding(
        self, code: str, message: str, place: Place, rules: Sequence[Rule], box: Box | None
    ) -> Finding:
        names = tuple(dict.fromkeys(rule.name for rule in rules))
        found = Finding(code, _SEVERITIES[code], message, place, self.decision.fact.key, names)
        if box is None:
            return found
        return replace(found, when=when_of(self.space, box), witness=witness_of(self.space, box))
