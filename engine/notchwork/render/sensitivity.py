"""What every format says of ranges and drivers."""

from __future__ import annotations

from notchwork.planning.drivers import Driver
from notchwork.planning.sensitivity import FigureRange
from notchwork.results.value import Value

SEARCHED = "found by search and not proved, so the true range may be wider"
SPREAD = (
    "Where the rules allow a best and a worst beside the typical value, a range is that of the "
    "typical one."
)


def ends_text(low: Value, high: Value) -> str:
    return low.text if low.value == high.value else f"{low.text} to {high.text}"


def effect_text(value: Value, driver: Driver, figure: str = "it") -> str:
    """What the driver could do to a figure that is called `figure`, as one clause."""
    ends = [(driver.low_at, driver.low), (driver.high_at, driver.high)]
    moves = [(at, end) for at, end in ends if end.value != value.value]
    if driver.unsettled:
        moves.append((driver.unsettled_at, driver.unsettled))
    (at, end), *others = moves
    text = f"{'at' if driver.open_ended else 'if'} {at}, {figure} becomes {end.text}"
    text += "".join(f"; if {at}, {end.text}" for at, end in others)
    turn = driver.turn
    if not turn or (turn.subject, turn.fact) == (value.subject, value.fact):
        return text + (", and crosses no class or limit" if driver.open_ended and not turn else "")
    whose = "" if turn.subject == value.subject else f" of {turn.subject}"
    if not turn.is_limit:
        return f"{text} and {turn.title}{whose} turns {turn.after}"
    return f"{text} and {'the limit on ' * bool(turn.fact)}{turn.title}{whose} is {turn.after}"


def method_of(figure: FigureRange) -> str | None:
    if figure.value.status != "known":
        return None
    return "proved" if figure.proved else "searched"
