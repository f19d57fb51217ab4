"""Holds off Python's cycle collector during bulk work, where the host program cannot tell.

A large case makes millions of objects that all stay alive. Searching them again and again for
cycles would more than double the time, and free nothing.
"""

import contextlib
import gc
import threading
from collections.abc import Iterator


@contextlib.contextmanager
def garbage_collection_paused() -> Iterator[None]:
    """The switch is the whole process's. Another thread could set it, or fork while it is off."""
    is_alone = (
        threading.active_count() == 1 and threading.get_ident() == threading.main_thread().ident
    )
    if not (is_alone and gc.isenabled()):
        yield
        return
    try:
        gc.disable()
        yield
    finally:
        gc.enable()
