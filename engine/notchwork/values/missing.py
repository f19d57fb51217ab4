"""The ways a fact can lack a value. They flow through formulas as values do."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, ClassVar, Literal, NamedTuple

Status = Literal["known", "unknown", "not_applicable", "not_covered", "error"]


class Missing:
    __slots__ = ()
    status: ClassVar[Status]
    precedence: ClassVar[int]


class Need(NamedTuple):
    """An input that a case would have to give."""

    subject: str
    fact: str

    def __str__(self) -> str:
        return f"{self.subject}.{self.fact}"


class Unknown(Missing):
    """Waits on inputs. Causes are linked, not merged, so that a deep group stays linear.

    `low` and `high` bound a number where something is known of it. `so_far` holds the items
    of a list that are already certain.
    """

    __slots__ = ("causes", "high", "low", "so_far")
    status = "unknown"
    precedence = 1

    def __init__(
        self,
        causes: tuple[Unknown | Need, ...],
        low: Any = None,
        high: Any = None,
        so_far: tuple[Any, ...] = (),
    ) -> None:
        self.causes = causes
        self.low = low
        self.high = high
        self.so_far = so_far

    def needs(self) -> list[Need]:
        found: set[Need] = set()
        seen: set[Unknown] = set()
        waiting = list(self.causes)
        while waiting:
            cause = waiting.pop()
            if isinstance(cause, Need):
                found.add(cause)
            elif cause not in seen:
                seen.add(cause)
                waiting.extend(cause.causes)
        return sorted(found)


class NotGiven(Unknown):
    """An input that the case leaves out. Most are never looked at, so it is quick to make."""

    __slots__ = ("fact", "subject")
    low = high = None
    so_far = ()

    def __init__(self, subject: str, fact: str) -> None:
        self.subject = subject
        self.fact = fact

    @property
    def causes(self) -> tuple[Need]:  # type: ignore[override]
        return (Need(self.subject, self.fact),)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, NotGiven) and self.causes == other.causes

    def __hash__(self) -> int:
        return hash((self.subject, self.fact))


class Unconverted(NotGiven):
    """An amount that the case gives without its exchange rate. It is unknown, but not absent."""

    __slots__ = ()


class _NotApplicable(Missing):
    status = "not_applicable"
    precedence = 2

    def __reduce__(self) -> str:
        return "NOT_APPLICABLE"


class _NotCovered(Missing):
    status = "not_covered"
    precedence = 3

    def __reduce__(self) -> str:
        return "NOT_COVERED"


class Failure(Missing):
    """A rule could not be worked out. `rule` and `subject` say where it first went wrong."""

    __slots__ = ("reason", "rule", "subject")
    status = "error"
    precedence = 4

    def __init__(self, reason: str, rule: str = "", subject: str = "") -> None:
        self.reason = reason
        self.rule = rule
        self.subject = subject

    def __str__(self) -> str:
        return f"{self.rule} for {self.subject}: {self.reason}"


NOT_APPLICABLE: Missing = _NotApplicable()
NOT_COVERED: Missing = _NotCovered()
STATUS_WORDS = {"not_applicable": NOT_APPLICABLE, "not_covered": NOT_COVERED}


def status_of(value: object) -> Status:
    return value.status if isinstance(value, Missing) else "known"


def plain(value: Any) -> Any:
    """A value that compares equal to another of the same meaning."""
    return (Missing, value.status) if isinstance(value, Missing) else value


def gravest(values: Iterable[object], low: Any = None, high: Any = None) -> Missing | None:
    """What a calculation on these values gives if any is missing, and None if none is."""
    missing = [value for value in values if isinstance(value, Missing)]
    if not missing:
        return None
    worst = max(missing, key=lambda value: value.precedence)
    return waiting_on(missing, low, high) if isinstance(worst, Unknown) else worst


def waiting_on(values: Iterable[object], low: Any = None, high: Any = None) -> Unknown:
    return Unknown(tuple(value for value in values if isinstance(value, Unknown)), low, high)


def bounds_of(value: Any) -> tuple[Any, Any]:
    """The least and the most that a value can be. None stands for no bound."""
    if isinstance(value, Unknown):
        return value.low, value.high
    return (None, None) if isinstance(value, Missing) else (value, value)


def one_of(causes: Iterable[object], outcomes: list[Any], *, ordered: bool) -> Unknown:
    """A value that will be one of `outcomes` once `causes` are known."""
    low = high = None
    if ordered:
        lows, highs = zip(*map(bounds_of, outcomes), strict=True)
        low = None if any(bound is None for bound in lows) else min(lows)
        high = None if any(bound is None for bound in highs) else max(highs)
    return waiting_on([*causes, *outcomes], low, high)
