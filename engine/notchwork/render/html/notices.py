"""What a reader must be told before any figure: errors, warnings, and what a user has changed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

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

    def under(found: dict[str, list[str]]) -> list[str]:
        return [
            text
            if set(labels) >= set(leaders or comparison)
            else f"Under {_listed(labels)}: {text}"
            for text, labels in found.items()
        ]

    found = [
        Notice("Values in error", "errors", under(errors)),
        Notice("Warnings", "warnings", list(map(titles.warning, comparison.warnings))),
        Notice("Your changes", "changes", under(changes)),
        Notice("Overrides", "overrides", under(overrides)),
    ]
    return [it for it in found if it.texts]


def _listed(labels: Sequence[str]) -> str:
    return ", ".join(dict.fromkeys(labels))


def _override(it: Explanation) -> str:
    value, title = it.value, lower_first(it.fact.title)
    used = in_words(value.text, it.fact)
    return f"The {title} of {value.subject} is set to {used}. {value.reason}"
