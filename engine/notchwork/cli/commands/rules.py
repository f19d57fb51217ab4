"""`notchwork rules`."""

from dataclasses import replace

import click

from notchwork.authoring.copying import copy_of
from notchwork.authoring.rulebook import RULE_BASES, find_rules
from notchwork.cli.options import one_methodology
from notchwork.cli.output import Output, output_options
from notchwork.loading.library import editions
from notchwork.render.json import json_text
from notchwork.render.markdown.rulebook import render_markdown
from notchwork.render.text.rulebook import render_rulebook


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
@output_options("table", "json", "markdown", "yaml")
def command(
    words: tuple[str, ...],
    name: str | None,
    search: bool,
    basis: tuple[str, ...],
    inputs: bool,
    output: Output,
) -> None:
    """List, search and show the decisions of a methodology.

    The NAME of a decision, rule or input shows it in full. Other WORDs are searched for. Markdown
    gives a rulebook, and YAML gives one decision to edit in a methodology of your own.
    """
    if inputs and basis:
        raise click.UsageError("inputs have no basis. Leave out --inputs or --basis.")
    if name is None and not search and words and words[0] in editions():
        name, words = words[0], words[1:]
    book = find_rules(name, " ".join(words), basis=basis, search=search)
    if inputs:
        book = replace(book, entries=())
    if output.format == "yaml":
        if len(book.entries) != 1 or basis:
            raise click.UsageError("YAML holds one whole decision. Name it, without --basis.")
        output.write(copy_of(book.entries[0].decision, book.methodology).text)
    elif output.format == "json":
        output.write(json_text(book.to_dict()))
    elif output.format == "markdown":
        output.write(render_markdown(book))
    else:
        output.write(render_rulebook(book, list_inputs=inputs or bool(words)))
