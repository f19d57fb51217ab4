"""Everything that can be proved of a methodology without a case."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from notchwork.analysis.findings import Finding
from notchwork.analysis.formula_forms import folded
from notchwork.analysis.table_checks import check_table
from notchwork.analysis.usage import unused_facts
from notchwork.base.diagnostics import NotchworkError
from notchwork.base.resources import shipped_names
from notchwork.loading.library import Methodologies, load_methodology, load_shipped, warnings_to
from notchwork.model.json_data import data_of
from notchwork.model.methodology import Decision, Methodology
from notchwork.proofs.reach import Reach
from notchwork.proofs.wording import listed
from notchwork.results.comparison import labelled
from notchwork.results.result import JSON_FORMAT

_LACKS = {
    "missing-basis": 'no basis, so "assumed" stands in. Add "basis:"',
    "missing-citation": 'no citation. Add "cite: {source: NAME, at: WHERE}"',
}


@dataclass(frozen=True)
class CheckReport:
    """`unreadable` holds the mistakes of methodologies that would not load."""

    methodologies: tuple[Methodology, ...]
    findings: tuple[Finding, ...]
    unreadable: tuple[Finding, ...] = ()
    strict: bool = False

    @property
    def passed(self) -> bool:
        failing = [it for it in self.findings if self.strict or it.severity == "error"]
        return not (failing or self.unreadable)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork check`."""
        digests = {at: {"digest": it.digest} for at, it in labelled(self.methodologies).items()}
        return {
            "format": JSON_FORMAT,
            **data_of(self, "passed strict"),
            "loaded": not self.unreadable,
            "methodologies": digests,
            "findings": [it.to_dict() for it in (*self.unreadable, *self.findings)],
        }


def check(methodologies: Methodologies = None, *, strict: bool = False) -> CheckReport:
    """Check one methodology or several. Every shipped edition unless told.

    Mistakes that stop a methodology from loading are reported, not raised.
    """
    with warnings_to(None):  # they are among the findings
        loaded, unreadable = _load_each(methodologies)
    peers = cache(lambda: [*loaded, *load_shipped()])
    found: dict[Finding, list[str]] = {}
    for label, methodology in labelled(loaded).items():
        for finding in _findings(methodology, peers):
            found.setdefault(finding, []).append(label)
    findings = [replace(it, methodologies=tuple(labels)) for it, labels in found.items()]
    findings.sort(key=lambda it: (it.severity, it.place or ()))
    return CheckReport(tuple(loaded), tuple(findings), tuple(unreadable), strict)


def _load_each(methodologies: Methodologies) -> tuple[list[Methodology], list[Finding]]:
    if isinstance(methodologies, Methodology | str | os.PathLike):
        methodologies = [methodologies]
    loaded, mistakes = [], []
    for name in dict.fromkeys(methodologies or ()) or shipped_names():
        try:
            loaded.append(load_methodology(name))
        except NotchworkError as error:
            mistakes += [
                Finding(it.code, "error", it.message, it.place) for it in error.diagnostics
            ]
    return loaded, list(dict.fromkeys(mistakes))


def _findings(
    methodology: Methodology, peers: Callable[[], Sequence[Methodology]]
) -> Iterator[Finding]:
    yield from (Finding(it.code, "warning", it.message, it.place) for it in methodology.warnings)
    reach = Reach(methodology, folded)
    by_key = {
        key: [*(check_table(decision, reach) if decision.is_table else ()), *_sourcing(decision)]
        for key, decision in methodology.decisions.items()
    }
    said: set[tuple[str, object]] = set()  # a table that gives several facts has its faults once
    for key, decision in methodology.decisions.items():
        # A decision that reuses another has its faults, and one edit mends both.
        original = by_key.get(f"{decision.fact.subject}.{decision.like}", ())
        echoes = {finding.code for finding in original}
        fresh = [it for it in by_key[key] if (it.message, it.place) not in said]
        said.update((it.message, it.place) for it in fresh if decision.table)
        yield from (finding for finding in fresh if finding.code not in echoes)
    yield from _parameter_findings(methodology)
    yield from unused_facts(methodology, peers)


def _parameter_findings(methodology: Methodology) -> Iterator[Finding]:
    """Only of its own parameters: those that it inherits are its base's concern."""
    for name, parameter in methodology.parameters.items():
        declared = parameter.declared or parameter
        if declared.place.file not in methodology.own_files:
            continue
        is_uncited = declared.written_basis != "assumed" and not (
            declared.citation or declared.change
        )
        if not declared.written_basis or is_uncited:
            code = "missing-citation" if declared.written_basis else "missing-basis"
            yield Finding(code, "warning", f"{name} has {_LACKS[code]} to it.", declared.place)
        if not methodology.parameter_readers[name]:
            message = f"{name} is unused: nothing reads it. Use it in a decision, or remove it."
            yield Finding("unused-parameter", "warning", message, declared.place)


def _sourcing(decision: Decision) -> Iterator[Finding]:
    """Plain arithmetic needs neither a basis nor a citation."""
    rules = [row[0] for row in decision.rows if not row[0].amended]
    figures = [rule for rule in rules if rule.written_basis or rule.own_basis == "assumed"]
    without = {
        "missing-basis": [rule for rule in figures if not rule.written_basis],
        "missing-citation": [rule for rule in figures if not (rule.citation or rule.was_cited)],
    }
    for code, lacking in without.items():
        if names := tuple(rule.name for rule in lacking):
            verb = "has" if len(names) == 1 else "have"
            message = f"{listed(names)} {verb} {_LACKS[code]} to the rule or its decision."
            yield Finding(code, "warning", message, lacking[0].place, decision.fact.key, names)
