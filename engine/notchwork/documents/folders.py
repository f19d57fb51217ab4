"""Walks a folder as its owner sees it, with linked folders in their places."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple


class Found(NamedTuple):
    path: Path
    is_unreadable: bool = False  # a folder that cannot be listed, or a link that leads nowhere


def files_under(top: Path, skips: Callable[[Path], bool]) -> Iterator[Found]:
    """Files by name, and then subfolders. A folder that several links lead to is walked once."""
    seen = set(Path(os.path.realpath(top)).parents)  # a link to one of these would be a loop
    waiting = [top]
    while waiting:
        folder = waiting.pop()
        if (real := Path(os.path.realpath(folder))) in seen:
            continue
        seen.add(real)
        try:
            paths = [folder / name for name in sorted(it.name for it in folder.iterdir())]
        except OSError:
            yield Found(folder, is_unreadable=True)
            continue
        inner = []
        for path in paths:
            if path.name.startswith(".") or skips(path):
                continue
            if os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises without permission
                inner.append(path)
            else:
                may_be_folder = not path.suffix[1:].isalpha()
                yield Found(path, may_be_folder and not os.path.exists(path))  # noqa: PTH110
        waiting += reversed(inner)
