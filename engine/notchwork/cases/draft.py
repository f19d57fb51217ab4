"""A case as text with places: what every kind of file is read into before it is typed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from notchwork.base.diagnostics import Place
from notchwork.cases.case import Case, Expectation, Override
from notchwork.cases.conventions import Conventions
from notchwork.model.methodology import Fact, Methodology, Subject
from notchwork.values.literals import literal_text


class Entry(NamedTuple):
    """One input. Once it is respelt, its text is as `parse_literal` reads it."""

    name: str
    text: str
    name_place: Place | None = None
    place: Place | None = None
    filled: bool = False


@dataclass
class DraftRecord:
    subject: str
    id: str
    entries: list[Entry]
    place: Place | None = None


@dataclass
class Draft:
    name: str
    as_of: Entry | None = None
    records: list[DraftRecord] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)
    expectations: list[Expectation] = field(default_factory=list)
    place: Place | None = None
    case_date: Entry | None = None
    tabular: bool = False  # from a sheet or a list, which has no notation of its own for numbers
    conventions: Conventions = field(default_factory=Conventions)


def draft_of(case: Case) -> Draft:
    """The way back, to change a case or to read it by another vocabulary."""
    records = [
        DraftRecord(
            record.subject,
            record.id,
            [
                Entry(
                    name,
                    literal_text(value, case.types[f"{record.subject}.{name}"]),
                    record.place_of(name),
                    record.place_of(name),
                    name in record.filled,
                )
                for name, value in record.values.items()
            ],
            record.place,
        )
        for record in case.all_records()
    ]
    return Draft(
        case.name,
        Entry("as_of", case.as_of.isoformat()),
        records,
        list(case.overrides),
        list(case.expectations),
        case_date=Entry("case_date", case.case_date.isoformat()),
    )


class CaseVocabulary:
    """What a case may say: anything that one of the methodologies knows. Later ones win."""

    def __init__(self, methodologies: Sequence[Methodology]) -> None:
        self.methodologies = tuple(methodologies)
        self.subjects: dict[str, Subject] = {}
        self.inputs: dict[str, dict[str, Fact]] = {}
        self.derived: dict[str, dict[str, Fact]] = {}
        for methodology in methodologies:
            for name, subject in methodology.subjects.items():
                self.subjects[name] = subject
                self.inputs.setdefault(name, {})
                self.derived.setdefault(name, {})
            for fact in methodology.facts.values():
                (self.inputs if fact.is_input else self.derived)[fact.subject][fact.name] = fact
