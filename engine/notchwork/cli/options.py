"""Options that several commands share."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from notchwork.api import read_case
from notchwork.cases.case import Case
from notchwork.inference.matchers import ENGINES
from notchwork.model import Methodology

Command = Callable[..., Any]
Decorator = Callable[[Command], Command]

FILE = click.Path(path_type=Path, readable=False)  # our own readers give better messages

case_argument = click.argument("case_path", metavar="CASE", type=FILE)
engine_option = click.option(
    "--engine",
    type=click.Choice(ENGINES),
    help="The matcher. Results are the same. Default for one case: rete, where it is installed.",
)
several_methodologies = click.option(
    "-m",
    "--methodology",
    "names",
    multiple=True,
    metavar="NAME|FOLDER",
    help="An edition or a folder of rules. Repeat it for several. Default: every edition.",
)


def _at_most_one(ctx: click.Context, param: click.Parameter, names: tuple[str, ...]) -> str | None:
    if len(names) > 1:
        raise click.BadParameter("this command takes one. To see several, use compare.")
    return names[0] if names else None


one_methodology = click.option(
    "-m",
    "--methodology",
    "name",
    multiple=True,
    callback=_at_most_one,
    metavar="NAME|FOLDER",
    help="An edition or a folder of rules. Default: the newest edition.",
)

# By the keyword of `read_case` that each one sets.
_READING_OPTIONS: dict[str, Decorator] = {
    "as_of": click.option(
        "--as-of", metavar="YYYY-MM-DD", help="Measure time from this day, not the case's own."
    ),
}


def reading_options(command: Command) -> Command:
    """Adds the options for reading a case, and passes them on together as `reading`."""

    @functools.wraps(command)
    def with_reading(**options: Any) -> Any:
        reading = {keyword: options.pop(keyword) for keyword in _READING_OPTIONS}
        return command(reading=reading, **options)

    decorated: Command = with_reading
    for option in reversed(_READING_OPTIONS.values()):
        decorated = option(decorated)
    return decorated


def open_case(path: Path, methodologies: Sequence[Methodology], reading: dict[str, Any]) -> Case:
    case = read_case(path, methodologies, **reading)
    for warning in case.warnings:
        click.echo(str(warning), err=True)
    return case
