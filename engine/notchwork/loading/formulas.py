"""Checks a formula that a rule file holds, and places any mistake in it."""

from __future__ import annotations

from dataclasses import replace

from notchwork.base.diagnostics import AlreadyReported, Mistake, Place, Problems
from notchwork.documents.nodes import Map, text_of
from notchwork.language.doubts import Doubt
from notchwork.language.expressions import Expression
from notchwork.language.formula_doubts import comma_to_blame, formula_doubts
from notchwork.language.scope import Scope
from notchwork.language.typecheck import check_formula
from notchwork.loading.doubts import report
from notchwork.model.methodology import SourceFile
from notchwork.values.types import ValueType


def formula_at(
    body: Map, key: str, file: SourceFile, scope: Scope, wanted: ValueType, problems: Problems
) -> Expression | None:
    text, scope = text_of(body[key]), replace(scope, file=body.places[key].file)
    try:
        expression = check_formula(text, scope, wanted)
        doubts = list(formula_doubts(text, scope, wanted))
    except Mistake as mistake:
        plain = Doubt(mistake.code, mistake.message, mistake.offset or 0, refused=True)
        expression, doubts = None, [comma_to_blame(text, mistake) or plain]
    except AlreadyReported:
        return None
    for doubt in doubts:
        report(doubt, _place_within(body.places[key], text, doubt.offset, file), problems)
    return expression


def _place_within(start: Place, formula: str, offset: int, file: SourceFile) -> Place:
    """Find the formula's offset in the file, across quotes and folded lines."""
    if start.file != file.label:
        return start
    wanted = [char for char in formula[: offset + 1] if not char.isspace()]
    lines = file.text.split("\n")[start.line - 1 :]
    matched = 0
    for number, line in enumerate(lines if wanted else ()):
        skipped = start.column - 1 if number == 0 else 0
        if number == 0 and line[skipped : skipped + 1] in (">", "|"):
            continue
        for column, char in enumerate(line[skipped:], skipped + 1):
            matched += char == wanted[matched]
            if matched == len(wanted):
                return Place(start.file, start.line + number, column)
    return start
