"""The names in a list's links: matched to subjects, or made into subjects."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from itertools import compress
from typing import NamedTuple

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted
from notchwork.cases.draft import CaseVocabulary, Draft
from notchwork.cases.tables import DraftColumn, DraftTable, converted, first_positions
from notchwork.documents.grid import Unreadable
from notchwork.model.methodology import Fact
from notchwork.values.spellings import fold, refuse_spreadsheet_error, says_nothing, tidy

UNTICKED = "unticked"  # no, unless another row of the same linked subject has a tick
_DITTO = re.compile(
    r"-? ?(\"|''|,,|[\u201c-\u201e\u2033\u3003]|ditto|do\.|(same )?as above) ?-?", re.I
)
_BLANKS = re.compile(r"[^\S\u2000-\u200a\u202f\u205f\u3000]+")  # other widths are spelling
# Most names are their own tidy form, and one pattern can pass them.
_TIDY_NAME = re.compile(r"(?!(?i:n[/.]|not |ditto|do\.|same |as ))[0-9A-Za-z][!-~]*(?: [!-~]+)*")


class AboutLinked(NamedTuple):
    """What the rows of a list say of the other end of one of their links."""

    table: DraftTable
    link: Fact
    column: DraftColumn


def name_in(cell: str) -> str:
    """An id or a link. Letters such as "NA" can be a name, but "N/A" and "-" cannot."""
    if isinstance(cell, Unreadable):
        raise Mistake("error-cell", cell)
    name = _BLANKS.sub(" ", unicodedata.normalize("NFC", cell).replace("\u200b", "")).strip()
    if _DITTO.fullmatch(name):
        raise Mistake("ditto-mark", f"{quoted(name)} does not repeat the cell above. Write it out.")
    if name.isalnum():
        return name
    if name.startswith("#"):
        refuse_spreadsheet_error(name)
    return "" if says_nothing(tidy(name)) else name


def names_in(cells: Sequence[str], complain: Callable[[int, Mistake], None]) -> Sequence[str]:
    return converted(cells, name_in, complain, lambda kind: _TIDY_NAME if kind is str else None)


def _loosely(name: str) -> str:
    return " ".join(name.casefold().split())


def link_up(
    draft: Draft,
    about_linked: Sequence[AboutLinked],
    vocabulary: CaseVocabulary,
    problems: Problems,
) -> None:
    """Make the subjects that are only named, and give them what the rows say about them."""
    linker = _Linker(draft, vocabulary, problems)
    for subject, table in list(draft.tables.items()):
        for column in table.columns:
            linker.resolve(subject, column)
    for table, link, column in about_linked:
        linker.pass_on(table, link, column)
    for table, column in linker.unticked:
        lacking = set(table.lacking(column.name))
        column.texts = ["false" if row in lacking else "" for row in column.rows]
        table.columns.append(column)


class _Linker:
    def __init__(self, draft: Draft, vocabulary: CaseVocabulary, problems: Problems) -> None:
        self.tables = draft.tables
        self.inputs = vocabulary.inputs
        self.problems = problems
        self.listed = draft.subjects
        self.exact: dict[str, dict[str, int]] = {}  # rows, by kind and id
        self.loose: dict[str, dict[str, int]] = {}
        self.made: dict[tuple[str, str], str] = {}
        self.unticked: list[tuple[DraftTable, DraftColumn]] = []

    def resolve(self, subject: str, column: DraftColumn) -> None:
        """Where the file lists such subjects, an unknown name is a mistake, which binding finds."""
        if not (kind := self.inputs[subject][column.name].type.target):
            return
        table = self.tables.setdefault(kind, DraftTable())
        if kind not in self.exact:
            self.exact[kind] = first_positions(table.ids)
            self.loose[kind] = first_positions(list(map(_loosely, table.ids)))
        exact, loose = self.exact[kind], self.loose[kind]
        ids: dict[str, str] = {}
        new: list[str] = []
        places: list[Place | None] = []
        for name, at in first_positions(column.texts).items():
            if not name or name in exact:
                continue
            if (row := loose.get(_loosely(name))) is not None:
                ids[name] = table.ids[row] if row < len(table.ids) else new[row - len(table.ids)]
            elif kind not in self.listed:
                exact[name] = loose[_loosely(name)] = len(table.ids) + len(new)
                new.append(name)
                places.append(column.place_at(at))
                self._doubt_if_similar(kind, name, places[-1])
        table.add(new, places.__getitem__)
        if ids:
            column.texts = list(map(ids.get, column.texts, column.texts))

    def _doubt_if_similar(self, kind: str, name: str, place: Place | None) -> None:
        if (other := self.made.setdefault((kind, fold(name)), name)) != name:
            message = f"{quoted(name)} and {quoted(other)} count as two. If one, spell them alike."
            self.problems.warn("similar-names", message, place)

    def pass_on(self, table: DraftTable, link: Fact, column: DraftColumn) -> None:
        names: dict[int, str] = {}
        for source in reversed([it for it in table.columns if it.name == link.name]):
            names.update(compress(zip(source.rows, source.texts, strict=True), source.texts))
        kind, texts = link.type.target, column.texts
        ends = list(map(names.get, column.rows))
        for at, text in enumerate(texts if None in ends else ()):
            if ends[at] is None and text is not UNTICKED and not says_nothing(text):
                message = (
                    f"{quoted(text)} is the {column.name} of the {link.name}, but this "
                    f"row names none. Name it, or add --set {link.name}=NAME."
                )
                self.problems.add("missing-link", message, column.place_at(at))
        rows = self.exact.get(kind, {})
        forms: Iterable[object] = map(type, texts)
        if len(set(column.measures)) > 1:
            forms = zip(forms, column.measures, strict=True)
        said = first_positions(list(zip(ends, texts, forms, strict=True)))
        for is_unticked in (False, True):
            kept = {
                at: rows[end]
                for (end, text, _), at in said.items()
                if text and end is not None and end in rows and (text is UNTICKED) == is_unticked
            }
            places = list(map(column.place_at, kept))
            passed = DraftColumn(
                column.name, list(kept.values()), [texts[at] for at in kept], places.__getitem__
            )
            passed.measures = [column.measures[at] for at in kept] if column.measures else ()
            if kept and is_unticked:
                self.unticked.append((self.tables[kind], passed))
            elif kept:
                self.resolve(kind, passed)
                self.tables[kind].columns.append(passed)
