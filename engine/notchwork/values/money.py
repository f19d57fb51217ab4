"""The currency and scale that a case's money is in, and amounts that were given in others."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from notchwork.base.diagnostics import Mistake, quoted, suggestion
from notchwork.base.frozen import FrozenMap
from notchwork.values.currencies import (
    currencies_meant,
    currencies_named,
    currencies_of,
    usual_code,
)
from notchwork.values.numbers import Rational, exact_text, parse_number
from notchwork.values.spellings import fold
from notchwork.values.units import POWERS

RATES = "exchange_rates"
MONEY_KEYS = ("currency", "scale", RATES)  # of a case file
SCALES = {  # by power of ten
    0: "units",
    3: "thousands",
    4: "万",
    5: "lakhs",
    6: "millions",
    7: "crores",
    8: "億",
    9: "billions",
    12: "trillions",
}
SCALE_WORDS = {**POWERS, **dict.fromkeys(("unit", "units", "ones"), 0)}
_WORDS = {power: name.removesuffix("s") if power else name for power, name in SCALES.items()}
_AMOUNT = re.compile(
    rf"(?:([^\s0-9]+) )?([-+]?[0-9][-+0-9./eE]*)(?: ({'|'.join(_WORDS.values())}))?"
)


class Amount(NamedTuple):
    """What names no currency, or no scale, is in the case's."""

    number: Any
    currency: str = ""  # a code, or a sign that may stand for several
    power: int | None = None

    def __str__(self) -> str:
        """As `parse_amount` reads it, and as no reader can take for thousands: 1.1250."""
        digits = exact_text(self.number)
        if re.fullmatch(r"-?[1-9][0-9]{0,2}\.[0-9]{3}", digits):
            digits += "0"
        return amount_text(digits, self.currency, self.power)


def amount_text(digits: str, currency: str, power: int | None) -> str:
    text = f"{currency} {digits}" if currency else digits
    return text if power is None else f"{text} {_WORDS[power]}"


def split_amount(text: str) -> tuple[str, str, int | None] | None:
    """The digits, currency and power of ten in "EUR 500", "1.7 billion" or both."""
    found = _AMOUNT.fullmatch(text) if " " in text else None
    if found is None or (found[1] and not currencies_of(found[1])):
        return None
    return found[2], found[1] or "", SCALE_WORDS[found[3]] if found[3] else None


def parse_amount(text: str) -> Amount | None:
    parts = split_amount(text)
    number = parse_number(parts[0]) if parts else None
    return Amount(number, *parts[1:]) if parts and number is not None else None


@dataclass(frozen=True)
class Money:
    currency: str = ""
    scale: int | None = None  # a power of ten
    rates: Mapping[str, Any] = field(default_factory=FrozenMap)  # the worth of one, by code

    def __str__(self) -> str:
        """As in "USD millions". Empty if the case says neither."""
        shown = self.scale_name if self.scale or not self.currency else ""
        return f"{self.currency} {shown}".strip()

    @property
    def suffix(self) -> str:
        """For the end of a heading."""
        return f", in {self}" if str(self) else ""

    @property
    def scale_name(self) -> str:
        return "" if self.scale is None else SCALES[self.scale]

    def to_dict(self) -> dict[str, Any]:
        """The keys of a case file, less those with nothing to say."""
        rates = {code: exact_text(rate) for code, rate in self.rates.items()}
        pairs = zip(MONEY_KEYS, (self.currency, self.scale_name, rates), strict=True)
        return {key: value for key, value in pairs if value}

    def is_foreign(self, amount: Amount) -> bool:
        return amount.currency not in ("", self.currency)

    def rescaled(self, amount: Amount) -> Any:
        """In the case's scale, but in its own currency."""
        if amount.power is None:
            return amount.number
        return amount.number * Rational(10) ** (amount.power - (self.scale or 0))

    def value_of(self, amount: Amount) -> Any | None:
        """None for want of a rate."""
        if not self.is_foreign(amount) or not amount.number:
            return self.rescaled(amount)
        rate = self.rates.get(amount.currency)
        return None if rate is None else self.rescaled(amount) * rate

    def remark(self, amount: Amount) -> str:
        text = amount_text(exact_text(amount.number), amount.currency, amount.power)
        if self.value_of(amount) is None:
            return f"{text}, with no rate for {usual_code(amount.currency)}"
        if self.is_foreign(amount) and amount.currency in self.rates:
            return f"{text} at {self.rate_text(amount.currency)}"
        return f"given as {text}"

    def rate_text(self, code: str) -> str:
        return f"{exact_text(self.rates[code])} {self.currency} per {code}"


def parse_currency(text: str) -> str:
    codes = currencies_named(text.strip(), surely=True)
    if len(codes) != 1:
        what = "could be several currencies" if codes else "is no known currency"
        example = usual_code(text) if codes and currencies_meant(text) else "USD"
        message = f"{quoted(text)} {what}. Write its ISO 4217 code, such as {example}."
        raise Mistake("unknown-currency", message)
    return min(codes)


def parse_scale(text: str) -> int:
    if (power := SCALE_WORDS.get(fold(text))) is None:
        advice = suggestion(text, SCALES.values())
        raise Mistake("unknown-scale", f"unknown scale {quoted(text)}. {advice}")
    return power


def parse_rate(text: str) -> Any:
    """A quote that runs the other way can be written exactly, as 1/0.92."""
    above, slash, below = text.partition("/")
    numbers: list[Any] = [parse_number(it.strip()) for it in (above, below if slash else "1")]
    if None in numbers or min(numbers) <= 0:
        message = (
            f"{quoted(text)} is no rate. Write what one unit is worth in the case's currency, "
            "above 0 and with a decimal point, such as 1.08 or 1/150."
        )
        raise Mistake("bad-rate", message)
    return numbers[0] / numbers[1]
