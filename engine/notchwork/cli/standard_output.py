"""Writes all of a result to standard output, or says that it could not."""

from __future__ import annotations

import codecs
import contextlib
import errno
import os
import sys

import click

from notchwork.base.diagnostics import refusal
from notchwork.documents.files import reason_of
from notchwork.documents.saving import Content, encoded


def write_standard_output(format_: str, content: Content) -> None:
    """A table is for eyes, and follows the console's code page. Every other format is UTF-8."""
    try:
        if sys.stdout is None:
            raise OSError(errno.EBADF, "it is closed")
        if not sys.stdout.isatty() and hasattr(sys.stdout, "buffer"):
            _pipe(content, _console_encoding() if format_ == "table" else "utf-8")
        elif format_ == "xlsx":
            raise refusal("needs-output", "a workbook cannot go to a terminal. Add --output FILE.")
        else:
            for part in [content] if isinstance(content, str | bytes) else content:
                click.echo(part, nl=False)
    except BrokenPipeError:
        raise  # the reader has seen enough, as `head` has, and click ends quietly
    except OSError as error:
        _discard_the_rest()
        message = (
            f"cannot write to standard output: {reason_of(error)}. What it holds is incomplete. "
            "Make room, or name a file with --output."
        )
        raise refusal("unwritable-file", message) from None


def _console_encoding() -> str:
    """ASCII is what a bare C locale reports, and UTF-8 serves better there."""
    encoding = codecs.lookup(sys.stdout.encoding).name
    return "utf-8" if encoding == "ascii" else encoding


def _pipe(content: Content, encoding: str) -> None:
    sys.stdout.flush()
    for part in encoded(content, encoding):
        rest = memoryview(part)
        while rest:  # an unbuffered stream takes what fits, and fails only when given the rest
            taken = sys.stdout.buffer.write(rest)
            if not taken:
                raise OSError(errno.EAGAIN, "it takes no more")
            rest = rest[taken:]
    sys.stdout.buffer.flush()


def _discard_the_rest() -> None:
    """Python would flush it again on the way out, and end with a complaint of its own."""
    with contextlib.suppress(OSError, AttributeError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), sys.stdout.fileno())
