"""The one way to write a file. Each write says what it may replace, and is whole or not at all."""

from __future__ import annotations

import codecs
import contextlib
import hashlib
import os
import re
import stat
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from notchwork.base.diagnostics import NotchworkError, Place, refusal
from notchwork.documents.files import read_bytes, reason_of

Content = str | bytes | Iterable[str]

CHANGED_MEANWHILE = "changed-meanwhile"
_MOST_LINKS = 40
_DESCRIPTOR = re.compile(r"(?:/dev|/proc/([0-9]+)(?:/task/[0-9]+)?)/fd/([0-9]{1,9})")


@dataclass(frozen=True)
class Replaceable:
    """What may stand where a file is to go. `allows` is asked only if something does."""

    allows: Callable[[Path], bool]
    complaint: str = ""
    code: str = "file-exists"
    must_exist: bool = False

    def refusal(self, path: Path) -> NotchworkError:
        return refusal(self.code, self.complaint, Place(str(path)))


ANYTHING = Replaceable(lambda _: True)  # for a file of our own, or where the user has insisted


def nothing(complaint: str) -> Replaceable:
    return Replaceable(lambda _: False, complaint)


def version_of(content: bytes) -> str:
    """Stands for a file's bytes as they were read, for `unchanged_since`."""
    return f"sha256:{hashlib.sha256(content).hexdigest()}"


def unchanged_since(version: str | None, advice: str) -> Replaceable:
    """For saving an edit. With no `version`, there was no file and there must still be none."""
    return Replaceable(
        lambda path: version_of(read_bytes(path)) == version,
        f"this file has changed since you opened it, so nothing was saved. {advice}",
        CHANGED_MEANWHILE,
        must_exist=version is not None,
    )


def guard(path: Path, over: Replaceable, in_use: Iterable[Path] = ()) -> None:
    """Refuse a write that would lose something. Saving does this too; ask early to spare work."""
    with _refusing(path):
        if _is_a_stream(path):
            return
        if any(_is_same_file(path, other) for other in in_use):
            message = "this command already uses this file, and would overwrite it. Name another."
            raise refusal("overwrites-input", message, Place(str(path)))
        try:
            mode = path.stat().st_mode
        except FileNotFoundError:
            if over.must_exist:
                raise over.refusal(path) from None
            return
        if not stat.S_ISREG(mode):
            raise _unwritable(path, "it is a folder" if stat.S_ISDIR(mode) else "it is no file")
        if not over.allows(path):
            raise over.refusal(path)
        # Renaming onto a file takes no heed of its permissions, and nor does the superuser.
        if not (mode & 0o222 and os.access(path, os.W_OK)):
            message = "this file is read-only. Name another, or allow it to be written."
            raise refusal("read-only-file", message, Place(str(path)))


def save(path: Path, content: Content, over: Replaceable) -> None:
    """Text is written as UTF-8."""
    with saving(path, over) as stream:
        stream.writelines(encoded(content))


def encoded(content: Content, encoding: str = "utf-8") -> Iterator[bytes]:
    if isinstance(content, bytes):
        yield content
    else:
        parts = [content] if isinstance(content, str) else content
        yield from codecs.iterencode(parts, encoding, "backslashreplace")


@contextlib.contextmanager
def saving(path: Path, over: Replaceable) -> Iterator[BinaryIO]:
    """A stream whose content takes the place of `path` only once it is complete."""
    guard(path, over)
    with _refusing(path):
        if _is_a_stream(path):
            descriptor = _descriptor_named(path)
            # Opening /dev/stdout afresh would empty a log that the shell is adding to.
            opened = path.open("wb") if descriptor is None else os.fdopen(os.dup(descriptor), "wb")
            with opened:
                yield opened
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".{target.name[:50]}.{os.urandom(4).hex()}.tmp")
        try:
            with draft.open("xb") as stream:
                with contextlib.suppress(OSError):  # a new file, or a disk with no permissions
                    draft.chmod(stat.S_IMODE(target.stat().st_mode))
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            guard(path, over)  # a long run gives time for a file to appear or change
            draft.replace(target)
        finally:
            with contextlib.suppress(OSError):
                draft.unlink()


def _is_same_file(one: Path, other: Path) -> bool:
    """By identity, since links and disks that ignore letter case give one file many names."""
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return "\0" not in str(other) and os.path.realpath(one) == os.path.realpath(other)


def _is_a_stream(path: Path) -> bool:
    """What is written to one of these replaces nothing."""
    return _descriptor_named(path) is not None or path.is_char_device() or path.is_fifo()


def _descriptor_named(path: Path) -> int | None:
    """The open file of this process that a name such as /dev/stdout or /dev/fd/3 stands for."""
    for _ in range(_MOST_LINKS):
        path = Path(os.path.realpath(path.parent), path.name)
        if (named := _DESCRIPTOR.fullmatch(str(path))) and named[1] in (None, str(os.getpid())):
            return int(named[2])
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


@contextlib.contextmanager
def _refusing(path: Path) -> Iterator[None]:
    if "\0" in str(path):
        raise _unwritable(path, "its name holds a null character")
    try:
        yield
    except OSError as error:
        raise _unwritable(path, reason_of(error)) from None


def _unwritable(path: Path, reason: str) -> NotchworkError:
    message = f"cannot write the file: {reason}. Name a file in a folder you can write."
    return refusal("unwritable-file", message, Place(str(path)))
