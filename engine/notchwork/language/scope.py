"""What the names in a formula or condition refer to."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from notchwork.base.diagnostics import AlreadyReported, Mistake, quoted, suggestion, unknown
from notchwork.language.expressions import Expression, Members, Reference
from notchwork.values.types import ValueType


@dataclass(frozen=True)
class Names:
    """Everything a methodology declares, by subject."""

    types: Mapping[str, Mapping[str, ValueType]]
    sets: Mapping[str, Mapping[str, Members]]
    endless_words: frozenset[str]
    broken: frozenset[str] = frozenset()  # keys of facts
    parameters: Mapping[str, Expression | None] = field(default_factory=dict)  # None if broken
    meaning_facts: frozenset[tuple[str, str]] = frozenset()  # by file: facts named as parameters


@dataclass(frozen=True)
class Scope:
    names: Names
    subject: str
    renames: Mapping[str, str] = field(default_factory=dict)
    file: str = ""  # the label of the file that holds the text

    def knows(self, path: str) -> bool:
        first = path.partition(".")[0]
        return not self.is_parameter(path) and (
            first in self.names.types[self.subject]
            or f"{self.subject}.{first}" in self.names.broken
        )

    def is_parameter(self, word: str) -> bool:
        means_fact = (self.file, f"{self.subject}.{word}") in self.names.meaning_facts
        return word in self.names.parameters and not means_fact

    def parameter(self, word: str) -> Expression | None:
        """The constant that the word names, if it names one."""
        if not self.is_parameter(word):
            return None
        if (constant := self.names.parameters[word]) is None:
            raise AlreadyReported
        return constant

    def resolve(self, path: str) -> tuple[Reference, ValueType]:
        *steps, last = self.renames.get(path, path).split(".")
        subject, links = self.subject, []
        for step in steps:
            link = self._type_of(subject, step)
            if link.kind != "link" or link.many:
                message = f"{quoted(step)} is {link}, not a link. Remove the dot after it."
                raise Mistake("not-a-link", message)
            links.append(f"{subject}.{step}")
            subject = link.target
        return Reference(tuple(links), f"{subject}.{last}"), self._type_of(subject, last)

    def members(self, name: str) -> tuple[Members, Scope]:
        """A set, and the scope of the subjects in it."""
        sets = self.names.sets[self.subject]
        if name not in sets:
            if f"{self.subject}.{name}" in self.names.broken:
                raise AlreadyReported
            advice = "Give a link to this subject a reverse name."
            raise Mistake(*unknown("set", name, sets, advice))
        return sets[name], replace(self, subject=sets[name].subject, renames={})

    def _type_of(self, subject: str, name: str) -> ValueType:
        if name in self.names.types[subject]:
            return self.names.types[subject][name]
        if f"{subject}.{name}" in self.names.broken:
            raise AlreadyReported
        raise Mistake("unknown-fact", f"unknown fact {quoted(name)}. {self._advice(subject, name)}")

    def _advice(self, subject: str, name: str) -> str:
        if name in self.names.sets[subject]:
            return f"It is a set: use it as in sum(VALUE over {name})."
        if name in self.names.parameters:
            return "It is a parameter, which can stand for a value but not for a fact."
        for link, link_type in self.names.types[subject].items():
            if link_type.target != subject and name in self.names.types.get(link_type.target, ()):
                return f'Did you mean "{link}.{name}"?'
        known = [*self.names.types[subject], *self.names.parameters]
        return suggestion(name, known, 'Declare it under "facts".')
