"""A sample case and a first rule test, for any methodology."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import Any

from notchwork.api.evaluating import evaluate
from notchwork.api.reading import case_from_bytes
from notchwork.authoring.yaml_writer import flow_text, scalar_text
from notchwork.base import resources
from notchwork.base.diagnostics import NotchworkError
from notchwork.cases.case import Case
from notchwork.model.methodology import Decision, Methodology
from notchwork.values.literals import literal_text
from notchwork.values.missing import Missing
from notchwork.values.numbers import ENDLESS, decimal_places, fixed_text
from notchwork.values.types import NUMERIC_KINDS, ValueType

_PLACEHOLDERS = {
    "number": "1",
    "money": "100",
    "percent": "10%",
    "boolean": "true",
    "range": "1",
    "text": "text",
}
_ABOUT_PLACES = 4


def sample_case(methodology: Methodology, subjects: Sequence[str]) -> str:
    """The shipped example where it suits, with one of each of `subjects` that it lacks."""
    text = resources.example_case(methodology.lineage[-1]).read_text(encoding="utf-8")
    try:
        case = _read(text, methodology)
        lacking = [name for name in dict.fromkeys(subjects) if not case.records.get(name)]
    except NotchworkError:
        text = f"# Placeholders: put in your own values.\nname: Sample\nas_of: {date.today()}\n"
        case, lacking = _read(text, methodology), list(methodology.subjects)
    ids = {name: records[0].id for name, records in case.records.items() if records}
    ids |= {name: f"sample-{name}" for name in lacking}
    filled = text + "".join(_listing(methodology, name, ids, filled=True) for name in lacking)
    try:
        _read(filled, methodology)
    except NotchworkError:  # a check refuses the placeholders
        return text + "".join(_listing(methodology, name, ids, filled=False) for name in lacking)
    return filled


def _read(text: str, methodology: Methodology) -> Case:
    return case_from_bytes(text.encode(), "the sample case", methodology)


def _listing(methodology: Methodology, subject: str, ids: dict[str, str], *, filled: bool) -> str:
    lines = ["", f"{methodology.subjects[subject].plural}:", f"  - id: {ids[subject]}"]
    for fact in methodology.facts_of(subject).values() if filled else ():
        is_asked_for = fact.is_input and fact.default is None and not fact.optional
        if not is_asked_for or fact.key in methodology.decisions or fact.type.target == subject:
            continue
        if fact.type.choices:
            value = scalar_text(fact.type.choices[0])
        elif fact.type.kind == "date":
            value = date.today().isoformat()
        else:
            value = ids.get(fact.type.target) or _PLACEHOLDERS.get(fact.type.kind, "")
        lines.append(f"    {fact.name}: {value}".rstrip())
    return "\n".join(lines) + "\n"


def rules_fired(case_text: str, base: Methodology, decision: Decision) -> set[str]:
    result = evaluate(_read(case_text, base), base, facts=[decision.fact.name], engine="compiled")
    return {name for value in result for name in value.rules}


def expectations_text(
    case_text: str, base: Methodology, decisions: Sequence[Decision], name: str
) -> str:
    """An `expect` section that holds the overlay `name` to what its base gives today."""
    result = evaluate(_read(case_text, base), base, facts=(), engine="compiled")
    by_subject: dict[str, list[str]] = {}
    for fact in (decision.fact for decision in decisions):
        values = {
            record.id: result.raw(result.cell(f"{record.id}.{fact.name}"))
            for record in result.case.records[fact.subject]
        }
        known = {at: value for at, value in values.items() if not isinstance(value, Missing)}
        for subject_id, value in (known or values).items():
            line = f"      {fact.name}: {_written(value, fact.type)}\n"
            by_subject.setdefault(subject_id, []).append(line)
    body = "".join(f"    {scalar_text(at)}:\n{''.join(lines)}" for at, lines in by_subject.items())
    return f"expect:\n  {scalar_text(name)}:\n{body}"


def _written(value: Any, value_type: ValueType) -> str:
    if isinstance(value, Missing):
        return value.status
    if value_type.many:
        return flow_text([literal_text(item, value_type) for item in value])
    if value_type.kind in NUMERIC_KINDS and value is not ENDLESS and decimal_places(value) is None:
        scale, unit = (100, "%") if value_type.kind == "percent" else (1, "")
        return f"about {fixed_text(value * scale, _ABOUT_PLACES)}{unit}"
    text = literal_text(value, value_type)
    is_free_text = value_type.kind in ("text", "link", "choice", "scale")
    return scalar_text(text, in_flow=False) if is_free_text else text
