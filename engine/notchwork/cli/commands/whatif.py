"""`notchwork whatif`."""

from pathlib import Path
from typing import Any

import click

from notchwork.cli import options
from notchwork.cli.output import Output, output_options
from notchwork.cli.studies import show_study
from notchwork.loading.library import MethodologyLike, load_all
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
@click.option("--redeem", multiple=True, metavar="ID[=PART]", help="Repay all of it, or a part.")
@click.option(
    "--change",
    "--amend",
    multiple=True,
    metavar="ID.INPUT=VALUE",
    help="Change any input. With no value, leave it out.",
)
@click.option("--fact", "facts", multiple=True, metavar="NAME", help="Compare this fact as well.")
@options.several_methodologies
@options.reading_options
@output_options("table", "json")
def command(
    *,
    case_path: Path,
    changes_path: Path | None,
    issue: tuple[str, ...],
    redeem: tuple[str, ...],
    change: tuple[str, ...],
    facts: tuple[str, ...],
    names: tuple[MethodologyLike, ...],
    reading: dict[str, Any],
    output: Output,
) -> None:
    """Compare a case before and after some changes.

    They come from the options, which can be repeated, and from the YAML file CHANGES.
    """
    methodologies = load_all(names)
    case = options.open_case(case_path, methodologies, reading)
    changes = changes_from_options(issue, redeem, change)
    if changes_path:
        changes = read_changes(changes_path) + changes
    habits = {keyword: reading[keyword] for keyword in ("decimal", "date_order")}
    study = whatif(case, changes, methodologies, facts=facts, **habits)
    show_study(study, output, {"table": render_whatif})
