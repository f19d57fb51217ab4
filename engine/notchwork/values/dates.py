"""Calendar arithmetic in exact years."""

import calendar
from datetime import MAXYEAR, date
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
    last = anniversary(start, whole)
    if last > end:
        whole -= 1
        last = anniversary(start, whole)
    # Data feeds date perpetuals in 9999, whose next year Python cannot hold. Calendars repeat.
    back = _CALENDAR_CYCLE if last.year == MAXYEAR else 0
    length = (anniversary(start, whole + 1 - back) - anniversary(start, whole - back)).days
    return Rational(whole * length + (end - last).days, length)
