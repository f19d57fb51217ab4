"""`notchwork init`."""

import shlex
from pathlib import Path

import click

from notchwork.authoring.scaffold import SAMPLE_CASE, init_overlay, refresh_schemas
from notchwork.base.diagnostics import printable
from notchwork.cli.options import FILE, parameter_option, repeated
from notchwork.cli.output import Output


@click.command("init")
@click.argument("folder", type=FILE)
@click.option(
    "--from",
    "base",
    metavar="NAME|FOLDER",
    help="The edition or folder of rules to extend. Default: the newest edition.",
)
@repeated(
    "--copy DECISION",
    "decisions",
    "A decision to copy in whole, to rewrite. It stops following the edition. Repeat it for "
    "several.",
)
@parameter_option
@click.option("--name", help="What reports call the methodology. Default: the folder's name.")
@click.option(
    "--refresh-schemas",
    "refresh",
    is_flag=True,
    help="Only rewrite the editor schemas of an existing methodology, after its facts change.",
)
def command(
    folder: Path,
    base: str | None,
    decisions: tuple[str, ...],
    parameters: dict[str, str],
    name: str | None,
    refresh: bool,
) -> None:
    """Start a methodology of your own, on top of an edition.

    FOLDER gets the parameters to set, a table to amend, a rule test, a sample case and schemas for
    your editor. It gives the same results as the edition until you edit it.
    """
    if refresh and (base or decisions or parameters or name):
        raise click.UsageError("--refresh-schemas takes no other option.")
    if refresh:
        paths = refresh_schemas(folder)
    else:
        paths = init_overlay(folder, base, decisions, name=name, parameters=parameters)
    paths.sort(key=lambda path: (len(path.parts), path))
    Output("table").write(f"{printable(path.as_posix())}\n" for path in paths)
    if not refresh:
        rules, case = (printable(shlex.quote(str(it))) for it in (folder, folder / SAMPLE_CASE))
        click.echo(
            f"\nSet a parameter or amend a rule, then:\n  notchwork check {rules}\n"
            f"  notchwork test {rules}\n  notchwork evaluate {case} -m {rules}",
            err=True,
        )
