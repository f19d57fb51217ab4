"""`notchwork compare`."""

from typing import Any

import click

from notchwork.api import load_all
from notchwork.cli.options import several_methodologies
from notchwork.cli.results import result_options, show_results


@click.command("compare")
@several_methodologies
@result_options
def command(names: tuple[str, ...], **options: Any) -> None:
    """Evaluate a case under several methodologies, side by side."""
    show_results(load_all(names), **options)
