"""`notchwork diff`."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import click

from notchwork.analysis import diff, moved
from notchwork.base.diagnostics import printable
from notchwork.cases.case import Case
from notchwork.cli import book, options
from notchwork.cli.output import Output, exit_if_in_error, output_options
from notchwork.inference.matchers import Engine
from notchwork.loading.library import load_all
from notchwork.model.methodology import Methodology
from notchwork.render.json import json_text
from notchwork.render.text.difference import render_difference
from notchwork.render.text.movement import render_movement


@click.command("diff")
@click.argument("before", metavar="A")
@click.argument("after", metavar="B")
@click.argument("more_cases", metavar="[CASE]...", nargs=-1, type=options.FILE)
@click.option(
    "--case",
    "cases",
    multiple=True,
    type=options.FILE,
    metavar="CASE",
    help="Also list the values that move, largest first, in a case, several, or a folder of them.",
)
@click.option("--full", is_flag=True, help="Cut no list short. JSON always holds everything.")
@options.parameter_option
@options.reading_options
@output_options("table", "json")
@book.jobs_option
@options.engine_option
def command(
    before: str,
    after: str,
    more_cases: tuple[Path, ...],
    cases: tuple[Path, ...],
    full: bool,
    parameters: dict[str, str],
    reading: dict[str, Any],
    output: Output,
    jobs: int,
    engine: Engine | None,
) -> None:
    """Compare two methodologies by meaning.

    A and B are editions or folders of rules. Reordering, renaming or splitting rules is no change.
    """
    if more_cases and not cases:
        raise click.UsageError("diff takes two methodologies. Put --case before any cases.")
    if not cases and any(reading.values()):
        raise click.UsageError("options for reading a case need --case.")
    old, new = load_all([before, after], parameters)
    paths, is_json = cases + more_cases, output.format == "json"
    difference = diff(old, new)
    fields, heading = difference.to_dict(), render_difference(difference, full=full)
    if book.is_book(paths):
        page = partial(_page, is_json, full, engine or "compiled")
        whole = book.Book(paths, [old, new], reading, jobs, heading + "\n", fields)
        book.write_book(whole, page, output)
    elif paths:
        movement = moved(options.open_case(paths[0], [old, new], reading), old, new, engine=engine)
        if is_json:
            output.write(json_text({**fields, "cases": [movement.to_dict()]}))
        else:
            output.write(f"{heading}\n{render_movement(movement, full=full)}")
        exit_if_in_error(movement.errors)
    else:
        output.write(json_text(fields) if is_json else heading)


def _page(
    is_json: bool,
    full: bool,
    engine: Engine,
    path: Path,
    case: Case,
    methodologies: Sequence[Methodology],
) -> book.Page:
    old, new = methodologies
    movement = moved(case, old, new, engine=engine)
    if is_json:
        text = book.json_page(path, movement.to_dict())
    else:
        text = f"== {printable(str(path))}\n{render_movement(movement, full=full)}"
    return book.Page(text, [error.message for error in movement.errors])
