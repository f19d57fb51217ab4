"""A report as a workbook: a summary, every value, the rules that fired, and what they rest on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from notchwork.base.diagnostics import Diagnostic
from notchwork.base.version import __version__
from notchwork.base.warnings import warning_texts
from notchwork.cases.case import Case
from notchwork.cases.tally import counted
from notchwork.model.methodology import Fact, Methodology, Rule
from notchwork.planning.whatif import WhatIf
from notchwork.render.long_table import Item, side_by_side
from notchwork.render.report import Report, Row, said_by, spread_text
from notchwork.render.text.report import CHANGES, items_of
from notchwork.render.workbook import cells as sheets
from notchwork.render.workbook.cells import HEADING, WRAPPED, Book, Look, Sheet, Styled, value_cell
from notchwork.render.workbook.whatifs import add_whatifs
from notchwork.results.comparison import Comparison
from notchwork.results.value import Value

BASES = {
    "stated": "The rules behind it are given by their source.",
    "inferred": "It rests on a rule drawn from the source's examples or prose.",
    "carried": "It rests on a rule carried from an earlier edition.",
    "assumed": "It rests on an assumed rule, which the source does not give.",
    "judgment": "It rests on an override.",
}
_CENTRED, _BASIS = Look(align="center"), sheets.REMARK._replace(align="center")


def render_workbook(report: Report, whatifs: Mapping[str, WhatIf] | None = None) -> bytes:
    book = Book()
    _summary(book, report)
    if whatifs:
        add_whatifs(book, whatifs)
    _all_values(book, report.comparison)
    _fired_rules(book, report.comparison)
    _overrides(book, report)
    _about(book, report)
    return book.content()


def _side_by_side(labels: Sequence[str]) -> tuple[list[Styled], list[int]]:
    """The headings and the widths of the columns that `_add_row` fills."""
    columns = [(label, "right", 17) for label in labels]
    columns += [("Differs", "center", 10)] * (len(labels) > 1)
    columns += [*((f"Basis {it}", "center", 14) for it in labels), ("Notes", "left", 64)]
    headings: list[Styled] = [(it, HEADING._replace(align=align)) for it, align, _ in columns]
    return headings, [width for _, _, width in columns]


def _add_row(sheet: Sheet, lead: list[Item], row: Row, labels: list[str]) -> None:
    cells = [_summary_cell(value, row.fact) for value in row.values]
    if len(labels) > 1:
        cells.append(("yes" if row.differs else None, _CENTRED))
    cells += [(it.basis if it else None, _BASIS) for it in row.values]
    notes = "\n".join([*_details(row, labels), *_notes(row, labels)])
    sheet.add([*lead, *cells, notes or None], WRAPPED)


def _notes(row: Row, labels: Sequence[str]) -> list[str]:
    measures = row.measures(labels)
    said = []
    for label, value in zip(labels, row.values, strict=True):
        if value is None:
            continue
        texts = [value.message, f"Needs {', '.join(value.needs)}." if value.needs else ""]
        if value.replaces:
            texts.append(f"Overridden; the rules give {value.replaces.text}. {value.reason}")
        texts += [f"Your change: {change}." for change in value.changes]
        if label in measures:
            texts.append(f"Measures {value.measure}.")
        said += [(text, label) for text in texts if text]
    return said_by(said, labels)


def _summary(book: Book, report: Report) -> None:
    case, labels = report.comparison.case, list(report.comparison)
    headings, widths = _side_by_side(labels)
    sheet = Sheet(book, "Summary", [24, 46, *widths])
    sheet.worksheet.sheet_view.showGridLines = False
    sheet.add([case.name], sheets.TITLE)
    warned = f", and gives {counted(len(case.warnings), 'warning')} about the input"
    about = f"The sheet About explains each basis{warned if case.warnings else ''}."
    sheet.add([f"As of {case.as_of}{case.money.suffix}. {about}"], sheets.REMARK)
    sheet.header(["Subject", "Fact", *headings])
    for block in report.blocks:
        title = [block.title, *[None] * (len(sheet.widths) - 1)]
        sheet.add(title, sheets.SUBHEADING._replace(wrap=False))
        for row in block.rows:
            _add_row(sheet, [row.subject, row.fact.title], row, labels)


def _summary_cell(value: Value | None, fact: Fact) -> Styled:
    if fact.type.many and value and value.status == "known":
        return "see notes" if value.value else "none", Look(align="right")
    return value_cell(value, fact)


def _details(row: Row, labels: list[str]) -> list[str]:
    items = items_of(row, labels) if row.fact.type.many else {}
    held = [(item, label) for item, holders in items.items() for label in holders]
    spreads = zip(labels, row.spreads, strict=True)
    ranges = [(f"Ranges from {spread_text(it)}.", label) for label, it in spreads if it]
    return said_by(held, labels) + said_by(ranges, labels)


def _all_values(book: Book, comparison: Comparison) -> None:
    labels = list(comparison)
    headings, widths = _side_by_side(labels)
    sheet = Sheet(book, "Values", [24, 34, 46, *widths])
    sheet.header(["Subject", "Fact", "Title", *headings], keep=2)
    for subject, fact, values in side_by_side(comparison, lambda value: value):
        row = Row(subject, fact, tuple(values), ((),) * len(values))
        _add_row(sheet, [subject, fact.name, fact.title], row, labels)
    sheet.filter()


def _fired_rules(book: Book, comparison: Comparison) -> None:
    values = {"Methodology": 15, "Subject": 22, "Fact": 36, "Value": 18}
    rules = {"Rule": 46, "When": 42, "Then": 42, "Basis": 10, "Citation": 55, "Note": 60}
    sheet = Sheet.headed(book, "Rules", values | rules, keep=3)
    for label, result in comparison.items():
        for cell in result.cells():
            value = result.value_at(cell)
            own = value.replaces or value
            if own.status != "known":
                continue
            item, look = _summary_cell(own, result.methodology.facts[cell.key])
            shown = "listed" if item == "see notes" else item, look._replace(align="center")
            for rule in result.trace.rules(cell):
                about = _about_rule(rule, value, result.methodology)
                sheet.add([label, own.subject, own.fact, shown, *about], WRAPPED)
    sheet.filter()


def _about_rule(rule: Rule, value: Value, methodology: Methodology) -> list[Item]:
    when = "\n".join(f"{it.reference}: {it.text}" for it in rule.conditions)
    note = f"Overridden with {value.text}. {rule.note}" if value.replaces else rule.note
    named = [str(methodology.parameters[name]) for name in rule.parameters]
    note = "\n".join(filter(None, [note, *named, str(rule.change or "")]))
    texts = (rule.name, when, rule.outcome_text, rule.basis, rule.citation, note)
    return [str(text).strip() if text else None for text in texts]


def _overrides(book: Book, report: Report) -> None:
    if not (overrides := list(report.overrides())):
        return
    sheet = Sheet(book, "Overridden", [15, 24, 34, 18, 18, 70])
    sheet.header(["Methodology", "Subject", "Fact", "Value used", "The rules give", "Reason"])
    for label, fact, value in overrides:
        cells = value_cell(value, fact), value_cell(value.replaces, fact)
        sheet.add([label, value.subject, value.fact, *cells, (value.reason, WRAPPED)])


def _about(book: Book, report: Report) -> None:
    comparison, case = report.comparison, report.comparison.case
    methodologies = comparison.methodologies
    named = [(label, f"{it.title}\n{it.digest}".strip()) for label, it in methodologies.items()]
    filled = [(it.id, ", ".join(sorted(it.filled))) for it in case.all_records() if it.filled]
    sections: dict[str, Sequence[tuple[str, Item]]] = {
        "Methodologies": named,
        CHANGES: [(label, str(it)) for label, each in methodologies.items() for it in each.changes],
        "Basis of a value": list(BASES.items()),
        "Inputs to supply": [(it, ", ".join(facts)) for it, facts in report.needs().items()],
        "Filled in by --set": filled,
    }
    about_sheet(book, case, sections, comparison.warnings)


def about_sheet(
    book: Book,
    case: Case,
    own: Mapping[str, Sequence[tuple[str, Item]]],
    warnings: Sequence[Diagnostic],
) -> None:
    """The run, a workbook's `own` sections, and then the warnings."""
    run: list[tuple[str, Item]] = [("Case", case.name), ("As of", case.as_of)]
    if str(case.money):
        run.append(("Money is in", str(case.money)))
    run += [*(("Note", it) for it in case.reading_notes()), ("Notchwork", __version__)]
    warned = list(zip((it.code for it in warnings), warning_texts(warnings), strict=True))
    sheet = Sheet(book, "About", [26, 110])
    for title, rows in (("Run", run), *own.items(), ("Warnings", warned)):
        if rows:
            sheet.add([title, None], sheets.SUBHEADING)
        for row in rows:
            sheet.add(row, Look(align="left", wrap=True))
