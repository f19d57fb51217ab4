"""What was done to a record since it was written, as far as that shows without running it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from notchwork.audit.fingerprints import digest_of, entries, fingerprints_of
from notchwork.audit.rule_files import names_in, text_digest, text_of_file
from notchwork.base.diagnostics import Place, Problems
from notchwork.documents.schemas import validate
from notchwork.model.json_data import Data, data_of


@dataclass(frozen=True)
class Difference:
    """`kind` is record, input, override, file, methodology, rule, value or fingerprint."""

    kind: str
    name: str
    message: str

    def __str__(self) -> str:
        return f"{self.kind} {self.name}: {self.message}"

    def to_dict(self) -> Data:
        return data_of(self, "kind name message")


def alterations(record: Data) -> list[Difference]:
    if record.get("digest") == digest_of(record):  # the content is sound; fingerprints may not be
        found = [
            Difference("fingerprint", f"of {it.kind} {it.name}", "altered")
            for it in _by_fingerprint(record)
        ]
        if not found and record.get("fingerprints") != fingerprints_of(record):
            found.append(Difference("record", "fingerprints", "altered"))
        return found
    message = "does not fit the content, though each part fits its fingerprint"
    if not isinstance(record.get("fingerprints"), dict):
        message = "does not fit the content, and the fingerprints that would say where are gone"
    return list(_by_fingerprint(record)) or [Difference("record", "digest", message)]


def _by_fingerprint(record: Data) -> Iterator[Difference]:
    if not isinstance(record.get("fingerprints"), dict):
        return
    recorded, actual = _flat(record["fingerprints"]), _flat(fingerprints_of(record))
    for part in {**recorded, **actual}:
        if part not in recorded or part not in actual:
            yield Difference(*part, "added" if part in actual else "removed")
        elif recorded[part] != actual[part]:
            yield Difference(*part, "altered")


def _flat(fingerprints: Data) -> dict[tuple[str, str], Any]:
    return {(kind, name): it for kind, parts in fingerprints.items() for name, it in entries(parts)}


def damage(record: Data) -> list[Difference]:
    """Breaches of the schema, and files that are named but not held. Either stops a replay."""
    paths = validate(record, "audit-record", Place("record"), problems := Problems())
    if problems.errors:
        names = dict.fromkeys("/".join(map(str, path)) or "as a whole" for path in paths)
        message = "does not have the shape that the format requires"
        found = [Difference("record", name, message) for name in names]
        return found or [Difference("record", "as a whole", problems.errors[0].message)]
    return [
        Difference("file", name, f"{label} needs it, and the record does not hold it")
        for label, methodology in record["methodologies"].items()
        for name in names_in(methodology["layers"])
        if name not in record["files"]
    ]


def file_differences(record: Data) -> Iterator[Difference]:
    for name, entry in record["files"].items():
        if entry["digest"] != text_digest(text_of_file(entry)):
            yield Difference("file", name, "its text does not fit its digest")
