"""The findings of `check` as text."""

from __future__ import annotations

from collections.abc import Iterator

from notchwork.analysis.checking import CheckReport
from notchwork.analysis.findings import Finding
from notchwork.base.diagnostics import printable
from notchwork.cases.tally import counted
from notchwork.proofs.wording import listed
from notchwork.render.text.layout import wrap
from notchwork.render.text.report import change_lines
from notchwork.results.comparison import labelled


def render_findings(report: CheckReport) -> str:
    several = len(report.methodologies) > 1
    lines = [line for it in report.findings for line in finding_lines(it, name_owners=several)]
    lines += change_lines(by_label := labelled(report.methodologies))
    for label, each in by_label.items():
        tables = [decision for decision in each.decisions.values() if decision.is_table]
        severities = [it.severity for it in report.findings if label in it.methodologies]
        counts = [counted(severities.count(kind), kind) for kind in dict.fromkeys(severities)]
        size = f"{counted(len(tables), 'table')}, "
        size += counted(sum(len(table.rules) for table in tables), "rule")
        lines += wrap(f"{label}: {' and '.join(counts) or 'no findings'} ({size}).", rest="  ")
    return "".join(f"{line}\n" for line in lines)


def finding_lines(finding: Finding, *, name_owners: bool = False) -> Iterator[str]:
    where = f"{finding.place.file_and_line}: " if finding.place else ""
    owners = f" (in {listed(finding.methodologies)})" if name_owners else ""
    yield printable(f"{where}{finding.severity}: {finding.code}{owners}")
    yield from wrap(finding.message, "  ")
    if finding.code == "gap" and finding.rules:
        yield from wrap(f"Next to it: {listed(finding.rules)}", "  ", "    ")
    if finding.witness:
        values = ", ".join(f"{name} = {value}" for name, value in finding.witness.items())
        yield from wrap(f"For example: {values}", "  ", "    ")
    yield ""
