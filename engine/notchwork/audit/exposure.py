"""How much money rests on assumed rules. The rule files say which amounts count."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from notchwork.inference.frame import Cell
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import BASES
from notchwork.results.explanation import Explanation
from notchwork.results.result import Result
from notchwork.results.value import Value, json_value, public_value
from notchwork.values.display import display
from notchwork.values.missing import Failure, Missing, Unknown, status_of
from notchwork.values.numbers import ENDLESS
from notchwork.values.types import MONEY

NO_BASIS = "none"


@dataclass(frozen=True)
class Stake:
    """One subject's part of an exposure."""

    share: Value
    amount: Value
    assumed_rules: tuple[str, ...]

    def to_dict(self) -> Data:
        return data_of(self, "share amount assumed_rules")


@dataclass(frozen=True)
class Total:
    """A sum that does not pass off a missing amount as zero."""

    so_far: Fraction
    missing: tuple[str, ...]  # the subjects that could add to it

    @classmethod
    def of(cls, stakes: Iterable[Stake]) -> Total:
        amounts = [stake.amount for stake in stakes]
        return cls(
            sum((it.value for it in amounts if it.status == "known"), Fraction()),
            tuple(it.subject for it in amounts if it.status != "known"),
        )

    @property
    def value(self) -> Fraction | None:
        return None if self.missing else self.so_far

    def to_dict(self) -> dict[str, Any]:
        number = json_value(self.so_far)
        exact = {} if Fraction(str(number)) == self.so_far else {"exact": str(self.so_far)}
        if self.missing:
            return {"value": None, "so_far": number, **exact, "missing": list(self.missing)}
        return {"value": number, **exact}


@dataclass(frozen=True)
class ExposureTotals:
    title: str
    description: str  # of its share
    stakes: tuple[Stake, ...]

    @property
    def total(self) -> Total:
        return Total.of(self.stakes)

    @property
    def assumed(self) -> Total:
        """The whole amount of each subject with an assumed rule behind its share.

        A share that is not known may yet turn out to have one.
        """
        return Total.of(it for it in self.stakes if it.assumed_rules or it.share.status != "known")

    @property
    def by_basis(self) -> dict[str, Total]:
        """The known shares, by their weakest basis."""
        known = [stake for stake in self.stakes if stake.share.status == "known"]
        groups = {
            basis: [stake for stake in known if (stake.share.basis or NO_BASIS) == basis]
            for basis in (NO_BASIS, *BASES)
        }
        return {basis: Total.of(stakes) for basis, stakes in groups.items() if stakes}

    def to_dict(self) -> Data:
        subjects = {stake.share.subject: stake.to_dict() for stake in self.stakes}
        return data_of(self, "title total assumed by_basis") | {"subjects": subjects}


def exposures_of(result: Result) -> dict[str, ExposureTotals]:
    found = {}
    for name, exposure in result.methodology.studies.exposures.items():
        key = f"{exposure.subject}.{exposure.share}"
        stakes = []
        for row, amount in enumerate(result.test(exposure.amount, exposure.subject)):
            share = Explanation(result, Cell(key, row))
            if status_of(amount) != "not_applicable":
                rules = tuple(share.assumed_rules())
                stakes.append(Stake(share.value, _money(share.value.subject, name, amount), rules))
        description = result.methodology.facts[key].description
        found[name] = ExposureTotals(exposure.title, description, tuple(stakes))
    return found


def _money(subject: str, name: str, amount: Any) -> Value:
    if amount is ENDLESS:
        amount = Failure("an amount without end cannot be added up")
    public = None if isinstance(amount, Missing) else public_value(amount, MONEY)
    value = Value(subject, name, status_of(amount), public, display(amount, MONEY))
    if isinstance(amount, Unknown):
        return replace(value, needs=tuple(map(str, amount.needs())))
    return replace(value, message=amount.reason) if isinstance(amount, Failure) else value
