"""Opens a record, and refuses a file that is none."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from notchwork.audit.recording import FORMAT, KIND
from notchwork.base.diagnostics import NotchworkError, Place, quoted, refusal
from notchwork.documents.files import decode, read_bytes
from notchwork.loading.library import PathLike
from notchwork.model.json_data import Data

_DEEPEST = 20  # a sound record is less than half as deep
_ADVICE = "Name a file that `notchwork evaluate` or `compare` wrote with --record."


def open_record(source: Mapping[str, Any] | PathLike) -> tuple[Data, list[str]]:
    """The record, sound or not, and the keys that it repeats: a reader would see only one."""
    repeated: list[str] = []

    def mapping(pairs: list[tuple[str, Any]]) -> Data:
        if len(found := dict(pairs)) < len(pairs):
            repeated.extend(key for key, n in Counter(key for key, _ in pairs).items() if n > 1)
        return found

    place = Place("record" if isinstance(source, Mapping) else str(source))
    try:
        text = json.dumps(dict(source)) if isinstance(source, Mapping) else _text(Path(source))
        record = json.loads(text, object_pairs_hook=mapping)
    except json.JSONDecodeError as error:
        place = Place(place.file, error.lineno, error.colno)
        raise _no_record("it is not JSON, or it was cut short", place) from None
    except (RecursionError, TypeError, ValueError):
        raise _no_record("it cannot be read as JSON", place) from None
    if not isinstance(record, dict) or not (record.get("kind") == KIND or "fingerprints" in record):
        raise _no_record(f"it does not say that it is a {quoted(KIND)}", place)
    if _is_too_deep(record):
        raise _no_record("it is nested too deeply", place)
    if type(record.get("format")) is int and record["format"] > FORMAT:
        message = (
            f"this record has format {record['format']}, and this version of Notchwork reads "
            f"format {FORMAT}. Replay it with a later version."
        )
        raise refusal("unknown-format", message, place)
    return record, repeated


def _text(path: Path) -> str:
    try:  # the record of a book outgrows the limit on other files, and must still replay
        content = path.read_bytes() if path.is_file() else read_bytes(path)
    except OSError:
        content = read_bytes(path)  # says what is wrong
    return decode(content, str(path))


def _is_too_deep(record: Data) -> bool:
    level: list[Any] = [record]
    for _ in range(_DEEPEST):
        level = [
            item
            for node in level
            for item in (node.values() if isinstance(node, dict) else node)
            if isinstance(item, dict | list)
        ]
    return bool(level)


def _no_record(reason: str, place: Place) -> NotchworkError:
    return refusal("not-a-record", f"this is not an audit record: {reason}. {_ADVICE}", place)
