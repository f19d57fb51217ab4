"""Options that several commands share."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from notchwork.api.reading import read_case
from notchwork.base.diagnostics import printable
from notchwork.base.resources import shipped_names
from notchwork.cases.case import Case
from notchwork.cases.options import HIDDEN, IGNORE
from notchwork.cases.saved_readings import EARLIER_READING, save_reading
from notchwork.cases.tally import reading_line
from notchwork.documents.saving import guard
from notchwork.inference.matchers import ENGINES
from notchwork.loading.library import load_all, load_methodology
from notchwork.model.methodology import Methodology
from notchwork.values.written_dates import DATE_ORDERS
from notchwork.values.written_numbers import DECIMAL_MARKS

Command = Callable[..., Any]
Decorator = Callable[[Command], Command]

FILE = click.Path(path_type=Path, readable=False)  # our own readers give better messages


def repeated(usage: str, name: str, about: str, check: Any = None) -> Decorator:
    """An option that can be given several times. `usage` reads as in --help: "--fact NAME"."""
    *flags, metavar = usage.split()
    return click.option(*flags, name, multiple=True, metavar=metavar, help=about, callback=check)


def stacked(*decorators: Decorator) -> Decorator:
    """As if they were written one above another."""
    return lambda command: functools.reduce(lambda it, add: add(it), reversed(decorators), command)


case_argument = click.argument("case_path", metavar="CASE", type=FILE)
engine_option = click.option(
    "--engine",
    type=click.Choice(ENGINES),
    help="The matcher. Results are the same. Default for one case: rete, where it is installed.",
)
_METHODOLOGY = "-m --methodology NAME|FOLDER"
_WHICH = f"{', '.join(shipped_names())}, or a folder of rules."


def _at_most_one(ctx: click.Context, param: click.Parameter, names: tuple[str, ...]) -> str | None:
    if len(names) > 1:
        raise click.BadParameter("this command takes one. To see several, use compare.")
    return names[0] if names else None


def _pairs(ctx: click.Context, param: click.Parameter, items: tuple[str, ...]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for item in items:
        name, sign, value = (part.strip() for part in item.partition("="))
        if not (name and sign and value):
            raise click.BadParameter(f"write it as {param.metavar}.")
        if pairs.setdefault(name, value) != value:
            raise click.BadParameter(f"{printable(name)} is given twice. Keep one.")
    return pairs


def _texts(ctx: click.Context, param: click.Parameter, items: tuple[str, ...]) -> dict[str, Any]:
    texts: dict[str, list[str]] = {}
    for item in items:
        name, sign, text = (part.strip() for part in item.partition("="))
        if not (name and sign):
            raise click.BadParameter(f"write it as {param.metavar}.")
        texts.setdefault(name, []).append(text)
    return texts


def _values(ctx: click.Context, param: click.Parameter, items: tuple[str, ...]) -> dict[str, Any]:
    values: dict[str, dict[str, str]] = {}
    for item in items:
        cell, _, value = (part.strip() for part in item.rpartition("="))
        name, colon, text = (part.strip() for part in cell.partition(":"))
        if not (name and colon):
            raise click.BadParameter(f"write it as {param.metavar}.")
        if values.setdefault(name, {}).setdefault(text, value) != value:
            raise click.BadParameter(f"{printable(cell)} is given twice. Keep one.")
    return values


parameter_option = repeated(
    "--param NAME=VALUE",
    "parameters",
    "Give a parameter another value, in every methodology that has it. Repeat it for several.",
    _pairs,
)


several_methodologies = stacked(
    repeated(_METHODOLOGY, "names", f"{_WHICH} Repeat it for several. Default: every edition."),
    parameter_option,
)
one_methodology = stacked(
    repeated(_METHODOLOGY, "name", f"{_WHICH} Default: the newest edition.", _at_most_one),
    parameter_option,
)


# By the keyword of `read_case` that each one sets.
_READING_OPTIONS: dict[str, Decorator] = {
    "as_of": click.option(
        "--as-of", metavar="YYYY-MM-DD", help="Measure time from this day, not the case's own."
    ),
    "fill": repeated(
        "--set INPUT=VALUE",
        "fill",
        "Fill in an input wherever the case leaves it out. Repeat it for several.",
        _pairs,
    ),
    "currency": click.option(
        "--currency",
        metavar="CODE",
        help="The currency of the results, and of any amount that names none.",
    ),
    "rates": repeated(
        "--rate CODE=RATE",
        "rates",
        "What one unit of another currency is worth, as in EUR=1.08. Repeat it for several.",
        _pairs,
    ),
    "scale": click.option(
        "--scale",
        metavar="WORD",
        help="The scale of the results, and of any amount that names none, such as millions.",
    ),
    "decimal": click.option(
        "--decimal",
        type=click.Choice(DECIMAL_MARKS),
        help="The decimal mark, if the file does not settle it.",
    ),
    "date_order": click.option(
        "--date-order",
        type=click.Choice(DATE_ORDERS),
        help="Whether the day or the month comes first, if the file does not settle it.",
    ),
    "encoding": click.option(
        "--encoding", metavar="NAME", help="The file's encoding, such as cp1250, if not Unicode."
    ),
    "sheets": repeated("--sheet NAME", "sheets", "Read only these sheets' lists."),
    "columns": repeated(
        "--column HEADING=INPUT",
        "columns",
        f'Read a column as this input, or as "id". "{IGNORE}" leaves it out.',
        _pairs,
    ),
    "hidden": click.option(
        "--hidden", type=click.Choice(HIDDEN), help="What to do with hidden rows and sheets."
    ),
    "header_rows": click.option(
        "--header-row",
        "header_rows",
        type=click.IntRange(min=1),
        multiple=True,
        metavar="N",
        help="The number of the header's row. Repeat it to read several tables of a sheet.",
    ),
    "values": repeated(
        "--value COLUMN:TEXT=VALUE",
        "values",
        "Read this text as this value. A column goes by its heading or its input.",
        _values,
    ),
    "keep": repeated(
        "--keep COLUMN=TEXT",
        "keep",
        "Read only the rows that have this text. * stands for any.",
        _texts,
    ),
    "leave_out": repeated(
        "--leave-out COLUMN=TEXT",
        "leave_out",
        "Leave out the rows that have this text. * stands for any.",
        _texts,
    ),
    "number_rows": click.option(
        "--number-rows",
        is_flag=True,
        help="Count every row whose id is missing or repeated, and name it by its number.",
    ),
    "reading": click.option(
        "--reading", type=FILE, metavar="FILE", help="Add the options that --save-reading kept."
    ),
}
_SAVE_READING = click.option(
    "--save-reading",
    "kept_in",
    type=FILE,
    metavar="FILE",
    help="Keep these options for reading in a file, if the case can be read with them.",
)


def reading_options(command: Command) -> Command:
    """Adds the options for reading a case, and passes them on together as `reading`."""

    @functools.wraps(command)
    def with_reading(kept_in: Path | None, **options: Any) -> None:
        reading = {keyword: options.pop(keyword) for keyword in _READING_OPTIONS}
        if kept_in:
            guard(kept_in, EARLIER_READING, [it for it in options.values() if isinstance(it, Path)])
        command(reading=reading, **options)
        if kept_in:
            save_reading(kept_in, reading)
            click.echo(printable(f"Wrote {kept_in}."), err=True)

    return stacked(*_READING_OPTIONS.values(), _SAVE_READING)(with_reading)


def open_case(path: Path, methodologies: Sequence[Methodology], reading: dict[str, Any]) -> Case:
    case = read_case(path, methodologies, **reading)
    for warning in case.warnings:
        click.echo(str(warning), err=True)
    if line := reading_line(case, methodologies):
        click.echo(line, err=True)
    return case


def with_case(command: Command) -> Command:
    """Passes on the `case` and its `methodologies`, in place of the options that name them."""

    @functools.wraps(command)
    def opened(case_path: Path, reading: dict[str, Any], **options: Any) -> Any:
        parameters = options.pop("parameters")
        if "names" in options:
            methodologies = load_all(options.pop("names"), parameters)
        else:
            methodologies = [load_methodology(options.pop("name"), parameters=parameters)]
        return command(open_case(case_path, methodologies, reading), methodologies, **options)

    return opened
