"""A forked child has only the thread that forked, so a lock held by another is never released."""

from __future__ import annotations

import functools
import os
import sys
import threading


class ForkSafeLock:
    """A lock that each process has to itself. What it guards must be sound if left half done."""

    def __init__(self) -> None:
        self._by_process: dict[int, threading.Lock] = {}

    def held(self) -> threading.Lock:
        """For a `with`. It is the plain lock, which Ctrl-C cannot leave locked."""
        process = os.getpid()
        return self._by_process.get(process) or self._by_process.setdefault(
            process, threading.Lock()
        )


def _unlock_cached_properties() -> None:
    """Before Python 3.12, each `cached_property` has one lock for all objects of its class."""
    modules = [it for name, it in sys.modules.copy().items() if name.startswith("notchwork.")]
    classes = {it for module in modules for it in vars(module).values() if isinstance(it, type)}
    ours = (it for it in classes if it.__module__.startswith("notchwork."))
    members = [member for it in ours for member in vars(it).values()]
    for member in members:
        if isinstance(member, functools.cached_property):
            vars(member)["lock"] = threading.RLock()


if sys.version_info < (3, 12) and sys.platform != "win32":
    os.register_at_fork(after_in_child=_unlock_cached_properties)
