"""Words as people write them: names in any case, yes and no, and the ways to say "nothing"."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import filterfalse

from notchwork.base.diagnostics import Mistake, quoted
from notchwork.values.types import ValueType

TICKS = frozenset({"x", "X", "\u2713", "\u2714"})
_TRUTH = {
    **dict.fromkeys(("true", "yes", "y", "t", "1", *TICKS), "true"),
    **dict.fromkeys(("false", "no", "n", "f", "0"), "false"),
}
_NOTHING = re.compile(
    r"-{1,3}|n/?a|n\. ?a\.?|not applicable|null|nan|#n/a (n/a|field not applicable)", re.IGNORECASE
)
_SPREADSHEET_ERROR = re.compile(r"#(N/A\b.*|[A-Z/0_]+[!?]|#+)|Err:[0-9]{3}")
_PLAIN_MARKS = {
    **dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2212"), "-"),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff")),
    **{wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)},  # full-width letters and digits
    ord("\u2019"): "'",
}
_PUNCTUATION = re.compile(r"[^\w%+]|_")
_LEVEL = re.compile(r"([^ (]*)(.*)", re.DOTALL)
_FEWEST_TO_JOIN = 1000


class Exact(str):
    """Text that its file had typed already, such as a JSON number: no convention applies to it."""

    __slots__ = ()


class ExactDate(Exact):
    """A workbook's date cell."""

    __slots__ = ()


def tidy(text: str) -> str:
    """With plain dashes, digits and single spaces."""
    if not text.isascii():
        # Not NFKC, which would turn a raised footnote mark into one more digit.
        text = unicodedata.normalize("NFC", text).translate(_PLAIN_MARKS)
    return " ".join(text.split())


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """What is left of a name without its case, spaces and punctuation."""
    return _PUNCTUATION.sub("", tidy(text).casefold())


def says_nothing(text: str) -> bool:
    return not text or _NOTHING.fullmatch(text) is not None


def refuse_spreadsheet_error(text: str) -> None:
    if _SPREADSHEET_ERROR.fullmatch(text) and not says_nothing(text):
        message = f"the cell holds the error {quoted(text)}. Correct it, or clear the cell."
        raise Mistake("error-cell", message)


def word_for(text: str, value_type: ValueType) -> str | None:
    """The choice, truth value or word for "without end" that the text spells, if any."""
    if text in value_type.choices or text in value_type.endless:
        return text
    for spelling, value in value_type.value_aliases:
        if spelling == text:
            return value
    key = _word_key(text)
    if len(found := _words(value_type).get(key, ())) == 1:
        return next(iter(found))
    return _TRUTH.get(key) if value_type.kind == "boolean" else None


@lru_cache(maxsize=256)
def _words(value_type: ValueType) -> dict[str, set[str]]:
    words: dict[str, set[str]] = {}
    for spelling, value in _spellings(value_type):
        words.setdefault(_word_key(spelling), set()).add(value)
    return words


def _word_key(text: str) -> str:
    """Words lose their punctuation, but a sign or a query may be the whole point."""
    if any(map(str.isdigit, text)) or not any(map(str.isalpha, text)):
        return text.casefold()
    return fold(text) + (text[-1] if text[-1] in "-?" else "")


def level_for(text: str, scale: ValueType, others: Iterable[ValueType]) -> str | None:
    """The level that the text spells. Case counts where it tells two scales apart."""
    if text in scale.choices:
        return text
    key = _level_key(text)
    levels = {_level_key(spelling): level for spelling, level in _spellings(scale)}
    if key in levels:
        return levels[key]
    found = {level for other, level in levels.items() if other.casefold() == key.casefold()}
    if len(found) != 1:
        return None
    level = found.pop()
    for other in others:
        if any(_level_key(spelling) == key for spelling, _ in _spellings(other)):
            raise Mistake(
                "wrong-scale",
                f"{quoted(text)} is on the {other.scale} scale, and this input is on the "
                f"{scale.scale} scale. Move it, or write {quoted(level)} if that is meant.",
            )
    return level


def _level_key(text: str) -> str:
    text = re.sub(r"(?<=[^\W\d])[-_](?=[^\W\d])", " ", re.sub(r" (?=[-+])", "", text))
    match = _LEVEL.fullmatch(text)
    assert match is not None
    return f"{match[1]} {re.sub(r'[ ()]', '', match[2]).casefold()}"


def _spellings(value_type: ValueType) -> list[tuple[str, str]]:
    own = [(value, value) for value in (*value_type.choices, *value_type.endless)]
    return [*own, *value_type.value_aliases]


def unlike(pattern: re.Pattern[str], texts: Sequence[str]) -> list[str]:
    """Those that `pattern` does not match in full. One search of them all is much the quicker."""
    lines = "\n".join(texts)
    if len(texts) < _FEWEST_TO_JOIN or lines.count("\n") >= len(texts):
        return list(filterfalse(pattern.fullmatch, texts))
    odd = set(re.findall(rf"\n(?!(?:{pattern.pattern})\n)(.*)", f"\n{lines}\n", pattern.flags))
    return list(filter(odd.__contains__, texts))
