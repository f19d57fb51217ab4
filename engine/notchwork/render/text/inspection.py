"""How a file was read, as text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from notchwork.base.diagnostics import printable, quoted
from notchwork.cases.inspection import ColumnView, Inspection, ListView, Sheet
from notchwork.cases.tally import Tally, sum_text
from notchwork.documents.grid import Row, column_letters
from notchwork.render.text.layout import columns, wrap

_SHOWN = 10
_LONGEST = 70


def render_inspection(found: Inspection) -> str:
    lines = [printable(f"How {found.file} was read")]
    sheets = {sheet.name: sheet for sheet in found.sheets}
    for view in found.lists:
        lines += ["", *_list(view, sheets[view.sheet].sideways)]
    for sheet in found.sheets if not found.lists else ():
        lines += ["", *_top(sheet)]
    for subject in dict.fromkeys(it.subject for it in found.tallies):
        lines += ["", *_tallies([it for it in found.tallies if it.subject == subject])]
    if not found.ok:
        short = " Values that could not be read are not in the sums." * bool(found.tallies)
        lines += ["", f"As it stands, the file is refused.{short}"]
    return "\n".join(lines) + "\n"


def _list(view: ListView, sideways: bool) -> Iterator[str]:
    line, across = ("column", "row") if sideways else ("row", "column")

    def label(number: int) -> str:
        return column_letters(number - 1) if sideways else str(number)

    def span(first: int, last: int) -> str:
        if first == last:
            return f"{line} {label(first)}"
        return f"{line}s {label(first)} to {label(last)}"

    where = f"Sheet {quoted(view.sheet)}, header" if view.sheet else "Header"
    read = (
        f" {view.count:,} read from {span(view.rows[0], view.last_row)}." if view.last_row else ""
    )
    yield from wrap(
        f"{where} in {span(view.header[0], view.header[-1])}, "
        f"a {line} to each {view.subject}.{read or ' None read.'}"
    )
    if shown := [it for it in view.columns if it.heading or it.written]:
        yield ""
        heading = (across.title(), "Heading", "Gives", "As written", "As read")
        yield from columns([heading, *map(_column, shown)])
    if faults := [text for column in view.columns for text in _faults(column)]:
        yield ""
        for text in faults:
            yield from wrap(text, rest="  ")
    reasons = view.left_out
    rows = [
        (label(row.number), it.reason, _text(row)) for it in reasons for row in it.rows[:_SHOWN]
    ]
    for it in reasons:
        if it.count > _SHOWN:
            rows.append(("...", it.reason, f"and {it.count - _SHOWN:,} more"))
    yield ""
    if rows:
        yield from columns([("Left out", "Why", "Holds"), *rows])
    else:
        yield f"No {line} is left out."


def _column(column: ColumnView) -> tuple[str, ...]:
    near = f" ({column.suggestion}?)" if column.suggestion else ""
    read = column.read or ("not read" if column.input and column.written else "")
    gives = column.input or f"not used{near}"
    return column.label, _short(column.heading), gives, _short(column.written), _short(read)


def _faults(column: ColumnView) -> Iterator[str]:
    if texts := column.not_understood:
        shown = ", ".join(f"{quoted(it.text)} ({len(it.rows):,})" for it in texts[:_SHOWN])
        more = " and others" * (len(texts) > _SHOWN)
        yield f"Not understood under {quoted(column.heading)}: {shown}{more}."
    for it in column.ambiguous[:1]:
        option = "--" + it.option.replace("_", "-")
        both = ", or ".join(f"{value} with {option} {key}" for key, value in it.readings.items())
        yield f"Ambiguous under {quoted(column.heading)}: {quoted(it.text)} is {both}."


def _top(sheet: Sheet) -> Iterator[str]:
    yield printable(f"Sheet {quoted(sheet.name)} starts:" if sheet.name else "The file starts:")
    yield from columns([(str(row.number), _text(row)) for row in sheet.rows[:_SHOWN]], right=[0])


def _text(row: Row) -> str:
    return _short(" | ".join(filter(None, row.cells)))


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST else text[: _LONGEST - 3] + "..."


def _tallies(tallies: Sequence[Tally]) -> Iterator[str]:
    first = tallies[0]
    if not first.link:
        yield f"{first.subject.title()} count: {sum(it.count for it in tallies):,}"
        return
    summed = f"Sum of {first.input}{f', in {first.scale}' * bool(first.scale)}"
    table = [(first.link.title(), "Currency", f"{first.subject.title()} count", summed, "")]
    for it in tallies:
        owner = "All" if it.owner is None else it.owner or "(none)"
        lacking = f"{it.lacking:,} with no {it.input}" if it.lacking else ""
        table.append((owner, it.currency, f"{it.count:,}", sum_text(it), lacking))
    kept = [at for at in range(5) if any(row[at] for row in table[1:])]
    right = [kept.index(at) for at in (2, 3) if at in kept]
    yield from columns([[row[at] for at in kept] for row in table], right)
