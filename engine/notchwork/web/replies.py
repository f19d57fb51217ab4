"""JSON answers and refusals."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from starlette.responses import Response

from notchwork.base import limits
from notchwork.base.diagnostics import Diagnostic
from notchwork.results.result import JSON_FORMAT
from notchwork.web.query import problem_data


def json_reply(data: dict[str, Any], status: int = 200) -> Response:
    """Escaped to ASCII, since a user's text need not be valid Unicode."""
    return Response(json.dumps(data, separators=(",", ":")), status, media_type="application/json")


def refusal_reply(status: int, problems: Iterable[Diagnostic]) -> Response:
    listed = [problem_data(it) for it in list(problems)[: limits.PROBLEMS_SHOWN]]
    return json_reply({"format": JSON_FORMAT, "problems": listed}, status)
