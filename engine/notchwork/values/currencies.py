"""Currency signs, codes and names. Babel is slow to import, so the commonest do without it."""

from __future__ import annotations

import locale
import re
from functools import cache

from notchwork.values.spellings import fold, tidy
from notchwork.values.units import POWERS

_CODES = frozenset(  # those that are looked for in running text
    re.findall(
        r"\w+",
        "AED ARS AUD BBD BDT BGN BHD BMD BRL BSD CAD CHF CLP CNH CNY COP CZK DKK DOP EGP EUR GBP "
        "GHS HKD HUF IDR ILS INR ISK JMD JOD JPY KES KRW KWD KYD KZT LKR MAD MUR MXN MYR NGN NOK "
        "NZD OMR PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY TTD TWD UAH USD UYU VND "
        "XAF XOF ZAR",
    )
)
_DOLLARS = "USD CAD AUD NZD HKD SGD BMD BBD BSD BND BZD FJD GYD JMD KYD NAD SRD TTD TWD XCD"
DOLLARS = frozenset(_DOLLARS.split())
_SIGNS = {  # the usual meaning first
    "US$": "USD",
    "CA$": "CAD",
    "AU$": "AUD",
    "HK$": "HKD",
    "NZ$": "NZD",
    "C$": "CAD",
    "A$": "AUD",
    "S$": "SGD",
    "R$": "BRL",
    "$": f"{_DOLLARS} MXN ARS CLP COP",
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
    "RMB": "CNY",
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
    "GBP": ("Pound", "Pounds", "Pound sterling", "Pounds sterling", "British pound sterling"),
    "USD": ("United States dollar", "United States dollars"),
    "CNY": ("Renminbi", "Yuan"),
}
_WORDS = {"dollar": "$", "usdollar": "USD", "euro": "EUR", "yen": "JPY", "sterling": "GBP"}
_ENDS_IN_A_NOUN = re.compile(
    r"(?:dollar|euro|pound|sterling|franc|yen|yuan|renminbi|kron(?:a|e|er|or)|peso|rupee|rupiah"
    r"|rand|real|reais|won|zloty|zlotie|koruna|forint|ringgit|baht|dirham|dinar|riyal|rial|shekel"
    r"|lira|ruble|naira|shilling|dong)s?$"
)
_HEADING = re.compile(
    r"(\w+[ _])?(currency|ccy|crncy|curr?|währung|devise|divisa|moneda|valuta)\.?"
    r"([ _]code| name| of \w+| \(.*\))?"
)
# Letters that run on, as in "audited", are no code, unless they are a scale, as in "EURm".
_END = rf"(?:(?<![A-Za-z])|(?=(?:{'|'.join(POWERS)})?(?![A-Za-z])))"
CURRENCY = re.compile(
    rf"(?<![A-Za-z])(?:{'|'.join(map(re.escape, [*_SIGNS, *sorted(_CODES)]))}){_END}", re.IGNORECASE
)


def currencies_meant(text: str) -> frozenset[str]:
    """The codes that a sign or code may stand for. None, for any other text."""
    text = text.upper()
    if text in _CODES or text in _SIGNS:
        return frozenset(_SIGNS.get(text, text).split())
    return frozenset()


def currencies_named(text: str, *, surely: bool = False) -> frozenset[str]:
    """As `currencies_meant`, with names too: "Japanese yen", "dollars".

    Where a currency is `surely` meant, any ISO code counts, and names in a few more languages.
    """
    text = tidy(text).rstrip(".")
    key = fold(text)
    if codes := currencies_meant(text) or currencies_meant(_WORDS.get(key.removesuffix("s"), "")):
        return codes
    if not key or not (surely or _ENDS_IN_A_NOUN.search(key)):
        return frozenset()
    if surely and text.upper() in _LOCAL_SIGNS:
        return currencies_shown(text)
    if surely and is_code(text.upper()):
        return frozenset([text.upper()])
    names = map(_names, ("en", "de", "fr", "es", "it", "nl") if surely else ("en",))
    return next((it[key] for it in names if key in it), frozenset())


def is_code(text: str) -> bool:
    if text in _CODES or not re.fullmatch("[A-Z]{3}", text):
        return text in _CODES
    from babel.numbers import is_currency

    return is_currency(text)


def is_currency_heading(text: str) -> bool:
    return _HEADING.fullmatch(text.casefold()) is not None


def sign_for(codes: frozenset[str]) -> str:
    """What `currencies_named` reads back as these, or as a few more."""
    if len(codes) == 1:
        return min(codes)
    signs = {**_SIGNS, **_LOCAL_SIGNS}
    fitting = (sign for sign, meant in signs.items() if codes <= {*meant.split()})
    return next(fitting, "/".join(sorted(codes)))


def currencies_of(sign: str) -> frozenset[str]:
    """The way back from `sign_for`."""
    listed = sign.split("/")
    return currencies_shown(sign) or frozenset(listed if all(map(is_code, listed)) else ())


def usual_code(sign: str) -> str:
    meant = _SIGNS.get(sign.upper()) or _LOCAL_SIGNS.get(sign.upper()) or sign
    return meant.replace("/", " ").split()[0]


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
def _names(language: str) -> dict[str, frozenset[str]]:
    """A name's last word, such as "francs", stands for the common currencies that share it."""
    from babel.numbers import get_currency_name, list_currencies

    found: dict[str, set[str]] = {}
    for code in sorted(list_currencies(), key=lambda it: (it not in _CODES, it)):
        for name in (get_currency_name(code, count, language) for count in (None, 1, 2)):
            if code in _CODES:
                for words in (name, name.split()[-1]):
                    found.setdefault(fold(words), set()).add(code)
            else:
                found.setdefault(fold(name), {code})
    for code, names in _OTHER_NAMES.items():
        found.update((fold(name), {code}) for name in names)
    return {name: frozenset(codes) for name, codes in found.items()}
