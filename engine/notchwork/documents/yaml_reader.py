"""YAML 1.2 with places. Built from PyYAML's events, so none of its 1.1 guesses or tags apply."""

from __future__ import annotations

import bisect
import json
import re
from dataclasses import dataclass
from typing import Any

import yaml

from notchwork.base import limits
from notchwork.base.diagnostics import NotchworkError, Place, Problems, quoted, refusal
from notchwork.documents.nodes import Map, Numeral, Seq, plain, text_of

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NUMBER = re.compile(r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?")
_WORDS: dict[str, bool | None] = {
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
}
_STRING_TAG = "tag:yaml.org,2002:str"
_MERGE_KEY = "<<"
_HIDDEN_BREAK = re.compile("[\x85\u2028\u2029]")
_JSON_START = re.compile(r'\s*\{\s*"')
# What JSON allows and PyYAML does not: surrogate pairs, some raw characters, tabs as indents.
_JSON_ONLY = re.compile(
    r"\\\\|(?P<pair>\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2})|(?P<raw>[\x7f-\x9f\u2028\u2029])|\t",
    re.IGNORECASE,
)


def read_yaml(text: str, label: str, problems: Problems) -> list[Any]:
    """The documents in a file. Raises on broken syntax; lesser mistakes go to `problems`."""
    if sum(map(text.count, "\n,[{")) > limits.YAML_VALUES:
        message = f"there are more values than the limit of {limits.YAML_VALUES:,}. Split the file."
        raise refusal("too-many-values", message, Place(label))
    if _JSON_START.match(text):
        text = _JSON_ONLY.sub(_as_yaml, text)
    if "\n" in text and _HIDDEN_BREAK.search(text):
        return _read_with_hidden_breaks(text, label, problems)
    return _read(text, label, problems)


def _read_with_hidden_breaks(text: str, label: str, problems: Problems) -> list[Any]:
    """PyYAML ends a line, and so a comment, at characters where an editor shows no break."""
    as_shown = _HIDDEN_BREAK.sub(" ", text)
    try:
        documents = _read(text, label, Problems())
    except NotchworkError:
        return _read(as_shown, label, problems)

    def changes_it(shown: str) -> bool:
        try:
            return _words(_read(shown, label, Problems())) != _words(documents)
        except NotchworkError:  # it only makes sense as a line break
            return False

    if changes_it(as_shown):
        breaks = list(_HIDDEN_BREAK.finditer(text))
        first = bisect.bisect(
            range(1, len(breaks)), False, key=lambda n: changes_it(_HIDDEN_BREAK.sub(" ", text, n))
        )
        before, code = text[: breaks[first].start()], ord(breaks[first][0])
        message = (
            f"the unseen character U+{code:04X} here may or may not end the line, and that changes "
            "what the file says. Replace it with a space or a line break."
        )
        place = Place(label, before.count("\n") + 1, len(before) - before.rfind("\n"))
        problems.add("hidden-line-break", message, place)
    return _read(text, label, problems)


def _words(documents: list[Any]) -> str:
    return "".join(json.dumps(plain(documents), ensure_ascii=False).replace("\\n", " ").split())


def _read(text: str, label: str, problems: Problems) -> list[Any]:
    builder = _Builder(label, problems)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = Place(label, mark.line + 1, mark.column + 1) if mark else Place(label)
        previous, line = ["", *text.split("\n"), "", ""][max(place.line - 1, 0) :][:2]
        message = f"this is not valid YAML: {error.problem}. {_advice(line, previous)}"
        raise refusal("yaml-syntax", message, place) from None
    except (yaml.YAMLError, UnicodeError):
        message = "the file holds characters that YAML does not allow. Save it as plain text."
        raise refusal("yaml-syntax", message, Place(label)) from None
    return [document for document in builder.documents if document is not None]


def _as_yaml(match: re.Match[str]) -> str:
    if match["pair"] or match["raw"]:
        character = match["raw"] or json.loads(f'"{match["pair"].lower()}"')
        return f"\\U{ord(character):08x}"
    return match[0].replace("\t", " ")


def _advice(line: str, previous: str) -> str:
    if re.search(r":\s+>", line):
        return 'Write comparisons in words: "over", "under", "at least", "at most".'
    if "\xa0" in line or "\xa0" in previous:
        return "Replace the no-break space, here or in the line above, with a plain one."
    if re.search(r"\{.*: +not \[", line):
        return 'Inside { }, put quotes around it: "not [a, b]".'
    if "\t" in line:
        return "Indent with spaces, not tabs."
    return "Check the indentation and brackets, and quote text that holds a colon."


@dataclass
class _Open:
    """A mapping or sequence that is still being filled."""

    node: Map | Seq
    anchor: str | None
    nodes_before: int
    key: str | None = None
    key_place: Place | None = None
    height: int = 1


class _Builder:
    def __init__(self, label: str, problems: Problems) -> None:
        self.label = label
        self.problems = problems
        self.documents: list[Any] = []
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # node, size, height
        self.nodes = 0
        self.aliased_nodes = 0

    def take(self, event: Any) -> None:
        if isinstance(event, yaml.ScalarEvent):
            self._scalar(event, self._place(event))
        elif isinstance(event, yaml.CollectionStartEvent):
            place = self._place(event)
            self._refuse_if_deep(1, place)
            node = Map(place) if isinstance(event, yaml.MappingStartEvent) else Seq(place)
            self.open.append(_Open(node, event.anchor, self.nodes))
        elif isinstance(event, yaml.CollectionEndEvent):
            done = self.open.pop()
            if isinstance(done.node, Map) and _MERGE_KEY in done.node:
                self._merge(done.node)
            self._add(done.node, done.node.place, done.height)
            if done.anchor:
                self.anchors[done.anchor] = done.node, self.nodes - done.nodes_before, done.height
        elif isinstance(event, yaml.AliasEvent):
            self._alias(str(event.anchor), self._place(event))

    def _place(self, event: Any) -> Place:
        return Place(self.label, event.start_mark.line + 1, event.start_mark.column + 1)

    def _scalar(self, event: Any, place: Place) -> None:
        value = event.value
        if event.tag not in (None, _STRING_TAG):
            self.problems.add("yaml-tag", "YAML tags are not supported. Remove the tag.", place)
        if not event.style and event.tag is None:
            if value in _WORDS:
                value = _WORDS[value]
            elif _NUMBER.fullmatch(value):
                value = Numeral.of(value)
        if event.anchor:
            self.anchors[event.anchor] = value, 1, 0
        self._add(value, place, 0)

    def _alias(self, anchor: str, place: Place) -> None:
        if anchor not in self.anchors:
            message = f"the alias *{anchor} names no finished anchor. Define &{anchor} above it."
            raise refusal("yaml-alias", message, place)
        node, size, height = self.anchors[anchor]
        self.nodes += size
        self.aliased_nodes += size
        if self.aliased_nodes > limits.YAML_ALIASED_NODES:
            message = (
                f"aliases repeat more than the limit of {limits.YAML_ALIASED_NODES:,} values. "
                "Write the values out."
            )
            raise refusal("too-many-aliases", message, place)
        self._refuse_if_deep(height, place)
        self._add(node, place, height)

    def _refuse_if_deep(self, more: int, place: Place) -> None:
        if len(self.open) + more > limits.YAML_DEPTH:
            message = f"nesting is deeper than the limit of {limits.YAML_DEPTH}. Flatten it."
            raise refusal("too-deep", message, place)

    def _add(self, value: Any, place: Place, height: int) -> None:
        self.nodes += 1
        if not self.open:
            self.documents.append(value)
            return
        parent = self.open[-1]
        if height >= parent.height:
            parent.height = height + 1
        if isinstance(parent.node, Seq):
            parent.node.put(value, place)
        elif parent.key is None or parent.key_place is None:
            if height:
                raise refusal("yaml-syntax", "a key must be a plain name. Add one.", place)
            parent.key, parent.key_place = "null" if value is None else text_of(value), place
        else:
            if parent.key in parent.node:
                first = parent.node.key_places[parent.key].line
                message = f"the key {quoted(parent.key)} repeats line {first}. Keep one of them."
                self.problems.add("duplicate-key", message, parent.key_place)
            else:
                parent.node.put(parent.key, value, parent.key_place, place)
            parent.key = None

    def _merge(self, node: Map) -> None:
        """Honour `<<: *terms`, with which people share terms between list items."""
        merged = node.pop(_MERGE_KEY)
        for source in merged if isinstance(merged, Seq) else [merged]:
            if not isinstance(source, Map):
                message = "<< needs an alias of a mapping. Write it as <<: *name."
                self.problems.add("yaml-alias", message, node.places[_MERGE_KEY])
                continue
            for key in [it for it in source if it not in node]:
                node.take(key, source)
