"""`notchwork evaluate`."""

from typing import Any

import click

from notchwork.cli.options import one_methodology
from notchwork.cli.results import result_options, show_results
from notchwork.loading.library import load_methodology


@click.command("evaluate")
@one_methodology
@result_options
def command(name: str | None, parameters: dict[str, str], **options: Any) -> None:
    """Evaluate cases under one methodology.

    CASE is a YAML, JSON, CSV or Excel file, or a folder of them.
    """
    show_results([load_methodology(name, parameters=parameters)], **options)
