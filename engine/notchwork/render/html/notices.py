"""What a reader must be told before any figure: errors, warnings, and what a user has changed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import starmap

from notchwork.render.html.tables import in_words
from notchwork.render.html.words import Titles, lower_first
from notchwork.render.html.workings import Workings
from notchwork.results.explanation import Explanation

_LINE = 95  # characters
_MOST_LINES = 5  # of one kind. The rest are in an appendix.


@dataclass(frozen=True)
class Notice:
    title: str
    anchor: str  # of the section that has them all
    texts: Sequence[str]

    @property
    def first(self) -> Sequence[str]:
        counts = [n for n in range(2, _MOST_LINES + 1) if _lines(self.texts[:n]) <= _MOST_LINES]
        return self.texts[: max(counts, default=1)]


def lines_of(told: Sequence[Notice]) -> float:
    """What they take of page one, in rows of a table."""
    return 0.8 * sum(_lines(it.first) + (it.first != it.texts) + 0.3 for it in told) + bool(told)


def _lines(texts: Sequence[str]) -> int:
    return sum(len(text) // _LINE + 1 for text in texts)


def notices(workings: Workings, titles: Titles, leaders: Sequence[str]) -> list[Notice]:
    """Each names its methodologies, unless it holds under all those of page one."""
    comparison = workings.comparison
    errors, changes, overrides = (dict[str, list[str]]() for _ in range(3))
    for label, result in comparison.items():
        on_show = (it.explanation.value for it in workings.steps.values() if it.label == label)
        for error in (*result.errors, *(it for it in on_show if it.message)):
            errors.setdefault(titles.sentence(error.message), []).append(label)
        for change in result.methodology.changes:
            changes.setdefault(titles.change(change), []).append(label)
        for cell in result.overridden():
            overrides.setdefault(_override(Explanation(result, cell)), []).append(label)

    def under(text: str, labels: list[str]) -> str:
        is_general = set(labels) >= set(leaders or comparison)
        return text if is_general else f"Under {', '.join(dict.fromkeys(labels))}: {text}"

    found = [
        Notice("Values in error", "errors", list(starmap(under, errors.items()))),
        Notice("Warnings", "warnings", list(map(titles.warning, comparison.warnings))),
        Notice("Your changes", "changes", list(starmap(under, changes.items()))),
        Notice("Overrides", "overrides", list(starmap(under, overrides.items()))),
    ]
    return [it for it in found if it.texts]


def _override(it: Explanation) -> str:
    value, title = it.value, lower_first(it.fact.title)
    used = in_words(value.text, it.fact)
    return f"The {title} of {value.subject} is set to {used}. {value.reason}"
