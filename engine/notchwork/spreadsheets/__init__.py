"""Workbooks and CSV, written from cases and results. To read them, use `notchwork.read_case`."""

from __future__ import annotations

from notchwork.cases.case import Case
from notchwork.cases.draft import CaseVocabulary
from notchwork.cases.other_regimes import widened_for_case
from notchwork.loading.library import Methodologies, load_all
from notchwork.render.csv.results import csv_text
from notchwork.render.report import build_report
from notchwork.results.comparison import Comparison
from notchwork.results.result import Result

__all__ = ["case_workbook", "results_csv", "results_workbook"]


def case_workbook(case: Case | None = None, methodologies: Methodologies = None) -> bytes:
    """An .xlsx file that reads back as `case`, or else the blank template.

    It has a column for each input of `methodologies`: the shipped editions unless told.
    """
    from notchwork.render.workbook.case import render_case  # openpyxl is slow to import

    vocabulary = CaseVocabulary(load_all(methodologies))
    return render_case(widened_for_case(case, vocabulary) if case else vocabulary, case)


def results_workbook(results: Result | Comparison) -> bytes:
    """The .xlsx file of `--format xlsx`."""
    from notchwork.render.workbook.results import render_workbook

    return render_workbook(build_report(_as_comparison(results)))


def results_csv(results: Result | Comparison) -> str:
    """The text of `--format csv`."""
    return csv_text(_as_comparison(results))


def _as_comparison(results: Result | Comparison) -> Comparison:
    return Comparison(results.case, [results]) if isinstance(results, Result) else results
