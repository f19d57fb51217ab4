"""A case as text with places: what every kind of file is read into before it is typed."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted, suggestion
from notchwork.base.frozen import FrozenMap
from notchwork.cases.case import Case, Expectation, Override, Readings
from notchwork.cases.columns import Record
from notchwork.cases.conventions import UNSAID, Conventions, Measure, Witness
from notchwork.cases.reading_record import ListReading
from notchwork.cases.tables import DraftColumn, DraftTable
from notchwork.model.methodology import Fact, Methodology, Subject
from notchwork.values.currencies import currencies_named
from notchwork.values.money import Money
from notchwork.values.spellings import fold, says_nothing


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
    """Documents and changes give `records`, which become `tables`. Lists give those at once."""

    name: str
    as_of: Entry | None = None
    records: list[DraftRecord] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)
    expectations: list[Expectation] = field(default_factory=list)
    place: Place | None = None
    case_date: Entry | None = None
    tabular: bool = False  # from a sheet or a list, which has no notation of its own for numbers
    conventions: Conventions = field(default_factory=Conventions)
    readings: Readings = field(default_factory=FrozenMap)
    own_facts: Mapping[str, bool] = field(default_factory=FrozenMap)
    tables: dict[str, DraftTable] = field(default_factory=dict)  # by kind of subject
    lists: list[ListReading] = field(default_factory=list)
    money: Money = field(default_factory=Money)  # what amounts that name nothing are in
    is_money_settled: bool = False  # so that no amount may give the rest a scale
    has_foreign_amounts: bool = False  # nor a currency

    @property
    def subjects(self) -> set[str]:
        """The kinds that its tables hold."""
        return {subject for subject, table in self.tables.items() if table.ids}

    def mark_filled(self, references: Container[str]) -> None:
        """Of its records' inputs, an option filled in just these, as `id.input`."""
        for it in self.records:
            it.entries = [x._replace(filled=f"{it.id}.{x.name}" in references) for x in it.entries]

    def kinds_by_id(self) -> dict[str, str]:
        return {name: kind for kind, table in self.tables.items() for name in table.ids}

    def overridden(self, vocabulary: CaseVocabulary) -> list[Fact | None]:
        """The fact that each override names, if there is one."""
        kinds, derived = self.kinds_by_id() if self.overrides else {}, vocabulary.derived
        return [derived.get(kinds.get(it.subject, ""), {}).get(it.fact) for it in self.overrides]


def draft_of(case: Case) -> Draft:
    """The way back, to change a case or to read it by another vocabulary."""

    def entries(record: Record) -> Iterator[Entry]:
        for name in case.names_given(record):
            place = record.place_of(name)
            yield Entry(name, case.text_of(record, name), place, place, name in record.filled)

    records = [
        DraftRecord(it.subject, it.id, list(entries(it)), it.place) for it in case.all_records()
    ]
    return Draft(
        case.name,
        Entry("as_of", case.as_of.isoformat()),
        records,
        list(case.overrides),
        list(case.expectations),
        case_date=Entry("case_date", case.case_date.isoformat()),
        readings=case.readings,
        own_facts=case.own_facts,
        money=case.money,
        is_money_settled=True,
        has_foreign_amounts=any(map(case.money.is_foreign, case.amounts.values())),
    )


class CaseVocabulary:
    """What a case may say: anything that one of the methodologies knows.

    Aliases add up. Otherwise later ones win, and an author's own fact wins over one that an
    edition gained after the first release. `guests` are further inputs, which none of them reads.
    """

    def __init__(self, methodologies: Sequence[Methodology], guests: Iterable[Fact] = ()) -> None:
        self.methodologies = tuple(methodologies)
        self.subjects: dict[str, Subject] = {}
        self.inputs: dict[str, dict[str, Fact]] = {}
        self.derived: dict[str, dict[str, Fact]] = {}
        own = [fact for it in methodologies for fact in own_facts_of(it)]
        self.own_facts = {fact.key: fact.is_input for fact in own}
        taken: dict[str, set[str]] = {}
        for fact in own:
            taken.setdefault(fact.subject, set()).update(headings_of(fact) if fact.is_input else ())
        claimed = {heading for headings in taken.values() for heading in headings}
        for methodology in methodologies:
            for name, subject in methodology.subjects.items():
                self.subjects[name] = _joint_subject(self.subjects.get(name, subject), subject)
                self.inputs.setdefault(name, {})
                self.derived.setdefault(name, {})
            for fact in methodology.facts.values():
                if own and fact.key in methodology.namesakes.newer:
                    is_taken = fact.is_input and fold(fact.name) in taken.get(fact.subject, ())
                    if is_taken or self.own_facts.get(fact.key) == fact.is_input:
                        continue
                    fact = _without_headings(fact, claimed)
                known = (self.inputs if fact.is_input else self.derived)[fact.subject]
                known[fact.name] = _joint_fact(known.get(fact.name, fact), fact)
        for fact in guests:
            self.inputs[fact.subject].setdefault(fact.name, fact)

    def all_inputs(self) -> list[Fact]:
        return [fact for inputs in self.inputs.values() for fact in inputs.values()]


def own_facts_of(methodology: Methodology) -> list[Fact]:
    keys = sorted(methodology.namesakes.own & methodology.facts.keys())
    return [methodology.facts[key] for key in keys]


def headings_of(fact: Fact) -> set[str]:
    return set(map(fold, (fact.name, fact.title, *fact.aliases)))


def _without_headings(fact: Fact, claimed: set[str]) -> Fact:
    aliases = tuple(alias for alias in fact.aliases if fold(alias) not in claimed)
    title = f"{fact.title} (of the edition)" if fold(fact.title) in claimed else fact.title
    return replace(fact, aliases=aliases, title=title)


def _joint_subject(earlier: Subject, later: Subject) -> Subject:
    return replace(
        later,
        aliases=tuple(dict.fromkeys(later.aliases + earlier.aliases)),
        id_aliases=tuple(dict.fromkeys(later.id_aliases + earlier.id_aliases)),
    )


def _joint_fact(earlier: Fact, later: Fact) -> Fact:
    if earlier.rough and not later.rough and later.type.kind == "date":
        later = replace(later, rough=earlier.rough)
    if (earlier.aliases, earlier.title, earlier.type) == (later.aliases, later.title, later.type):
        return later
    titles = (earlier.title,) * (earlier.title != later.title)
    aliases = tuple(dict.fromkeys(later.aliases + earlier.aliases + titles))
    value_type = later.type
    if earlier.type.same_values_as(value_type):
        spellings = {**dict(earlier.type.value_aliases), **dict(value_type.value_aliases)}
        endless = tuple(dict.fromkeys(value_type.endless + earlier.type.endless))
        value_type = replace(value_type, value_aliases=tuple(spellings.items()), endless=endless)
    unsure = tuple(dict.fromkeys(later.unsure_aliases + earlier.unsure_aliases))
    converted = tuple(dict.fromkeys(later.converted_aliases + earlier.converted_aliases))
    return replace(
        later, aliases=aliases, unsure_aliases=unsure, converted_aliases=converted, type=value_type
    )


def names_currency(key: str) -> bool:
    """Whether a subject's key, if it is no input, gives the currency of that subject's amounts."""
    return fold(key).removesuffix("code") in ("currency", "ccy", "crncy")


def tabulate(draft: Draft, vocabulary: CaseVocabulary, problems: Problems) -> Draft:
    """The draft with its records as tables, less what the vocabulary does not know."""
    if not draft.records:
        return draft
    kinds: dict[str, list[DraftRecord]] = {}
    for record in draft.records:
        if record.subject in vocabulary.subjects:
            kinds.setdefault(record.subject, []).append(record)
        else:
            message = f"these rules know no {record.subject}. Choose other rules."
            problems.add("unknown-subject", message, record.place)
    tables = {subject: DraftTable() for subject in kinds}
    for subject, records in kinds.items():
        tables[subject].add([it.id for it in records], [it.place for it in records].__getitem__)
        found: dict[tuple[str, bool], list[tuple[int, str, Place | None]]] = {}
        measures: dict[int, Measure] = {}
        for row, record in enumerate(records):
            for entry in record.entries:
                if entry.name in vocabulary.inputs[subject]:
                    cell = row, entry.text, entry.place
                    found.setdefault((entry.name, entry.filled), []).append(cell)
                elif names_currency(entry.name):
                    if not says_nothing(text := entry.text.strip()):
                        codes = currencies_named(text, surely=True) or frozenset([fold(text)])
                        by = Witness(text, entry.place)
                        measures[row] = Measure(codes, by, is_rows=True)
                else:
                    message = _unknown_field(subject, entry, vocabulary)
                    problems.add("unknown-field", message, entry.name_place)
        for (name, filled), cells in found.items():
            rows, texts, places = zip(*cells, strict=True)
            column = DraftColumn(name, rows, texts, places.__getitem__, filled)
            if measures and vocabulary.inputs[subject][name].type.kind == "money":
                column.measures = [measures.get(row, UNSAID) for row in rows]
            tables[subject].columns.append(column)
    return replace(draft, records=[], tables=tables)


def entries_of(table: DraftTable, subject_id: str) -> list[Entry]:
    """The way back, for one subject."""
    return [
        Entry(column.name, text, column.place_at(at), column.place_at(at), column.filled)
        for column in table.columns
        for at, (row, text) in enumerate(zip(column.rows, column.texts, strict=True))
        if text and table.ids[row] == subject_id
    ]


def report_cell(
    problems: Problems, table: DraftTable, column: DraftColumn, at: int, mistake: Mistake
) -> None:
    message = f"{table.ids[column.rows[at]]}.{column.name}: {mistake.message}"
    problems.add(mistake.code, message, column.place_at(at))


def _unknown_field(subject: str, entry: Entry, vocabulary: CaseVocabulary) -> str:
    name, inputs = entry.name, vocabulary.inputs
    if name in vocabulary.derived[subject]:
        return f'{quoted(name)} is worked out by the rules. Set it under "overrides".'
    if owner := next((other for other in inputs if name in inputs[other]), None):
        plural = vocabulary.subjects[owner].plural
        return f"unknown field {quoted(name)} here. It belongs under {plural}."
    if not entry.text and name.replace(".", "").isdigit():
        return f"stray {quoted(name)}. Inside {{ }}, write numbers without commas."
    return f"unknown field {quoted(name)}. {suggestion(name, inputs[subject])}"
