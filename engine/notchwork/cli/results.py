"""What `evaluate` and `compare` share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click

from notchwork.api.evaluating import compare, fact_names
from notchwork.base.diagnostics import printable
from notchwork.cases.case import Case
from notchwork.cli import book, options
from notchwork.cli.output import Output, exit_if_in_error, output_options
from notchwork.documents.earlier_outputs import EARLIER_RECORD
from notchwork.documents.saving import guard
from notchwork.inference.matchers import Engine
from notchwork.model.methodology import Methodology
from notchwork.render.csv.results import csv_heading, csv_rows
from notchwork.render.formats import FORMATS, render
from notchwork.render.json import json_text
from notchwork.render.report import build_report, facts_in, topics_of
from notchwork.results.comparison import Comparison, labels_for
from notchwork.results.result import results_data

_BOOK_FORMATS = ("table", "json", "csv")

result_options = options.stacked(
    click.argument("paths", metavar="CASE...", nargs=-1, required=True, type=options.FILE),
    options.repeated("--topic NAME", "topics", "Show only this topic, in detail."),
    options.repeated("--fact NAME", "facts", "Work out and show only this fact."),
    options.reading_options,
    output_options(*FORMATS),
    click.option(
        "--record",
        "record_path",
        type=options.FILE,
        metavar="FILE",
        help="Also write an audit record of every value, which `notchwork replay` can check.",
    ),
    book.jobs_option,
    options.engine_option,
)


@dataclass(frozen=True)
class _View:
    """What to show of each case. Workers get it by pickle."""

    format: str
    topics: tuple[str, ...]
    wanted: list[str] | None
    flat: bool
    why: bool
    engine: Engine | None

    def evaluate(self, case: Case, methodologies: Sequence[Methodology]) -> Comparison:
        return compare(case, methodologies, facts=self.wanted, engine=self.engine)

    def whole(self, comparison: Comparison) -> str | bytes:
        if self.format == "json":
            return json_text(self._data(comparison))
        if self.format == "table":
            return self._table(comparison) + self._blanks(comparison)
        return render(comparison, self.format, self.topics, flat=self.flat)

    def page(self, path: Path, case: Case, methodologies: Sequence[Methodology]) -> book.Page:
        comparison = self.evaluate(case, methodologies)
        if self.format == "json":
            text = book.json_page(path, self._data(comparison))
        elif self.format == "csv":
            text = csv_rows(comparison, str(path))
        else:
            text = f"== {printable(str(path))}\n{self._table(comparison)}"
        return book.Page(text, [error.message for error in comparison.errors])

    def _data(self, comparison: Comparison) -> dict[str, Any]:
        data = results_data(comparison.case, comparison, shared=True)
        if self.why:
            data["why"] = [it.to_dict() for it in self._divergences(comparison)]
        return data

    def _table(self, comparison: Comparison) -> str:
        table = str(render(comparison, "table", self.topics, flat=self.flat))
        if not self.why:
            return table
        from notchwork.render.text.divergence import render_divergences

        return table + render_divergences(self._divergences(comparison))

    def _blanks(self, comparison: Comparison) -> str:
        if self.wanted:  # one who asks for a part does not pay for the whole
            return ""
        from notchwork.render.text.blanks import render_blanks

        return render_blanks(comparison)

    def _divergences(self, comparison: Comparison) -> Any:
        """The reasons for the differences among the values that a table shows."""
        from notchwork.analysis import why

        rows = build_report(comparison, self.topics, flat=self.flat).rows()
        return why(comparison, [f"{row.subject}.{row.fact.name}" for row in rows])


def show_results(
    methodologies: Sequence[Methodology],
    *,
    paths: tuple[Path, ...],
    topics: tuple[str, ...],
    facts: tuple[str, ...],
    reading: dict[str, Any],
    output: Output,
    record_path: Path | None,
    jobs: int,
    engine: Engine | None,
    why: bool = False,
) -> None:
    wanted = fact_names(facts, methodologies)
    if topics:
        wanted += facts_in(topics_of(methodologies, topics), methodologies)
    is_book = book.is_book(paths)
    engine = engine or ("compiled" if is_book else None)
    view = _View(output.format, topics, wanted or None, bool(facts), why, engine)
    if is_book:
        if record_path or output.format not in _BOOK_FORMATS:
            asked = "--record" if record_path else f"--format {output.format}"
            raise click.UsageError(f"{asked} takes one case. Many can go to a table, JSON or CSV.")
        heading = csv_heading(labels_for(methodologies), "file") if output.format == "csv" else ""
        book.write_book(book.Book(paths, methodologies, reading, jobs, heading), view.page, output)
        return
    if record_path:
        guard(record_path, EARLIER_RECORD, filter(None, [*paths, output.path]))
    comparison = view.evaluate(options.open_case(paths[0], methodologies, reading), methodologies)
    if record_path:
        _save_record(record_path, comparison.case, methodologies, engine)
    output.write(view.whole(comparison))
    exit_if_in_error(comparison.errors)


def _save_record(
    path: Path, case: Case, methodologies: Sequence[Methodology], engine: Engine | None
) -> None:
    """Record all values, whichever were asked for."""
    from notchwork.audit import make_record, write_record

    write_record(record := make_record(case, methodologies, engine=engine), path)
    click.echo(printable(f"Recorded in {path}"), err=True)
    click.echo(f"Digest: {record['digest']}", err=True)
