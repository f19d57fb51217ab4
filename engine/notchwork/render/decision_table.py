"""A decision laid out as rows and remarks, which plain text and Markdown both show."""

from __future__ import annotations

from collections.abc import Callable

from notchwork.authoring.rulebook import Entry, Rulebook
from notchwork.model.methodology import Citation, Rule

_POLICIES = {
    "unique": "Exactly one rule matches.",
    "first": "The first rule that matches applies.",
    "sum": "Every rule that matches adds.",
    "collect": "Every rule that matches is listed.",
}


def heading_of(book: Rulebook) -> str:
    methodology = book.methodology
    return f"{methodology.name}: {methodology.title}" if methodology.title else methodology.name


def summary_of(entry: Entry) -> str:
    decision, shown = entry.decision, entry.size
    sentences = [
        _POLICIES[decision.hit] if decision.is_table else "",
        f"The table {decision.table} gives it, with other facts." if decision.table else "",
        f"It reuses {decision.like}." if decision.like else "",
        "It is carried from an earlier edition." if decision.carried else "",
        f"It measures {decision.measure}." if decision.measure else "",
        f"Rules shown: {shown} of {len(decision.rows)}." if shown < len(decision.rows) else "",
        " ".join(decision.fact.description.split()),
        decision.note,
    ]
    return " ".join(filter(None, sentences))


def citations_of(entry: Entry) -> list[Citation]:
    return list(dict.fromkeys(rule.citation for rule in entry.rules if rule.citation))


def remarks_of(entry: Entry) -> list[str]:
    """The notes on its rules, what a user changed, and the parameters that it reads."""
    notes = [f"{rule.id}: {rule.note}" for rule in entry.rules if rule.id and rule.note]
    changes = [f"{change}." for change in entry.decision.changes]
    return list(dict.fromkeys([*notes, *changes, *map(str, entry.parameters)]))


def basis_text(rule: Rule) -> str:
    if rule.basis == "carried" and rule.written_basis not in (None, "carried"):
        return f"carried ({rule.written_basis})"
    return rule.basis or ""


def when_text(rule: Rule) -> str:
    return "; ".join(f"{test.reference}: {test.text}" for test in rule.conditions)


def rows_of(entry: Entry, fits: Callable[[list[list[str]]], bool]) -> list[list[str]]:
    """The headings, then a row for each rule. Each tested fact has a column, if that `fits`."""
    tests = [{str(it.reference): it.text for it in rule.conditions} for rule in entry.rules]
    facts = list(dict.fromkeys(fact for tested in tests for fact in tested))
    rows = _rows(entry, [facts, *([it.get(fact, "-") for fact in facts] for it in tests)])
    if facts and fits(rows):
        return rows
    always = "otherwise" if entry.decision.hit == "first" else "always"
    return _rows(entry, [["When"], *([when_text(rule) or always] for rule in entry.rules)])


def _rows(entry: Entry, when: list[list[str]]) -> list[list[str]]:
    rows, citations = [["Rule", *when[0], "Then", "Basis", "Source"]], citations_of(entry)
    for rule, cells in zip(entry.rules, when[1:], strict=True):
        source = f"[{citations.index(rule.citation) + 1}]" if rule.citation else ""
        name = "or" if rule.alternative else rule.id
        rows.append([name, *cells, rule.outcome_text, basis_text(rule), source])
    return rows
