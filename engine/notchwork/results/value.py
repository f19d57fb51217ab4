"""One fact of one subject, in ordinary Python types."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from notchwork.model.departures import Departure
from notchwork.model.methodology import Basis
from notchwork.values.literals import literal_text
from notchwork.values.missing import Status
from notchwork.values.numbers import ENDLESS, Rational, as_fraction
from notchwork.values.ranges import Range
from notchwork.values.types import ValueType

_LARGEST_FLOAT = 10**308


@dataclass(frozen=True, slots=True)
class Value:
    """`value` is None unless `status` is "known".

    Numbers, money and percents are Fractions, percents as fractions of one. Choices, levels, links
    and words such as "perpetual" are text. A list is a tuple. A range is a dict of `least`,
    `typical` and `most`, the last None for "or more".
    """

    subject: str
    fact: str
    status: Status
    value: Any = None
    text: str = ""  # rounded, for display
    basis: Basis | None = None  # None for inputs and for plain arithmetic on them
    rules: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()  # if unknown: the inputs that would settle it
    so_far: tuple[Any, ...] = ()  # if an unknown list: the items that are already certain
    message: str = ""  # if in error: the rule, and what went wrong
    measure: str = ""  # what it measures, where methodologies differ in that
    reason: str = ""  # if overridden: why
    replaces: Value | None = None  # if overridden: what the rules gave
    changes: tuple[Departure, ...] = ()  # those to the shipped rules that it rests on

    def to_dict(self) -> dict[str, Any]:
        """As `schemas/result.schema.json` describes it."""
        data: dict[str, Any] = {"status": self.status}
        if self.status == "known":
            data["value"] = json_value(self.value)
            if type(data["value"]) is float and not _reads_back(data["value"], self.value):
                data["exact"] = str(Rational(self.value))  # Python will not print a very long one
        optional = {
            "measure": self.measure,
            "basis": self.basis,
            "rules": list(self.rules),
            "needs": list(self.needs),
            "so_far": json_value(self.so_far),
            "message": self.message,
            "changes": list(dict.fromkeys(change.name for change in self.changes)),
        }
        data.update((key, item) for key, item in optional.items() if item)
        if self.status == "known":
            data.setdefault("rules", [])
        if self.replaces:
            data["override"] = {"reason": self.reason, "replaces": self.replaces.to_dict()}
        return data


def _reads_back(number: float, exact: Fraction) -> bool:
    return Decimal(repr(number)).as_integer_ratio() == exact.as_integer_ratio()


def public_value(value: Any, value_type: ValueType) -> Any:
    if type(value) is Rational:
        return as_fraction(value)
    if value is ENDLESS:
        return literal_text(value, value_type)
    if isinstance(value, tuple):
        return tuple(public_value(item, value_type) for item in value)
    if isinstance(value, Range):
        ends = {"least": value.least, "typical": value.typical, "most": value.most}
        return {name: None if end is ENDLESS else as_fraction(end) for name, end in ends.items()}
    return value


def json_value(value: Any) -> Any:
    if type(value) is Fraction:
        is_whole = value.denominator == 1 or abs(value) > _LARGEST_FLOAT
        return int(value) if is_whole else float(value)
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, tuple):
        return [json_value(item) for item in value]
    if isinstance(value, dict):
        return {key: json_value(item) for key, item in value.items()}
    return value
