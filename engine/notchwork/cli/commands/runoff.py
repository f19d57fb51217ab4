"""`notchwork runoff`."""

import click

from notchwork.cases.case import Case
from notchwork.cli import options
from notchwork.cli.output import Output, exit_if_in_error
from notchwork.cli.studies import study_options
from notchwork.model.methodology import Methodology
from notchwork.planning import runoff
from notchwork.render.csv.runoff import runoff_csv
from notchwork.render.svg.runoff import runoff_chart
from notchwork.render.text.runoff import render_runoff


@click.command("runoff")
@options.case_argument
@click.option(
    "--until", metavar="YYYY-MM-DD", help="The last day. Default: the last date in the case."
)
@study_options("table", "csv", "json", "svg")
def command(
    case: Case, methodologies: list[Methodology], until: str | None, output: Output
) -> None:
    """Follow the figures as time passes, with the first day of each step and its rule."""
    study = runoff(case, methodologies, until=until)
    output.show(study, table=render_runoff, csv=runoff_csv, svg=runoff_chart)
    exit_if_in_error(study.errors)
