"""Rule files that lie in a methodology's folder, but that nothing includes."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Iterator
from pathlib import Path

from notchwork.base import resources
from notchwork.base.diagnostics import Place, Problems
from notchwork.model.methodology import Bundle

_RULE_KEYS = "facts|decisions|checks|parameters|subjects|scales|topics|figures|limits|exposures"
_RULE_FILE = re.compile(rf"^({_RULE_KEYS}|transactions|levers|guesses):", re.MULTILINE)
_NOT_RULES = re.compile(r"^(name|as_of|expect):", re.MULTILINE)
_START_READ = 1 << 14
_MOST_FILES = 200  # a folder with more holds a book of cases


def rule_files_beside(manifest: Path) -> tuple[Path, ...]:
    """Those in its folder and one level down, but for other methodologies' files."""
    starts = {path: _start_of(path) for path in _yaml_files(manifest.parent) if path != manifest}
    others = "".join(it for it in starts.values() if re.search("^(include|carry):", it, re.M))
    return tuple(
        path
        for path, text in sorted(starts.items())
        if _RULE_FILE.search(text) and not _NOT_RULES.search(text) and path.name not in others
    )


def _yaml_files(folder: Path, *, descend: bool = True) -> Iterator[Path]:
    with contextlib.suppress(OSError):
        paths = [it for it in folder.iterdir() if it.name[0] != "." and not it.is_symlink()]
        files = [it for it in paths if it.suffix.lower() in (".yaml", ".yml") and it.is_file()]
        if len(files) <= _MOST_FILES and (descend or folder / resources.MANIFEST not in files):
            yield from files
        for path in paths if descend else ():
            if path.is_dir():
                yield from _yaml_files(path, descend=False)


def _start_of(path: Path) -> str:
    try:
        with path.open(encoding="utf-8-sig", errors="replace") as file:
            return file.read(_START_READ)
    except OSError:
        return ""


def warn_of_left_out(bundle: Bundle, problems: Problems) -> None:
    used = {file.label.casefold() for layer in bundle for file in layer.files}
    for layer in bundle:
        for label in layer.beside:
            if label.casefold() not in used:
                name = Path(os.path.relpath(label, Path(layer.manifest.label).parent)).as_posix()
                message = (
                    f'this rule file has no effect. Add {name} to "include" in '
                    f"{layer.manifest.label}, or move it out of the folder."
                )
                problems.warn("not-included", message, Place(label))
