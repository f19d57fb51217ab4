"""A stored value as its user sees it, whatever the format of the file."""

from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from notchwork.base.diagnostics import quoted
from notchwork.documents.grid import BLANKED, PLAIN, STRUCK_OUT, Look, Unreadable
from notchwork.documents.workbooks.number_formats import NumberFormat, number_format
from notchwork.values.spellings import Exact, ExactDate

Cell = tuple[str, Look]
Run = tuple[str, bool | None]  # part of a text: struck out or not, or with None as its cell is

EPOCH, EPOCH_1904 = date(1899, 12, 30), date(1904, 1, 1)
_LEAP_DAY = 60  # 29 February 1900, which spreadsheets count though it never was


class Style(NamedTuple):
    format: NumberFormat = number_format("")
    is_struck: bool = False


def unreadable(why: str) -> Cell:
    return Unreadable(why), PLAIN


NO_STORED_VALUE = unreadable(
    "the cell's formula has no stored value. Open the workbook in a spreadsheet program, "
    "recalculate it and save it."
)


def holding(what: str) -> Cell:
    """Something that no input can take."""
    return unreadable(f"the cell holds {what}. Correct it, or clear it.")


def error(name: str) -> Cell:
    return holding(f"the error {quoted(name)}")


def text(whole: str, style: Style, runs: Iterable[Run] = ()) -> Cell:
    if style.format.hides_text:
        return whole, Look(unseen=BLANKED)
    runs = list(runs) or [(whole, None)]
    kept = [run for run, struck in runs if not (style.is_struck if struck is None else struck)]
    seen = whole if len(kept) == len(runs) else "".join(kept).strip()
    return whole, PLAIN if seen == whole else Look(unseen=STRUCK_OUT, instead=seen)


def runs_of(whole: str, starts: Iterable[tuple[int, bool]]) -> list[Run]:
    """`starts` say where each font begins, and whether it is struck out."""
    edges = [(0, None), *starts, (len(whole), None)]
    return [(whole[start:end], struck) for (start, struck), (end, _) in pairwise(edges)]


def day(stored: date, style: Style) -> Cell:
    """For a format that stores a date as such."""
    kind, look, _ = style.format.section_for(1)
    look = look if kind == "date" or look.unseen else PLAIN
    return ExactDate(stored), look._replace(unseen=STRUCK_OUT) if style.is_struck else look


def number(stored: str | float, style: Style, epoch: date) -> Cell:
    shown, look = _formatted(str(stored), style.format, epoch)
    return shown, look._replace(unseen=STRUCK_OUT) if style.is_struck else look


def _formatted(stored: str, form: NumberFormat, epoch: date) -> Cell:
    size = float(stored)
    kind, look, _ = form.section_for(size)
    if kind == "date" and size >= 1:
        days = int(round(size, 8)) + (size < _LEAP_DAY and epoch.year < 1900)
        if days > (date.max - epoch).days:
            return unreadable("the cell's number is too large for a date. Correct it.")
        return ExactDate(epoch + timedelta(days)), look
    if kind in ("date", "time"):
        return holding(f"{stored} as a {kind}")
    # To the 15 digits that a spreadsheet keeps: the rest is binary noise.
    shown = stored if stored.isdigit() else f"{size:.15g}"
    if kind == "percent":
        sign, digits, exponent = Decimal(shown).as_tuple()  # arithmetic would round by context
        shown = f"{Decimal((sign, digits, int(exponent) + 2)):f}%"
    return Exact(shown), PLAIN if look.unseen and not size else look  # zeros are often blanked
