"""One case for several methodologies, such that none changes what another reads of it."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from operator import attrgetter

from notchwork.base.diagnostics import NotchworkError, Problems, quoted
from notchwork.base.frozen import FrozenMap
from notchwork.cases.case import Case, Rereading
from notchwork.cases.draft import CaseVocabulary, Draft, Entry, draft_of, headings_of, own_facts_of
from notchwork.model.methodology import Methodology
from notchwork.model.namesakes import EDITION_PREFIX
from notchwork.values.spellings import fold

Read = Callable[[CaseVocabulary], Case]
_Entries = Mapping[tuple[str, str], Entry]  # by id and input


def with_own_readings(
    case: Case, methodologies: Sequence[Methodology], read: Read, problems: Problems
) -> Case:
    """Notes where a methodology, run alone, takes other values from the same file.

    One that could not read the file alone has no result to keep, and shares the joint reading.
    """
    if all(it.bundle[-1].manifest.shipped for it in methodologies):  # their aliases agree
        return case
    readers = {reader_of(it): it for it in methodologies}
    if len(readers) == 1:
        return case
    joint, readings = _entries(case), {}
    for digest, methodology in readers.items():
        try:
            alone = read(CaseVocabulary([methodology]))
        except NotchworkError:
            continue
        if alone.index.keys() - case.index.keys() or _lacks_rows(alone, case):
            message = (
                f"alone, {methodology.name} finds other subjects in this file than it is given "
                "here, since the methodologies know sheets or ids by different aliases. "
                "Use names that all of them know."
            )
            problems.warn("read-otherwise", message, next(case.all_records()).place)
        if changes := dict(_changes(case, joint, alone, methodology, problems)):
            readings[digest] = FrozenMap(changes)
    return replace(case, readings=FrozenMap(readings))


def _lacks_rows(alone: Case, joint: Case) -> bool:
    return any(0 < len(rows) < len(joint.records[kind]) for kind, rows in alone.records.items())


def _entries(case: Case) -> _Entries:
    return {(it.id, entry.name): entry for it in draft_of(case).records for entry in it.entries}


def _changes(
    case: Case, joint: _Entries, alone: Case, methodology: Methodology, problems: Problems
) -> Iterator[tuple[tuple[str, str], Rereading]]:
    own, told = _entries(alone), set()
    authors = {
        record.place_of(name)
        for record in case.all_records()
        for name in record.values
        if f"{record.subject}.{name}" in case.own_facts
    }
    for subject_id, name in {**joint, **own}:
        record = case.find(subject_id)
        if record is None or subject_id not in alone.index:
            continue
        key = f"{record.subject}.{name}"
        fact = methodology.facts.get(key)
        before, after = joint.get((subject_id, name)), own.get((subject_id, name))
        change = Rereading(before.text if before else "", after.text if after else "")
        is_settled = key in methodology.namesakes.newer and (
            case.own_facts.get(key) or (after is not None and after.place in authors)
        )
        if fact is None or not fact.is_input or is_settled or change.joint == change.own:
            continue
        yield (subject_id, name), change
        if key not in told and (entry := before or after):
            told.add(key)
            shown = [quoted(text) if text else "nothing" for text in change]
            message = (
                f"{methodology.name} reads {shown[1]} for {subject_id}.{name}, as it does alone, "
                f"where another methodology's aliases give {shown[0]}. For all to read the same, "
                f'use the name {name}, or --column "HEADING={name}".'
            )
            problems.warn("read-otherwise", message, entry.place)


def reader_of(methodology: Methodology) -> str:
    """The same for methodologies that read every file alike."""
    spellings = attrgetter("aliases", "unsure_aliases", "converted_aliases", "if_heading")
    facts = methodology.facts.values()
    inputs = [(it.key, it.type, it.title, *spellings(it)) for it in facts if it.is_input]
    return hashlib.sha256(ascii([*methodology.subjects.values(), *inputs]).encode()).hexdigest()


def reads_otherwise(case: Case, methodology: Methodology) -> bool:
    if case.readings and reader_of(methodology) in case.readings:
        return True
    return any(
        not key.endswith(f".{_name(key, case.own_facts, methodology)}") for key in case.types
    )


def narrow(draft: Draft, methodology: Methodology) -> None:
    """Leaves the inputs that this methodology reads, under its names for them."""
    facts = methodology.facts
    changes: dict[str, dict[str, Rereading]] = {}
    reading = draft.readings.get(reader_of(methodology), {}) if draft.readings else {}
    for (subject_id, name), change in reading.items():
        changes.setdefault(subject_id, {})[name] = change
    name_of = cache(lambda key: _name(key, draft.own_facts, methodology))
    for record in draft.records:
        given = {}
        for entry in record.entries:
            name = name_of(f"{record.subject}.{entry.name}")
            given[name] = entry if name == entry.name else entry._replace(name=name)
        for name, change in changes.get(record.id, {}).items():
            entry = given.get(name, Entry(name, ""))
            if entry.text == change.joint:  # else a study has changed it since, for all
                given[name] = entry._replace(text=change.own)
        record.entries = [
            it for name, it in given.items() if it.text and f"{record.subject}.{name}" in facts
        ]
    draft.readings = FrozenMap()
    draft.own_facts = FrozenMap(it for it in draft.own_facts.items() if not it[1])


def _name(key: str, own_facts: Mapping[str, bool], methodology: Methodology) -> str:
    """What the methodology calls an input of the case. Empty if that is somebody else's own."""
    namesakes, (subject, _, name) = methodology.namesakes, key.partition(".")
    fact = methodology.facts.get(key)
    if key in namesakes.newer and own_facts.get(key):
        return ""
    if key in namesakes.moved and not (fact and fact.is_input):
        return namesakes.moved[key]
    original = name.removeprefix(EDITION_PREFIX)
    is_moved = fact is None and f"{subject}.{original}" in namesakes.newer and key not in own_facts
    return original if is_moved else name


def warn_of_namesakes(case: Case, methodologies: Sequence[Methodology], problems: Problems) -> None:
    """Whoever gives an author's own input may think that the edition's rules read it."""
    own = [fact for it in methodologies for fact in own_facts_of(it) if fact.key in case.types]
    newer = {
        (fact.subject, fold(fact.name.removeprefix(EDITION_PREFIX))): fact.name
        for it in (methodologies if own else ())
        for key in sorted(it.namesakes.newer)
        if (fact := it.facts.get(key)) and fact.is_input
    }
    for fact in sorted(set(own), key=lambda it: it.key):
        names = (newer.get((fact.subject, heading)) for heading in sorted(headings_of(fact)))
        if (name := next(filter(None, names), None)) and fact.is_input:
            name = name.removeprefix(EDITION_PREFIX)
            record = next(it for it in case.records[fact.subject] if fact.name in it.values)
            message = (
                f"this is read as your own {fact.name} ({fact.place.file_and_line}), so the "
                f"edition's rules do not read it as their {name}. If the two are one thing, list "
                f'{name} under "replaces" in your methodology file. If not, rename yours.'
            )
            problems.warn("own-input", message, record.place_of(fact.name))
