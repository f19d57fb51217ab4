"""The values of every case in a book, and the same as a tidy table."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any

from notchwork.api.evaluating import compare, fact_names
from notchwork.base.diagnostics import Diagnostic
from notchwork.books.finding import case_files
from notchwork.books.streaming import current_folder, stream
from notchwork.cases.case import Case
from notchwork.loading.library import Methodologies, Parameters, PathLike, load_all
from notchwork.model.json_data import data_of
from notchwork.model.methodology import Methodology
from notchwork.results.value import Value, json_value


@dataclass(frozen=True)
class BookEntry:
    """One case. If it could not be used, `ok` is false and `diagnostics` says why."""

    path: Path
    ok: bool
    name: str = ""
    as_of: date | None = None
    values: Mapping[str, tuple[Value, ...]] = field(default_factory=dict)  # by methodology
    diagnostics: tuple[Diagnostic, ...] = ()
    currency: str = ""  # of its money, where it says
    scale: str = ""


def evaluate_book(
    paths: PathLike | Iterable[PathLike],
    methodologies: Methodologies = None,
    *,
    facts: Iterable[str] | None = None,
    executor: Executor | None = None,
    parameters: Parameters = None,
    **reading: Any,
) -> Iterator[BookEntry]:
    """Evaluate files and folders of cases, and give an entry for each, in order.

    Every shipped edition unless told. Workers of `executor` must be able to read the files.
    Other keywords go to `read_case`.
    """
    loaded = load_all(methodologies, parameters)
    job = partial(_entry, None if facts is None else fact_names(facts, loaded))
    here = current_folder()
    files = case_files([paths] if isinstance(paths, str | os.PathLike) else paths, here)
    return (
        replace(it.product or BookEntry(it.path, ok=False), diagnostics=it.diagnostics)
        for it in stream(job, files, loaded, reading, executor, here=here)
    )


def _entry(
    facts: list[str] | None, path: Path, case: Case, methodologies: Sequence[Methodology]
) -> BookEntry:
    comparison = compare(case, methodologies, facts=facts, engine="compiled")
    values = {label: tuple(result) for label, result in comparison.items()}
    return BookEntry(
        path, True, case.name, case.as_of, values, (), case.money.currency, case.money.scale_name
    )


def tidy_table(entries: Iterable[BookEntry]) -> Iterator[dict[str, Any]]:
    """A row for each value, for `pandas.DataFrame`. A bad case has one, with status "bad_case"."""
    for entry in entries:
        heading = {"file": str(entry.path), "case": entry.name, "as_of": entry.as_of}
        money = {"currency": entry.currency, "scale": entry.scale}
        if not entry.ok:
            problems = "\n".join(map(str, entry.diagnostics))
            blank = _cells(Value("", "", "error", message=problems))
            yield {**heading, "methodology": "", **blank, **money, "status": "bad_case"}
        for label, values in entry.values.items():
            for value in values:
                yield {**heading, "methodology": label, **_cells(value), **money}


def _cells(value: Value) -> dict[str, Any]:
    return {
        **data_of(value, "subject fact status"),
        "number": float(json_value(value.value)) if type(value.value) is Fraction else None,
        **data_of(value, "text measure"),
        "basis": value.basis or "",
        "rules": " ".join(value.rules),
        "needs": "; ".join(value.needs),
        "message": value.message,
        "override_reason": value.reason,
        "rule_value": value.replaces.text if value.replaces else "",
        "changes": "; ".join(map(str, value.changes)),
    }
