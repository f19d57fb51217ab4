"""The digest says whether a record was altered. A fingerprint for each part says where.

Saved records depend on how both are worked out, names of parts included. Parts are found in a
record of any shape, since a damaged one is what they are for.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from typing import Any

from notchwork.model.json_data import Data

_SEALS = ("digest", "fingerprints")
_DIGITS = 16  # enough to locate a change; the digest, which proves one, has all 64

Part = tuple[str, str, Any]  # its kind, its name and its content


def canonical(content: Any) -> str:
    return json.dumps(content, sort_keys=True, separators=(",", ":"))


def _sha256(content: Any) -> str:
    return hashlib.sha256(canonical(content).encode()).hexdigest()


def digest_of(record: Data) -> str:
    return "sha256:" + _sha256({key: it for key, it in record.items() if key not in _SEALS})


def fingerprints_of(record: Data) -> dict[str, dict[str, str]]:
    """By kind of part, then by name."""
    contents: dict[str, dict[str, list[Any]]] = {}
    for kind, name, content in _parts(record):
        contents.setdefault(kind, {}).setdefault(name, []).append(content)
    return {
        kind: {name: _sha256(content)[:_DIGITS] for name, content in parts.items()}
        for kind, parts in contents.items()
    }


def sealed(record: Data) -> Data:
    return {**record, "digest": digest_of(record), "fingerprints": fingerprints_of(record)}


def entries(mapping: Any) -> list[tuple[str, Any]]:
    return list(mapping.items()) if isinstance(mapping, dict) else []


def _parts(record: Data) -> Iterator[Part]:
    for key, content in record.items():
        if key == "case":
            yield from _case_parts(content)
        elif key == "filled" and isinstance(content, list):
            yield from (("input", f"{name}, as filled in", True) for name in content)
        elif key == "files":
            yield from (("file", name, file) for name, file in entries(content))
        elif key == "methodologies":
            for label, methodology in entries(content):
                yield from _methodology_parts(label, methodology)
        elif key not in _SEALS:
            yield "record", key, content


def _case_parts(case: Any) -> Iterator[Part]:
    for key, items in entries(case):
        if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
            yield "input", key, items
        elif key == "overrides":
            for item in items:
                only = f" for {item['methodology']}" if "methodology" in item else ""
                yield "override", f"{item.get('subject')}.{item.get('fact')}{only}", item
        else:
            yield "input", f"the list of {key}", [item.get("id") for item in items]
            for item in items:
                for name, value in item.items():
                    yield "input", f"{item.get('id')}.{name}", value


def _methodology_parts(label: str, methodology: Any) -> Iterator[Part]:
    for key, content in entries(methodology):
        if key == "rules":
            yield from (("rule", f"{name} under {label}", it) for name, it in entries(content))
        elif key == "values":
            for subject, facts in entries(content):
                for fact, step in entries(facts):
                    yield "value", f"{subject}.{fact} under {label}", step
        else:
            yield "methodology", f"{key} of {label}", content
