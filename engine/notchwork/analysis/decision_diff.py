"""How one decision differs between two methodologies: in outcome, in basis and in citation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from notchwork.analysis.arising import Arising
from notchwork.analysis.changes import Change, Region
from notchwork.analysis.decision_pair import OVERLAP, STATUSES, Pairing, Side
from notchwork.analysis.rows import Outcome
from notchwork.analysis.sum_diff import Sums
from notchwork.analysis.table_diff import Shift, Shifts, Walk, twins_of
from notchwork.language.regions import bits
from notchwork.model.methodology import Decision
from notchwork.proofs.reach import Reach
from notchwork.proofs.space import Budget, TooIntricate, intersection
from notchwork.proofs.wording import phrase_of, when_of, witness_of


def decision_changes(old: Decision, new: Decision, reaches: Sequence[Reach]) -> Iterator[Change]:
    pairing = Pairing((old, new), reaches)
    twins = twins_of(pairing)
    same = sum(1 << row for pair in twins for row in pair)
    every, met = pairing.space.all_rules, set(twins)
    additive = old.hit == new.hit and old.accumulates
    change = Change(
        "table" if old.is_table or new.is_table else "formula",
        new.fact.key,
        summary_of(old),
        summary_of(new),
        old.place,
        new.place,
        additive=additive,
    )
    try:
        if additive:
            met.update(_successors(pairing, every & ~same))
            shifts = Sums(pairing, same).shifts()
        else:
            alike = old.hit == new.hit and pairing.before.open_columns == pairing.after.open_columns
            walk = Walk(pairing, every, every & ~same if alike else -1, Budget())
            shifts = walk.shifts()
            met |= walk.met
        can_arise = Arising(pairing.space, (old, new), reaches)
        found = [shift for shift in shifts.found if can_arise(shift.box)]
        found.sort(key=lambda shift: [it & -it for it in shift.box])
        regions = tuple(_region(pairing, shift, additive) for shift in found)
    except TooIntricate:
        shifts, regions = Shifts([], complete=False), ()
    if not shifts.complete:
        change = replace(change, complete=False, rules=_names(pairing, bits(every & ~same)))
    if regions or not shifts.complete:
        yield replace(change, regions=regions)
    yield from _sourcing(pairing, sorted(met))


def summary_of(decision: Decision) -> str:
    return f"a table ({decision.hit})" if decision.is_table else decision.rules[0].outcome_text


def _successors(pairing: Pairing, rules: int) -> Iterator[tuple[int, int]]:
    """In a sum or a list: rows that overlap, and have the same outcome, tests or name."""
    space, rows = pairing.space, pairing.rows
    for old in bits(rules & pairing.before.rules):
        for new in bits(rules & pairing.after.rules & space.meeting(space.boxes[old])):
            is_alike = (
                rows[old].outcome == rows[new].outcome or space.boxes[old] == space.boxes[new]
            )
            if is_alike or rows[old].rule.id == rows[new].rule.id:
                yield old, new


def _sourcing(pairing: Pairing, met: Iterable[tuple[int, int]]) -> Iterator[Change]:
    """A new figure is expected to have a new citation, so only the same figure's is compared."""
    found: dict[tuple[str, str | None, str | None], list[int]] = {}
    for first, second in met:
        old, new = pairing.rows[first], pairing.rows[second]
        found.setdefault(("basis", old.rule.basis, new.rule.basis), []).append(second)
        if old.outcome == new.outcome:
            before, after = (str(it.rule.citation or "") or None for it in (old, new))
            found.setdefault(("citation", before, after), []).append(second)
    places = pairing.before.decision.place, pairing.after.decision.place
    for (kind, before, after), rows in found.items():
        if before != after:
            key = pairing.after.decision.fact.key
            yield Change(kind, key, before, after, *places, rules=_names(pairing, sorted(rows)))


def _region(pairing: Pairing, shift: Shift, additive: bool) -> Region:
    space, before, after = pairing.space, shift.before.text, shift.after.text
    said = f"{before} becomes {after}"
    if additive and shift.before not in STATUSES and shift.after not in STATUSES:
        if pairing.after.decision.hit == "sum":
            said = f"an addition of {said}"
        elif "nothing" in (before, after):
            said = f"gains {after}" if before == "nothing" else f"loses {before}"
    return Region(
        f"{phrase_of(space, shift.box) or 'always'}: {said}",
        when_of(space, shift.box),
        witness_of(space, shift.box),
        before,
        after,
        _names(pairing, _firing(pairing, pairing.before, shift, shift.before)),
        _names(pairing, _firing(pairing, pairing.after, shift, shift.after)),
    )


def _firing(pairing: Pairing, side: Side, shift: Shift, outcome: Outcome) -> Iterator[int]:
    space = pairing.space
    for row in bits(side.rules & shift.rules & space.meeting(shift.box)):
        if side.decision.accumulates or outcome == OVERLAP:
            yield row
        elif pairing.rows[row].outcome == outcome:
            above = side.rules & (1 << row) - 1 if side.decision.hit == "first" else 0
            part = intersection(space.boxes[row], shift.box)
            if space.uncovered(part, above, Budget()) is not None:
                yield row


def _names(pairing: Pairing, rows: Iterable[int]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(pairing.rows[row].rule.name for row in rows))
