"""A case's currency, scale and exchange rates: from its file, from options, and back."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from notchwork.base.diagnostics import Place, Problems
from notchwork.base.frozen import FrozenMap
from notchwork.values.money import RATES, Money, parse_currency, parse_rate, parse_scale
from notchwork.values.numbers import ONE

T = TypeVar("T")
Said = tuple[str, Place | None]


def read_money(
    currency: Said | None,
    scale: Said | None,
    rates: Iterable[tuple[str, Said]],
    problems: Problems,
) -> Money:
    def read(parse: Callable[[str], T], key: str, said: Said | None) -> T | None:
        if said:
            with problems.catching(said[1], key):
                return parse(said[0])
        return None

    found: dict[str, Any] = {}
    for name, said in rates:
        code = read(parse_currency, RATES, (name, said[1]))
        rate = read(parse_rate, f"{RATES}.{name}", said)
        if code and rate and found.setdefault(code, rate) != rate:
            problems.add("duplicate-key", f"{code} has two rates. Keep one of them.", said[1])
    code = read(parse_currency, "currency", currency)
    return Money(code or "", read(parse_scale, "scale", scale), FrozenMap(found))


def overruled(own: Money, told: Money) -> Money:
    """A file's settings under those of the options.

    The file's rates are to its own currency. They lead on to another through that one's rate.
    """
    rates: Mapping[str, Any] = own.rates
    if own.currency and told.currency not in ("", own.currency):
        onward = told.rates.get(own.currency)
        if onward is None and told.currency in own.rates:
            onward = ONE / own.rates[told.currency]
        old = {own.currency: ONE, **own.rates} if onward else {}
        rates = {code: rate * onward for code, rate in old.items() if code != told.currency}
    return replace(
        own,
        currency=told.currency or own.currency,
        scale=own.scale if told.scale is None else told.scale,
        rates=FrozenMap({**rates, **told.rates}),
    )
