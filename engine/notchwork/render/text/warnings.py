"""The warnings that close a text."""

from __future__ import annotations

from collections.abc import Iterable

from notchwork.base.diagnostics import Diagnostic
from notchwork.base.warnings import WARNINGS, warning_texts
from notchwork.render.text.layout import wrap


def warning_lines(warnings: Iterable[Diagnostic]) -> list[str]:
    body = [line for text in warning_texts(warnings) for line in wrap(text, "  ", "    ")]
    return ["", f"{WARNINGS}:", *body] if body else []
