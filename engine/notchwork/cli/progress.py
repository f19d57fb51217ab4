"""A line on the terminal that shows progress once a command has been silent for a second."""

from __future__ import annotations

import contextlib
import sys
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any, TextIO

from notchwork.base.diagnostics import printable
from notchwork.base.progress import listener

QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2
_WIDEST = 70


class _Line(threading.Thread):
    def __init__(self, terminal: TextIO) -> None:
        super().__init__(daemon=True)
        self.terminal, self.doing, self.width = terminal, "", 0
        self.began = self.last_heard = time.monotonic()
        self.lock, self.ended = threading.RLock(), threading.Event()

    def tell(self, doing: str) -> None:
        self.doing = doing

    def run(self) -> None:
        while not self.ended.wait(_REDRAW_SECONDS):
            with self.lock:
                if (now := time.monotonic()) - self.last_heard >= QUIET_SECONDS:
                    doing = printable(self.doing or "Working")[:_WIDEST]
                    self._draw(f"{doing} ({now - self.began:.0f} s)")

    def _draw(self, text: str) -> None:
        if text or self.width:
            self.terminal.write(f"\r{text.ljust(self.width)}\r")
            self.terminal.flush()
            self.width = len(text)

    def make_way(self) -> None:
        with self.lock:
            self.last_heard = time.monotonic()
            self._draw("")

    def end(self) -> None:
        self.ended.set()
        self.join()
        self.make_way()


class _Watched:
    """A stream that calls `before` ahead of any writing."""

    def __init__(self, stream: TextIO, before: Callable[[], None]) -> None:
        self._stream, self._before = stream, before

    def __getattr__(self, name: str) -> Any:
        if name in ("write", "buffer", "fileno"):
            self._before()
        return getattr(self._stream, name)


@contextlib.contextmanager
def progress_shown() -> Iterator[None]:
    """Until the first output. Nothing is shown unless standard error is a terminal."""
    if not (sys.stderr and sys.stdout and sys.stderr.isatty()):
        yield
        return
    line = _Line(sys.stderr)
    output: Any = _Watched(sys.stdout, line.end)
    errors: Any = _Watched(sys.stderr, line.make_way)
    token = listener.set(line.tell)
    line.start()
    try:
        with contextlib.redirect_stdout(output), contextlib.redirect_stderr(errors):
            yield
    finally:
        listener.reset(token)
        line.end()


def end_progress() -> None:
    """For a command that shows its own, or is about to fork."""
    for thread in threading.enumerate():
        if isinstance(thread, _Line):
            thread.end()
