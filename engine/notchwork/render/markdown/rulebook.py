"""A rulebook, and a reference of inputs, as Markdown."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from notchwork.authoring.inputs import default_text, if_left_out, values_text
from notchwork.authoring.rulebook import Entry, Rulebook
from notchwork.base.diagnostics import printable
from notchwork.cases.draft import CaseVocabulary
from notchwork.model.methodology import Fact, Methodology
from notchwork.render import decision_table as table

_MOST_COLUMNS = 10
_MARKUP = re.compile(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])|^[#+=-](?=.)|(?<=^\d)[.)](?= )")


def render_markdown(book: Rulebook) -> str:
    methodology = book.methodology
    lines = [f"# {_text(table.heading_of(book))}", "", _text(_preface(book)), ""]
    lines += _parameters(book) if book.parameters else ()
    for file, entries in groupby(book.entries, key=lambda entry: entry.decision.place.file):
        lines += [f"## {_text(file)}", ""]
        lines += [line for entry in entries for line in _decision(entry)]
    lines += input_reference([methodology], book.inputs)
    return "\n".join(lines)


def _preface(book: Rulebook) -> str:
    methodology = book.methodology
    sentences = [
        f"Effective {methodology.effective}." if methodology.effective else "",
        f"It extends {methodology.lineage[1]}." if methodology.lineage[1:] else "",
        f"Digest: {methodology.digest}.",
        f"Only rules that are {' or '.join(book.bases)} are shown." if book.bases else "",
        "A rule's basis is stated (its source gives it), inferred (drawn from the source's "
        "examples or prose), carried (from an earlier edition) or assumed (not the source's "
        "figure).",
    ]
    return " ".join(filter(None, sentences))


def _parameters(book: Rulebook) -> Iterator[str]:
    rows = [["Parameter", "Meaning", "Value", "Basis", "Plausible", "Source", "Read by"]]
    for it in book.parameters:
        source = it.change.remark if it.change and not it.citation else str(it.citation or "")
        about = [f"{it.title}. {it.note}", it.text, it.basis or "", it.plausible_text, source]
        rows.append([f"`{it.name}`", *map(_text, [*about, ", ".join(book.readers(it))])])
    yield from ["## Parameters", "", *_table(rows)]


def _decision(entry: Entry) -> Iterator[str]:
    decision, fact = entry.decision, entry.decision.fact
    yield from [f"### {_text(fact.title)}: `{fact.key}`", ""]
    yield from [_text(f"Values: {values_text(fact.type)}. {table.summary_of(entry)}"), ""]
    remarks = table.remarks_of(entry)
    if decision.is_table:
        rows = table.rows_of(entry, lambda it: len(it[0]) <= _MOST_COLUMNS)
        yield from _table([list(map(_text, row)) for row in rows])
    else:
        rule = entry.rules[0]
        yield from [f"    = {printable(rule.outcome_text)}", ""]
        remarks += [f"Basis: {table.basis_text(rule)}"] if rule.basis else []
    remarks += [f"[{n}] {it}" for n, it in enumerate(table.citations_of(entry), 1)]
    if remarks:
        yield from [*(f"- {_text(remark)}" for remark in remarks), ""]


def input_reference(
    methodologies: Sequence[Methodology], facts: Sequence[Fact] | None = None
) -> Iterator[str]:
    """Sections on `facts`, or on every input, with their checks and scales."""
    vocabulary = CaseVocabulary(methodologies)
    facts = vocabulary.all_inputs() if facts is None else facts
    checks = {(it.subject, it.name): it for each in methodologies for it in each.checks}.values()
    for name, subject in vocabulary.subjects.items():
        own = {fact.name: fact for fact in facts if fact.subject == name}
        if not own:
            continue
        yield from [f"## Inputs of `{subject.plural}`", ""]
        yield from [_text(subject.description or subject.title), ""]
        used = ["Used by"] if len(methodologies) > 1 else []
        rows = [_input_row(fact, methodologies) for fact in own.values()]
        yield from _table([["Input", "Meaning", "Values", "If left out", *used], *rows])
        for level, heading in (("error", "Why a case is refused"), ("warning", "Warning")):
            checked: dict[str, list[str]] = {}  # many inputs share one message
            for check in checks:
                if (check.subject, check.level) == (name, level) and check.at in own:
                    checked.setdefault(check.message, []).append(f"`{check.at}`")
            if rows := [[", ".join(inputs), _text(said)] for said, inputs in checked.items()]:
                yield from _table([["Check on", heading], *rows])
    if scales := {fact.type.scale: fact.type.choices for fact in facts if fact.type.scale}:
        yield from ["## Scales", ""]
        rows = [[_text(name), _text(", ".join(levels))] for name, levels in scales.items()]
        yield from _table([["Scale", "Levels, best first"], *rows])


def _input_row(fact: Fact, methodologies: Sequence[Methodology]) -> list[str]:
    also = f"Also called: {', '.join(fact.aliases)}." if fact.aliases else ""
    left_out = _text(if_left_out(fact, methodologies))
    row = [
        f"`{fact.name}`",
        _text(f"{fact.title}. {fact.description} {also}"),
        _text(values_text(fact.type)),
        left_out if default_text(fact, methodologies) else f"*{left_out}*",
    ]
    if len(methodologies) > 1:
        users = [
            it.name for it in methodologies if any(fact.key in keys for keys in it.reads.values())
        ]
        row.append("all" if len(users) == len(methodologies) else _text(", ".join(users)))
    return row


def _table(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]):
        yield f"| {' | '.join(row)} |"
    yield ""


def _text(text: str) -> str:
    """One line, in which nothing that an author wrote acts as markup."""
    return _MARKUP.sub(r"\\\g<0>", printable(" ".join(text.split())))
