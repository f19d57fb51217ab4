"""Reads a request's JSON exactly, and holds it to its route's schema."""

from __future__ import annotations

import json
from collections import Counter
from decimal import Decimal
from typing import Any, NoReturn

from jsonschema import Draft202012Validator, ValidationError

from notchwork.base.diagnostics import Diagnostic, NotchworkError, Place, quoted, refusal
from notchwork.model.json_data import Data
from notchwork.web.shapes import Schema

BAD_REQUEST = "bad-request"
_LONGEST_MESSAGE = 200


def parse_body(content: bytes, schema: Schema) -> Data:
    try:
        body: Data = json.loads(
            content, parse_float=Decimal, parse_constant=_no_constant, object_pairs_hook=_mapping
        )
    except (ValueError, ArithmeticError, RecursionError) as error:
        raise refusal(BAD_REQUEST, f"the body is not usable JSON: {error}.") from None
    if breaches := list(map(_breach, Draft202012Validator(schema).iter_errors(body))):
        raise NotchworkError(breaches)
    return body


def _no_constant(word: str) -> NoReturn:
    raise ValueError(f"{word} is no number")


def _mapping(pairs: list[tuple[str, Any]]) -> Data:
    if len(found := dict(pairs)) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise ValueError(f"the key {quoted(key)} is repeated")
    return found


def _breach(error: ValidationError) -> Diagnostic:
    message = f"{error.message}. See /openapi.json."
    if error.validator == "pattern" and isinstance(error.schema, dict):
        message = f"{quoted(error.instance)} will not do. {error.schema['description']}"
    elif len(message) > _LONGEST_MESSAGE:
        message = f"...{message[-_LONGEST_MESSAGE:]}"
    return Diagnostic(BAD_REQUEST, message, Place(error.json_path.removeprefix("$.")))
