"""`notchwork headroom`."""

import click

from notchwork.cases.case import Case
from notchwork.cli import options
from notchwork.cli.output import Output, exit_if_in_error
from notchwork.cli.studies import study_options
from notchwork.model.methodology import Methodology
from notchwork.planning import headroom
from notchwork.render.text.studies import render_headroom


@click.command("headroom")
@options.case_argument
@click.option("--like", required=True, metavar="ID", help="Issue more on the terms of this one.")
@study_options("table", "json")
def command(case: Case, methodologies: list[Methodology], like: str, output: Output) -> None:
    """Solve for how much more can be issued before each limit binds."""
    study = headroom(case, like, methodologies)
    output.show(study, table=render_headroom)
    exit_if_in_error(study.errors)
