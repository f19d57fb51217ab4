"""Splits a table that `gives` several facts into a table for each. The rest then see only those."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from notchwork.base.diagnostics import Problems, quoted, suggestion
from notchwork.documents.nodes import Map, Seq

if TYPE_CHECKING:
    from notchwork.loading.declarations import Declaration


def one_per_fact(
    declared: Declaration, earlier: Mapping[str, Declaration], problems: Problems
) -> Iterator[Declaration]:
    body = declared.body
    if any(len(path) < 2 or path[0] == "gives" for path in declared.broken):
        named = body["gives"] if isinstance(body.get("gives"), Seq) else ()
        names = [it for it in named if isinstance(it, str)] or [declared.name]
        yield from (replace(declared, name=name) for name in dict.fromkeys(names))
    elif "gives" in body and "rules" in body:
        for name, place in zip(body["gives"], body["gives"].places, strict=True):
            part = _part(declared, "rules", name, body["gives"], problems)
            yield replace(part, name_place=place)
    elif "amend" in body and (names := _given_by(declared, earlier)):
        yield from (_part(declared, "amend", name, names, problems) for name in names)
    else:
        yield _single(declared, problems)


def _given_by(table: Declaration, earlier: Mapping[str, Declaration]) -> list[str]:
    return [
        it.name for it in earlier.values() if (it.subject, it.table) == (table.subject, table.name)
    ]


def _single(declared: Declaration, problems: Problems) -> Declaration:
    broken = list(declared.broken)
    for key in ("rules", "amend"):
        for index, row in enumerate(declared.body.get(key, ())):
            if isinstance(row, Map) and isinstance(row.get("then"), Map):
                message = (
                    '"then" is a mapping, but this table gives one fact. Give one value, or list '
                    'several facts under "gives".'
                )
                problems.add("wrong-shape", message, row.places["then"])
                broken.append((key, index, "then"))
    return replace(declared, broken=tuple(broken))


def _part(
    table: Declaration, key: str, name: str, names: Sequence[str], problems: Problems
) -> Declaration:
    """The table with only one fact's outcomes. An amendment may leave some of them out."""
    rows, broken = Seq(table.body[key].place), list(table.broken)
    unreadable = {path[1] for path in table.broken if path[0] == key and path[2:] != ("basis",)}
    for index, (row, place) in enumerate(zip(table.body[key], table.body[key].places, strict=True)):
        if index not in unreadable and "then" in row:
            if _names_outcomes(row, names, key == "rules", problems):
                outcomes, row = row["then"], row.without("then")
                if name in outcomes:
                    row.put(
                        "then", outcomes[name], outcomes.key_places[name], outcomes.places[name]
                    )
            else:
                broken.append((key, index, "then"))
        rows.put(row, place)
    body = table.body.without("gives")
    body[key] = rows
    return replace(table, name=name, body=body, broken=tuple(broken), table=table.name)


def _names_outcomes(row: Map, names: Sequence[str], needs_all: bool, problems: Problems) -> bool:
    outcomes, place = row["then"], row.places["then"]
    if not isinstance(outcomes, Map):
        form = ", ".join(f"{name}: ..." for name in names)
        message = f'this table gives several facts. Write "then" as {{{form}}}.'
        problems.add("wrong-shape", message, place)
        return False
    if unknown := [name for name in outcomes if name not in names]:
        message = f"this table does not give {quoted(unknown[0])}. {suggestion(unknown[0], names)}"
        problems.add("unknown-fact", message, outcomes.key_places[unknown[0]])
        return False
    if lacking := [name for name in names if needs_all and name not in outcomes]:
        problems.add("missing-key", f'"then" lacks {quoted(lacking[0])}. Add it.', place)
    return not lacking
