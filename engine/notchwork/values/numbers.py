"""Exact rationals: read as written, rounded only for display."""

from __future__ import annotations

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

import gmpy2

from notchwork.base import limits
from notchwork.base.diagnostics import Mistake, quoted

Rational: Any = gmpy2.mpq
ZERO = Rational(0)
ONE = Rational(1)
_ONLY_RATIONAL = frozenset({Rational})

_DECIMAL = re.compile(r"([-+]?)([0-9]*)(?:\.([0-9]*))?(?:[eE]([-+]?[0-9]+))?")
_FRACTION = re.compile(r"([-+]?[0-9]+)/([0-9]+)")


class Endless:
    """Later than any date and larger than any number: "perpetual", "unlimited", "never"."""

    __slots__ = ()

    def __lt__(self, other: object) -> bool:
        return False

    def __le__(self, other: object) -> bool:
        return other is self

    def __gt__(self, other: object) -> bool:
        return other is not self

    def __ge__(self, other: object) -> bool:
        return True

    def __repr__(self) -> str:
        return "ENDLESS"

    def __reduce__(self) -> str:
        return "ENDLESS"


ENDLESS = Endless()


def parse_number(text: str) -> Any | None:
    """Read `12`, `-0.5`, `1e3` or `1/3` exactly. Gives None for any other text."""
    if fraction := _FRACTION.fullmatch(text):
        _refuse_if_huge(text, max(map(len, fraction.groups())), "")
        return Rational(int(fraction[1]), int(fraction[2])) if int(fraction[2]) else None
    match = _DECIMAL.fullmatch(text)
    if match is None or not (match[2] or match[3]):
        return None
    sign, whole, decimals, exponent = match.groups("")
    _refuse_if_huge(text, len(whole + decimals), exponent)
    return Rational(int(sign + whole + decimals)) * Rational(10) ** (
        int(exponent or 0) - len(decimals)
    )


def _refuse_if_huge(text: str, digits: int, exponent: str) -> None:
    if (
        digits > limits.NUMBER_DIGITS
        or len(exponent) > 6
        or abs(int(exponent or 0)) > limits.NUMBER_EXPONENT
    ):
        raise Mistake(
            "number-too-large",
            f"{quoted(text)} is beyond the limit of {limits.NUMBER_DIGITS} digits and an exponent "
            f"of {limits.NUMBER_EXPONENT}. Round it, or use a larger unit.",
        )


def all_rational(values: Iterable[object]) -> bool:
    return _ONLY_RATIONAL.issuperset(map(type, values))


def as_fraction(number: Any) -> Fraction:
    return Fraction(int(number.numerator), int(number.denominator))


def round_half_up(number: Any, places: int) -> Any:
    """Round as a spreadsheet does: halves go away from zero."""
    scale = Rational(10) ** places
    steps = (abs(Rational(number)) * scale * 2 + 1) // 2
    return (steps if number >= 0 else -steps) / scale


def fixed_text(number: Any, places: int, *, grouped: bool = False) -> str:
    steps = gmpy2.mpz(round_half_up(number, places) * 10**places)
    digits = str(abs(steps)).rjust(places + 1, "0")
    whole, decimals = digits[: len(digits) - places], digits[len(digits) - places :]
    if grouped:
        whole = ",".join(whole[max(end - 3, 0) : end] for end in range(len(whole), 0, -3)[::-1])
    return ("-" if steps < 0 else "") + whole + (f".{decimals}" if places else "")


def decimal_places(number: Any) -> int | None:
    """How many decimals write the number exactly, or None if they never end."""
    rest, twos = gmpy2.remove(gmpy2.mpz(number.denominator), 2)
    rest, fives = gmpy2.remove(rest, 5)
    return int(max(twos, fives)) if rest == 1 else None


def exact_text(number: Any) -> str:
    """Text that `parse_number` reads back to the same number."""
    places = decimal_places(number)
    return str(Rational(number)) if places is None else fixed_text(number, places)
