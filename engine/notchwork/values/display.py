"""Values as people read them."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from notchwork.values.literals import literal_text
from notchwork.values.missing import Missing
from notchwork.values.numbers import (
    ENDLESS,
    ZERO,
    Rational,
    decimal_places,
    fixed_text,
    round_half_up,
)
from notchwork.values.types import NUMERIC_KINDS, ValueType

_PLACES = {"percent": 1, "money": 2, "number": 2}
_PRECISE_PLACES = 4
_MOST_PLACES = 12


def display(
    value: Any, value_type: ValueType, *, precise: bool = False, thresholds: Collection[Any] = ()
) -> str:
    """Short text for a table, or `precise` text that says "about" whenever it rounds.

    A number is never rounded onto one of `thresholds`: 24.99% must not read as 25.0%.
    """
    if isinstance(value, Missing):
        return value.status.replace("_", " ")
    if value_type.many:
        item_type = replace(value_type, many=False)
        return "; ".join(display(item, item_type, precise=precise) for item in value) or "none"
    if value is ENDLESS or value_type.kind not in NUMERIC_KINDS:
        return literal_text(value, value_type)
    is_percent = value_type.kind == "percent"
    scale = 100 if is_percent else 1
    avoided = [ZERO, *(cut * scale for cut in thresholds if cut is not ENDLESS)]
    digits = _digits(Rational(value) * scale, _PLACES[value_type.kind], precise, avoided)
    unit = "%" if is_percent else value_type.unit
    return digits + (unit if len(unit) <= 1 else f" {unit}")


def _digits(number: Any, places: int, precise: bool, avoided: list[Any]) -> str:
    exact = decimal_places(number)
    if exact is not None and exact <= (_MOST_PLACES if precise else places):
        return fixed_text(number, exact, grouped=True)
    if precise:
        places = _PRECISE_PLACES
    while places < _MOST_PLACES and round_half_up(number, places) in avoided:
        places += 1
    return ("about " if precise else "") + fixed_text(number, places, grouped=True)
