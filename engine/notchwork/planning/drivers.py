"""What moves a figure by itself: one parameter, or one input that the case leaves in doubt."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Literal

from notchwork.inference.frame import Cell
from notchwork.model.json_data import Data, data_of, unless_empty
from notchwork.model.methodology import Parameter
from notchwork.planning.blanks import Blank, Filling, Turning, Watch, watches_in
from notchwork.planning.figures import STEP, rank, weight
from notchwork.planning.study import is_number
from notchwork.results.result import Result
from notchwork.results.value import Value, json_value
from notchwork.values.display import display
from notchwork.values.numbers import as_fraction


@dataclass(frozen=True)
class Turn:
    """A class or a limit that turns where an input reaches `at`, or as soon as it passes that."""

    at: Fraction
    subject: str
    title: str
    before: str  # a class, or "met" or "breached"
    after: str
    fact: str = ""  # the figure that it speaks for, if any
    is_limit: bool = False

    def to_dict(self) -> dict[str, Any]:
        names = {"subject": self.subject, "title": self.title}
        return {"at": json_value(self.at), **names, "from": self.before, "to": self.after}


@dataclass(frozen=True)
class Driver:
    """`low` and `high` are the figure's while this alone moves.

    For an `open_ended` input, which has no other value to name, they run only as far as `turn`,
    or as far as was searched if nothing turns.
    """

    kind: Literal["parameter", "input"]
    name: str  # a parameter's, or `subject.fact`
    title: str
    taken_as: str  # its value in the result, as text
    low: Value
    high: Value
    low_at: str  # its value at the figure's low
    high_at: str
    width: float  # to rank the drivers of one figure
    weight: float  # and of different figures
    note: str = ""
    rough: bool = False  # an input that is given, but only roughly
    open_ended: bool = False
    turn: Turn | None = None
    unsettled: Value | None = None  # the figure, if some value leaves it without an answer
    unsettled_at: str = ""

    def to_dict(self) -> Data:
        unsettled = self.unsettled and {"at": self.unsettled_at, **self.unsettled.to_dict()}
        return {
            **data_of(self, "kind name"),
            "low": json_value(self.low.value),
            "high": json_value(self.high.value),
            **data_of(self, "title taken_as low_at high_at"),
            **unless_empty(data_of(self, "note rough open_ended turn") | {"unsettled": unsettled}),
        }


Found = Iterator[tuple[Cell, Driver]]
Trials = Sequence[tuple[Any, Result]]  # the driver's values, its own first, with their results


def input_drivers(result: Result, blanks: Iterable[Blank], cells: Sequence[Cell]) -> Found:
    methodology, watches = result.methodology, None
    behind = {key: methodology.upstream([key]) for key in {cell.key for cell in cells}}
    for blank in blanks:
        keys = tuple(key for key, reads in behind.items() if blank.keys & reads)
        filling = Filling(result, blank)
        values = filling.others() if keys else []
        if keys and not blank.others:
            values = [blank.reach]
        for value in values:
            filling.at(value).derive(keys)
        moved = [
            cell
            for cell in (cells if values else ())
            if cell.key in keys
            and any(filling.at(it).entry(cell).value != result.entry(cell).value for it in values)
        ]
        if blank.others:
            yield from _of_input(filling, moved, values)
        elif moved:
            watches = watches_in(result) if watches is None else watches
            yield from _open_ended(filling, moved, watches)


def _of_input(filling: Filling, cells: Iterable[Cell], values: Sequence[Any]) -> Found:
    blank = filling.blank
    trials = [(filling.own, filling.start), *((it, filling.at(it)) for it in values)]
    for cell in cells:
        if driver := driver_of(blank, cell, trials):
            yield cell, replace(driver, rough=bool(blank.along))


def _open_ended(filling: Filling, cells: Sequence[Cell], watches: Sequence[Watch]) -> Found:
    """Each figure goes as far as its own turn, or else the first of a class, or of a limit."""
    start, reach = filling.start, filling.blank.reach
    turning = [it for it in watches if it.state(filling.at(reach)) != it.state(start)]
    general = [it for it in turning if it.key] or turning
    for cell in cells:
        own = [it for it in turning if (it.key, it.row) == cell]
        found = filling.first_turn(own or general)
        nearness = 1 - (found.edge - filling.own) / (reach - filling.own) if found else 0
        turn = found and _turn(filling, found)
        if driver := _as_far_as(filling, cell, found):
            # How far the figure goes says little, so a near turn counts for more than a far one.
            size = float(STEP * (nearness + 1) / (2 if own else 4)) if turn else driver.weight / 10
            size = size if own else min(size, driver.weight)
            yield cell, replace(driver, open_ended=True, turn=turn, weight=size)


def _as_far_as(filling: Filling, cell: Cell, found: Turning | None) -> Driver | None:
    """To the edge; or just past it, for a class; or to the reach, if the figure moves later."""
    values = [found.edge] if found else []
    if found and not is_number(filling.start.raw(cell)):
        values.append(found.past)
    for value in (*values, filling.blank.reach):
        for _, driver in _of_input(filling, [cell], [value]):
            if not found or value != found.past or value == found.edge:
                return driver
            edge = display(found.edge, filling.blank.fact.type, precise=True)
            at = f"just {'over' if value > found.edge else 'under'} {edge}"
            if driver.unsettled:
                return replace(driver, unsettled_at=at)
            is_low = driver.high_at == driver.taken_as
            return replace(driver, low_at=at) if is_low else replace(driver, high_at=at)
    return None


def _turn(filling: Filling, found: Turning) -> Turn:
    edge, past, watch = found

    def text(result: Result) -> str:
        state = watch.state(result)
        if isinstance(state, bool):
            return "met" if state else "breached"
        return state if isinstance(state, str) else state.status.replace("_", " ")

    subject = filling.start.ids(watch.subject)[watch.row]
    states = text(filling.start), text(filling.at(past))
    name = watch.key.partition(".")[2]
    return Turn(as_fraction(edge), subject, watch.title, *states, name, watch.test is not None)


def driver_of(doubt: Parameter | Blank, cell: Cell, trials: Trials) -> Driver | None:
    own, start = trials[0]
    declared = doubt.fact if isinstance(doubt, Blank) else doubt
    fact = start.methodology.facts[cell.key]
    ranks = [rank(result.entry(cell).value, fact) for _, result in trials]
    known = [at for at, it in enumerate(ranks) if it is not None]
    if ranks[0] is None:
        return None
    low, high = min(known, key=ranks.__getitem__), max(known, key=ranks.__getitem__)
    lost = ranks.index(None) if len(known) < len(ranks) else None
    if low == high and lost is None:
        return None

    def figure(at: int) -> Value:
        return start.value_at(cell, trials[at][1].entry(cell))

    def text(value: Any) -> str:
        return display(value, declared.type, precise=True)

    size = weight(ranks[low], ranks[high], fact)
    return Driver(
        "input" if isinstance(doubt, Blank) else "parameter",
        *(doubt.name, declared.title, text(own), figure(low), figure(high)),
        *(text(trials[low][0]), text(trials[high][0])),
        float(ranks[high] - ranks[low] if is_number(ranks[high]) else size),
        float(size if lost is None else max(size, STEP / 2)),
        doubt.note,
        unsettled=None if lost is None else figure(lost),
        unsettled_at="" if lost is None else text(trials[lost][0]),
    )
