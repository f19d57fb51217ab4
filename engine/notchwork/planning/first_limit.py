"""Which subject to take as the model of a new issue, where a user has named none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from notchwork.base.diagnostics import NotchworkError
from notchwork.cases.case import Case
from notchwork.model.methodology import Methodology
from notchwork.planning.headroom import Search
from notchwork.planning.study import largest_first
from notchwork.values.numbers import ZERO, Rational

MOST_MODELS = 50  # each is tried on the whole case
_FARTHEST = 4**5  # times the largest amount in the case
_NEAREST = Rational(1, 4**15)  # of the farthest
_TIE = Rational(99, 100)  # the larger model stands unless another binds this much sooner


def first_to_bind(case: Case, methodology: Methodology) -> str | None:
    """The id of the model of which the least can be issued before a limit binds.

    Those that draw on a limit which is already over come first. None if nothing can be issued.
    """
    studies, tried = methodology.studies, []
    for kind in studies.transactions if studies.limits else ():
        models = largest_first(case, methodology, kind)[:MOST_MODELS]
        tried += [_Model(*it) for it in _issuable(case, models, methodology)]
    if not tried:
        return None
    tried = [it for it in tried if it.is_over] or tried
    first = next((it for it in tried if it.holding), tried[0])
    size = first.search.scale() * _FARTHEST
    nearest = size * _NEAREST
    for model in tried:
        if size > nearest and model.binds_at(size):
            first, size = model, model.edge(nearest, size) * _TIE
    return first.id


def _issuable(
    case: Case, models: Sequence[str], methodology: Methodology
) -> Iterator[tuple[str, Search]]:
    """They share one search, unless some cannot be issued again, as one that has matured."""
    try:
        search = Search(case, models, methodology) if models else None
    except NotchworkError:
        half = len(models) // 2
        for part in (models[:half], models[half:]) if half else ():
            yield from _issuable(case, part, methodology)
    else:
        yield from ((it, search.like(it)) for it in models if search)


class _Model:
    def __init__(self, model: str, search: Search) -> None:
        self.id, self.search = model, search
        used = [
            (limit, search.case.index[subject_id])
            for subject_id, limit in search.watched()
            if search.is_used(limit) is True
        ]
        self.holding = [it for it in used if search.verdict(*it, ZERO) is True]
        self.is_over = any(search.verdict(*it, ZERO) is False for it in used)

    def binds_at(self, size: Any) -> bool:
        return any(self.search.verdict(*it, size) is False for it in self.holding)

    def edge(self, low: Any, high: Any) -> Any:
        """Near enough to rank by. The span is wide, so it is halved by ratio."""
        while high > low * Rational(1005, 1000):
            middle = low * Rational(float(high / low) ** 0.5)
            low, high = (low, middle) if self.binds_at(middle) else (middle, high)
        return high
