"""The gaps and overlaps that other values of its parameters open in a table."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from notchwork.language.regions import bits
from notchwork.model.methodology import Methodology
from notchwork.proofs.reach import Reach
from notchwork.proofs.space import Budget, Space, TooIntricate, intersection
from notchwork.proofs.wording import where_text


def opened_in(key: str, before: Methodology, after: Methodology) -> Iterator[tuple[str, str]]:
    """The first gap and the first overlap that are new, each as a code and a phrase."""
    decision = after.decisions[key]
    rules, count = decision.rules, len(decision.rules)
    rows = [rule.conditions for rule in (*rules, *before.decisions[key].rules)]
    space, budget, own = Space(rows, [Reach(after)]), Budget(), (1 << count) - 1
    boxes, earlier = space.boxes[:count], space.boxes[count:]

    where = partial(where_text, space)
    try:
        gaps = (space.uncovered(box, own, budget) for box in earlier if all(box))
        if gap := next(filter(None, gaps), None):
            yield "gap", f"no rule of {decision.name} matches {where(space.widened(gap, own))}"
    except TooIntricate:
        yield "not-proved", f"{decision.name} is too intricate to prove complete"
    for at, rule in enumerate(rules if decision.hit == "unique" else ()):
        for other in bits(space.meeting(boxes[at]) & (1 << at) - 1):
            both = intersection(boxes[at], boxes[other])
            known = intersection(earlier[at], earlier[other])
            if rules[other].id != rule.id and intersection(both, known) != both:
                yield "overlap", f"{rules[other].name} and {rule.name} both match {where(both)}"
                return
