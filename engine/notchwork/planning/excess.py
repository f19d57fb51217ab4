"""How far a subject already is over a limit."""

from __future__ import annotations

from typing import NamedTuple

from notchwork.language.expressions import Expression, Reference
from notchwork.model.methodology import Methodology
from notchwork.planning.headroom import LimitHeadroom
from notchwork.planning.study import is_number
from notchwork.results.result import Result
from notchwork.values.display import display

_COMPARISONS = ("<", "<=", ">", ">=")


class Excess(NamedTuple):
    """As text: the difference, and the two sides, each with its title if it is a fact."""

    by: str
    sides: list[str]


def excess(result: Result, found: LimitHeadroom) -> Excess | None:
    """None unless it is over, and the limit comes down to one comparison of two known numbers."""
    if found.status != "already_over":
        return None
    methodology, row = result.methodology, result.case.index[found.subject]
    limit = next(it for it in methodology.studies.limits if it.name == found.limit)
    test = limit.holds and _comparison(limit.holds, methodology)
    values = [result.test(it, limit.subject)[row] for it in test.operands] if test else []
    if not test or not all(map(is_number, values)):
        return None
    value_type = next((it for it in test.operands if it.operation != "constant"), test).type
    said = []
    for side, value in zip(test.operands, values, strict=True):
        title = methodology.facts[side.detail.fact].title if side.operation == "read" else ""
        said.append(": ".join(filter(None, (title, display(value, value_type)))))
    return Excess(display(abs(values[0] - values[1]), value_type), said)


def _comparison(test: Expression, methodology: Methodology) -> Expression | None:
    """Looks through "not", and through the subject's own facts that are formulas."""
    if test.operation == "not":
        return _comparison(test.operands[0], methodology)
    if test.operation == "read" and isinstance(test.detail, Reference) and not test.detail.links:
        decision = methodology.decisions.get(test.detail.fact)
        if decision and not decision.is_table:
            return _comparison(decision.rules[0].outcome, methodology)
    return test if test.operation in _COMPARISONS else None
