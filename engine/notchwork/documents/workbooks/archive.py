"""The zip of parts that an .xlsx, .xlsb or .ods file is, opened within the limits."""

from __future__ import annotations

import contextlib
import io
import posixpath
import zipfile
from collections.abc import Iterator
from typing import IO
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import defusedxml.ElementTree

from notchwork.base import limits
from notchwork.base.diagnostics import NotchworkError, Place, refusal
from notchwork.documents.grid import too_many

_CHUNK = 1 << 20
_ITEM_ENDS = (b"row>", b"Row>", b"si>")


@contextlib.contextmanager
def damage_reported(label: str) -> Iterator[None]:
    try:
        yield
    except (NotchworkError, MemoryError):
        raise
    except Exception:  # a damaged archive can raise nearly anything
        message = "this is not a readable workbook. Open it and save it again as .xlsx."
        raise refusal("bad-workbook", message, Place(label)) from None


class Archive:
    """Case does not count in the names of parts."""

    def __init__(self, content: bytes, label: str) -> None:
        self.zip = zipfile.ZipFile(io.BytesIO(content))
        _refuse_if_large(self.zip, label)
        self.parts = {_key(part.filename): part for part in self.zip.infolist()}

    def __contains__(self, part: str) -> bool:
        return _key(part) in self.parts

    def elements(self, part: str) -> Iterator[Element]:
        with self.zip.open(self.parts[_key(part)]) as stream:
            yield from elements_in(stream)

    def read(self, part: str) -> bytes:
        return self.zip.read(self.parts[_key(part)])

    def root(self, part: str) -> Element:
        *_, root = self.elements(part)
        return root

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that this one refers to, by id."""
        folder, name = posixpath.split(part)
        return {
            it.attrib["Id"]: (
                it.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, it.attrib["Target"].replace("\\", "/"))),
            )
            for it in self.root(posixpath.join(folder, "_rels", f"{name}.rels"))
        }


def _key(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").casefold()


def _refuse_if_large(archive: zipfile.ZipFile, label: str) -> None:
    parts = archive.infolist()
    if len(parts) > limits.WORKBOOK_PARTS:
        raise too_many("parts", limits.WORKBOOK_PARTS, Place(label))
    if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:
        message = (
            f"unpacked, the workbook is over the limit of {limits.WORKBOOK_BYTES >> 20} MiB. "
            "Copy the sheets you need to a new one."
        )
        raise refusal("workbook-too-large", message, Place(label))
    tags = 0
    for part in parts:
        if not part.filename.endswith((".bin", ".png", ".jpg", ".jpeg", ".emf", "calcChain.xml")):
            with archive.open(part) as stream:
                tags = count_tags(stream, label, tags)


def count_tags(stream: IO[bytes], label: str, tags: int = 0) -> int:
    """Adds to `tags`, and refuses too many."""
    held = 0  # rows and strings are parsed one by one; all else is held in memory at once
    while chunk := stream.read(_CHUNK):
        count = chunk.count(b"<")
        tags += count
        held += 0 if any(end in chunk for end in _ITEM_ENDS) else count
        if tags > limits.WORKBOOK_TAGS:
            raise too_many("tags", limits.WORKBOOK_TAGS, Place(label))
        if held > limits.WORKBOOK_TAGS_AT_ONCE:
            raise too_many("tags", limits.WORKBOOK_TAGS_AT_ONCE, Place(label))
    return tags


def elements_in(stream: IO[bytes]) -> Iterator[Element]:
    """Each element as it ends, so the root comes last."""
    # Entities can be declared only before the root. The guarded parser is slow, so it reads no
    # further.
    next(defusedxml.ElementTree.iterparse(stream, ("start",), forbid_dtd=True))
    stream.seek(0)
    for _, element in ElementTree.iterparse(stream):
        yield element
