"""`notchwork rules`."""

from dataclasses import replace
from functools import partial

import click

from notchwork.authoring.copying import copy_of
from notchwork.authoring.rulebook import RULE_BASES, find_rules, parameters_of
from notchwork.base.resources import shipped_names
from notchwork.cli.options import one_methodology
from notchwork.cli.output import Output, output_options
from notchwork.loading.library import load_methodology
from notchwork.render.markdown.rulebook import render_markdown
from notchwork.render.text.rulebook import render_parameters, render_rulebook


@click.command("rules")
@click.argument("words", metavar="[NAME | WORD...]", nargs=-1)
@one_methodology
@click.option("--search", is_flag=True, help="Search for the words even if they are a name.")
@click.option(
    "--basis",
    type=click.Choice(RULE_BASES),
    multiple=True,
    help="Show every rule of this basis. Assumed rules are not the source's figures.",
)
@click.option("--inputs", is_flag=True, help="List the inputs and no decisions.")
@click.option(
    "--parameters",
    "only_parameters",
    is_flag=True,
    help="List the parameters, with value, basis, plausible range and what reads each.",
)
@output_options("table", "json", "markdown", "yaml")
def command(
    words: tuple[str, ...],
    name: str | None,
    parameters: dict[str, str],
    search: bool,
    basis: tuple[str, ...],
    inputs: bool,
    only_parameters: bool,
    output: Output,
) -> None:
    """List, search and show the decisions of a methodology.

    The NAME of a decision, rule, parameter or input shows it in full. Other WORDs are searched for.
    Markdown gives a rulebook, and YAML gives one decision to edit in a methodology of your own.
    """
    if inputs and basis:
        raise click.UsageError("inputs have no basis. Leave out --inputs or --basis.")
    if name is None and not search and words and words[0] in shipped_names():
        name, words = words[0], words[1:]
    if inputs and only_parameters:
        raise click.UsageError("choose one of --inputs and --parameters.")
    methodology = load_methodology(name, parameters=parameters)
    book = find_rules(methodology, " ".join(words), basis=basis, search=search)
    if only_parameters:
        book = parameters_of(book)
    if inputs:
        book = replace(book, entries=(), parameters=())
    if output.format == "yaml":
        if len({entry.decision.place for entry in book.entries}) != 1 or basis:
            raise click.UsageError("YAML holds one whole decision. Name it, without --basis.")
        output.write(copy_of(book.entries[0].decision, book.methodology).text)
    else:
        listing = partial(render_rulebook, list_inputs=inputs or bool(words))
        table = render_parameters if only_parameters else listing
        output.show(book, table=table, markdown=render_markdown)
