"""`notchwork sensitivity`."""

from functools import partial
from pathlib import Path
from typing import Any

import click

from notchwork.cli import options
from notchwork.cli.output import Output, output_options
from notchwork.cli.studies import show_study
from notchwork.loading.library import MethodologyLike, load_all
from notchwork.planning import Sensitivity, sensitivity
from notchwork.render.csv.sensitivity import sensitivity_csv
from notchwork.render.text.sensitivity import render_sensitivity


@click.command("sensitivity")
@options.case_argument
@click.option(
    "--fact",
    "facts",
    multiple=True,
    metavar="NAME",
    help="Follow this fact, with all its drivers. Default: the figures that compare shows.",
)
@options.several_methodologies
@options.reading_options
@output_options("table", "json", "csv", "xlsx")
def command(
    *,
    case_path: Path,
    facts: tuple[str, ...],
    names: tuple[MethodologyLike, ...],
    reading: dict[str, Any],
    output: Output,
) -> None:
    """Give each figure its range, and the assumptions and blank inputs on which it hinges."""
    methodologies = load_all(names)
    case = options.open_case(case_path, methodologies, reading)
    study = sensitivity(case, methodologies, facts=facts or None)
    table = partial(render_sensitivity, every_figure=bool(facts))
    show_study(study, output, {"table": table, "csv": sensitivity_csv, "xlsx": _workbook})


def _workbook(study: Sensitivity) -> bytes:
    from notchwork.render.workbook.sensitivity import sensitivity_workbook  # slow to import

    return sensitivity_workbook(study)
