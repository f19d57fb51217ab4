"""Plain text that fits a terminal: measured by cells, wrapped, and safe to print."""

from __future__ import annotations

import textwrap
import unicodedata
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import zip_longest

from notchwork.base.diagnostics import Diagnostic, printable
from notchwork.base.warnings import WARNINGS, warning_texts

WIDTH = 100
_NARROWEST_TEXT = 30


def cells(text: str) -> int:
    """How many columns of a terminal the text takes."""
    if text.isascii():
        return len(text)
    return sum(
        0 if unicodedata.combining(char) else 1 + (unicodedata.east_asian_width(char) in "WF")
        for char in text
    )


def pad(text: str, width: int, *, right: bool = False) -> str:
    space = " " * (width - cells(text))
    return space + text if right else text + space


def wrap(text: str, first: str = "", rest: str | None = None, width: int = WIDTH) -> list[str]:
    """The text in lines, the first starting with `first` and the others with `rest`."""
    rest = " " * len(first) if rest is None else rest
    text = printable(text)
    room = max(width - max(len(first), len(rest)), min(width, _NARROWEST_TEXT))
    if cells(text) <= room:
        return [first + text]
    lines = textwrap.wrap(text, room, break_on_hyphens=False)
    if any(cells(line) > room for line in lines):
        lines = textwrap.wrap(text, max(room // 2, 1), break_on_hyphens=False)
    return [(rest if number else first) + line for number, line in enumerate(lines)]


def items(texts: Iterable[str]) -> list[str]:
    """Each indented, and further where it runs on."""
    return [line for text in texts for line in wrap(text, "  ", "    ")]


def section(heading: str, texts: Iterable[str]) -> list[str]:
    """Nothing, if there are no texts."""
    body = items(texts)
    return ["", heading, *body] if body else []


def finished(lines: Iterable[str], warnings: Iterable[Diagnostic] = ()) -> str:
    """The whole text, closed by any warnings."""
    closing = section(f"{WARNINGS}:", warning_texts(warnings))
    return "".join(f"{line}\n" for line in (*lines, *closing))


def columns(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> Iterator[str]:
    """A simple table. The widest columns wrap until it fits."""
    rows = [[printable(text) for text in row] for row in rows]
    widths = [max(map(cells, column)) for column in zip(*rows, strict=True)]
    widths = [min(width, WIDTH) for width in widths]
    while sum(widths) + 2 * (len(widths) - 1) > WIDTH and max(widths) > 8:
        widths[widths.index(max(widths))] -= 1
    for row in rows:
        parts = [wrap(text, width=width) for text, width in zip(row, widths, strict=True)]
        for line in zip_longest(*parts, fillvalue=""):
            padded = (pad(text, widths[at], right=at in right) for at, text in enumerate(line))
            yield "  ".join(padded).rstrip()
