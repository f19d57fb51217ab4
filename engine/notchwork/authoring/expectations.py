"""Whether a value is the one that a rule test expects. There is no tolerance but `about`."""

from __future__ import annotations

import re
from collections import Counter
from typing import Any

from notchwork.base.diagnostics import Mistake, quoted
from notchwork.cases.case import Case, Written, unknown_id
from notchwork.values.literals import parse_literal
from notchwork.values.missing import Missing, status_of
from notchwork.values.numbers import ENDLESS, round_half_up
from notchwork.values.ranges import as_range
from notchwork.values.types import NUMERIC_KINDS, ValueType

STATUSES = ("unknown", "not_applicable", "not_covered", "error")
_ABOUT = "about "
_DECIMAL = re.compile(r"[-+]?[0-9]*(?:\.([0-9]*))? *(%?)")


def meets(actual: Any, written: Written, value_type: ValueType, case: Case) -> bool:
    """`actual` is the engine's value, with links as ids. Raises Mistake on bad `written`."""
    if written in STATUSES and written not in value_type.choices:
        return status_of(actual) == written
    if value_type.many:
        texts = [written] if isinstance(written, str) else written
        items = Counter(_parse(text, value_type, case) for text in texts)
        return not isinstance(actual, Missing) and items == Counter(actual)
    if not isinstance(written, str):
        raise Mistake("wrong-shape", "it has a single value. Remove the list.")
    if written.startswith(_ABOUT) and value_type.kind in NUMERIC_KINDS:
        return _rounds_to(actual, written.removeprefix(_ABOUT).strip(), value_type)
    expected = _parse(written, value_type, case)
    if isinstance(actual, Missing):
        return False
    return bool(expected == (as_range(actual) if value_type.kind == "range" else actual))


def _parse(text: str, value_type: ValueType, case: Case) -> Any:
    if value_type.kind == "link":
        if text not in case.index:
            raise Mistake(*unknown_id(text, case.index))
        return text
    if text.replace(" ", "_") in STATUSES and text not in (*STATUSES, *value_type.choices):
        raise Mistake("bad-value", f"write {text.replace(' ', '_')}, with an underscore.")
    return parse_literal(" ".join(text.split()), value_type)


def _rounds_to(actual: Any, text: str, value_type: ValueType) -> bool:
    expected, digits = parse_literal(text, value_type), _DECIMAL.fullmatch(text)
    if digits is None:
        message = f'"about" needs plain digits, as in "about 12.5", not {quoted(text)}.'
        raise Mistake("bad-value", message)
    if isinstance(actual, Missing) or actual is ENDLESS:
        return False
    places = len(digits[1] or "") + (2 if digits[2] else 0)
    return bool(round_half_up(actual, places) == expected)
