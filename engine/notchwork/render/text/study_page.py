"""The frame of a planning table: its heading, its marks, and what follows it."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence
from typing import Any

from notchwork.planning.study import Study
from notchwork.render.text.layout import WIDTH, cells, columns, finished, section, wrap
from notchwork.render.text.report import CHANGES, MARKS, MEANINGS, NEEDS, change_texts, standing_of
from notchwork.results.value import Value

_NARROWEST = 10


class Page:
    def __init__(self, study: Study[Any], what: str) -> None:
        self.study = study
        self.lines = wrap(f"{study.case.heading}: {what}")
        self.bases: set[str | None] = set()
        self.needs: dict[str, None] = {}

    def marked(self, text: str, basis: str | None, needs: Iterable[str] = ()) -> str:
        self.bases.add(basis)
        self.needs.update(dict.fromkeys(needs))
        return text + MARKS.get(basis or "", "")

    def text(self, value: Value | None) -> str:
        return "-" if value is None else self.marked(value.text, standing_of(value), value.needs)

    def paragraph(self, text: str) -> None:
        self.lines += ["", *wrap(text)]

    def table(self, rows: Sequence[Sequence[str]], right: Container[int] = ()) -> None:
        """The first row is the heading. Over figures it wraps, to leave room for the text."""
        heading, *body = rows
        titles = []
        for at, title in enumerate(heading):
            widest = max(map(cells, [*title.split(), *(row[at] for row in body), ""]))
            titles.append(wrap(title, width=max(widest, _NARROWEST) if at in right else WIDTH))
        height = max(map(len, titles))
        stacked = zip(*([""] * (height - len(it)) + it for it in titles), strict=True)
        lines = list(columns([*stacked, [""] * len(heading), *body], right))
        lines[lines.index("")] = "-" * max(map(cells, lines))
        self.lines += ["", *lines]

    def finish(self, errors: Sequence[str], remarks: Iterable[str] = ()) -> str:
        marks = [f" {MARKS[basis]} {it}" for basis, it in MEANINGS.items() if basis in self.bases]
        self.lines += ["", *marks] if marks else []
        study, case = self.study, self.study.case
        self.lines += section(f"{CHANGES}:", change_texts(study.methodologies))
        self.lines += section("Notes:", [*remarks, *study.notes, *case.reading_notes()])
        self.lines += section("Errors:", errors) + section(NEEDS, sorted(self.needs))
        return finished(self.lines, case.warnings)
