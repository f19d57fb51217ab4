"""Places the doubts about a methodology's tables, and knows which doubts are refusals."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace

from notchwork.base.diagnostics import Place, Problems
from notchwork.documents.nodes import text_of
from notchwork.language.doubts import Doubt
from notchwork.language.scope import Scope
from notchwork.language.table_doubts import condition_doubts, constant_doubts
from notchwork.loading.vocabulary import Vocabulary
from notchwork.model.methodology import Bundle, Decision

# The first release let these pass. Whatever reports one goes on as that release did.
_ONCE_ACCEPTED = ("comma-in-number", "hyphen-range", "hidden-line-break")
_THEN = re.compile(r"\bthen[\"']?:\s*(.?)")
_QUOTES = ("'", '"')


def report(doubt: Doubt, place: Place | None, problems: Problems) -> None:
    (problems.add if doubt.refused else problems.warn)(doubt.code, doubt.message, place)


def excuse_once_accepted(problems: Problems) -> None:
    """An audit record must replay as it was made, even from rules that are since refused."""
    excused = [it for it in problems.errors if it.code in _ONCE_ACCEPTED]
    problems.errors = [it for it in problems.errors if it.code not in _ONCE_ACCEPTED]
    problems.warnings += [replace(it, severity="warning") for it in excused]


def doubt_constants(
    bundle: Bundle, vocabulary: Vocabulary, decisions: Mapping[str, Decision]
) -> None:
    """In `when`, `then` and `default`. Formulas are doubted as they are checked."""
    names = vocabulary.names()
    lines = {file.label: file.text.split("\n") for layer in bundle for file in layer.files}

    def source(place: Place | None, count: int = 1) -> str:
        if place is None:
            return ""
        following = lines.get(place.file, [])[place.line - 1 : place.line - 1 + count]
        return "\n".join(following)[place.column - 1 :]

    def report_all(doubts: Iterable[Doubt], place: Place | None) -> None:
        for doubt in doubts:
            report(doubt, place, vocabulary.problems)

    for fact in vocabulary.facts.values():
        scope = Scope(names, fact.subject)
        if fact.default is not None:
            body = vocabulary.found.sections["facts"][fact.key].body
            place, text = body.places["default"], text_of(body["default"])
            is_quoted = source(place).startswith(_QUOTES)
            report_all(constant_doubts(text, is_quoted, fact.type, scope), place)
        decision = decisions.get(fact.key)
        for rule in decision.rules if decision and decision.is_table else ():
            for test in rule.conditions:
                if not test.parameters:
                    report_all(condition_doubts(test, source(test.place), scope), test.place)
            wanted, is_constant = rule.outcome.type, rule.outcome.operation == "constant"
            if is_constant and wanted.kind != "nothing" and not rule.outcome.parameter:
                then = _THEN.search(source(rule.place, len(rule.conditions) + 8))
                is_quoted = then is None or then[1] in _QUOTES
                report_all(constant_doubts(rule.outcome_text, is_quoted, wanted, scope), rule.place)
