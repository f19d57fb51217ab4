"""What the user cannot see, or has struck out, is neither read nor skipped unasked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from notchwork.base.diagnostics import Problems, quoted
from notchwork.cases.options import Hidden
from notchwork.documents.grid import STRUCK_OUT, Grid

_ADVICE = "Say whether {}, with --hidden read or --hidden skip."


def as_seen(
    grid: Grid,
    hidden: Hidden | None,
    problems: Problems,
    columns: Sequence[int] | None = None,
    ids: Sequence[int] = (),
) -> Grid:
    """Only `columns` are looked at. To strike out a row's id is to strike out the row."""
    columns = range(len(grid.columns)) if columns is None else columns
    _warn_of_formulas(grid, columns, problems)
    if hidden == "read" or not (grid.looks or grid.hidden_rows):
        return grid
    position = {number: at for at, number in enumerate(grid.numbers)}
    cells = [
        (position[number], column, look)
        for column in columns
        for number, look in grid.looks.get(column, {}).items()
        if look.unseen and number in position
    ]
    struck = {
        at
        for at in {at for at, _, look in cells if look.unseen == STRUCK_OUT}
        if _is_struck(grid, at, columns, ids)
    }
    folded = {position[number] for number in grid.hidden_rows if number in position}
    gone = folded | struck
    cells = [cell for cell in cells if cell[0] not in gone]
    if hidden == "skip":
        texts = [list(column) for column in grid.columns]
        for at, column, look in cells:
            texts[column][at] = look.instead
        return replace(grid, columns=texts).without(gone)
    for why, rows in (("hidden or filtered out", folded), (STRUCK_OUT, struck - folded)):
        if numbers := sorted(grid.numbers[at] for at in rows):
            message = f"{why}: {grid.named(numbers)}. {_ADVICE.format('they count')}"
            problems.add("hidden-rows", message, grid.place(numbers[0], 0))
    for at, column, look in cells:
        part = "partly " if look.instead and look.unseen == STRUCK_OUT else ""
        what = f"{quoted(grid.columns[column][at])} is {part}{look.unseen}"
        message = f"{what}. {_ADVICE.format('it counts')}"
        problems.add("hidden-cell", message, grid.place(grid.numbers[at], column))
    return grid


def _warn_of_formulas(grid: Grid, columns: Sequence[int], problems: Problems) -> None:
    for column in columns:
        looks = grid.looks.get(column, {})
        if numbers := sorted(number for number, it in looks.items() if it.may_be_uncalculated):
            message = (
                f"formulas hold only 0 or nothing here, in {grid.named(numbers)}, and this format "
                "does not show whether they were ever calculated. Recalculate the workbook in a "
                "spreadsheet program, and save it as .xlsx."
            )
            problems.warn("doubtful-formula", message, grid.place(numbers[0], column))


def _is_struck(grid: Grid, at: int, columns: Sequence[int], ids: Sequence[int]) -> bool:
    def struck(column: int) -> bool:
        look = grid.look(grid.numbers[at], column)
        return look.unseen == STRUCK_OUT and not look.instead

    filled = [column for column in columns if grid.columns[column][at]]
    return any(struck(column) for column in ids if column in filled) or all(map(struck, filled))
