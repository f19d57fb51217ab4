"""The type of a fact or of a formula."""

from __future__ import annotations

from dataclasses import dataclass

NUMERIC_KINDS = frozenset({"number", "percent", "money"})
ORDERED_KINDS = NUMERIC_KINDS | {"date"}


@dataclass(frozen=True)
class ValueType:
    kind: str
    choices: tuple[str, ...] = ()  # of a choice, or of a scale with the best first
    scale: str = ""
    target: str = ""  # the subject that a link leads to
    many: bool = False  # a list, from a table that collects
    endless: tuple[str, ...] = ()
    unit: str = ""
    value_aliases: tuple[tuple[str, str], ...] = ()  # (spelling, value)

    def same_values_as(self, other: ValueType) -> bool:
        """Whether both hold the same values, however these are spelt or shown."""
        choices = sorted if self.kind == "choice" else tuple
        return (self.kind, choices(self.choices), self.target) == (
            other.kind,
            choices(other.choices),
            other.target,
        )

    def __str__(self) -> str:
        if self.many:
            return "a list"
        if self.kind == "scale":
            return f"a level of the {self.scale} scale"
        if self.kind == "link":
            return f"a link to {self.target}"
        return _DESCRIPTIONS.get(self.kind, f"a {self.kind}")


_DESCRIPTIONS = {
    "money": "money",
    "text": "text",
    "boolean": "true or false",
    "literal": "a number",
    "endless": 'a word for "without end"',
}

NUMBER = ValueType("number")
PERCENT = ValueType("percent")
MONEY = ValueType("money")
DATE = ValueType("date")
BOOLEAN = ValueType("boolean")
TEXT = ValueType("text")
RANGE = ValueType("range")
