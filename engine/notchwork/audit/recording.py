"""Makes the record that `schemas/audit-record.schema.json` describes."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from notchwork.api.evaluating import compare
from notchwork.audit import rule_files
from notchwork.audit.fingerprints import sealed
from notchwork.audit.inputs import case_under, filled_inputs, own_facts_data, readings_data
from notchwork.audit.trace import trace_data
from notchwork.base.version import __version__
from notchwork.base.warnings import warnings_data
from notchwork.cases.case import Case
from notchwork.documents.earlier_outputs import EARLIER_RECORD
from notchwork.documents.saving import save
from notchwork.inference.matchers import Engine
from notchwork.loading.library import Methodologies, PathLike
from notchwork.model.json_data import Data
from notchwork.model.methodology import identity_data

KIND = "Notchwork audit record"
FORMAT = 1


def make_record(
    case: Case | PathLike, methodologies: Methodologies = None, *, engine: Engine | None = None
) -> dict[str, Any]:
    """Evaluate a case and give its audit record. Every shipped edition unless told."""
    comparison = compare(case, methodologies, engine=engine)
    record: Data = {
        "kind": KIND,
        "format": FORMAT,
        "engine_version": __version__,
        "digest": "",  # keeps its place near the top
        "case": comparison.case.to_dict(),
        "filled": filled_inputs(comparison.case),
        **warnings_data(comparison.case.warnings),
        **own_facts_data(comparison.case, (it.methodology for it in comparison.values())),
        "methodologies": {},
        "files": {},
    }
    for label, result in comparison.items():
        methodology = result.methodology
        readings = readings_data(comparison.case, methodology)
        case_under(record, methodology, **readings)  # refuse now what could not be read back later
        names = rule_files.store(methodology, record["files"])
        record["methodologies"][label] = {
            **identity_data(methodology),
            "layers": rule_files.layers_data(methodology.bundle, names),
            **readings,
            **trace_data(result, names),
        }
    return sealed(record)


def write_record(record: dict[str, Any], path: PathLike) -> None:
    """Save a record. It replaces only an earlier record, and only once the new one is whole."""
    text = json.dumps(record, indent=2, ensure_ascii=False) + "\n"
    save(Path(path), text, EARLIER_RECORD)
