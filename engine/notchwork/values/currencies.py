"""Currency signs and codes. They are only ever used to notice that a case mixes them."""

from __future__ import annotations

import re

_CODES = frozenset(
    re.findall(
        r"\w+",
        "AED ARS AUD BBD BDT BGN BHD BMD BRL BSD CAD CHF CLP CNH CNY COP CZK DKK DOP EGP EUR GBP "
        "GHS HKD HUF IDR ILS INR ISK JMD JOD JPY KES KRW KWD KYD KZT LKR MAD MUR MXN MYR NGN NOK "
        "NZD OMR PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY TTD TWD UAH USD UYU VND "
        "XAF XOF ZAR",
    )
)
_SIGNS = {
    "US$": "USD",
    "CA$": "CAD",
    "AU$": "AUD",
    "HK$": "HKD",
    "NZ$": "NZD",
    "C$": "CAD",
    "A$": "AUD",
    "S$": "SGD",
    "R$": "BRL",
    "$": "USD CAD AUD NZD HKD SGD BMD BBD BSD JMD KYD TTD TWD MXN ARS CLP COP",
    "€": "EUR",
    "£": "GBP",
    "¥": "JPY CNY CNH",
    "₹": "INR",
    "₩": "KRW",
    "KR": "SEK NOK DKK ISK",
    "ZŁ": "PLN",
}
CURRENCY = re.compile(
    "(?<![A-Za-z])(?:" + "|".join(map(re.escape, [*_SIGNS, *sorted(_CODES)])) + ")", re.IGNORECASE
)


def currencies_meant(text: str) -> frozenset[str]:
    """The codes that a sign or code may stand for. None, for any other text."""
    text = text.upper()
    return frozenset([text] if text in _CODES else _SIGNS.get(text, "").split())
