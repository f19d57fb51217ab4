"""A request's body once it is validated, and the case and rules that it names."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from notchwork.api.evaluating import compare
from notchwork.api.reading import finish_case
from notchwork.base.diagnostics import Diagnostic, Problems
from notchwork.cases.case import Case
from notchwork.cases.document import draft_from_data
from notchwork.cases.draft import CaseVocabulary
from notchwork.loading.settings import refuse_unknown, with_its_own
from notchwork.model.methodology import Methodology
from notchwork.results.comparison import Comparison
from notchwork.web.overlay import Edit, plan_edit
from notchwork.web.workspace import Workspace

Data = dict[str, Any]


@dataclass(frozen=True)
class Download:
    name: str
    media_type: str
    content: bytes


class Query:
    def __init__(self, workspace: Workspace, body: Data) -> None:
        self.workspace = workspace
        self.body = body

    @property
    def ids(self) -> list[str]:
        return list(self.body.get("methodologies") or self.workspace.chosen)

    @cached_property
    def methodologies(self) -> list[Methodology]:
        return [self.with_parameters(self.workspace.load(identifier)) for identifier in self.ids]

    def with_parameters(self, methodology: Methodology) -> Methodology:
        """With the values that the server started with, and over them the request's."""
        asked = self.body.get("parameters", {})
        if asked.keys() - methodology.parameters.keys():
            named = (self.body.get(key) for key in ("methodology", "before", "after"))
            others = map(self.workspace.load, [*self.ids, *filter(None, named)])
            refuse_unknown(asked, [methodology, *others])
        return with_its_own(methodology, self.workspace.parameters | asked)

    def sides(self) -> list[Methodology]:
        ids = self.body["before"], self.body["after"]
        return [self.with_parameters(self.workspace.load(identifier)) for identifier in ids]

    @cached_property
    def methodology(self) -> Methodology:
        """The one that the request names, with its unsaved edit if there is one."""
        if "edit" in self.body:
            return self.with_parameters(self.edit().applied(self.body["edit"]["text"]))
        return self.with_parameters(self.workspace.load(self.body["methodology"]))

    def edit(self) -> Edit:
        asked = self.body["edit"]
        return plan_edit(
            self.workspace, self.body["methodology"], asked["decision"], asked.get("overlay")
        )

    def case(self, *also: Methodology) -> Case:
        """The case, read by the vocabulary of `methodologies` and of any others."""
        vocabulary, problems = CaseVocabulary([*self.methodologies, *also]), Problems()
        draft = draft_from_data(self.body["case"], vocabulary, problems)
        filled = set(self.body.get("filled", ()))
        for record in draft.records if filled else ():
            record.entries = [
                entry._replace(filled=f"{record.id}.{entry.name}" in filled)
                for entry in record.entries
            ]
        return finish_case(draft, vocabulary, problems)

    def comparison(self, facts: list[str] | None = None) -> Comparison:
        return compare(self.case(), self.methodologies, facts=facts, engine="compiled")


def problem_data(found: Diagnostic) -> Data:
    """For a mistake in the request itself, `file` is its path there: `case.loans[2].due`."""
    place = found.place
    return {
        "code": found.code,
        "severity": found.severity,
        "message": found.message,
        "where": str(place or ""),
        "file": place.file if place else None,
        "line": (place.line or None) if place else None,
    }
