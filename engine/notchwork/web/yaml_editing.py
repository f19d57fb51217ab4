"""Makes a YAML text say something else, and leaves every other character and every comment."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import Any

import yaml

from notchwork.authoring.yaml_writer import flow_text, scalar_text
from notchwork.base.diagnostics import NotchworkError, Place, Problems, refusal
from notchwork.documents.nodes import Numeral, plain
from notchwork.documents.yaml_reader import read_yaml
from notchwork.model.json_data import mapped

UNUSUAL_LAYOUT = "unusual-layout"
_NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?")
Node = Any  # PyYAML's, with the marks of where it stands


def documents_in(text: str, label: str) -> list[Any]:
    """As ordinary dicts and lists to change, and then to give to `edited`."""
    return list(mapped(lambda it: it, read_yaml(text, label, Problems())))


def bare_number(value: Any) -> Any:
    """So that a number is written without quotes."""
    return Numeral.of(value) if isinstance(value, str) and _NUMBER.fullmatch(value) else value


def edited(text: str, label: str, wanted: Sequence[Any]) -> str:
    """The text with the fewest changes that make it hold these documents."""
    text = text if text.endswith("\n") or not text else text + "\n"
    now, editor = plain(read_yaml(text, label, Problems())), _Editor(text)
    try:
        roots = [it for it in yaml.compose_all(text, Loader=yaml.BaseLoader) if it.value != ""]
        for root, old, new in zip(roots, now, wanted, strict=False):
            editor.change(root, old, new, 0)
        result = editor.result()
        for number in range(len(now), len(wanted)):
            result += "---\n" * bool(number) + "".join(block_lines(wanted[number]))
        if plain(read_yaml(result, label, problems := Problems())) == plain(list(wanted)):
            problems.raise_if_any()
            return result
    except (NotchworkError, yaml.YAMLError):
        pass
    message = (
        "this file is laid out so that the change would alter more than was meant, as where an "
        "alias (*name) shares a value. Write that part out plainly, or save under another name."
    )
    raise refusal(UNUSUAL_LAYOUT, message, Place(label))


def block_lines(node: Any, margin: str = "", depth: int = 0) -> Iterator[str]:
    """A mapping or a list in block style. Rows, which lie deeper, take a line each."""
    if isinstance(node, dict):
        for key, value in node.items():
            if value and isinstance(value, dict | list):
                yield f"{margin}{scalar_text(key)}:\n"
                yield from block_lines(value, margin + "  ", depth + 1)
            else:
                yield f"{margin}{scalar_text(key)}: {inline_text(value, in_flow=False)}\n"
        return
    for item in node:
        if item and isinstance(item, dict) and depth < 2:
            first, *rest = block_lines(item, margin + "  ", depth + 1)
            yield from [f"{margin}- {first.lstrip()}", *rest]
        else:
            yield f"{margin}- {flow_text(item)}\n"


def inline_text(value: Any, *, in_flow: bool) -> str:
    is_collection = isinstance(value, dict | list)
    return flow_text(value) if is_collection else scalar_text(value, in_flow=in_flow)


def _is_block(node: Node) -> bool:
    return not isinstance(node, yaml.ScalarNode) and not node.flow_style


def _identity(item: Any) -> str:
    return repr(item.get("id", item) if isinstance(item, dict) else item)


class _Editor:
    def __init__(self, text: str) -> None:
        self.text = text
        self.splices: list[tuple[int, int, str]] = []

    def result(self) -> str:
        parts, at = [], 0
        for start, end, new in sorted(self.splices, key=lambda splice: splice[:2]):
            parts += [self.text[at:start], new]
            at = max(at, end)
        return "".join([*parts, self.text[at:]])

    def change(self, node: Node, old: Any, new: Any, depth: int, in_flow: bool = False) -> None:
        if plain(new) == old:
            return None
        if isinstance(old, dict) and isinstance(new, dict):
            if _is_block(node) or old.keys() <= new.keys():
                return self._mapping(node, old, new, depth)
        elif isinstance(old, list) and isinstance(new, list):
            if _is_block(node):
                return self._sequence(node, old, new, depth)
            if plain(new[: len(old)]) == old:
                return self._extend(node, [flow_text(item) for item in new[len(old) :]])
        start = node.start_mark.index
        space = " " * (self.text[start - 1 : start] == ":")
        self._replace(start, self._end(node), space + inline_text(new, in_flow=in_flow))
        return None

    def _mapping(self, node: Node, old: dict[str, Any], new: dict[str, Any], depth: int) -> None:
        margin = " " * node.value[0][0].start_mark.column if _is_block(node) else ""
        for at, (key, value) in enumerate(node.value):
            name, start = key.value, key.start_mark.index
            if name not in old:  # a merge key
                continue
            if name not in new and self.text[self._line_start(start) : start].strip():
                following = node.value[at + 1 : at + 2] or [(key, value)]  # it follows a dash
                self._replace(start, following[0][0].start_mark.index, "")
            elif name not in new:
                self._remove_lines(start, self._end(value))
            elif _is_block(node) and self._changes_shape(value, old[name], new[name]):
                lines = "".join(block_lines({name: new[name]}, margin, depth))
                self._replace(start, self._line_end(self._end(value)), lines.lstrip())
            else:
                self.change(value, old[name], new[name], depth + 1, not _is_block(node))
        written = {key.value for key, _ in node.value}
        added = {
            name: value
            for name, value in new.items()
            if name not in written and (name not in old or plain(value) != old[name])
        }
        if _is_block(node):
            self._insert(self._line_end(self._end(node)), block_lines(added, margin, depth))
        elif added:
            self._extend(node, [flow_text(added)[1:-1]])

    def _changes_shape(self, node: Node, old: Any, new: Any) -> bool:
        if _is_block(node):
            return not new or type(plain(new)) is not type(old)
        return old is None and bool(new) and isinstance(new, dict | list)

    def _sequence(self, node: Node, old: list[Any], new: list[Any], depth: int) -> None:
        dashes = [self.text.rfind("-", 0, item.start_mark.index) for item in node.value]
        margin = " " * (dashes[0] - self._line_start(dashes[0]))
        style = 0 if _is_block(node.value[0]) else 2
        was, now = (list(map(_identity, side)) for side in (old, plain(new)))
        for _, first, last, start, end in SequenceMatcher(None, was, now, False).get_opcodes():
            paired = min(last - first, end - start)
            for at, item in zip(range(first, last), new[start:end], strict=False):
                self.change(node.value[at], old[at], item, depth + 1)
            for at in range(first + paired, last):
                self._remove_lines(dashes[at], self._end(node.value[at]))
            previous = node.value[last - 1] if last else None
            where = self._line_end(self._end(previous)) if last else self._line_start(dashes[0])
            self._insert(where, block_lines(new[start + paired : end], margin, style))

    def _extend(self, node: Node, items: list[str]) -> None:
        if not node.value:
            return self._insert(node.end_mark.index - 1, [", ".join(items)])
        last = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        return self._insert(self._end(last), [f", {item}" for item in items])

    def _end(self, node: Node) -> int:
        """Of its last character. PyYAML lets a block run on over the comments that follow it."""
        while _is_block(node):
            node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        end: int = node.end_mark.index
        while self.text[end - 1].isspace():
            end -= 1
        return end

    def _line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def _line_end(self, index: int) -> int:
        return self.text.find("\n", index) + 1

    def _insert(self, index: int, parts: Iterator[str] | list[str]) -> None:
        self.splices.append((index, index, "".join(parts)))

    def _remove_lines(self, start: int, end: int) -> None:
        self._replace(self._line_start(start), self._line_end(end), "")

    def _replace(self, start: int, end: int, new: str) -> None:
        """Comments in what goes are moved to lines of their own, just above."""
        line = self._line_start(start)
        head = self.text[line : self._line_end(start)]
        margin = head[: len(head) - len(head.lstrip())]
        self._insert(line, [f"{margin}{it}\n" for it in self._comments(start, end)])
        self.splices.append((start, end, new))

    def _comments(self, start: int, end: int) -> Iterator[str]:
        if "#" not in self.text[start:end]:
            return
        at = start
        for token in yaml.scan(self.text, Loader=yaml.BaseLoader):
            between = self.text[at : max(at, min(token.start_mark.index, end))]
            yield from (it.strip() for it in between.split("\n") if it.strip().startswith("#"))
            at = max(at, token.end_mark.index)
