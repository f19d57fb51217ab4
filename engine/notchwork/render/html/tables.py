"""A report's blocks as tables in which every figure has its step."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from notchwork.inference.frame import Cell
from notchwork.model.methodology import Fact, Section, Topic
from notchwork.render.html.workings import Step, Workings
from notchwork.render.report import Block, Row
from notchwork.render.text.report import items_of
from notchwork.render.wording import value_in_words
from notchwork.results.value import Value

_NUMBER = re.compile(r"(-?[\d,]+)(?:\.(\d+))?(.*)")
_MOST_PADDING = 2
_NAMED = ("boolean", "choice", "scale")


@dataclass
class Figure:
    text: str
    value: Value | None = None
    step: Step | None = None
    ends: Sequence[Figure] = ()  # its best and worst, if they are apart
    is_answer: bool = False
    is_first: bool = False  # of those on the page that lead to its step

    @property
    def number(self) -> Fraction | None:
        return self.value.value if self.value and isinstance(self.value.value, Fraction) else None


@dataclass(frozen=True)
class Line:
    title: str
    row: Row
    figures: Sequence[Figure]  # by methodology
    differs: bool
    is_item: bool = False  # of a list


@dataclass(frozen=True)
class Group:
    subject: str  # its id
    lines: list[Line] = field(default_factory=list)


@dataclass(frozen=True)
class Table:
    block: Block
    section: Section | None
    groups: Sequence[Group]

    def lines(self) -> Iterator[Line]:
        return (line for group in self.groups for line in group.lines)

    def measures(self, labels: Sequence[str]) -> dict[str, dict[str, str]]:
        """By title and then by methodology, where one name stands for different things."""
        return {row.fact.title: it for row in self.block.rows if (it := row.measures(labels))}


def build_table(block: Block, topic: Topic | None, workings: Workings) -> Table:
    groups: dict[str, Group] = {}
    for row in block.rows:
        groups.setdefault(row.subject, Group(row.subject)).lines.extend(_lines(row, workings))
    table = Table(block, _section_of(block, topic) if topic else None, list(groups.values()))
    _align_decimals(table)
    for figure in (it for line in table.lines() for one in line.figures for it in (one, *one.ends)):
        _put_on_show(figure)
    return table


def figure_at(label: str, cell: Cell, workings: Workings) -> Figure:
    """One that stands outside the tables."""
    step = workings.figure(label, cell)
    value, fact = step.explanation.value, step.explanation.fact
    figure = Figure(in_words(value.text, fact), value, step, is_answer=value.status == "known")
    _put_on_show(figure)
    return figure


def _put_on_show(figure: Figure) -> None:
    if figure.step and not figure.step.is_figure:
        figure.is_first = figure.step.is_figure = True


def _section_of(block: Block, topic: Topic) -> Section:
    keys = {row.fact.key for row in block.rows}
    return next(
        section
        for section in topic.sections
        if (section.title or topic.title) == block.title
        and keys <= {f"{section.subject}.{name}" for name in section.facts}
    )


def _lines(row: Row, workings: Workings) -> Iterator[Line]:
    labels = list(workings.comparison)
    figures = []
    for label, value, spread in zip(labels, row.values, row.spreads, strict=True):
        figures.append(_figure(label, row, value, workings))
        figures[-1].ends = [_figure(label, row, end, workings) for end in spread]
    is_list = row.fact.type.many and all(
        isinstance(it.value, tuple) for it in row.values if it and it.status == "known"
    )
    is_sound = not any(value and value.status == "error" for value in row.values)
    items = items_of(row, labels) if is_list and is_sound else {}
    if not items:
        yield Line(row.fact.title, row, figures, row.differs)
    for item, holders in items.items():
        ticks = [_tick(it, label in holders) for label, it in zip(labels, figures, strict=True)]
        answers = {tick.text for tick in ticks if tick.is_answer}
        yield Line(item, row, ticks, len(answers) > 1, is_item=True)


def _figure(label: str, row: Row, value: Value | None, workings: Workings) -> Figure:
    if value is None:
        return Figure("not covered")
    result = workings.comparison[label]
    cell = Cell(f"{row.fact.subject}.{value.fact}", result.case.index[row.subject])
    if value.status == "not_covered" and not result.trace.is_derived(cell):
        return Figure(value.text, value)
    text = in_words(value.text, row.fact)
    return Figure(text, value, workings.figure(label, cell), is_answer=value.status == "known")


def in_words(text: str, fact: Fact) -> str:
    return value_in_words(text, fact.type) if fact.type.kind in _NAMED else text


def _tick(whole_list: Figure, holds: bool) -> Figure:
    if not (holds or whole_list.is_answer):
        return replace(whole_list)
    return Figure("yes" if holds else "no", whole_list.value, whole_list.step, is_answer=True)


def _align_decimals(table: Table) -> None:
    """Gives figures of one kind as many decimals, by adding zeros to those that are exact."""
    kinds: dict[str, list[tuple[Figure, re.Match[str]]]] = {}
    for line in table.lines():
        for figure in line.figures:
            if figure.number is not None and (match := _NUMBER.fullmatch(figure.text)):
                kinds.setdefault(match[3], []).append((figure, match))
    for unit, found in kinds.items():
        places = min(max(len(match[2] or "") for _, match in found), _MOST_PADDING)
        for figure, match in found if places else ():
            padded = f"{match[1]}.{(match[2] or '').ljust(places, '0')}"
            shown = Fraction(padded.replace(",", "")) / (100 if unit == "%" else 1)
            if shown == figure.number:
                figure.text = padded + unit
