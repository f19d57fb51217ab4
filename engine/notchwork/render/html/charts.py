"""Lays out the bars of a declared chart. Positions are percentages of the chart's width."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from notchwork.model.methodology import Basis, Chart
from notchwork.render.html.tables import Figure, Group
from notchwork.values.display import display
from notchwork.values.numbers import Rational

REST = ""  # in place of a fact's name: what the known parts leave of the total
_ZERO = Fraction(0)


@dataclass(frozen=True)
class Bar:
    left: float
    width: float
    end: float  # where the running total stands after it
    is_negative: bool
    text: str
    basis: Basis | None


@dataclass(frozen=True)
class Drawing:
    """One subject's bars, on one scale for all methodologies."""

    columns: Mapping[int, Mapping[str, Bar]]  # by methodology's position, then by fact name
    titles: Mapping[str, str]  # by fact name, in order, of all that any methodology draws
    zero: float

    def levels(self, column: int, name: str) -> tuple[float | None, float | None]:
        """Where a bridge stands before and after a row, once it has begun."""
        names, bars = list(self.titles), self.columns[column]
        earlier = [bars[it].end for it in names[: names.index(name)] if it in bars]
        before = earlier[-1] if earlier else None
        return before, bars[name].end if name in bars else before


def draw(chart: Chart, group: Group) -> Drawing | None:
    """A methodology is drawn only if it knows the total."""
    lines = {line.row.fact.name: line for line in group.lines}
    if chart.total not in lines:
        return None
    spans, figures = {}, {}
    for at, total in enumerate(lines[chart.total].figures):
        if total.number is None:
            continue
        shown = figures[at] = {name: line.figures[at] for name, line in lines.items()}
        numbers = {name: shown[name].number for name in chart.parts if name in shown}
        amounts = {name: number for name, number in numbers.items() if number is not None}
        if rest := total.number - sum(amounts.values()):
            amounts[REST] = rest
            shown[REST] = Figure(display(Rational(rest), lines[chart.total].row.fact.type))
        spans[at] = {**_spans(amounts, chart), chart.total: (_ZERO, total.number)}
    edges = [edge for column in spans.values() for span in column.values() for edge in span]
    if not any(edges):
        return None
    scale = _Scale(edges)
    columns = {
        at: {name: scale.bar(*span, figures[at][name]) for name, span in column.items()}
        for at, column in spans.items()
    }
    titles = {
        name: "Not itemised" if name == REST else lines[name].title
        for name in (*chart.parts, REST, chart.total)
        if any(name in column for column in spans.values())
    }
    return Drawing(columns, titles, scale.at(_ZERO))


def _spans(amounts: Mapping[str, Fraction], chart: Chart) -> dict[str, tuple[Fraction, Fraction]]:
    """In a bridge each part follows the last. In a stack, those below zero go the other way."""
    reached, spans = {False: _ZERO, True: _ZERO}, {}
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

    def bar(self, start: Fraction, end: Fraction, figure: Figure) -> Bar:
        left, right = sorted((self.at(start), self.at(end)))
        basis = figure.value.basis if figure.value else None
        return Bar(left, round(right - left, 2), self.at(end), end < start, figure.text, basis)
