"""JSON Schemas for the parts of requests and of a refusal."""

from __future__ import annotations

from typing import Any

from notchwork.authoring.rulebook import RULE_BASES
from notchwork.cases.options import HIDDEN, IGNORE
from notchwork.values.written_dates import DATE_ORDERS
from notchwork.values.written_numbers import DECIMAL_MARKS

Schema = dict[str, Any]
_MOST_METHODOLOGIES = 8


def text(description: str, **more: Any) -> Schema:
    return {"description": description, "type": "string", **more}


def texts(description: str, **more: Any) -> Schema:
    return {"description": description, "type": "array", "items": {"type": "string"}, **more}


def mapping(required: dict[str, Schema], optional: dict[str, Schema] | None = None) -> Schema:
    return {
        "type": "object",
        "properties": required | (optional or {}),
        "required": list(required),
        "additionalProperties": False,
    }


def _pairs(description: str, **more: Any) -> Schema:
    values = {"type": "string"}
    return {"description": description, "type": "object", "additionalProperties": values, **more}


METHODOLOGY = text('An id from /api/workspace, such as "2025" or "./house".')
METHODOLOGIES = {
    "methodologies": texts(
        "Ids from /api/workspace. Those that the server started with unless told.",
        minItems=1,
        maxItems=_MOST_METHODOLOGIES,
        uniqueItems=True,
    )
}
CASE = {"case": {"description": "A case, in the shape of a case file.", "type": "object"}}
PARAMETERS = {
    "parameters": {
        "description": "Other values for parameters, by name, in every methodology that has them.",
        "type": "object",
        "additionalProperties": {"type": ["string", "number", "boolean"]},
    }
}
READING_WARNING = mapping(
    {"code": text("Its kind."), "where": text("Its place."), "message": text("What it says.")}
)
CHANGES = {"changes": {"description": "In the shape of a changes file.", "type": "object"}}
WHATIF = mapping({"name": text("What to call it.", minLength=1)} | CHANGES)
WHATIFS = {"whatifs": {"description": "Named what-ifs.", "type": "array", "items": WHATIF}}
CASE_FILE = {"file": text("A case that /api/workspace lists, or a new name such as group.yaml.")}
WITH_CASE = (
    METHODOLOGIES
    | PARAMETERS
    | {"filled": texts("The inputs that an option filled in, as ID.INPUT, so that traces say so.")}
    | {
        "reading_warnings": {
            "description": "As they came with the case, so that every output repeats them.",
            "type": "array",
            "items": READING_WARNING,
        }
    }
)
TWO_SIDES = {"before": METHODOLOGY, "after": METHODOLOGY}
BASES = {"description": "Keep only these rules.", "type": "array", "items": {"enum": RULE_BASES}}

_DECISION = {"decision": text("The decision's name, or SUBJECT.NAME.")}
_OVERLAY = {
    "overlay": text(
        "The name of a folder, directly inside the working folder, to save in: letters, digits, "
        "spaces, - and _.",
        pattern=r"^[A-Za-z0-9][A-Za-z0-9_ -]{0,59}(?![\s\S])",
    )
}
OPENING = {"methodology": METHODOLOGY, "edit": mapping(_DECISION, _OVERLAY)}
EDIT = {"edit": mapping(_DECISION | {"text": text("The whole rule file.")}, _OVERLAY)}
TABLE = mapping({"methodology": METHODOLOGY} | _DECISION, _OVERLAY)
_ROW = mapping(
    {"id": text("The row's id. One that the table does not have adds a row.", minLength=1)},
    {
        "when": {"type": "array", "items": _pairs("One alternative: all its tests, by column.")},
        "then": _pairs("Results, by the name of the fact."),
        "before": text("For a new row: the id of the row that it goes above."),
        "remove": {"type": "boolean"},
    },
)
AMENDMENTS = {
    "amendments": mapping(
        {},
        _OVERLAY
        | {
            "set": _pairs("Values for parameters, by name."),
            "tables": {
                "description": "The rows to change, add or remove, by decision.",
                "type": "object",
                "additionalProperties": {"type": "array", "items": _ROW},
            },
        },
    )
}

UPLOAD = {"name": text("The file's name."), "content": text("Its bytes, in Base64.")}
READING_NAME = {"name": text("A saved reading's name, without .reading.yaml.", minLength=1)}


def _by_column(description: str, each: Schema) -> Schema:
    return {"description": description, "type": "object", "additionalProperties": each}


# The keywords of `read_case`, but for `reading`: a request never names a path.
READING_OPTIONS = mapping(
    {},
    {
        "decimal": text("The decimal mark.", enum=DECIMAL_MARKS),
        "date_order": text("Whether the day or the month comes first.", enum=DATE_ORDERS),
        "hidden": text("Whether hidden rows and sheets count.", enum=HIDDEN),
        "encoding": text("The file's encoding, such as cp1250."),
        "as_of": text("The day from which time is measured."),
        "sheets": texts("Read only these sheets."),
        "columns": _pairs(f"By heading: an input, id or {IGNORE}."),
        "fill": _pairs("By input: its value wherever it is left out."),
        "currency": text("Of the results, and of any amount that names none."),
        "scale": text("Their scale, such as millions."),
        "rates": _pairs("By currency: what one unit is worth."),
        "header_rows": {
            "description": "The rows that head the tables to read.",
            "type": "array",
            "items": {"type": "integer", "minimum": 1},
        },
        "values": _by_column("By column.", _pairs("The value that each text stands for.")),
        "keep": _by_column("By column.", texts("The texts of the rows to read.")),
        "leave_out": _by_column("By column.", texts("The texts of the rows to leave out.")),
        "number_rows": {"description": "Rows that lack or share an id count.", "type": "boolean"},
    },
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
