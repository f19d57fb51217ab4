"""The one table of routes. The server, its validation and its OpenAPI description come from it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from notchwork.model.json_data import Data
from notchwork.web import shapes
from notchwork.web.answers import (
    amendments,
    cases,
    downloads,
    editing,
    importing,
    keeping,
    moves,
    ranges,
    readings,
    results,
    rules,
    studies,
    traces,
)
from notchwork.web.query import Download, Query
from notchwork.web.shapes import CASE, WITH_CASE, Schema, document, flag, mapping, text, texts


@dataclass(frozen=True)
class Route:
    """A route with a `body` is a POST. `gives` names the keys that its answer always has."""

    path: str
    summary: str
    answer: Callable[[Query], Data | Download]
    body: Schema | None
    gives: str

    @property
    def method(self) -> str:
        return "GET" if self.body is None else "POST"


_HELD_CASE = "case filled warnings reading_warnings whatifs"
_OPTIONS = {"options": shapes.READING_OPTIONS}
_FACTS = texts("Only the facts of these names.")
_DETAIL = text("How much to show.", enum=["summary", "detail", "everything"])
_KIND = text("Which file.", enum=list(downloads.KINDS))
_LIKE = text("The id whose terms a new issue would have. Unless told, the tightest.")
_STUDY = "case as_of notes methodologies"
_OPEN_FILE = "decision title target before file exists line text version"

ROUTES = (
    Route(
        "/api/workspace",
        "The folder, the methodologies on offer, and the case that the server started with.",
        cases.workspace,
        None,
        "version folder methodologies chosen start start_file case_files upload_bytes",
    ),
    Route(
        "/api/vocabulary",
        "The subjects that a case may hold, with their inputs and derived facts.",
        cases.vocabulary,
        mapping({}, **shapes.METHODOLOGIES),
        "subjects",
    ),
    Route(
        "/api/example",
        "The example case.",
        cases.example,
        mapping({}, **shapes.METHODOLOGIES),
        _HELD_CASE,
    ),
    Route(
        "/api/read",
        "Read a workbook, a delimited list, YAML or JSON into a case.",
        cases.read,
        mapping(shapes.UPLOAD, **shapes.METHODOLOGIES, **_OPTIONS),
        _HELD_CASE,
    ),
    Route(
        "/api/import/inspect",
        "How a file is read with these options, even one that would be refused.",
        importing.inspect,
        mapping(shapes.UPLOAD, **shapes.METHODOLOGIES, **_OPTIONS),
        "ok summary",
    ),
    Route(
        "/api/import/finish",
        "A file as a case, or added to the case that is sent. Its warnings name no options.",
        importing.finish,
        mapping(
            shapes.UPLOAD,
            **CASE | WITH_CASE | _OPTIONS,
            replace=flag("Where they differ, the list wins."),
            same_money=flag("A case that names no currency or scale is in the list's."),
        ),
        _HELD_CASE,
    ),
    Route("/api/readings", "The saved readings in the folder.", readings.names, None, "names"),
    Route(
        "/api/reading/open",
        "The options of a saved reading, less its date and rates.",
        readings.open_reading,
        mapping(shapes.READING_NAME),
        "options",
    ),
    Route(
        "/api/reading/save",
        "Save options as a reading, less the date and rates, unless the name is taken.",
        readings.save_reading,
        mapping(shapes.READING_NAME | _OPTIONS, replace=flag("Save over a reading of this name.")),
        "name file",
    ),
    Route(
        "/api/case/open",
        "Read a case file as it now stands, with its version.",
        keeping.open_case,
        mapping(shapes.CASE_FILE, **shapes.METHODOLOGIES),
        f"{_HELD_CASE} file version can_save",
    ),
    Route(
        "/api/case/save",
        "Save a case, unless its file has changed since it was opened or is someone else's.",
        keeping.save_case,
        mapping(
            CASE | shapes.CASE_FILE,
            **WITH_CASE | shapes.WHATIFS,
            version=text("As /api/case/open gave it. Leave it out for a new file."),
            replace=flag("Save over whatever case is there."),
        ),
        "file version can_save",
    ),
    Route("/api/draft", "The page's unsaved work.", keeping.read_draft, None, "revision work"),
    Route(
        "/api/draft/keep",
        "Keep the page's unsaved work, unless another tab has changed it.",
        keeping.keep_draft,
        mapping(
            {
                "work": document("It may change in any release."),
                "revision": text("A name for this state of the work.", minLength=1),
                "replaces": texts("The revisions that the sender has seen."),
            }
        ),
        "revision",
    ),
    Route(
        "/api/compare",
        "Every derived fact, as `notchwork compare --format json` gives it.",
        results.compare,
        mapping(CASE, **WITH_CASE, facts=_FACTS),
        "case as_of methodologies",
    ),
    Route(
        "/api/overview",
        "The case's warnings, and its results arranged for the page.",
        results.overview,
        mapping(CASE, **WITH_CASE, detail=_DETAIL),
        "warnings",
    ),
    Route(
        "/api/explain",
        "The trace of one value, as `notchwork explain --format json` gives it.",
        traces.explain,
        mapping(
            CASE | {"methodology": shapes.METHODOLOGY, "value": text("As ID.FACT.")},
            **WITH_CASE | shapes.EDIT | shapes.AMENDMENTS | shapes.CHANGES,
        ),
        "explains steps methodology digest",
    ),
    Route(
        "/api/download",
        "The case, a workbook, the report or the audit record, as a file.",
        downloads.download,
        mapping(CASE | {"kind": _KIND}, **WITH_CASE | shapes.WHATIFS, as_if=shapes.WHATIF),
        "",
    ),
    Route(
        "/api/rules",
        "The rulebook or a part of it, as `notchwork rules --format json` gives it.",
        rules.rules,
        mapping(
            {"methodology": shapes.METHODOLOGY},
            **shapes.EDIT | shapes.AMENDMENTS | shapes.PARAMETERS,
            query=text("The name of a fact or rule, or words to look for."),
            search=flag("Take a name for words too."),
            basis=shapes.BASES,
        ),
        "methodology digest decisions inputs",
    ),
    Route(
        "/api/diff",
        "Two methodologies compared by meaning, as `notchwork diff --format json` gives it.",
        rules.diff,
        mapping(shapes.TWO_SIDES, **shapes.PARAMETERS),
        "before after changes sourcing can_move shown",
    ),
    Route(
        "/api/moves",
        "The values of a case that differ between two methodologies.",
        moves.moves,
        mapping(CASE | shapes.TWO_SIDES, **WITH_CASE),
        "case as_of before after moves",
    ),
    Route(
        "/api/runoff",
        "Figures as time passes, as `notchwork runoff --format json` gives them.",
        studies.runoff,
        mapping(CASE, **WITH_CASE, until=text("The last day, as YYYY-MM-DD.")),
        f"{_STUDY} until",
    ),
    Route(
        "/api/headroom",
        "Room under each limit, as `notchwork headroom --format json` gives it.",
        studies.headroom,
        mapping(CASE, **WITH_CASE, like=_LIKE),
        f"{_STUDY} like",
    ),
    Route(
        "/api/whatif",
        "Figures before and after changes, as `notchwork whatif --format json` gives them.",
        studies.whatif,
        mapping(CASE | shapes.CHANGES, **WITH_CASE),
        f"{_STUDY} changes",
    ),
    Route(
        "/api/sensitivity",
        "Ranges and drivers, as `notchwork sensitivity --format json` gives them.",
        ranges.sensitivity,
        mapping(CASE, **WITH_CASE, facts=_FACTS, headline=flag("Only the headline figures.")),
        _STUDY,
    ),
    Route(
        "/api/amend/open",
        "A table as a grid, with the methodology that changes to it would be saved in.",
        amendments.open_table,
        shapes.TABLE,
        "target before version",
    ),
    Route(
        "/api/amend/preview",
        "The files that changes to parameters and rows would make, their faults and their effect.",
        amendments.preview,
        mapping({"methodology": shapes.METHODOLOGY} | shapes.AMENDMENTS, **CASE, **WITH_CASE),
        "target before version files loads findings effect",
    ),
    Route(
        "/api/amend/save",
        "Save such changes as `set` and `amend`, unless the folder has changed since the preview.",
        amendments.save,
        mapping(
            {"methodology": shapes.METHODOLOGY, "version": text("As the preview gave it.")}
            | shapes.AMENDMENTS
        ),
        "target extends files",
    ),
    Route(
        "/api/edit/open",
        "A decision as a rule file to edit, with where it would be saved and its version.",
        editing.open_decision,
        mapping(shapes.OPENING),
        _OPEN_FILE,
    ),
    Route(
        "/api/edit/preview",
        "An edit's mistakes, gaps and overlaps, and its effect on a case. Nothing is written.",
        editing.preview,
        mapping({"methodology": shapes.METHODOLOGY} | shapes.EDIT, **CASE, **WITH_CASE),
        "file version loads findings effect",
    ),
    Route(
        "/api/edit/save",
        "Save an edit in the working folder, unless its file has changed since it was opened.",
        editing.save,
        mapping(
            {"methodology": shapes.METHODOLOGY, "version": text("As /api/edit/open gave it.")}
            | shapes.EDIT
        ),
        _OPEN_FILE,
    ),
)
