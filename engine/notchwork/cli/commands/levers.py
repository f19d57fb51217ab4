"""`notchwork levers`."""

import click

from notchwork.cases.case import Case
from notchwork.cli import options
from notchwork.cli.output import Output, exit_if_in_error
from notchwork.cli.studies import study_options
from notchwork.model.methodology import Methodology
from notchwork.planning import levers
from notchwork.render.text.studies import render_levers


@click.command("levers")
@options.case_argument
@click.argument("subject", metavar="ID")
@study_options("table", "json")
def command(case: Case, methodologies: list[Methodology], subject: str, output: Output) -> None:
    """List the single changes of terms that would raise a figure, and by how much."""
    study = levers(case, subject, methodologies)
    output.show(study, table=render_levers)
    exit_if_in_error(study.errors)
