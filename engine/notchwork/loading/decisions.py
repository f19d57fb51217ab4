"""Builds decisions and their rules from their declarations."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from notchwork.base import limits
from notchwork.base.diagnostics import Mistake, Place, closest, quoted, suggestion, unknown
from notchwork.documents.nodes import Map, plain, text_of, texts_of
from notchwork.language.conditions import Condition, parse_condition
from notchwork.language.expressions import Expression, Reference
from notchwork.language.scope import Scope
from notchwork.language.type_rules import NOTHING, fits
from notchwork.language.typecheck import CASE_DATES
from notchwork.loading.citations import Sources
from notchwork.loading.declarations import Declaration
from notchwork.loading.formulas import formula_at
from notchwork.loading.rebinding import with_parameters_counted
from notchwork.loading.vocabulary import Vocabulary
from notchwork.model.methodology import BASES, Basis, Decision, Fact, Parameter, Rule, weakest
from notchwork.values.literals import parse_literal
from notchwork.values.missing import STATUS_WORDS
from notchwork.values.numbers import Rational
from notchwork.values.types import DATE, NUMERIC_KINDS, ValueType

_FORMS = ("formula", "rules", "like")
_DATE_TITLES = {"as_of": "Day of the evaluation", "case_date": "Day of the case's figures"}
_NAME = re.compile(r"[\w.]+")
_ONE_TOKEN = re.compile(r"[\w+%.-]+")


class DecisionBuilder:
    def __init__(
        self, vocabulary: Vocabulary, parameters: Mapping[str, Parameter], sources: Sources
    ) -> None:
        self.vocabulary, self.parameters, self.sources = vocabulary, parameters, sources
        self.found, self.problems = vocabulary.found, vocabulary.problems
        self.names = vocabulary.names()
        self.dates: dict[str, Decision] = {}

    def build_all(self) -> dict[str, Decision]:
        built = [self._decision(declared) for declared in self.found.sections["decisions"].values()]
        built += [self._default(fact) for fact in self.vocabulary.facts.values()]
        self.vocabulary.facts.update((key, date.fact) for key, date in self.dates.items())
        return {decision.fact.key: decision for decision in built if decision} | self.dates

    def _default(self, fact: Fact) -> Decision | None:
        declared = self.found.sections["facts"][fact.key]
        body = declared.body.get("default")
        if not isinstance(body, Map):
            return None
        scope = Scope(self.names, fact.subject)
        outcome = formula_at(body, "formula", declared.file, scope, fact.type, self.problems)
        if outcome is None:
            return None
        text = text_of(body["formula"])
        rule = Rule("", fact.name, (), outcome, text, body.place)
        return Decision(fact, (with_parameters_counted(rule, self.parameters),), body.place)

    def _decision(self, declared: Declaration) -> Decision | None:
        fact = self._fact_of(declared)
        if fact is None or not self._has_one_form(declared):
            return None
        scope, written = Scope(self.names, fact.subject), declared
        if "like" in declared.body:
            original = self._original(declared, scope)
            if original is None:
                return None
            scope, written = replace(scope, renames=dict(declared.body.get("with", {}))), original
        body = written.body
        hit = body.get("hit", "unique")
        cannot_add = hit == "sum" and fact.type.kind not in NUMERIC_KINDS
        if cannot_add or (hit == "collect") != fact.type.many:
            message = f'"hit: {hit}" cannot give {fact.type}. Change the policy or the type.'
            self.problems.add("wrong-type", message, declared.place)
            return None
        sound = tuple(
            with_parameters_counted(rule, self.parameters)
            for row in self._rows_of(written)
            for rule in self._rules(row, fact, declared, written, scope)
        )
        tested = {test.reference for rule in sound for test in rule.conditions}
        if len(tested) > limits.TABLE_COLUMNS:
            message = f"the table tests over {limits.TABLE_COLUMNS} facts. Split it."
            self.problems.add("table-too-wide", message, declared.place)
        return Decision(
            fact,
            sound,
            declared.place,
            hit,
            is_table="rules" in body,
            note=_prose(declared.body.get("note", body.get("note", ""))),
            measure=body.get("measure", ""),
            carried=declared.file.carried or bool(declared.carried_rows),
            like=declared.body.get("like", ""),
            table=declared.table,
        )

    def _fact_of(self, declared: Declaration) -> Fact | None:
        if not self.vocabulary.has_subject(declared.subject, declared.subject_place):
            return None
        if declared.key not in self.found.sections["facts"]:
            known = self.names.types[declared.subject]
            mistake = unknown("fact", declared.name, known, 'Declare it under "facts".')
            self.problems.add(*mistake, declared.name_place or declared.place)
        return self.vocabulary.facts.get(declared.key)

    def _has_one_form(self, declared: Declaration) -> bool:
        body = declared.body
        if any(len(path) < 2 or path[0] != "rules" for path in declared.broken):
            return False
        if sum(form in body for form in _FORMS) != 1:
            message = f'{quoted(declared.name)} needs exactly one of "formula", "rules" and "like".'
            self.problems.add("wrong-shape", message, declared.place)
            return False
        for key, form in (("hit", "rules"), ("gives", "rules"), ("with", "like")):
            if key in body and form not in body:
                message = f'"{key}" goes with "{form}" only. Remove it.'
                self.problems.add("misplaced-key", message, body.key_places[key])
        return True

    def _original(self, declared: Declaration, scope: Scope) -> Declaration | None:
        """The decision that `like` names, once its substitutions are found sound."""
        body = declared.body
        others = {
            other.name: other
            for other in self.found.sections["decisions"].values()
            if other.subject == declared.subject and "like" not in other.body
        }
        if body["like"] not in others:
            advice = suggestion(body["like"], others, "Name a table or formula of this subject.")
            message = f"no decision {quoted(body['like'])} to reuse. {advice}"
            self.problems.add("unknown-fact", message, body.places["like"])
            return None
        if not all(self._may_stand_in(body["with"], old, scope) for old in body.get("with", {})):
            return None
        original = others[body["like"]]
        is_sound = self._has_one_form(original) and self._suits(declared, original)
        return original if is_sound else None

    def _may_stand_in(self, renames: Map, old: str, scope: Scope) -> bool:
        with self.problems.catching(renames.key_places[old]):
            if fits(scope.resolve(new := renames[old])[1], wanted := scope.resolve(old)[1]):
                return True
            raise Mistake("wrong-type", f"{new} is not {wanted}. Name a fact that is.")
        return False

    def _suits(self, declared: Declaration, original: Declaration) -> bool:
        body, facts = declared.body, self.vocabulary.facts
        if original.key in facts and not fits(facts[original.key].type, facts[declared.key].type):
            message = f"{original.name} gives {facts[original.key].type}. Reuse one of this type."
            self.problems.add("wrong-type", message, body.places["like"])
            return False
        # An overlay may replace the original with one that reads other facts.
        read = set(_NAME.findall(str(plain(original.body))))
        for old in body.get("with", {}) if declared.layer >= original.layer else ():
            if old not in read:
                message = f"{original.name} does not read {quoted(old)}. Name a fact that it reads."
                self.problems.add("unknown-fact", message, body["with"].key_places[old])
        return True

    def _rows_of(self, written: Declaration) -> list[Map]:
        if "formula" in written.body:
            return [written.body]
        broken = {path[1] for path in written.broken if path[2:] != ("basis",)}
        rows: dict[str, Map] = {}
        for index, row in enumerate(written.body["rules"]):
            if index not in broken and rows.setdefault(text_of(row["id"]), row) is not row:
                message = f"the rule id {quoted(row['id'])} is used twice. Rename one."
                self.problems.add("declared-twice", message, row.places["id"])
        return list(rows.values())

    def _rules(
        self, row: Map, fact: Fact, declared: Declaration, written: Declaration, scope: Scope
    ) -> Iterator[Rule]:
        """One for each alternative of the row's `when`."""

        def inherited(key: str) -> Any:
            return row.get(key, declared.body.get(key, written.body.get(key)))

        is_formula = row is written.body
        key = "formula" if is_formula else "then"
        when = row.get("when", Map(row.place))
        alternatives = [
            [self._condition(tests, path, scope) for path in tests]
            for tests in (when if isinstance(when, list) else [when])
        ]
        citation = self.sources.citation(inherited("cite"), self.problems)
        outcome = self._outcome(row, key, written, scope, replace(fact.type, many=False))
        if outcome is None or any(None in conditions for conditions in alternatives):
            return
        basis: Basis | None = inherited("basis") if inherited("basis") in BASES else None
        if basis is None and (not is_formula or _needs_basis(outcome, written)):
            basis = "assumed"
        rule_id = "" if is_formula else text_of(row["id"])
        if declared.file.carried or written.file.carried or rule_id in written.carried_rows:
            basis = weakest([basis, "carried"])
        text = _NAME.sub(lambda it: scope.renames.get(it[0], it[0]), _prose(text_of(row[key])))
        for alternative, conditions in enumerate(alternatives):
            yield Rule(
                rule_id,
                f"{declared.table or fact.name}.{rule_id}" if rule_id else fact.name,
                tuple(condition for condition in conditions if condition),
                outcome,
                text,
                row.places[key] if is_formula else row.place,
                basis,
                inherited("basis"),
                citation,
                _prose(row.get("note", "")),
                own_basis=basis,
                own_citation=citation,
                was_cited=citation is not None,
                alternative=alternative,
                amended=rule_id in written.amended_rows,
            )

    def _condition(self, when: Map, path: str, scope: Scope) -> Condition | None:
        test, place = when[path], when.places[path]
        with self.problems.catching(when.key_places[path]):
            if path in CASE_DATES:
                reference, value_type = self._date(path, scope, when.key_places[path])
            else:
                reference, value_type = scope.resolve(path)
            written = texts_of(test) if isinstance(test, list) else text_of(test)
            named = replace(scope, file=place.file).parameter
            try:
                return parse_condition(written, reference, value_type, place, named)
            except Mistake as mistake:
                self.problems.add(mistake.code, self._with_hint(mistake, test), place)
        return None

    def _with_hint(self, mistake: Mistake, test: object) -> str:
        """A constant that cannot be read may be a misspelt parameter."""
        for word in _NAME.findall(str(test)) if mistake.code == "bad-value" else ():
            near = closest(word, self.parameters)
            if near and mistake.message.startswith(f"cannot read {quoted(word)}"):
                return f"cannot read {quoted(word)}. Did you mean {quoted(near)}?"
        return mistake.message

    def _date(self, name: str, scope: Scope, place: Place) -> tuple[Reference, ValueType]:
        """Tables test only facts, so a date of the case becomes one where a table tests it."""
        fact = Fact(scope.subject, name, DATE, _DATE_TITLES[name], place, False, implicit=True)
        rule = Rule("", name, (), Expression(name, DATE), name, place)
        self.dates.setdefault(fact.key, Decision(fact, (rule,), place))
        return Reference((), fact.key), DATE

    def _outcome(
        self, row: Map, key: str, written: Declaration, scope: Scope, wanted: ValueType
    ) -> Expression | None:
        text = text_of(row[key]).strip()
        if text in STATUS_WORDS:
            return Expression("constant", NOTHING, detail=STATUS_WORDS[text])
        if key == "then" and wanted.kind != "link":
            try:
                value = parse_literal(_prose(text), wanted)
                return Expression("constant", wanted, detail=value)
            except Mistake as mistake:
                is_closed = wanted.choices or wanted.kind == "boolean"
                is_named = scope.knows(text) or text in self.names.parameters
                is_word = is_closed and _ONE_TOKEN.fullmatch(text) and not is_named
                if is_word or mistake.code not in ("bad-value", "unknown-value"):
                    self.problems.add(mistake.code, mistake.message, row.places[key])
                    return None
        return formula_at(row, key, written.file, scope, wanted, self.problems)


def _needs_basis(formula: Expression, written: Declaration) -> bool:
    """Whether a formula is more than plain arithmetic, and so somebody's own figure."""
    earlier = written.replaces
    if earlier and ("basis" in earlier.body or "rules" in earlier.body):
        return True
    return any(
        type(part.detail) is Rational and part.detail not in (0, 1) and not part.parameter
        for part in formula.walk()
    )


def _prose(text: str) -> str:
    return " ".join(text.split())
