"""What to say of a sheet in which no row names enough inputs."""

from __future__ import annotations

from collections.abc import Sequence

from notchwork.base import limits
from notchwork.base.diagnostics import NotchworkError, Place, quoted, refusal
from notchwork.cases.headings import Headings
from notchwork.cases.options import pasteable
from notchwork.documents.grid import Grid, Row

_SHOWN = 8
_LONGEST = 60
_ROWS_WEIGHED = 3


def no_header(
    label: str, grids: Sequence[Grid], headings: Sequence[Headings], told: Sequence[int]
) -> NotchworkError:
    usual = max(headings, key=lambda it: it.stands_alone)
    names = ", ".join(["id", *[fact.name for fact in usual.inputs if fact.core][:3]])
    message = f"there is no header row that names two inputs or more, such as {names}."
    rows = [
        (grid, row)
        for grid in grids
        for row in grid.rows(None if told else limits.TITLE_ROWS + 1)
        if (row.number in told if told else len(_labels(row)) > 1)
    ]
    rows = sorted(rows, key=lambda it: -len(_labels(it[1])))[:_ROWS_WEIGHED]
    if not rows:
        advice = 'Add one, or say what the headings mean with --column "HEADING=INPUT".'
        return refusal("no-header", f"{message} {advice}", Place(label))
    guesses = [_guesses(row, usual) for _, row in rows]
    best = max(range(len(rows)), key=lambda at: len(guesses[at]))
    (grid, row), labels = rows[best], _labels(rows[best][1])
    shown = ", ".join(map(quoted, labels[:_SHOWN])) + ", ..." * (len(labels) > _SHOWN)
    options = [pasteable("--sheet", grid.sheet)] * (len(grids) > 1)
    options.append(f"--header-row {row.number}")
    options += (pasteable("--column", f"{it}={name}") for name, it in guesses[best].items())
    advice = f"If the guesses are right, add {' '.join(options)}."
    if not guesses[best]:
        advice = f'Add {" ".join(options)}, and --column "HEADING=INPUT" for each column to read.'
    if told:
        message = f"row {row.number} names no input, such as {names}. It holds {shown}."
    else:
        message += f" The likeliest is row {row.number}: {shown}."
    return refusal("no-header", f"{message} {advice}", grid.place(row.number, 0))


def _labels(row: Row) -> list[str]:
    """The cells that could be headings."""
    cells = (" ".join(cell.split()) for cell in row.cells)
    return [it for it in cells if len(it) <= _LONGEST and 2 * sum(map(str.isalpha, it)) > len(it)]


def _guesses(row: Row, headings: Headings) -> dict[str, str]:
    """A heading for each input."""
    guesses: dict[str, str] = {}
    for label in _labels(row)[: limits.TITLE_ROWS]:
        if not headings.meaning(label) and (name := headings.near_miss(label)):
            guesses.setdefault(name, label)
    return guesses
