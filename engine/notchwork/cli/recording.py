"""The --record option of `evaluate` and `compare`."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import click

from notchwork.base import resources
from notchwork.base.diagnostics import printable
from notchwork.cli.options import FILE
from notchwork.cli.output import refuse_to_overwrite
from notchwork.inference.matchers import Engine
from notchwork.results.comparison import Comparison

record_option = click.option(
    "--record",
    "record_path",
    type=FILE,
    metavar="FILE",
    help="Also write an audit record of every value, which `notchwork replay` can check.",
)


def save_record(
    path: Path, comparison: Comparison, engine: Engine | None, in_use: Iterable[object]
) -> None:
    """Record all values, whichever were asked for. No path among `in_use` is overwritten."""
    from notchwork.audit import make_record, write_record
    from notchwork.audit.rule_files import files_of

    methodologies = [result.methodology for result in comparison.values()]
    labels = [file.label for each in methodologies for file in files_of(each)]
    rules = [folder / label for label in labels for folder in (Path(), resources.ROOT)]
    refuse_to_overwrite(path, [*rules, *(it for it in in_use if isinstance(it, Path))])
    record = make_record(comparison.case, methodologies, engine=engine)
    write_record(record, path)
    click.echo(printable(f"Recorded in {path}"), err=True)
    click.echo(f"Digest: {record['digest']}", err=True)
