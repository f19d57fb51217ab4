"""A run-off as one self-contained SVG: a panel for each charted figure, a line per methodology.

It has no script, style, id or outside reference, so a page can embed any number of them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from html import escape
from itertools import chain, groupby
from textwrap import shorten

from notchwork.base.diagnostics import printable
from notchwork.base.warnings import warning_texts
from notchwork.planning.runoff import Runoff, Series
from notchwork.render.text.layout import cells, wrap
from notchwork.render.text.report import CHANGES, MARKS, MEANINGS, change_texts, standing_of
from notchwork.values.display import display
from notchwork.values.numbers import Rational

_WIDTH, _LEFT, _RIGHT = 760, 84, 730
_PLOT, _PANEL = 150, 226
_LINE_LENGTH = 84  # characters of a heading that fit the width
_NOTE_LENGTH = 105
_INK, _FAINT, _GRID = "#1a1a1a", "#555555", "#dddddd"
# Colour, width and dashes, the last methodology first. Each is told apart by its dashes alone, and
# the broader ones lie below, so that lines which coincide all show.
_STROKES = (
    ("#1a1a1a", 1.8, "none"),
    ("#0072b2", 3.0, "9 5"),
    ("#d55e00", 4.6, "2 4"),
    ("#007a5a", 2.4, "14 4 2 4"),
    ("#a8508a", 2.4, "4 9"),
    ("#7a6a00", 2.4, "14 4 2 4 2 4"),
)

Panel = Mapping[str, Series]  # by methodology name


def runoff_chart(study: Runoff, *, alone: bool = True) -> str:
    """Unless it is `alone`, the page around it gives the title, the warnings and a key to marks."""
    title = f"{study.case.name}: run-off from {study.case.as_of} to {study.until}"
    title += study.case.money.suffix
    panels = _panels(study)
    parts, top = [], 8
    strokes = {name: _stroke(len(study) - 1 - at) for at, name in enumerate(study)}
    for line in wrap(title, width=_LINE_LENGTH) if alone else ():
        top += 20
        parts.append(_text(16, top, line, 'font-size="15" font-weight="bold"'))
    left, top = 16, top + 26 if alone else -16
    for name, stroke in strokes.items() if alone else ():
        length = 72 + 8 * cells(printable(name))
        if left > 16 and left + length > _WIDTH:
            left, top = 16, top + 20
        parts += [f'<path d="M{left} {top - 4}h44" {stroke}/>', _text(left + 52, top, name)]
        left += length
    for panel in panels:
        parts += _draw(panel, strokes, _Frame.of(panel, study, top + 48), is_marked=not alone)
        top += _PANEL
    if not panels:
        top += 30
        parts.append(_text(16, top, "The case gives none of the figures to chart."))
    top += 12  # clear of the last panel's own remark
    for line in chain(_caveats(panels), _remarks(study)) if alone else ():
        top += 16
        parts.append(_text(16, top, line, f'fill="{_FAINT}"'))
    height = top + 12
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" '
            f'width="{_WIDTH}" height="{height}" role="img" aria-label="{_safe(title)}" '
            f'font-family="sans-serif" font-size="12" fill="{_INK}">',
            f"<title>{_safe(title)}</title>",
            f"<desc>{_safe(' '.join(map(_in_words, panels)))}</desc>",
            f'<rect width="{_WIDTH}" height="{height}" fill="#ffffff"/>',
            *parts,
            "</svg>\n",
        ]
    )


def _panels(study: Runoff) -> list[Panel]:
    panels: dict[tuple[str, str], dict[str, Series]] = {}
    for name, found in study.items():
        for series in found:
            if series.chart:
                panels.setdefault((series.subject, series.fact), {})[name] = series
    return list(panels.values())


def _caveats(panels: Sequence[Panel]) -> Iterator[str]:
    lines = [(name, series) for panel in panels for name, series in panel.items()]
    for basis, meaning in MEANINGS.items():
        found = {name for name, it in lines if any(standing_of(v) == basis for _, v in it.points)}
        if found:
            yield from wrap(f"Part of what is drawn for {', '.join(sorted(found))} {meaning}.")


def _remarks(study: Runoff) -> Iterator[str]:
    for text in change_texts(study.methodologies):
        yield from wrap(f"{CHANGES}: {text}")
    for text in warning_texts(study.case.warnings):
        yield from wrap(f"Warning: {text}")


def _heading(panel: Panel) -> str:
    series = next(iter(panel.values()))
    return f"{series.declared.title}, {series.subject}"


def _in_words(panel: Panel) -> str:
    lines = (
        f"{name} starts at {it.points[0].value.text} and ends at {it.points[-1].value.text}"
        if it.changes
        else f"{name} stays {it.points[0].value.text}"
        for name, it in panel.items()
    )
    return f"{_heading(panel)}: {'; '.join(lines)}."


@dataclass(frozen=True)
class _Frame:
    top: int
    start: date
    until: date
    ticks: Sequence[Fraction]

    @classmethod
    def of(cls, panel: Panel, study: Runoff, top: int) -> _Frame:
        values = [value.value for series in panel.values() for _, value in series.points]
        numbers = [Fraction(0), *(it for it in values if isinstance(it, Fraction))]
        step = _round_step((max(numbers) - min(numbers) or Fraction(1)) / 4)
        low, high = math.floor(min(numbers) / step), math.ceil(max(numbers) / step)
        ticks = [step * count for count in range(low, max(high, low + 1) + 1)]
        return cls(top, study.case.as_of, study.until, ticks)

    def x(self, day: date) -> float:
        share = (day - self.start).days / max((self.until - self.start).days, 1)
        return round(_LEFT + share * (_RIGHT - _LEFT), 1)

    def y(self, number: Fraction) -> float:
        share = (number - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.top + _PLOT * float(1 - share), 1)

    def days(self) -> list[tuple[date, str]]:
        step = math.ceil(_round_step(Fraction(max(self.until.year - self.start.year, 1), 9)))
        years = [it for it in range(self.start.year + 1, self.until.year + 1) if it % step == 0]
        if len(years) < 2:
            return [(day, str(day)) for day in dict.fromkeys((self.start, self.until))]
        return [(date(year, 1, 1), str(year)) for year in years]


def _round_step(least: Fraction) -> Fraction:
    """The first of 1, 2, 5, 10, 20 and so on, or their tenths, that is large enough."""
    power = Fraction(10) ** (len(str(least.numerator)) - len(str(least.denominator)) - 1)
    return next(power * it for it in (1, 2, 5, 10, 20, 50, 100) if power * it >= least)


def _draw(
    panel: Panel, strokes: Mapping[str, str], frame: _Frame, *, is_marked: bool
) -> Iterator[str]:
    value_type, bottom = next(iter(panel.values())).declared.type, frame.top + _PLOT
    heading = wrap(_heading(panel), width=_LINE_LENGTH)
    shown = heading[0] + (" ..." if len(heading) > 1 else "")
    standings = {standing_of(value) for it in panel.values() for _, value in it.points}
    shown += "".join(f" {MARKS[it]}" for it in MARKS if is_marked and it in standings)
    yield _text(16, frame.top - 16, shown, 'font-size="13" font-weight="bold"')
    for tick in frame.ticks:
        yield f'<path d="M{_LEFT} {frame.y(tick)}H{_RIGHT}" stroke="{_GRID}"/>'
        label = display(Rational(tick), value_type, precise=True)
        yield _text(_LEFT - 8, round(frame.y(tick) + 4, 1), label, 'text-anchor="end"')
    for day, label in frame.days():
        yield f'<path d="M{frame.x(day)} {bottom}v5" stroke="{_FAINT}"/>'
        yield _text(min(frame.x(day), _WIDTH - 40), bottom + 18, label, 'text-anchor="middle"')
    gaps = []
    for name, series in panel.items():
        if path := _path(series, frame):
            yield f'<path d="{path}" {strokes[name]}><title>{_safe(name)}</title></path>'
        if left_out := dict.fromkeys(
            value.text for _, value in series.points if not isinstance(value.value, Fraction)
        ):
            gaps.append(f"{name} {'where ' if path else 'is '}{' or '.join(left_out)}")
    if gaps:
        note = f"Not drawn: {'; '.join(gaps)}."
        yield _text(_LEFT, bottom + 35, shorten(note, _NOTE_LENGTH), f'fill="{_FAINT}"')


def _path(series: Series, frame: _Frame) -> str:
    """The line breaks off wherever the figure is not a number."""
    strokes = []
    for is_number, run in groupby(series.points, lambda it: isinstance(it.value.value, Fraction)):
        if is_number:
            spots = list(dict.fromkeys(f"{frame.x(day)} {frame.y(it.value)}" for day, it in run))
            strokes.append("M" + "L".join(spots) + ("h6" if len(spots) == 1 else ""))
    return "".join(strokes)


def _stroke(rank: int) -> str:
    colour, width, dashes = _STROKES[rank % len(_STROKES)]
    return f'fill="none" stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}"'


def _text(x: float, y: float, text: str, attributes: str = "") -> str:
    return f'<text x="{x}" y="{y}"{attributes and " "}{attributes}>{_safe(text)}</text>'


def _safe(text: str) -> str:
    return escape(printable(text))
