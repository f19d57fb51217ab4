"""How a methodology departs from the shipped rules."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Departure:
    """One change by a user. `name`, `before`, `after` and `to_dict` are public, as is its text."""

    kind: Literal["parameter", "rule", "table", "default"]
    name: str
    before: str | None  # None for what was added
    after: str | None  # None for what was removed
    remark: str  # says whose figure it was, as in "changed from The Library's 20%"

    def __str__(self) -> str:
        if self.after is None:
            return f"{self.name} is {self.remark}"
        verb = {"rule": "gives", "default": "defaults to"}.get(self.kind, "is")
        return f"{self.name} {verb} {self.after}, {self.remark}"

    def to_dict(self) -> dict[str, str | None]:
        fields = {"kind": self.kind, "name": self.name, "before": self.before, "after": self.after}
        return {**fields, "text": str(self)}
