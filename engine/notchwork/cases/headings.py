"""Which input a column's heading names, by the vocabulary's names, titles and aliases."""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from notchwork.base.diagnostics import Place, quoted, refusal, suggestion
from notchwork.cases.draft import CaseVocabulary
from notchwork.cases.options import IGNORE
from notchwork.model.methodology import Fact, Subject
from notchwork.values.currencies import CURRENCY
from notchwork.values.spellings import fold, tidy
from notchwork.values.written_dates import DateOrder

_LONGEST = 200
_CODE = re.compile(r"(?<![A-Za-z0-9])[A-Za-z][0-9]{3,}(?![A-Za-z0-9])")  # a form's column code
_REMARK = re.compile(r"(.+?) ?[(\[]([^()\[\]]*)[)\]]")
_POWERS = {
    **dict.fromkeys(("k", "000", "000s", "thousand", "thousands"), 3),
    **dict.fromkeys(("m", "mm", "mn", "mio", "mil", "million", "millions"), 6),
    **dict.fromkeys(("b", "bn", "billion", "billions"), 9),
}
_UNIT_IN_TITLE = re.compile(
    rf"(?:(?i:\bin) |[$€£¥] ?|\b[A-Z]{{3}} |\()['\u2019]?((?i:{'|'.join(_POWERS)}))\b(?![-/.&]\w)"
)
_DATE_FORMS: dict[str, DateOrder | None] = {
    "ddmmyyyy": "dmy",
    "ddmmyy": "dmy",
    "mmddyyyy": "mdy",
    "mmddyy": "mdy",
    "yyyymmdd": None,
}


@dataclass(frozen=True)
class Meaning:
    """An input, or else the id. With `link`, an input of the subject that the link leads to."""

    fact: Fact | None = None
    link: Fact | None = None
    rank: int = 0  # among id columns, the lowest is the most telling
    implied: bool = False  # the heading does not say that it is about the linked subject
    ignored: bool = False
    # What a remark in brackets adds:
    currency: str = ""
    power: int | None = None
    in_percent: bool = False
    order: DateOrder | None = None


class Headings:
    """The headings of a list of one kind of subject. `told` maps headings to names."""

    def __init__(
        self, subject: str, vocabulary: CaseVocabulary, told: Mapping[str, str] | None = None
    ) -> None:
        self.subject = vocabulary.subjects[subject]
        inputs = vocabulary.inputs[subject]
        # A list can describe the subjects that it belongs to: those that list it in return.
        self.links = [it for it in inputs.values() if it.reverse and it.type.target != subject]
        self.told = {_told_key(heading): name for heading, name in (told or {}).items()}

        self.meanings: dict[str, Meaning] = {}
        self._found: dict[str, Meaning | None] = {}
        # A title keeps its input even where, folded, it would be another input's name.
        names = {fold(name): name for name in inputs}
        self._titles = {
            _told_key(fact.title): Meaning(fact)
            for fact in inputs.values()
            if names.get(fold(fact.title), fact.name) not in (fact.name, _told_key(fact.title))
        }
        self._add({"id": [Meaning()]})
        self._add({name: [Meaning(fact)] for name, fact in inputs.items()})
        for rank, alias in enumerate((*self.subject.id_aliases, f"{subject} id"), 1):
            self._add({alias: [Meaning(rank=rank)]})
        self._add_inputs([Meaning(fact) for fact in inputs.values()])
        linked = []
        for link in self.links:
            meanings = [Meaning(it, link) for it in vocabulary.inputs[link.type.target].values()]
            for prefix in (link.name, *link.aliases):
                self._add_inputs(meanings, f"{prefix} ")
            linked += [replace(meaning, implied=True) for meaning in meanings]
        self._add_inputs(linked)

    def _add_inputs(self, meanings: list[Meaning], prefix: str = "") -> None:
        facts = [(meaning.fact, meaning) for meaning in meanings if meaning.fact]
        for pairs in (
            [(fact.name, meaning) for fact, meaning in facts],
            [(alias, meaning) for fact, meaning in facts for alias in fact.aliases],
            [(fact.title, meaning) for fact, meaning in facts],
        ):
            named: dict[str, list[Meaning]] = {}
            for name, meaning in pairs:
                named.setdefault(prefix + name, []).append(meaning)
            self._add(named)

    def _add(self, named: Mapping[str, list[Meaning]]) -> None:
        """Earlier names win, and one that two inputs share names neither."""
        for name, meanings in named.items():
            if len(meanings) == 1 and (key := fold(name)) and key not in self.meanings:
                self.meanings[key] = meanings[0]

    def named(self, name: str) -> Meaning | None:
        """What a name, title or alias stands for, with no remark after it."""
        return self._titles.get(_told_key(name)) or self.meanings.get(fold(name))

    def meaning(self, heading: str) -> Meaning | None:
        if len(heading) > _LONGEST:
            return None
        if heading not in self._found:
            self._found[heading] = self._look_up(tidy(heading))
        return self._found[heading]

    def _look_up(self, heading: str) -> Meaning | None:
        if (name := self.told.get(_told_key(heading))) is not None:
            meaning = Meaning(ignored=True) if name == IGNORE else self.named(name)
            if meaning and meaning.fact and (remark := _REMARK.fullmatch(heading)):
                meaning = with_remark(meaning, remark[2]) or meaning
            return meaning and replace(meaning, implied=False, rank=-1)
        if (code := _CODE.search(heading)) and fold(code[0]) in self.meanings:
            return self.meanings[fold(code[0])]
        words = heading.split(" ")
        splits = [(" ".join(words[:at]), " ".join(words[at:])) for at in range(len(words), 0, -1)]
        if remark := _REMARK.fullmatch(heading):
            splits.insert(1, (remark[1], remark[2]))
        if (sign := CURRENCY.search(heading)) and not sign[0].isalpha():  # folding would drop it
            splits = [it for it in splits if sign[0] not in it[0]]
        for name, rest in splits:
            meaning = self.named(name)
            if meaning and (meaning := with_remark(meaning, rest) if rest else meaning):
                return meaning
        return None

    def near_miss(self, heading: str) -> str | None:
        """The name of the input that a heading comes close to."""
        remark = _REMARK.fullmatch(heading[:_LONGEST])
        word = fold(remark[1] if remark else heading[:_LONGEST])
        keys = difflib.get_close_matches(word, self.meanings, n=1, cutoff=0.8)
        return name_of(self.meanings[keys[0]]) if keys else None


def name_of(meaning: Meaning) -> str:
    if meaning.fact is None:
        return "id"
    return f"{meaning.link.name}.{meaning.fact.name}" if meaning.link else meaning.fact.name


def names_of(subject: Subject) -> tuple[str, ...]:
    """What a sheet or a case file may call a list of such subjects."""
    return (subject.plural, subject.name, subject.title, *subject.aliases)


def _told_key(heading: str) -> str:
    return tidy(heading).casefold()


def with_remark(meaning: Meaning, remark: str) -> Meaning | None:
    """None for a remark that is not understood: it may change what the column means."""
    if meaning.fact is None:
        return None
    value_type, key = meaning.fact.type, fold(remark)
    if value_type.kind == "money":
        sign = CURRENCY.search(remark)
        unit = fold(CURRENCY.sub("", remark, 1)).removeprefix("in")
        if unit in _POWERS or (sign and not unit):
            return replace(meaning, currency=sign[0] if sign else "", power=_POWERS.get(unit))
    if value_type.kind == "percent" and key in ("%", "in%", "percent", "pct"):
        return replace(meaning, in_percent=True)
    if value_type.kind == "date" and key in _DATE_FORMS:
        return replace(meaning, order=_DATE_FORMS[key])
    if value_type.kind == "boolean" and key in ("yn", "yesno", "truefalse"):
        return meaning
    unit = fold(value_type.unit)
    return meaning if unit and key.removeprefix("in") in (unit, unit.removesuffix("s")) else None


def powers_named(title: str) -> list[int]:
    """The units, as powers of ten, in a title such as "Debt, in thousands" or "(USD m)"."""
    units = (unit.lower() for unit in _UNIT_IN_TITLE.findall(title[:_LONGEST]))
    return [_POWERS[unit] for unit in units if unit in _POWERS and unit != "b"]  # (b) is a footnote


def refuse_unknown_names(told: Mapping[str, str], everything: list[Headings]) -> None:
    for name in told.values():
        if name != IGNORE and not any(fold(name) in it.meanings for it in everything):
            names = [name_of(meaning) for it in everything for meaning in it.meanings.values()]
            advice = suggestion(name, dict.fromkeys(names), f"Name an input, id or {IGNORE}.")
            message = f"unknown input {quoted(name)}. {advice}"
            raise refusal("unknown-field", message, Place("--column"))
