"""A report as a plain-text table, with methodologies side by side."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import TYPE_CHECKING

from notchwork.base.diagnostics import printable
from notchwork.model.methodology import Methodology
from notchwork.render.report import Block, Report, Row, said_by
from notchwork.render.text.layout import WIDTH, cells, finished, items, pad, section, wrap
from notchwork.results.value import Value

if TYPE_CHECKING:
    from notchwork.planning.headroom import LimitHeadroom

MARKS = {"carried": "^", "assumed": "*", "changed": "+", "judgment": "!"}
_DIFFERS = "<>"
MEANINGS = {
    "carried": "rests on a rule carried from an earlier edition",
    "assumed": "rests on an assumed rule, which the criteria do not give",
    "changed": "rests on your own change to the rules, and perhaps on assumptions too",
    "judgment": "rests on an override",
}
CHANGES = "Your changes to the rules"
NEEDS = "These inputs would settle the unknown values:"
_LEGEND = {_DIFFERS: "the methodologies differ", **{MARKS[it]: MEANINGS[it] for it in MARKS}}
_LABEL_WIDTHS = (20, 48)


def render_table(report: Report) -> str:
    comparison = report.comparison
    lines = wrap(comparison.case.heading)
    layout = _Layout(report)
    for block in report.blocks:
        lines += ["", *layout.block(block)]
    if not report.blocks:
        lines += ["", "There is nothing to show: the case gives nothing on these topics."]
    legend = [f"{mark:>2} {text}" for mark, text in _LEGEND.items() if mark in layout.marks_used]
    notes = [line for it in comparison.case.reading_notes() for line in wrap(it, "", "  ")]
    lines += ["", *legend] if legend else []
    lines += section(f"{CHANGES}:", change_texts(comparison.methodologies))
    measures = dict.fromkeys(_measures(report))
    lines += section("Different measures, which cannot be subtracted:", measures)
    lines += ["", *notes] if notes else []
    lines += section("Overrides:", _overrides(report))
    errors = (f"{at}: {error.message}" for at, it in comparison.items() for error in it.errors)
    lines += section("Errors:", dict.fromkeys(errors))
    lines += section(NEEDS, (f"{at}: {', '.join(facts)}" for at, facts in report.needs().items()))
    return finished(lines, comparison.case.warnings)


def standing_of(value: Value | LimitHeadroom) -> str:
    """The key of its mark."""
    return "changed" if value.changes and value.basis != "judgment" else value.basis or ""


def change_texts(methodologies: Mapping[str, Methodology]) -> list[str]:
    """Each change once, with the labels of the methodologies that have it if not all do."""
    pairs = ((f"{it}.", label) for label, each in methodologies.items() for it in each.changes)
    return said_by(pairs, methodologies)


def change_lines(methodologies: Mapping[str, Methodology]) -> list[str]:
    """As a block with its heading, if there are any."""
    lines = items(change_texts(methodologies))
    return [f"{CHANGES}:", *lines, ""] if lines else []


class _Layout:
    def __init__(self, report: Report) -> None:
        self.labels = [printable(label) for label in report.comparison]
        self.marks_used: set[str] = set()
        self.widths = list(map(cells, self.labels))
        self.layouts = [block.columns for block in report.blocks] or [[]]
        for block, columns in zip(report.blocks, self.layouts, strict=False):
            for at in columns:
                texts = (printable(row.text(at)) for row in block.rows if not row.fact.type.many)
                self.widths[at] = max([self.widths[at], *map(cells, texts)])
        self.columns: list[int] = []  # of the block at hand
        narrowest, widest = _LABEL_WIDTHS
        while self._room() < narrowest and max(self.widths) > 4:
            self.widths[self.widths.index(max(self.widths))] -= 1
        self.label_width = max(min(self._room(), widest), narrowest)

    def _room(self) -> int:
        return WIDTH - max(map(self._span, self.layouts)) - len(_DIFFERS) - 1

    def _span(self, columns: list[int]) -> int:
        return sum(self.widths[at] + 3 for at in columns)

    def block(self, block: Block) -> Iterator[str]:
        self.columns = block.columns
        if all(row.fact.type.many for row in block.rows):
            own = [self.labels[at] for at in self.columns]
            yield from wrap(block.title + _held_by(own, len(self.labels)))
        else:
            yield from self._line(block.title, "", self.labels, " " * len(self.labels))
        yield "-" * min(WIDTH, self.label_width + self._span(self.columns))
        for subject, rows in groupby(block.rows, key=lambda row: row.subject):
            if not block.one_fact:
                yield from wrap(subject)
            for row in rows:
                label, indent = (subject, "") if block.one_fact else (row.fact.title, "  ")
                yield from (self._list if row.fact.type.many else self._row)(row, label, indent)

    def _row(self, row: Row, label: str, indent: str) -> Iterator[str]:
        marks = "".join(MARKS.get(standing_of(it), " ") if it else " " for it in row.values)
        flag = _DIFFERS if row.differs else ""
        self.marks_used.update(marks, [flag])
        texts = [row.text(column) for column in range(len(marks))]
        yield from self._line(label, indent, texts, marks, flag)

    def _line(
        self, label: str, indent: str, texts: list[str], marks: str, flag: str = ""
    ) -> Iterator[str]:
        parts = [wrap(texts[at], width=self.widths[at]) for at in self.columns]
        names = wrap(label, indent, width=self.label_width)
        for line in range(max(len(names), *map(len, parts))):
            text = pad(names[line] if line < len(names) else "", self.label_width)
            for part, at in zip(parts, self.columns, strict=True):
                piece = part[line] if line < len(part) else ""
                text += "  " + pad(piece, self.widths[at], right=True)
                text += marks[at] if line == len(part) - 1 else " "
            yield f"{text} {'' if line else flag}".rstrip()

    def _list(self, row: Row, label: str, indent: str) -> Iterator[str]:
        yield from wrap(f"{label}:", indent)
        for item, holders in items_of(row, self.labels).items():
            yield from wrap(item + _held_by(holders, len(self.columns)), f"{indent}  - ")


def _held_by(labels: list[str], out_of: int) -> str:
    return f" ({', '.join(labels)})" if len(labels) < out_of else ""


def items_of(row: Row, labels: list[str]) -> dict[str, list[str]]:
    """Each item of a row of lists, with the methodologies that give it."""
    items: dict[str, list[str]] = {}
    for label, value in zip(labels, row.values, strict=True):
        found = (value.value or value.so_far) if value else ()
        for item in ["error"] if value and value.status == "error" else found:
            items.setdefault(str(item), []).append(label)
    return items


def _measures(report: Report) -> Iterator[str]:
    for row in report.rows():
        if measures := row.measures(report.comparison):
            text = "; ".join(f"in {label}, {measure}" for label, measure in measures.items())
            yield f"{row.fact.title}: {text}."


def _overrides(report: Report) -> Iterator[str]:
    for label, _, value in report.overrides():
        own = value.replaces.text if value.replaces else ""
        text = f"{value.subject}.{value.fact} is {value.text}; the {label} rules give {own}."
        yield f"{text} Reason: {value.reason}"
