"""Runs a command over many cases: in order, on several cores, with a progress bar."""

from __future__ import annotations

import contextlib
import json
import os
import sys
import textwrap
from collections.abc import Generator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import click

from notchwork.base.diagnostics import NotchworkError, printable
from notchwork.books.finding import case_files
from notchwork.books.streaming import Job, Outcome, current_folder, stream
from notchwork.cli import UNUSABLE_INPUT
from notchwork.cli.output import FAILED, Output
from notchwork.cli.progress import end_progress
from notchwork.model.methodology import Methodology
from notchwork.results.result import JSON_FORMAT

_TASKS_AHEAD_PER_WORKER = 3
_CLEAR_LINE = "\r\033[K"

jobs_option = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=0),
    default=1,
    metavar="N",
    help="For many cases, the cores to use. 0 is all of them. Default: 1.",
)


@dataclass(frozen=True)
class Page:
    """What one case adds to the output, and the messages of its values in error."""

    text: str
    errors: Sequence[str] = ()


@dataclass(frozen=True)
class Book:
    paths: Sequence[Path]
    methodologies: Sequence[Methodology]
    reading: dict[str, Any]
    jobs: int
    heading: str = ""  # before the pages, in a table or CSV
    fields: dict[str, Any] = field(default_factory=dict)  # before "cases", in JSON


def is_book(paths: Sequence[Path]) -> bool:
    return len(paths) > 1 or any(map(os.path.isdir, paths))


def json_page(path: Path, data: dict[str, Any]) -> str:
    return textwrap.indent(json.dumps({"file": str(path), **data}, indent=2), " " * 4)


def write_book(book: Book, job: Job[Page], output: Output) -> None:
    """A bad case is reported and the rest go on. The exit status is that of the worst."""
    files = list(case_files(book.paths))
    output.guard(files)
    opening, between, closing = _frame(book, output.format)
    bad = in_error = 0
    is_shown = sys.stderr.isatty()
    end_progress()
    with (
        output.stream() as write,
        contextlib.closing(_outcomes(book, job, files)) as outcomes,
        click.progressbar(
            length=len(files), show_pos=True, file=sys.stderr, hidden=not is_shown
        ) as bar,
    ):
        write(opening)
        separator = ""
        for outcome in outcomes:
            if is_shown:
                click.echo(_CLEAR_LINE, err=True, nl=False)
            _report(outcome)
            if text := _text_of(outcome, output.format):
                write(separator + text)
                separator = between
            bad += outcome.product is None
            in_error += bool(outcome.product and outcome.product.errors)
            bar.update(1)
        write(closing)
    if bad or in_error:
        summary = f"Cases: {len(files)}. Not usable: {bad}. With values in error: {in_error}."
        click.echo(summary, err=True)
        raise SystemExit(UNUSABLE_INPUT if bad else FAILED)


def _frame(book: Book, format_: str) -> tuple[str, str, str]:
    """What comes before, between and after the pages."""
    if format_ != "json":
        return book.heading, "\n\n" if format_ == "table" else "", ""
    fields = json.dumps({"format": JSON_FORMAT, **book.fields}, indent=2).removesuffix("\n}")
    return f'{fields},\n  "cases": [\n', ",\n", "\n  ]\n}\n"


def _text_of(outcome: Outcome[Page], format_: str) -> str:
    if outcome.product:
        return outcome.product.text
    problems = {"problems": [str(problem) for problem in outcome.diagnostics]}
    return json_page(outcome.path, problems) if format_ == "json" else ""


def _report(outcome: Outcome[Page]) -> None:
    if outcome.diagnostics:
        click.echo(str(NotchworkError(outcome.diagnostics)), err=True)
    if outcome.summary:
        click.echo(outcome.summary, err=True)
    if outcome.product and outcome.product.errors:
        click.echo(printable(f"{outcome.path}: {outcome.product.errors[0]}"), err=True)


def _outcomes(
    book: Book, job: Job[Page], files: list[Path]
) -> Generator[Outcome[Page], None, None]:
    workers = min(book.jobs or os.cpu_count() or 1, len(files), 61)  # Windows allows no more
    run = partial(stream, job, files, book.methodologies, book.reading, here=current_folder())
    if workers <= 1:
        yield from run()
        return
    from notchwork.cli.workers import worker_pool

    with worker_pool(workers) as pool:
        # Once its workers are stopped a pool fails its tasks, and trips over cancelled ones.
        yield from run(pool, _TASKS_AHEAD_PER_WORKER * workers, cancel_rest=False)
