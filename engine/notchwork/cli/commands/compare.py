"""`notchwork compare`."""

from typing import Any

import click

from notchwork.cli.options import several_methodologies
from notchwork.cli.output import Output
from notchwork.cli.results import result_options, show_results
from notchwork.loading.library import load_all


@click.command("compare")
@several_methodologies
@click.option(
    "--why", is_flag=True, help="Trace each difference back to where the methodologies part."
)
@result_options
def command(
    names: tuple[str, ...], parameters: dict[str, str], why: bool, output: Output, **options: Any
) -> None:
    """Evaluate cases under several methodologies, side by side.

    CASE is a YAML, JSON, CSV or Excel file, or a folder of them.
    """
    methodologies = load_all(names, parameters)
    if why and len(methodologies) < 2:
        raise click.UsageError("--why needs two methodologies or more. Add another -m.")
    if why and output.format not in ("table", "json"):
        raise click.UsageError("--why is written as a table or as JSON. Choose one of them.")
    show_results(methodologies, output=output, why=why, **options)
