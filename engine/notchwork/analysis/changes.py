"""What `diff` has to say."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from notchwork.base.diagnostics import Place


@dataclass(frozen=True)
class Region:
    """Inputs for which one outcome becomes another."""

    text: str
    when: Mapping[str, str | list[str]] = field(hash=False)
    witness: Mapping[str, str] = field(hash=False)
    before: str
    after: str
    rules_before: tuple[str, ...]
    rules_after: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        rules = {"rules_before": list(self.rules_before), "rules_after": list(self.rules_after)}
        return {**asdict(self), **rules}


@dataclass(frozen=True)
class Change:
    """`name` reads `subject.fact`, except for a parameter, a check or another declaration."""

    kind: str
    name: str
    before: str | None = None
    after: str | None = None
    place_before: Place | None = None
    place_after: Place | None = None
    regions: tuple[Region, ...] = ()
    additive: bool = False  # the regions say what changed rows add to a sum or a list
    complete: bool = True  # false if there may be more than the regions say
    rules: tuple[str, ...] = ()  # whose basis or citation it is; if incomplete, those that differ
    can_move: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        places = {"place_before": self.place_before, "place_after": self.place_after}
        return {
            "kind": self.kind,
            "name": self.name,
            "before": self.before,
            "after": self.after,
            **{key: it and {"file": it.file, "line": it.line} for key, it in places.items()},
            "regions": [region.to_dict() for region in self.regions],
            "additive": self.additive,
            "complete": self.complete,
            "rules": list(self.rules),
            "can_move": list(self.can_move),
        }
