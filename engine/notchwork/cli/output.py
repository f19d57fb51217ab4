"""Where results go, and in what format."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol, TypeVar

import click

from notchwork.base.diagnostics import Place, printable, refusal
from notchwork.cli.options import FILE, Command, Decorator
from notchwork.cli.standard_output import write_standard_output
from notchwork.documents.earlier_outputs import earlier_output
from notchwork.documents.saving import Content, encoded, guard, saving
from notchwork.render.json import json_text
from notchwork.results.value import Value

FAILED = 1
_FORMAT_BY_SUFFIX = {".md": "markdown", ".htm": "html"}
_NEVER_PLAIN_TEXT = ("csv", "docx", "html", "pdf", "png", "svg", "xls", "xlsx")


class _Findings(Protocol):
    def to_dict(self) -> dict[str, Any]: ...


F = TypeVar("F", bound=_Findings)


@dataclass(frozen=True)
class Output:
    format: str
    path: Path | None = None  # standard output unless told

    def guard(self, in_use: Iterable[Path]) -> None:
        if self.path is not None:
            guard(self.path, earlier_output(self.format), in_use)

    def write(self, content: Content) -> None:
        with self.stream() as write:
            write(content)

    def show(self, found: F, **writers: Callable[[F], str | bytes]) -> None:
        """`writers` holds every format but JSON."""
        is_json = self.format == "json"
        self.write(json_text(found.to_dict()) if is_json else writers[self.format](found))

    @contextlib.contextmanager
    def stream(self) -> Iterator[Callable[[Content], object]]:
        """For output in parts. A file appears only if every part is written."""
        if self.path is None:
            yield functools.partial(write_standard_output, self.format)
            return
        with saving(self.path, earlier_output(self.format)) as file:
            yield lambda content: file.writelines(encoded(content))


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
            if not format_ and implied in _NEVER_PLAIN_TEXT and implied not in formats:
                advice = f"Its formats are {', '.join(formats)}. Name another file."
                message = f"this command cannot write {implied}. {advice}"
                raise refusal("unknown-format", message, Place(str(output)))
            chosen = Output(format_ or (implied if implied in formats else formats[0]), output)
            chosen.guard(_paths_in(options.values()))
            return command(output=chosen, **options)

        return with_output

    return decorate


def _paths_in(values: Iterable[object]) -> Iterator[Path]:
    for value in values:
        if isinstance(value, Path):
            yield value
        elif isinstance(value, tuple):
            yield from _paths_in(value)
        elif isinstance(value, dict):
            yield from _paths_in(value.values())
