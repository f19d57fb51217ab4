"""Builds what a methodology declares for studies, and checks every name and type in it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from typing import TypeVar

from notchwork.base.diagnostics import Mistake, Place, quoted, suggestion
from notchwork.base.frozen import FrozenMap
from notchwork.documents.nodes import Map, texts_of
from notchwork.language.expressions import Expression, Reference
from notchwork.language.scope import Scope
from notchwork.loading.declarations import Declaration
from notchwork.loading.formulas import formula_at
from notchwork.loading.vocabulary import Vocabulary
from notchwork.model.methodology import Fact
from notchwork.model.studies import Exposure, Figure, Guess, Levers, Limit, Studies, Transaction
from notchwork.values.types import BOOLEAN, MONEY, NUMERIC_KINDS, ORDERED_KINDS, ValueType

T = TypeVar("T")
_VALUE_KINDS = ORDERED_KINDS | {"boolean", "choice", "scale"}


def build_studies(vocabulary: Vocabulary) -> Studies:
    names = vocabulary.names()

    def readers(section: str) -> Iterator[_Reader]:
        for declared in vocabulary.found.in_order(section):
            subject, place = _subject_of(declared)
            if vocabulary.has_subject(subject, place):
                yield _Reader(declared, Scope(names, subject), vocabulary)

    def by_name(section: str, build: Callable[[_Reader], T | None]) -> FrozenMap[str, T]:
        built = ((reader.name, build(reader)) for reader in readers(section))
        return FrozenMap((name, item) for name, item in built if item is not None)

    return Studies(
        exposures=by_name("exposures", _exposure),
        figures=tuple(map(_figure, readers("figures"))),
        limits=tuple(map(_limit, readers("limits"))),
        transactions=by_name("transactions", _transaction),
        levers=by_name("levers", _levers),
        guesses=tuple(filter(None, map(_guess, readers("guesses")))),
    )


def _subject_of(declared: Declaration) -> tuple[str, Place | None]:
    if declared.subject:
        return declared.subject, declared.subject_place
    if "subject" in declared.body:
        return declared.body["subject"], declared.body.places["subject"]
    return declared.name, declared.place


class _Reader:
    """One declaration, and the means to check what it names."""

    def __init__(self, declared: Declaration, scope: Scope, vocabulary: Vocabulary) -> None:
        self.declared, self.name, self.body = declared, declared.name, declared.body
        self.scope, self.subject = scope, scope.subject
        self.vocabulary, self.facts = vocabulary, vocabulary.facts
        self.problems = vocabulary.problems

    def formula(self, key: str, wanted: ValueType, within: Map | None = None) -> Expression | None:
        body = self.body if within is None else within
        if key not in body:
            return None
        return formula_at(body, key, self.declared.file, self.scope, wanted, self.problems)

    def tests_by_subject(self, key: str) -> Iterator[tuple[str, Expression]]:
        tests = self.body.get(key, {})
        for subject in tests:
            if self.vocabulary.has_subject(subject, tests.key_places[subject]):
                scope, file = Scope(self.scope.names, subject), self.declared.file
                if test := formula_at(tests, subject, file, scope, BOOLEAN, self.problems):
                    yield subject, test

    def fact(
        self,
        path: str,
        place: Place,
        kinds: Collection[str] = (),
        *,
        is_input: bool = False,
        links: int = 0,
    ) -> tuple[Reference, Fact] | None:
        with self.problems.catching(place):
            reference, value_type = self.scope.resolve(path)
            fact = self.facts[reference.fact]
            if len(reference.links) != links:
                advice = "Write LINK.INPUT." if links else "Name a fact of its own."
                raise Mistake("unknown-fact", f"{quoted(path)} does not fit here. {advice}")
            if kinds and (value_type.many or value_type.kind not in kinds):
                wanted = " or ".join(sorted(kinds))
                message = f"{quoted(path)} is {value_type}. Name a fact of type {wanted}."
                raise Mistake("wrong-type", message)
            if is_input and not fact.is_input:
                raise Mistake("not-an-input", f"{quoted(path)} is derived. Name an input.")
            return reference, fact
        return None

    def listed(self, key: str) -> list[tuple[str, Place]]:
        """The name or names under a key, each with its place."""
        names = texts_of(self.body.get(key))
        places = getattr(self.body.get(key), "places", None) or [self.body.places.get(key)]
        return list(zip(names, places, strict=False))

    def names(
        self, key: str, kinds: Collection[str] = (), *, is_input: bool = False
    ) -> tuple[str, ...]:
        for name, place in self.listed(key):
            self.fact(name, place, kinds, is_input=is_input)
        return texts_of(self.body.get(key))


def _exposure(reader: _Reader) -> Exposure | None:
    [share], amount = reader.names("share", {"percent"}), reader.formula("amount", MONEY)
    if amount is None:
        return None
    return Exposure(reader.name, reader.body["title"], reader.subject, share, amount)


def _figure(reader: _Reader) -> Figure:
    chart = reader.body.get("chart", False)
    reader.fact(reader.name, reader.declared.place, NUMERIC_KINDS if chart else ())
    over_time = chart or reader.body.get("over_time", False)
    shown_if, holds = (reader.formula(key, BOOLEAN) for key in ("shown_if", "holds"))
    headline = reader.body.get("headline", False)
    return Figure(reader.subject, reader.name, shown_if, over_time, chart, headline, holds)


def _guess(reader: _Reader) -> Guess | None:
    body, place = reader.body, reader.declared.place
    if ("could_be" in body) == ("up_to" in body):
        message = 'a guess needs "could_be" (other values) or "up_to" (how far to look). Give one.'
        reader.problems.add("missing-key", message, place)
        return None
    kinds = NUMERIC_KINDS if "up_to" in body else _VALUE_KINDS
    found = reader.fact(reader.name, place, kinds, is_input=True)
    if found is None:
        return None
    wanted, others = found[1].type, []
    for text, at in reader.listed("could_be"):
        item = Map(at)
        item.put("could_be", text, at, at)
        others.append(reader.formula("could_be", wanted, item))
    return Guess(
        reader.subject,
        reader.name,
        tuple(filter(None, others)),
        reader.formula("up_to", wanted),
        reader.formula("only_if", BOOLEAN),
        " ".join(body.get("note", "").split()),
        body.get("on_request", False),
    )


def _limit(reader: _Reader) -> Limit:
    if "holds" not in reader.body and "keeps" not in reader.body:
        message = 'a limit needs "holds" (a formula) or "keeps" (a fact on a scale). Add one.'
        reader.problems.add("missing-key", message, reader.declared.place)
    return Limit(
        reader.name,
        reader.body["title"],
        reader.subject,
        reader.formula("holds", BOOLEAN),
        tuple(f"{reader.subject}.{name}" for name in reader.names("keeps", {"scale"})),
        reader.formula("shown_if", BOOLEAN),
        FrozenMap(reader.tests_by_subject("used_by")),
    )


def _transaction(reader: _Reader) -> Transaction:
    body = reader.body
    [size] = reader.names("size", {"money", "number"}, is_input=True)
    links = {fact.name for fact in reader.facts.values() if fact.type.kind == "link"}
    for name, place in reader.listed("reaches"):
        if name not in links and not reader.scope.names.broken:
            message = f"unknown link {quoted(name)}. {suggestion(name, links)}"
            reader.problems.add("unknown-fact", message, place)

    def formulas(
        key: str, kinds: Collection[str], crossed: int, body: Map
    ) -> Iterator[tuple[Reference, Expression]]:
        for path in body.get(key, ()):
            place = body[key].key_places[path]
            target = reader.fact(path, place, kinds, is_input=True, links=crossed)
            if target and (formula := reader.formula(path, target[1].type, body[key])):
                yield target[0], formula

    def new_in(body: Map) -> FrozenMap[str, Expression]:
        return FrozenMap((str(reference), it) for reference, it in formulas("new", (), 0, body))

    new, booked = new_in(body), FrozenMap(formulas("booked", NUMERIC_KINDS, 1, body))
    reaches, note = texts_of(body.get("reaches")), " ".join(body.get("note", "").split())
    usual = Transaction(reader.subject, size, reaches, new, booked, note)
    if (own := body.get("for_headroom")) is None:
        return usual
    new, note = new_in(own) if "new" in own else new, " ".join(own.get("note", note).split())
    return replace(usual, for_headroom=replace(usual, new=new, note=note))


def _levers(reader: _Reader) -> Levers:
    [raises] = reader.names("raises", {*NUMERIC_KINDS, "scale"})
    shown = [reader.fact(path, at, links=path.count(".")) for path, at in reader.listed("shows")]
    shows, fixed = tuple(it[0] for it in shown if it), reader.names("fixed", is_input=True)
    return Levers(reader.subject, raises, shows, fixed, reader.formula("only_if", BOOLEAN))
