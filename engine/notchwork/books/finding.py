"""Which files make up a book."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from notchwork.base import resources
from notchwork.base.diagnostics import Place, refusal

CASE_SUFFIXES = (".yaml", ".yml", ".json", ".csv", ".tsv", ".txt", ".xlsx")
_SKIPPED_PREFIXES = (".", "~$")  # hidden files, and the locks that Excel leaves beside a workbook


def case_files(paths: Iterable[str | os.PathLike[str]]) -> Iterator[Path]:
    """Files as they are named, and the cases in each folder and below it, by name."""
    for path in map(Path, paths):
        if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises on a name that is too long
            yield path
            continue
        found = _cases_in(path)
        first = next(found, None)
        if first is None:
            message = f"this folder holds no cases. They end in {', '.join(CASE_SUFFIXES)}."
            raise refusal("no-cases", message, Place(str(path)))
        yield first
        yield from found


def _cases_in(top: Path) -> Iterator[Path]:
    unreadable: list[OSError] = []
    for folder, inner, names in os.walk(top, onerror=unreadable.append):
        inner[:] = sorted(
            name
            for name in inner
            if not name.startswith(_SKIPPED_PREFIXES)
            and not os.path.exists(Path(folder, name, resources.MANIFEST))  # noqa: PTH110
        )
        for name in sorted(names):
            if name.lower().endswith(CASE_SUFFIXES) and not name.startswith(_SKIPPED_PREFIXES):
                yield Path(folder, name)
    # Reading these will fail too, and so they are reported like any bad case.
    yield from (Path(error.filename) for error in unreadable)
