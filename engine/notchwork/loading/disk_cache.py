"""Keeps built methodologies between runs of the command line, as Python keeps compiled modules.

An entry is named by the text of every rule file and the state of the engine's own files, so it
cannot be stale. Whatever goes wrong here, the methodology is simply built afresh.
"""

from __future__ import annotations

import contextlib
import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from notchwork.base import resources
from notchwork.base.diagnostics import NotchworkError
from notchwork.documents.saving import ANYTHING, save
from notchwork.model.methodology import Bundle, Methodology

enabled = False  # the command line turns it on; a program that imports us gets no hidden writes

_ENTRIES_KEPT = 24
_CHECKSUM_BYTES = 32


def fetch(bundle: Bundle, build: Callable[[Bundle], Methodology]) -> Methodology:
    folder = _private_folder()
    if folder is None:
        return build(bundle)
    path = folder / f"{_key(bundle)}.pickle"
    with contextlib.suppress(Exception):
        content = path.read_bytes()
        checksum, pickled = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        if hashlib.sha256(pickled).digest() == checksum:
            kept: Methodology = pickle.loads(pickled)
            return kept
    methodology = build(bundle)
    with contextlib.suppress(OSError, NotchworkError, RecursionError):
        pickled = pickle.dumps(methodology, pickle.HIGHEST_PROTOCOL)
        save(path, hashlib.sha256(pickled).digest() + pickled, ANYTHING)
        by_age = sorted(folder.glob("*.pickle"), key=os.path.getmtime)
        for old in by_age[:-_ENTRIES_KEPT]:
            old.unlink()
    return methodology


def _private_folder() -> Path | None:
    """A pickle is trusted like code, so only a folder that no one else can write will do."""
    import platformdirs

    try:
        folder = platformdirs.user_cache_path("notchwork", appauthor=False)
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = folder.stat()
    except (OSError, RuntimeError):
        return None
    if sys.platform != "win32" and (status.st_uid != os.getuid() or status.st_mode & 0o022):
        return None
    return folder


def _key(bundle: Bundle) -> str:
    files = [
        file for layer in (*bundle[0].original, *bundle) for file in (layer.manifest, *layer.files)
    ]
    content = [(file.label, file.text, file.carried, file.shipped) for file in files]
    shape = [(len(layer.files), layer.beside, layer.settings) for layer in bundle]
    return hashlib.sha256(ascii([_engine_state(), shape, content]).encode()).hexdigest()


@cache
def _engine_state() -> list[object]:
    package = resources.PACKAGE
    paths = sorted([*package.rglob("*.py"), *resources.SCHEMAS.glob("*.json")])
    stamps = [(str(path), (it := path.stat()).st_mtime_ns, it.st_size) for path in paths]
    return [sys.version, *stamps]
