"""The options for reading a file, kept in a file of their own for the next export like it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from notchwork.base.diagnostics import Place, Problems, refusal
from notchwork.documents.earlier_outputs import earlier, starts
from notchwork.documents.files import decode, read_bytes
from notchwork.documents.nodes import plain
from notchwork.documents.saving import save
from notchwork.documents.schemas import validate
from notchwork.documents.yaml_reader import read_yaml
from notchwork.model.json_data import mapped

_KIND = "Notchwork reading"
_DATED = {"as_of": "--as-of", "rates": "--rate"}  # what next quarter's file may not share


def given(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """The options that are set, as JSON would hold them."""
    options = {key: value for key, value in keywords.items() if value and key != "reading"}
    return dict(mapped(lambda it: it if isinstance(it, int) else str(it), options))


def with_saved(keywords: Mapping[str, Any], problems: Problems) -> dict[str, Any]:
    """Adds the options in the file that `reading` names. Those given win, name by name."""
    options = {key: value for key, value in keywords.items() if key != "reading"}
    if not keywords.get("reading"):
        return options
    path = Path(keywords["reading"])
    for key, saved in _load(path).items():
        own = options.get(key)
        if key in _DATED and (kept := _kept_from(saved, own)):
            message = f"{kept} comes from this saved reading. If it has changed, add {_DATED[key]}."
            problems.warn("saved-figure", message, Place(str(path)))
        if key == "values" and own:
            own = {name: {**saved.get(name, {}), **told} for name, told in own.items()}
        options[key] = {**saved, **(own or {})} if isinstance(saved, dict) else own or saved
    return options


def _kept_from(saved: Any, own: Any) -> str:
    if isinstance(saved, dict):
        return ", ".join(f"{name}={it}" for name, it in saved.items() if name not in (own or ()))
    return "" if own else str(saved)


def _load(path: Path) -> dict[str, Any]:
    problems, place = Problems(), Place(str(path))
    documents = read_yaml(decode(read_bytes(path), str(path)), str(path), problems)
    problems.raise_if_any()
    if len(documents) != 1 or not isinstance(documents[0], dict) or "kind" not in documents[0]:
        message = "this is not a saved reading. Write one with --save-reading."
        raise refusal("not-a-reading", message, place)
    validate(documents[0], "reading", place, problems)
    problems.raise_if_any()
    options = {key: it for key, it in plain(documents[0]).items() if key not in ("kind", "format")}
    options["header_rows"] = [int(float(it)) for it in options.get("header_rows", ())]
    return options


def reading_text(keywords: Mapping[str, Any], *, as_json: bool = False) -> str:
    import yaml

    data = {"kind": _KIND, "format": 1, **given(with_saved(keywords, Problems()))}
    if as_json:
        return json.dumps(data, indent=2) + "\n"
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=1000)


EARLIER_READING = earlier("a saved reading", starts(rf'\{{?\s*"?kind"?: "?{_KIND}'))


def save_reading(path: Path, keywords: Mapping[str, Any]) -> None:
    save(path, reading_text(keywords, as_json=path.suffix.lower() == ".json"), EARLIER_READING)
