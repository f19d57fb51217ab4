"""What the user says about a file, where the file itself cannot."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from notchwork.base.diagnostics import quoted, refusal, suggestion
from notchwork.documents.nodes import text_of, texts_of
from notchwork.values.spellings import tidy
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
    currency: str | None = None
    scale: str | None = None
    rates: Mapping[str, object] = field(default_factory=dict)
    header_rows: Sequence[int] = ()
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # by column and text
    keep: Mapping[str, Sequence[str]] = field(default_factory=dict)  # texts, by column
    leave_out: Mapping[str, Sequence[str]] = field(default_factory=dict)
    number_rows: bool = False

    @classmethod
    def of(cls, keywords: Mapping[str, Any]) -> ReadingOptions:
        """From the keywords of `read_case`, where one item will do for a list of them."""
        given = {key: it for key, it in keywords.items() if it is not None and key != "as_of"}
        for key in given.keys() & {"sheets", "header_rows"}:
            given[key] = _listed(given[key])
        for key in given.keys() & {"keep", "leave_out"}:
            given[key] = {name: texts_of(_listed(it)) for name, it in given[key].items()}
        given["values"] = {
            name: {text_of(text): text_of(it) for text, it in told.items()}
            for name, told in given.get("values", {}).items()
        }
        return cls(**given)

    def __post_init__(self) -> None:
        choices = {"decimal": DECIMAL_MARKS, "date_order": DATE_ORDERS, "hidden": HIDDEN}
        for name, allowed in choices.items():
            if (value := getattr(self, name)) not in (None, *allowed):
                message = f"{name} cannot be {quoted(value)}. {suggestion(str(value), allowed)}"
                raise refusal("bad-option", message)
        if not all(type(it) is int and it > 0 for it in self.header_rows):
            raise refusal("bad-option", "a header row is a whole number, from 1. Correct it.")


def _listed(items: Any) -> list[Any]:
    return [items] if isinstance(items, str | int | float) else list(items)


def loosely(text: str) -> str:
    """As an option's text is matched to a file's, whatever its case and spacing."""
    return tidy(text).casefold()


def pasteable(option: str, value: str) -> str:
    """In double quotes where those will do, since Windows knows no others."""
    if re.search(r'["$`\\!]', value):
        return option + " '" + value.replace("'", "'\"'\"'") + "'"
    return f'{option} "{value}"'
