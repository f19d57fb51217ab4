"""`notchwork runoff`."""

from pathlib import Path
from typing import Any

import click

from notchwork.cli import options
from notchwork.cli.output import Output, output_options
from notchwork.cli.studies import show_study
from notchwork.loading.library import MethodologyLike, load_all
from notchwork.planning import runoff
from notchwork.render.csv.runoff import runoff_csv
from notchwork.render.svg.runoff import runoff_chart
from notchwork.render.text.runoff import render_runoff


@click.command("runoff")
@options.case_argument
@click.option(
    "--until", metavar="YYYY-MM-DD", help="The last day. Default: the last date in the case."
)
@options.several_methodologies
@options.reading_options
@output_options("table", "csv", "json", "svg")
def command(
    *,
    case_path: Path,
    until: str | None,
    names: tuple[MethodologyLike, ...],
    reading: dict[str, Any],
    output: Output,
) -> None:
    """Follow the figures as time passes, with the first day of each step and its rule."""
    methodologies = load_all(names)
    case = options.open_case(case_path, methodologies, reading)
    study = runoff(case, methodologies, until=until)
    show_study(study, output, {"table": render_runoff, "csv": runoff_csv, "svg": runoff_chart})
