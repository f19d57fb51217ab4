"""Dates that name a period and no day: `2051`, `Sep 2066`, `Q3 2031`, or a count of years."""

from __future__ import annotations

import calendar
import re
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Literal

from notchwork.values.written_dates import MONTHS

End = Literal["first", "last"]

_YEAR = r"(?P<year>(?:19|2[01])[0-9]{2})"
_NAME = r"(?P<name>[a-z]{3,9})\.?"
_MONTH = r"(?P<month>0?[1-9]|1[0-2])"
_PART = r"(?P<part>q[1-4]|[1-4]q|h[12]|[12]h)"
_FORMS = tuple(
    map(
        re.compile,
        (
            rf"{_YEAR}(?:\.0)?",  # as a column of floats is exported
            rf"{_NAME},?[-/ ]?{_YEAR}",
            rf"{_YEAR}[-/ ]{_NAME}",
            rf"{_YEAR}[-/]{_MONTH}",
            rf"{_MONTH}[-/.]{_YEAR}",
            rf"{_PART}[-/ ]?{_YEAR}",
            rf"{_YEAR}[-/ ]?{_PART}",
        ),
    )
)
# "Sep 15" may be a day with no year, so a month needs a hyphen or an apostrophe.
SHORT_YEAR = re.compile(r"(?i)([a-z]{3,9}(?=-| ?')|q[1-4]|[1-4]q|h[12]|[12]h)[-/ ]?'?([0-9]{2})")
_COUNT = r"[0-9]{1,3}(?:\.(?:25|5|75))?"
_HOLES = {"{years}": f"(?P<years>{_COUNT})", "{any}": _COUNT}
_GAPS = re.compile(r"[-/ ()]")


@dataclass(frozen=True)
class RoughForms:
    """How a date input may be given roughly, as its rule file declares."""

    take: End
    counted_from: str = ""  # the input from which the years in `forms` run
    forms: tuple[str, ...] = ()
    endless_forms: tuple[str, ...] = ()

    def match(self, text: str) -> tuple[str, int | None] | None:
        """The form that a text fits, and its months. Those of an endless form are None."""
        key = _GAPS.sub("", text).lower()
        for form in (*self.forms, *self.endless_forms):
            if found := _pattern(form).fullmatch(key):
                return form, round(12 * float(found["years"])) if form in self.forms else None
        return None


@lru_cache(maxsize=256)
def _pattern(form: str) -> re.Pattern[str]:
    parts = re.split(r"(\{years\}|\{any\})", _GAPS.sub("", form).lower())
    return re.compile("".join(_HOLES.get(part) or re.escape(part) for part in parts))


def read_period(text: str) -> tuple[date, date] | None:
    """Its first and last day."""
    found = next(filter(None, (form.fullmatch(text.lower()) for form in _FORMS)), None)
    if found is None:
        return None
    parts, length, number = found.groupdict(), 12, 1
    if "part" in parts:
        length, number = 3 if "q" in parts["part"] else 6, int(parts["part"].strip("qh"))
    elif "month" in parts:
        length, number = 1, int(parts["month"])
    elif "name" in parts:
        if parts["name"] not in MONTHS:
            return None
        length, number = 1, MONTHS[parts["name"]]
    year, month = int(parts["year"]), length * number
    return date(year, month - length + 1, 1), date(year, month, calendar.monthrange(year, month)[1])


def months_after(day: date, months: int) -> date:
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))
