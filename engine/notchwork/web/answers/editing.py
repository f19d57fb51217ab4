"""Opening a decision as text, trying an edit, and saving it."""

from __future__ import annotations

from collections.abc import Iterator

from notchwork.analysis import check
from notchwork.base.diagnostics import Diagnostic, NotchworkError
from notchwork.model.methodology import Methodology
from notchwork.web import overlay
from notchwork.web.answers.moves import moves_data
from notchwork.web.overlay import Edit, plan_edit
from notchwork.web.query import Data, Query, problem_data


def open_decision(query: Query) -> Data:
    return _edit_data(query, query.edit())


def _edit_data(query: Query, edit: Edit) -> Data:
    is_new = edit.on_disk.get(edit.manifest, "") is None
    target = query.workspace.id_of(edit.manifest)
    return {
        "decision": edit.decision.fact.key,
        "title": edit.decision.fact.title,
        "target": target,
        "before": query.body["methodology"] if is_new else target,
        "file": edit.file.label,
        "exists": edit.on_disk[edit.path] is not None,
        "line": edit.decision.place.line if edit.decision.place.file == edit.file.label else 1,
        "text": edit.file.text,
        "version": edit.version,
    }


def preview(query: Query) -> Data:
    """Mistakes in the text are the answer here, not a failure of the request."""
    edit = query.edit()
    answer: Data = {"file": edit.file.label, "version": edit.version, "effect": None}
    try:
        after = edit.applied(query.body["edit"]["text"])
    except NotchworkError as error:
        return {**answer, "loads": False, "findings": list(map(problem_data, error.diagnostics))}
    findings = [
        Diagnostic(it.code, it.message, it.place, it.severity)
        for it in check(after).findings
        if it.severity == "error" or (it.place and it.place.file == edit.file.label)
    ]
    findings += _borrowed_authority(edit, after)
    findings.sort(key=lambda it: it.place or ())
    answer |= {"loads": True, "findings": list(map(problem_data, findings))}
    if "case" in query.body:
        try:
            answer["effect"] = moves_data(query, *map(query.with_parameters, (edit.before, after)))
        except NotchworkError as error:
            answer["case_problems"] = list(map(problem_data, error.diagnostics))
    return answer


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
            raise overlay.changed_meanwhile(edit.path)
        overlay.save(workspace, edit, query.body["edit"]["text"])
        saved = plan_edit(workspace, workspace.id_of(edit.manifest), edit.decision.fact.key, None)
    return _edit_data(query, saved)
