"""Reading files and their text safely."""

from __future__ import annotations

import codecs
from pathlib import Path

from notchwork.base import limits
from notchwork.base.diagnostics import Place, Problems, quoted, refusal, suggestion
from notchwork.documents.code_pages import guess_code_page, telling_word

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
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
        message = f"cannot read {path.name}: {reason_of(error)}. Name a file that you can open."
        raise refusal("unreadable-file", message, place) from None
    refuse_if_large(content, place)
    return content


def refuse_if_large(content: bytes, place: Place) -> None:
    if len(content) > limits.FILE_BYTES:
        message = f"the file is over the limit of {limits.FILE_BYTES >> 20} MiB. Split it."
        raise refusal("file-too-large", message, place)


def _names_beside(path: Path) -> list[str]:
    try:
        return sorted(
            other.name
            for other in path.parent.iterdir()
            if other.suffix == path.suffix and other.is_file()
        )
    except OSError:
        return []


def reason_of(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()


def decode(
    content: bytes, label: str, encoding: str | None = None, problems: Problems | None = None
) -> str:
    """Text with line feeds. A code page is a guess, so it is tried only if `problems` can warn."""
    known = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    known = known or encoding or _unmarked_utf16(content)
    try:
        text = content.decode(known or "utf-8")
    except LookupError:
        message = f"unknown encoding {quoted(encoding)}. Name one such as utf-8 or cp1252."
        raise refusal("bad-encoding", message, Place(label)) from None
    except ValueError as error:
        place = Place(label, content.count(b"\n", 0, getattr(error, "start", 0)) + 1)
        guess = None if known or problems is None else guess_code_page(content)
        if guess is None or problems is None:
            advice = "" if problems is None else ", or name its encoding with --encoding"
            message = f"this is not {(known or 'utf-8').upper()} text. Save it as UTF-8{advice}."
            raise refusal("bad-encoding", message, place) from None
        text = content.decode(guess)
        word, line = telling_word(content, guess)
        message = (
            f"this is not UTF-8, so it is read as {guess}, which gives {quoted(word)}. "
            "If that is wrong, name the encoding with --encoding."
        )
        problems.warn("guessed-encoding", message, Place(label, line))
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        message = "this is not a text file. Save it as UTF-8 text."
        raise refusal("bad-encoding", message, Place(label))
    if "\r" not in text:
        return text
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _unmarked_utf16(content: bytes) -> str | None:
    top = content[:400]
    even, odd = top[::2].count(0), top[1::2].count(0)
    if max(even, odd) * 4 > len(top) and min(even, odd) * 8 < len(top):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
