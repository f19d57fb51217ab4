"""A run of rule tests as plain text."""

from __future__ import annotations

from collections.abc import Iterator

from notchwork.authoring.coverage import Coverage
from notchwork.authoring.testing import Outcome, RuleTestRun
from notchwork.cases.tally import counted
from notchwork.render.text.explanation import SHORT_DEPTH, render_tree
from notchwork.render.text.layout import items, wrap
from notchwork.render.text.report import change_lines

_LISTED_UNASKED = 20


def render_run(run: RuleTestRun, *, full: bool = False, every_rule: bool = False) -> str:
    """`full` shows whole traces. `every_rule` lists all that never fired, however many."""
    lines = [line for failure in run.failures for line in _failure(failure, full)]
    for file in run.files:
        if file.status == "skipped":
            lines += wrap(f"{file.file} expects nothing, so it was skipped.", "", "  ")
    if run.outcomes:
        lines += change_lines(run.tested)
        lines += _coverage(run.coverage, every_rule)
    return "\n".join([*lines, _summary(run)]) + "\n"


def _failure(outcome: Outcome, full: bool) -> Iterator[str]:
    expected, step = outcome.expectation, outcome.explanation
    written = expected.value if isinstance(expected.value, str) else "; ".join(expected.value)
    heading = f"{expected.place}: {step.reference} under {expected.methodology}"
    yield from wrap(heading, "FAILED ")
    yield from wrap(written or "none", "  expected  ")
    yield from wrap(step.precise_text, "  got       ")
    yield ""
    yield render_tree(step, None if full else SHORT_DEPTH)


def _coverage(coverage: Coverage, every_rule: bool) -> Iterator[str]:
    is_listed = every_rule or len(coverage.never_fired) <= _LISTED_UNASKED
    if coverage.never_fired and is_listed:
        yield "Never fired:"
        yield from items(f"{it.file}:{it.line}: {it.name}" for it in coverage.never_fired)
    tenths = int(coverage.share * 1000)  # rounded down, so that 100% means every rule
    text = (
        f"Coverage of {', '.join(coverage.methodologies)}: {coverage.fired} of "
        f"{counted(coverage.total, 'rule')} fired ({tenths / 10:g}%)."
    )
    yield from wrap(text if is_listed else f"{text} Add --coverage to list the rest.", "", "  ")


def _summary(run: RuleTestRun) -> str:
    unusable = sum(file.status == "unusable" for file in run.files)
    if not run.outcomes and not unusable:
        return 'Nothing ran. A rule test is a case file with an "expect" section.'
    failed, files = len(run.failures), sum(bool(file.outcomes) for file in run.files)
    counts = f"{len(run.outcomes) - failed} passed, {failed} failed, in {counted(files, 'file')}."
    return f"{counts} Mistakes in {counted(unusable, 'file')}." if unusable else counts
