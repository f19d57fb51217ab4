"""Writes parsed YAML out again, in the style of the rule files and with its comments.

The reader has already resolved aliases and merges, so the text stands on its own.
"""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator
from typing import Any

import yaml

from notchwork.base.diagnostics import NotchworkError, Problems, printable
from notchwork.documents.nodes import Map, Seq, text_of
from notchwork.documents.yaml_reader import read_yaml

_WIDTH = 100
_WIDEST_FLOW = 130
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

Line = tuple[int, str]  # the line of the source that it comes from, or 0, and its text


def scalar_text(value: object, *, in_flow: bool = True) -> str:
    """Bare if it reads back the same, and otherwise quoted."""
    if not isinstance(value, str):
        return "null" if value is None else text_of(value)
    try:
        probe = f"{{key: {value}}}" if in_flow else f"key: {value}"
        if value.isprintable() and read_yaml(probe, "", Problems()) == [{"key": value}]:
            return value
    except NotchworkError:
        pass
    return '"' + "".join(map(_escaped, value)) + '"'


def _escaped(char: str) -> str:
    return (
        json.dumps(char, ensure_ascii=False)[1:-1] if char.isprintable() else f"\\U{ord(char):08x}"
    )


def flow_text(node: object) -> str:
    if isinstance(node, dict):
        pairs = (f"{scalar_text(key)}: {flow_text(value)}" for key, value in node.items())
        return f"{{{', '.join(pairs)}}}"
    return f"[{', '.join(map(flow_text, node))}]" if isinstance(node, list) else scalar_text(node)


def entry_text(parent: Map, key: str, source: str, indent: int) -> str:
    """One entry of a mapping that was read from `source`, with the comments in and above it."""
    lines = source.split("\n")
    first, last = _extent(lines, parent.key_places[key].line)
    comments = {line: text for line, text in _comments(source) if first <= line <= last}
    written: list[str] = []
    for line, text in _Writer(lines, first, last).entry(parent, key, " " * indent):
        margin = " " * (len(text) - len(text.lstrip()))
        written += [margin + comments.pop(at) for at in sorted(comments) if at < line]
        written.append(f"{text}  {comments.pop(line)}" if line in comments else text)
    written += [" " * (indent + 2) + comment for comment in comments.values()]
    return "\n".join(written) + "\n"


def _extent(lines: list[str], start: int) -> tuple[int, int]:
    """From the comments just above a key to the last line that is indented under it."""

    def indent(number: int) -> int:
        return len(lines[number - 1]) - len(lines[number - 1].lstrip())

    first = last = start = min(start, len(lines))
    while first > 1 and lines[first - 2].startswith(" " * indent(start) + "#"):
        first -= 1
    for number in range(start + 1, len(lines) + 1):
        if lines[number - 1].strip() and indent(number) > indent(start):
            last = number
        elif lines[number - 1].strip()[:1] not in ("", "#"):
            break
    return first, last


def _comments(source: str) -> Iterator[tuple[int, str]]:
    """Comments are all that lies between tokens."""
    token_ends = {}  # by line: the column at which its last token ends
    for token in yaml.scan(source, Loader=_LOADER):
        start, end = token.start_mark, token.end_mark
        if (start.line, start.column) != (end.line, end.column):
            token_ends.update(dict.fromkeys(range(start.line, end.line), len(source)))
            token_ends[end.line] = end.column
    for number, line in enumerate(source.split("\n")):
        if (rest := line[token_ends.get(number, 0) :].strip()).startswith("#"):
            yield number + 1, printable(rest)


class _Writer:
    def __init__(self, lines: list[str], first: int, last: int) -> None:
        self.lines = lines
        self.own_lines = range(first, last + 1)

    def entry(self, parent: Map, key: str, margin: str) -> Iterator[Line]:
        node, place = parent[key], parent.key_places.get(key)
        line = place.line if place and place.line in self.own_lines else 0
        head = f"{margin}{scalar_text(key)}:"
        if not isinstance(node, Map | Seq):
            yield from _scalar_lines(node, head, margin, line)
        elif self._stays_in_flow(node, len(head)):
            yield line, f"{head} {flow_text(node)}"
        else:
            yield line, head
            yield from self._block(node, margin + "  ")

    def _block(self, node: Map | Seq, margin: str) -> Iterator[Line]:
        if isinstance(node, Map):
            for key in node:
                yield from self.entry(node, key, margin)
            return
        for item, place in zip(node, node.places, strict=True):
            if isinstance(item, Map | Seq) and not self._stays_in_flow(item, len(margin)):
                (line, text), *rest = self._block(item, margin + "  ")
                yield from [(line, f"{margin}- {text.lstrip()}"), *rest]
            else:
                yield place.line * (place.line in self.own_lines), f"{margin}- {flow_text(item)}"

    def _stays_in_flow(self, node: Map | Seq, used: int) -> bool:
        start = "".join(self.lines[node.place.line - 1 : node.place.line])[node.place.column - 1 :]
        was_in_flow = re.match(r"(&\S+ +)?[\[{]", start) is not None
        return not node or (was_in_flow and used + len(flow_text(node)) <= _WIDEST_FLOW)


def _scalar_lines(value: Any, head: str, margin: str, line: int) -> Iterator[Line]:
    text = f"{head} {scalar_text(value, in_flow=False)}"
    can_fold = isinstance(value, str) and value.isprintable() and value == " ".join(value.split())
    if len(text) <= _WIDTH or not can_fold:
        yield line, text
        return
    yield line, f"{head} >-"
    room = _WIDTH - len(margin) - 2
    for part in textwrap.wrap(value, room, break_long_words=False, break_on_hyphens=False):
        yield 0, f"{margin}  {part}"
