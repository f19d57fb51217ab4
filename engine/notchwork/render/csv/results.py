"""Results as CSV."""

from notchwork.render.csv.cells import csv_lines
from notchwork.render.long_table import result_columns, result_rows
from notchwork.results.comparison import Comparison


def csv_text(comparison: Comparison) -> str:
    return csv_lines([result_columns(comparison)]) + csv_lines(result_rows(comparison))
