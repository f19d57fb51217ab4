"""`notchwork replay`."""

from pathlib import Path

import click

from notchwork.audit import replay
from notchwork.cli import options
from notchwork.cli.output import FAILED, Output, output_options
from notchwork.inference.matchers import Engine
from notchwork.loading.library import load_methodology
from notchwork.render.text.replay import render_replay


@click.command("replay")
@click.argument("record_path", metavar="FILE", type=options.FILE)
@click.option("--against", metavar="NAME|FOLDER", help="Also show what these rules would say.")
@options.parameter_option
@output_options("table", "json")
@options.engine_option
def command(
    record_path: Path,
    against: str | None,
    parameters: dict[str, str],
    output: Output,
    engine: Engine | None,
) -> None:
    """Recompute an audit record, and name whatever differs.

    It needs only the record, which `evaluate` and `compare` write with --record. It exits with 1
    if an input, a rule or a result was altered.
    """
    if parameters and against is None:
        raise click.UsageError("a record holds its own parameters. --param needs --against.")
    other = load_methodology(against, parameters=parameters) if parameters else against
    outcome = replay(record_path, against=other, engine=engine)
    output.show(outcome, table=render_replay)
    if not outcome.ok:
        if against is not None:
            click.echo("--against was skipped, since the record does not replay.", err=True)
        raise SystemExit(FAILED)
