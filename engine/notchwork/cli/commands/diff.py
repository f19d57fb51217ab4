"""`notchwork diff`."""

from pathlib import Path
from typing import Any

import click

from notchwork.analysis import diff, moved
from notchwork.api import load_all
from notchwork.cli import options
from notchwork.cli.output import FAILED, Output, output_options
from notchwork.diagnostics import printable
from notchwork.inference.matchers import Engine
from notchwork.render.difference import render_difference
from notchwork.render.layout import json_text
from notchwork.render.movement import render_movement


@click.command("diff")
@click.argument("before", metavar="A")
@click.argument("after", metavar="B")
@click.option(
    "--case",
    "case_path",
    type=options.FILE,
    metavar="CASE",
    help="Also list the values of this case that move, largest first.",
)
@click.option("--full", is_flag=True, help="Cut no list short. JSON always holds everything.")
@options.reading_options
@output_options("table", "json")
@options.engine_option
def command(
    before: str,
    after: str,
    case_path: Path | None,
    full: bool,
    reading: dict[str, Any],
    output: Output,
    engine: Engine | None,
) -> None:
    """Compare two methodologies by meaning.

    A and B are editions or folders of rules. Reordering, renaming or splitting rules is no change.
    """
    if case_path is None and any(reading.values()):
        raise click.UsageError("options for reading a case need --case.")
    old, new = load_all([before, after])
    movement = None
    if case_path is not None:
        movement = moved(options.open_case(case_path, [old, new], reading), old, new, engine=engine)
    difference = diff(old, new)
    if output.format == "json":
        cases = {"cases": [movement.to_dict()]} if movement else {}
        output.write(json_text({**difference.to_dict(), **cases}))
    else:
        case = f"\n{render_movement(movement, full=full)}" if movement else ""
        output.write(render_difference(difference, full=full) + case)
    if movement and (errors := movement.errors):
        message = f"Values in error: {len(errors)}. First: {errors[0].message}"
        click.echo(printable(message), err=True)
        raise SystemExit(FAILED)
