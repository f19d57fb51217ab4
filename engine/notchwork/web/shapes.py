"""JSON Schemas for the parts of requests and of a refusal."""

from __future__ import annotations

from typing import Any

from notchwork.authoring.rulebook import RULE_BASES
from notchwork.cases.options import HIDDEN, IGNORE
from notchwork.values.written_dates import DATE_ORDERS
from notchwork.values.written_numbers import DECIMAL_MARKS

Schema = dict[str, Any]
_MOST_METHODOLOGIES = 8
_TEXT = {"type": "string"}


def text(description: str, **more: Any) -> Schema:
    return {"description": description, "type": "string", **more}


def flag(description: str) -> Schema:
    return {"description": description, "type": "boolean"}


def document(description: str) -> Schema:
    return {"description": description, "type": "object"}


def listing(description: str, each: Schema, **more: Any) -> Schema:
    return {"description": description, "type": "array", "items": each, **more}


def texts(description: str, **more: Any) -> Schema:
    return listing(description, _TEXT, **more)


def mapping(required: dict[str, Schema], **optional: Schema) -> Schema:
    return {
        "type": "object",
        "properties": required | optional,
        "required": list(required),
        "additionalProperties": False,
    }


def _pairs(description: str, each: Schema = _TEXT) -> Schema:
    return {**document(description), "additionalProperties": each}


METHODOLOGY = text('An id from /api/workspace, such as "2025" or "./house".')
METHODOLOGIES = {
    "methodologies": texts(
        "Ids from /api/workspace. Those that the server started with unless told.",
        minItems=1,
        maxItems=_MOST_METHODOLOGIES,
        uniqueItems=True,
    )
}
CASE = {"case": document("A case, in the shape of a case file.")}
PARAMETERS = {
    "parameters": _pairs(
        "Other values for parameters, by name, in every methodology that has them.",
        {"type": ["string", "number", "boolean"]},
    )
}
READING_WARNING = mapping(
    {"code": text("Its kind."), "where": text("Its place."), "message": text("What it says.")}
)
CHANGES = {"changes": document("In the shape of a changes file.")}
WHATIF = mapping({"name": text("What to call it.", minLength=1)} | CHANGES)
WHATIFS = {"whatifs": listing("Named what-ifs.", WHATIF)}
CASE_FILE = {"file": text("A case that /api/workspace lists, or a new name such as group.yaml.")}
WITH_CASE = {
    **METHODOLOGIES,
    **PARAMETERS,
    "filled": texts("The inputs that an option filled in, as ID.INPUT, so that traces say so."),
    "reading_warnings": listing(
        "As they came with the case, so that every output repeats them.", READING_WARNING
    ),
}
TWO_SIDES = {"before": METHODOLOGY, "after": METHODOLOGY}
BASES = listing("Keep only these rules.", {"enum": RULE_BASES})

_DECISION = {"decision": text("The decision's name, or SUBJECT.NAME.")}
_OVERLAY = {
    "overlay": text(
        "The name of a folder, directly inside the working folder, to save in: letters, digits, "
        "spaces, - and _.",
        pattern=r"^[A-Za-z0-9][A-Za-z0-9_ -]{0,59}(?![\s\S])",
    )
}
OPENING = {"methodology": METHODOLOGY, "edit": mapping(_DECISION, **_OVERLAY)}
EDIT = {"edit": mapping(_DECISION | {"text": text("The whole rule file.")}, **_OVERLAY)}
TABLE = mapping({"methodology": METHODOLOGY} | _DECISION, **_OVERLAY)
_ROW = mapping(
    {"id": text("The row's id. One that the table does not have adds a row.", minLength=1)},
    when={"type": "array", "items": _pairs("One alternative: all its tests, by column.")},
    then=_pairs("Results, by the name of the fact."),
    before=text("For a new row: the id of the row that it goes above."),
    remove={"type": "boolean"},
)
_TABLES = _pairs(
    "The rows to change, add or remove, by decision.", {"type": "array", "items": _ROW}
)
_SET = _pairs("Values for parameters, by name.")
AMENDMENTS = {"amendments": mapping({}, **_OVERLAY, set=_SET, tables=_TABLES)}

UPLOAD = {"name": text("The file's name."), "content": text("Its bytes, in Base64.")}
READING_NAME = {"name": text("A saved reading's name, without .reading.yaml.", minLength=1)}


# The keywords of `read_case`, but for `reading`: a request never names a path.
READING_OPTIONS = mapping(
    {},
    decimal=text("The decimal mark.", enum=DECIMAL_MARKS),
    date_order=text("Whether the day or the month comes first.", enum=DATE_ORDERS),
    hidden=text("Whether hidden rows and sheets count.", enum=HIDDEN),
    encoding=text("The file's encoding, such as cp1250."),
    as_of=text("The day from which time is measured."),
    sheets=texts("Read only these sheets."),
    columns=_pairs(f"By heading: an input, id or {IGNORE}."),
    fill=_pairs("By input: its value wherever it is left out."),
    currency=text("Of the results, and of any amount that names none."),
    scale=text("Their scale, such as millions."),
    rates=_pairs("By currency: what one unit is worth."),
    header_rows=listing(
        "The rows that head the tables to read.", {"type": "integer", "minimum": 1}
    ),
    values=_pairs("By column.", _pairs("The value that each text stands for.")),
    keep=_pairs("By column.", texts("The texts of the rows to read.")),
    leave_out=_pairs("By column.", texts("The texts of the rows to leave out.")),
    number_rows=flag("Rows that lack or share an id count."),
)

_PROBLEM = mapping(
    {
        "code": text("A short name for the kind of mistake."),
        "severity": {"enum": ["error", "warning"]},
        "message": text("What is wrong, and what to do."),
        "where": text("The place as the commands print it, or nothing."),
        "file": {
            "description": "A file, or a path in the request such as case.loans[2].due.",
            "type": ["string", "null"],
        },
        "line": {"type": ["integer", "null"]},
    }
)
REFUSAL = mapping({"format": {"const": 1}, "problems": {"type": "array", "items": _PROBLEM}})
