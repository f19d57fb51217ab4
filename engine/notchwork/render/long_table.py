"""Results as one long table: a row for each subject and fact, methodologies side by side."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from fractions import Fraction
from typing import TypeVar

from notchwork.model.methodology import Fact
from notchwork.results.comparison import Comparison
from notchwork.results.value import Value

T = TypeVar("T")
Item = str | bool | Fraction | date | None

LEADING_COLUMNS = ("case", "as_of", "subject_type", "subject", "fact", "type")
COLUMNS_OF_EACH = (
    "status",
    "value",
    "number",
    "basis",
    "rules",
    "needs",
    "note",
    "rule_value",
    "override_reason",
)
_NO_SUCH_FACT: tuple[Item, ...] = ("not_covered", *[None] * (len(COLUMNS_OF_EACH) - 1))


def result_columns(labels: Iterable[str]) -> list[str]:
    """The table's headings, for methodologies of these names."""
    return [*LEADING_COLUMNS, *(f"{label}_{name}" for label in labels for name in COLUMNS_OF_EACH)]


def columns_side_by_side(
    comparison: Comparison, write: Callable[[Value | None], T]
) -> Iterator[tuple[Sequence[str], dict[Fact, list[list[T]]]]]:
    """For each kind of subject: the ids, and by fact a column for each methodology.

    `write` is called once for each distinct value, and with None where a fact is not covered.
    """
    results = list(comparison.values())
    asked = [{fact.key for fact in result.facts} for result in results]
    facts = {fact.key: fact for result in results for fact in result.facts}
    for subject, inputs in comparison.case.columns.items():
        lacking = [write(None)] * len(inputs.ids)
        columns = {
            fact: [
                result.column(key, write) if key in keys and lacking else lacking
                for result, keys in zip(results, asked, strict=True)
            ]
            for key, fact in facts.items()
            if fact.subject == subject
        }
        yield inputs.ids, columns


def side_by_side(
    comparison: Comparison, write: Callable[[Value | None], T]
) -> Iterator[tuple[str, Fact, list[T]]]:
    """The same, row by row."""
    for ids, facts in columns_side_by_side(comparison, write):
        for row, subject in enumerate(ids if facts else ()):
            for fact, columns in facts.items():
                yield subject, fact, [column[row] for column in columns]


def value_items(value: Value | None) -> tuple[Item, ...]:
    if value is None:
        return _NO_SUCH_FACT
    item, own = item_of(value), value.replaces
    so_far = "; ".join(map(str, value.so_far))
    note = value.message or value.measure or (f"So far: {so_far}" if so_far else None)
    return (
        value.status,
        item,
        item if isinstance(item, Fraction) else None,
        value.basis,
        "; ".join(value.rules) or None,
        "; ".join(value.needs) or None,
        "; ".join(filter(None, [note, *map(str, value.changes)])) or None,
        (item_of(own) if own.status == "known" else own.status) if own else None,
        value.reason or None,
    )


def item_of(value: Value) -> Item:
    """A known value as one cell. Lists and ranges are text."""
    item: Item = value.text if isinstance(value.value, tuple | dict) else value.value
    return item
