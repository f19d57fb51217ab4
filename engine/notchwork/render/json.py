"""Data as JSON."""

import json
from json.encoder import encode_basestring_ascii as _quoted
from typing import Any


def json_text(data: Any) -> str:
    """As `json.dumps` with an indent of 2, but an object that recurs is written only once."""
    written: dict[tuple[int, str], str] = {}

    def write(item: Any, margin: str) -> str:
        if isinstance(item, str):
            return _quoted(item)
        if not item or not isinstance(item, dict | list | tuple):
            return json.dumps(item)
        inner = margin + "  "
        if not isinstance(item, dict):
            return f"[{inner}{f',{inner}'.join([write(it, inner) for it in item])}{margin}]"
        parts = [
            f"{_quoted(str(key))}: {written.get((id(it), inner)) or write(it, inner)}"
            for key, it in item.items()
        ]
        text = f"{{{inner}{f',{inner}'.join(parts)}{margin}}}"
        if len(text) < 1000:  # a longer one is a whole, not a part that recurs
            written[id(item), margin] = text
        return text

    return write(data, "\n") + "\n"
