"""`notchwork sensitivity`."""

from functools import partial

import click

from notchwork.cases.case import Case
from notchwork.cli import options
from notchwork.cli.output import Output, exit_if_in_error
from notchwork.cli.studies import study_options
from notchwork.model.methodology import Methodology
from notchwork.planning import Sensitivity, sensitivity
from notchwork.render.csv.sensitivity import sensitivity_csv
from notchwork.render.text.sensitivity import render_sensitivity


@click.command("sensitivity")
@options.case_argument
@options.repeated(
    "--fact NAME",
    "facts",
    "Follow this fact, with all its drivers. Default: the figures that compare shows.",
)
@study_options("table", "json", "csv", "xlsx")
def command(
    case: Case, methodologies: list[Methodology], facts: tuple[str, ...], output: Output
) -> None:
    """Give each figure its range, and the assumptions and blank inputs on which it hinges."""
    study = sensitivity(case, methodologies, facts=facts or None)
    table = partial(render_sensitivity, every_figure=bool(facts))
    output.show(study, table=table, csv=sensitivity_csv, xlsx=_workbook)
    exit_if_in_error(study.errors)


def _workbook(study: Sensitivity) -> bytes:
    from notchwork.render.workbook.sensitivity import sensitivity_workbook  # slow to import

    return sensitivity_workbook(study)
