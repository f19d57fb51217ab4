"""How a file is read, whether or not it can be used."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from notchwork.api.reading import Attempt
from notchwork.base.diagnostics import Diagnostic, NotchworkError, Problems, in_reading_order
from notchwork.cases.binding import bind
from notchwork.cases.case import Case
from notchwork.cases.column_faults import ColumnFault, by_column, gathered
from notchwork.cases.saved_readings import given
from notchwork.cases.tally import reading_line, tallies
from notchwork.documents.files import read_bytes
from notchwork.loading.library import Methodologies, PathLike

if TYPE_CHECKING:
    from notchwork.cases.inspection import Inspection

_ROWS_SHOWN = 200


def inspect_file(path: PathLike, methodologies: Methodologies = None, **options: Any) -> Inspection:
    """Show how `read_case` reads a file with these options, even one that it would refuse."""
    return inspect_bytes(read_bytes(Path(path)), str(path), methodologies, **options)


def inspect_bytes(
    content: bytes,
    label: str,
    methodologies: Methodologies = None,
    *,
    most_rows: int = _ROWS_SHOWN,
    **keywords: Any,
) -> Inspection:
    from notchwork.cases.inspection import Inspection, list_view, sheet_view  # few runs inspect

    attempt = Attempt(methodologies, keywords)
    case: Case | None = None
    try:
        case, errors = attempt.from_bytes(content, label), tuple[Diagnostic, ...]()
    except NotchworkError as refused:
        errors = attempt.last.errors or refused.diagnostics
    last = attempt.last
    lists, vocabulary = last.sources.lists, last.vocabulary
    if errors and last.draft:
        case = bind(last.draft, vocabulary, Problems())
    faults = [it for it in by_column(errors, lists) if isinstance(it, ColumnFault)]
    warnings = case.warnings if case and not errors else gathered(last.problems.warnings, lists)
    as_of = case.as_of if case and last.draft and last.draft.as_of else None
    return Inspection(
        label,
        not errors,
        as_of,
        reading_line(case, vocabulary.methodologies) if case and not errors else "",
        given(attempt.keywords),
        [sheet_view(grid, most_rows) for grid in last.sources.sheets.values()],
        [list_view(source, case, faults, most_rows) for source in lists],
        [it for each in (True, False) if case for it in tallies(case, vocabulary, by_owner=each)],
        (*gathered(errors, lists), *in_reading_order(warnings)),
    )
