"""Warnings as outputs carry them. An output is passed on, so it names a file but no folder."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

from notchwork.base.diagnostics import Diagnostic, Place

WARNINGS = "Warnings about the input"
KEPT_WARNING = "reading-warning"  # the code of one that a saved case holds without its own


def where_of(warning: Diagnostic) -> str:
    place = warning.place
    return str(place._replace(file=re.split(r"[/\\]", place.file)[-1])) if place else ""


def warning_texts(warnings: Iterable[Diagnostic]) -> list[str]:
    return [": ".join(filter(None, (where_of(it), it.message))) for it in warnings]


def warnings_data(warnings: Iterable[Diagnostic]) -> dict[str, Any]:
    """To merge into the top of some JSON. Nothing, if there are none."""
    listed = [{"code": it.code, "message": it.message, "where": where_of(it)} for it in warnings]
    return {"warnings": listed} if listed else {}


def warnings_from(data: Mapping[str, Any]) -> tuple[Diagnostic, ...]:
    """Undoes `warnings_data`."""
    return tuple(
        Diagnostic(
            it["code"], it["message"], Place(it["where"]) if it["where"] else None, "warning"
        )
        for it in data.get("warnings", ())
    )
