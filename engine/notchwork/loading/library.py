"""Finds and loads methodologies: the shipped editions, or a folder of rules."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import lru_cache

from notchwork.base import resources
from notchwork.base.diagnostics import Problems
from notchwork.loading import disk_cache
from notchwork.loading.build import build
from notchwork.loading.bundle import gather, locate
from notchwork.model.methodology import Bundle, Methodology

PathLike = str | os.PathLike[str]
MethodologyLike = Methodology | PathLike
Methodologies = MethodologyLike | Iterable[MethodologyLike] | None


def editions() -> tuple[str, ...]:
    """The names of the shipped editions, oldest first."""
    return resources.shipped_names()


def load_methodology(methodology: MethodologyLike | None = None) -> Methodology:
    """Load an edition by name, or your own rules by folder. The newest edition unless told."""
    if isinstance(methodology, Methodology):
        return methodology
    problems = Problems()
    bundle = gather(locate(editions()[-1] if methodology is None else methodology), problems)
    return build(bundle, problems) if problems.errors else cached_methodology(bundle)


@lru_cache(maxsize=8)
def cached_methodology(bundle: Bundle) -> Methodology:
    """As `methodology_from`, by way of the disk cache where that is on."""
    if disk_cache.enabled:
        return disk_cache.fetch(bundle, methodology_from)
    return methodology_from(bundle)


@lru_cache(maxsize=8)  # keyed by the files' text, so an edit is never missed
def methodology_from(bundle: Bundle) -> Methodology:
    return build(bundle)


def load_all(methodologies: Methodologies = None) -> list[Methodology]:
    """One methodology or several. Every shipped edition unless told."""
    if isinstance(methodologies, Methodology | str | os.PathLike):
        methodologies = [methodologies]
    return [load_methodology(each) for each in list(methodologies or ()) or editions()]
