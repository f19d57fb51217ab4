"""Trying changes to parameters and rows, and saving them."""

from __future__ import annotations

from collections.abc import Iterator

from notchwork.analysis.findings import Finding
from notchwork.analysis.table_checks import check_table
from notchwork.base.diagnostics import Diagnostic, NotchworkError
from notchwork.model.methodology import Methodology
from notchwork.proofs.reach import Reach
from notchwork.render.wording import condition_in_words, in_words
from notchwork.web import overlay
from notchwork.web.amending import Amending, plan_amending, row_at
from notchwork.web.answers.moves import moves_data
from notchwork.web.grids import Grid
from notchwork.web.query import Data, Query, problem_data


def _home_data(query: Query, plan: Amending) -> Data:
    target = query.workspace.id_of(plan.home.manifest)
    before = query.body["methodology"] if plan.home.is_new else target
    return {"target": target, "before": before, "version": plan.version}


def open_table(query: Query) -> Data:
    asked = {"overlay": query.body.get("overlay")}
    plan = plan_amending(query.workspace, query.body["methodology"], asked)
    grid = Grid(plan.home.before, query.body["decision"])
    return _home_data(query, plan) | {"display": grid.to_dict()}


def preview(query: Query) -> Data:
    """Mistakes in the changes are the answer here, not a failure of the request."""
    plan, tables = query.amending(), query.body["amendments"].get("tables", {})
    files = [{"file": it.label, "text": it.text} for it in plan.changed]
    answer = _home_data(query, plan) | {"files": files, "effect": None}
    try:
        after = plan.after
    except NotchworkError as error:
        findings = [_mistake(plan, it, list(tables)) for it in error.diagnostics]
        return answer | {"loads": False, "findings": findings}
    own = {it.label for it in plan.changed}
    findings = [it for name in tables for it in _table_findings(after, name)]
    findings += [problem_data(it) for it in after.warnings if it.place and it.place.file in own]
    answer |= {"loads": True, "findings": findings}
    if "case" in query.body:
        try:
            sides = map(query.with_parameters, (plan.home.before, after))
            answer["effect"] = moves_data(query, *sides)
        except NotchworkError as error:
            answer["case_problems"] = list(map(problem_data, error.diagnostics))
    return answer


def _mistake(plan: Amending, found: Diagnostic, tables: list[str]) -> Data:
    """With the parameter or the row that it lies in."""
    data, place = problem_data(found), found.place
    for file in (it for it in plan.changed if place and it.label == place.file):
        line = place.line if place else 0
        if file is plan.layer.manifest:
            text = "".join(file.text.split("\n")[line - 1 : line])
            names = [
                it
                for it in plan.home.before.parameters
                if f"{it}:" in text.replace("{", " ").split()
            ]
            data["parameters"] = names
        for name in tables if file is not plan.layer.manifest else ():
            if row := row_at(file, line, Grid(plan.home.before, name).decision.name):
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
        said = Diagnostic(
            found.code, _in_words(found, grid, when, rows), found.place, found.severity
        )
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
        plan = query.amending()
        if plan.version != query.body["version"]:
            raise overlay.changed_meanwhile(
                plan.home.manifest.parent, "Look over the effect again, and then save."
            )
        plan.save(workspace)
    below = plan.home.bundle[:-1]
    bases = (
        it
        for it in workspace.methodologies()
        if (own := workspace.try_load(it)) and own.bundle == below
    )
    return {
        "target": workspace.id_of(plan.home.manifest),
        "extends": next(bases, None),
        "files": [it.label for it in plan.changed],
    }
