"""The rules that fired, and the money that rests on them, as plain text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby

from notchwork.audit.exposure import NO_BASIS, ExposureTotals, Total
from notchwork.audit.firings import Audit, Firing
from notchwork.render.text.explanation import heading_lines
from notchwork.render.text.layout import columns, finished, items, wrap
from notchwork.values.display import display
from notchwork.values.numbers import Rational
from notchwork.values.types import MONEY

_HEADINGS = {"judgment": "Overrides", NO_BASIS: "Plain arithmetic, which needs no basis"}
_HOW_COUNTED = (
    "These amounts are for the whole case, before any cap on their total. Where an assumed rule is "
    "behind a share, the whole amount counts, not just the part that the assumption decides."
)


def render_audit(audit: Audit) -> str:
    lines = heading_lines(audit.result)
    exposures = [totals for totals in audit.exposures.values() if totals.stakes]
    for totals in exposures:
        lines += ["", *_exposure(totals)]
    if exposures:
        lines += ["", *wrap(_HOW_COUNTED)]
    for basis, firings in groupby(audit.firings, key=lambda firing: firing.basis):
        heading = _HEADINGS.get(basis, f"{basis.capitalize()} rules that fired")
        lines += ["", heading, "-" * len(heading)]
        for (rule, place), same in groupby(firings, key=lambda it: (it.rule, it.place)):
            lines += wrap(f"{rule} at {place}" if place else f"{rule}, by no rule", "", "    ")
            lines += _subjects(same)
    if not audit.firings:
        lines += ["", "No such rule fired."]
    return finished(lines, audit.result.case.warnings)


def _subjects(firings: Iterable[Firing]) -> list[str]:
    """Those with the same value share a line."""
    by_value: dict[str, list[str]] = {}
    for firing in firings:
        value = firing.value
        text = f"{value.fact} is {value.text}"
        if value.replaces:
            text += f"; the rules give {value.replaces.text}. Reason: {value.reason}"
        by_value.setdefault(text, []).append(firing.subject)
    return items(f"{', '.join(subjects)}: {text}" for text, subjects in by_value.items())


def _exposure(totals: ExposureTotals) -> Iterator[str]:
    if all(stake.amount.status == "not_covered" for stake in totals.stakes):
        yield from wrap(f"{totals.title}: not covered by these rules.")
        return
    assumed, total = _money(totals.assumed), _money(totals.total)
    yield from wrap(f"{totals.title} that rests on assumed rules: {assumed}, out of {total}")
    shown = [it for it in totals.stakes if it.assumed_rules and it.amount.status == "known"]
    rows = [
        ["", it.share.subject, it.share.text, it.amount.text, ", ".join(it.assumed_rules)]
        for it in shown
    ]
    if rows:
        yield from columns([["", "", "Share", "Amount", "Assumed rules"], *rows], (2, 3))
    yield from items(_remarks(totals))


def _remarks(totals: ExposureTotals) -> Iterator[str]:
    for stake in totals.stakes:
        if (amount := stake.amount).status != "known":
            needs = f"It needs {', '.join(amount.needs)}." if amount.needs else amount.message
            yield f"Not counted: {amount.subject} is {amount.text}. {needs}".strip()
        if own := stake.share.replaces:
            yield f"{own.subject} is overridden to {stake.share.text}; the rules give {own.text}."
    if parts := [f"{basis} {_money(it)}" for basis, it in totals.by_basis.items()]:
        yield f"By weakest basis: {'; '.join(parts)}."
    if totals.description:
        yield totals.description


def _money(total: Total) -> str:
    text = display(Rational(total.so_far), MONEY)
    return f"unknown ({text} so far)" if total.missing else text
