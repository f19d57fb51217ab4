"""A methodology once it is loaded: typed, checked and immutable.

Facts and decisions are keyed `subject.fact`, as in `loan.rate`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from itertools import groupby
from typing import Any, Literal

from notchwork.base.diagnostics import Diagnostic, Place
from notchwork.language.conditions import Condition
from notchwork.language.expressions import Expression, Use, reference_uses
from notchwork.model.departures import Departure
from notchwork.model.namesakes import Namesakes
from notchwork.model.studies import Studies
from notchwork.model.walking import reachable
from notchwork.values.literals import literal_text
from notchwork.values.periods import RoughForms
from notchwork.values.types import ValueType

Basis = Literal["stated", "inferred", "carried", "assumed", "judgment"]
BASES: tuple[Basis, ...] = ("stated", "inferred", "carried", "assumed", "judgment")
WEAKNESS: dict[Basis | None, int] = {None: 0, **{it: rank for rank, it in enumerate(BASES, 1)}}
NO_EFFECT = (
    "has no effect on other figures: the name is kept for older files, and no rule reads it."
)
Hit = Literal["unique", "first", "sum", "collect"]


def weakest(bases: Iterable[Basis | None]) -> Basis | None:
    return max(bases, key=WEAKNESS.__getitem__, default=None)


@dataclass(frozen=True)
class SourceFile:
    label: str  # its path, as messages show it
    text: str = field(repr=False)
    carried: bool = False
    shipped: bool = False


@dataclass(frozen=True)
class Layer:
    """One methodology file and the rule files that it names."""

    manifest: SourceFile
    files: tuple[SourceFile, ...]
    beside: tuple[str, ...] = ()  # labels of the rule files in its folder, named or not
    settings: tuple[tuple[str, str], ...] = ()  # the values given to parameters for one run
    original: tuple[Layer, ...] = ()  # the shipped edition of which it is a copy


# All the text of a methodology, with the one that it extends first. Enough to load it anywhere.
Bundle = tuple[Layer, ...]


@dataclass(frozen=True)
class Subject:
    name: str
    plural: str
    title: str
    description: str = ""
    aliases: tuple[str, ...] = ()
    id_aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Fact:
    subject: str
    name: str
    type: ValueType
    title: str
    place: Place
    is_input: bool
    description: str = ""
    default: Any = None  # a constant; a default formula is a Decision
    optional: bool = False
    core: bool = False
    former: bool = False  # kept only for the files and programs that name it
    implicit: bool = False  # a date of the case, as a fact for tables to test
    aliases: tuple[str, ...] = ()
    unsure_aliases: tuple[str, ...] = ()  # those of its aliases that may mean something else
    # Other inputs, each with words in its heading and the value that they give this one.
    if_heading: tuple[tuple[str, tuple[tuple[str, str], ...]], ...] = ()
    converted_aliases: tuple[str, ...] = ()  # those whose amounts are in the case's currency
    reverse: str = ""
    defaults_when_absent: bool = False
    spread: tuple[str, ...] = ()  # the names of its best and worst
    rough: RoughForms | None = None  # for a date that a case may give without its day

    @property
    def key(self) -> str:
        return f"{self.subject}.{self.name}"

    @property
    def is_derived(self) -> bool:
        return not (self.is_input or self.implicit)


@dataclass(frozen=True)
class Source:
    name: str
    title: str
    publisher: str = ""
    date: str = ""


@dataclass(frozen=True)
class Citation:
    source: Source
    at: str = ""

    def __str__(self) -> str:
        parts = (self.source.publisher, self.source.title, self.source.date, self.at)
        return ", ".join(part for part in parts if part)


@dataclass(frozen=True)
class Parameter:
    """A named figure. Rules hold its value as a constant."""

    name: str
    type: ValueType
    value: Any
    title: str
    basis: Basis | None
    written_basis: Basis | None
    citation: Citation | None
    note: str
    place: Place
    plausible: tuple[Any, ...] = ()  # the two ends if `is_span`, and otherwise every value
    is_span: bool = False
    declared: Parameter | None = None  # what it was before it was set
    is_shipped: bool = False
    shipped: Parameter | None = None  # the one that a user declared again
    change: Departure | None = None

    def __str__(self) -> str:
        doubt = f"plausible: {self.plausible_text}" if self.plausible else ""
        about = filter(None, [self.basis, self.change.remark if self.change else "", doubt])
        return f"{self.name} = {self.text} ({'; '.join(about)})"

    @property
    def text(self) -> str:
        return literal_text(self.value, self.type)

    @property
    def plausible_text(self) -> str:
        texts = [literal_text(value, self.type) for value in self.plausible]
        return (" to " if self.is_span else ", ").join(texts)


@dataclass(frozen=True)
class Rule:
    """A row of a table. A formula is a single rule with no conditions and no id.

    A row whose `when` has alternatives is one Rule for each, side by side and of the same id.
    """

    id: str
    name: str
    conditions: tuple[Condition, ...]
    outcome: Expression
    outcome_text: str
    place: Place
    basis: Basis | None = None  # as it counts: the weakest of `own_basis` and its parameters'
    written_basis: Basis | None = None
    citation: Citation | None = None
    note: str = ""
    own_basis: Basis | None = None  # carried or assumed where the file does not say so
    own_citation: Citation | None = None
    was_cited: bool = False  # in its file, though the citation may not stand
    alternative: int = 0  # how many of its row's alternatives come before it
    amended: bool = False
    change: Departure | None = None

    @cached_property
    def bounds(self) -> tuple[str, ...]:
        """The parameters in its conditions."""
        return tuple(dict.fromkeys(name for it in self.conditions for name in it.parameters))

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.bounds, *self.outcome.parameters())))


@dataclass(frozen=True)
class Decision:
    fact: Fact
    rules: tuple[Rule, ...]
    place: Place
    hit: Hit = "unique"
    is_table: bool = False
    note: str = ""
    measure: str = ""
    carried: bool = False
    like: str = ""  # the name of the decision that it reuses
    table: str = ""  # the name of its table, if that gives several facts
    changes: tuple[Departure, ...] = ()  # a user's, those of its rules among them
    original: Decision | None = None  # the shipped decision, where a user has changed it

    @property
    def name(self) -> str:
        return self.table or self.fact.name

    @property
    def accumulates(self) -> bool:
        return self.hit in ("sum", "collect")

    @cached_property
    def rows(self) -> tuple[tuple[Rule, ...], ...]:
        """Its rules as they are written: the alternatives of each row together."""
        return tuple(tuple(rules) for _, rules in groupby(self.rules, key=lambda rule: rule.id))

    @cached_property
    def bounds(self) -> frozenset[str]:
        """The parameters in its conditions."""
        return frozenset(name for rule in self.rules for name in rule.bounds)

    @property
    def conditions(self) -> list[Condition]:
        return [test for rule in self.rules for test in rule.conditions]

    @cached_property
    def row_masks(self) -> tuple[int, ...]:
        """For each rule, it and the other alternatives of its row, as a bit mask."""
        masks: list[int] = []
        for row in self.rows:
            masks += [(1 << len(row)) - 1 << len(masks)] * len(row)
        return tuple(masks)

    def uses(self) -> Iterator[Use]:
        for rule in self.rules:
            for condition in rule.conditions:
                yield from reference_uses(condition.reference)
            yield from rule.outcome.uses()


@dataclass(frozen=True)
class Check:
    name: str
    subject: str
    require: Expression
    at: str
    message: str
    place: Place
    level: Literal["error", "warning"] = "error"
    if_named: tuple[str, ...] = ()  # words, one of which a subject's name must hold


@dataclass(frozen=True)
class Chart:
    """Money facts, by name, that add up to another."""

    kind: Literal["stack", "bridge"]
    parts: tuple[str, ...]
    total: str


@dataclass(frozen=True)
class Section:
    subject: str
    facts: tuple[str, ...]  # names
    shown_if: Expression | None = None
    title: str = ""
    detail: bool = False
    chart: Chart | None = None


@dataclass(frozen=True)
class Topic:
    name: str
    title: str
    sections: tuple[Section, ...]
    order: float = 0


@dataclass(frozen=True)
class Step:
    """Decisions to work out together. A recursive step reads itself along links."""

    keys: tuple[str, ...]
    recursive: bool = False


@dataclass(frozen=True, eq=False, repr=False)
class Methodology:
    """Only `name`, `title`, `effective`, `digest`, `changes` and `warnings` are public."""

    name: str
    title: str
    effective: date | None
    digest: str
    lineage: tuple[str, ...]  # its own name, then those that it extends
    sources: Mapping[str, Source]
    subjects: Mapping[str, Subject]
    facts: Mapping[str, Fact]
    decisions: Mapping[str, Decision]
    checks: tuple[Check, ...]
    topics: Mapping[str, Topic]
    studies: Studies  # what studies watch
    reads: Mapping[str, frozenset[str]]  # for each decision, the facts that it may read
    steps: tuple[Step, ...]  # each after those that it reads
    bundle: Bundle
    namesakes: Namesakes
    parameters: Mapping[str, Parameter]
    # For each parameter, what reads it: decisions by key, or "checks", "topics", "studies".
    parameter_readers: Mapping[str, tuple[str, ...]]
    rule_changes: tuple[Departure, ...] = ()
    as_written: Methodology | None = None  # the same without the values given for one run
    warnings: tuple[Diagnostic, ...] = ()  # doubts about its rule files

    def __repr__(self) -> str:
        return f"<Methodology {self.name} {self.digest[:19]}>"

    @cached_property
    def changes(self) -> tuple[Departure, ...]:
        """What a user has changed in the shipped rules, with parameters first."""
        return (*(it.change for it in self.parameters.values() if it.change), *self.rule_changes)

    @cached_property
    def thresholds(self) -> Mapping[str, frozenset[Any]]:
        """For each fact, the constants against which tables test it."""
        found: dict[str, set[Any]] = {}
        for test in (test for decision in self.decisions.values() for test in decision.conditions):
            found.setdefault(test.reference.fact, set()).update(test.constants())
        return {key: frozenset(constants) for key, constants in found.items()}

    @property
    def own_files(self) -> set[str]:
        """The labels of the rule files that it does not inherit."""
        return {file.label for file in self.bundle[-1].files}

    def facts_of(self, subject: str) -> dict[str, Fact]:
        return {fact.name: fact for fact in self.facts.values() if fact.subject == subject}

    def is_idle(self, key: str) -> bool:
        """Whether a fact is kept only for older files, and so leads to nothing."""
        return self.facts[key].former and not any(key in it for it in self.reads.values())

    def upstream(self, keys: Iterable[str]) -> set[str]:
        """These facts and all that they may read, however indirectly."""
        return set(reachable(keys, lambda key: self.reads.get(key, ())))


def identity_data(methodology: Methodology) -> dict[str, Any]:
    """How JSON says which rules were used: their digest, and any changes to the shipped ones."""
    changes = [change.to_dict() for change in methodology.changes]
    return {"digest": methodology.digest, **({"changes": changes} if changes else {})}
