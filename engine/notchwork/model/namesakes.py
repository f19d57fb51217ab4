"""Whose each fact is, where an author and an edition may have chosen the same name."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from notchwork.base.frozen import FrozenMap

EDITION_PREFIX = "edition_"


@dataclass(frozen=True)
class Namesakes:
    """Facts are given by key."""

    own: frozenset[str] = frozenset()  # those that its author declared
    newer: frozenset[str] = frozenset()  # those that its edition gained after the first release
    moved: Mapping[str, str] = field(default_factory=FrozenMap)  # newer ones' names, by former key
