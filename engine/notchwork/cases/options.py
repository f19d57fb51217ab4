"""What the user says about a file, where the file itself cannot."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from notchwork.base.diagnostics import quoted, refusal, suggestion
from notchwork.values.written_dates import DATE_ORDERS, DateOrder
from notchwork.values.written_numbers import DECIMAL_MARKS, DecimalMark

Hidden = Literal["read", "skip"]
HIDDEN: tuple[Hidden, ...] = ("read", "skip")
IGNORE = "ignore"  # what `columns` maps a heading to, to leave its column out


@dataclass(frozen=True)
class ReadingOptions:
    fill: Mapping[str, object] = field(default_factory=dict)
    decimal: DecimalMark | None = None
    date_order: DateOrder | None = None
    encoding: str | None = None
    sheets: Sequence[str] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    hidden: Hidden | None = None

    def __post_init__(self) -> None:
        choices = {"decimal": DECIMAL_MARKS, "date_order": DATE_ORDERS, "hidden": HIDDEN}
        for name, allowed in choices.items():
            if (value := getattr(self, name)) not in (None, *allowed):
                message = f"{name} cannot be {quoted(value)}. {suggestion(str(value), allowed)}"
                raise refusal("bad-option", message)
