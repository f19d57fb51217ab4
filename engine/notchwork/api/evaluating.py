"""The main job: evaluate, compare, explain."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from notchwork.api.reading import read_case, with_dates_checked
from notchwork.base.diagnostics import require_known
from notchwork.cases.case import Case
from notchwork.inference.matchers import Engine, default_engine
from notchwork.loading.library import (
    Methodologies,
    MethodologyLike,
    Parameters,
    PathLike,
    load_all,
    load_methodology,
)
from notchwork.model.methodology import Methodology
from notchwork.results.comparison import Comparison
from notchwork.results.explanation import Explanation
from notchwork.results.result import Result


def as_case(case: Case | PathLike, methodologies: Sequence[Methodology]) -> Case:
    if not isinstance(case, Case):
        return read_case(case, methodologies)
    return case if case.expectations else with_dates_checked(case, methodologies)


def evaluate(
    case: Case | PathLike,
    methodology: MethodologyLike | None = None,
    *,
    facts: Iterable[str] | None = None,
    engine: Engine | None = None,
    parameters: Parameters = None,
) -> Result:
    """Derive every fact, or only those named in `facts`. The newest edition unless told."""
    loaded = load_methodology(methodology, parameters=parameters)
    [result] = compare(case, [loaded], facts=facts, engine=engine).values()
    return result


def compare(
    case: Case | PathLike,
    methodologies: Methodologies = None,
    *,
    facts: Iterable[str] | None = None,
    engine: Engine | None = None,
    parameters: Parameters = None,
) -> Comparison:
    """Evaluate a case under several methodologies. Every shipped edition unless told."""
    loaded = load_all(methodologies, parameters)
    case = as_case(case, loaded)
    names = None if facts is None else fact_names(facts, loaded)
    results = []
    for methodology in loaded:
        every = methodology.facts.values()
        if names is None:
            wanted = [fact for fact in every if not (fact.is_input or fact.implicit)]
        else:
            wanted = [fact for name in names for fact in every if fact.name == name]
        results.append(Result.of(case, methodology, wanted, engine or default_engine()))
    # Rules that the case was not read by may have doubts of their own.
    warnings = tuple(dict.fromkeys(it for result in results for it in result.case.warnings))
    if len(warnings) > len(case.warnings):
        case = replace(case, warnings=warnings)
    return Comparison(case, results)


def fact_names(facts: Iterable[str], methodologies: Sequence[Methodology]) -> list[str]:
    known = {fact.name for methodology in methodologies for fact in methodology.facts.values()}
    return require_known("fact", facts, known)


def explain(result: Result, reference: str) -> Explanation:
    """The rules behind one value of a result. `reference` reads `subject.fact`."""
    return Explanation(result, result.cell(reference))
