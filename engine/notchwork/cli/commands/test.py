"""`notchwork test`."""

import re
from fractions import Fraction
from pathlib import Path

import click

from notchwork.authoring.testing import run_tests
from notchwork.base.diagnostics import NotchworkError
from notchwork.cli import options
from notchwork.cli.output import FAILED, Output, output_options
from notchwork.inference.matchers import Engine
from notchwork.render.json import json_text
from notchwork.render.text.rule_tests import render_run


def _share(ctx: click.Context, param: click.Parameter, text: str) -> Fraction:
    digits = re.fullmatch(r"([0-9]{1,3}(?:\.[0-9]{1,9})?)%?", text)
    if digits is None or Fraction(digits[1]) > 100:
        raise click.BadParameter("give a percent from 0 to 100.")
    return Fraction(digits[1]) / 100


@click.command("test")
@click.argument("paths", metavar="[PATH]...", nargs=-1, type=options.FILE)
@options.repeated(
    "-m --methodology NAME|FOLDER",
    "names",
    "Rules that the tests refer to by name, and whose coverage is measured. Repeatable.",
)
@options.parameter_option
@click.option("--coverage", is_flag=True, help="List every rule that never fired, however many.")
@click.option(
    "--min-coverage",
    default="0",
    callback=_share,
    metavar="PERCENT",
    help="Fail if a smaller share of the rules fired.",
)
@click.option("--full", is_flag=True, help="Show the whole trace of each failure.")
@output_options("table", "json")
@options.engine_option
def command(
    paths: tuple[Path, ...],
    names: tuple[str, ...],
    parameters: dict[str, str],
    coverage: bool,
    min_coverage: Fraction,
    full: bool,
    output: Output,
    engine: Engine | None,
) -> None:
    """Run cases that say what they expect, and report which rules fired.

    A PATH is a file or a folder. With none, this runs the tests of the methodology given by -m, or
    else of the one in the current folder, or else of the shipped editions.
    """
    run = run_tests(paths, names, engine=engine, parameters=parameters)
    falls_short = run.coverage.share < min_coverage
    for warning in (warning for file in run.files for warning in file.warnings):
        click.echo(str(warning), err=True)
    if output.format == "json":
        output.write(json_text({**run.to_dict(), "passed": run.passed and not falls_short}))
    else:
        output.write(render_run(run, full=full, every_rule=coverage or falls_short))
    if run.mistakes:
        raise NotchworkError(run.mistakes)
    if falls_short:
        click.echo(f"Coverage is under {float(min_coverage * 100):g}%.", err=True)
    if falls_short or not run.passed:
        raise SystemExit(FAILED)
