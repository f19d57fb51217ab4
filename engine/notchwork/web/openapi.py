"""The OpenAPI description of the table of routes."""

from __future__ import annotations

from notchwork.base.version import __version__
from notchwork.model.json_data import Data
from notchwork.results.result import JSON_FORMAT
from notchwork.web.answers.downloads import KINDS
from notchwork.web.routes import ROUTES, Route
from notchwork.web.shapes import REFUSAL, Schema

_REFUSALS = {
    "400": "The body is not JSON, or breaks this route's schema.",
    "403": "The request names a foreign host, or comes from another site.",
    "409": "The file has changed since it was opened. Only saving gives this.",
    "413": "The body is too large.",
    "415": "The body is not sent as application/json.",
    "422": "The case or the rules cannot be used.",
}
_DISPLAY = {"description": "Text for the page. It may change in any release.", "type": "object"}


def description() -> Data:
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "Notchwork workbench",
            "version": __version__,
            "description": "Send the case with each request.",
        },
        "paths": {route.path: {route.method.lower(): _operation(route)} for route in ROUTES},
        "components": {"schemas": {"Refusal": REFUSAL}},
    }


def _operation(route: Route) -> Data:
    refusal = _as_json({"$ref": "#/components/schemas/Refusal"})
    refusals = {code: {"description": why, "content": refusal} for code, why in _REFUSALS.items()}
    operation: Data = {
        "operationId": route.path.removeprefix("/api/").replace("/", "-"),
        "summary": route.summary,
        "responses": {"200": {"description": "The answer.", "content": _answer(route)}, **refusals},
    }
    if route.body is not None:
        operation["requestBody"] = {"required": True, "content": _as_json(route.body)}
    return operation


def _answer(route: Route) -> Data:
    if not route.gives:
        return {kind.media_type: {} for kind in KINDS.values()}
    keys = route.gives.split()
    properties = {"format": {"const": JSON_FORMAT}, **{it: {} for it in keys}, "display": _DISPLAY}
    return _as_json({"type": "object", "properties": properties, "required": ["format", *keys]})


def _as_json(schema: Schema) -> Data:
    return {"application/json": {"schema": schema}}
