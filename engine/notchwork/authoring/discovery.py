"""Finds rule tests, and the methodologies that they name."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from notchwork import resources
from notchwork.api import MethodologyLike, load_methodology
from notchwork.diagnostics import NotchworkError, Place, quoted, refusal, suggestion
from notchwork.documents.files import decode, read_bytes
from notchwork.loading.bundle import locate
from notchwork.model import Methodology

TESTS_FOLDER = "tests"
_SUFFIXES = (".yaml", ".yml", ".json")
# Loose on purpose: a file with "expected:" or broken YAML must be reported, not passed over.
_EXPECT_KEY = re.compile(r"""(?:^|[{,])\s*["']?expect\w*["']?\s*:""", re.I | re.M)


def default_paths(supplied: Sequence[MethodologyLike]) -> list[Path]:
    if folders := [locate(it).parent for it in supplied if not isinstance(it, Methodology)]:
        return folders
    return [Path() if Path(resources.MANIFEST).is_file() else resources.RULES]


def find_tests(paths: Sequence[Path]) -> list[Path]:
    """Files that are named, and in folders those that expect something or are under `tests`."""
    found: dict[Path, Path] = {}
    for path in paths:
        for file in _tests_under(path) if os.path.isdir(path) else [path]:  # noqa: PTH112
            found.setdefault(Path(os.path.realpath(file)), file)
    return list(found.values())


def _tests_under(top: Path) -> Iterator[Path]:
    for folder, subfolders, names in os.walk(top):
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        holds_tests = Path(folder).resolve().name == TESTS_FOLDER
        for name in sorted(names):
            path = Path(folder, name)
            is_data = path.suffix.lower() in _SUFFIXES and not name.startswith(".")
            if is_data and (holds_tests or _may_expect(path)):
                yield path


def _may_expect(path: Path) -> bool:
    if path.name.endswith(".schema.json"):
        return False
    try:
        return bool(_EXPECT_KEY.search(decode(read_bytes(path), str(path))))
    except NotchworkError:
        return True


def label_of(path: Path) -> str:
    """A shipped test is shown as its rules are: by its path within the package."""
    is_shipped = path.is_relative_to(resources.RULES)
    return (path.relative_to(resources.ROOT) if is_shipped else path).as_posix()


class Shelf:
    """The methodologies of one run, each loaded once."""

    def __init__(self, supplied: Sequence[MethodologyLike]) -> None:
        self.supplied = [load_methodology(each) for each in supplied]
        self._by_file: dict[Path, Methodology] = {}

    def holder_of(self, test: Path) -> Methodology | None:
        """The methodology in the nearest folder above the test."""
        for folder in (*test.parents, *test.resolve().parents):
            if (folder / resources.MANIFEST).is_file() and test.resolve().is_relative_to(
                folder.resolve()
            ):
                return self._load(folder / resources.MANIFEST)
        return None

    def named(self, key: str, test: Path, place: Place) -> Methodology:
        """Nearer ones come first, so that an edited copy of an edition tests itself."""
        near = [*self.supplied, *filter(None, [self.holder_of(test)])]
        for methodology in near:
            if methodology.name == key:
                return methodology
        for beside in (test.parent, Path()):
            try:
                manifest = locate(key, beside)
            except NotchworkError:
                continue
            return self._load(manifest)
        names = dict.fromkeys([*(each.name for each in near), *resources.shipped_names()])
        message = f"unknown methodology {quoted(key)}. {suggestion(key, names)}"
        raise refusal("unknown-methodology", f"{message} Or supply its folder with -m.", place)

    def _load(self, manifest: Path) -> Methodology:
        real = manifest.resolve()
        if real not in self._by_file:
            self._by_file[real] = load_methodology(manifest)
        return self._by_file[real]
