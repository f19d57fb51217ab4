"""What `check` has to say about a rule or a fact."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from notchwork.base.diagnostics import Place
from notchwork.model.json_data import data_of

Severity = Literal["error", "warning"]


@dataclass(frozen=True)
class Finding:
    code: str
    severity: Severity
    message: str
    place: Place | None
    fact: str = ""  # as `subject.fact`
    rules: tuple[str, ...] = ()
    when: Mapping[str, str | list[str]] | None = field(default=None, hash=False)  # where it arises
    witness: Mapping[str, str] | None = field(default=None, hash=False)  # one input that shows it
    methodologies: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {
            **data_of(self, "code severity message"),
            "file": self.place.file if self.place else None,
            "line": (self.place.line or None) if self.place else None,
            "column": (self.place.column or None) if self.place else None,
            "fact": self.fact or None,
            **data_of(self, "rules when witness methodologies"),
        }
