"""Calendar arithmetic in exact years."""

import calendar
from datetime import MAXYEAR, date
from functools import lru_cache
from typing import Any

from notchwork.values.numbers import Rational

_CALENDAR_CYCLE = 400


def anniversary(day: date, years: int) -> date:
    year = day.year + years
    if (day.month, day.day) == (2, 29) and not calendar.isleap(year):
        return date(year, 2, 28)
    return day.replace(year=year)


def years_between(start: date, end: date) -> Any:
    """Whole anniversaries, plus the remaining days over the days in that next year."""
    if end < start:
        return -years_between(end, start)
    whole = end.year - start.year
    first, length = _year(start, whole)
    if first > (day := end.toordinal()):
        whole -= 1
        first, length = _year(start, whole)
    return Rational(whole * length + day - first, length)


@lru_cache(maxsize=1024)  # most counts start from the same day
def _year(start: date, whole: int) -> tuple[int, int]:
    """The ordinal of an anniversary, and the days until the next."""
    # Data feeds date perpetuals in 9999, whose next year Python cannot hold. Calendars repeat.
    back = _CALENDAR_CYCLE if start.year + whole == MAXYEAR else 0
    length = anniversary(start, whole + 1 - back) - anniversary(start, whole - back)
    return anniversary(start, whole).toordinal(), length.days
