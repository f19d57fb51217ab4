"""A rulebook as plain text: a list of decisions, or each as the table it is."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from notchwork.authoring.inputs import if_left_out, values_text
from notchwork.authoring.rulebook import RULE_BASES, Entry, Rulebook
from notchwork.model.methodology import Fact, Parameter
from notchwork.render import decision_table as table
from notchwork.render.text.layout import WIDTH, cells, columns, finished, items, wrap

_WIDEST_OUTCOME = 30  # a longer one can wrap without harm


def render_rulebook(book: Rulebook, *, list_inputs: bool = False) -> str:
    lines = [*wrap(table.heading_of(book)), ""]
    if book.by_name or book.bases:
        lines += [line for it in book.parameters for line in _parameter(it, book)]
        lines += [line for entry in book.entries for line in _decision(entry, book)]
        lines += [line for fact in book.inputs for line in _input(fact, book)]
    else:
        lines += _parameter_list(book) if list_inputs else ()
        lines += _decision_list(book.entries)
        lines += _input_list(book) if list_inputs else ()
    if book.bases or not book.by_name:
        lines += wrap(_totals(book))
    return "\n".join(lines).rstrip() + "\n"


def render_parameters(book: Rulebook) -> str:
    lines = [*wrap(table.heading_of(book)), ""]
    lines += [line for it in book.parameters for line in _parameter(it, book)]
    advice = 'Change one with --param NAME=VALUE, or under "set" in a methodology of your own.'
    return finished([*lines, f"Parameters: {len(book.parameters)}.", advice])


def _parameter(parameter: Parameter, book: Rulebook) -> Iterator[str]:
    yield from wrap(str(parameter), "", "    ")
    yield from wrap(" ".join(filter(None, [f"{parameter.title}.", parameter.note])), "  ")
    if parameter.citation:
        yield from wrap(str(parameter.citation), "  Source: ")
    yield from _names("Read by", book.readers(parameter) or ["nothing"])
    yield from [*wrap(parameter.place.file_and_line, "  "), ""]


def _parameter_list(book: Rulebook) -> Iterator[str]:
    if rows := [["", it.name, it.title, it.text, it.basis or ""] for it in book.parameters]:
        yield from ["Parameters", *columns(rows), ""]


def _totals(book: Rulebook) -> str:
    rules = sum(entry.size for entry in book.entries)
    if book.bases:
        return f"Rules that are {' or '.join(book.bases)}: {rules}."
    named = f"Parameters: {len(book.parameters)}. " if book.parameters else ""
    counts = f"Decisions: {len(book.entries)}. Rules: {rules}. " if rules else ""
    return f"{counts}{named}Inputs: {len(book.inputs)}. Name one to see it in full."


def _decision_list(entries: Sequence[Entry]) -> Iterator[str]:
    for file, group in groupby(entries, key=lambda entry: entry.decision.place.file):
        yield from wrap(file)
        yield from columns([_list_row(entry) for entry in group])
        yield ""


def _list_row(entry: Entry) -> list[str]:
    decision, bases = entry.decision, {rule.basis for rule in entry.rules}
    form = f"table of {entry.size}" if decision.is_table else "formula"
    weakest = next((basis for basis in reversed(RULE_BASES) if basis in bases), "")
    basis = f"some {weakest}" if len(bases) > 1 else weakest
    return ["", decision.fact.name, decision.fact.title, form, basis]


def _input_list(book: Rulebook) -> Iterator[str]:
    for name, subject in book.methodology.subjects.items():
        if facts := [fact for fact in book.inputs if fact.subject == name]:
            yield f"Inputs of {subject.plural}"
            yield from columns([["", it.name, it.title, values_text(it.type)] for it in facts])
            yield ""


def _decision(entry: Entry, book: Rulebook) -> Iterator[str]:
    decision, fact = entry.decision, entry.decision.fact
    yield from wrap(f"{fact.key}: {fact.title} ({values_text(fact.type)})", "", "  ")
    yield from wrap(decision.place.file_and_line, "  ")
    if summary := table.summary_of(entry):
        yield from wrap(summary, "  ")
    yield ""
    if decision.is_table:
        yield from columns([["", *row] for row in table.rows_of(entry, _fits)])
    else:
        yield from wrap(entry.rules[0].outcome_text, "  = ")
        if entry.rules[0].basis:
            yield f"  Basis: {table.basis_text(entry.rules[0])}"
    yield ""
    lines = items(table.remarks_of(entry))
    for number, citation in enumerate(table.citations_of(entry), 1):
        lines += wrap(str(citation), f"  [{number}] ")
    if book.by_name:
        lines += _names("Reads", book.reads(decision)) + _names("Read by", book.read_by(fact))
    if lines:
        yield from [*lines, ""]


def _fits(rows: list[list[str]]) -> bool:
    widths = [max(map(cells, column)) for column in zip(*rows, strict=True)]
    widths[-3] = min(widths[-3], _WIDEST_OUTCOME)
    return sum(widths) + 2 * len(widths) <= WIDTH


def _input(fact: Fact, book: Rulebook) -> Iterator[str]:
    yield from wrap(f"{fact.key}: {fact.title}, an input", "", "  ")
    yield from wrap(fact.place.file_and_line, "  ")
    if fact.description:
        yield from wrap(" ".join(fact.description.split()), "  ")
    yield from wrap(", ".join(fact.type.choices) or values_text(fact.type), "  Values: ")
    yield from wrap(if_left_out(fact, [book.methodology]), "  If left out: ")
    yield from [*_names("Also called", fact.aliases), *_names("Read by", book.read_by(fact)), ""]


def _names(label: str, names: Sequence[str]) -> list[str]:
    return wrap(", ".join(names), f"  {label}: ") if names else []
