"""What `evaluate` and `compare` share."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from notchwork.api import compare
from notchwork.cli import options
from notchwork.cli.output import FAILED, Output, output_options
from notchwork.cli.recording import record_option, save_record
from notchwork.diagnostics import printable
from notchwork.inference.matchers import Engine
from notchwork.model import Methodology
from notchwork.render.formats import FORMATS, render
from notchwork.render.report import facts_in, topics_of
from notchwork.results.comparison import Comparison

_OPTIONS: tuple[options.Decorator, ...] = (
    options.case_argument,
    click.option(
        "--topic", "topics", multiple=True, metavar="NAME", help="Show only this topic, in detail."
    ),
    click.option(
        "--fact", "facts", multiple=True, metavar="NAME", help="Work out and show only this fact."
    ),
    options.reading_options,
    output_options(*FORMATS),
    record_option,
    options.engine_option,
)


def result_options(command: options.Command) -> options.Command:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def show_results(
    methodologies: Sequence[Methodology],
    *,
    case_path: Path,
    topics: tuple[str, ...],
    facts: tuple[str, ...],
    reading: dict[str, Any],
    output: Output,
    record_path: Path | None,
    engine: Engine | None,
) -> None:
    wanted = (
        [*facts, *facts_in(topics_of(methodologies, topics), methodologies)] if topics else facts
    )
    case = options.open_case(case_path, methodologies, reading)
    comparison = compare(case, methodologies, facts=wanted or None, engine=engine)
    if record_path:
        save_record(record_path, comparison, engine, [case_path, output.path, *reading.values()])
    output.write(render(comparison, output.format, topics, flat=bool(facts)))
    exit_if_in_error(comparison)


def exit_if_in_error(comparison: Comparison) -> None:
    if errors := comparison.errors:
        click.echo(
            printable(f"Values in error: {len(errors)}. First: {errors[0].message}"), err=True
        )
        raise SystemExit(FAILED)
