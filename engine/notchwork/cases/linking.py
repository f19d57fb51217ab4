"""The names in a list's links: matched to subjects, or made into subjects."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted
from notchwork.cases.draft import CaseVocabulary, Draft, DraftRecord, Entry
from notchwork.cases.whole_columns import UNTICKED
from notchwork.documents.grid import Unreadable
from notchwork.model.methodology import Fact
from notchwork.values.spellings import fold, refuse_spreadsheet_error, says_nothing, tidy

AboutLinked = tuple[DraftRecord, Fact, Entry]  # a row, its link, and what it says of the other end
_BLANKS = re.compile(r"[^\S\u2000-\u200a\u202f\u205f\u3000]+")  # other widths are spelling


def name_in(cell: str) -> str:
    """An id or a link. Letters such as "NA" can be a name, but "N/A" and "-" cannot."""
    if isinstance(cell, Unreadable):
        raise Mistake("error-cell", cell)
    name = _BLANKS.sub(" ", unicodedata.normalize("NFC", cell).replace("\u200b", "")).strip()
    if name.isalnum():
        return name
    if name.startswith("#"):
        refuse_spreadsheet_error(name)
    return "" if says_nothing(tidy(name)) else name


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
    for record in list(draft.records):
        inputs = vocabulary.inputs[record.subject]
        for at, entry in enumerate(record.entries):
            if inputs[entry.name].type.target:
                record.entries[at] = linker.resolved(record.subject, entry)
    given: set[tuple[str, str, str, type]] = set()
    unticked = []
    for record, link, entry in about_linked:
        name = next((it.text for it in record.entries if it.name == link.name), None)
        if name is None:
            if entry.text is not UNTICKED and not says_nothing(entry.text):
                message = (
                    f"{quoted(entry.text)} is the {entry.name} of the {link.name}, but this "
                    f"row names none. Name it, or add --set {link.name}=NAME."
                )
                problems.add("missing-link", message, entry.place)
        elif target := linker.find(link.type.target, name, entry.place):
            if entry.text is UNTICKED:
                unticked.append((target, entry))
            elif (key := (target.id, entry.name, entry.text, type(entry.text))) not in given:
                given.add(key)
                target.entries.append(linker.resolved(target.subject, entry))
    for target, entry in unticked:
        if all(other.name != entry.name for other in target.entries):
            target.entries.append(entry._replace(text="false"))


class _Linker:
    def __init__(self, draft: Draft, vocabulary: CaseVocabulary, problems: Problems) -> None:
        self.draft = draft
        self.inputs = vocabulary.inputs
        self.problems = problems
        self.listed = {record.subject for record in draft.records}
        self.exact = {(it.subject, it.id): it for it in draft.records}
        self.loose = {(it.subject, _loosely(it.id)): it for it in reversed(draft.records)}
        self.made: dict[tuple[str, str], str] = {}

    def resolved(self, subject: str, entry: Entry) -> Entry:
        kind = self.inputs[subject][entry.name].type.target
        target = self.find(kind, entry.text, entry.place) if kind else None
        return entry._replace(text=target.id) if target and target.id != entry.text else entry

    def find(self, subject: str, name: str, place: Place | None) -> DraftRecord | None:
        """Where the file lists such subjects, an unknown name is a mistake, which binding finds."""
        found = self.exact.get((subject, name)) or self.loose.get((subject, _loosely(name)))
        if found or subject in self.listed:
            return found
        if (other := self.made.setdefault((subject, fold(name)), name)) != name:
            message = f"{quoted(name)} and {quoted(other)} count as two. If one, spell them alike."
            self.problems.warn("similar-names", message, place)
        made = self.loose[subject, _loosely(name)] = DraftRecord(subject, name, [], place)
        self.draft.records.append(made)
        return made
