"""What the planning commands share."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, Protocol, TypeVar

import click

from notchwork.cli.output import FAILED, Output
from notchwork.diagnostics import printable
from notchwork.render.layout import json_text


class _Study(Protocol):
    @property
    def errors(self) -> tuple[str, ...]: ...

    def to_dict(self) -> dict[str, Any]: ...


S = TypeVar("S", bound=_Study)


def show_study(study: S, output: Output, renderers: Mapping[str, Callable[[S], str]]) -> None:
    """`renderers` holds every format but JSON."""
    is_json = output.format == "json"
    output.write(json_text(study.to_dict()) if is_json else renderers[output.format](study))
    if errors := study.errors:
        click.echo(printable(f"Values in error: {len(errors)}. First: {errors[0]}"), err=True)
        raise SystemExit(FAILED)
