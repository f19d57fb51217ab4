"""What the command line asks of its own process. The library does none of this."""

from __future__ import annotations

import atexit
import contextlib
import os
import signal
import sys
from collections.abc import Iterator
from pathlib import Path

ENDINGS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


def tidy_up_when_ended() -> None:
    """Unwind as for Ctrl-C, so that no worker or draft is left, and then die of the signal."""
    received: list[int] = []
    process = os.getpid()

    def die() -> None:
        if received:
            signal.signal(received[0], signal.SIG_DFL)
            signal.raise_signal(received[0])

    def unwind(number: int, frame: object) -> None:
        received.append(number)
        if os.getpid() != process:  # a forked worker, which has nothing to tidy
            die()
        if len(received) == 1:  # `timeout` sends two, and the second must not cut this short
            raise KeyboardInterrupt

    atexit.register(die)  # registered first, so run after those that delete temporary files
    for number in ENDINGS:
        if signal.getsignal(number) == signal.SIG_DFL:  # `nohup` has asked to ignore it
            signal.signal(number, unwind)


@contextlib.contextmanager
def no_interrupt_lost() -> Iterator[None]:
    """Python drops a Ctrl-C that lands in a finalizer. It is raised again at the next call."""
    report = sys.unraisablehook

    def interrupt(frame: object, event: str, argument: object) -> None:
        if event in ("call", "c_call"):
            raise KeyboardInterrupt  # which also removes this function as the profiler

    def on_dropped(dropped: sys.UnraisableHookArgs) -> None:
        if dropped.exc_type is KeyboardInterrupt:
            sys.setprofile(interrupt)
        else:
            report(dropped)

    sys.unraisablehook = on_dropped
    try:
        yield
    finally:
        sys.unraisablehook = report


def expanded(argument: str) -> list[str]:
    """Windows leaves `~`, `*` and `?` to the program. Brackets are part of a name there."""
    import glob

    if argument.startswith("-") or os.path.lexists(argument):
        return [argument]
    if Path(argument).parts[:1] == ("~",):
        argument = os.path.expanduser(argument)  # noqa: PTH111
    found = glob.glob(argument.replace("[", "[[]"), recursive=True)  # noqa: PTH207
    return sorted(found) or [argument]
