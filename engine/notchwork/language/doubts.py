"""What the doubts about formulas and tables share.

A doubt is text that loads, but that its author may have meant another way. Its message gives the
spelling of each meaning, and either spelling ends the doubt.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from notchwork.base.diagnostics import quoted

_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?%?")
_THOUSANDS_POINT = re.compile(r"(?<![\w.])[1-9][0-9]{0,2}\.[0-9]00(?![\w.%])")
_LISTING = re.compile(r"\s*[,;|]\s*|\s+or\s+|\s+/\s+", re.IGNORECASE)
# Digits on both sides of a comma, but for those of a date.
DIGITS_WITH_COMMA = re.compile(
    r"(?<![\w.])(?<![0-9]-)[0-9]+(,[0-9]+)+(\.[0-9]+)?%?(?![\w.]|-\d\d-)"
)


class Doubt(NamedTuple):
    code: str
    message: str
    offset: int = 0
    refused: bool = False  # the way that it reads cannot have been meant


def comma_in_number(match: re.Match[str], *, refused: bool) -> Doubt:
    text = match[0]
    whole = text.replace(",", "" if text.count(",") > 1 or has_thousands(text) else ".")
    message = (
        f"the comma in {text} separates two numbers. For one number, write {whole}. "
        "For two, put a space after the comma."
    )
    return Doubt("comma-in-number", message, match.start() + text.index(","), refused)


def has_thousands(number: str) -> bool:
    return _THOUSANDS.fullmatch(number) is not None


def has_padded_part(number: str) -> bool:
    """Nobody writes 000 or 05 as a number of its own."""
    return re.search(",0[0-9]", number) is not None


def thousands_points(text: str) -> Iterator[Doubt]:
    for match in _THOUSANDS_POINT.finditer(text):
        small = match[0].rstrip("0").rstrip(".")
        message = (
            f"{match[0]} is read as {small}. Write {match[0].replace('.', '')} for thousands, "
            f"or else {small}."
        )
        yield Doubt("point-in-number", message, match.start())


def bare_one(offset: int = 0) -> Doubt:
    return Doubt("bare-percent", "1 is read as 100% here. Write 100% or 1%.", offset)


def listed_in(text: str) -> list[str]:
    """The items, if a text reads like a list."""
    items = [item.strip("\"' ") for item in _LISTING.split(text.strip("[]()"))]
    return items if all(items) and (len(items) > 1 or text.startswith("[")) else []


def never_absent(text: str) -> str:
    return f"{quoted(text)} is read as a text, so it does not find a missing value."
