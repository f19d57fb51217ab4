"""Reading text safely and writing it atomically."""

from __future__ import annotations

import codecs
import contextlib
import os
import stat
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from notchwork import limits
from notchwork.diagnostics import Place, refusal, suggestion

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, place: Place | None = None) -> bytes:
    """Read a file within the size limit. `place` is where it was named, if in another file."""
    place = place or Place(str(path))
    try:
        with path.open("rb") as stream:
            content = stream.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        advice = suggestion(path.name, _names_beside(path), "Check the path.")
        raise refusal("no-such-file", f"there is no file {path.name}. {advice}", place) from None
    except (OSError, ValueError) as error:
        message = f"cannot read {path.name}: {_reason(error)}. Name a file that you can open."
        raise refusal("unreadable-file", message, place) from None
    if len(content) > limits.FILE_BYTES:
        message = f"the file is over the limit of {limits.FILE_BYTES >> 20} MiB. Split it."
        raise refusal("file-too-large", message, place)
    return content


def _names_beside(path: Path) -> list[str]:
    try:
        return sorted(
            other.name
            for other in path.parent.iterdir()
            if other.suffix == path.suffix and other.is_file()
        )
    except OSError:
        return []


def _reason(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()


def decode(content: bytes, label: str) -> str:
    """Text from UTF-8, or from UTF-16 or UTF-32 with a mark. Line ends become line feeds."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8-sig")
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(label, content.count(b"\n", 0, error.start) + 1)
        raise refusal("bad-encoding", "this is not UTF-8 text. Save it as UTF-8.", place) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


@contextlib.contextmanager
def atomic_writer(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content replaces `path` only once it is complete."""
    draft = None
    try:
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as stream:
                yield stream
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.tmp")
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    except OSError as error:
        message = f"cannot write the file: {_reason(error)}. Name a file in a folder you can write."
        raise refusal("unwritable-file", message, Place(str(path))) from None
    finally:
        if draft is not None:
            with contextlib.suppress(OSError):
                draft.unlink()


def write_atomically(path: Path, content: str | bytes) -> None:
    with atomic_writer(path) as stream:
        stream.write(content.encode() if isinstance(content, str) else content)
