"""Keeps the page's unsaved work, so that it outlives the tab and the server."""

from __future__ import annotations

import contextlib
import hashlib
import json
import threading
from collections.abc import Collection
from pathlib import Path
from typing import Any

from notchwork.base.diagnostics import Place, refusal
from notchwork.documents.saving import ANYTHING, CHANGED_MEANWHILE, save


def draft_path(*opened: Path | None) -> Path:
    """One draft for each working folder and case, in a folder of the user's own."""
    import platformdirs

    name = hashlib.sha256(ascii(list(map(str, opened))).encode()).hexdigest()[:32]
    return platformdirs.user_state_path("notchwork", appauthor=False) / "drafts" / f"{name}.json"


class Draft:
    """What it holds is the page's affair. With no `path`, it lasts as long as the server."""

    def __init__(self, path: Path | None = None) -> None:
        self.path = path
        self._kept: dict[str, Any] = {"revision": "", "work": None}
        self.lock = threading.Lock()

    def read(self) -> dict[str, Any]:
        """From disk each time, since two servers may be started on one folder."""
        if self.path:
            with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
                found = json.loads(self.path.read_bytes())
                return {key: found[key] for key in self._kept}
        return self._kept

    def keep(self, work: dict[str, Any], revision: str, replaces: Collection[str]) -> None:
        """Only over a revision that the sender has seen, so that no tab undoes another's work."""
        with self.lock:
            if (present := self.read()["revision"]) and present not in (revision, *replaces):
                raise refusal(CHANGED_MEANWHILE, "another tab has changed the draft.")
            content = json.dumps({"revision": revision, "work": work}, default=float)
            if self.path:
                _make_private(self.path.parent)
                save(self.path, content, ANYTHING)
            self._kept = json.loads(content)


def _make_private(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        message = f"cannot keep a draft here: {str(error.strerror).lower()}. Save your work."
        raise refusal("unwritable-file", message, Place(str(folder))) from None
