"""Finds and loads methodologies: those that are shipped, or a folder of rules."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextvars import ContextVar
from functools import lru_cache

from notchwork.base import resources
from notchwork.base.diagnostics import Diagnostic, Problems
from notchwork.loading import disk_cache
from notchwork.loading.bundle import gather, locate
from notchwork.loading.settings import with_parameters
from notchwork.model.methodology import Bundle, Methodology

PathLike = str | os.PathLike[str]
MethodologyLike = Methodology | PathLike
Methodologies = MethodologyLike | Iterable[MethodologyLike] | None
Parameters = Mapping[str, object] | None

_Listener = Callable[[Diagnostic], None]
_listener: ContextVar[_Listener | None] = ContextVar("listener", default=None)


@contextlib.contextmanager
def warnings_to(listener: _Listener | None) -> Iterator[None]:
    """Meanwhile, pass on the warnings of every methodology that is loaded, by whatever route."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def editions() -> tuple[str, ...]:
    """The names of the shipped editions, oldest first."""
    return tuple(filter(resources.is_edition, resources.shipped_names()))


def load_methodology(
    methodology: MethodologyLike | None = None, *, parameters: Parameters = None
) -> Methodology:
    """Load shipped rules by name, or your own by folder. The newest edition unless told.

    `parameters` gives some of them other values, such as "15%" or 0.15.
    """
    if parameters:
        return load_all([load_methodology(methodology)], parameters)[0]
    if isinstance(methodology, Methodology):
        return methodology
    problems = Problems()
    bundle = gather(locate(editions()[-1] if methodology is None else methodology), problems)
    loaded = _built(bundle, problems) if problems.errors else cached_methodology(bundle)
    return _announced(loaded)


def _announced(methodology: Methodology) -> Methodology:
    if listener := _listener.get():
        for warning in methodology.warnings:
            listener(warning)
    return methodology


@lru_cache(maxsize=32)
def cached_methodology(bundle: Bundle) -> Methodology:
    """As `methodology_from`, by way of the disk cache where that is on."""
    if disk_cache.enabled:
        return disk_cache.fetch(bundle, methodology_from)
    return methodology_from(bundle)


@lru_cache(maxsize=32)  # keyed by the files' text, so an edit is never missed
def methodology_from(bundle: Bundle) -> Methodology:
    return _built(bundle, Problems())


def _built(bundle: Bundle, problems: Problems) -> Methodology:
    from notchwork.loading.build import build  # most runs find their rules in the cache

    return build(bundle, problems)


def load_all(
    methodologies: Methodologies = None, parameters: Parameters = None
) -> list[Methodology]:
    """One methodology or several. Every shipped edition unless told."""
    if isinstance(methodologies, Methodology | str | os.PathLike):
        methodologies = [methodologies]
    loaded = [load_methodology(each) for each in list(methodologies or ()) or editions()]
    return list(map(_announced, with_parameters(loaded, parameters))) if parameters else loaded


def load_shipped() -> list[Methodology]:
    return load_all(resources.shipped_names())


def other_regimes(methodologies: Sequence[Methodology]) -> list[Methodology]:
    """The shipped regimes that none of these rests on, or none if these are all a user's own.

    The editions are one regime, for which the newest stands.
    """
    roots = {it.lineage[-1] for it in methodologies if it.bundle[0].manifest.shipped}
    names = [name for name in resources.shipped_names() if not resources.is_edition(name)]
    if not any(map(resources.is_edition, roots)):
        names += editions()[-1:]
    return [load_methodology(name) for name in names if roots and name not in roots]
