"""Ranges and drivers as a workbook."""

from __future__ import annotations

from collections.abc import Sequence

from notchwork.model.methodology import Fact
from notchwork.planning.sensitivity import Sensitivity
from notchwork.planning.study import find
from notchwork.render.long_table import Item
from notchwork.render.sensitivity import SEARCHED, SPREAD, effect_text, method_of
from notchwork.render.text.report import CHANGES, change_texts
from notchwork.render.workbook.cells import WRAPPED, Book, Sheet
from notchwork.render.workbook.results import (
    BASES,
    about_sheet,
    run_rows,
    value_cell,
    warnings_section,
)
from notchwork.results.value import Value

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
    summary, drivers = _sheet(book, "Summary", _SUMMARY), _sheet(book, "Drivers", _DRIVERS)
    for label, figures in study.items():
        for figure in sorted(figures.values(), key=lambda it: not it.headline):
            value, lead = figure.value, [label, figure.value.subject, figure.title]
            kind = find(study.case, value.subject).subject
            fact = study.methodologies[label].facts[f"{kind}.{value.fact}"]
            first = figure.drivers[0].title if figure.drivers else None
            spread = " to ".join(it.text for it in figure.spread) or None
            rest: list[Item] = [method_of(figure), value.basis, spread, first]
            _add(summary, lead, fact, (value, figure.low, figure.high), rest)
            for it in figure.drivers:
                rest = [it.kind, it.title, it.name, it.taken_as, effect_text(value, it)]
                _add(drivers, lead, fact, (value, it.low, it.high), rest)
    summary.filter()
    drivers.filter()
    case, methodologies = study.case, study.methodologies
    sections: dict[str, Sequence[tuple[str, Item]]] = {
        "Run": run_rows(case),
        "Methodologies": [(name, it.digest) for name, it in methodologies.items()],
        CHANGES: [("", it) for it in change_texts(methodologies)],
        "Ranges": [*(("What they are", it) for it in study.notes), *_METHODS],
        "Basis of a value": list(BASES.items()),
        "Errors": [("", it) for it in study.errors],
        **warnings_section(case.warnings),
    }
    about_sheet(book, sections)
    return book.content()


def _sheet(book: Book, name: str, widths: dict[str, int]) -> Sheet:
    sheet = Sheet(book, name, list(widths.values()))
    sheet.header(list(widths), keep=3)
    return sheet


def _add(
    sheet: Sheet, lead: Sequence[Item], fact: Fact, values: Sequence[Value], rest: Sequence[Item]
) -> None:
    row = [
        *((it, WRAPPED) for it in lead),
        *(value_cell(it, fact) for it in values),
        *((it, WRAPPED) for it in rest),
    ]
    sheet.add([item for item, _ in row], [look for _, look in row])
