"""Validation against the JSON Schemas in `schemas/`, with messages an analyst can act on."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from notchwork.base import resources
from notchwork.base.diagnostics import Place, Problems, closest, quoted, suggestion
from notchwork.documents.nodes import Map, Seq, text_of

NodePath = tuple[str | int, ...]

_TYPE_WORDS = {
    "object": "a mapping of keys to values",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "a boolean",
    "null": "nothing",
}


def load_schema(name: str) -> dict[str, Any]:
    path = resources.SCHEMAS / f"{name}.schema.json"
    schema: dict[str, Any] = json.loads(path.read_text(encoding="utf-8"))
    return schema


@cache
def _validator(name: str) -> Any:
    import jsonschema  # slow to import, and not every run validates

    schema = load_schema(name)
    return jsonschema.Draft202012Validator(_inline(schema, schema.get("$defs", {}), ()))


def _inline(node: Any, definitions: dict[str, Any], within: tuple[str, ...]) -> Any:
    """Replace local references by what they name: resolving them is most of jsonschema's time."""
    if isinstance(node, list):
        return [_inline(item, definitions, within) for item in node]
    if not isinstance(node, dict):
        return node
    name = str(node.get("$ref", "")).removeprefix("#/$defs/")
    if name in definitions and name not in within:
        rest = {key: value for key, value in node.items() if key != "$ref"}
        return _inline({**definitions[name], **rest}, definitions, (*within, name))
    return {key: _inline(value, definitions, within) for key, value in node.items()}


def validate(document: Any, schema: str, place: Place, problems: Problems) -> list[NodePath]:
    """Report every breach. Gives the paths of the parts that are too broken to read further."""
    broken: list[NodePath] = []
    for error in _validator(schema).iter_errors(document):
        path: NodePath = tuple(error.absolute_path)
        for code, message, at in _explain(error, _place_of(document, path, place)):
            problems.add(code, message, at)
        if error.validator != "additionalProperties" and "propertyNames" not in error.schema_path:
            broken.append(path)
    return broken


def _place_of(node: Any, path: NodePath, place: Place) -> Place:
    place = getattr(node, "place", place)
    for step in path:
        if isinstance(node, Map):
            place = node.places[str(step)]
        elif isinstance(node, Seq):
            place = node.places[int(step)]
        node = node[step]
    return place


def _explain(error: Any, place: Place) -> Iterator[tuple[str, str, Place]]:
    found, wanted = error.instance, error.validator_value
    owner = next((step for step in reversed(error.absolute_path) if isinstance(step, str)), "")
    name = quoted(owner) if owner else "the file"
    if error.absolute_path and isinstance(error.absolute_path[-1], int):
        name = f"this item of {name}"
    if error.validator == "additionalProperties":
        allowed = error.schema.get("properties", {})
        for key in found.keys() - allowed:
            at = found.key_places[key] if isinstance(found, Map) else place
            advice = suggestion(key, allowed)
            if found[key] is None and not closest(key, allowed):
                advice = "Inside { }, quote text that holds a comma, and write numbers without one."
            yield "unknown-key", f"unknown key {quoted(key)}. {advice}", at
    elif error.validator == "required":
        for key in wanted:
            if key not in found:
                yield "missing-key", f"{name} lacks {quoted(key)}. Add it.", place
    elif error.validator == "type":
        kinds = [wanted] if isinstance(wanted, str) else wanted
        *others, last = (_TYPE_WORDS[kind] for kind in kinds if kind != "null")
        words = f"{', '.join(others)} or {last}" if others else last
        if wanted == "object" and (keys := list(error.schema.get("properties", ()))):
            words += f", such as {{{keys[0]}: ...}}"
        words = "true or false" if wanted == "boolean" else words
        yield "wrong-shape", f"{name} is {_describe(found)}. Make it {words}.", place
    elif error.validator == "enum":
        advice = suggestion(text_of(found), map(str, wanted))
        yield "unknown-value", f"{name} cannot be {_describe(found)}. {advice}", place
    elif error.validator == "const":
        advice = f"This version of Notchwork reads {owner} {wanted}."
        yield "unknown-format", f"{name} is {_describe(found)}. {advice}", place
    elif error.validator in ("minItems", "minLength", "minProperties"):
        yield "wrong-shape", f"{name} is empty. Fill it in or remove it.", place
    elif error.validator == "uniqueItems":
        yield "wrong-shape", f"{name} lists an item twice. Keep one of them.", place
    else:
        advice = error.schema.get("description", "")
        yield "wrong-shape", f"{_describe(found)} is not allowed in {name}. {advice}", place


def _describe(found: object) -> str:
    if isinstance(found, dict | list):
        return "a mapping" if isinstance(found, dict) else "a list"
    return "empty" if found is None else quoted(text_of(found))
