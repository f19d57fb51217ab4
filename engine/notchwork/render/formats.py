"""The formats in which a comparison can be written."""

from collections.abc import Sequence

from notchwork.render.layout import json_text
from notchwork.render.report import build_report
from notchwork.render.table import render_table
from notchwork.results.comparison import Comparison

FORMATS = ("table", "json")


def render(
    comparison: Comparison, format_: str, topics: Sequence[str] = (), *, flat: bool = False
) -> str | bytes:
    if format_ == "json":
        return json_text(comparison.to_dict())
    return render_table(build_report(comparison, topics, flat=flat))
