"""The --record option of `evaluate` and `compare`."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import click

from notchwork.base.diagnostics import printable
from notchwork.cli.options import FILE
from notchwork.documents.earlier_outputs import EARLIER_RECORD
from notchwork.documents.saving import guard
from notchwork.inference.matchers import Engine
from notchwork.results.comparison import Comparison

record_option = click.option(
    "--record",
    "record_path",
    type=FILE,
    metavar="FILE",
    help="Also write an audit record of every value, which `notchwork replay` can check.",
)


def guard_record(path: Path, in_use: Iterable[Path | None]) -> None:
    guard(path, EARLIER_RECORD, filter(None, in_use))


def save_record(path: Path, comparison: Comparison, engine: Engine | None) -> None:
    """Record all values, whichever were asked for."""
    from notchwork.audit import make_record, write_record

    methodologies = [result.methodology for result in comparison.values()]
    record = make_record(comparison.case, methodologies, engine=engine)
    write_record(record, path)
    click.echo(printable(f"Recorded in {path}"), err=True)
    click.echo(f"Digest: {record['digest']}", err=True)
