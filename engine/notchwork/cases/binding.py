"""Types a draft by the vocabulary, and checks its ids and links."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from typing import Any

from notchwork.base import limits
from notchwork.base.diagnostics import Mistake, Place, Problems, quoted, suggestion
from notchwork.base.frozen import FrozenMap
from notchwork.cases.case import Case, Record
from notchwork.cases.draft import CaseVocabulary, Draft, DraftRecord, Entry
from notchwork.model.methodology import Fact
from notchwork.values.literals import parse_literal
from notchwork.values.types import DATE, ValueType

_NOTHING_FILLED: frozenset[str] = frozenset()
_LOOP_SHOWN = 8


def bind(draft: Draft, vocabulary: CaseVocabulary, problems: Problems) -> Case:
    """A case of all that is sound in the draft. The rest goes to `problems`."""
    binder = _Binder(draft, vocabulary, problems)
    records: dict[str, list[Record]] = {name: [] for name in vocabulary.subjects}
    for record in binder.by_id.values():
        records[record.subject].append(binder.record(record))
    for subject, inputs in vocabulary.inputs.items():
        for fact in inputs.values():
            if fact.type.target == subject:
                _refuse_loops(fact, records[subject], problems)
    as_of = _date(draft.as_of, problems) if draft.as_of else _today(draft, problems)
    return Case(
        draft.name,
        as_of,
        _date(draft.case_date, problems) if draft.case_date else as_of,
        FrozenMap((subject, tuple(found)) for subject, found in records.items()),
        FrozenMap((name, subject.plural) for name, subject in vocabulary.subjects.items()),
        FrozenMap(binder.types),
        tuple(draft.overrides),
        tuple(draft.expectations),
        readings=draft.readings,
        own_facts=FrozenMap({**draft.own_facts, **vocabulary.own_facts}),
    )


def _today(draft: Draft, problems: Problems) -> date:
    today = date.today()
    message = f"the case has no as_of date, so today ({today}) is used. Give one, or --as-of."
    problems.warn("no-date", message, draft.place and Place(draft.place.file))
    return today


def _date(entry: Entry, problems: Problems) -> date:
    try:
        day: date = parse_literal(entry.text, DATE)
    except Mistake as mistake:
        problems.add(mistake.code, f"{entry.name}: {mistake.message}", entry.place)
        return date.today()  # lets the search for other mistakes go on
    return day


class _Binder:
    def __init__(self, draft: Draft, vocabulary: CaseVocabulary, problems: Problems) -> None:
        self.vocabulary = vocabulary
        self.problems = problems
        self.types: dict[str, ValueType] = {}
        self.parsed: dict[tuple[str, str, str], Any] = {}  # books repeat their values
        self.refused: dict[tuple[str, str, str], tuple[str, str]] = {}  # and their mistakes
        self.by_id: dict[str, DraftRecord] = {}
        for record in draft.records:
            if record.subject not in vocabulary.subjects:
                message = f"these rules know no {record.subject}. Choose other rules."
                problems.add("unknown-subject", message, record.place)
            elif not record.id.strip():
                problems.add(
                    "missing-key", f"this {record.subject} has no id. Add one.", record.place
                )
            elif (first := self.by_id.setdefault(record.id, record)) is not record:
                where = f" at {first.place}" if first.place else ""
                message = f"the id {quoted(record.id)} is already used{where}. Rename one."
                problems.add("repeated-id", message, record.place)

    def record(self, draft: DraftRecord) -> Record:
        values, places = {}, {}
        inputs = self.vocabulary.inputs[draft.subject]
        for entry in draft.entries:
            if entry.name not in inputs:
                self._refuse_field(draft.subject, entry)
                continue
            if not entry.text.strip():
                continue
            try:
                values[entry.name] = self._value(inputs[entry.name], entry.text)
            except Mistake as mistake:
                message = f"{draft.id}.{entry.name}: {mistake.message}"
                self.problems.add(mistake.code, message, entry.place or draft.place)
            if entry.place:
                places[entry.name] = entry.place
        filled = frozenset(entry.name for entry in draft.entries if entry.filled) or _NOTHING_FILLED
        return Record(
            draft.subject, draft.id, FrozenMap(values), draft.place, FrozenMap(places), filled
        )

    def _value(self, fact: Fact, text: str) -> Any:
        key = (fact.subject, fact.name, text)
        if key in self.refused:
            raise Mistake(*self.refused[key])
        if key not in self.parsed:
            try:
                if fact.type.kind == "link":
                    self._require_subject(text, fact)
                    self.parsed[key] = text
                else:
                    self.parsed[key] = parse_literal(text.strip(), fact.type, strict_percent=False)
            except Mistake as mistake:
                self.refused[key] = mistake.code, mistake.message
                raise
            self.types[fact.key] = fact.type
        return self.parsed[key]

    def _require_subject(self, subject_id: str, link: Fact) -> None:
        target = self.vocabulary.subjects[link.type.target]
        found = self.by_id.get(subject_id)
        if found is not None and found.subject == target.name:
            return
        advice = f"List it under {target.plural}."
        if len(self.problems.errors) < limits.PROBLEMS_SHOWN:  # each suggestion reads every id
            ids = [record.id for record in self.by_id.values() if record.subject == target.name]
            advice = suggestion(subject_id, ids, advice)
        raise Mistake("unknown-id", f"unknown {target.name} {quoted(subject_id)}. {advice}")

    def _refuse_field(self, subject: str, entry: Entry) -> None:
        name, inputs = entry.name, self.vocabulary.inputs
        owner = next((other for other in inputs if name in inputs[other]), None)
        if name in self.vocabulary.derived[subject]:
            message = f'{quoted(name)} is worked out by the rules. Set it under "overrides".'
        elif owner:
            plural = self.vocabulary.subjects[owner].plural
            message = f"unknown field {quoted(name)} here. It belongs under {plural}."
        elif not entry.text and name.replace(".", "").isdigit():
            message = f"stray {quoted(name)}. Inside {{ }}, write numbers without commas."
        else:
            message = f"unknown field {quoted(name)}. {suggestion(name, inputs[subject])}"
        self.problems.add("unknown-field", message, entry.name_place)


def _refuse_loops(link: Fact, records: list[Record], problems: Problems) -> None:
    linked: Mapping[str, Record] = {it.id: it for it in records if link.name in it.values}
    reached_from: dict[str, str] = {}
    for start in linked:
        trail, current = [], start
        while current in linked and current not in reached_from:
            reached_from[current] = start
            trail.append(current)
            current = linked[current].values[link.name]
        if trail and reached_from.get(current) == start:
            loop = trail[trail.index(current) :]
            shown = loop if len(loop) <= _LOOP_SHOWN else [*loop[:_LOOP_SHOWN], "..."]
            message = (
                f"{link.name} forms a loop: {' -> '.join([*shown, current])}. Remove one link."
            )
            problems.add("link-loop", message, linked[current].place_of(link.name))
