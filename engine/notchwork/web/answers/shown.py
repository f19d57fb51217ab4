"""Values as the page shows them. All rounding is done here, so that it agrees with the commands."""

from __future__ import annotations

from notchwork.model.json_data import Data, data_of, unless_empty
from notchwork.render.text.report import standing_of
from notchwork.render.wording import in_words
from notchwork.results.value import Value


def shown(value: Value | None, text: str = "") -> Data:
    """None stands for a fact that the methodology does not have."""
    if value is None:
        return {"status": "not_covered", "text": "not covered"}
    items = value.value if isinstance(value.value, tuple) else value.so_far
    text = text or value.text
    is_named = isinstance(value.value, str | bool) and " " not in value.text  # and not a sentence
    optional = {
        "basis": value.basis,
        "mark": standing_of(value),
        "needs": list(value.needs),
        "items": list(map(str, items)),
        **data_of(value, "message measure"),
    }
    return {
        "reference": f"{value.subject}.{value.fact}",
        "status": value.status,
        "text": in_words(text) if is_named else text,
        **unless_empty(optional),
    }
