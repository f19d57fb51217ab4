"""A report as a workbook: a summary, every value, the rules that fired, and what they rest on."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from notchwork.base.diagnostics import Diagnostic
from notchwork.base.version import __version__
from notchwork.base.warnings import warning_texts
from notchwork.cases.case import Case
from notchwork.model.methodology import Fact, Methodology, Rule
from notchwork.planning.whatif import WhatIf
from notchwork.render.long_table import Item, item_of, side_by_side
from notchwork.render.report import Report, Row
from notchwork.render.text.findings import counted
from notchwork.render.text.report import CHANGES, items_of
from notchwork.render.workbook import cells as sheets
from notchwork.render.workbook.cells import PLAIN, WRAPPED, Book, Look, Sheet
from notchwork.render.workbook.whatifs import add_whatifs
from notchwork.results.comparison import Comparison, differ
from notchwork.results.value import Value

BASES = {
    "stated": "The rules behind it are given by their source.",
    "inferred": "It rests on a rule drawn from the source's examples or prose.",
    "carried": "It rests on a rule carried from an earlier edition.",
    "assumed": "It rests on an assumed rule, which the source does not give.",
    "judgment": "It rests on an override.",
}
_CENTRED = Look(align="center")


def render_workbook(report: Report, whatifs: Mapping[str, WhatIf] | None = None) -> bytes:
    book = Book()
    _summary(book, report)
    if whatifs:
        add_whatifs(book, whatifs, value_cell)
    _all_values(book, report.comparison)
    _fired_rules(book, report.comparison)
    _overrides(book, report)
    _about(book, report)
    return book.content()


def value_cell(value: Value | None, fact: Fact) -> tuple[Item, Look]:
    if value is None or value.status != "known":
        return value.text if value else "not covered", Look(colour=sheets.GREY, align="right")
    item, form = item_of(value), sheets.number_format(fact.type)
    if isinstance(item, Fraction) and fact.type.kind == "percent":
        # As many places as the text needs to stay off a threshold: 24.99% is not 25.0%.
        form = f"0.{'0' * max(len(value.text.partition('.')[2]) - 1, 1)}%"
    elif isinstance(item, Fraction) and (form != "General" or item.denominator > 1):
        places = sum(map(str.isdigit, value.text.partition(".")[2]))
        form = form.replace("General", "0.00").replace(".00", "." + "0" * max(places, 2), 1)
    fill = sheets.AMBER if value.basis == "judgment" else ""
    return item, Look(form, fill=fill, align="left" if fact.type.many else "right", wrap=True)


def _side_by_side(labels: Sequence[str]) -> tuple[list[str], list[Look], list[int]]:
    """The headings, their looks and the widths of the columns that `_add_values` fills."""
    several = len(labels) > 1
    headings = [*labels, *["Differs"] * several, *(f"Basis {it}" for it in labels), "Notes"]
    aligned = [*["right"] * len(labels), *["center"] * (several + len(labels)), "left"]
    looks = [sheets.HEADING._replace(align=align) for align in aligned]
    return headings, looks, [*[17] * len(labels), *[10] * several, *[14] * len(labels), 64]


def _add_values(
    sheet: Sheet,
    lead: list[Item],
    cells: Sequence[tuple[Item, Look]],
    values: Sequence[Value | None],
    differs: bool,
    notes: Sequence[str],
) -> None:
    row = [*((item, WRAPPED) for item in lead), *cells]
    if len(values) > 1:
        row.append(("yes" if differs else None, _CENTRED))
    row += [(it.basis if it else None, sheets.REMARK._replace(align="center")) for it in values]
    row.append(("\n".join(notes) or None, WRAPPED))
    sheet.add([item for item, _ in row], [look for _, look in row])


def _notes(labels: Sequence[str], values: Sequence[Value | None]) -> Iterator[str]:
    measures = {value.measure for value in values if value and value.measure}
    said: dict[str, list[str]] = {}
    for label, value in zip(labels, values, strict=True):
        if value is None:
            continue
        texts = [value.message, f"Needs {', '.join(value.needs)}." if value.needs else ""]
        if value.replaces:
            texts.append(f"Overridden; the rules give {value.replaces.text}. {value.reason}")
        texts += [f"Your change: {change}." for change in value.changes]
        if value.measure and len(measures) > 1:
            texts.append(f"Measures {value.measure}.")
        for text in filter(None, texts):
            said.setdefault(text, []).append(label)
    for text, holders in said.items():
        yield _under(holders, labels) + text


def _under(holders: Sequence[str], labels: Sequence[str]) -> str:
    return f"{', '.join(holders)}: " if len(holders) < len(labels) else ""


def _summary(book: Book, report: Report) -> None:
    case, labels = report.comparison.case, list(report.comparison)
    headings, looks, widths = _side_by_side(labels)
    sheet = Sheet(book, "Summary", [24, 46, *widths])
    sheet.worksheet.sheet_view.showGridLines = False
    sheet.add([case.name], sheets.TITLE)
    warned = f", and gives {counted(len(case.warnings), 'warning')} about the input"
    about = f"The sheet About explains each basis{warned if case.warnings else ''}."
    sheet.add([f"As of {case.as_of}{case.money.suffix}. {about}"], sheets.REMARK)
    sheet.header(["Subject", "Fact", *headings], [sheets.HEADING] * 2 + looks)
    for block in report.blocks:
        sheet.add(
            [block.title, *[None] * (len(sheet.widths) - 1)], sheets.SUBHEADING._replace(wrap=False)
        )
        for row in block.rows:
            cells = [_summary_cell(value, row.fact) for value in row.values]
            notes = [*_details(row, labels), *_notes(labels, row.values)]
            _add_values(sheet, [row.subject, row.fact.title], cells, row.values, row.differs, notes)


def _summary_cell(value: Value | None, fact: Fact) -> tuple[Item, Look]:
    if fact.type.many and value and value.status == "known":
        return "see notes" if value.value else "none", Look(align="right")
    return value_cell(value, fact)


def _details(row: Row, labels: list[str]) -> Iterator[str]:
    if row.fact.type.many:
        for item, holders in items_of(row, labels).items():
            yield _under(holders, labels) + item
    ranges = [f"{spread[0].text} to {spread[1].text}" if spread else "" for spread in row.spreads]
    for text in dict.fromkeys(filter(None, ranges)):
        holders = [label for label, own in zip(labels, ranges, strict=True) if own == text]
        yield f"{_under(holders, labels)}Ranges from {text}."


def _all_values(book: Book, comparison: Comparison) -> None:
    labels = list(comparison)
    headings, looks, widths = _side_by_side(labels)
    sheet = Sheet(book, "Values", [24, 34, 46, *widths])
    sheet.header(["Subject", "Fact", "Title", *headings], [sheets.HEADING] * 3 + looks, keep=2)
    for subject, fact, values in side_by_side(comparison, lambda value: value):
        cells = [_summary_cell(value, fact) for value in values]
        notes = list(_notes(labels, values))
        if fact.type.many:
            notes[:0] = _details(Row(subject, fact, tuple(values), ((),) * len(values)), labels)
        _add_values(sheet, [subject, fact.name, fact.title], cells, values, differ(values), notes)
    sheet.filter()


def _fired_rules(book: Book, comparison: Comparison) -> None:
    widths = {
        "Methodology": 15,
        "Subject": 22,
        "Fact": 36,
        "Value": 18,
        "Rule": 46,
        "When": 42,
        "Then": 42,
        "Basis": 10,
        "Citation": 55,
        "Note": 60,
    }
    sheet = Sheet(book, "Rules", list(widths.values()))
    sheet.header(list(widths), keep=3)
    for label, result in comparison.items():
        for cell in result.cells():
            value = result.value_at(cell)
            own = value.replaces or value
            if own.status != "known":
                continue
            item, look = _summary_cell(own, result.methodology.facts[cell.key])
            for rule in result.trace.rules(cell):
                shown = "listed" if item == "see notes" else item
                items = [
                    label,
                    own.subject,
                    own.fact,
                    shown,
                    *_about_rule(rule, value, result.methodology),
                ]
                sheet.add(items, [*[WRAPPED] * 3, look._replace(align="center"), *[WRAPPED] * 6])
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
    for label, value in overrides:
        result = report.comparison[label]
        fact = result.methodology.facts[result.cell(f"{value.subject}.{value.fact}").key]
        (used, look), (own, own_look) = value_cell(value, fact), value_cell(value.replaces, fact)
        items = [label, value.subject, value.fact, used, own, value.reason]
        sheet.add(items, [PLAIN, PLAIN, PLAIN, look, own_look, WRAPPED])


def _about(book: Book, report: Report) -> None:
    comparison, case = report.comparison, report.comparison.case
    methodologies = {label: result.methodology for label, result in comparison.items()}
    filled = [(it.id, ", ".join(sorted(it.filled))) for it in case.all_records() if it.filled]
    sections: dict[str, Sequence[tuple[str, Item]]] = {
        "Run": run_rows(case),
        "Methodologies": [
            (it, f"{m.title}\n{m.digest}".strip()) for it, m in methodologies.items()
        ],
        CHANGES: [(label, str(it)) for label, each in methodologies.items() for it in each.changes],
        "Basis of a value": list(BASES.items()),
        "Inputs to supply": [(it, ", ".join(facts)) for it, facts in report.needs().items()],
        "Filled in by --set": filled,
        **warnings_section(comparison.warnings),
    }
    about_sheet(book, sections)


def warnings_section(warnings: Sequence[Diagnostic]) -> dict[str, Sequence[tuple[str, Item]]]:
    codes = [warning.code for warning in warnings]
    return {"Warnings": list(zip(codes, warning_texts(warnings), strict=True))}


def run_rows(case: Case) -> list[tuple[str, Item]]:
    rows: list[tuple[str, Item]] = [("Case", case.name), ("As of", case.as_of)]
    if str(case.money):
        rows.append(("Money is in", str(case.money)))
    return [*rows, *(("Note", it) for it in case.reading_notes()), ("Notchwork", __version__)]


def about_sheet(book: Book, sections: Mapping[str, Sequence[tuple[str, Item]]]) -> None:
    sheet = Sheet(book, "About", [26, 110])
    for title, rows in sections.items():
        if rows:
            sheet.add([title, None], sheets.SUBHEADING)
        for row in rows:
            sheet.add(row, Look(align="left", wrap=True))
