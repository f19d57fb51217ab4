"""Words and places the mistakes that are met while a methodology is built."""

import contextlib
from collections.abc import Iterable, Iterator

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted, suggestion
from notchwork.language.scope import AlreadyReported


@contextlib.contextmanager
def reporting(problems: Problems, place: Place | None) -> Iterator[None]:
    """A mistake ends the block, and is added to the problems."""
    try:
        yield
    except Mistake as mistake:
        problems.add(mistake.code, mistake.message, place)
    except AlreadyReported:
        pass


def unknown(noun: str, name: str, known: Iterable[str], advice: str = "") -> tuple[str, str]:
    """The code and the message."""
    return f"unknown-{noun}", f"unknown {noun} {quoted(name)}. {suggestion(name, known, advice)}"
