"""`notchwork explain`."""

import click

from notchwork.api.evaluating import evaluate, explain
from notchwork.audit import why_not
from notchwork.cases.case import Case
from notchwork.cli import options
from notchwork.cli.output import FAILED, Output, output_options
from notchwork.inference.matchers import Engine
from notchwork.model.methodology import Methodology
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
@options.with_case
def command(
    case: Case,
    methodologies: list[Methodology],
    reference: str,
    depth: int,
    full: bool,
    rule: str | None,
    output: Output,
    engine: Engine | None,
) -> None:
    """Show the rules behind one value, with citations."""
    result = evaluate(case, methodologies[0], facts=(), engine=engine)
    if rule is not None:
        answer = why_not(result, reference, rule)
        explanation = answer.explanation
        output.show(answer, table=render_why_not)
    else:
        explanation = explain(result, reference)
        output.show(explanation, table=lambda it: render_tree(it, None if full else depth))
    if explanation.value.status == "error":
        raise SystemExit(FAILED)
