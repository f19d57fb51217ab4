"""One record for every complaint: where, what, and what to do."""

from __future__ import annotations

import contextlib
import difflib
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from notchwork.base import limits

_UNSTORABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_UNSEEN = ("Cc", "Cf", "Zl", "Zp")
_IN_WORDS = "\xad\u200c\u200d"  # the soft hyphen, and the joiners that many scripts spell with


class Place(NamedTuple):
    """A spot in a file: a line and column, or a spreadsheet's cell."""

    file: str
    line: int = 0
    column: int = 0
    cell: str = ""

    def __str__(self) -> str:
        parts = [self.cell] if self.cell else [str(n) for n in (self.line, self.column) if n]
        return ":".join([self.file, *parts])

    @property
    def file_and_line(self) -> str:
        return str(self._replace(column=0))


@dataclass(frozen=True)
class Diagnostic:
    code: str
    message: str
    place: Place | None = None
    severity: Literal["error", "warning"] = "error"

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        kind = "warning: " if self.severity == "warning" else ""
        return printable(f"{where}{kind}{self.message}")


class NotchworkError(Exception):
    """Input that cannot be used. `diagnostics` holds every mistake that was found."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        lines = [str(found) for found in self.diagnostics[: limits.PROBLEMS_SHOWN]]
        if len(self.diagnostics) > len(lines):
            lines.append(f"... and {len(self.diagnostics) - len(lines)} more")
        return "\n".join(lines)


def refusal(code: str, message: str, place: Place | None = None) -> NotchworkError:
    return NotchworkError([Diagnostic(code, message, place)])


class Mistake(Exception):
    """A fault in one piece of text. The caller knows its place and reports it."""

    def __init__(self, code: str, message: str, offset: int | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.message = message
        self.offset = offset


class AlreadyReported(Exception):
    """The text names a fact whose own declaration has a mistake."""


class Problems:
    """Collects mistakes, so that all of them are reported in one go."""

    def __init__(self) -> None:
        self.errors: list[Diagnostic] = []
        self.warnings: list[Diagnostic] = []

    def add(self, code: str, message: str, place: Place | None) -> None:
        self.errors.append(Diagnostic(code, message, place))

    def warn(self, code: str, message: str, place: Place | None) -> None:
        self.warnings.append(Diagnostic(code, message, place, "warning"))

    @contextlib.contextmanager
    def catching(self, place: Place | None, about: str = "") -> Iterator[None]:
        """A mistake ends the block, and is added. Its message starts with what it is `about`."""
        try:
            yield
        except Mistake as mistake:
            self.add(mistake.code, f"{about}: " * bool(about) + mistake.message, place)
        except AlreadyReported:
            pass

    def raise_if_any(self) -> None:
        if self.errors:
            raise NotchworkError(in_reading_order(self.errors))


def in_reading_order(found: Iterable[Diagnostic]) -> tuple[Diagnostic, ...]:
    """Each once, by file, line and column."""
    return tuple(sorted(dict.fromkeys(found), key=lambda it: (it.place or Place(""))[:3]))


def printable(text: str) -> str:
    """Spell out control characters, so that a user's text cannot steer a terminal."""
    if text.isprintable():
        return text
    return "".join(_spelt_out(char) if _is_unseen(char) else char for char in storable(text))


def _is_unseen(char: str) -> bool:
    return unicodedata.category(char) in _UNSEEN and char not in _IN_WORDS


def storable(text: str) -> str:
    """For a file that is read back: spell out only the characters that it cannot hold."""
    return _UNSTORABLE.sub(lambda match: _spelt_out(match[0]), text)


def _spelt_out(char: str) -> str:
    return char.encode("unicode_escape").decode()


def quoted(text: object) -> str:
    shown = str(text)
    return f'"{shown if len(shown) <= 80 else shown[:77] + "..."}"'


def closest(word: str, candidates: Iterable[str]) -> str | None:
    by_lower_case = {candidate.lower(): candidate for candidate in candidates}
    matches = difflib.get_close_matches(word.lower()[:100], by_lower_case, n=1, cutoff=0.7)
    return by_lower_case[matches[0]] if matches else None


def suggestion(word: str, candidates: Iterable[str], otherwise: str = "") -> str:
    """The sentence that follows "unknown X": the nearest name, or else the choices."""
    names = list(candidates)
    if (match := closest(word, names)) is not None:
        return f"Did you mean {quoted(match)}?"
    if names and (len(names) <= 8 or (not otherwise and len(names) <= 25)):
        return f"Use one of: {', '.join(names)}."
    return otherwise or "Check the spelling."


def unknown(noun: str, name: str, known: Iterable[str], advice: str = "") -> tuple[str, str]:
    """The code and the message."""
    return f"unknown-{noun}", f"unknown {noun} {quoted(name)}. {suggestion(name, known, advice)}"


def require_known(noun: str, names: str | Iterable[str], known: Collection[str]) -> list[str]:
    """One name or several, each once. The first that is not known is refused."""
    chosen = [names] if isinstance(names, str) else list(dict.fromkeys(names))
    for name in chosen:
        if name not in known:
            code, message = unknown(noun, name, known)
            raise refusal("unknown-id" if noun == "subject" else code, message)
    return chosen
