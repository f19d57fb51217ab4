"""Results as one long table: a row for each subject and fact, methodologies side by side."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import date
from fractions import Fraction

from notchwork.inference.frame import Cell
from notchwork.model.methodology import Fact
from notchwork.results.comparison import Comparison
from notchwork.results.value import Value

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
    """The headings of `result_rows`, for methodologies of these names."""
    return [*LEADING_COLUMNS, *(f"{label}_{name}" for label in labels for name in COLUMNS_OF_EACH)]


def result_rows(comparison: Comparison) -> Iterator[list[Item]]:
    """A row for each subject and each fact that was asked for. Numbers are exact."""
    case = comparison.case
    for subject, fact, values in values_side_by_side(comparison):
        row: list[Item] = [case.name, case.as_of, fact.subject, subject, fact.name, fact.type.kind]
        for value in values:
            row += _NO_SUCH_FACT if value is None else _items(value)
        yield row


def values_side_by_side(comparison: Comparison) -> Iterator[tuple[str, Fact, list[Value | None]]]:
    results = list(comparison.values())
    asked = [{fact.key for fact in result.facts} for result in results]
    facts = {fact.key: fact for result in results for fact in result.facts}
    for subject, records in comparison.case.records.items():
        own = [fact for fact in facts.values() if fact.subject == subject]
        for row, record in enumerate(records):
            for fact in own:
                cell = Cell(fact.key, row)
                pairs = zip(results, asked, strict=True)
                values = [it.value_at(cell) if cell.key in keys else None for it, keys in pairs]
                yield record.id, fact, values


def _items(value: Value) -> tuple[Item, ...]:
    item, own = item_of(value), value.replaces
    so_far = "; ".join(map(str, value.so_far))
    return (
        value.status,
        item,
        item if isinstance(item, Fraction) else None,
        value.basis,
        "; ".join(value.rules) or None,
        "; ".join(value.needs) or None,
        value.message or value.measure or (f"So far: {so_far}" if so_far else None),
        (item_of(own) if own.status == "known" else own.status) if own else None,
        value.reason or None,
    )


def item_of(value: Value) -> Item:
    """A known value as one cell. Lists and ranges are text."""
    item: Item = value.text if isinstance(value.value, tuple | dict) else value.value
    return item
