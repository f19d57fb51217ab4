"""Runs one job on every case of a book, in order, holding only a few results at a time."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any, Generic, TypeVar

from notchwork.api.reading import read_case
from notchwork.base.diagnostics import Diagnostic, NotchworkError, Place
from notchwork.cases.case import Case
from notchwork.cases.tally import reading_line
from notchwork.loading.library import cached_methodology
from notchwork.model.methodology import Bundle, Methodology

T = TypeVar("T")

# Workers are handed a job by pickle, so it is a module's function or a partial of one.
Job = Callable[[Path, Case, Sequence[Methodology]], T]

_CASES_PER_TASK = 4  # each task carries the rules' text, so one case would not pay its way
DEFAULT_TASKS_AHEAD = 16


@dataclass(frozen=True)
class Outcome(Generic[T]):
    path: Path
    product: T | None  # None if the case could not be used
    diagnostics: tuple[Diagnostic, ...]  # why not; or else any warnings
    summary: str = ""  # of what was read from its lists


def current_folder() -> Path:
    try:
        return Path.cwd()
    except OSError:  # it has been deleted, and full paths still work
        return Path()


def stream(
    job: Job[T],
    paths: Iterable[Path],
    methodologies: Sequence[Methodology],
    reading: Mapping[str, Any],
    executor: Executor | None = None,
    tasks_ahead: int = DEFAULT_TASKS_AHEAD,
    *,
    here: Path,
    cancel_rest: bool = True,
) -> Iterator[Outcome[T]]:
    """Relative paths start from `here`, whichever folder a worker is in.

    `cancel_rest` withdraws the waiting tasks if the caller stops early.
    """
    task = _Task(here, job, dict(reading), tuple(it.bundle for it in methodologies))
    if executor is None:
        yield from (task.run(path, methodologies) for path in paths)
        return
    remaining = iter(paths)
    running: deque[Future[list[Outcome[T]]]] = deque()
    try:
        while some := tuple(islice(remaining, _CASES_PER_TASK)):
            running.append(executor.submit(replace(task, paths=some)))
            if len(running) >= tasks_ahead:
                yield from running.popleft().result()
        while running:
            yield from running.popleft().result()
    finally:
        for future in running if cancel_rest else ():
            future.cancel()


@dataclass(eq=False)
class _Task(Generic[T]):
    """One callable with no arguments, so that no executor looks inside or caches it by them."""

    here: Path
    job: Job[T]
    reading: dict[str, Any]
    bundles: tuple[Bundle, ...]
    paths: tuple[Path, ...] = ()

    def __call__(self) -> list[Outcome[T]]:
        methodologies = [cached_methodology(bundle) for bundle in self.bundles]  # once per worker
        return [self.run(path, methodologies) for path in self.paths]

    def run(self, path: Path, methodologies: Sequence[Methodology]) -> Outcome[T]:
        """The worker's own folder belongs to its host, so full paths stand in where it differs."""
        source, reading = path, self.reading
        if self.here != current_folder():
            source = self.here / path
            files = (key for key, it in reading.items() if isinstance(it, os.PathLike))
            reading = reading | {key: self.here / reading[key] for key in files}

        def as_named(found: Diagnostic) -> Diagnostic:
            if found.place and found.place.file == str(source):
                return replace(found, place=found.place._replace(file=str(path)))
            return found

        try:
            case = read_case(source, methodologies, **reading)
            summary = reading_line(case, methodologies).replace(str(source), str(path), 1)
            warnings = tuple(map(as_named, case.warnings))
            return Outcome(path, self.job(path, case, methodologies), warnings, summary)
        except NotchworkError as error:
            placed = (replace(it, place=it.place or Place(str(path))) for it in error.diagnostics)
            return Outcome(path, None, tuple(map(as_named, placed)))
        except Exception as error:  # even a fault of ours must not cost the rest of the book
            message = f"Notchwork met a fault of its own ({error!r}). Please report it."
            return Outcome(path, None, (Diagnostic("internal", message, Place(str(path))),))
