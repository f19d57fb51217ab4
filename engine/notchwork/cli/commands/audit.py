"""`notchwork audit`."""

from typing import Any

import click

from notchwork.audit.firings import WEAKEST_FIRST, audit_case
from notchwork.cases.case import Case
from notchwork.cli import options
from notchwork.cli.output import Output, exit_if_in_error, output_options
from notchwork.model.methodology import Methodology
from notchwork.render.csv.audit import audit_csv
from notchwork.render.text.audit import render_audit


@click.command("audit")
@options.case_argument
@options.one_methodology
@options.repeated("--rule NAME", "rules", "Only this rule, or this fact's rules.")
@options.repeated("--subject ID", "subjects", "Only for this subject.")
@click.option(
    "--basis",
    "bases",
    multiple=True,
    type=click.Choice(WEAKEST_FIRST),
    help="Only rules of this basis: judgment for overrides, none for plain arithmetic.",
)
@options.reading_options
@output_options("table", "json", "csv")
@options.engine_option
@options.with_case
def command(case: Case, methodologies: list[Methodology], output: Output, **asked: Any) -> None:
    """List the rules that fired, and the money that rests on assumed ones.

    Each filter can be repeated. They narrow the list; the money is that of the whole case.
    """
    audit = audit_case(case, methodologies[0], **asked)
    output.show(audit, table=render_audit, csv=audit_csv)
    exit_if_in_error(audit.result.errors)
