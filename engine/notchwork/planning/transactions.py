"""Makes changes to a case, as a methodology's `transactions` say, and checks what comes out."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from notchwork.api.reading import finish_case
from notchwork.base.diagnostics import Mistake, Place, Problems, quoted, refusal
from notchwork.cases.amounts import settle_amounts
from notchwork.cases.binding import bind
from notchwork.cases.case import Case, unknown_id
from notchwork.cases.conventions import UNSAID, Conventions, Measure
from notchwork.cases.draft import (
    CaseVocabulary,
    Draft,
    DraftRecord,
    Entry,
    draft_of,
    entries_of,
    names_currency,
)
from notchwork.cases.options import ReadingOptions
from notchwork.cases.rough_dates import inputs_given_by
from notchwork.cases.written_values import ValueReader
from notchwork.inference.frame import Cell
from notchwork.model.methodology import Methodology
from notchwork.model.studies import Transaction
from notchwork.planning.changes import Changes, Issue, Redemption
from notchwork.planning.study import is_number, undeclared
from notchwork.results.result import Result
from notchwork.values.currencies import currencies_of
from notchwork.values.display import display
from notchwork.values.literals import literal_text, parse_literal
from notchwork.values.missing import NOT_APPLICABLE, Missing
from notchwork.values.money import Amount, parse_amount
from notchwork.values.numbers import ZERO

# How much of some subjects each input holds, by id and fact key. None if that is not known.
Holdings = dict[tuple[str, str], Any]


@dataclass(frozen=True)
class Changed:
    case: Case
    notes: tuple[str, ...]  # what else had to change, and what was left behind


def transaction_for(methodology: Methodology, kind: str, place: Place | None = None) -> Transaction:
    declared = methodology.studies.transactions
    if not declared:
        raise undeclared(methodology, "way to issue or redeem", "transactions")
    if kind not in declared:
        message = f"no {kind} can be issued or redeemed. Name one of kind {' or '.join(declared)}."
        raise refusal("not-declared", message, place)
    return declared[kind]


def apply_changes(
    case: Case,
    changes: Changes,
    methodology: Methodology,
    readers: Sequence[Methodology] = (),
    options: ReadingOptions | None = None,
) -> Changed:
    """`readers` say which inputs may be named, if there are more than `methodology` knows."""
    vocabulary = CaseVocabulary([*(it for it in readers if it is not methodology), methodology])
    editor = _Editor(case, methodology, vocabulary, options or ReadingOptions())
    for issue in changes.issues:
        editor.issue(issue)
    editor.amend(changes)
    editor.normalise(changes)
    for redemption in changes.redemptions:
        editor.redeem(redemption)
    if changes.issues:
        provisional = editor.provisional()
        for issue in changes.issues:
            editor.fill_in(issue, changes, provisional)
    changed = finish_case(editor.draft, vocabulary, Problems())
    touched = changes.ids()
    before, after = (
        holdings_in(Result.of(it, methodology, checked=False), touched)
        for it in (_informed(case, changed, methodology, touched), changed)
    )
    booked = rebook(changed, methodology, before, after)
    if booked is changed:
        return Changed(changed, tuple(editor.notes))
    notes = (*_booking_notes(changed, booked, methodology), *editor.notes)
    return Changed(finish_case(draft_of(booked), vocabulary, Problems()), notes)


def _informed(case: Case, changed: Case, methodology: Methodology, ids: Collection[str]) -> Case:
    """To give an input that was unknown is no transaction: it had that value all along."""
    for subject_id in ids:
        old, new = case.find(subject_id), changed.find(subject_id)
        if old and new:
            for name, fact in methodology.facts_of(old.subject).items():
                has_default = fact.default is not None or fact.key in methodology.decisions
                is_news = name in new.values and name not in case.names_given(old)
                if is_news and not (has_default or fact.optional or fact.type.kind == "link"):
                    case = case.with_input(subject_id, fact, new.values[name])
    return case


class _Editor:
    def __init__(
        self,
        case: Case,
        methodology: Methodology,
        vocabulary: CaseVocabulary,
        options: ReadingOptions,
    ) -> None:
        self.case, self.methodology, self.vocabulary = case, methodology, vocabulary
        self.notes: list[str] = []
        self.terms: set[tuple[str, str]] = set()  # inputs that a stated term gives, by id and name
        self.draft: Draft = replace(draft_of(case), expectations=[])
        # A draft of their own: a decimal comma in the changes must not recast the case's 1.125.
        written = replace(
            self.draft, as_of=None, records=[], tables={}, overrides=[], conventions=Conventions()
        )
        self.reader = ValueReader(written, vocabulary, options)
        # The case may have been read by rules that know more than these.
        self.draft.records = [it for it in self.draft.records if it.subject in vocabulary.subjects]
        for record in self.draft.records:
            known = vocabulary.inputs[record.subject]
            record.entries = [entry for entry in record.entries if entry.name in known]

    def record(self, subject_id: str, place: Place | None) -> DraftRecord:
        by_id = {record.id: record for record in self.draft.records}
        if subject_id not in by_id:
            raise refusal(*unknown_id(subject_id, by_id), place)
        return by_id[subject_id]

    def issue(self, issue: Issue) -> None:
        if any(record.id == issue.id for record in self.draft.records):
            message = f"the id {quoted(issue.id)} is already used. Give the new issue another."
            raise refusal("repeated-id", message, issue.place)
        model = self.record(issue.like, issue.place) if issue.like else None
        kinds = list(self.methodology.studies.transactions)
        if len(kinds) > 1 and not (model or issue.kind):
            message = (
                f'say what {quoted(issue.id)} is. Give "like", or a "kind": {", ".join(kinds)}.'
            )
            raise refusal("missing-key", message, issue.place)
        kind = model.subject if model else issue.kind or "".join(kinds)
        transaction_for(self.methodology, kind, issue.place)
        copied = [self._copied(it, issue) for it in model.entries] if model else []
        record = DraftRecord(kind, issue.id, copied, issue.place)
        for entry in issue.entries:
            _put(record, entry)
        self.draft.records.append(record)
        if overridden := [it.fact for it in self.case.overrides if it.subject == issue.like]:
            self.notes.append(
                f"The override of {', '.join(dict.fromkeys(overridden))} stays with {issue.like}. "
                "The new issue is judged by the rules alone."
            )

    def _copied(self, entry: Entry, issue: Issue) -> Entry:
        """A copy has its model's days, also where those were counted from the model's start."""
        rough = self.case.rough.get((issue.like, entry.name))
        if rough and rough.counted_from:
            entry = entry._replace(text=str(self.case.require(issue.like).values[entry.name]))
        return entry._replace(place=issue.place)

    def amend(self, changes: Changes) -> None:
        seen = set()
        for amendment in changes.amendments:
            entry = amendment.entry
            if (amendment.id, entry.name) in seen:
                message = f"{amendment.id}.{entry.name} is changed twice. Keep one."
                raise refusal("repeated-change", message, entry.place)
            seen.add((amendment.id, entry.name))
            _put(self.record(amendment.id, entry.place), entry)

    def normalise(self, changes: Changes) -> None:
        """Changes may be written in any way that a case file may."""
        problems, written = Problems(), self.reader.draft.records
        stated = {(it.id, entry.name) for it in changes.issues for entry in it.entries}
        stated.update((it.id, it.entry.name) for it in changes.amendments)
        ids = {subject_id for subject_id, _ in stated}
        records = [record for record in self.draft.records if record.id in ids]
        for record in records:
            stated.update((record.id, name) for name in self._relabelled(record))
            entries = [it for it in record.entries if (record.id, it.name) in stated]
            written.append(replace(record, entries=entries))
        self.reader.normalise(problems)
        self._keep_currencies({it.id: it.like for it in changes.issues})
        settle_amounts(self.reader.draft, self.vocabulary, ReadingOptions(), problems)
        problems.raise_if_any()
        for record in records:
            kept = [it for it in record.entries if (record.id, it.name) not in stated]
            new = entries_of(self.reader.draft.tables[record.subject], record.id)
            record.entries = kept + new
            self._spread_terms(record, new, stated)
        self.notes += [warning.message for warning in problems.warnings]

    def _spread_terms(
        self, record: DraftRecord, new: Sequence[Entry], stated: Collection[tuple[str, str]]
    ) -> None:
        """A term that speaks of two dates replaces both, unless the other is stated too."""
        inputs = self.vocabulary.inputs[record.subject]
        for entry in new:
            for name in inputs_given_by(entry.text, inputs[entry.name], inputs):
                self.terms.update([(record.id, name), (record.id, entry.name)])
                if (record.id, name) not in stated:
                    _put(record, entry._replace(name=name))

    def _relabelled(self, record: DraftRecord) -> list[str]:
        """A subject that is given a currency keeps its figures. These are its amounts' names."""
        inputs = self.vocabulary.inputs[record.subject]
        if not any(names_currency(it.name) and it.name not in inputs for it in record.entries):
            return []
        names, foreign = [], set(map(str, self.case.amounts.values()))
        for at, entry in enumerate(record.entries):
            if entry.name in inputs and inputs[entry.name].type.kind == "money":
                names.append(entry.name)
                if entry.text in foreign and (amount := parse_amount(entry.text)):
                    record.entries[at] = entry._replace(text=str(amount._replace(currency="")))
        return names

    def _keep_currencies(self, models: Mapping[str, str]) -> None:
        """A bare amount is in the currency of the one that it replaces."""
        for table in self.reader.draft.tables.values():
            for column in table.columns:
                measures = list(column.measures or [UNSAID] * len(column.rows))
                for at, subject_id in enumerate(table.ids[row] for row in column.rows):
                    old = self.case.amounts.get((models.get(subject_id, subject_id), column.name))
                    if old and old.currency and measures[at] is UNSAID:
                        measures[at] = Measure(currencies_of(old.currency))
                        new = parse_amount(column.texts[at])
                        if column.texts[at] and not (new and new.currency):
                            self.notes.append(
                                f"{subject_id}.{column.name} is taken to be in {old.currency}, "
                                "as the amount that it replaces is."
                            )
                column.measures = measures

    def redeem(self, redemption: Redemption) -> None:
        place = redemption.place
        self.case.require(redemption.id, place)
        if all(record.id != redemption.id for record in self.draft.records):
            message = f"{quoted(redemption.id)} is redeemed twice. Keep one."
            raise refusal("repeated-change", message, place)
        record = self.record(redemption.id, place)
        size = transaction_for(self.methodology, record.subject, place).size
        if redemption.part is not None and (left := self._left(record, size, redemption)):
            _put(record, Entry(size, left, place, place))
            return
        self.draft.records.remove(record)
        self.draft.overrides = [it for it in self.draft.overrides if it.subject != record.id]

    def _left(self, record: DraftRecord, size: str, redemption: Redemption) -> str:
        """Empty if nothing is. A bare part is in the currency of the whole."""
        money = self.case.money
        size_type = self.methodology.facts[f"{record.subject}.{size}"].type
        whole = next((entry.text for entry in record.entries if entry.name == size), "")
        try:
            if not whole:
                raise Mistake("bad-value", f"it has no {size}. Give one, or redeem all of it.")
            written = self.reader.spell(redemption.part or "", size_type) or ""
            amounts = [
                parse_amount(text) or Amount(parse_literal(text, size_type))
                for text in (written, whole)
            ]
            own, asked = amounts[1].currency or money.currency, amounts[0].currency
            if own and asked and currencies_of(own).isdisjoint(currencies_of(asked)):
                raise Mistake("bad-value", f"its {size} is in {own}. Give the part in that.")
            if amounts[0].power is not None and money.scale is None:
                raise Mistake("bad-value", "the case names no scale. Leave that of the part out.")
            part, held = map(money.rescaled, amounts)
            if not (is_number(held) and 0 < part <= held):
                raise Mistake("bad-value", f"its {size} is {whole}. Give more than 0, up to that.")
        except Mistake as mistake:
            message = f"cannot redeem part of {record.id}: {mistake.message}"
            raise refusal(mistake.code, message, redemption.place) from None
        return str(Amount(held - part, amounts[1].currency)) if part < held else ""

    def provisional(self) -> Result:
        """The case as edited so far."""
        # A term may count from a day that is yet to be filled in.
        records = [
            replace(it, entries=[x for x in it.entries if (it.id, x.name) not in self.terms])
            for it in self.draft.records
        ]
        case = bind(replace(self.draft, records=records), self.vocabulary, problems := Problems())
        problems.raise_if_any()
        return Result.of(case, self.methodology, checked=False)

    def fill_in(self, issue: Issue, changes: Changes, result: Result) -> None:
        """Give a new issue the inputs that the rules declare for one, unless the user has."""
        record, provisional = self.record(issue.id, issue.place), result.case
        transaction = self.methodology.studies.transactions[record.subject]
        given = provisional.require(issue.id).values
        links = [it for it in transaction.reaches if it in self.vocabulary.inputs[record.subject]]
        if links and not any(link in given for link in links):
            message = (
                f"a new issue needs its {links[0]}, or it would change nothing. "
                f'Give "{links[0]}", or "like" to copy the terms of another.'
            )
            raise refusal("missing-key", message, issue.place)
        stated = {entry.name for entry in issue.entries}
        stated.update(it.entry.name for it in changes.amendments if it.id == issue.id)
        for name, formula in transaction.new.items():
            if name in stated or (issue.id, name) in self.terms:
                continue
            fact = self.methodology.facts[f"{record.subject}.{name}"]
            value = result.test(formula, record.subject)[provisional.index[issue.id]]
            if fact.type.kind == "link" and type(value) is int:
                value = result.ids(fact.type.target)[value]
            is_left_out = isinstance(value, Missing) or (
                value == fact.default and name not in given
            )
            text = "" if is_left_out else literal_text(value, fact.type)
            _put(record, Entry(name, text, issue.place, issue.place))


def _put(record: DraftRecord, entry: Entry) -> None:
    record.entries = [*(it for it in record.entries if it.name != entry.name), entry]


def holdings_in(result: Result, ids: Collection[str]) -> Holdings:
    found: Holdings = {}
    for subject, transaction in result.methodology.studies.transactions.items():
        rows = [row for row in result.rows(subject) if result.ids(subject)[row] in ids]
        for reference, formula in transaction.booked.items() if rows else ():
            [link] = reference.links
            sums = result.test(formula, subject)
            for row in rows:
                owner = result.raw(Cell(link, row))
                if isinstance(owner, str) and sums[row] is not NOT_APPLICABLE:
                    at = (owner, reference.fact)
                    so_far = found.get(at, ZERO)
                    is_known = so_far is not None and is_number(sums[row])
                    found[at] = so_far + sums[row] if is_known else None
    return found


def rebook(case: Case, methodology: Methodology, before: Holdings, after: Holdings) -> Case:
    """Move each input by the change in what it holds. If that is not known, nor is the input."""
    for at in {**before, **after}:
        old, new, fact = before.get(at, ZERO), after.get(at, ZERO), methodology.facts[at[1]]
        value = case.require(at[0]).values.get(fact.name, fact.default)
        if is_number(value) and None in (old, new):
            case = case.with_input(at[0], fact, None)
        elif is_number(value) and old != new:
            case = case.with_input(at[0], fact, value + new - old)
    return case


def _booking_notes(before: Case, after: Case, methodology: Methodology) -> Iterator[str]:
    for old, new in zip(before.all_records(), after.all_records(), strict=True):
        for name in {**old.values, **new.values}:
            if old.values.get(name) != new.values.get(name):
                fact = methodology.facts[f"{old.subject}.{name}"]
                was, now = (
                    "unknown" if value is None else display(value, fact.type, precise=True)
                    for value in (old.values.get(name, fact.default), new.values.get(name))
                )
                yield f"{old.id}.{name} goes from {was} to {now}, as it holds what was changed."
