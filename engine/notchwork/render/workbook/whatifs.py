"""Named what-ifs, as a sheet of the workbook of results."""

from __future__ import annotations

from collections.abc import Mapping

from notchwork.planning.whatif import WhatIf
from notchwork.render.workbook import cells as sheets
from notchwork.render.workbook.cells import WRAPPED, Book, Sheet, value_cell

_WIDTHS = {"Methodology": 15, "Subject": 24, "Figure": 46, "Before": 17, "After": 17, "Basis": 12}


def add_whatifs(book: Book, whatifs: Mapping[str, WhatIf]) -> None:
    sheet = Sheet(book, "What-ifs", list(_WIDTHS.values()))
    sheet.add(["The other sheets show the case as it stands, with none of these."], sheets.REMARK)
    for name, study in whatifs.items():
        sheet.add()
        sheet.add([name], sheets.TITLE)
        for line in (*study.changes, *study.notes):
            sheet.add([line])
        sheet.add(list(_WIDTHS), sheets.HEADING)
        for label, effects in study.items():
            for effect in effects:
                changed = study.cases[label]
                record = changed.find(effect.subject) or study.case.require(effect.subject)
                fact = study.methodologies[label].facts[f"{record.subject}.{effect.fact}"]
                before, (after, look) = (
                    value_cell(it, fact, word)
                    for it, word in ((effect.before, "new"), (effect.after, "gone"))
                )
                basis = next(it.basis for it in (effect.after, effect.before) if it)
                cells = before, (after, look._replace(bold=effect.changed)), (basis, sheets.REMARK)
                sheet.add([label, effect.subject, effect.title, *cells], WRAPPED)
