"""The `set` and the `amend` that a new overlay starts with. They change nothing until edited."""

from __future__ import annotations

from collections.abc import Container, Iterator

from notchwork.authoring.yaml_writer import flow_text, scalar_text
from notchwork.base.diagnostics import Problems, printable
from notchwork.loading.declarations import collect
from notchwork.model.methodology import Decision, Methodology


def set_lines(base: Methodology) -> Iterator[str]:
    """Every parameter, as a comment unless it was given a value: the rest follow the edition."""
    given = dict(base.bundle[-1].settings)
    if base.parameters:
        yield "set:  # to change a figure, remove the # before it and give your value"
    for name, it in sorted(base.parameters.items(), key=lambda pair: pair[0] not in given):
        value = it.text if it.type.kind not in ("choice", "scale") else scalar_text(it.text)
        about = printable(" ".join(f"{it.title} ({it.basis})".split()))
        yield f"  {'' if name in given else '#'}{name}: {value}  # {about}"


def first_amendment(table: Decision, base: Methodology, fired: Container[str]) -> str:
    """One rule restated as it is, for choice one that has `fired`, and the others as comments."""
    rows = collect(base.bundle, Problems()).sections["decisions"][table.fact.key].body["rules"]
    first = min(
        table.rules,
        key=lambda rule: (rule.name not in fired, rule.basis != "stated", bool(rule.parameters)),
    )
    lines = [
        f"# {printable(table.fact.title)}. An entry changes one rule. The rest are inherited.",
        "# {id: ID, remove: true} takes a rule out. A new id with a when and a then adds one.",
        f"subject: {table.fact.subject}",
        "",
        "decisions:",
        f"  {table.fact.name}:",
        "    amend:",
    ]
    for row, (rule, *_) in zip(rows, table.rows, strict=True):
        entry = flow_text({"id": row["id"], "then": row["then"]})
        when = f"  # when {flow_text(row['when'])}" if row.get("when") else ""
        lines.append(f"      {'' if rule.id == first.id else '#'}- {entry}{when}")
    return "\n".join(lines) + "\n"
