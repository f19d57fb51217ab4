"""Numbers as people write them. Which mark is the decimal one is left to the caller."""

from __future__ import annotations

import re
from typing import Literal, NamedTuple

from notchwork.values.currencies import CURRENCY, currencies_meant, currencies_named, sign_for
from notchwork.values.money import SCALE_WORDS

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
_WORDS = "|".join(word for word in SCALE_WORDS if word.isalpha())
_SCALE = re.compile(rf"(?i)(?<![a-z])(?:{_WORDS})(?![a-z])\.?(?: of\b)?")
_SCALE_ON_A_CODE = re.compile(rf"\b(?:([kKTM])([A-Z]{{3}})|([A-Z]{{3}})((?i:{_WORDS})))\b")
# A hyphen that joins words is no minus sign: "US-Dollar 500", "$500-million".
_HYPHEN_BEFORE = re.compile(r"(?<=[^\W\d])-(?=[^\W\d])")
_HYPHEN_AFTER = re.compile(r"-(?=[^\W\d])")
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
    power: int | None = None  # of ten, where a word such as "million" follows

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


def read_amount(text: str) -> WrittenNumber | None:
    """As `read_number`, and `£1.7bn`, `180 million`, `500 Swiss francs` or `TEUR 250`."""
    if (number := read_number(text)) or len(text) > _LONGEST:
        return number
    if (parts := _PARTS.fullmatch(text)) is None:
        return None
    before, digits, exponent, after = parts.groups("")
    before, after = _HYPHEN_BEFORE.sub(" ", before), _HYPHEN_AFTER.sub(" ", after)
    adjoining, _, further = after.partition(" ")
    trailing = further[-1] if further.endswith(("-", "+")) else ""
    signs = [re.sub("[^-+()]", "", it) for it in (before, adjoining + trailing)]
    if "(" in signs[0] and after.endswith(")"):
        signs[1] = ")"
    number = read_number(f"{signs[0]}{digits}{exponent}{signs[1]}")
    words = _SCALE_ON_A_CODE.sub(_apart, re.sub("[-+()]", " ", f"{before} {after}"))
    scales = _SCALE.findall(words)
    name = _SCALE.sub(" ", words).strip()
    codes = currencies_named(name, surely=len(name) == 3 and name.isupper())
    if not codes and name and not CURRENCY.sub("", name).strip():  # as in "$500 CAD"
        codes = frozenset.intersection(*map(currencies_meant, CURRENCY.findall(name)))
    if number is None or len(scales) > 1 or (name and not codes):
        return None
    power = SCALE_WORDS[re.split("[. ]", scales[0].lower())[0]] if scales else None
    return WrittenNumber(number.readings, sign_for(codes) if codes else "", power)


def _apart(found: re.Match[str]) -> str:
    scale, code = (found[1] or found[4]).replace("T", "k", bool(found[1])), found[2] or found[3]
    return f"{code} {scale}" if currencies_meant(code) else found[0]
