"""The case's inputs as tables. The commonest get a column, and the others are listed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from notchwork.cases.case import Case
from notchwork.cases.columns import Record
from notchwork.model.methodology import Fact
from notchwork.results.comparison import Comparison
from notchwork.values.display import display

_MOST_COLUMNS = 4


@dataclass(frozen=True)
class InputTable:
    title: str
    columns: Sequence[Fact]
    others: Sequence[Fact]
    rows: Sequence[tuple[Record, Mapping[str, str]]]  # each with its inputs as text, by name


def _text(case: Case, record: Record, name: str) -> str:
    value, value_type = record.values.get(name), case.types[f"{record.subject}.{name}"]
    text = "unknown" if value is None else display(value, value_type, precise=True)
    return f"{text} ({remark})" if (remark := case.remark(record, name)) else text


def input_tables(comparison: Comparison) -> Iterator[InputTable]:
    case = comparison.case
    methodologies = comparison.methodologies.values()
    declared = {key: it for each in methodologies for key, it in each.facts.items()}
    for kind, records in case.records.items():
        counts = Counter(name for record in records for name in case.names_given(record))
        facts = [declared[f"{kind}.{name}"] for name in counts if f"{kind}.{name}" in declared]
        common = sorted(facts, key=lambda fact: -counts[fact.name])[:_MOST_COLUMNS]
        columns = [it for it in facts if it in common and counts[it.name] * 2 >= len(records)]
        rows = [
            (it, {name: _text(case, it, name) for name in case.names_given(it)}) for it in records
        ]
        if rows:
            others = [fact for fact in facts if fact not in columns]
            yield InputTable(case.plurals[kind].capitalize(), columns, others, rows)
