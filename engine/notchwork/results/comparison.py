"""A case under several methodologies."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from notchwork.base.diagnostics import Diagnostic
from notchwork.cases.case import Case
from notchwork.model.methodology import Methodology
from notchwork.results.result import Result, results_data
from notchwork.results.value import Value

T = TypeVar("T")


class ByMethodology(Mapping[str, T]):
    """What was found about one case, by methodology name, in the order asked for."""

    case: Case
    _findings: Mapping[str, T]

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self.case.name!r} under {', '.join(self)}>"

    def __getitem__(self, name: str) -> T:
        return self._findings[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._findings)

    def __len__(self) -> int:
        return len(self._findings)


class Comparison(ByMethodology[Result]):
    """Results by methodology name, in the order asked for."""

    def __init__(self, case: Case, results: Sequence[Result]) -> None:
        self.case = case
        labels = labels_for(result.methodology for result in results)
        self._findings = dict(zip(labels, results, strict=True))

    @property
    def methodologies(self) -> dict[str, Methodology]:
        return {label: result.methodology for label, result in self.items()}

    @property
    def errors(self) -> tuple[Value, ...]:
        """The values that are in error, under any of the methodologies."""
        return tuple(error for result in self.values() for error in result.errors)

    @property
    def warnings(self) -> tuple[Diagnostic, ...]:
        """Doubts about any of the rule files, and about the case."""
        of_rules = (it for result in self.values() for it in result.methodology.warnings)
        return (*dict.fromkeys(of_rules), *self.case.warnings)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork compare`."""
        return results_data(self.case, self)


def labels_for(methodologies: Iterable[Methodology]) -> list[str]:
    """Their names, numbered where an edited copy has kept the name of its original."""
    labels: list[str] = []
    for methodology in methodologies:
        label, copy = methodology.name, 1
        while label in labels:
            copy += 1
            label = f"{methodology.name} ({copy})"
        labels.append(label)
    return labels


def labelled(methodologies: Sequence[Methodology]) -> dict[str, Methodology]:
    return dict(zip(labels_for(methodologies), methodologies, strict=True))


def differ(values: Iterable[Value | None]) -> bool:
    """Whether the methodologies that have an answer give different ones."""
    answers = [
        (value.status, value.value, value.measure)
        for value in values
        if value and value.status in ("known", "not_applicable")
    ]
    return any(answer != answers[0] for answer in answers)
