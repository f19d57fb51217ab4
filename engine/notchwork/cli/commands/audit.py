"""`notchwork audit`."""

from pathlib import Path
from typing import Any

import click

from notchwork.audit.firings import WEAKEST_FIRST, audit_case
from notchwork.cli import options
from notchwork.cli.output import Output, exit_if_in_error, output_options
from notchwork.inference.matchers import Engine
from notchwork.loading.library import MethodologyLike, load_methodology
from notchwork.render.csv.audit import audit_csv
from notchwork.render.json import json_text
from notchwork.render.text.audit import render_audit


@click.command("audit")
@options.case_argument
@options.one_methodology
@click.option(
    "--rule", "rules", multiple=True, metavar="NAME", help="Only this rule, or this fact's rules."
)
@click.option("--subject", "subjects", multiple=True, metavar="ID", help="Only for this subject.")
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
def command(
    case_path: Path,
    name: MethodologyLike | None,
    reading: dict[str, Any],
    output: Output,
    engine: Engine | None,
    **filters: tuple[str, ...],
) -> None:
    """List the rules that fired, and the money that rests on assumed ones.

    Each filter can be repeated. They narrow the list; the money is that of the whole case.
    """
    methodology = load_methodology(name)
    case = options.open_case(case_path, [methodology], reading)
    audit = audit_case(case, methodology, engine=engine, **filters)
    if output.format == "json":
        output.write(json_text(audit.to_dict()))
    else:
        output.write(audit_csv(audit) if output.format == "csv" else render_audit(audit))
    exit_if_in_error(audit.result.errors)
