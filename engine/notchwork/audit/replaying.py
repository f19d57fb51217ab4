"""Checks a record from the record alone."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from notchwork.audit.against import Contrast, contrasts
from notchwork.audit.alterations import Difference, alterations, damage, file_differences
from notchwork.audit.fingerprints import digest_of
from notchwork.audit.opening import open_record
from notchwork.audit.recomputing import Recomputation
from notchwork.base.diagnostics import Diagnostic
from notchwork.base.warnings import warnings_data, warnings_from
from notchwork.inference.matchers import Engine
from notchwork.loading.library import MethodologyLike, PathLike, load_methodology
from notchwork.model.json_data import data_of
from notchwork.results.result import JSON_FORMAT
from notchwork.values.money import Money


@dataclass(frozen=True)
class Replay:
    """`ok`, `digest`, `alterations`, `differences`, `remarks` and `to_dict` are public."""

    digest: str  # of the content as it now stands
    alterations: tuple[Difference, ...]  # parts that are not as they were written
    differences: tuple[Difference, ...] = ()  # results that do not follow from the case and rules
    remarks: tuple[Difference, ...] = ()  # wording and traces that this release gives otherwise
    recomputed: bool = False  # a record may be too damaged to run, and the rest is then empty
    case: str = ""
    as_of: str = ""
    money: Money = field(default_factory=Money)
    engine_version: str = ""
    methodologies: tuple[str, ...] = ()
    against: tuple[Contrast, ...] = ()
    warnings: tuple[Diagnostic, ...] = ()  # from when the case was first read

    @property
    def ok(self) -> bool:
        return not (self.alterations or self.differences)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork replay`."""
        return {
            "format": JSON_FORMAT,
            **data_of(self, "ok case as_of"),
            **self.money.to_dict(),
            **data_of(self, "engine_version methodologies digest recomputed"),
            **data_of(self, "alterations differences remarks against"),
            **warnings_data(self.warnings),
        }


def replay(
    record: Mapping[str, Any] | PathLike,
    *,
    against: MethodologyLike | None = None,
    engine: Engine | None = None,
) -> Replay:
    """Check a record, or its file. If it is sound, `against` adds what other rules would say."""
    data, repeated = open_record(record)
    other = None if against is None else load_methodology(against)
    altered = [Difference("record", f"key {key}", "written twice") for key in repeated]
    altered += alterations(data)
    if broken := damage(data):
        return Replay(digest_of(data), (*altered, *broken))
    named = {(it.kind, it.name) for it in altered}
    altered += [it for it in file_differences(data) if (it.kind, it.name) not in named]
    recomputation = Recomputation(data, engine)
    outcome = Replay(
        digest_of(data),
        tuple(altered),
        tuple(recomputation.differences),
        tuple(recomputation.remarks),
        recomputed=True,
        case=data["case"]["name"],
        as_of=data["case"]["as_of"],
        money=recomputation.money,
        engine_version=data["engine_version"],
        methodologies=tuple(data["methodologies"]),
        warnings=warnings_from(data),
    )
    if other and outcome.ok:
        return replace(outcome, against=tuple(contrasts(data, other, engine)))
    return outcome
