"""`notchwork whatif`."""

from pathlib import Path

import click

from notchwork.cases.case import Case
from notchwork.cli import options
from notchwork.cli.output import Output, exit_if_in_error
from notchwork.cli.studies import study_options
from notchwork.model.methodology import Methodology
from notchwork.planning import whatif
from notchwork.planning.changes import changes_from_options, read_changes
from notchwork.render.text.studies import render_whatif


@click.command("whatif")
@options.case_argument
@click.argument("changes_path", metavar="[CHANGES]", type=options.FILE, required=False)
@click.option(
    "--issue",
    multiple=True,
    metavar='"NEW_ID [like=ID] INPUT=VALUE ..."',
    help="Issue something new, from scratch or on the terms of another.",
)
@options.repeated("--redeem ID[=PART]", "redeem", "Repay all of it, or a part.")
@options.repeated(
    "--change --amend ID.INPUT=VALUE", "change", "Change any input. With no value, leave it out."
)
@options.repeated("--fact NAME", "facts", "Compare this fact as well.")
@study_options("table", "json")
def command(
    case: Case,
    methodologies: list[Methodology],
    changes_path: Path | None,
    facts: tuple[str, ...],
    output: Output,
    **asked: tuple[str, ...],
) -> None:
    """Compare a case before and after some changes.

    They come from the options, which can be repeated, and from the YAML file CHANGES.
    """
    changes = changes_from_options(**asked)
    if changes_path:
        changes = read_changes(changes_path) + changes
    reading = click.get_current_context().params
    habits = {keyword: reading[keyword] for keyword in ("decimal", "date_order")}
    study = whatif(case, changes, methodologies, facts=facts, **habits)
    output.show(study, table=render_whatif)
    exit_if_in_error(study.errors)
