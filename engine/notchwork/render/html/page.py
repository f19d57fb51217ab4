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
from notchwork.base.garbage import garbage_collection_paused
from notchwork.base.version import __version__
from notchwork.cases.tally import reading_line
from notchwork.loading.in_force import in_force
from notchwork.planning import WhatIf
from notchwork.planning.first_limit import MOST_MODELS
from notchwork.render.html import caveats, charts
from notchwork.render.html.criteria import criteria_name, force_text, publishers_of
from notchwork.render.html.inputs import input_tables
from notchwork.render.html.notices import lines_of, notices
from notchwork.render.html.runoff import MOST_SUBJECTS, runoff_view
from notchwork.render.html.summary import summarise
from notchwork.render.html.tables import Table, build_table, figure_at, in_words
from notchwork.render.html.words import Titles, effect_of, long_date, lower_first, upper_first
from notchwork.render.html.workings import Workings
from notchwork.render.report import build_report, topics_of
from notchwork.render.sensitivity import SEARCHED
from notchwork.render.text.report import MARKS, standing_of
from notchwork.render.text.studies import headroom_text
from notchwork.render.whatif import effects_shown, headline_effects
from notchwork.results.comparison import Comparison

if TYPE_CHECKING:
    from jinja2 import Environment


@garbage_collection_paused()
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
    methodologies = list(comparison.methodologies.values())
    chosen = {topic.name: topic for topic in topics_of(methodologies, topics)}
    workings = Workings(comparison)
    parts: dict[str, list[Table]] = {}
    # A topic that is asked for by name comes with its details.
    report = build_report(comparison, list(chosen), flat=flat)
    for block in report.blocks:
        table = build_table(block, chosen.get(block.topic), workings)
        parts.setdefault(block.topic, []).append(table)
    case, titles, is_extract = comparison.case, Titles(comparison), bool(topics or flat)
    leaders = in_force(case.as_of, comparison.methodologies)
    told = notices(workings, titles, leaders)
    taken = lines_of(told) + 1.5 * len(case.reading_notes())
    taken += 1.5 + 1.6 * len(whatifs) if whatifs else 0
    summary = None if is_extract else summarise(workings, leaders, taken)
    if summary:
        runoffs = [plan.runoff for plan in summary.plans]
    else:
        runoffs = [runoff_view(it, comparison[it], workings.cells(it)) for it in leaders]
    shown = summary.shown if summary else ()
    first = {(it.label, it.cell): figure_at(it.label, it.cell, workings) for it in shown}
    workings.complete()
    sources = {it.title: it for each in methodologies for it in each.sources.values()}
    style = files(__package__).joinpath("report.css").read_text(encoding="ascii")
    template = _environment().get_template("report.html")
    page = template.render(
        comparison=comparison,
        case=case,
        money=str(case.money),
        reading_notes=case.reading_notes(),
        reading=reading_line(case, methodologies).partition(": ")[2],
        labels=list(comparison),
        leaders=leaders,
        titles=titles,
        topics=chosen,
        parts=parts,
        lines=[line for tables in parts.values() for it in tables for line in it.lines()],
        is_extract=is_extract,
        notices=told,
        summary=summary,
        first=first,
        whatifs=whatifs or {},
        runoffs=[it for it in runoffs if it and (it.charts or not it.until)],
        steps=list(workings.steps.values()),
        rules=workings.rules(),
        assumptions=caveats.assumptions(workings),
        changes=caveats.changes(workings, titles),
        bounds=caveats.bounds(workings, titles),
        judgments=caveats.judgments(workings),
        needs=caveats.needs(workings, titles),
        inputs=list(input_tables(comparison)),
        sources=list(sources.values()),
        publishers=publishers_of(*methodologies),
        case_digest=hashlib.sha256(canonical(case.to_dict()).encode()).hexdigest(),
        version=__version__,
        style=style,
        style_digest=base64.b64encode(hashlib.sha256(style.encode()).digest()).decode(),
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
    for function in (headline_effects, charts.draw, effect_of, effects_shown, force_text):
        environment.globals[function.__name__] = function
    for wording in (criteria_name, in_words, long_date, lower_first, upper_first, headroom_text):
        environment.filters[wording.__name__] = wording
    environment.globals.update(MARKS=MARKS, REST=charts.REST, SEARCHED=SEARCHED)
    environment.globals.update(MOST_SUBJECTS=MOST_SUBJECTS, MOST_MODELS=MOST_MODELS)
    environment.filters.update(
        standing=standing_of, titles=caveats.titles, wanted_inputs=caveats.wanted_inputs
    )
    return environment


def _spelt_out(shown: Any) -> Any:
    """A character that turns text around could make a name pass for another."""
    if type(shown) is str and not shown.isprintable():
        return printable(" ".join(shown.split()))
    return shown
