"""`notchwork explain`."""

from pathlib import Path
from typing import Any

import click

from notchwork.api import evaluate, explain, load_methodology
from notchwork.cli import options
from notchwork.cli.output import FAILED, Output, output_options
from notchwork.inference.matchers import Engine
from notchwork.render.layout import json_text
from notchwork.render.tree import SHORT_DEPTH, render_tree


@click.command("explain")
@options.case_argument
@click.argument("reference", metavar="SUBJECT.FACT")
@options.one_methodology
@click.option(
    "--depth",
    type=click.IntRange(min=0),
    default=SHORT_DEPTH,
    show_default=True,
    help="How many levels of the tree to show.",
)
@click.option("--full", is_flag=True, help="Show the whole tree. JSON always holds all of it.")
@options.reading_options
@output_options("table", "json")
@options.engine_option
def command(
    case_path: Path,
    reference: str,
    name: str | None,
    depth: int,
    full: bool,
    reading: dict[str, Any],
    output: Output,
    engine: Engine | None,
) -> None:
    """Show the rules behind one value, with citations."""
    methodology = load_methodology(name)
    case = options.open_case(case_path, [methodology], reading)
    explanation = explain(evaluate(case, methodology, facts=(), engine=engine), reference)
    if output.format == "json":
        output.write(json_text(explanation.to_dict()))
    else:
        output.write(render_tree(explanation, None if full else depth))
    if explanation.value.status == "error":
        raise SystemExit(FAILED)
