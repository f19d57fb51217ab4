"""What `diff` has to say."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from notchwork.base.diagnostics import Place
from notchwork.model.json_data import Data, data_of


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

    def to_dict(self) -> Data:
        return data_of(self, "text when witness before after rules_before rules_after")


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

    def to_dict(self) -> Data:
        places = {"place_before": self.place_before, "place_after": self.place_after}
        return {
            **data_of(self, "kind name before after"),
            **{key: it and data_of(it, "file line") for key, it in places.items()},
            **data_of(self, "regions additive complete rules can_move"),
        }
