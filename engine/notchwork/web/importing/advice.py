"""Rewords what the reader says for a page: titles for names, and controls for options."""

from __future__ import annotations

import re
from dataclasses import replace

from notchwork.base.diagnostics import Diagnostic
from notchwork.base.warnings import where_of
from notchwork.cases.draft import CaseVocabulary
from notchwork.model.json_data import Data
from notchwork.render.wording import in_words

_QUOTED = re.compile(r'"[^"]*"|(?<= )\'[^\']*=[^\']*\'')
_OPTION = re.compile(r"(?<![\w-])--[a-z]")
_MASK = re.compile("\0([0-9]+)\0")
_PHRASES = {
    r"--decimal (point|comma)(?=\. Correct)": r"a decimal \1",
    r"--date-order dmy(?=\. Correct)": "the day coming first",
    r"--date-order mdy(?=\. Correct)": "the month coming first",
    r" for --(leave-out|keep)": "",
    r",? or (leave a column out with |name its encoding with |add )?--[a-z][^.]*": "",
    r"\bas_of date": "date",
}
_ON_THE_PAGE = {
    "no-header": "Choose the row of headings, then say what each column holds.",
    "no-id-column": "If a column names them, choose Name or id over it.",
    "unused-columns": "To use one, choose what it holds in the list over it.",
    "ambiguous-heading": "Choose what each of the two holds in the list over it.",
    "doubtful-heading": "If it does, choose another in the list over it.",
    "hidden-column": "To leave it out, choose Not used over it.",
    "values-disagree": "If two columns give it, choose Not used over one.",
    "unknown-column": "Undo that under Your choices.",
    "missing-link": "Or give one under Fill in blanks.",
    "implied-value": "Or use Fill in blanks.",
    "mixed-units": "Choose a scale under Date and money.",
    "doubtful-units": "If not, choose a scale under Date and money.",
    "no-currency": "Give the currency under Date and money.",
    "no-rate": "Give the rates under Date and money.",
    "unused-sheets": "To read one, tick it above the grid.",
    "bad-encoding": "Or choose its alphabet under More settings.",
    "guessed-encoding": "If that is wrong, choose its alphabet under More settings.",
}
_HIDDEN = [("They count", {"hidden": "read"}), ("Leave them out", {"hidden": "skip"})]


class Adviser:
    def __init__(self, vocabulary: CaseVocabulary) -> None:
        facts = vocabulary.all_inputs()
        self.titles: dict[str, str] = {}
        for fact in facts:  # a message does not say which subject's input it means
            if self.titles.setdefault(fact.name, fact.title) != fact.title:
                self.titles[fact.name] = in_words(fact.name).capitalize()
        self.words = {it: in_words(it) for fact in facts for it in fact.type.choices}
        self.words |= {name: f"“{title}”" for name, title in self.titles.items() if "_" in name}

    def plainly(self, message: str) -> str:
        """Less each sentence that advises an option. What it quotes from the file is untouched."""
        quotes: list[str] = []

        def hide(text: str) -> str:
            quotes.append(text)
            return f"\0{len(quotes) - 1}\0"

        def titled(found: re.Match[str]) -> str:
            title = self.titles.get(found[2])
            return hide(f"{title} of {found[1]}") + found[3] if title else found[0]

        text = re.sub(r'^([^"]+?)\.(\w+)(: | is )', titled, message.replace("\0", ""))
        text = _QUOTED.sub(lambda it: hide(it[0]), text)
        for pattern, phrase in _PHRASES.items():
            text = re.sub(pattern, phrase, text)
        first, *others = re.split(r"(?<=[.?]) (?=[A-Z\0])", text)
        kept = (it for it in others if not _OPTION.search(it) and it != "Check each guess.")
        text = " ".join([first, *kept])
        text = re.sub(r"(?<=\(did you mean )\w+", lambda it: self.titles.get(it[0], it[0]), text)
        text = re.sub(r"\w+_\w+", lambda it: self.words.get(it[0], it[0]), text)
        return _MASK.sub(lambda it: quotes[int(it[1])], text[:1].upper() + text[1:])

    def for_the_form(self, found: Diagnostic) -> Diagnostic:
        """A warning about an open case, whose form has a field for what an option would give."""
        if not _OPTION.search(_QUOTED.sub("", found.message)):
            return found
        advice = " Give them under Exchange rates." * (found.code == "no-rate")
        return replace(found, message=self.plainly(found.message) + advice)

    def advice(self, found: Diagnostic) -> Data:
        """With where on the page it is settled, and any `remedies` that one press applies."""
        said = self.plainly(found.message)
        if found.code == "no-header":
            said = "No row has headings that Notchwork knows."
        if found.code == "several-lists" and "--sheet" in found.message:
            said += " Tick those to read above the grid."
        where = where_of(found)
        return {
            "code": found.code,
            "severity": found.severity,
            "where": "" if where.startswith("--") else where.partition(":")[2],
            "message": f"{said} {_ON_THE_PAGE.get(found.code, '')}".strip(),
            "remedies": [{"label": label, "options": it} for label, it in _remedies(found)],
        }


def _remedies(found: Diagnostic) -> list[tuple[str, Data]]:
    advised = _QUOTED.sub("", found.message)
    if "--hidden" in advised:
        return list(_HIDDEN)
    if "--number-rows" in advised:
        return [("Every row counts", {"number_rows": True})]
    if scales := re.findall(r"--scale (\w+)", advised):
        return [(f"They are in {it}", {"scale": it}) for it in dict.fromkeys(scales)]
    rows = list(map(int, re.findall(r"--header-row ([0-9]+)", advised)))
    if found.code == "several-lists" and rows:
        each = [(f"Only that of row {it}", {"header_rows": [it]}) for it in rows]
        return [("Read every table", {"header_rows": rows}), *each]
    return []


def rates_wanted(problems: list[Diagnostic]) -> Data:
    """The currencies that lack a rate, and the one that their rates would lead to."""
    said = " ".join(it.message for it in problems if it.code == "no-rate")
    into = re.search(r"(?:--currency|is worth in) (\w+)", said)
    return {"codes": re.findall(r"--rate (\w+)=", said), "into": into[1] if into else ""}
