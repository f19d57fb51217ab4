"""Lays out the bars of a declared chart. Positions are percentages of the chart's width."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from notchwork.model import Chart
from notchwork.render.html.tables import Group
from notchwork.values.display import display
from notchwork.values.numbers import Rational

REST = ""  # in place of a fact's name: what the known parts leave of the total


@dataclass(frozen=True)
class Bar:
    left: float
    width: float
    end: float  # where the running total stands after it
    text: str
    is_negative: bool


@dataclass(frozen=True)
class Drawing:
    """One subject's bars, on one scale for all methodologies."""

    columns: Mapping[int, Mapping[str, Bar]]  # by methodology's position, then by fact name
    zero: float

    @property
    def has_rest(self) -> bool:
        return any(REST in bars for bars in self.columns.values())


def draw(chart: Chart, group: Group) -> Drawing | None:
    """A methodology is drawn only if it knows the total."""
    lines = {line.row.fact.name: line for line in group.lines}
    if chart.total not in lines:
        return None
    spans, texts = {}, {}
    for at in range(len(lines[chart.total].figures)):
        amounts = {}
        for name in (*chart.parts, chart.total):
            figure = lines[name].figures[at] if name in lines else None
            if figure and figure.number is not None:
                amounts[name], texts[at, name] = figure.number, figure.text
        if chart.total in amounts:
            total = amounts.pop(chart.total)
            if rest := total - sum(amounts.values()):
                amounts[REST] = rest
                texts[at, REST] = display(Rational(rest), lines[chart.total].row.fact.type)
            spans[at] = {**_spans(amounts, chart), chart.total: (Fraction(0), total)}
    edges = [edge for column in spans.values() for span in column.values() for edge in span]
    if not any(edges):
        return None
    scale = _Scale(edges)
    columns = {
        at: {name: scale.bar(*span, texts[at, name]) for name, span in column.items()}
        for at, column in spans.items()
    }
    return Drawing(columns, scale.at(Fraction(0)))


def _spans(amounts: Mapping[str, Fraction], chart: Chart) -> dict[str, tuple[Fraction, Fraction]]:
    """In a bridge each part follows the last. In a stack, those below zero go the other way."""
    reached, spans = {False: Fraction(0), True: Fraction(0)}, {}
    for name, amount in amounts.items():
        side = chart.kind == "stack" and amount < 0
        spans[name] = (reached[side], reached[side] + amount)
        reached[side] += amount
    return spans


class _Scale:
    def __init__(self, edges: Sequence[Fraction]) -> None:
        self.low, self.high = min(edges), max(edges)

    def at(self, amount: Fraction) -> float:
        return round(float(100 * (amount - self.low) / (self.high - self.low)), 2)

    def bar(self, start: Fraction, end: Fraction, text: str) -> Bar:
        left, right = sorted((self.at(start), self.at(end)))
        return Bar(left, round(right - left, 2), self.at(end), text, end < start)
