"""Ranges and drivers as plain text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from notchwork.planning.sensitivity import FigureRange, Sensitivity
from notchwork.render.report import spread_text
from notchwork.render.sensitivity import SEARCHED, SPREAD, effect_text, ends_text
from notchwork.render.text.layout import wrap
from notchwork.render.text.study_page import Page

_SEARCH_MARK = "~"


def render_sensitivity(study: Sensitivity, *, every_figure: bool = False) -> str:
    """Unless `every_figure`, the drivers are those of the headline figures, if there are any."""
    page, remarks = Page(study, "ranges and what they hinge on"), dict[str, None]()
    for label, found in study.items():
        figures = sorted(found.values(), key=lambda it: not it.headline)
        shown = [it for it in figures if every_figure or it.headline or not _is_firm(it)]
        if shown:
            heading = [label, "Figure", "Value", "Range", "Hinges most on"]
            page.table([heading, *(_row(page, it) for it in shown)], right=(2,))
        if rest := len(figures) - len(shown):
            page.paragraph(f"Under {label}, nothing that was tried moves {_count(rest, shown)}.")
        if not figures:
            page.paragraph(f"Under {label}, the case gives no figure to follow.")
        leading = [it for it in shown if it.headline]
        for figure in shown if every_figure or not leading else leading:
            _drivers(page, label, figure)
        remarks.update(dict.fromkeys(_remarks(label, shown)))
    return page.finish(study.errors, remarks)


def _count(rest: int, shown: Sequence[FigureRange]) -> str:
    other = "other " if shown else ""
    return f"the {other}figure" if rest == 1 else f"the {other}{rest:,} figures"


def _is_firm(it: FigureRange) -> bool:
    can_move = it.has_range or it.drivers or it.unsettled or it.spread
    return it.value.status == "known" and not can_move


def _range(figure: FigureRange) -> str:
    if figure.value.status != "known":
        return ""
    text = ends_text(figure.low, figure.high) if figure.has_range else "none"
    return text if figure.proved else f"{text} {_SEARCH_MARK}"


def _row(page: Page, figure: FigureRange) -> list[str]:
    value = figure.value
    whose, _, first = figure.drivers[0].name.rpartition(".") if figure.drivers else ("", "", "")
    first += "" if whose in ("", value.subject) else f" of {whose}"
    spread = f" ({spread_text(figure.spread)})" if figure.spread else ""
    return [value.subject, figure.title, page.text(value) + spread, _range(figure), first]


def _drivers(page: Page, label: str, figure: FigureRange) -> None:
    if not figure.drivers:
        return
    value = figure.value
    page.paragraph(f"{figure.title} of {value.subject} is {page.text(value)} under {label}.")
    for it in figure.drivers:
        state = "given roughly" if it.rough else "blank" if it.kind == "input" else "ours"
        page.lines += wrap(f"{ends_text(it.low, it.high)}: {it.title} ({it.name})", "  ", "      ")
        text = f"{state}, taken as {it.taken_as}; {effect_text(value, it)}"
        page.lines += wrap(text, "      ")


def _remarks(label: str, figures: Sequence[FigureRange]) -> Iterator[str]:
    for figure in figures:
        if figure.value.status == "known" and not figure.proved:
            yield f"A range marked {_SEARCH_MARK} was {SEARCHED}."
        if figure.spread:
            yield SPREAD
        if figure.value.basis == "assumed" and not figure.has_range:
            yield (
                "A figure marked * may rest on a reading that is no number, and so draws no range. "
                '"notchwork explain" shows it.'
            )
        if lost := figure.unsettled:
            why = lost.message or (f"It would need {', '.join(lost.needs)}." if lost.needs else "")
            yield (
                f"Under {label}, some plausible values leave {lost.subject}.{lost.fact} "
                f"{lost.text}, and its range leaves them out. {why}".strip()
            )
