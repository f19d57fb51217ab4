"""`notchwork levers`."""

from pathlib import Path
from typing import Any

import click

from notchwork.cli import options
from notchwork.cli.output import Output, output_options
from notchwork.cli.studies import show_study
from notchwork.loading.library import MethodologyLike, load_all
from notchwork.planning import levers
from notchwork.render.text.studies import render_levers


@click.command("levers")
@options.case_argument
@click.argument("subject", metavar="ID")
@options.several_methodologies
@options.reading_options
@output_options("table", "json")
def command(
    *,
    case_path: Path,
    subject: str,
    names: tuple[MethodologyLike, ...],
    reading: dict[str, Any],
    output: Output,
) -> None:
    """List the single changes of terms that would raise a figure, and by how much."""
    methodologies = load_all(names)
    case = options.open_case(case_path, methodologies, reading)
    show_study(levers(case, subject, methodologies), output, {"table": render_levers})
