"""`notchwork init`."""

import shlex
from pathlib import Path

import click

from notchwork.authoring.scaffold import SAMPLE_CASE, init_overlay, refresh_schemas
from notchwork.base.diagnostics import printable
from notchwork.cli.options import FILE
from notchwork.cli.output import Output


@click.command("init")
@click.argument("folder", type=FILE)
@click.option(
    "--from",
    "base",
    metavar="NAME|FOLDER",
    help="The edition or folder of rules to extend. Default: the newest edition.",
)
@click.option(
    "--copy",
    "decisions",
    multiple=True,
    metavar="DECISION",
    help="A decision to copy in for editing. Repeat it for several. Default: the three tables "
    "nearest to what reports lead with.",
)
@click.option("--name", help="What reports call the methodology. Default: the folder's name.")
@click.option(
    "--refresh-schemas",
    "refresh",
    is_flag=True,
    help="Only rewrite the editor schemas of an existing methodology, after its facts change.",
)
def command(
    folder: Path, base: str | None, decisions: tuple[str, ...], name: str | None, refresh: bool
) -> None:
    """Start a methodology of your own, on top of an edition.

    FOLDER gets decisions to edit, a rule test, a sample case and schemas for your editor. It gives
    the same results as the edition until you edit it.
    """
    if refresh and (base or decisions or name):
        raise click.UsageError("--refresh-schemas takes no other option.")
    paths = refresh_schemas(folder) if refresh else init_overlay(folder, base, decisions, name=name)
    paths.sort(key=lambda path: (len(path.parts), path))
    Output("table").write(f"{printable(path.as_posix())}\n" for path in paths)
    if not refresh:
        rules, case = (printable(shlex.quote(str(it))) for it in (folder, folder / SAMPLE_CASE))
        click.echo(
            f"\nEdit a decision, then:\n  notchwork check {rules}\n  notchwork test {rules}\n"
            f"  notchwork evaluate {case} -m {rules}",
            err=True,
        )
