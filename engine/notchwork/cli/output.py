"""Where results go, and in what format."""

from __future__ import annotations

import contextlib
import functools
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click

from notchwork.base.diagnostics import Place, printable, refusal
from notchwork.cli.options import FILE, Command, Decorator
from notchwork.documents.files import atomic_writer, write_atomically
from notchwork.results.value import Value

FAILED = 1
_FORMAT_BY_SUFFIX = {".md": "markdown", ".htm": "html"}
_NEVER_PLAIN_TEXT = ("csv", "docx", "html", "pdf", "png", "svg", "xls", "xlsx")


@dataclass(frozen=True)
class Output:
    format: str
    path: Path | None

    def write(self, content: str | bytes) -> None:
        if self.path is not None:
            write_atomically(self.path, content)
        elif isinstance(content, bytes) and self.format == "xlsx" and sys.stdout.isatty():
            raise refusal("needs-output", "a workbook cannot go to a terminal. Add --output FILE.")
        else:
            click.echo(content, nl=False)

    @contextlib.contextmanager
    def stream(self) -> Iterator[Callable[[str], object]]:
        """For output in parts. A file appears only if every part is written."""
        if self.path is None:
            yield functools.partial(click.echo, nl=False)
            return
        with atomic_writer(self.path) as file:
            yield lambda text: file.write(text.encode(errors="backslashreplace"))


def exit_if_in_error(errors: Sequence[Value | str]) -> None:
    if errors:
        first = errors[0] if isinstance(errors[0], str) else errors[0].message
        click.echo(printable(f"Values in error: {len(errors)}. First: {first}"), err=True)
        raise SystemExit(FAILED)


def output_options(*formats: str) -> Decorator:
    """Adds --format and --output, and passes them on together as `output`."""

    def decorate(command: Command) -> Command:
        @click.option(
            "--format",
            "format_",
            type=click.Choice(formats),
            help=f"Default: by the suffix of --output, or else {formats[0]}.",
        )
        @click.option("-o", "--output", type=FILE, help="Write to this file.")
        @functools.wraps(command)
        def with_output(format_: str | None, output: Path | None, **options: Any) -> Any:
            suffix = output.suffix.lower() if output else ""
            implied = _FORMAT_BY_SUFFIX.get(suffix, suffix[1:])
            if output:
                # A YAML file that exists is somebody's rules or case, never an old result.
                sources = [output] if suffix in (".yaml", ".yml") and os.path.isfile(output) else []  # noqa: PTH113
                refuse_to_overwrite(output, [*sources, *_paths_in(options.values())])
            if not format_ and implied in _NEVER_PLAIN_TEXT and implied not in formats:
                message = (
                    f"this command cannot write {implied}. Its formats are {', '.join(formats)}."
                )
                raise refusal("unknown-format", f"{message} Name another file.", Place(str(output)))
            chosen = format_ or (implied if implied in formats else formats[0])
            return command(output=Output(chosen, output), **options)

        return with_output

    return decorate


def _paths_in(values: Iterable[object]) -> Iterator[Path]:
    for value in values:
        if isinstance(value, Path):
            yield value
        elif isinstance(value, tuple):
            yield from _paths_in(value)


def refuse_to_overwrite(target: Path, others: Iterable[Path]) -> None:
    if any(target.resolve() == other.resolve() for other in others):
        message = "this command already uses this file, and would overwrite it. Name another."
        raise refusal("overwrites-input", message, Place(str(target)))
