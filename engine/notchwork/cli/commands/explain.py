"""`notchwork explain`."""

from pathlib import Path
from typing import Any

import click

from notchwork.api.evaluating import evaluate, explain
from notchwork.audit import why_not
from notchwork.cli import options
from notchwork.cli.output import FAILED, Output, output_options
from notchwork.inference.matchers import Engine
from notchwork.loading.library import MethodologyLike, load_methodology
from notchwork.render.json import json_text
from notchwork.render.text.explanation import SHORT_DEPTH, render_tree
from notchwork.render.text.why_not import render_why_not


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
@click.option(
    "--why-not",
    "rule",
    metavar="RULE",
    help="Show why this rule did not fire. With a rule's full name, SUBJECT alone will do.",
)
@options.reading_options
@output_options("table", "json")
@options.engine_option
def command(
    case_path: Path,
    reference: str,
    name: MethodologyLike | None,
    depth: int,
    full: bool,
    rule: str | None,
    reading: dict[str, Any],
    output: Output,
    engine: Engine | None,
) -> None:
    """Show the rules behind one value, with citations."""
    methodology = load_methodology(name)
    case = options.open_case(case_path, [methodology], reading)
    result, is_json = evaluate(case, methodology, facts=(), engine=engine), output.format == "json"
    if rule is not None:
        answer = why_not(result, reference, rule)
        explanation = answer.explanation
        output.write(json_text(answer.to_dict()) if is_json else render_why_not(answer))
    else:
        explanation = explain(result, reference)
        levels = None if full else depth
        output.write(
            json_text(explanation.to_dict()) if is_json else render_tree(explanation, levels)
        )
    if explanation.value.status == "error":
        raise SystemExit(FAILED)
