"""Parsed YAML: ordinary dicts, lists and numbers that remember how and where they were written."""

from __future__ import annotations

from decimal import Context, Decimal, InvalidOperation
from typing import Any

from notchwork.base.diagnostics import Place

_STRICT = Context(traps=[InvalidOperation])  # the host's own context may give NaN in silence


class Map(dict[str, Any]):
    __slots__ = ("key_places", "place", "places")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}
        self.key_places: dict[str, Place] = {}

    def put(self, key: str, value: Any, key_place: Place, place: Place) -> None:
        self[key] = value
        self.key_places[key] = key_place
        self.places[key] = place

    def take(self, key: str, other: Map) -> None:
        key_place, place = (it.get(key, other.place) for it in (other.key_places, other.places))
        self.put(key, other[key], key_place, place)

    def without(self, key: str) -> Map:
        """A copy, since parsed files are shared."""
        copy = Map(self.place)
        for other in self:
            if other != key:
                copy.take(other, self)
        return copy


class Seq(list[Any]):
    __slots__ = ("place", "places")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: list[Place] = []

    def put(self, value: Any, place: Place) -> None:
        self.append(value)
        self.places.append(place)


class Numeral(Decimal):
    """A number to JSON Schema, and its own text to us: `010` can still be an id."""

    __slots__ = ("text",)
    text: str

    @classmethod
    def of(cls, text: str) -> Numeral | str:
        try:
            numeral = cls(text, _STRICT)
        except InvalidOperation:
            return text
        numeral.text = text
        return numeral

    def __str__(self) -> str:
        return self.text


def text_of(scalar: object) -> str:
    if isinstance(scalar, bool):
        return "true" if scalar else "false"
    return str(scalar)


def texts_of(node: object) -> tuple[str, ...]:
    """A scalar or a list of them, as texts."""
    if node is None:
        return ()
    return tuple(map(text_of, node)) if isinstance(node, list) else (text_of(node),)


def plain(node: object) -> Any:
    """The same content in JSON's types, with numbers as the text they were written in."""
    if isinstance(node, dict):
        return {key: plain(value) for key, value in node.items()}
    if isinstance(node, list):
        return [plain(item) for item in node]
    return str(node) if isinstance(node, Numeral) else node
