"""Gives declarations other names, wherever a parsed rule file mentions them."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from notchwork.base.diagnostics import Mistake
from notchwork.documents.nodes import Map, Seq, texts_of
from notchwork.language.syntax import Node, parse_formula

# What a name is looked up among (a section of a rule file), its subject if any, and the name.
# Facts, decisions, figures, guesses and sets all count as "facts".
Name = tuple[str, str, str]

_AMONG_FACTS = ("facts", "decisions", "figures", "guesses", "sets")
_OF_THE_SUBJECT = ("checks", "limits")
_SHARED = ("sources", "scales", "topics", "exposures")
_FORMULA_KEYS = (
    "formula",
    "require",
    "shown_if",
    "holds",
    "amount",
    "only_if",
    "could_be",
    "up_to",
)
_PATH_KEYS = (
    *("at", "best", "facts", "fixed", "gives", "keeps", "like", "of", "raises", "share", "shows"),
    *("counted_from", "size", "tree", "worst"),
)
_NESTING_KEYS = ("rules", "amend", "sections", "default", "rough", "spread", "for_headroom")


def declarations_in(document: Map) -> Iterator[tuple[str, Name, Map]]:
    """The section, name and body of each. A link's `reverse` is one, in the section "reverse"."""
    subject = str(document.get("subject", ""))
    for section, items in document.items():
        for key, body in items.items() if isinstance(items, Map) else ():
            if isinstance(body, Map) and (name := _name(section, subject, key)):
                yield section, name, body
                if section == "facts" and "reverse" in body:
                    yield "reverse", ("facts", str(body.get("to")), str(body["reverse"])), body


def _name(section: str, subject: str, key: str) -> Name | None:
    if section in _AMONG_FACTS:
        return "facts", subject, key
    if section in _OF_THE_SUBJECT:
        return section, subject, key
    return (section, "", key) if section in _SHARED else None


def _rebuilt(node: Map, change: Callable[[str, Any], tuple[str, Any]]) -> Map:
    """Parsed files are shared between methodologies, so none is changed in place."""
    copy = Map(node.place)
    for key, value in node.items():
        copy.put(*change(key, value), node.key_places[key], node.places[key])
    return copy


def _each(node: Any, change: Callable[[Any], Any]) -> Any:
    """For a key that takes one item or a list."""
    if not isinstance(node, Seq):
        return change(node)
    copy = Seq(node.place)
    for item, place in zip(node, node.places, strict=True):
        copy.put(change(item), place)
    return copy


class Renamer:
    """`documents` are all those in which the old names hold."""

    def __init__(self, new_names: Mapping[Name, str], documents: Iterable[Map]) -> None:
        self.new_names = new_names
        self.leads_to: dict[tuple[str, str], str] = {}  # the subject behind a link or a set
        self.facts: dict[tuple[str, str], dict[str, Any]] = {}
        self.levels: dict[str, tuple[str, ...]] = {}
        trees = []
        for document in documents:
            for section, (_, subject, name), body in declarations_in(document):
                if section == "facts":
                    self.facts.setdefault((subject, name), {}).update(body)
                    if "to" in body:
                        self.leads_to[subject, name] = str(body["to"])
                elif section == "reverse":
                    self.leads_to[subject, name] = str(document.get("subject"))
                elif section == "scales":
                    self.levels[name] = texts_of(body.get("levels"))
                elif section == "sets":
                    trees.append((subject, name, str(body.get("of", ""))))
        for subject, name, members in trees:
            self.leads_to[subject, name] = self.leads_to.get((subject, members), subject)

    def document(self, document: Map) -> Map:
        subject = str(document.get("subject", ""))

        def section(title: str, items: Any) -> tuple[str, Any]:
            def declaration(key: str, body: Any) -> tuple[str, Any]:
                name = _name(title, subject, key)
                owner = key if title in ("transactions", "levers") else subject
                return self.new_names.get(name, key) if name else key, self._body(body, owner, key)

            return title, _rebuilt(items, declaration) if isinstance(items, Map) else items

        return _rebuilt(document, section)

    def _body(self, body: Any, subject: str, name: str) -> Any:
        if not isinstance(body, Map):
            return body
        subject = str(body.get("subject", subject))

        def entry(key: str, value: Any) -> tuple[str, Any]:
            return key, _each(value, lambda item: self._value(key, item, body, subject, name))

        return _rebuilt(body, entry)

    def _value(self, key: str, value: Any, body: Map, subject: str, name: str) -> Any:
        if key in _NESTING_KEYS:
            return self._body(value, subject, name)
        if isinstance(value, Map):
            return _rebuilt(value, lambda inner, item: self._pair(key, inner, item, subject))
        if not isinstance(value, str):
            return value
        if key in _FORMULA_KEYS or (key == "then" and not self._is_constant(value, subject, name)):
            return self._formula(value, subject)
        if key == "scale":
            return self.new_names.get(("scales", "", value), value)
        owners = {
            **dict.fromkeys(_PATH_KEYS, subject),
            "reverse": str(body.get("to")),
            "unless_inside": self.leads_to.get((subject, name), ""),
            "reaches": next((it for it, link in self.leads_to if link == value), ""),
        }
        return self._path(value, owners[key]) if key in owners else value

    def _pair(self, within: str, key: str, value: Any, subject: str) -> tuple[str, Any]:
        if (within, key) == ("cite", "source"):
            return key, self.new_names.get(("sources", "", str(value)), value)
        if within == "used_by":
            return key, self._formula(value, key) if isinstance(value, str) else value
        if within == "if_heading":
            return self._path(key, subject), value
        if within not in ("when", "with", "then", "new", "booked"):
            return key, value
        is_constant = within == "then" and self._is_constant(str(value), subject, key)
        if within != "when" and isinstance(value, str) and not is_constant:
            value = self._formula(value, subject)
        return self._path(key, subject), value

    def _is_constant(self, text: str, subject: str, name: str) -> bool:
        fact = self.facts.get((subject, name), {})
        values = (*texts_of(fact.get("choices")), *self.levels.get(str(fact.get("scale")), ()))
        return fact.get("type") == "text" or text in values

    def _path(self, path: str, subject: str) -> str:
        steps = []
        for step in path.split("."):
            steps.append(self.new_names.get(("facts", subject, step), step))
            subject = self.leads_to.get((subject, step), "")
        return ".".join(steps)

    def _formula(self, text: str, subject: str) -> str:
        with contextlib.suppress(Mistake):  # it is reported when the formula is checked
            names = dict(self._names(parse_formula(text), subject))
            for offset, (path, owner) in sorted(names.items(), reverse=True):
                text = text[:offset] + self._path(path, owner) + text[offset + len(path) :]
        return text

    def _names(self, node: Node, subject: str) -> Iterator[tuple[int, tuple[str, str]]]:
        children = node.children
        if node.form == "name":
            yield node.offset, (node.text, subject)
        elif node.form == "aggregate":
            members = children[0]
            yield members.offset, (members.text, subject)
            subject = self.leads_to.get((subject, members.text), "")
            children = tuple(child for child in children if child is not members)
        for child in children:
            yield from self._names(child, subject)
