"""Dates as people write them. Whether the day or the month comes first is left to the caller."""

from __future__ import annotations

import re
from datetime import date
from typing import Literal, NamedTuple

from notchwork.base.diagnostics import Mistake, quoted

DateOrder = Literal["dmy", "mdy"]
DATE_ORDERS: tuple[DateOrder, ...] = ("dmy", "mdy")

ISO_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
MODERN_DATE = re.compile("2[0-9]{3}-[0-9]{2}-[0-9]{2}")

_MONTH_NAMES = (
    "january february march april may june july august september october november december"
)
MONTHS = {
    name[:length]: number
    for number, name in enumerate(_MONTH_NAMES.split(), 1)
    for length in (3, 4, len(name))
}
# Only midnight may name a time zone: at any other hour, the day depends on where one is.
_TIME = re.compile(
    r"(?:t|,? )(?:00:00(?::00(?:\.0+)?)? ?(?:z|utc|[-+][0-9]{2}:?[0-9]{2})"
    r"|[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?(?: ?[ap]m)?)$"
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ")
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?"
_NAME = r"(?P<month>[a-z]{3,9})\.?"
_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})"
_CLEAR_FORMS = tuple(
    map(
        re.compile,
        (
            r"(?P<year>[0-9]{4})([-/.])(?P<month>[0-9]{1,2})\2(?P<day>[0-9]{1,2})",
            r"(?P<year>(?:19|2[01])[0-9]{2})(?P<month>0[1-9]|1[0-2])(?P<day>[0-9]{2})",
            rf"(?P<year>[0-9]{{4}})[-/ ]{_NAME}[-/ ]{_DAY}",
            rf"{_DAY}\.?[-/ ]?{_NAME},?[-/ ]?{_YEAR}",
            rf"{_NAME}[-/ ]{_DAY}(?:, ?|[-/ ]){_YEAR}",
        ),
    )
)
_EITHER_ORDER = re.compile(rf"([0-9]{{1,2}})([-/.]) ?([0-9]{{1,2}})\2 ?{_YEAR}")


class WrittenDate(NamedTuple):
    year: str
    readings: dict[DateOrder, tuple[int, int]]  # month and day, under each order that fits
    separator: str = ""  # only where the order is open

    @property
    def shows(self) -> DateOrder | None:
        """The order, if only one can have been meant."""
        return next(iter(self.readings)) if len(self.readings) == 1 else None


def read_date(text: str) -> WrittenDate | None:
    if len(text) > 60:
        return None
    text = _WEEKDAY.sub("", _TIME.sub("", text.lower()) if ":" in text else text.lower())
    if match := _EITHER_ORDER.fullmatch(text):
        first, second = int(match[1]), int(match[3])
        both: dict[DateOrder, tuple[int, int]] = {"dmy": (second, first), "mdy": (first, second)}
        fitting = {order: it for order, it in both.items() if 1 <= it[0] <= 12 and 1 <= it[1] <= 31}
        return WrittenDate(match["year"], fitting, match[2]) if fitting else None
    for form in _CLEAR_FORMS:
        if match := form.fullmatch(text):
            month = int(match["month"]) if match["month"].isdigit() else MONTHS.get(match["month"])
            if month is None:
                return None
            return WrittenDate(
                match["year"], dict.fromkeys(DATE_ORDERS, (month, int(match["day"])))
            )
    return None


def make_date(
    text: str,
    year: str,
    month: int,
    day: int,
    today: date,
    *,
    ahead: bool,
    may_be_past: bool = False,
) -> date:
    """A two-digit year is the one nearest to `today`, or in this century for a date `ahead`."""
    full = int(year)
    if len(year) == 2:
        start = today.year // 100 * 100 if ahead else today.year - 50
        full = start + (full - start) % 100
    try:
        made = date(full, month, day)
    except ValueError:
        message = f"there is no such date as {text}. Write it as year-month-day."
        raise Mistake("impossible-date", message) from None
    if len(year) == 2 and ahead and made < today and not may_be_past:
        raise Mistake(
            "ambiguous-year",
            f"{quoted(text)} could be in {full}, which is past, or in {full + 100}. "
            "Write the year in full.",
        )
    return made
