"""Data as JSON."""

import json
from typing import Any


def json_text(data: Any) -> str:
    return json.dumps(data, indent=2) + "\n"
