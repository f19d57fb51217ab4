"""Types a draft by the vocabulary, and checks its ids and links."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping, Sequence
from datetime import date
from functools import cached_property, partial
from itertools import compress, filterfalse
from typing import Any

from notchwork.base import limits
from notchwork.base.diagnostics import Mistake, Place, Problems, quoted, suggestion
from notchwork.base.frozen import FrozenMap
from notchwork.cases.case import Case
from notchwork.cases.columns import InputColumns, nowhere
from notchwork.cases.conventions import spot
from notchwork.cases.draft import CaseVocabulary, Draft, Entry, tabulate
from notchwork.cases.rough_dates import NO_START, RoughDate, RoughSettler, read_rough
from notchwork.cases.tables import DraftColumn, DraftTable, Texts, either
from notchwork.documents.grid import PlaceAt
from notchwork.model.methodology import Fact
from notchwork.values.literals import parse_literal
from notchwork.values.money import Amount, parse_amount
from notchwork.values.numbers import Rational
from notchwork.values.spellings import says_nothing
from notchwork.values.types import DATE, NUMERIC_KINDS
from notchwork.values.written_dates import MODERN_DATE
from notchwork.values.written_numbers import PLAIN_NUMBER

_LOOP_SHOWN = 8


def bind(draft: Draft, vocabulary: CaseVocabulary, problems: Problems) -> Case:
    """A case of all that is sound in the draft. The rest goes to `problems`."""
    draft = tabulate(draft, vocabulary, problems)
    binder = _Binder(draft, vocabulary, problems)
    binder.check_ids()
    columns = FrozenMap((subject, binder.columns(subject)) for subject in vocabulary.subjects)
    used = [vocabulary.inputs[kind][name] for kind in columns for name in columns[kind].given]
    used += binder.unconverted.values()
    for fact in used:
        if fact.type.target == fact.subject:
            _refuse_loops(fact, columns[fact.subject], problems)
    as_of = _date(draft.as_of, problems) if draft.as_of else _today(draft, problems)
    return Case(
        draft.name,
        as_of,
        _date(draft.case_date, problems) if draft.case_date else as_of,
        columns,
        FrozenMap((name, subject.plural) for name, subject in vocabulary.subjects.items()),
        FrozenMap((fact.key, fact.type) for fact in used),
        tuple(draft.overrides),
        tuple(draft.expectations),
        readings=draft.readings,
        own_facts=FrozenMap({**draft.own_facts, **vocabulary.own_facts}),
        lists=tuple(draft.lists),
        rough=FrozenMap(binder.rough),
        money=draft.money,
        amounts=FrozenMap(binder.amounts),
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
        self.draft = draft
        self.vocabulary = vocabulary
        self.problems = problems
        self.suggestions = 0
        self.rough: dict[tuple[str, str], RoughDate] = {}
        self.has_rough: set[str] = set()  # kinds of subject
        self.amounts: dict[tuple[str, str], Amount] = {}
        self.has_amounts: set[str] = set()  # keys of inputs
        self.unconverted: dict[str, Fact] = {}  # inputs that wait for a rate, by key

    def check_ids(self) -> None:
        tables = self.draft.tables
        ids = [name for table in tables.values() for name in table.ids]
        if len(set(ids)) == len(ids) and all(map(str.strip, ids)):
            return
        firsts: dict[str, Place | None] = {}
        for subject, table in tables.items():
            for row, name in enumerate(table.ids):
                place = table.places(row)
                if not name.strip():
                    self.problems.add("missing-key", f"this {subject} has no id. Add one.", place)
                elif name in firsts:
                    where = f" at {firsts[name]}" if firsts[name] else ""
                    message = f"the id {quoted(name)} is already used{where}. Rename one."
                    self.problems.add("repeated-id", message, place)
                firsts.setdefault(name, place)

    def columns(self, subject: str) -> InputColumns:
        table = self.draft.tables.get(subject, DraftTable())
        sources: dict[str, list[DraftColumn]] = {}
        for column in table.columns:
            sources.setdefault(column.name, []).append(column)
        inputs, values, places, filled = self.vocabulary.inputs[subject], {}, {}, {}
        for name, columns in sources.items():
            values[name], places[name] = self._merged(inputs[name], table, columns)
            by_option = (compress(it.rows, it.texts) for it in columns if it.filled)
            filled[name] = frozenset[int]().union(*by_option)
            if inputs[name].key in self.has_amounts:
                self._convert(inputs[name], table.ids, values[name])

        def complain(row: int, name: str, mistake: Mistake) -> None:
            if mistake.code == NO_START and self._has_bad_start(table, row, inputs[name]):
                return  # the start could not be read, which is the mistake to mend
            message = f"{table.ids[row]}.{name}: {mistake.message}"
            self.problems.add(mistake.code, message, places[name](row) or table.places(row))

        if subject in self.has_rough:
            settler = RoughSettler(values, filled, inputs)
            settler.settle(complain)
            found = settler.found.items()
            self.rough.update(((table.ids[row], name), it) for (row, name), it in found)
        given = FrozenMap(
            (name, column)
            for name, column in values.items()
            if any(value is not None for value in column)
        )
        by_options = FrozenMap(it for it in filled.items() if it[1])
        return InputColumns(table.ids, given, by_options, table.places, places, table.names)

    def _has_bad_start(self, table: DraftTable, row: int, term: Fact) -> bool:
        start = term.rough.counted_from if term.rough else ""
        starts = (it for it in table.columns if it.name == start and row in it.rows)
        texts = ((it.written or it.texts)[it.rows.index(row)] for it in starts)
        return bool(self.problems.errors) and not all(map(says_nothing, texts))

    def _convert(self, fact: Fact, ids: Sequence[str], values: list[Any]) -> None:
        for row, amount in enumerate(values):
            if type(amount) is Amount:
                self.amounts[ids[row], fact.name] = amount
                values[row] = self.draft.money.value_of(amount)
                if values[row] is None:
                    self.unconverted[fact.key] = fact

    def _agree(self, one: Any, other: Any) -> bool:
        """Amounts may be the same in different words: 1.2 billion, and 1200 million."""
        worths = [
            self.draft.money.value_of(it) if type(it) is Amount else it for it in (one, other)
        ]
        return bool(one == other or (worths[0] is not None and worths[0] == worths[1]))

    def _merged(
        self, fact: Fact, table: DraftTable, columns: list[DraftColumn]
    ) -> tuple[list[Any], PlaceAt]:
        """One value for each row. Where several are given, they must agree."""
        values: list[Any] = [None] * len(table.ids)
        origins: dict[int, tuple[DraftColumn, int]] = {}
        whole = columns[0] if columns[0].rows == range(len(values)) else None
        for column in columns:
            typed = self._typed(fact, table, column)
            if column is whole:
                values = typed
                continue
            for at, (row, value) in enumerate(zip(column.rows, typed, strict=True)):
                if value is not None and values[row] is None:
                    values[row], origins[row] = value, (column, at)
                elif value is not None and not self._agree(value, values[row]):
                    first = origins.get(row, (columns[0], row))
                    self._refuse_disagreement(table.ids[row], first, (column, at))
        places = {row: column.place_at(at) for row, (column, at) in origins.items()}
        return values, partial(either, places, whole.place_at if whole else nowhere)

    def _refuse_disagreement(self, subject_id: str, *sources: tuple[DraftColumn, int]) -> None:
        said, written = (quoted((it.written or it.texts)[at]) for it, at in sources)
        first, place = (it.place_at(at) for it, at in sources)
        message = (
            f"{written} disagrees with {said}{f' at {spot(first)}' if first else ''}. Keep one"
        )
        if self.draft.tabular and sources[0][0] is not sources[1][0]:
            message += ', or leave a column out with --column "HEADING=ignore"'
        self.problems.add(
            "values-disagree", f"{subject_id}.{sources[0][0].name}: {message}.", place
        )

    def _typed(self, fact: Fact, table: DraftTable, column: DraftColumn) -> list[Any]:
        values: dict[str, Any] = {}
        mistakes = {}
        for texts in column.distinct().values():
            plain, parsed, others = _parsed_in_bulk(texts, fact)
            if len(parsed) == len(column.texts):
                return parsed
            values.update(zip(plain, parsed, strict=True))
            for text in filter(str.strip, others):
                try:
                    values[text] = self._value(fact, text)
                except Mistake as mistake:
                    mistakes[text] = mistake.code, mistake.message
        for at, text in enumerate(column.texts if mistakes else ()):
            if text in mistakes:
                (code, message), row = mistakes[text], column.rows[at]
                place = column.place_at(at) or table.places(row)
                self.problems.add(code, f"{table.ids[row]}.{fact.name}: {message}", place)
        return list(map(values.get, column.texts))

    @cached_property
    def _ids(self) -> Mapping[str, Mapping[str, None]]:
        linked = {
            it.type.target for inputs in self.vocabulary.inputs.values() for it in inputs.values()
        }
        return {
            it: dict.fromkeys(table.ids) for it, table in self.draft.tables.items() if it in linked
        }

    def _value(self, fact: Fact, text: str) -> Any:
        inputs = self.vocabulary.inputs[fact.subject]
        if fact.rough and (rough := read_rough(str(text).strip(), fact, inputs)):
            self.has_rough.add(fact.subject)
            return rough
        if fact.type.kind == "money" and (amount := parse_amount(text)):
            self.has_amounts.add(fact.key)
            return amount
        if fact.type.kind != "link":
            return parse_literal(str(text).strip(), fact.type, strict_percent=False)
        if text in (ids := self._ids.get(fact.type.target, {})):
            return str(text)
        target = self.vocabulary.subjects[fact.type.target]
        advice = f"List it under {target.plural}."
        self.suggestions += 1
        if self.suggestions < limits.PROBLEMS_SHOWN:  # each one reads every id
            advice = suggestion(text, ids, advice)
        raise Mistake("unknown-id", f"unknown {target.name} {quoted(text)}. {advice}")


def _parsed_in_bulk(texts: Texts, fact: Fact) -> tuple[list[str], list[Any], list[str]]:
    """The plain numbers or dates, their values, and the other texts. No Python runs for each."""
    is_date = fact.type.kind == "date"
    pattern, parse = (MODERN_DATE, date.fromisoformat) if is_date else (PLAIN_NUMBER, Rational)
    if is_date or fact.type.kind in NUMERIC_KINDS:
        words = [it for it in fact.type.endless if pattern.fullmatch(it) and it in texts]
        others = [*texts.unlike(pattern), *words]
        plain = list(filterfalse(set(others).__contains__, texts)) if others else texts
        with contextlib.suppress(ValueError):  # an impossible date is then found on its own
            return plain, list(map(parse, plain)), others
    return [], [], texts


def _refuse_loops(link: Fact, columns: InputColumns, problems: Problems) -> None:
    targets = columns[link.name]
    linked = {name: row for row, name in enumerate(columns.ids) if targets[row] is not None}
    reached_from: dict[str, str] = {}
    for start in linked:
        trail, current = [], start
        while current in linked and current not in reached_from:
            reached_from[current] = start
            trail.append(current)
            current = targets[linked[current]]
        if trail and reached_from.get(current) == start:
            loop = trail[trail.index(current) :]
            shown = loop if len(loop) <= _LOOP_SHOWN else [*loop[:_LOOP_SHOWN], "..."]
            message = (
                f"{link.name} forms a loop: {' -> '.join([*shown, current])}. Remove one link."
            )
            problems.add("link-loop", message, columns.place_of(linked[current], link.name))
