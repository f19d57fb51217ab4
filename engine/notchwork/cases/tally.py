"""Counts and sums of what was read, for the user to tick against their own totals."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from notchwork.base.diagnostics import printable
from notchwork.cases.case import Case
from notchwork.cases.draft import CaseVocabulary
from notchwork.model.methodology import Methodology
from notchwork.values.display import display
from notchwork.values.numbers import ENDLESS, ZERO, as_fraction
from notchwork.values.types import MONEY


@dataclass(frozen=True)
class Tally:
    """Subjects of one kind, owner and currency. `sum` is of the amounts as the file gives them."""

    subject: str
    link: str  # the input that names their owner
    owner: str | None  # empty for those that name none, and None for all owners together
    currency: str
    count: int
    input: str  # what is summed, or nothing
    sum: Fraction | None
    lacking: int  # how many give no amount
    scale: str = ""  # of the sum


def _keys(case: Case, subject: str, vocabulary: CaseVocabulary) -> tuple[str, str]:
    """The names of the link and of the amount.

    Only what belongs to a subject of another kind is summed, by its first amount.
    """
    inputs = vocabulary.inputs.get(subject, {}).values()
    link = next((it.name for it in inputs if it.reverse and it.type.target != subject), "")
    size = next((it.name for it in inputs if link and it.type.kind == "money"), "")
    return link, size if f"{subject}.{size}" in case.types else ""


def tallies(case: Case, vocabulary: CaseVocabulary, *, by_owner: bool) -> Iterator[Tally]:
    for subject, columns in case.columns.items():
        if not columns.ids or (case.lists and all(it.subject != subject for it in case.lists)):
            continue
        (link, size), count = _keys(case, subject, vocabulary), len(columns.ids)
        if by_owner and link not in columns.given:
            continue
        amounts, currencies = _as_given(case, subject, size)
        groups: dict[tuple[str | None, str], list[Any]] = {(None, currencies[0]): amounts}
        if by_owner or currencies.count(currencies[0]) < count:
            owners = [it or "" for it in columns[link]] if by_owner else [None] * count
            groups = {}
            for owner, currency, amount in zip(owners, currencies, amounts, strict=True):
                groups.setdefault((owner, currency), []).append(amount)
        for (owner, currency), group in groups.items():
            known = [it for it in group if it is not None and it is not ENDLESS]
            total = as_fraction(sum(known, ZERO)) if known else None
            lacking = len(group) - len(known) if size else 0
            scale = case.money.scale_name
            yield Tally(subject, link, owner, currency, len(group), size, total, lacking, scale)


def _as_given(case: Case, subject: str, name: str) -> tuple[list[Any], Sequence[str]]:
    """Each subject's amount in its own currency, at the case's scale, and that currency."""
    columns = case.columns[subject]
    amounts, currencies = columns[name], [case.money.currency] * len(columns.ids)
    if case.amounts:
        amounts = amounts.copy()
        for row, subject_id in enumerate(columns.ids):
            if given := case.amounts.get((subject_id, name)):
                amounts[row] = case.money.rescaled(given)
                currencies[row] = given.currency or case.money.currency
    return amounts, currencies


def sum_text(tally: Tally) -> str:
    return "" if tally.sum is None else display(tally.sum, MONEY, precise=True)


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def reading_line(case: Case, methodologies: Sequence[Methodology]) -> str:
    """What was read from lists, and what was left out. Empty for a case that came from none."""
    if not case.lists:
        return ""
    found, read = list(tallies(case, CaseVocabulary(methodologies), by_owner=False)), []
    for subject in dict.fromkeys(it.subject for it in case.lists if it.rows):
        own = [it for it in found if it.subject == subject]
        text = counted(sum(it.count for it in own), subject, case.plurals[subject])
        if sums := [f"{it.currency} {sum_text(it)}".strip() for it in own if it.sum is not None]:
            lacking = sum(it.lacking for it in own)
            short = f"; {lacking:,} with none" if lacking else ""
            scale = f", in {case.money.scale_name}" if case.money.scale else ""
            text += f" ({own[0].input} {' + '.join(sums)}{scale}{short})"
        read.append(text)
    reasons = Counter[str]()
    for it in case.lists:
        reasons.update({reason: len(rows) for reason, rows in it.left_out.items()})
    unused = sum(bool(it.heading) and not it.gives for each in case.lists for it in each.columns)
    left = counted(reasons.total(), "row") if reasons else "no rows"
    if reasons:
        each = (f"{why}: {count:,}" if len(reasons) > 1 else why for why, count in reasons.items())
        left += f" ({', '.join(each)})"
    if unused:
        left += f" and {counted(unused, 'column')}"
    file = case.lists[0].columns[0].place.file
    return printable(f"{file}: read {', '.join(read) or 'nothing'}; left out {left}.")
