"""Which files make up a book."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from notchwork.base import resources
from notchwork.base.diagnostics import Place, refusal
from notchwork.documents.folders import files_under
from notchwork.documents.workbooks.opening import WORKBOOK_SUFFIXES

CASE_SUFFIXES = (".yaml", ".yml", ".json", ".csv", ".tsv", ".txt", *WORKBOOK_SUFFIXES)
_EXCEL_LOCK = "~$"


def case_files(paths: Iterable[str | os.PathLike[str]], here: Path = Path()) -> Iterator[Path]:
    """Files as they are named, and the cases in each folder and below it, by name.

    Relative paths start from `here`, and stay relative.
    """
    for path in map(Path, paths):
        if not os.path.isdir(here / path):  # noqa: PTH112 - Path.is_dir raises on too long a name
            yield path
            continue
        found = (path / it.relative_to(here / path) for it in _cases_in(here / path))
        first = next(found, None)
        if first is None:
            message = f"this folder holds no cases. They end in {', '.join(CASE_SUFFIXES)}."
            raise refusal("no-cases", message, Place(str(path)))
        yield first
        yield from found


def _cases_in(top: Path) -> Iterator[Path]:
    """Reading what is unreadable will fail too, and so it is reported like any bad case."""
    for path, is_unreadable in files_under(top, _holds_no_case):
        if is_unreadable or path.name.lower().endswith(CASE_SUFFIXES):
            yield path


def _holds_no_case(path: Path) -> bool:
    return path.name.startswith(_EXCEL_LOCK) or os.path.exists(path / resources.MANIFEST)  # noqa: PTH110
