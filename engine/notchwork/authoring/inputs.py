"""An input in words: the values it takes, and what happens if a case leaves it out."""

from __future__ import annotations

from collections.abc import Sequence

from notchwork.model.methodology import Fact, Methodology
from notchwork.values.literals import literal_text
from notchwork.values.types import ValueType


def values_text(value_type: ValueType) -> str:
    if value_type.kind == "choice":
        text = ", ".join(value_type.choices)
    elif value_type.kind == "scale":
        text = f"{value_type.scale} scale, {value_type.choices[0]} to {value_type.choices[-1]}"
    elif value_type.kind == "link":
        text = f"{value_type.target} id"
    else:
        text = "true, false" if value_type.kind == "boolean" else value_type.kind
    text += f" ({value_type.unit})" if value_type.unit else ""
    text += "".join(f", or {word}" for word in value_type.endless)
    return f"list of {text}" if value_type.many else text


def default_text(fact: Fact, methodologies: Sequence[Methodology]) -> str:
    """A constant or a formula. Empty if there is no default."""
    if fact.default is not None:
        return literal_text(fact.default, fact.type)
    formulas = [each.decisions[fact.key] for each in methodologies if fact.key in each.decisions]
    return " ".join(formulas[-1].rules[0].outcome_text.split()) if formulas else ""


def if_left_out(fact: Fact, methodologies: Sequence[Methodology]) -> str:
    if fact.defaults_when_absent:
        return "one that has only defaults"
    return default_text(fact, methodologies) or ("not applicable" if fact.optional else "unknown")
