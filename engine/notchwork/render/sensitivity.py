"""What every format says of ranges and drivers."""

from __future__ import annotations

from collections.abc import Iterator

from notchwork.planning.drivers import Driver
from notchwork.planning.sensitivity import FigureRange, Sensitivity
from notchwork.render.long_table import Item, item_of
from notchwork.results.value import Value

SEARCHED = "found by search and not proved, so the true range may be wider"
SPREAD = (
    "Where the rules allow a best and a worst beside the typical value, a range is that of the "
    "typical one."
)
COLUMNS = (
    *("methodology", "subject", "fact", "kind", "driver", "status", "value", "low", "high"),
    *("method", "basis", "title", "taken_as", "low_at", "high_at", "effect", "changes"),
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


def sensitivity_rows(study: Sensitivity) -> Iterator[tuple[str, FigureRange, list[Item]]]:
    """A row for each figure and then one for each of its drivers, as `COLUMNS` heads them."""
    for label, figures in study.items():
        for figure in figures.values():
            value = figure.value
            settings = (
                "; ".join(map("=".join, it.items())) or None
                for it in (figure.low_at, figure.high_at)
            )
            rows: list[list[Item]] = [
                [
                    *("figure", None, value.status),
                    *map(item_of, (value, figure.low, figure.high)),
                    *(method_of(figure), value.basis, figure.title, None, *settings, None),
                ]
            ]
            rows += [
                [
                    *(it.kind, it.name, value.status, *map(item_of, (value, it.low, it.high))),
                    *(None, None, it.title, it.taken_as, it.low_at, it.high_at),
                    effect_text(value, it),
                ]
                for it in figure.drivers
            ]
            changes = "; ".join(map(str, value.changes)) or None
            for row in rows:
                yield label, figure, [label, value.subject, value.fact, *row, changes]
