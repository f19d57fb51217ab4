"""The engine's messages as a report gives them: with titles for names, and with no commands."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import date

from notchwork.base.diagnostics import Diagnostic
from notchwork.base.warnings import where_of
from notchwork.model.departures import Departure
from notchwork.model.methodology import Parameter
from notchwork.planning.main_blanks import Doubt
from notchwork.render.sensitivity import effect_text
from notchwork.results.comparison import Comparison
from notchwork.values.written_dates import MONTHS

_MONTH_NAMES = {number: name.capitalize() for name, number in MONTHS.items()}  # the whole is last
_QUOTED = r'"[^"]*"'
_NAME = re.compile(rf'{_QUOTED}|([^\s"(]*\.)?(?<![\w-])([a-z][a-z0-9_]*)(?![\w-])')
_SENTENCE = re.compile(rf"(?:{_QUOTED}|[^.]|\.(?! ))+\.?")
_OPTION = re.compile(r"(?:^|\s)(?:--[a-z]|-m\b)")
_NO_FILE = re.compile(r"-|case\.\w+\[")  # an option, or a path into data
_ANSWERS = {"true": "yes", "false": "no"}


def long_date(day: date) -> str:
    return f"{day.day} {_MONTH_NAMES[day.month]} {day.year}"


def lower_first(title: str) -> str:
    """For the middle of a sentence. An abbreviation keeps its capitals."""
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def effect_of(doubt: Doubt, lead: str) -> str:
    """A figure's subject is named unless it is the `lead`."""
    value, driver, turn = doubt.value, doubt.driver, doubt.driver.turn

    def named(title: str, subject: str) -> str:
        return lower_first(title) + f" of {subject}" * (subject != lead)

    if turn and not turn.is_limit:  # the figure itself is then only a hair past a bound
        at = driver.high_at if driver.low.value == value.value else driver.low_at
        return f"At {at}, {named(turn.title, turn.subject)} turns {turn.after}."
    return upper_first(effect_text(value, driver, named(doubt.title, value.subject))) + "."


class Titles:
    def __init__(self, comparison: Comparison) -> None:
        self._case, self._ids = comparison.case, comparison.case.index
        self._last_words = {it.rpartition(" ")[2] for it in self._ids}
        methodologies = [result.methodology for result in comparison.values()]
        facts = [it for each in methodologies for it in each.facts.values()]
        self._facts = {it.name: it.title for it in reversed(facts)}
        self._by_key = {it.key: it.title for it in facts}
        self._parameters = {
            name: it.title for each in methodologies for name, it in each.parameters.items()
        }
        choices = {choice for it in facts for choice in it.type.choices if "_" in choice}
        self._sentences: dict[str, str] = {}
        self._choices = {**{it: it.replace("_", " ") for it in choices}, **_ANSWERS}

    def sentence(self, text: str) -> str:
        """A name that is one word reads well as it is. Ids and quotations are the user's."""

        def titled(match: re.Match[str]) -> str:
            owner, name = match[1] or "", match[2]
            if not name or name in self._last_words:
                return match[0]
            title = self._title(owner[:-1], name) or self._parameters.get(name)
            if title and owner[:-1] in self._last_words:
                return f"{owner[:-1]}\N{RIGHT SINGLE QUOTATION MARK}s {lower_first(title)}"
            if owner or name in self._choices:
                return match[0] if owner else self._choices[name]
            return lower_first(title) if title and "_" in name else name

        if text not in self._sentences:
            self._sentences[text] = _NAME.sub(titled, text)
        return self._sentences[text]

    def warning(self, warning: Diagnostic) -> str:
        """Less its advice on options, which whoever reads a report cannot follow."""
        first, *others = _SENTENCE.findall(warning.message) or [""]
        if option := _option_in(first):
            first = re.sub(r"[,:;][^,:;]*$", "", first[:option]) + "."
        text = self.sentence("".join([first, *(it for it in others if _option_in(it) is None)]))
        if text.partition("\N{RIGHT SINGLE QUOTATION MARK}")[0].split(":")[0] not in self._ids:
            text = upper_first(text)
        where = where_of(warning)
        return f"{text} ({where})" if where and not _NO_FILE.match(where) else text

    def change(self, change: Departure) -> str:
        name, _, rule = change.name.partition(".")
        title = (self._parameters if change.kind == "parameter" else self._facts).get(name, name)
        if rule:
            title += f', rule "{rule.replace("_", " ")}",'
        after = change.after and self.sentence(change.after)
        if change.kind == "parameter":
            return f"{title}: {after}, {self.sentence(change.remark)}."
        return f"{replace(change, name=title, after=after, remark=self.sentence(change.remark))}."

    def parameter(self, parameter: Parameter) -> str:
        doubt = f"; plausibly {parameter.plausible_text}" if parameter.plausible else ""
        whose = parameter.change.remark if parameter.change else parameter.basis
        return f"{parameter.title}: {self.sentence(f'{parameter.text} ({whose}{doubt})')}."

    def need(self, reference: str) -> tuple[str, str]:
        """Whose input is wanted, and its title. A rate of exchange is nobody's."""
        subject_id, _, name = reference.rpartition(".")
        if subject_id in self._ids or name in self._facts:
            return subject_id, self._title(subject_id, name) or name
        return "Exchange rates", f"What one {name} is worth"

    def _title(self, subject_id: str, name: str) -> str | None:
        """Two kinds of subject may each have a fact of one name."""
        record = self._case.find(subject_id)
        return self._by_key.get(f"{record.subject}.{name}") if record else self._facts.get(name)


def _option_in(sentence: str) -> int | None:
    found = _OPTION.search(re.sub(_QUOTED, lambda it: "x" * len(it[0]), sentence))
    return found.start() if found else None
