"""Reads a YAML or JSON case into a draft."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from notchwork import limits
from notchwork.cases.case import Expectation, Override, Written
from notchwork.cases.draft import CaseVocabulary, Draft, DraftRecord, Entry
from notchwork.diagnostics import Place, Problems, quoted, refusal, suggestion
from notchwork.documents.nodes import Map, Numeral, Seq, text_of, texts_of
from notchwork.documents.schemas import validate
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.vocabulary import CASE_KEYS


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
    return _draft(_as_node(data, "case", 0), "Unnamed case", vocabulary, problems)


def _as_node(data: Any, path: str, depth: int) -> Any:
    """Python data as parsed YAML, with paths such as `case.loans[2]` for places."""
    if depth > limits.YAML_DEPTH:
        message = f"nesting is deeper than the limit of {limits.YAML_DEPTH}. Flatten it."
        raise refusal("too-deep", message, Place("case"))
    if isinstance(data, Mapping):
        mapping = Map(Place(path))
        for key, value in data.items():
            place = Place(f"{path}.{key}")
            mapping.put(str(key), _as_node(value, place.file, depth + 1), place, place)
        return mapping
    if isinstance(data, list | tuple):
        sequence = Seq(Place(path))
        for index, item in enumerate(data):
            place = Place(f"{path}[{index}]")
            sequence.put(_as_node(item, place.file, depth + 1), place)
        return sequence
    if data is None or isinstance(data, str | bool):
        return data
    return Numeral.of(str(data)) if isinstance(data, int) else str(data)


def _draft(body: Map, name: str, vocabulary: CaseVocabulary, problems: Problems) -> Draft:
    subjects = {subject.plural: subject.name for subject in vocabulary.subjects.values()}
    draft, frame = Draft(name, place=body.place), Map(body.place)
    for key, value in body.items():
        if key in subjects:
            draft.records += _records(subjects[key], key, value, body.places[key], problems)
        elif key in CASE_KEYS:
            frame.put(key, value, body.key_places[key], body.places[key])
        else:
            message = f"unknown key {quoted(key)}. {suggestion(key, [*CASE_KEYS, *subjects])}"
            problems.add("unknown-key", message, body.key_places[key])
    broken = {path[0] for path in validate(frame, "case", body.place, problems)}
    sound = {key: value for key, value in frame.items() if key not in broken}
    draft.name = text_of(sound.get("name", name))
    draft.as_of, draft.case_date = (
        Entry(key, sound[key], place=frame.places[key]) if key in sound else None
        for key in ("as_of", "case_date")
    )
    draft.overrides = [_override(item) for item in sound.get("overrides") or ()]
    draft.expectations = [
        Expectation(methodology, subject, fact, _written(value), facts.key_places[fact])
        for methodology, by_subject in (sound.get("expect") or {}).items()
        for subject, facts in by_subject.items()
        for fact, value in facts.items()
    ]
    return draft


def _written(value: object) -> Written:
    return texts_of(value) if isinstance(value, list) else text_of(value)


def _override(item: Map) -> Override:
    return Override(
        text_of(item["subject"]),
        item["fact"],
        _written(item["value"]),
        item["reason"].strip(),
        text_of(item.get("methodology", "")),
        item.place,
    )


def _records(
    subject: str, plural: str, items: object, place: Place, problems: Problems
) -> list[DraftRecord]:
    if not isinstance(items, Seq):
        if items is not None:
            message = f'{plural} must be a list. Start each one with "- id:".'
            problems.add("wrong-shape", message, place)
        return []
    records = []
    for item, item_place in zip(items, items.places, strict=True):
        if not isinstance(item, Map) or isinstance(item.get("id"), Map | Seq | None):
            problems.add("missing-key", f'this {subject} has no id. Add "id:".', item_place)
            continue
        entries = []
        for name, value in item.items():
            if isinstance(value, Map | Seq):
                message = f"{quoted(name)} takes a single value. Remove the list or mapping."
                problems.add("wrong-shape", message, item.places[name])
            elif name != "id":
                text = "" if value is None else text_of(value)
                entries.append(Entry(name, text, item.key_places[name], item.places[name]))
        records.append(DraftRecord(subject, text_of(item["id"]), entries, item.places["id"]))
    return records
