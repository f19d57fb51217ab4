"""Finds rule tests, and the methodologies that they name."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from notchwork.base import resources
from notchwork.base.diagnostics import NotchworkError, Place, Problems, closest, refusal, unknown
from notchwork.documents.files import decode, read_bytes
from notchwork.documents.folders import files_under
from notchwork.documents.nodes import Map
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.bundle import locate
from notchwork.loading.library import MethodologyLike, load_methodology
from notchwork.model.methodology import Methodology

TESTS_FOLDER = "tests"
_SUFFIXES = (".yaml", ".yml", ".json")
_RULE_FILE_KEYS = frozenset({"subject", "subjects", "scales", "topics"})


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
    """What is unreadable may hold tests, so it is reported as a test that cannot be used."""
    for path, is_unreadable in files_under(top, lambda _: False):
        if is_unreadable:
            yield path
        elif path.suffix.lower() in _SUFFIXES:
            folders = (path.parent.name, path.parent.resolve().name)
            if _may_be_test(path, TESTS_FOLDER in folders):
                yield path


def _may_be_test(path: Path, is_among_tests: bool) -> bool:
    """Generous: a file with "expected:" or broken YAML must be reported, not passed over."""
    if path.name == resources.MANIFEST or path.name.endswith(".schema.json"):
        return False
    text = ""
    try:
        text = decode(read_bytes(path), str(path))
        documents = read_yaml(text, "", Problems()) if is_among_tests or "expect" in text else []
    except NotchworkError:
        return is_among_tests or "expect" in text
    keys = [key for document in documents if isinstance(document, Map) for key in document]
    if closest("expect", keys):
        return True
    return is_among_tests and _RULE_FILE_KEYS.isdisjoint(keys)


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
        real = Path(os.path.realpath(test))
        # A folder that links to the test holds it too. Messages keep the path that the user gave.
        above = Path(os.path.abspath(test)).parents  # noqa: PTH100
        as_typed = [it for it in test.parents if Path(os.path.abspath(it)) in above]  # noqa: PTH100
        around = [it for it in as_typed if real.is_relative_to(os.path.realpath(it))]
        for folder in (*around, *real.parents, *as_typed):
            if (folder / resources.MANIFEST).is_file():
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
        code, message = unknown("methodology", key, names)
        raise refusal(code, f"{message} Or supply its folder with -m.", place)

    def _load(self, manifest: Path) -> Methodology:
        real = manifest.resolve()
        if real not in self._by_file:
            self._by_file[real] = load_methodology(manifest)
        return self._by_file[real]
