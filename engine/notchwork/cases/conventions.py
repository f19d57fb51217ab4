"""What a file shows of its writer's habits: the decimal mark, the order of dates, the currency."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from notchwork.base.diagnostics import Mistake, Place, quoted
from notchwork.values.written_dates import DateOrder, WrittenDate
from notchwork.values.written_numbers import DecimalMark, WrittenNumber

_ORDER_WORDS = {"dmy": "day first", "mdy": "month first"}


class Witness(NamedTuple):
    text: str
    place: Place | None
    advice: str = ""

    def __str__(self) -> str:
        return quoted(self.text) + (f" at {spot(self.place)}" if self.place else "")


def spot(place: Place) -> str:
    """A place, for a message that has named the file already."""
    return place.cell or (f"line {place.line}" if place.line else place.file)


# The amounts of a long list share a few, and are told apart by them.
@dataclass(frozen=True, eq=False)
class Measure:
    """What is said of an amount's currency and scale, and where."""

    codes: frozenset[str] = frozenset()  # those that its currency could be
    by: Witness | None = None
    power: int | None = None  # of ten
    scale_by: Witness | None = None
    is_rows: bool = False  # the currency is given for its own subject
    is_cells: bool = False  # the scale is written beside its digits

    def narrowed(self, codes: frozenset[str], by: Witness | None) -> Measure:
        """By a word that outranks it: "$" in a row of CAD is CAD, but "€" there is EUR."""
        if not codes or (self.codes and self.codes <= codes):
            return self
        return replace(self, codes=(self.codes & codes) or codes, by=by)


UNSAID = Measure()


@dataclass
class Clues:
    """The first text that showed each habit. Dates are kept apart by their separator."""

    marks: dict[DecimalMark, Witness] = field(default_factory=dict)
    orders: dict[str, dict[DateOrder, Witness]] = field(default_factory=dict)

    def note_number(self, number: WrittenNumber, witness: Witness) -> None:
        if number.shows:
            self.marks.setdefault(number.shows, witness)

    def note_order(self, order: DateOrder, witness: Witness) -> None:
        for separator in "/.-":
            self.orders.setdefault(separator, {}).setdefault(order, witness)

    def note_date(self, day: WrittenDate, witness: Witness) -> None:
        if day.shows:
            self.orders.setdefault(day.separator, {}).setdefault(day.shows, witness)


@dataclass
class Conventions:
    """`hints` come from text that is not read as an input, and count only if `clues` are silent."""

    clues: Clues = field(default_factory=Clues)
    hints: Clues = field(default_factory=Clues)
    # What titles and headings name, as opposed to single rows: each as its possible codes.
    usual_currencies: list[frozenset[str]] = field(default_factory=list)

    def number(self, text: str, number: WrittenNumber, told: DecimalMark | None) -> str:
        readings = number.readings
        if not number.shows and readings["point"] == readings["comma"]:
            return readings["point"]
        if told:
            if told in readings:
                return readings[told]
            message = f"{quoted(text)} does not fit --decimal {told}. Correct one or the other."
            raise Mistake("mixed-decimal-marks", message)
        shown = self.clues.marks or self.hints.marks
        if number.shows:
            first, witness = next(iter(self.clues.marks.items()), (number.shows, None))
            if first == number.shows:
                return readings[first]
            raise Mistake(
                "mixed-decimal-marks",
                f"{quoted(text)} needs a decimal {number.shows}, but {witness} needs a decimal "
                f"{first}. Write them alike.",
            )
        if len(shown) == 1:
            return readings[next(iter(shown))]
        raise Mistake(
            "ambiguous-number",
            f"{quoted(text)} is {readings['point']} with a decimal point and {readings['comma']} "
            "with a decimal comma, and the file does not settle which. Add --decimal point or "
            "--decimal comma.",
        )

    def month_and_day(self, text: str, day: WrittenDate, told: DateOrder | None) -> tuple[int, int]:
        if told:
            if told in day.readings:
                return day.readings[told]
            message = f"{quoted(text)} does not fit --date-order {told}. Correct one or the other."
            raise Mistake("mixed-date-orders", message)
        if len(set(day.readings.values())) == 1:
            return next(iter(day.readings.values()))
        shown = self.clues.orders.get(day.separator) or self.hints.orders.get(day.separator, {})
        if len(shown) == 1:
            return day.readings[next(iter(shown))]
        cause = "no other date written this way settles it. Add --date-order dmy or mdy."
        if shown:
            both = " and ".join(f"{it} has the {_ORDER_WORDS[key]}" for key, it in shown.items())
            cause = f"{both}. Write them alike, as year-month-day."
        message = f"{quoted(text)} could have the day or the month first, and {cause}"
        raise Mistake("ambiguous-date", message)
