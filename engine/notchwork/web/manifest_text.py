"""Adds one name to a methodology file, and leaves every other character alone."""

from __future__ import annotations

from typing import Any

import yaml

from notchwork.authoring.yaml_writer import scalar_text
from notchwork.base.diagnostics import NotchworkError, Place, Problems, quoted, refusal
from notchwork.documents.nodes import plain
from notchwork.documents.yaml_reader import read_yaml
from notchwork.model.methodology import SourceFile


def with_file_listed(manifest: SourceFile, key: str, name: str) -> str:
    """The manifest's text with `name` added to the list under `key`."""
    [before] = plain(read_yaml(manifest.text, manifest.label, Problems()))
    wanted = {**before, key: [*(before.get(key) or ()), name]}
    text = _inserted(manifest.text, key, scalar_text(name))
    try:
        if plain(read_yaml(text, manifest.label, Problems())) == [wanted]:
            return text
    except NotchworkError:
        pass
    message = f"cannot add {quoted(name)} here. Write {quoted(key)} as a plain list, and try again."
    raise refusal("unusual-manifest", message, Place(manifest.label))


def _inserted(text: str, key: str, item: str) -> str:
    text = text if text.endswith("\n") else text + "\n"
    root: Any = yaml.compose(text, Loader=yaml.BaseLoader)
    listed = next((value for name, value in root.value if name.value == key), None)
    if listed is None and root.flow_style:
        return _at(text, root.start_mark.index + 1, f"{key}: [{item}], ")
    if listed is None:
        margin = " " * root.start_mark.column
        return _at(text, root.end_mark.index, f"{margin}{key}:\n{margin}  - {item}\n")
    if not isinstance(listed, yaml.SequenceNode):
        return text
    if not listed.value:
        return _at(text, listed.end_mark.index - 1, item)
    end = listed.value[-1].end_mark.index
    if listed.flow_style:
        return _at(text, end, f", {item}")
    line = text[text.rfind("\n", 0, end) + 1 : end]
    margin = line[: len(line) - len(line.lstrip())]
    return _at(text, text.find("\n", end) + 1, f"{margin}- {item}\n")


def _at(text: str, index: int, addition: str) -> str:
    return text[:index] + addition + text[index:]
