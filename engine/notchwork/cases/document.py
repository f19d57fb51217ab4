"""Reads a YAML or JSON case into a draft."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from numbers import Number
from typing import Any

from notchwork.base import limits
from notchwork.base.diagnostics import Place, Problems, quoted, refusal, unknown
from notchwork.base.warnings import KEPT_WARNING
from notchwork.cases.case import Expectation, Override, Written
from notchwork.cases.draft import CaseVocabulary, Draft, DraftRecord, Entry
from notchwork.cases.headings import Headings, name_of, names_of
from notchwork.cases.implied import implied_by, implied_inputs
from notchwork.cases.money_settings import read_money
from notchwork.documents.nodes import Map, Numeral, Seq, text_of, texts_of
from notchwork.documents.schemas import validate
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.vocabulary import CASE_KEYS
from notchwork.values.money import MONEY_KEYS, RATES, Money
from notchwork.values.spellings import Exact, fold

_TEXT_KEYS = ("name", "as_of", "case_date")


def draft_from_text(
    text: str, label: str, name: str, vocabulary: CaseVocabulary, problems: Problems
) -> Draft:
    documents = read_yaml(text, label, problems)
    if len(documents) != 1 or not isinstance(documents[0], Map):
        keys = ", ".join(["name", "as_of", *(it.plural for it in vocabulary.subjects.values())])
        message = f"this is not a case. Write one mapping, with the keys {keys}."
        raise refusal("wrong-shape", message, Place(label, 1, 1))
    return _draft(documents[0], name, vocabulary, problems)


def draft_from_data(
    data: Mapping[str, Any], vocabulary: CaseVocabulary, problems: Problems
) -> Draft:
    return _draft(as_node(data, "case", 0), "Unnamed case", vocabulary, problems)


def as_node(data: Any, path: str, depth: int) -> Any:
    """Python data as parsed YAML, with paths such as `case.loans[2]` for places."""
    if depth > limits.YAML_DEPTH:
        message = f"nesting is deeper than the limit of {limits.YAML_DEPTH}. Flatten it."
        raise refusal("too-deep", message, Place("case"))
    if isinstance(data, Mapping):
        mapping = Map(Place(path))
        for key, value in data.items():
            place = Place(f"{path}.{key}")
            mapping.put(str(key), as_node(value, place.file, depth + 1), place, place)
        return mapping
    if isinstance(data, list | tuple):
        sequence = Seq(Place(path))
        for index, item in enumerate(data):
            place = Place(f"{path}[{index}]")
            sequence.put(as_node(item, place.file, depth + 1), place)
        return sequence
    if data is None or isinstance(data, str | bool):
        return data
    if isinstance(data, int) and data.bit_length() > limits.RESULT_BITS:  # too long to print
        message = f"this number is beyond the limit of {limits.NUMBER_DIGITS} digits. Round it."
        raise refusal("number-too-large", message, Place(path))
    return Numeral.of(str(data)) if isinstance(data, Number) else str(data)


def _draft(body: Map, name: str, vocabulary: CaseVocabulary, problems: Problems) -> Draft:
    subjects = {subject.plural: subject.name for subject in vocabulary.subjects.values()}
    draft, frame = Draft(name, place=body.place), Map(body.place)
    keys = {fold(name): it.plural for it in vocabulary.subjects.values() for name in names_of(it)}
    keys = {fold(key): key for key in MONEY_KEYS} | keys | {fold(key): key for key in CASE_KEYS}
    settings = Map(body.place)
    for written, value in body.items():
        key = written if written in subjects else keys.get(fold(written), written)
        if key in subjects:
            fields = _Fields(subjects[key], vocabulary)
            draft.records += _records(fields, written, value, body.places[written], problems)
        elif key in frame or key in settings:
            message = f"{quoted(written)} gives {key} again. Keep one of them."
            problems.add("duplicate-key", message, body.key_places[written])
        elif key in (*CASE_KEYS, *MONEY_KEYS):
            target = frame if key in CASE_KEYS else settings
            target.put(key, value, body.key_places[written], body.places[written])
        else:
            known = [*CASE_KEYS, *MONEY_KEYS, *subjects]
            problems.add(*unknown("key", key, known), body.key_places[key])
    # Importing the validator is a fifth of a short run, and most cases give it nothing to judge.
    is_plain = all(key in _TEXT_KEYS and type(it) is str and it for key, it in frame.items())
    broken = () if is_plain else {it[0] for it in validate(frame, "case", body.place, problems)}
    sound = {key: value for key, value in frame.items() if key not in broken}
    draft.money = _money(settings, problems)
    draft.name = text_of(sound.get("name", name))
    draft.as_of, draft.case_date = (
        Entry(key, sound[key], place=frame.places[key]) if key in sound else None
        for key in ("as_of", "case_date")
    )
    for it in sound.get("reading_warnings") or ():
        place = Place(it["where"]) if it.get("where") else None
        problems.warn(it.get("code", KEPT_WARNING), it["message"], place)
    draft.overrides = [_override(item) for item in sound.get("overrides") or ()]
    draft.expectations = [
        Expectation(methodology, subject, fact, _written(value), facts.key_places[fact])
        for methodology, by_subject in (sound.get("expect") or {}).items()
        for subject, facts in by_subject.items()
        for fact, value in facts.items()
    ]
    return draft


def _money(settings: Map, problems: Problems) -> Money:
    currency, scale = (
        None if settings.get(key) is None else (text_of(settings[key]), settings.places[key])
        for key in ("currency", "scale")
    )
    rates = settings.get(RATES) or Map(settings.place)
    if not isinstance(rates, Map):
        message = f"{RATES} must give each currency its rate. Write it as {{EUR: 1.08, GBP: 1.27}}."
        problems.add("wrong-shape", message, settings.places[RATES])
        rates = Map(settings.place)
    said = [(code, (_scalar(rate), rates.places[code])) for code, rate in rates.items()]
    return read_money(currency, scale, said, problems)


def _written(value: object) -> Written:
    return texts_of(value) if isinstance(value, list) else text_of(value)


def _scalar(value: object) -> str:
    if isinstance(value, Numeral):
        return Exact(value.text)
    return "" if value is None else text_of(value)


def _override(item: Map) -> Override:
    return Override(
        text_of(item["subject"]).strip(),
        item["fact"],
        _scalar(value) if isinstance(value := item["value"], Numeral) else _written(value),
        item["reason"].strip(),
        text_of(item.get("methodology", "")),
        item.place,
    )


class _Fields:
    """The input that a key names: by its own name, or else as a column's heading would."""

    def __init__(self, subject: str, vocabulary: CaseVocabulary) -> None:
        self.subject = subject
        self.vocabulary = vocabulary
        self.known = {"id", *vocabulary.inputs[subject], *vocabulary.derived[subject]}
        self.implied = list(implied_inputs(subject, vocabulary))

    @cached_property
    def headings(self) -> Headings:
        return Headings(self.subject, self.vocabulary)

    def name(self, key: str) -> str:
        if key in self.known:
            return key
        meaning = self.headings.named(key)
        return name_of(meaning) if meaning and meaning.fact and not meaning.link else key

    def implied_by(self, item: Map) -> list[Entry]:
        """What an item says by calling an input by an alias."""
        if not self.implied or self.known.issuperset(item):
            return []
        names = [(key, self.name(key)) for key in item]
        return [
            Entry(fact.name, found, item.place, item.place)
            for fact in self.implied
            if (found := implied_by(fact, names)) and all(name != fact.name for _, name in names)
        ]

    def id_key(self, item: Map) -> str:
        if "id" in item:
            return "id"
        meanings = {key: self.headings.meanings.get(fold(key)) for key in item}
        ranks = {key: it.rank for key, it in meanings.items() if it and not it.fact}
        return min(ranks, key=ranks.__getitem__, default="id")


def _records(
    fields: _Fields, plural: str, items: object, place: Place, problems: Problems
) -> list[DraftRecord]:
    subject = fields.subject
    if not isinstance(items, Seq):
        if items is not None:
            message = f'{plural} must be a list. Start each one with "- id:".'
            problems.add("wrong-shape", message, place)
        return []
    records = []
    for item, item_place in zip(items, items.places, strict=True):
        id_key = fields.id_key(item) if isinstance(item, Map) else "id"
        if not isinstance(item, Map) or isinstance(item.get(id_key), Map | Seq | None):
            problems.add("missing-key", f'this {subject} has no id. Add "id:".', item_place)
            continue
        entries = []
        for name, value in item.items():
            if isinstance(value, Map | Seq):
                message = f"{quoted(name)} takes a single value. Remove the list or mapping."
                problems.add("wrong-shape", message, item.places[name])
            elif name != id_key:
                places = item.key_places[name], item.places[name]
                entries.append(Entry(fields.name(name), _scalar(value), *places))
        entries += fields.implied_by(item)
        subject_id = text_of(item[id_key]).strip()
        records.append(DraftRecord(subject, subject_id, entries, item.places[id_key]))
    return records
