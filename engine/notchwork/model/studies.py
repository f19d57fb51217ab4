"""What a methodology declares for studies: what to watch, and what a transaction changes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from notchwork.language.expressions import Expression, Reference, reference_uses
from notchwork.model.walking import formulas_in


@dataclass(frozen=True)
class Exposure:
    """A share that the rules grant, and what it is worth in money."""

    name: str
    title: str
    subject: str
    share: str  # the name of a percent fact
    amount: Expression


@dataclass(frozen=True)
class Figure:
    """A fact that a what-if compares and, if `over_time`, a run-off follows."""

    subject: str
    name: str
    shown_if: Expression | None
    over_time: bool
    chart: bool
    headline: bool = False
    holds: Expression | None = None  # a test whose turning matters as much as a change of class

    @property
    def key(self) -> str:
        return f"{self.subject}.{self.name}"


@dataclass(frozen=True)
class Guess:
    """An input whose default is only a guess, and what else it could be."""

    subject: str
    name: str
    could_be: tuple[Expression, ...]
    up_to: Expression | None  # where no other value can be named: how far to look
    only_if: Expression | None
    note: str
    on_request: bool = False  # too often blank to be pointed out unasked

    @property
    def key(self) -> str:
        return f"{self.subject}.{self.name}"


@dataclass(frozen=True)
class Limit:
    """Holds while `holds` is true and no scale in `keeps` is worse than it was."""

    name: str
    title: str
    subject: str
    holds: Expression | None
    keeps: tuple[str, ...]  # keys of facts
    shown_if: Expression | None
    used_by: Mapping[str, Expression]  # by subject: whether a new one counts towards it

    def reads(self) -> set[str]:
        formulas = filter(None, (self.holds, *self.used_by.values()))
        return {*self.keeps, *(use.fact for formula in formulas for use in formula.uses())}


@dataclass(frozen=True)
class Transaction:
    """How subjects of one kind are issued and redeemed."""

    subject: str
    size: str  # the name of an input
    reaches: tuple[str, ...]  # names of the links that lead to those whose limits it uses up
    new: Mapping[str, Expression]  # the inputs of a new issue
    booked: Mapping[Reference, Expression]  # how much of it an input of another subject holds
    note: str
    for_headroom: Transaction | None = None


@dataclass(frozen=True)
class Levers:
    subject: str
    raises: str  # the name of a fact
    shows: tuple[Reference, ...]
    fixed: tuple[str, ...]  # names of inputs
    only_if: Expression | None


@dataclass(frozen=True)
class Studies:
    exposures: Mapping[str, Exposure]
    figures: tuple[Figure, ...]
    limits: tuple[Limit, ...]
    transactions: Mapping[str, Transaction]  # by subject
    levers: Mapping[str, Levers]  # by subject
    guesses: tuple[Guess, ...] = ()
    set_parameters: frozenset[str] = frozenset()  # those that a user set, even to their own value

    def facts_read(self) -> set[str]:
        """The keys of all the facts that these declarations read."""
        found = {use.fact for it in formulas_in(self) for use in it.uses()}
        found.update(f"{it.subject}.{it.share}" for it in self.exposures.values())
        found.update(figure.key for figure in self.figures)
        found.update(key for limit in self.limits for key in limit.keeps)
        for subject, transaction in self.transactions.items():
            found.add(f"{subject}.{transaction.size}")
            found.update(use.fact for it in transaction.booked for use in reference_uses(it))
        for subject, levers in self.levers.items():
            found.add(f"{subject}.{levers.raises}")
            found.update(use.fact for it in levers.shows for use in reference_uses(it))
        return found
