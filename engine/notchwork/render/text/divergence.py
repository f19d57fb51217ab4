"""Why methodologies differ on a case, as text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from notchwork.analysis.divergence import Divergence, RootCause
from notchwork.cases.tally import counted
from notchwork.proofs.wording import listed
from notchwork.render.text.layout import WIDTH, cells, pad, wrap
from notchwork.results.explanation import Explanation

_NAMES_SHOWN = 8


def render_divergences(divergences: Sequence[Divergence]) -> str:
    lines = [line for divergence in divergences for line in _divergence(divergence)]
    nothing = ["", "Where two methodologies cover a value on show, they agree on it."]
    return "".join(f"{line}\n" for line in lines or nothing)


def _divergence(divergence: Divergence) -> Iterator[str]:
    by_fact = [list(it) for _, it in groupby(divergence.partings, lambda it: it.after.cell.key)]
    yield ""
    yield from wrap(
        f"Why {divergence.before} and {divergence.after} differ: "
        f"{counted(len(divergence.differences), 'difference')}, "
        f"from {counted(len(by_fact), 'decision')}"
    )
    yield "-" * (WIDTH - 4)
    for number, causes in enumerate(by_fact):
        yield from [""] * bool(number)
        yield from _decision(causes, divergence.before, divergence.after)


def _decision(causes: Sequence[RootCause], *labels: str) -> Iterator[str]:
    fact = causes[0].after.fact
    yield from wrap(f"{fact.name}: {fact.title}", rest="    ")
    alike: dict[tuple[str, str], list[str]] = {}
    for cause in causes:
        said = _side(cause.before), _side(cause.after)
        alike.setdefault(said, []).append(cause.after.value.subject)
    width = max(map(cells, labels))
    for sides, subjects in alike.items():
        yield from wrap(listed(subjects, _NAMES_SHOWN), "  ")
        for label, side in zip(labels, sides, strict=True):
            yield from wrap(f"{pad(label, width)}  {side}", "    ", " " * 6 + " " * min(width, 20))
    own = {cause.after.reference for cause in causes}
    reached = (name for cause in causes for name in cause.explains if name not in own)
    if facts := list(dict.fromkeys(name.rpartition(".")[2] for name in reached)):
        yield from wrap(f"Leads to: {listed(facts, _NAMES_SHOWN)}", "  ", "    ")


def _side(step: Explanation) -> str:
    value = step.value
    text = f"{value.text} ({value.measure})" if value.measure else value.text
    if step.origin == "override":
        return f"{text} by an override: {value.reason}"
    if value.status == "error":
        return f"{text}: {value.message}"
    if value.status == "unknown":
        return f"{text}, for want of {listed(value.needs)}"
    if step.fact.is_input:
        return f"{text} {'by default' if step.origin == 'default' else f'({step.origin})'}"
    rules = [
        (rule.name if "." in rule.name else f"the formula {rule.outcome}")
        + (f" [{rule.basis}]" if rule.basis else "")
        for rule in step.rules
    ]
    return f"{text} by {listed(rules)}" if rules else f"{text}: no rule fired"
