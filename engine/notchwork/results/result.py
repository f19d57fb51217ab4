"""A case under one methodology."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from notchwork.base.diagnostics import Diagnostic, quoted, refusal, suggestion
from notchwork.cases.case import Case
from notchwork.inference.evaluation import Evaluation
from notchwork.inference.frame import Cell
from notchwork.inference.tracing import Tracer
from notchwork.model.methodology import Basis, Fact, Methodology
from notchwork.results.value import Value, public_value
from notchwork.values.display import display
from notchwork.values.missing import Failure, Missing, Status, Unknown

JSON_FORMAT = 1


class Result:
    """Look a value up as `result["subject.fact"]`, or iterate over those that were asked for.

    `case`, `methodology`, `errors`, `warnings` and `to_dict` are public too.
    """

    def __init__(self, evaluation: Evaluation, facts: Sequence[Fact]) -> None:
        self.case: Case = evaluation.case
        self.methodology: Methodology = evaluation.methodology
        self.evaluation = evaluation
        self.tracer = Tracer(evaluation)
        self.facts = tuple(facts)
        self._shown: dict[tuple[str, Any], tuple[Status, Any, str, str]] = {}  # values repeat
        evaluation.derive(fact.key for fact in facts)

    def __repr__(self) -> str:
        return f"<Result of {self.case.name!r} under {self.methodology.name}>"

    def __getitem__(self, reference: str) -> Value:
        return self.value_at(self.cell(reference))

    def __iter__(self) -> Iterator[Value]:
        return map(self.value_at, self.cells())

    @property
    def errors(self) -> tuple[Value, ...]:
        """The values that are in error."""
        columns = self.evaluation.frame.columns
        return tuple(
            self.value_at(Cell(fact.key, row))
            for fact in self.facts
            if Failure in map(type, columns[fact.key])
            for row in range(len(self.case.records.get(fact.subject, ())))
            if type(columns[fact.key][row]) is Failure
        )

    @property
    def warnings(self) -> tuple[Diagnostic, ...]:
        """Doubts about the rule files and the case."""
        return (*self.methodology.warnings, *self.case.warnings)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork evaluate`."""
        return results_data(self.case, {self.methodology.name: self})

    def cells(self) -> Iterator[Cell]:
        for subject, records in self.case.records.items():
            keys = [fact.key for fact in self.facts if fact.subject == subject]
            for row in range(len(records) if keys else 0):
                for key in keys:
                    yield Cell(key, row)

    def cell(self, reference: str) -> Cell:
        """Find `subject.fact`, and derive it if that was not asked for before."""
        subject_id, _, name = reference.rpartition(".")
        if not subject_id:
            message = f"{quoted(reference)} names no value. Write SUBJECT.FACT, with a dot between."
            raise refusal("bad-reference", message)
        record = self.case.find(subject_id)
        if record is None:
            advice = suggestion(subject_id, self.case.index, "Use an id from the case.")
            raise refusal("unknown-id", f"unknown subject {quoted(subject_id)}. {advice}")
        key = f"{record.subject}.{name}"
        if key not in self.methodology.facts:
            advice = suggestion(name, self.methodology.facts_of(record.subject))
            message = f"{self.methodology.name} has no {record.subject} fact {quoted(name)}."
            raise refusal("unknown-fact", f"{message} {advice}")
        self.evaluation.derive((key,))
        return Cell(key, self.case.index[subject_id])

    def raw(self, cell: Cell) -> Any:
        """The engine's own value, with links as ids."""
        return self.with_ids(cell.key, self.evaluation.frame.columns[cell.key][cell.row])

    def with_ids(self, key: str, value: Any) -> Any:
        target = self.methodology.facts[key].type.target
        if not target or isinstance(value, Missing):
            return value
        ids = self.evaluation.frame.ids[target]
        return tuple(ids[row] for row in value) if isinstance(value, tuple) else ids[value]

    def text_of(self, key: str, value: Any, *, precise: bool = False) -> str:
        thresholds = self.methodology.thresholds.get(key, ())
        return display(
            value, self.methodology.facts[key].type, precise=precise, thresholds=thresholds
        )

    def value_at(self, cell: Cell) -> Value:
        tracer = self.tracer
        own = self.with_ids(cell.key, tracer.own_value(cell))
        if cell not in self.evaluation.overruled:
            return self._value(cell, own, None if isinstance(own, Missing) else tracer.basis(cell))
        return replace(
            self._value(cell, self.raw(cell), "judgment"),
            rules=(),
            reason=self.evaluation.judgments[cell.key][cell.row].override.reason,
            replaces=self._value(
                cell, own, None if isinstance(own, Missing) else tracer.own_basis(cell)
            ),
        )

    def _value(self, cell: Cell, value: Any, basis: Basis | None) -> Value:
        key, fact = cell.key, self.methodology.facts[cell.key]
        subject = self.evaluation.frame.ids[fact.subject][cell.row]
        if isinstance(value, Unknown):
            needs = tuple(map(str, value.needs()))
            so_far = public_value(self.with_ids(key, value.so_far), fact.type)
            return Value(subject, fact.name, "unknown", None, "unknown", needs=needs, so_far=so_far)
        if isinstance(value, Failure):
            rules, message = (value.rule,), str(value)
            return Value(subject, fact.name, "error", None, "error", rules=rules, message=message)
        shown = self._shown.get((key, value))
        if shown is None:
            shown = self._shown[key, value] = self._show(fact, value)
        status, public, text, measure = shown
        public = public.copy() if type(public) is dict else public
        names = tuple([rule.name for rule in self.tracer.rules(cell)])
        return Value(subject, fact.name, status, public, text, basis, names, measure=measure)

    def _show(self, fact: Fact, value: Any) -> tuple[Status, Any, str, str]:
        text = self.text_of(fact.key, value)
        if isinstance(value, Missing):
            return value.status, None, text, ""
        decision = self.methodology.decisions.get(fact.key)
        return "known", public_value(value, fact.type), text, decision.measure if decision else ""


def results_data(case: Case, results: dict[str, Result]) -> dict[str, Any]:
    methodologies = {}
    for label, result in results.items():
        subjects: dict[str, dict[str, Any]] = {}
        for value in result:
            subjects.setdefault(value.subject, {})[value.fact] = value.to_dict()
        methodologies[label] = {"digest": result.methodology.digest, "subjects": subjects}
    return {
        "format": JSON_FORMAT,
        "case": case.name,
        "as_of": case.as_of.isoformat(),
        "methodologies": methodologies,
    }
