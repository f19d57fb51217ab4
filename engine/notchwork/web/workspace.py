"""The folder that the workbench was given, and the methodologies that it may read there."""

from __future__ import annotations

import contextlib
import os
import re
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from notchwork.base import resources
from notchwork.base.diagnostics import NotchworkError, Place, Problems, quoted, refusal, unknown
from notchwork.cases.case import Case
from notchwork.loading.build import build
from notchwork.loading.bundle import gather, locate
from notchwork.loading.library import editions, methodology_from
from notchwork.model.methodology import Methodology
from notchwork.web.drafts import Draft

_SHIPPED = (resources.RULES, resources.SCHEMAS, resources.EXAMPLES, resources.PACKAGE)
YAML_SUFFIXES = (".yaml", ".yml")
_CASE_NAME = re.compile(
    r'[^\x00-\x1f/\\:*?"<>|.][^\x00-\x1f/\\:*?"<>|]{0,99}\.ya?ml', re.IGNORECASE
)
_DATED = re.compile(rb"^(\xef\xbb\xbf)?as_of:", re.MULTILINE)


def real_path(path: Path) -> Path:
    """Unlike `Path.resolve`, this does not raise on a loop of links."""
    return Path(os.path.realpath(path))


def is_shipped(path: Path) -> bool:
    """By identity, since a disk that ignores case has many spellings for one folder."""
    real = real_path(path)
    for folder in (real, *real.parents):
        with contextlib.suppress(OSError):
            if any(folder.samefile(shipped) for shipped in _SHIPPED):
                return True
    return False


class Workspace:
    """A methodology's id is a shipped one's name, or its path from the folder, as in `./house`.

    Only the draft changes after the start. Rules are read from disk for each request.
    """

    def __init__(
        self, folder: Path, names: Sequence[str] = (), parameters: Mapping[str, str] | None = None
    ) -> None:
        if not os.path.isdir(folder):  # noqa: PTH112 - Path.is_dir raises on a name that is too long
            message = "there is no such folder. Make it, or name another with --folder."
            raise refusal("no-such-folder", message, Place(str(folder)))
        self.root = real_path(folder)
        here = Path.cwd()  # messages show paths as the command line would
        self.folder = self.root.relative_to(here) if self.root.is_relative_to(here) else self.root
        self.chosen = tuple(dict.fromkeys(map(self._id_of_option, names))) or editions()
        self.parameters = dict(parameters or {})  # those that the command line gave
        self.case: Case | None = None  # the one that the command line named
        self.case_path: Path | None = None
        self.reading: dict[str, Any] = {}  # the options by which that one is read
        self.draft = Draft()
        self.run = os.urandom(8).hex()  # tells a reload of the page from a restart of the server
        self.saving = threading.Lock()

    def case_file(self, name: str) -> Path:
        """The case that the command line named, or a YAML file directly in the folder."""
        if self.case_path and name == str(self.case_path):
            return self.case_path
        if not _CASE_NAME.fullmatch(name) or name.lower() == resources.MANIFEST:
            message = f"{quoted(name)} will not do for a case. Give a name such as group.yaml."
            raise refusal("bad-file-name", message)
        if not self.holds(path := self.folder / name):
            message = "this leads outside the working folder. Give another name."
            raise refusal("outside-folder", message, Place(name))
        is_the_first = self.case_path and real_path(self.case_path) == real_path(path)
        return self.case_path if self.case_path and is_the_first else path

    def case_files(self) -> list[str]:
        """The names that `case_file` takes, of files that look like cases."""
        found = [str(self.case_path)] if self.case_path else []
        with contextlib.suppress(OSError):
            for name in sorted(it.name for it in self.folder.iterdir()):
                with contextlib.suppress(OSError, NotchworkError):
                    if (path := self.case_file(name)) != self.case_path and path.is_file():
                        with path.open("rb") as stream:
                            found += [name] * bool(_DATED.search(stream.read(1 << 16)))
        return found

    def _id_of_option(self, name: str) -> str:
        if name in resources.shipped_names():
            return name
        manifest = locate(name)
        if not self.holds(manifest):
            message = "these rules are outside the working folder. Name their folder with --folder."
            raise refusal("outside-folder", message, Place(name))
        return self.id_of(manifest)

    def id_of(self, manifest: Path) -> str:
        path = real_path(manifest.parent).relative_to(self.root)
        if manifest.name != resources.MANIFEST:
            path /= manifest.name
        return f"./{path.as_posix()}" if path.parts else "."

    def holds(self, path: Path) -> bool:
        """Whether a path stays in the folder, wherever links on the way lead."""
        return all(real_path(step).is_relative_to(self.root) for step in (path, path.parent))

    def may_write(self, path: Path) -> bool:
        return self.holds(path) and not is_shipped(path)

    def methodologies(self) -> dict[str, Path]:
        """The manifests by id: the shipped, those named at the start, and those near the top."""
        found = {name: locate(name) for name in resources.shipped_names()}
        named = [self.folder / it for it in self.chosen if it not in found]
        nearby = [self.folder]
        with contextlib.suppress(OSError):
            nearby += sorted(self.folder.iterdir())
        manifests = [*named, *(folder / resources.MANIFEST for folder in (*named, *nearby))]
        for manifest in manifests:
            is_there = self.holds(manifest) and os.path.isfile(manifest)  # noqa: PTH113
            if is_there and (self.id_of(manifest) in self.chosen or not is_shipped(manifest)):
                found.setdefault(self.id_of(manifest), manifest)
        return found

    def manifest(self, identifier: str) -> Path:
        """An id is looked up, never taken for a path, so a request cannot name other files."""
        if identifier in resources.shipped_names():
            return locate(identifier)
        known = self.methodologies()
        if identifier not in known:
            raise refusal(*unknown("methodology", identifier, known))
        return known[identifier]

    def load(self, identifier: str) -> Methodology:
        problems = Problems()
        bundle = gather(self.manifest(identifier), problems, confined_to=self.root)
        return build(bundle, problems) if problems.errors else methodology_from(bundle)

    def try_load(self, identifier: str) -> Methodology | None:
        try:
            return self.load(identifier)
        except NotchworkError:
            return None
