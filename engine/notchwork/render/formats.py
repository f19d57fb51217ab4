"""The formats in which a comparison can be written."""

from collections.abc import Sequence

from notchwork.render.csv.results import csv_text
from notchwork.render.json import json_text
from notchwork.render.report import build_report
from notchwork.render.text.report import render_table
from notchwork.results.comparison import Comparison
from notchwork.results.result import results_data

FORMATS = ("table", "json", "csv", "xlsx", "html")


def render(
    comparison: Comparison, format_: str, topics: Sequence[str] = (), *, flat: bool = False
) -> str | bytes:
    if format_ == "json":
        return json_text(results_data(comparison.case, comparison, shared=True))
    if format_ == "csv":
        return csv_text(comparison)
    if format_ == "html":
        from notchwork.render.html import render_html  # only this format needs the studies

        return render_html(comparison, topics, flat=flat)
    report = build_report(comparison, topics, flat=flat)
    if format_ == "xlsx":
        from notchwork.render.workbook.results import render_workbook  # openpyxl is slow to import

        return render_workbook(report)
    return render_table(report)
