"""Trying changes to parameters and rows, and saving them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from notchwork.analysis.findings import Finding
from notchwork.analysis.table_checks import check_table
from notchwork.base.diagnostics import Diagnostic, NotchworkError, Place
from notchwork.model.json_data import Data
from notchwork.model.methodology import Methodology
from notchwork.proofs.reach import Reach
from notchwork.render.wording import condition_in_words, in_words
from notchwork.web.amending import row_at
from notchwork.web.answers.editing import target_data
from notchwork.web.answers.moves import effect_data
from notchwork.web.grids import Grid
from notchwork.web.overlay import Overlay, changed_meanwhile, overlay_for
from notchwork.web.query import Query, problem_data


def open_table(query: Query) -> Data:
    overlay = overlay_for(query.workspace, query.body["methodology"], query.body.get("overlay"))
    grid = Grid(overlay.before, query.body["decision"])
    return target_data(query, overlay) | {"version": overlay.version, "display": grid.to_dict()}


def preview(query: Query) -> Data:
    """Mistakes in the changes are the answer here, not a failure of the request."""
    overlay, tables = query.amended(), query.body["amendments"].get("tables", {})
    files = [{"file": it.label, "text": it.text} for it in overlay.changed]
    answer = target_data(query, overlay) | {"version": overlay.version}
    answer |= {"files": files, "effect": None}
    try:
        after = overlay.after
    except NotchworkError as error:
        findings = [_mistake(overlay, it, list(tables)) for it in error.diagnostics]
        return answer | {"loads": False, "findings": findings}
    own = {it.label for it in overlay.changed}
    findings = [it for name in tables for it in _table_findings(after, name)]
    findings += [problem_data(it) for it in after.warnings if it.place and it.place.file in own]
    return answer | {"loads": True, "findings": findings} | effect_data(query, overlay)


def _mistake(overlay: Overlay, found: Diagnostic, tables: list[str]) -> Data:
    """With the parameter or the row that it lies in."""
    data, (label, line, *_) = problem_data(found), found.place or Place("")
    file = next((it for it in overlay.changed if it.label == label), None)
    if file is overlay.layer.manifest:
        words = "".join(file.text.split("\n")[line - 1 : line]).replace("{", " ").split()
        data["parameters"] = [it for it in overlay.before.parameters if f"{it}:" in words]
    elif file:
        for name in tables:
            if row := row_at(file, line, Grid(overlay.before, name).decision.name):
                data |= {"table": name, "rows": [row]}
    return data


def _table_findings(methodology: Methodology, name: str) -> Iterator[Data]:
    grid = Grid(methodology, name)
    ids = {rule.name: rule.id for rule in grid.decision.rules}
    for found in check_table(grid.decision, Reach(methodology)) if grid.decision.is_table else ():
        when = {
            column: condition_in_words(test, grid.type_of(column))
            for column, test in (found.when or {}).items()
        }
        rows = [ids[it] for it in found.rules]
        said = replace(found, message=_in_words(found, grid, when, rows))
        yield problem_data(said) | {"table": name, "rows": rows, "when": when}


def _in_words(found: Finding, grid: Grid, when: dict[str, str], rows: list[str]) -> str:
    where = ", and ".join(f"{grid.column(it)['title']} is {test}" for it, test in when.items())
    where, names = f"where {where}" if where else "always", [f"“{in_words(it)}”" for it in rows]
    if found.code == "gap":
        return f"No row applies {where}."
    if found.code == "overlap":
        return f"{' and '.join(names)} both apply {where}. Narrow one of them."
    if found.code == "never-fires" and names[1:]:
        return f"{names[0]} never applies, since it comes after {' and '.join(names[1:])}."
    return found.message


def save(query: Query) -> Data:
    workspace = query.workspace
    with workspace.saving:
        overlay = query.amended()
        if overlay.version != query.body["version"]:
            advice = "Look over the effect again, and then save."
            raise changed_meanwhile(overlay.manifest.parent, advice)
        overlay.save(workspace)
    known = ((it, workspace.try_load(it)) for it in workspace.methodologies())
    bases = (it for it, loaded in known if loaded and loaded.bundle == overlay.below)
    return {
        "target": workspace.id_of(overlay.manifest),
        "extends": next(bases, None),
        "files": [it.label for it in overlay.changed],
    }
