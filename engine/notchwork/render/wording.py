"""What rule files write, in plain words; and for the cells of a table, the way back."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from notchwork.language.conditions import Condition
from notchwork.model.methodology import Methodology
from notchwork.values.display import display
from notchwork.values.types import ValueType

Part = str | dict[str, str]  # plain text, or a `term` that stands for the name in its `hint`

_NAME = re.compile(r"(?<![\w.])[a-z_][a-z0-9_]*(?:\.[a-z_][a-z0-9_]*)*")
_WORDS = {"true": "yes", "false": "no"}
_OR = re.compile(r", | or (?!better|worse)| nor ")


def in_words(text: str) -> str:
    """Each name with spaces for its underscores, and yes or no for true or false."""
    return _NAME.sub(lambda it: _WORDS.get(it[0], it[0].replace("_", " ")), text)


def value_in_words(text: str, value_type: ValueType) -> str:
    return text if value_type.kind in ("text", "link") else in_words(text)


def condition_in_words(written: str | Sequence[str], value_type: ValueType) -> str:
    """A condition as `Condition.text` or a finding gives it."""
    text = written if isinstance(written, str) else f"[{', '.join(written)}]"
    if listed := re.fullmatch(r"(not )?\[(.*)\]", text):
        items = [it.strip(" \"'") for it in listed[2].split(", ")]
        text = f"neither {' nor '.join(items)}" if listed[1] else " or ".join(items)
    return value_in_words(text, value_type)


def as_written(words: str, names: Iterable[str]) -> str:
    """Undoes `in_words`, for the names that may stand in this place."""
    text = " ".join(words.split())
    known = {it.replace("_", " ").lower(): it for it in names}
    pattern = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
    text = re.sub(rf"\b({pattern or '(?!)'})\b", lambda it: known[it[0]], text)
    return known.get(text.lower(), text) if text not in known.values() else text


def value_as_written(words: str, value_type: ValueType, names: Iterable[str] = ()) -> str:
    if value_type.kind == "text" or words in value_type.choices:
        return words
    if value_type.kind == "boolean" and (word := words.strip().lower()) in _WORDS.values():
        return "true" if word == "yes" else "false"
    own = [it for it in value_type.choices if "_" in it]
    return as_written(
        words, [*own, "not_applicable", "not_covered", *(it for it in names if "_" in it)]
    )


def condition_as_written(
    words: str, value_type: ValueType, names: Iterable[str]
) -> str | list[str]:
    names, is_negated = list(names), words.startswith("neither ")
    whole = value_as_written(words, value_type, names)
    parts = [words] if whole in value_type.choices else _OR.split(words.removeprefix("neither "))
    items = [value_as_written(it.strip(), value_type, names) for it in parts]
    if is_negated:
        return f"not [{', '.join(items)}]"
    return items[0] if len(items) == 1 else items


class Words:
    """Titles in place of the names of one methodology."""

    def __init__(self, methodology: Methodology) -> None:
        self.methodology = methodology

    def title(self, path: str, subject: str) -> str | None:
        """Of a fact as a rule names it: its own, or one that links lead to."""
        facts, titles = self.methodology.facts, []
        for name in path.split("."):
            anyone = (it for it in facts.values() if it.name == name)  # as within a sum
            if not (fact := facts.get(f"{subject}.{name}") or next(anyone, None)):
                return None
            titles.append(fact.title)
            subject = fact.type.target or subject
        *links, own = titles
        return f"{own} ({', '.join(links).lower()})" if links else own

    def parameter(self, name: str) -> str:
        parameter = self.methodology.parameters[name]
        return value_in_words(display(parameter.value, parameter.type), parameter.type)

    def test(self, condition: Condition, subject: str) -> tuple[str, str]:
        """The title of what it tests, and what it wants, with each parameter's value."""

        def valued(match: re.Match[str]) -> str:
            is_named = match[0] in self.methodology.parameters
            return self.parameter(match[0]) if is_named else match[0]

        path, text = str(condition.reference), condition.text
        text = text if condition.type.kind == "text" else _NAME.sub(valued, text)
        return self.title(path, subject) or path, condition_in_words(text, condition.type)

    def formula(self, text: str, subject: str, value_type: ValueType) -> list[Part]:
        text = " ".join(text.split())
        if value_type.kind == "text" or text in value_type.choices:
            return [value_in_words(text, value_type)]
        parts: list[Part] = []
        at = 0
        for match in _NAME.finditer(text):
            name, is_call = match[0], text[match.end() :].startswith("(")
            parts.append(text[at : match.start()].replace(" * ", " \N{MULTIPLICATION SIGN} "))
            if name in self.methodology.parameters:
                hint = self.methodology.parameters[name].title
                parts.append({"term": self.parameter(name), "hint": hint})
            elif not is_call and (title := self.title(name, subject)):
                parts.append({"term": title, "hint": name})
            else:
                parts.append(in_words(name))
            at = match.end()
        return [*parts, text[at:].replace(" * ", " \N{MULTIPLICATION SIGN} ")]
