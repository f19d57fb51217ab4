"""What the studies share: their start, their refusals and the frame of their JSON."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from notchwork.api.evaluating import as_case
from notchwork.base.diagnostics import NotchworkError, quoted, refusal
from notchwork.cases.case import Case
from notchwork.language.expressions import Expression
from notchwork.loading.library import Methodologies, PathLike, load_all
from notchwork.model.methodology import Methodology, identity_data
from notchwork.planning.figures import rows_where
from notchwork.results.comparison import ByMethodology, labelled
from notchwork.results.result import JSON_FORMAT, Result
from notchwork.results.value import Value
from notchwork.values.numbers import Rational

T = TypeVar("T")


@dataclass(frozen=True, repr=False, eq=False)
class Study(ByMethodology[T]):
    """A study's findings by methodology name, in the order asked for."""

    case: Case
    methodologies: Mapping[str, Methodology]
    _findings: Mapping[str, T]
    notes: tuple[str, ...]

    def _data(self, by_name: Mapping[str, dict[str, Any]], **heading: Any) -> dict[str, Any]:
        found = {
            name: identity_data(self.methodologies[name]) | data for name, data in by_name.items()
        }
        head = {"format": JSON_FORMAT, **self.case.heading_data(), **heading}
        return head | {"notes": list(self.notes), "methodologies": found}


def begin(
    case: Case | PathLike, methodologies: Methodologies
) -> tuple[Case, dict[str, Methodology]]:
    loaded = load_all(methodologies)
    return as_case(case, loaded), labelled(loaded)


def result_of(case: Case, methodology: Methodology) -> Result:
    """A result that works out only what is then looked up in it."""
    return Result.of(case, methodology, notes_branches=True)


def undeclared(methodology: Methodology, what: str, key: str) -> NotchworkError:
    message = (
        f"{methodology.name} declares no {what}. Add {quoted(key)} to one of its rule files, "
        "as docs/reference/rule-language.md shows."
    )
    return refusal("not-declared", message)


def shown_ids(result: Result, subject: str, shown_if: Expression | None) -> list[str]:
    ids = result.ids(subject)
    return [ids[row] for row in rows_where(result, subject, shown_if)]


def largest_first(case: Case, methodology: Methodology, kind: str) -> list[str]:
    """The ids of one kind, by the size that its transaction names, or else as the case has them."""
    inputs, transaction = case.columns.get(kind), methodology.studies.transactions.get(kind)
    if inputs is None or transaction is None:
        return list(inputs.ids if inputs else ())
    sizes = dict(zip(inputs.ids, inputs[transaction.size], strict=True))
    return sorted(sizes, key=lambda it: -sizes[it] if is_number(sizes[it]) else 0)


def is_number(value: object) -> bool:
    return type(value) is Rational


def in_error(values: Iterable[Value | None]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(it.message for it in values if it and it.status == "error"))
