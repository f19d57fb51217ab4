"""Ranges and drivers as CSV."""

from notchwork.planning.sensitivity import Sensitivity
from notchwork.render.csv.cells import csv_of_case
from notchwork.render.sensitivity import COLUMNS, sensitivity_rows


def sensitivity_csv(study: Sensitivity) -> str:
    """Percents are fractions of one."""
    rows = (row for _, _, row in sensitivity_rows(study))
    return csv_of_case(COLUMNS, rows, study.case)
