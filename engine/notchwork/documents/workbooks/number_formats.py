"""What a spreadsheet's number format makes of a number (ECMA-376 part 1, 18.8.30 and 18.8.31)."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from notchwork.documents.grid import BLANKED, PLAIN, Look
from notchwork.values.currencies import CURRENCY, currencies_shown
from notchwork.values.units import POWERS, is_unit, words_in

# The built-in formats that show more than a plain number. East Asian and Thai dates are among them.
BUILT_IN = {
    **dict.fromkeys((5, 6, 7, 8, 42, 44), "$0"),
    **dict.fromkeys((9, 10, 67, 68), "0%"),
    **dict.fromkeys((14, 15, 16, 22, *range(27, 32), 36, *range(50, 59), 71, 72, 81), "d"),
    17: "mmm-yy",
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 45, 46, 47), "h"),
}
_LONGEST = 255
_TOKEN = re.compile(
    r'"[^"]*"?|\[[^\]]*\]?|[\\_*].?|general|e[-+]|am/pm|.', re.IGNORECASE | re.DOTALL
)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+\.?[0-9]*(?:[eE][-+]?[0-9]+)?)\]")
_Test = tuple[Callable[[float, float], bool], float]
_COMPARISONS = {
    **{"<": operator.lt, "<=": operator.le, "=": operator.eq},
    **{">": operator.gt, ">=": operator.ge, "<>": operator.ne},
}


class Section(NamedTuple):
    """One of a format's parts, which semicolons divide."""

    kind: str = "number"  # or "percent", "date" or "time"
    look: Look = PLAIN
    test: _Test | None = None


class NumberFormat(NamedTuple):
    sections: tuple[Section, ...]
    hides_text: bool

    def section_for(self, number: float) -> Section:
        for section in self.sections:
            if section.test is None or section.test[0](number, section.test[1]):
                return section
        return self.sections[0]


@lru_cache(maxsize=1024)
def number_format(code: str) -> NumberFormat:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    numeric = [part for part in parts[:3] if "@" not in part] or [["0"]]
    # With no conditions, the parts are for positive numbers, negative ones and zero.
    usual: list[_Test] = [(operator.gt if len(numeric) > 2 else operator.ge, 0), (operator.lt, 0)]
    sections = []
    for at, part in enumerate(numeric):
        section = _section(part)
        if section.test is None and at < len(numeric) - 1:
            section = section._replace(test=usual[at])
        sections.append(section)
    return NumberFormat(tuple(sections), len(parts) > 3 and not parts[3])


def _section(tokens: list[str]) -> Section:
    codes, shown, test = "", "", None
    sign, currencies = "", frozenset[str]()
    for token in tokens:
        if condition := _CONDITION.fullmatch(token):
            test = _COMPARISONS[condition[1]], float(condition[2])
        elif token.startswith("[$"):
            sign, _, language = token[2:].rstrip("]").partition("-")
            if sign:
                currencies = currencies_shown(sign, language) or frozenset({sign.upper()})
        elif token[0] == "[":
            codes += "h" * bool(re.fullmatch(r"\[(h+|m+|s+)\]", token, re.IGNORECASE))
        elif token[0] in '"\\':
            shown += token[1:].removesuffix('"') if token[0] == '"' else token[1:]
        elif len(token) > 1:  # padding, "General", an exponent or "AM/PM"
            codes, shown = codes + "0" * (token.lower() == "general"), shown + " "
        else:
            codes, shown = codes + token.lower(), shown + (" " if token in "0#?.,%" else token)
    if not re.search("[0#?]", re.sub(r"s\.0+", "s", codes)):
        if re.search("[dy]", codes) or ("m" in codes and not re.search("[hs]", codes)):
            is_month = "y" in codes and "m" in codes and "d" not in codes
            return Section("date", Look(hides_day=True) if is_month else PLAIN, test)
        if re.search("[hs]", codes):
            return Section("time", test=test)
        if not shown.strip() and not sign:
            return Section(look=Look(unseen=BLANKED), test=test)
    if not currencies:
        found = CURRENCY.search(shown)
        sign = found[0] if found else next(filter(currencies_shown, shown.split()), "")
        currencies = currencies_shown(sign)
    words = words_in(shown.replace(sign, " ") if sign else shown)
    unit = next((word for word in words if word in POWERS or is_unit(word)), "")
    # Each comma after the last digit, or just before the point, divides by a thousand.
    commas = re.findall(r"(?<=[0#?]),+(?![0#?,])", codes)
    look = Look(sign, currencies, unit, 3 * len("".join(commas)))
    return Section("percent" if "%" in codes else "number", look, test)
