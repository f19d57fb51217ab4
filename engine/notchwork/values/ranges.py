"""Ranges such as "2 to 3" and "3 or more", which keep a typical value."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from notchwork.base.diagnostics import Mistake, quoted
from notchwork.values.numbers import ENDLESS, exact_text, parse_number

_RANGE = re.compile(r"(\S+?)(?: to (\S+?)|( or more))?(?:,? typically (\S+))?")


@dataclass(frozen=True)
class Range:
    least: Any
    typical: Any
    most: Any

    def __str__(self) -> str:
        text = exact_text(self.least)
        if self.most is ENDLESS:
            text += " or more"
        elif self.most != self.least:
            text += f" to {exact_text(self.most)}"
        if self.typical != self.least:
            text += f" typically {exact_text(self.typical)}"
        return text

    def plus(self, other: Range) -> Range:
        most = ENDLESS if ENDLESS in (self.most, other.most) else self.most + other.most
        return Range(self.least + other.least, self.typical + other.typical, most)


def as_range(value: Any) -> Range:
    return value if isinstance(value, Range) else Range(value, value, value)


def parse_range(text: str) -> Range | None:
    match = _RANGE.fullmatch(" ".join(text.split()))
    if match is None:
        return None
    least = parse_number(match[1])
    most = ENDLESS if match[3] else parse_number(match[2] or match[1])
    typical = parse_number(match[4] or match[1])
    if least is None or most is None or typical is None:
        return None
    if not least <= typical <= most:
        raise Mistake(
            "bad-range",
            f"the range {quoted(text)} is out of order. Put the least value first, and keep the "
            "typical one inside it.",
        )
    return Range(least, typical, most)
