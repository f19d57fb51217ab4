"""Constants as files write them: read by type, and written back without loss."""

from __future__ import annotations

import re
from datetime import date
from typing import Any

from notchwork.base.diagnostics import Mistake, quoted, suggestion
from notchwork.values.numbers import ENDLESS, exact_text, parse_number
from notchwork.values.ranges import parse_range
from notchwork.values.types import NUMERIC_KINDS, ValueType

_DATE = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})")
_EXAMPLES = {
    "number": "a number, such as 12.5",
    "money": "an amount, such as 1250.5",
    "percent": "a percent, such as 60%",
    "date": "a date, such as 2041-07-01",
    "boolean": "true or false",
    "range": 'a range, such as "2", "2 to 3" or "3 or more"',
}
_NEGATION = re.compile(r"(?<![a-z])no[nt](?![a-z])", re.IGNORECASE)


def parse_literal(text: str, value_type: ValueType, *, strict_percent: bool = True) -> Any:
    """Read a constant. With `strict_percent`, `30` is refused where `30%` was surely meant."""
    kind = value_type.kind
    if kind in ("text", "link"):
        return text
    if kind in ("choice", "scale"):
        if text in value_type.choices:
            return text
        advice = suggestion(text, value_type.choices)
        if _NEGATION.search(text) and not _NEGATION.search(advice):  # the nearest is its opposite
            advice = suggestion("", value_type.choices)
        raise Mistake("unknown-value", f"unknown value {quoted(text)}. {advice}")
    if text in value_type.endless:
        return ENDLESS
    value: Any
    if kind in NUMERIC_KINDS:
        value = _parse_quantity(text, kind, strict_percent)
    elif kind == "date":
        value = parse_date(text)
    elif kind == "range":
        value = parse_range(text)
    else:
        value = {"true": True, "false": False}.get(text)
    if value is None:
        endless = f', or "{value_type.endless[0]}"' if value_type.endless else ""
        raise Mistake("bad-value", f"cannot read {quoted(text)}. Write {_EXAMPLES[kind]}{endless}.")
    return value


def _parse_quantity(text: str, kind: str, strict_percent: bool) -> Any:
    if text.endswith("%"):
        number = parse_number(text[:-1].rstrip())
        return number / 100 if number is not None and kind == "percent" else None
    number = parse_number(text)
    if number is not None and kind == "percent" and strict_percent:
        refuse_bare_percent(number)
    return number


def refuse_bare_percent(number: Any) -> None:
    if abs(number) > 1:
        text = exact_text(number)
        raise Mistake(
            "bare-percent", f"{text} would mean {exact_text(number * 100)}%. Write {text}%."
        )


def parse_date(text: str) -> date | None:
    match = _DATE.fullmatch(text)
    if match is None:
        return None
    try:
        return date(*map(int, match.groups()))
    except ValueError:
        raise Mistake(
            "impossible-date", f"there is no such date as {text}. Write it as year-month-day."
        ) from None


def literal_text(value: Any, value_type: ValueType) -> str:
    """The text that `parse_literal` reads back to the same value."""
    if value is ENDLESS:
        return value_type.endless[0] if value_type.endless else "unlimited"
    if value_type.kind == "percent":
        return f"{exact_text(value * 100)}%"
    if value_type.kind in NUMERIC_KINDS:
        return exact_text(value)
    if value_type.kind == "boolean":
        return "true" if value else "false"
    return str(value)
