"""Which subject to take as the model of a new issue, where a user has named none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from notchwork.base.diagnostics import NotchworkError
from notchwork.cases.case import Case
from notchwork.model.methodology import Methodology
from notchwork.model.studies import Limit
from notchwork.planning.headroom import Headroom, Search
from notchwork.planning.study import largest_first
from notchwork.values.numbers import ZERO, Rational

MOST_MODELS = 50  # each is tried on the whole case
_FARTHEST = 4**5  # times the largest amount in the case
_NEAREST = Rational(1, 4**15)  # of the farthest
_NEAR_ENOUGH = Rational(1005, 1000)
_TIE = Rational(99, 100)  # the larger model stands unless another binds this much sooner


def first_to_bind(case: Case, methodology: Methodology) -> str | None:
    """The id of the model of which the least can be issued before a limit binds.

    Those that draw on a limit which is already over come first. None if nothing can be issued.
    """
    first = _first(case, methodology)
    return first.id if first else None


def first_headroom(case: Case, methodology: Methodology) -> Headroom | None:
    """For more like that model, under the limits of the one whose limit binds first."""
    if (first := _first(case, methodology)) is None:
        return None
    search, name = Search(case, [first.id], methodology), methodology.name
    watched, owners = search.watched(), first.owners()
    found = tuple(search.headroom(limit, it) for it, limit in watched if it in owners)
    notes = tuple(filter(None, search.notes))
    return Headroom(case, {name: methodology}, {name: found}, notes, first.id)


def _first(case: Case, methodology: Methodology) -> _Model | None:
    studies, tried = methodology.studies, []
    for kind in studies.transactions if studies.limits else ():
        models = largest_first(case, methodology, kind)[:MOST_MODELS]
        tried += [_Model(*it) for it in _issuable(case, models, methodology)]
    if not tried:
        return None
    tried = [it for it in tried if it.over] or tried
    first = next((it for it in tried if it.holding), tried[0])
    size = first.search.scale() * _FARTHEST
    nearest = size * _NEAREST
    for model in tried:
        if size > nearest and model.bound_at(size):
            first, size = model, model.edge(nearest, size) * _TIE
    return first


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
        self.id, self.search, self.binds_by = model, search, ZERO
        self.used = [it for it in search.watched() if search.is_used(it[1]) is True]
        self.holding = [it for it in self.used if self._verdict(*it, ZERO) is True]
        self.over = [it for it, limit in self.used if self._verdict(it, limit, ZERO) is False]

    def _verdict(self, owner: str, limit: Limit, size: Any) -> Any:
        return self.search.verdict(limit, self.search.case.index[owner], size)

    def bound_at(self, size: Any) -> list[str]:
        """The ids of those whose limits bind."""
        return [it for it, limit in self.holding if self._verdict(it, limit, size) is False]

    def edge(self, low: Any, high: Any) -> Any:
        """Near enough to rank by. The span is wide, so it is halved by ratio."""
        while high > low * _NEAR_ENOUGH:
            middle = low * Rational(float(high / low) ** 0.5)
            low, high = (low, middle) if self.bound_at(middle) else (middle, high)
        self.binds_by = high
        return high

    def owners(self) -> list[str]:
        """Who is over already, and who is next. Failing both, the nearest."""
        found = self.over[:1] + self.bound_at(self.binds_by)[:1]
        return found or [owner for owner, _ in self.used[:1]]
