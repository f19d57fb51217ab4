"""The processes that share a book's cases, which can be stopped at any moment."""

from __future__ import annotations

import contextlib
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from typing import Any, TypeVar

from notchwork.cli.process import ENDINGS

T = TypeVar("T")

_STOPS = [signal.SIGINT, *ENDINGS]


@contextlib.contextmanager
def worker_pool(count: int) -> Iterator[Executor]:
    """Leaving early kills the workers, rather than waiting for their cases."""
    with _Pool(count, initializer=_start_worker) as pool:
        try:
            yield pool
        except BaseException:
            pool.kill()
            raise


class _Pool(ProcessPoolExecutor):
    def submit(self, fn: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        """Workers start here, and Python prints and then drops a Ctrl-C that comes in a fork."""
        try:
            _hold_stops(True)
            return super().submit(fn, *args, **kwargs)
        finally:
            _hold_stops(False)

    def kill(self) -> None:
        for worker in multiprocessing.active_children():
            worker.kill()
        # While its own end of the pipe is open, a pool waits for the rest of a half-sent result.
        with contextlib.suppress(AttributeError):  # Python has no public name for that end
            self._result_queue._writer.close()  # type: ignore[attr-defined]


def _hold_stops(is_held: bool) -> None:
    """A signal that is held waits. New threads and processes start by holding the same."""
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_BLOCK if is_held else signal.SIG_UNBLOCK, _STOPS)


def _start_worker() -> None:
    """A worker leaves Ctrl-C to its parent, which stops it, and never outlives that parent."""

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow_parent, daemon=True).start()
    _hold_stops(False)
