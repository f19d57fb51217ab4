"""`notchwork template`."""

from pathlib import Path
from typing import Any

import click

from notchwork.base.diagnostics import Place, printable, refusal
from notchwork.cli import options
from notchwork.documents.saving import ANYTHING, guard, nothing, save
from notchwork.loading.library import load_all
from notchwork.spreadsheets import case_workbook


@click.command("template")
@click.argument("path", metavar="FILE.xlsx", type=options.FILE)
@options.several_methodologies
@click.option("--from", "source", metavar="CASE", type=options.FILE, help="Fill it in from a case.")
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@options.reading_options
def command(
    path: Path,
    names: tuple[str, ...],
    parameters: dict[str, str],
    source: Path | None,
    force: bool,
    reading: dict[str, Any],
) -> None:
    """Write a workbook to fill in, with drop-downs and help."""
    if path.suffix.lower() != ".xlsx":
        message = "this writes a workbook. End its name in .xlsx."
        raise refusal("bad-suffix", message, Place(str(path)))
    if source is None and any(reading.values()):
        raise click.UsageError("the options for reading a case need --from CASE.")
    complaint = "this file exists already. Name another, or add --force to replace it."
    over = ANYTHING if force else nothing(complaint)
    guard(path, over, [source] if source else [])
    methodologies = load_all(names, parameters)
    case = options.open_case(source, methodologies, reading) if source else None
    save(path, case_workbook(case, methodologies), over)
    click.echo(printable(f"Wrote {path}."), err=True)
