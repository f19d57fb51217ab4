"""`notchwork serve`."""

import sys
import threading
import webbrowser
from pathlib import Path
from typing import Any

import click

from notchwork.base.diagnostics import printable
from notchwork.cli import options
from notchwork.loading import disk_cache
from notchwork.loading.library import load_all


@click.command("serve")
@click.argument("case_path", metavar="[CASE]", type=options.FILE, required=False)
@options.several_methodologies
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8750,
    show_default=True,
    metavar="N",
    help="0 takes any port that is free.",
)
@click.option(
    "--folder",
    type=options.FILE,
    default=".",
    metavar="FOLDER",
    help="Where your own rules are read and saved. Default: the current folder.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.reading_options
def command(
    case_path: Path | None,
    names: tuple[str, ...],
    parameters: dict[str, str],
    port: int,
    folder: Path,
    no_browser: bool,
    reading: dict[str, Any],
) -> None:
    """Open the workbench in a browser. Only this machine can reach it."""
    from notchwork.web.drafts import Draft, draft_path
    from notchwork.web.server import address_of, listen, serve  # slow, and --help needs none
    from notchwork.web.workspace import Workspace, real_path

    if case_path is None and any(reading.values()):
        raise click.UsageError("options for reading a case need a CASE.")
    disk_cache.enabled = False  # the server keeps built rules in memory, and writes no cache
    workspace = Workspace(folder, names, parameters)
    methodologies = load_all(map(workspace.load, workspace.chosen), parameters)
    if case_path is not None:
        workspace.case = options.open_case(case_path, methodologies, reading)
        workspace.case_path, workspace.reading = case_path, reading
    workspace.draft = Draft(draft_path(workspace.root, case_path and real_path(case_path)))
    with listen(port) as listener:
        click.echo(address := address_of(listener))
        click.echo(printable(f"Working in {workspace.root}. Press Ctrl+C to stop."), err=True)
        if sys.stdout.isatty() and not no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        serve(workspace, listener)
