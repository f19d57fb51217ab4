"""Units as people write them: the scales of amounts, and measures that convert exactly."""

from __future__ import annotations

import re
from typing import Any

from notchwork.values.numbers import ONE, Rational
from notchwork.values.spellings import fold

POWERS = {  # of ten
    **dict.fromkeys(("k", "000", "000s", "tsd", "thousand", "thousands"), 3),
    **dict.fromkeys(("m", "mm", "mn", "mln", "mio", "mil", "mill", "million", "millions"), 6),
    **dict.fromkeys(("b", "bn", "bln", "mrd", "billion", "billions"), 9),
    **dict.fromkeys(("tn", "trn", "trillion", "trillions"), 12),
    **dict.fromkeys(("lakh", "lakhs"), 5),
    **dict.fromkeys(("crore", "crores"), 7),
    # East Asian, each before any that it starts with.
    **{
        "千万": 7,
        "千萬": 7,
        "千": 3,
        "천": 3,
        "百万": 6,
        "百萬": 6,
        "백만": 6,
        "十億": 9,
        "十亿": 9,
    },
    **{"万": 4, "萬": 4, "만": 4, "億": 8, "亿": 8, "억": 8, "兆": 12},
}
# What each measures, and its size. Days and periods are no exact part of a year.
_UNITS = {
    **dict.fromkeys(("year", "years", "yr", "yrs", "y"), ("time", 12)),
    **dict.fromkeys(("halfyear", "halfyears"), ("time", 6)),
    **dict.fromkeys(("quarter", "quarters", "qtr", "qtrs"), ("time", 3)),
    **dict.fromkeys(("month", "months", "mth", "mths", "mo", "mos", "m"), ("time", 1)),
    **dict.fromkeys(("week", "weeks", "wks"), ("days", 7)),
    **dict.fromkeys(("day", "days"), ("days", 1)),
    **dict.fromkeys(("periods", "payments"), ("periods", 1)),
    **dict.fromkeys(("%", "percent", "percentage", "pct", "pp"), ("share", 100)),
    **dict.fromkeys(("bp", "bps", "basispoint", "basispoints"), ("share", 1)),
}
_WORD = re.compile(
    r"basis points?|per cent|half[- ]years?|%|[^\W\d_]+|(?<![0-9])(?<![0-9][.,])000s?(?![0-9])"
)


def words_in(text: str) -> list[str]:
    return [fold(word) for word in _WORD.findall(text.casefold())]


def is_unit(word: str) -> bool:
    return fold(word) in _UNITS


def conversion(written: str, wanted: str) -> Any | None:
    """What to multiply by, to go from one unit to the other. None if they do not convert."""
    one, other = fold(written), fold(wanted)
    if one and one in (other, other.removesuffix("s")):
        return ONE
    if one in _UNITS and other in _UNITS and _UNITS[one][0] == _UNITS[other][0]:
        return Rational(_UNITS[one][1], _UNITS[other][1])
    return None
