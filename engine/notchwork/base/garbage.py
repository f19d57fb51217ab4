"""Holds off Python's cycle collector during bulk work.

A large case makes millions of objects that all stay alive. Searching them again and again for
cycles would more than double the time, and free nothing.
"""

import contextlib
import gc
from collections.abc import Iterator


@contextlib.contextmanager
def garbage_collection_paused() -> Iterator[None]:
    """Whoever finds the collector on turns it on again, so threads and nested calls are safe."""
    was_on = gc.isenabled()
    if was_on:
        gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
