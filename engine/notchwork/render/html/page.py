"""Gathers the parts of the report and fills in its templates."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from notchwork.audit.fingerprints import canonical
from notchwork.base.diagnostics import printable
from notchwork.base.version import __version__
from notchwork.planning import WhatIf
from notchwork.render.html import caveats, charts
from notchwork.render.html.inputs import input_tables
from notchwork.render.html.runoff import runoff_charts
from notchwork.render.html.tables import Table, build_table, in_words
from notchwork.render.html.workings import Workings
from notchwork.render.report import build_report, topics_of
from notchwork.render.text.explanation import wanted_text
from notchwork.render.text.report import MARKS, standing_of
from notchwork.render.whatif import effects_shown
from notchwork.results.comparison import Comparison

if TYPE_CHECKING:
    from jinja2 import Environment


def render_html(
    comparison: Comparison,
    topics: Sequence[str] = (),
    *,
    flat: bool = False,
    whatifs: Mapping[str, WhatIf] | None = None,
) -> str:
    """The page, in ASCII. `flat` shows every fact that was asked for, in place of the topics.

    Each of `whatifs` is shown under its name, beside the figures of the case as it stands.
    """
    methodologies = [result.methodology for result in comparison.values()]
    chosen = {topic.name: topic for topic in topics_of(methodologies, topics)}
    workings = Workings(comparison)
    parts: dict[str, list[Table]] = {}
    # A topic that is asked for by name comes with its details.
    report = build_report(comparison, list(chosen), flat=flat)
    for block in report.blocks:
        table = build_table(block, chosen.get(block.topic), workings)
        parts.setdefault(block.topic, []).append(table)
    sources = [source for each in methodologies for source in each.sources.values()]
    style = files(__package__).joinpath("report.css").read_text(encoding="ascii")
    page = (
        _environment()
        .get_template("report.html")
        .render(
            comparison=comparison,
            case=comparison.case,
            labels=list(comparison),
            topics=chosen,
            parts=parts,
            lines=[line for tables in parts.values() for it in tables for line in it.lines()],
            is_extract=bool(topics or flat),
            whatifs=whatifs or {},
            runoff=runoff_charts(report),
            steps=list(workings.steps.values()),
            rules=workings.rules(),
            assumptions=caveats.assumptions(workings),
            changes=caveats.changes(workings),
            bounds=caveats.bounds(workings),
            judgments=caveats.judgments(workings),
            needs=caveats.needs(workings),
            errors=caveats.errors(workings),
            inputs=list(input_tables(comparison)),
            publishers=list(dict.fromkeys(it.publisher for it in sources if it.publisher)),
            case_digest=hashlib.sha256(canonical(comparison.case.to_dict()).encode()).hexdigest(),
            version=__version__,
            style=style,
            style_digest=base64.b64encode(hashlib.sha256(style.encode()).digest()).decode(),
        )
    )
    # No console or mail program can garble ASCII.
    return page.encode("ascii", "xmlcharrefreplace").decode()


@cache
def _environment() -> Environment:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_spelt_out,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(
        MARKS=MARKS, REST=charts.REST, draw=charts.draw, effects_shown=effects_shown
    )
    environment.filters.update(
        wanted=wanted_text, titles=caveats.titles, in_words=in_words, standing=standing_of
    )
    return environment


def _spelt_out(shown: Any) -> Any:
    """A character that turns text around could make a name pass for another."""
    if type(shown) is str and not shown.isprintable():
        return printable(" ".join(shown.split()))
    return shown
