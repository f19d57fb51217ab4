"""Opening a decision as text, trying an edit, and saving it."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from notchwork.analysis import check
from notchwork.analysis.findings import Finding
from notchwork.base.diagnostics import Diagnostic, NotchworkError
from notchwork.model.json_data import Data
from notchwork.model.methodology import Methodology
from notchwork.web.answers.moves import effect_data
from notchwork.web.overlay import Edit, Overlay, changed_meanwhile, plan_edit
from notchwork.web.query import Query, problem_data


def open_decision(query: Query) -> Data:
    return _edit_data(query, query.edit())


def target_data(query: Query, overlay: Overlay) -> Data:
    """The ids of the methodology to save in, and of the rules as they stand."""
    target = query.workspace.id_of(overlay.manifest)
    return {"target": target, "before": query.body["methodology"] if overlay.is_new else target}


def _edit_data(query: Query, edit: Edit) -> Data:
    return {
        "decision": edit.decision.fact.key,
        "title": edit.decision.fact.title,
        **target_data(query, edit.overlay),
        "file": edit.file.label,
        "exists": edit.file.label in edit.overlay.on_disk,
        "line": edit.decision.place.line if edit.decision.place.file == edit.file.label else 1,
        "text": edit.file.text,
        "version": edit.version,
    }


def preview(query: Query) -> Data:
    """Mistakes in the text are the answer here, not a failure of the request."""
    edit = query.edit()
    answer: Data = {"file": edit.file.label, "version": edit.version, "effect": None}
    try:
        overlay = edit.applied(query.body["edit"]["text"])
    except NotchworkError as error:
        return {**answer, "loads": False, "findings": list(map(problem_data, error.diagnostics))}
    findings: list[Diagnostic | Finding] = [
        it
        for it in check(overlay.after).findings
        if it.severity == "error" or (it.place and it.place.file == edit.file.label)
    ]
    findings += _borrowed_authority(edit, overlay.after)
    findings.sort(key=lambda it: it.place or ())
    answer |= {"loads": True, "findings": list(map(problem_data, findings))}
    return answer | effect_data(query, overlay)


def _borrowed_authority(edit: Edit, after: Methodology) -> Iterator[Diagnostic]:
    """An edited copy of a rule still claims its source, though the source says otherwise."""
    for rule in (row[0] for decision in after.decisions.values() for row in decision.rows):
        is_claimed = rule.written_basis in ("stated", "inferred") and rule.own_basis == "assumed"
        if rule.change and is_claimed and rule.place.file == edit.file.label:
            message = (
                f"{rule.name} differs from the shipped rules, so it counts as assumed and not as "
                f'{rule.written_basis}. Write "basis: assumed", or cite your own source.'
            )
            yield Diagnostic("borrowed-basis", message, rule.place, "warning")


def save(query: Query) -> Data:
    workspace = query.workspace
    with workspace.saving:
        edit = query.edit()
        if edit.version != query.body["version"]:
            raise changed_meanwhile(Path(edit.file.label))
        edit.applied(query.body["edit"]["text"]).save(workspace)
        target = workspace.id_of(edit.overlay.manifest)
        saved = plan_edit(workspace, target, edit.decision.fact.key, None)
    return _edit_data(query, saved)
