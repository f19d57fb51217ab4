"""Warnings as outputs carry them. An output is passed on, so it names a file but no folder."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from notchwork.base.diagnostics import Diagnostic

WARNINGS = "Warnings about the input"


def where_of(warning: Diagnostic) -> str:
    place = warning.place
    return str(place._replace(file=re.split(r"[/\\]", place.file)[-1])) if place else ""


def warning_texts(warnings: Iterable[Diagnostic]) -> list[str]:
    return [": ".join(filter(None, (where_of(it), it.message))) for it in warnings]


def warnings_data(warnings: Iterable[Diagnostic]) -> dict[str, Any]:
    """To merge into the top of some JSON. Nothing, if there are none."""
    listed = [{"code": it.code, "message": it.message, "where": where_of(it)} for it in warnings]
    return {"warnings": listed} if listed else {}
