"""Numbers as people write them. Which mark is the decimal one is left to the caller."""

from __future__ import annotations

import re
from typing import Literal, NamedTuple

from notchwork.values.currencies import CURRENCY

DecimalMark = Literal["point", "comma"]
DECIMAL_MARKS: tuple[DecimalMark, ...] = ("point", "comma")

PLAIN_NUMBER = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]{1,20})?")
# How most amounts are written, under each decimal mark.
USUAL_NUMBER: dict[DecimalMark, re.Pattern[str]] = {
    "point": re.compile(r"(?:[0-9]{1,20}|[1-9][0-9]{0,2}(?:,[0-9]{3}){1,6})(?:\.[0-9]{1,20})?"),
    "comma": re.compile(r"(?:[0-9]{1,20}|[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,6})(?:,[0-9]{1,20})?"),
}
GROUP_MARK: dict[DecimalMark, str] = {"point": ",", "comma": "."}

_LONGEST = 200
_PARTS = re.compile(r"([^0-9.,]*)([0-9.,](?:[0-9.,' ]*[0-9.,])?)([eE][-+]?[0-9]+)?([^0-9]*)")
_SIGNS = {("", ""): "", ("+", ""): "", ("-", ""): "-", ("", "-"): "-", ("(", ")"): "-"}


def _digits_pattern(decimal: str, group: str) -> re.Pattern[str]:
    thousands = rf"[1-9][0-9]{{0,2}}(?P<group>[{group}' ])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*"
    lakhs = rf"[1-9][0-9]?(?:[{group}][0-9]{{2}})+[{group}][0-9]{{3}}"
    whole = f"[0-9]*|{thousands}" + (f"|{lakhs}" if group == "," else "")
    return re.compile(rf"(?P<whole>{whole})(?:[{decimal}](?P<decimals>[0-9]*))?")


_DIGITS: dict[DecimalMark, re.Pattern[str]] = {
    "point": _digits_pattern(".", ","),
    "comma": _digits_pattern(",", "."),
}


class WrittenNumber(NamedTuple):
    readings: dict[DecimalMark, str]  # as `parse_literal` reads them, under each mark that fits
    currency: str

    @property
    def shows(self) -> DecimalMark | None:
        """The decimal mark, if only one can have been meant."""
        return next(iter(self.readings)) if len(self.readings) == 1 else None


def read_number(text: str) -> WrittenNumber | None:
    """`1,250.50`, `1.250,50`, `$500`, `(120)` or `60%`."""
    if text.isascii() and text.isdigit():
        return WrittenNumber({"point": text, "comma": text}, "")
    parts = _PARTS.fullmatch(text) if len(text) <= _LONGEST else None
    if parts is None:
        return None
    before, digits, exponent, after = parts.groups("")
    currencies = CURRENCY.findall(before) + CURRENCY.findall(after)
    percent = "%" * after.count("%")
    before, after = (CURRENCY.sub("", it).replace(" ", "") for it in (before, after))
    sign = _SIGNS.get((before, after.replace("%", "")))
    if sign is None or len(currencies) + len(percent) > 1:
        return None
    readings: dict[DecimalMark, str] = {}
    for mark, pattern in _DIGITS.items():
        match = pattern.fullmatch(digits)
        if match and (match["whole"] or match["decimals"]):
            whole = re.sub("[^0-9]", "", match["whole"])
            if whole != match["whole"] and exponent:
                continue
            decimals = (match["decimals"] or "").rstrip("0")
            readings[mark] = (
                f"{sign}{whole or 0}{'.' * bool(decimals)}{decimals}{exponent}{percent}"
            )
    if percent and len(set(readings.values())) > 1:  # nobody means thousands by 5.125%
        del readings["comma" if "." in digits else "point"]
    return WrittenNumber(readings, "".join(currencies)) if readings else None
