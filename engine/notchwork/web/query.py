"""A request's body once it is validated, and the case and rules that it names."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from notchwork.analysis.findings import Finding
from notchwork.api.evaluating import compare
from notchwork.api.reading import finish_case
from notchwork.base.diagnostics import Diagnostic, NotchworkError, Place, Problems, quoted, refusal
from notchwork.cases.case import Case
from notchwork.cases.document import draft_from_data
from notchwork.cases.draft import CaseVocabulary
from notchwork.cases.other_regimes import widened_for_draft
from notchwork.loading.settings import refuse_unknown, with_its_own
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Methodology
from notchwork.planning.whatif import WhatIf, whatif
from notchwork.results.comparison import Comparison
from notchwork.web.amending import amended
from notchwork.web.overlay import Edit, Overlay, plan_edit
from notchwork.web.workspace import Workspace


@dataclass(frozen=True)
class Download:
    name: str
    media_type: str
    content: bytes


@dataclass
class Query:
    workspace: Workspace
    body: Data

    @property
    def ids(self) -> list[str]:
        return list(self.body.get("methodologies") or self.workspace.chosen)

    @cached_property
    def methodologies(self) -> list[Methodology]:
        return list(map(self._load, self.ids))

    def _load(self, identifier: str) -> Methodology:
        return self.with_parameters(self.workspace.load(identifier))

    def with_parameters(self, methodology: Methodology) -> Methodology:
        """With the values that the server started with, and over them the request's."""
        asked = self.body.get("parameters", {})
        if asked.keys() - methodology.parameters.keys():
            named = (self.body.get(key) for key in ("methodology", "before", "after"))
            others = map(self.workspace.load, [*self.ids, *filter(None, named)])
            refuse_unknown(asked, [methodology, *others])
        return with_its_own(methodology, self.workspace.parameters | asked)

    def sides(self) -> list[Methodology]:
        return [self._load(self.body[side]) for side in ("before", "after")]

    @cached_property
    def methodology(self) -> Methodology:
        """The one that the request names, with its unsaved edit if there is one."""
        if "edit" in self.body:
            return self.with_parameters(self.edit().applied(self.body["edit"]["text"]).after)
        if "amendments" in self.body:
            return self.with_parameters(self.amended().after)
        return self._load(self.body["methodology"])

    def amended(self) -> Overlay:
        return amended(self.workspace, self.body["methodology"], self.body["amendments"])

    def edit(self) -> Edit:
        identifier, asked = self.body["methodology"], self.body["edit"]
        return plan_edit(self.workspace, identifier, asked["decision"], asked.get("overlay"))

    def case(self, *also: Methodology) -> Case:
        """The case, read by the vocabulary of `methodologies` and of any others."""
        case = self._as_sent(also)
        if (asked := self.body.get("as_if")) is None:
            return case
        first, *others = self.whatif(case, asked).cases.values()
        if any(it.to_dict() != first.to_dict() for it in others):
            message = "the methodologies on show book this what-if differently. Show only one."
            raise refusal("booked-differently", message)
        return replace(first, name=f"{case.name}, after {asked['name']}", warnings=case.warnings)

    def whatif(self, case: Case, asked: Data) -> WhatIf:
        try:
            return whatif(case, asked["changes"], self.methodologies)
        except NotchworkError as error:
            where = Place(f"What-if {quoted(asked['name'])}")
            raise NotchworkError(replace(it, place=where) for it in error.diagnostics) from None

    def _as_sent(self, also: tuple[Methodology, ...]) -> Case:
        vocabulary, problems = CaseVocabulary([*self.methodologies, *also]), Problems()
        draft = draft_from_data(self.body["case"], vocabulary, problems)
        if wider := widened_for_draft(draft, vocabulary):  # it holds another regime's inputs
            vocabulary, problems = wider, Problems()
            draft = draft_from_data(self.body["case"], vocabulary, problems)
        if filled := set(self.body.get("filled", ())):
            draft.mark_filled(filled)
        case = finish_case(draft, vocabulary, problems)
        said = {warning.message for warning in case.warnings}
        earlier = [
            Diagnostic(it["code"], it["message"], it["where"] and Place(it["where"]), "warning")
            for it in self.body.get("reading_warnings", ())
            if it["message"] not in said
        ]
        return replace(case, warnings=(*earlier, *case.warnings))

    def remarks(self) -> Data:
        """What is saved with the case, though it is no input."""
        return {key: self.body.get(key, []) for key in ("reading_warnings", "whatifs")}

    def comparison(self, facts: list[str] | None = None) -> Comparison:
        return compare(self.case(), self.methodologies, facts=facts, engine="compiled")


def problem_data(found: Diagnostic | Finding) -> Data:
    """For a mistake in the request itself, `file` is its path there: `case.loans[2].due`."""
    place = found.place
    return {
        **data_of(found, "code severity message"),
        "where": str(place or ""),
        "file": place.file if place else None,
        "line": (place.line or None) if place else None,
    }
