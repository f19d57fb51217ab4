"""A case under one methodology."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from operator import attrgetter
from typing import Any, TypeVar

from notchwork.base.diagnostics import Diagnostic, quoted, refusal, suggestion
from notchwork.cases.case import Case
from notchwork.inference.admission import admit
from notchwork.inference.evaluation import Evaluation
from notchwork.inference.frame import Cell, Entry, Subjects
from notchwork.language.expressions import Expression
from notchwork.model.methodology import Fact, Methodology, identity_data
from notchwork.results.trace import Trace
from notchwork.results.value import Value, public_value
from notchwork.values.display import display
from notchwork.values.missing import Failure, Missing, Unknown

T = TypeVar("T")
JSON_FORMAT = 1


class Result:
    """Look a value up as `result["subject.fact"]`, or iterate over those that were asked for.

    `case`, `methodology`, `errors`, `warnings` and `to_dict` are public too.
    """

    def __init__(self, evaluation: Evaluation, facts: Sequence[Fact] = ()) -> None:
        self.case: Case = evaluation.case
        self.methodology: Methodology = evaluation.methodology
        self.evaluation = evaluation  # for this package alone
        self.trace = Trace(evaluation)
        self.facts = tuple(facts)
        self._shown: dict[tuple[str, Entry], tuple[Any, ...]] = {}  # subjects share entries
        evaluation.derive(fact.key for fact in facts)

    @classmethod
    def of(
        cls,
        case: Case,
        methodology: Methodology,
        facts: Sequence[Fact] = (),
        engine: str = "compiled",
        *,
        checked: bool = True,
        notes_branches: bool = False,
    ) -> Result:
        """Works out `facts` now, and any other when it is looked up."""
        case = admit(case, methodology) if checked else case
        return cls(Evaluation(case, methodology, engine, notes_branches=notes_branches), facts)

    def again(
        self,
        case: Case | None = None,
        methodology: Methodology | None = None,
        *,
        as_of: date | None = None,
        only: Subjects | None = None,
    ) -> Result:
        """With other inputs, rules or day. Only what depends on the change is worked out anew.

        `only` moves the day for just some subjects of the kinds that it lists. Nothing is checked.
        """
        return Result(self.evaluation.again(case, methodology, as_of=as_of, only=only))

    def reading(self, other: Result, keys: Iterable[str]) -> Result:
        """The same rules, with these facts overridden by their values in another result."""
        pinned = {key: other.evaluation.column(key) for key in keys}
        return Result(self.evaluation.again(pinned=pinned))

    def __repr__(self) -> str:
        return f"<Result of {self.case.name!r} under {self.methodology.name}>"

    def __getitem__(self, reference: str) -> Value:
        return self.value_at(self.cell(reference))

    def __iter__(self) -> Iterator[Value]:
        return map(self.value_at, self.cells())

    @property
    def errors(self) -> tuple[Value, ...]:
        """The values that are in error."""
        columns = {fact: self.evaluation.column(fact.key) for fact in self.facts}
        return tuple(
            self.value_at(Cell(fact.key, row))
            for fact, column in columns.items()
            if Failure in map(type, map(attrgetter("value"), set(column)))
            for row in self.rows(fact.subject)
            if type(column[row].value) is Failure
        )

    @property
    def warnings(self) -> tuple[Diagnostic, ...]:
        """Doubts about the rule files and the case."""
        return (*self.methodology.warnings, *self.case.warnings)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork evaluate`."""
        return results_data(self.case, {self.methodology.name: self})

    def ids(self, subject: str) -> Sequence[str]:
        """By row. After the case's own subjects of this kind there may be a stand-in."""
        return self.evaluation.frame.ids.get(subject, ())

    def rows(self, subject: str) -> range:
        return range(self.evaluation.inputs.count(subject) if self.ids(subject) else 0)

    def cells(self) -> Iterator[Cell]:
        for subject in self.case.columns:
            keys = [fact.key for fact in self.facts if fact.subject == subject]
            yield from (Cell(key, row) for row in self.rows(subject) for key in keys)

    def cell(self, reference: str) -> Cell:
        """Find `subject.fact`, and derive it if that was not asked for before."""
        subject_id, _, name = reference.rpartition(".")
        if not subject_id:
            message = f"{quoted(reference)} names no value. Write SUBJECT.FACT, with a dot between."
            raise refusal("bad-reference", message)
        record = self.case.require(subject_id)
        key = f"{record.subject}.{name}"
        if key not in self.methodology.facts:
            advice = suggestion(name, self.methodology.facts_of(record.subject))
            message = f"{self.methodology.name} has no {record.subject} fact {quoted(name)}."
            raise refusal("unknown-fact", f"{message} {advice}")
        self.evaluation.derive((key,))
        return Cell(key, self.case.index[subject_id])

    def derive(self, keys: Iterable[str]) -> None:
        """Works these facts out together, which is quicker than a look-up of each."""
        self.evaluation.derive(keys)

    def spread(self, cell: Cell) -> tuple[Value, ...]:
        """The best and worst that the rules allow beside a value, if they are apart."""
        fact = self.methodology.facts.get(cell.key)
        keys = [f"{fact.subject}.{name}" for name in fact.spread] if fact else []
        ends = [self.value_at(Cell(key, cell.row)) for key in keys]
        known = tuple(end for end in ends if end.status == "known")
        return known if len(known) == 2 and known[0].value != known[1].value else ()

    def overridden(self) -> list[Cell]:
        """The values worked out so far that a judgment replaced."""
        return self.evaluation.overridden()

    def test(self, expression: Expression, subject: str) -> list[Any]:
        """A formula's value for each of the case's subjects of one kind, with links as rows."""
        return self.evaluation.test(expression, subject)

    def entry(self, cell: Cell) -> Entry:
        return self.evaluation.column(cell.key)[cell.row]

    def raw(self, cell: Cell, *, own: bool = False) -> Any:
        """The engine's value, with links as ids. `own` looks past an override."""
        entry = self.entry(cell)
        value = self.evaluation.value_of((entry.replaces if own else None) or entry, cell)
        return self.with_ids(cell.key, value)

    def with_ids(self, key: str, value: Any) -> Any:
        target = self.methodology.facts[key].type.target
        if not target or isinstance(value, Missing):
            return value
        ids = self.ids(target)
        return tuple(ids[row] for row in value) if isinstance(value, tuple) else ids[value]

    def text_of(self, key: str, value: Any, *, precise: bool = False) -> str:
        fact, thresholds = self.methodology.facts[key], self.methodology.thresholds.get(key, ())
        return display(value, fact.type, precise=precise, thresholds=thresholds)

    def column(self, key: str, write: Callable[[Value], T]) -> list[T]:
        """`write` of the fact's value for each subject. Those that are alike share one call.

        So `write` must not use a value's `subject`.
        """
        rows = self.rows(self.methodology.facts[key].subject)
        entries = self.evaluation.column(key)[: len(rows)]
        written = {
            entry: write(self.value_at(Cell(key, row)))
            for entry, row in dict(zip(entries, rows, strict=True)).items()
        }
        if all(entry.value is not None for entry in written):
            return list(map(written.__getitem__, entries))
        return [  # an input that is left out needs itself, by name
            write(self.value_at(Cell(key, row))) if entry.value is None else written[entry]
            for row, entry in enumerate(entries)
        ]

    def value_at(self, cell: Cell, entry: Entry | None = None) -> Value:
        """`entry` is the cell's in some result of `again`, if not this one."""
        entry, fact = entry or self.entry(cell), self.methodology.facts[cell.key]
        subject = self.ids(fact.subject)[cell.row]
        value = self.with_ids(cell.key, self.evaluation.value_of(entry, cell))
        if isinstance(value, Unknown):
            needs = tuple(map(str, value.needs()))
            so_far = public_value(self.with_ids(cell.key, value.so_far), fact.type)
            return Value(subject, fact.name, "unknown", None, "unknown", needs=needs, so_far=so_far)
        if isinstance(value, Failure):
            rules, message = (value.rule,), str(value)
            return Value(subject, fact.name, "error", None, "error", rules=rules, message=message)
        shown = self._shown.get((cell.key, entry))
        if shown is None:
            shown = self._shown[cell.key, entry] = self._show(fact, entry, value)
        status, public, text, basis, names, measure, changes = shown
        public = public.copy() if type(public) is dict else public
        found = Value(
            subject, fact.name, status, public, text, basis, names, measure=measure, changes=changes
        )
        if not entry.replaces:
            return found
        reason = self.evaluation.judgments[cell.key][cell.row].override.reason
        return replace(found, reason=reason, replaces=self.value_at(cell, entry.replaces))

    def _show(self, fact: Fact, entry: Entry, value: Any) -> tuple[Any, ...]:
        text, decision = self.text_of(fact.key, value), self.methodology.decisions.get(fact.key)
        fired = () if entry.replaces else entry.fired or ()
        names = tuple([decision.rules[index].name for index in fired]) if decision else ()
        if isinstance(value, Missing):
            return value.status, None, text, entry.basis if entry.replaces else None, names, "", ()
        measure = decision.measure if decision else ""
        changes = self.evaluation.program.grounds.changes_in(entry.grounds)
        return "known", public_value(value, fact.type), text, entry.basis, names, measure, changes


def results_data(
    case: Case, results: Mapping[str, Result], *, shared: bool = False
) -> dict[str, Any]:
    """If `shared`, subjects that are alike hold the very same dict for a value."""
    methodologies = {}
    for label, result in results.items():
        subjects: dict[str, dict[str, Any]] = {}
        for kind in case.columns:
            facts = [fact for fact in result.facts if fact.subject == kind]
            columns = [
                result.column(it.key, Value.to_dict)
                if shared
                else map(Value.to_dict, result.column(it.key, lambda value: value))
                for it in facts
            ]
            names = [fact.name for fact in facts]
            for subject, values in zip(result.ids(kind), zip(*columns, strict=True), strict=False):
                subjects[subject] = dict(zip(names, values, strict=True))
        methodologies[label] = {**identity_data(result.methodology), "subjects": subjects}
    return {"format": JSON_FORMAT, **case.heading_data(), "methodologies": methodologies}
