"""Makes sure that a case suits a methodology: by its types, and by the checks it declares."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from notchwork.base.diagnostics import Problems
from notchwork.cases.binding import bind
from notchwork.cases.case import Case
from notchwork.cases.draft import CaseVocabulary, Draft, draft_of
from notchwork.cases.overrides import check_overrides, judgments_under
from notchwork.cases.side_by_side import (
    Read,
    narrow,
    reads_otherwise,
    warn_of_namesakes,
    with_own_readings,
)
from notchwork.inference.evaluation import Evaluation
from notchwork.inference.sampling import Sampler
from notchwork.model.methodology import Check, Methodology
from notchwork.values.display import display
from notchwork.values.missing import Failure

_WARNINGS_SHOWN = 10  # of one check


def accept(
    draft: Draft,
    vocabulary: CaseVocabulary,
    problems: Problems,
    others: Callable[[], Sequence[Methodology]] = tuple,
    read: Read | None = None,
) -> Case:
    """The case, or every mistake in it. `others` may explain an override that looks stray.

    `read` reads the same file again, by another vocabulary.
    """
    case = bind(draft, vocabulary, problems)
    if read and not problems.errors:
        case = with_own_readings(case, vocabulary.methodologies, read, problems)
    warn_of_namesakes(case, vocabulary.methodologies, problems)
    check_overrides(case, vocabulary.methodologies, others, problems)
    for methodology in vocabulary.methodologies:
        _run_checks(_retyped(case, methodology, problems), methodology, problems)
    problems.raise_if_any()
    digests = frozenset(methodology.digest for methodology in vocabulary.methodologies)
    return replace(case, warnings=tuple(dict.fromkeys(problems.warnings)), checked_by=digests)


def admit(case: Case, methodology: Methodology) -> Case:
    """The case as this methodology reads it, which need not be the one it was read by."""
    problems = Problems()
    case = _retyped(case, methodology, problems)
    if methodology.digest not in case.checked_by:
        judgments_under(case, methodology, problems)
        _run_checks(case, methodology, problems)
    problems.raise_if_any()
    if new := [it for it in problems.warnings if it not in case.warnings]:
        return replace(case, warnings=(*case.warnings, *new))
    return case


def _retyped(case: Case, methodology: Methodology, problems: Problems) -> Case:
    facts = methodology.facts
    used = {subject for subject, records in case.records.items() if records}
    is_as_read = used <= methodology.subjects.keys() and not reads_otherwise(case, methodology)
    if is_as_read and all(
        facts[key].is_input and facts[key].type.same_values_as(value_type)
        for key, value_type in case.types.items()
        if key in facts
    ):
        return case
    draft = draft_of(case)
    if used & methodology.subjects.keys():  # else nothing fits, which binding reports
        draft.records = [it for it in draft.records if it.subject in methodology.subjects]
    narrow(draft, methodology)
    return replace(bind(draft, CaseVocabulary([methodology]), problems), warnings=case.warnings)


def _failures(check: Check, evaluation: Evaluation, sampler: Sampler) -> dict[int, Any]:
    """By row: False, or the `Failure` of a check that broke down."""
    if sampled := sampler.sample(check):
        evaluation = Evaluation(sampled[0], evaluation.methodology, "compiled")
    outcomes = enumerate(evaluation.test(check.require, check.subject))
    found = {row: it for row, it in outcomes if it is False or isinstance(it, Failure)}
    if sampled and found:
        return {row: found[code] for row, code in enumerate(sampled[1]) if code in found}
    return found


def _run_checks(case: Case, methodology: Methodology, problems: Problems) -> None:
    evaluation, sampler = Evaluation(case, methodology, "compiled"), Sampler(case, methodology)
    is_sound = not problems.errors  # else a check that breaks down is only an echo
    for check in methodology.checks:
        columns = case.columns.get(check.subject)
        if not columns or not columns.ids:
            continue
        rows = columns.rows_named(check.if_named) if check.if_named else range(len(columns.ids))
        outcomes = _failures(check, evaluation, sampler) if rows else {}
        failed = [row for row, it in outcomes.items() if row in rows and (is_sound or it is False)]
        is_list = bool(failed and (place := columns.place_at(failed[0])) and place.cell)
        shown = failed if check.level == "error" else failed[: 1 if is_list else _WARNINGS_SHOWN]
        for row in shown:
            found, message = f"{columns.ids[row]}.{check.at}", check.message
            if check.at in columns.given and (value := columns[check.at][row]) is not None:
                value_type = methodology.facts[f"{check.subject}.{check.at}"].type
                found += f" is {display(value, value_type, precise=True)}"
                if remark := case.remark(case.records[check.subject][row], check.at):
                    found += f" ({remark})"
            if isinstance(outcome := outcomes[row], Failure):
                message = f"The check {check.name} ({check.place}) failed: {outcome.reason}."
            if row == shown[-1] != failed[-1]:
                rest = failed[len(shown) :]
                names = ", ".join(columns.ids[it] for it in rest[:_WARNINGS_SHOWN])
                more = " and others" * (len(rest) > _WARNINGS_SHOWN)
                message += f" The same goes for {len(rest):,} more: {names}{more}."
            report = problems.add if check.level == "error" else problems.warn
            report(check.name, f"{found}. {message}", columns.place_of(row, check.at))
