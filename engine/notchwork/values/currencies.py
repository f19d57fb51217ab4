"""Currency signs, codes and names. They are only ever used to notice that a case mixes them."""

from __future__ import annotations

import locale
import re
from functools import cache

from notchwork.values.spellings import fold
from notchwork.values.units import POWERS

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
    "₺": "TRY",
    "₽": "RUB",
    "₪": "ILS",
    "฿": "THB",
    "₱": "PHP",
    "₦": "NGN",
    "₫": "VND",
    "円": "JPY",
    "元": "CNY CNH TWD",
    "NT$": "TWD",
    "MX$": "MXN",
    "RMB": "CNY CNH",
    "SFR": "CHF",
    "KČ": "CZK",
    "KR": "SEK NOK DKK ISK",
    "ZŁ": "PLN",
}
# These are currencies beside a number in a cell's format, but could be anything in other text.
_LOCAL_SIGNS = {
    "R": "ZAR",
    "FR": "CHF",
    "FT": "HUF",
    "RM": "MYR",
    "RP": "IDR",
    "RS": "INR PKR LKR MUR",
    "TL": "TRY",
    "LEI": "RON",
}
_OTHER_NAMES = {
    "GBP": ("Sterling", "Pound sterling", "Pounds sterling", "British pound sterling"),
    "USD": ("United States dollar", "United States dollars"),
    "CNY": ("Renminbi",),
}
# Letters that run on, as in "audited", are no code, unless they are a scale, as in "EURm".
_END = rf"(?:(?<![A-Za-z])|(?=(?:{'|'.join(POWERS)})?(?![A-Za-z])))"
CURRENCY = re.compile(
    rf"(?<![A-Za-z])(?:{'|'.join(map(re.escape, [*_SIGNS, *sorted(_CODES)]))}){_END}", re.IGNORECASE
)


def currencies_meant(text: str) -> frozenset[str]:
    """The codes that a sign or code may stand for. None, for any other text."""
    text = text.upper()
    return frozenset([text] if text in _CODES else _SIGNS.get(text, "").split())


def currencies_named(text: str) -> frozenset[str]:
    """As `currencies_meant`, with English names too: "Japanese yen", "dollars"."""
    return currencies_meant(text) or (len(text) > 2 and _names().get(fold(text))) or frozenset()


def currencies_shown(sign: str, language: str = "") -> frozenset[str]:
    """What a sign in a number format stands for. `language` is a tag or a Windows id, in hex."""
    sign = sign.upper().replace("\uffe5", "¥").strip(". ")
    meant = currencies_meant(sign) or frozenset(_LOCAL_SIGNS.get(sign, "").split())
    if len(meant) == 1 or not language:
        return meant
    from babel.numbers import get_territory_currencies  # slow to import, and seldom needed

    if re.fullmatch("[0-9A-Fa-f]+", language):
        language = locale.windows_locale.get(int(language, 16) & 0xFFFF, "")
    local = frozenset(get_territory_currencies(re.split("[-_]", language)[-1].upper()))
    return (meant & local or meant) if meant else local


@cache
def _names() -> dict[str, frozenset[str]]:
    from babel.numbers import get_currency_name

    found: dict[str, set[str]] = {}
    for code in _CODES:
        for name in (get_currency_name(code, count, "en") for count in (None, 1, 2)):
            for words in (name, name.split()[-1]):
                found.setdefault(fold(words), set()).add(code)
        for name in _OTHER_NAMES.get(code, ()):
            found[fold(name)] = {code}
    return {name: frozenset(codes) for name, codes in found.items()}
