"""The values of a case that moved, as text."""

from __future__ import annotations

from itertools import groupby

from notchwork.analysis.movement import Move, Movement
from notchwork.cases.tally import counted
from notchwork.render.text.layout import columns, finished, wrap
from notchwork.values.display import display
from notchwork.values.numbers import Rational
from notchwork.values.types import ValueType

_HEADINGS = {
    "steps": "On a scale",
    "percent": "Percentages",
    "money": "Money",
    "number": "Numbers",
    None: "Not subtracted",
}
_SHOWN_PER_UNIT = 15


def render_movement(movement: Movement, *, full: bool = False) -> str:
    count = counted(len(movement.moves), "value") if movement.moves else "no value"
    lines = wrap(
        f"{movement.case}, as of {movement.as_of}{movement.money.suffix}: "
        f"{count} moved from {movement.before} to {movement.after}."
    )
    for unit, group in groupby(movement.moves, key=lambda move: move.unit):
        moves = list(group)
        shown = moves if full else moves[:_SHOWN_PER_UNIT]
        rows = [
            [f"{it.subject}.{it.fact}", it.before.text, it.after.text, change_text(it)]
            for it in shown
        ]
        heading = [_HEADINGS[unit], movement.before, movement.after, "Change" if unit else ""]
        lines += ["", *columns([heading, *rows], right=(1, 2, 3) if unit else ())]
        if len(moves) > len(shown):
            lines.append(f"... and {len(moves) - len(shown):,} more. Add --full to see them.")
    return finished(lines, movement.warnings)


def change_text(move: Move) -> str:
    if move.change is None:
        known = move.before.status == move.after.status == "known"
        return "different measures" if known and move.before.measure != move.after.measure else ""
    if move.unit == "steps":
        return f"{abs(move.change)} {'up' if move.change > 0 else 'down'}"
    size = display(Rational(move.change), ValueType(move.unit or "number"))
    return ("+" if move.change > 0 else "") + size.replace("%", " points")
