"""Lays an overlay's `amend` over the table that it inherits, and warns where one was meant."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from notchwork.base.diagnostics import NotchworkError, Problems, quoted, refusal, suggestion
from notchwork.documents.nodes import Map, Seq, plain, text_of

if TYPE_CHECKING:
    from notchwork.loading.declarations import Declaration

_POSITIONS = ("before", "after")
_FEWEST_DROPPED = 3  # a smaller table is as quickly written anew


def amended(
    earlier: Declaration | None, amendment: Declaration, problems: Problems
) -> Declaration | None:
    """The table as amended. Where that fails, the one that was there."""
    if amendment.broken or not _can_amend(earlier, amendment, problems) or earlier is None:
        return earlier
    rows = {text_of(row["id"]): row for row in earlier.body["rules"]}
    carried = frozenset(rows) if earlier.file.carried else earlier.carried_rows
    touched: set[str] = set()
    for entry in amendment.body["amend"]:
        try:
            if (rule_id := text_of(entry["id"])) in touched:
                message = f"the rule id {quoted(rule_id)} is used twice. Join the two."
                raise refusal("declared-twice", message, entry.places["id"])
            touched.add(rule_id)
            rows = _with_entry(rows, entry, amendment)
            if "basis" in entry or "basis" in amendment.body:
                carried -= {rule_id}
        except NotchworkError as error:
            problems.errors += error.diagnostics
    if not rows:
        message = f'this removes every rule. Give {amendment.name} new "rules" or a "formula".'
        problems.add("wrong-shape", message, amendment.place)
        return earlier
    if earlier.body.get("hit") == "first":
        _warn_of_unreached(rows, touched, problems)
    body = earlier.body.without("rules")
    for key in amendment.body.keys() & {"note", "measure"}:
        body.take(key, amendment.body)
    body["rules"] = Seq(earlier.body["rules"].place)
    for row in rows.values():
        body["rules"].put(row, row.place)
    return replace(
        amendment,
        body=body,
        replaces=earlier,
        table=earlier.table,
        amended_rows=earlier.amended_rows | touched,
        carried_rows=carried,
    )


def _warn_of_unreached(rows: dict[str, Map], touched: set[str], problems: Problems) -> None:
    """A new rule goes at the end, where many tables have one that takes all the rest."""
    ids = list(rows)
    last = next((it for it in ids if not rows[it].get("when")), ids[-1])
    for rule_id in ids[ids.index(last) + 1 :]:
        if rule_id in touched:
            message = (
                f"{quoted(rule_id)} never fires: it stands after {quoted(last)}, which always "
                f'matches. Place it with "before", as in "before: {ids[0]}".'
            )
            problems.warn("rule-after-last", message, rows[rule_id].place)


def _can_amend(earlier: Declaration | None, amendment: Declaration, problems: Problems) -> bool:
    name, body = quoted(amendment.name), amendment.body
    for key in ("rules", "formula", "like", "with", "hit", "gives"):
        if key in body:
            message = f'"amend" keeps the rest of the table, so it takes no "{key}". Remove one.'
            problems.add("misplaced-key", message, body.key_places[key])
            return False
    if earlier is None or earlier.broken:
        return False
    if "like" in earlier.body:
        advice = f"Amend {earlier.body['like']}, which it reuses."
    elif "rules" not in earlier.body:
        advice = 'Give it a new "formula", or set a parameter that it reads.'
    else:
        return True
    message = f"{name} has no rules of its own to amend. {advice}"
    problems.add("not-a-table", message, body.key_places["amend"])
    return False


def _with_entry(rows: dict[str, Map], entry: Map, amendment: Declaration) -> dict[str, Map]:
    rule_id = text_of(entry["id"])
    old = rows.get(rule_id)
    if old is None and (entry.get("remove") or not entry.keys() >= {"when", "then"}):
        # Without this, a misspelt id would add a rule that always matches.
        advice = "" if entry.get("remove") else ' A new rule needs both "when" and "then".'
        message = f"{_no_rule(rule_id, rows, amendment)}{advice}"
        raise refusal("unknown-rule", message, entry.places["id"])
    others = {key: row for key, row in rows.items() if key != rule_id}
    if entry.get("remove"):
        if extra := [key for key in entry if key not in ("id", "remove", "note")]:
            message = f'a rule that is removed takes no "{extra[0]}". Remove one of the two keys.'
            raise refusal("misplaced-key", message, entry.key_places[extra[0]])
        return others
    row, positions = _merged(old, entry, amendment.body), [it for it in _POSITIONS if it in entry]
    if not positions:
        return {**rows, rule_id: row}
    if positions[1:]:
        message = 'give "before" or "after", not both.'
        raise refusal("misplaced-key", message, entry.key_places["after"])
    if (neighbour := text_of(entry[positions[0]])) not in others:
        message = _no_rule(neighbour, others, amendment, "other " * (neighbour == rule_id))
        raise refusal("unknown-rule", message, entry.places[positions[0]])
    items, at = list(others.items()), list(others).index(neighbour) + (positions[0] == "after")
    return dict([*items[:at], (rule_id, row), *items[at:]])


def _no_rule(rule_id: str, rows: dict[str, Map], table: Declaration, other: str = "") -> str:
    name = table.table or table.name
    return f"{name} has no {other}rule {quoted(rule_id)}. {suggestion(rule_id, rows)}"


def _merged(old: Map | None, entry: Map, amendment: Map) -> Map:
    row = Map(entry.place)
    for key in old or ():
        row.take(key, old or row)
    if old is None or any(
        it in entry and plain(entry[it]) != plain(old.get(it)) for it in ("when", "then")
    ):
        row["basis"] = row["cite"] = None  # those of the table were given for another figure
    for source, keys in ((amendment, {"basis", "cite"}), (entry, entry.keys())):
        for key in source:
            if key in keys and key not in (*_POSITIONS, "remove"):
                row.take(key, source)
    return row


def warn_of_dropped_rows(table: Declaration, problems: Problems) -> None:
    earlier = table.replaces
    if earlier is None or table.amended_rows or table.broken or earlier.broken:
        return
    had, has = (len(it.body.get("rules", ())) for it in (earlier, table))
    if has and had - has >= _FEWEST_DROPPED and 3 * has <= had:
        message = (
            f"this replaces all {had} rules of {table.table or table.name} with {has}. To add or "
            'change some and keep the rest, write "amend:" in place of "rules:" and "hit:".'
        )
        problems.warn("rules-dropped", message, table.place)
