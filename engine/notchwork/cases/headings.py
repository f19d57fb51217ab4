"""Which input a column's heading names, by the vocabulary's names, titles and aliases."""

from __future__ import annotations

import difflib
import re
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import permutations

from notchwork.base.diagnostics import Place, refusal, unknown
from notchwork.cases.draft import CaseVocabulary
from notchwork.cases.options import IGNORE, loosely
from notchwork.model.methodology import Fact, Subject
from notchwork.values.currencies import CURRENCY, currencies_named
from notchwork.values.spellings import fold, tidy
from notchwork.values.units import POWERS, conversion, is_unit, words_in
from notchwork.values.written_dates import DateOrder, read_date

_LONGEST = 200
MEASURES = ("currency", "scale")  # what a column may say of the amounts beside it
CODE = re.compile(r"(?<![A-Za-z0-9])[A-Za-z][0-9]{3,}(?![A-Za-z0-9])")  # a form's column code
_REMARK = re.compile(r"(.+?) ?[(\[]([^()\[\]]*)[)\]]")
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
_AS_AT = re.compile(r"(?i)(?:as )?(?:at|of) (.+)")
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
    measure: str = ""  # one of MEASURES, for a column that gives no input
    unsure: bool = False  # by an alias that may mean something else
    # What a remark, such as one in brackets, adds:
    currency: str = ""
    power: int | None = None
    unit: str = ""
    order: DateOrder | None = None


class Headings:
    """The headings of a list of one kind of subject. `told` maps headings to names."""

    def __init__(
        self, subject: str, vocabulary: CaseVocabulary, told: Mapping[str, str] | None = None
    ) -> None:
        self.subject = vocabulary.subjects[subject]
        inputs = vocabulary.inputs[subject]
        self.inputs = list(inputs.values())
        # A list can describe the subjects that it belongs to: those that list it in return.
        self.links = [it for it in inputs.values() if it.reverse and it.type.target != subject]
        self.told = {loosely(heading): name for heading, name in (told or {}).items()}

        self.meanings: dict[str, Meaning] = {}
        self._found: dict[str, Meaning | None] = {}
        # A title keeps its input even where, folded, it would be another input's name.
        names = {fold(name): name for name in inputs}
        self._titles = {
            loosely(fact.title): Meaning(fact)
            for fact in inputs.values()
            if names.get(fold(fact.title), fact.name) not in (fact.name, loosely(fact.title))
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

    @property
    def stands_alone(self) -> bool:
        """Whether such a list is a case by itself, since what it links to has defaults."""
        return any(link.defaults_when_absent for link in self.links)

    def _add_inputs(self, meanings: list[Meaning], prefix: str = "") -> None:
        names, aliases, titles, unsure = (defaultdict[str, list[Meaning]](list) for _ in range(4))
        for fact, meaning in ((it.fact, it) for it in meanings if it.fact):
            names[prefix + fact.name].append(meaning)
            titles[prefix + fact.title].append(meaning)
            for alias in (it for it in fact.aliases if it not in fact.unsure_aliases):
                aliases[prefix + alias].append(meaning)
            for alias in fact.unsure_aliases:
                unsure[prefix + alias].append(replace(meaning, unsure=True))
        for named in (names, aliases, titles, unsure):
            self._add(named)

    def _add(self, named: Mapping[str, list[Meaning]]) -> None:
        """Earlier names win, and one that two inputs share names neither."""
        for name, meanings in named.items():
            if len(meanings) == 1 and (key := fold(name)) and key not in self.meanings:
                self.meanings[key] = meanings[0]

    def named(self, name: str) -> Meaning | None:
        """What a name, title or alias stands for, with no remark after it."""
        return self._titles.get(loosely(name)) or self.meanings.get(fold(name))

    def meaning(self, heading: str) -> Meaning | None:
        if len(heading) > _LONGEST:
            return None
        if heading not in self._found:
            self._found[heading] = self._look_up(tidy(heading))
        return self._found[heading]

    def _look_up(self, heading: str) -> Meaning | None:
        if (name := self.told.get(loosely(heading))) is not None:
            meaning = Meaning(ignored=True) if name == IGNORE else self.named(name)
            if meaning is None and name in MEASURES:
                meaning = Meaning(ignored=True, measure=name)
            meaning = meaning and with_units_in(meaning, heading)
            return meaning and replace(meaning, implied=False, unsure=False, rank=-1)
        if (code := CODE.search(heading)) and fold(code[0]) in self.meanings:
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

    def near_miss(self, heading: str, taken: Container[str] = ()) -> str | None:
        """The name of the input that a heading comes close to, unless another column gives it."""
        if CODE.search(heading):  # codes that are alike have nothing else in common
            return None
        remark = _REMARK.fullmatch(heading[:_LONGEST])
        word = fold(remark[1] if remark else heading[:_LONGEST])
        keys = difflib.get_close_matches(word, self.meanings, n=1, cutoff=0.8)
        if keys and self.meanings[keys[0]].link:
            # A prefix such as the link's name makes unlike words look alike.
            keys = difflib.get_close_matches(word, keys, cutoff=0.9)
        names = [name_of(self.meanings[key]) for key in keys] + list(self._within(heading))
        return next((name for name in names if name not in taken), None)

    def _within(self, heading: str) -> Iterator[str]:
        """The core inputs that most of a heading's words name, as in "NAME_ISSUER"."""
        words = _WORD.findall(heading[:_LONGEST])
        for count in range(min(len(words), 3), max(len(words) - 3, 0), -1):
            for some in permutations(words, count):
                meaning = self.meanings.get(fold("".join(some)))
                if meaning and meaning.fact and meaning.fact.core and not meaning.link:
                    yield meaning.fact.name


def name_of(meaning: Meaning) -> str:
    if meaning.fact is None:
        return "id"
    return f"{meaning.link.name}.{meaning.fact.name}" if meaning.link else meaning.fact.name


def names_of(subject: Subject) -> tuple[str, ...]:
    """What a sheet or a case file may call a list of such subjects."""
    return (subject.plural, subject.name, subject.title, *subject.aliases)


def with_remark(meaning: Meaning, remark: str) -> Meaning | None:
    """None for a remark that is not understood: it may change what the column means."""
    if meaning.fact is None:
        return None
    value_type, key = meaning.fact.type, fold(remark)
    if value_type.kind == "money" and (measure := measure_named(remark)):
        currency, power = measure
        return replace(meaning, currency=currency or meaning.currency, power=power or meaning.power)
    if value_type.kind == "money" and (day := _AS_AT.fullmatch(remark)) and read_date(day[1]):
        return replace(meaning, unsure=True)  # it may have changed since
    if value_type.kind == "date" and key in _DATE_FORMS:
        return replace(meaning, order=_DATE_FORMS[key])
    if value_type.kind == "boolean" and key in ("yn", "yesno", "truefalse"):
        return meaning
    if value_type.kind == "percent" or value_type.unit:
        for unit in (key, key.removeprefix("in")):
            if conversion(unit, "%") == 1:
                return replace(meaning, unit="%")
            if is_unit(unit) or conversion(unit, value_type.unit):
                return replace(meaning, unit=unit)
    return None


def with_units_in(meaning: Meaning, heading: str) -> Meaning:
    """For a heading that the user has explained: its units count, whatever else it says."""
    signs, rest = CURRENCY.findall(heading), CURRENCY.sub(" ", heading)
    words = [word for word in words_in(rest) if word != "b"]  # (b) is a footnote
    for remark in (*signs[:1], *words, *re.findall(r"[dmy/.-]{6,}", heading.lower())):
        meaning = with_remark(meaning, remark) or meaning
    return meaning


def measure_named(text: str) -> tuple[str, int | None] | None:
    """The currency and the power of ten in words such as "$m" or "in thousands of EUR"."""
    sign = CURRENCY.search(text)
    scale = fold(CURRENCY.sub("", text, 1)).removeprefix("in").removesuffix("of")
    if scale in POWERS or (sign and not scale):
        return sign[0] if sign else "", POWERS.get(scale)
    words = [it for it in re.split("[ ,']+", text) if fold(it) not in ("in", "of", "")]
    powers = [POWERS[fold(it)] for it in words if fold(it) in POWERS]
    name = " ".join(it for it in words if fold(it) not in POWERS)
    if len(powers) < 2 and currencies_named(name):
        return name, powers[0] if powers else None
    return None


def refuse_unknown_names(told: Mapping[str, str], everything: list[Headings]) -> None:
    for name in told.values():
        is_input = any(fold(name) in it.meanings for it in everything)
        if not is_input and name not in (IGNORE, *MEASURES):
            names = {
                name_of(meaning): None for it in everything for meaning in it.meanings.values()
            }
            _, message = unknown("input", name, names, f"Name an input, id or {IGNORE}.")
            raise refusal("unknown-field", message, Place("--column"))
