"""What the planning commands share."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, Protocol, TypeVar

from notchwork.cli.output import Output, exit_if_in_error
from notchwork.render.json import json_text


class _Study(Protocol):
    @property
    def errors(self) -> tuple[str, ...]: ...

    def to_dict(self) -> dict[str, Any]: ...


S = TypeVar("S", bound=_Study)


def show_study(
    study: S, output: Output, renderers: Mapping[str, Callable[[S], str | bytes]]
) -> None:
    """`renderers` holds every format but JSON."""
    is_json = output.format == "json"
    output.write(json_text(study.to_dict()) if is_json else renderers[output.format](study))
    exit_if_in_error(study.errors)
