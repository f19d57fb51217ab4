"""`notchwork inspect`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from notchwork.api.inspecting import inspect_file
from notchwork.base.diagnostics import NotchworkError
from notchwork.cli import options
from notchwork.cli.output import Output, output_options
from notchwork.loading.library import load_all
from notchwork.render.text.inspection import render_inspection


@click.command("inspect")
@click.argument("path", metavar="FILE", type=options.FILE)
@options.several_methodologies
@options.reading_options
@output_options("table", "json")
def command(
    path: Path,
    names: Sequence[str],
    parameters: dict[str, str],
    reading: dict[str, Any],
    output: Output,
) -> None:
    """Show how a file is read: its header, columns, rows left out, and count and sum.

    Nothing is evaluated. A file that would be refused is shown as far as it was read.
    """
    found = inspect_file(path, load_all(names, parameters) if parameters else names, **reading)
    output.show(found, table=render_inspection)
    for problem in found.problems:
        if problem.severity == "warning" and problem.code != "no-date":  # no time is measured
            click.echo(str(problem), err=True)
    if not found.ok:
        raise NotchworkError(it for it in found.problems if it.severity == "error")
