"""Makes the folders and files of a methodology, and takes them back if one of them fails."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from notchwork.base.diagnostics import Place, refusal


@contextlib.contextmanager
def all_or_none() -> Iterator[list[Path]]:
    """The block lists what it has made."""
    made: list[Path] = []
    try:
        yield made
    except BaseException:
        for path in reversed(made):
            with contextlib.suppress(OSError):
                path.rmdir() if path.is_dir() else path.unlink()
        raise


def make_folders(folder: Path, made: list[Path]) -> None:
    try:
        for path in (*reversed(folder.parents), folder):
            if not path.is_dir():
                path.mkdir()
                made.append(path)
    except OSError as error:
        message = f"cannot make this folder: {str(error.strerror).lower()}. Name another."
        raise refusal("unwritable-file", message, Place(str(error.filename))) from None
