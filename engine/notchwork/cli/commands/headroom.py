"""`notchwork headroom`."""

from pathlib import Path
from typing import Any

import click

from notchwork.cli import options
from notchwork.cli.output import Output, output_options
from notchwork.cli.studies import show_study
from notchwork.loading.library import MethodologyLike, load_all
from notchwork.planning import headroom
from notchwork.render.text.studies import render_headroom


@click.command("headroom")
@options.case_argument
@click.option("--like", required=True, metavar="ID", help="Issue more on the terms of this one.")
@options.several_methodologies
@options.reading_options
@output_options("table", "json")
def command(
    *,
    case_path: Path,
    like: str,
    names: tuple[MethodologyLike, ...],
    reading: dict[str, Any],
    output: Output,
) -> None:
    """Solve for how much more can be issued before each limit binds."""
    methodologies = load_all(names)
    case = options.open_case(case_path, methodologies, reading)
    show_study(headroom(case, like, methodologies), output, {"table": render_headroom})
