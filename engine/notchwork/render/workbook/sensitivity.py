"""Ranges and drivers as a workbook."""

from __future__ import annotations

from collections.abc import Sequence

from notchwork.planning.sensitivity import Sensitivity
from notchwork.render.long_table import Item
from notchwork.render.sensitivity import SEARCHED, SPREAD, effect_text, method_of
from notchwork.render.text.report import CHANGES, change_texts
from notchwork.render.workbook.cells import WRAPPED, Book, Sheet, value_cell
from notchwork.render.workbook.results import BASES, about_sheet

_LEADING = {"Methodology": 14, "Subject": 22, "Figure": 34, "Value": 14, "Low": 14, "High": 14}
_SUMMARY = {**_LEADING, "Range is": 11, "Basis": 11, "Best to worst": 16, "Hinges most on": 44}
_DRIVERS = {**_LEADING, "Kind": 11, "Driver": 44, "Name": 36, "Taken as": 14, "Effect": 60}
_METHODS = [
    ("proved", "No plausible values take the figure outside it."),
    ("searched", f"It was {SEARCHED}."),
    ("Best to worst", SPREAD),
]


def sensitivity_workbook(study: Sensitivity) -> bytes:
    book = Book()
    summary = Sheet.headed(book, "Summary", _SUMMARY, keep=3)
    drivers = Sheet.headed(book, "Drivers", _DRIVERS, keep=3)
    for label, figures in study.items():
        for figure in sorted(figures.values(), key=lambda it: not it.headline):
            value, lead = figure.value, [label, figure.value.subject, figure.title]
            kind = study.case.require(value.subject).subject
            fact = study.methodologies[label].facts[f"{kind}.{value.fact}"]
            first = figure.drivers[0].title if figure.drivers else None
            spread = " to ".join(it.text for it in figure.spread) or None
            cells = [value_cell(end, fact) for end in (value, figure.low, figure.high)]
            summary.add([*lead, *cells, method_of(figure), value.basis, spread, first], WRAPPED)
            for it in figure.drivers:
                cells = [value_cell(end, fact) for end in (value, it.low, it.high)]
                about = [it.kind, it.title, it.name, it.taken_as, effect_text(value, it)]
                drivers.add([*lead, *cells, *about], WRAPPED)
    summary.filter()
    drivers.filter()
    case, methodologies = study.case, study.methodologies
    sections: dict[str, Sequence[tuple[str, Item]]] = {
        "Methodologies": [(name, it.digest) for name, it in methodologies.items()],
        CHANGES: [("", it) for it in change_texts(methodologies)],
        "Ranges": [*(("What they are", it) for it in study.notes), *_METHODS],
        "Basis of a value": list(BASES.items()),
        "Errors": [("", it) for it in study.errors],
    }
    about_sheet(book, case, sections, case.warnings)
    return book.content()
