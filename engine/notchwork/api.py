"""The main job: load a methodology, read a case, evaluate, compare, explain."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any

from notchwork import resources
from notchwork.cases.case import Case
from notchwork.cases.document import draft_from_data, draft_from_text
from notchwork.cases.draft import CaseVocabulary, Draft, Entry
from notchwork.diagnostics import Problems, quoted, refusal, suggestion
from notchwork.documents.files import decode, read_bytes
from notchwork.inference.admission import accept, admit
from notchwork.inference.evaluation import Evaluation
from notchwork.inference.matchers import Engine, default_engine
from notchwork.loading.build import build
from notchwork.loading.bundle import gather, locate
from notchwork.model import Bundle, Methodology
from notchwork.results.comparison import Comparison
from notchwork.results.explanation import Explanation
from notchwork.results.result import Result

PathLike = str | os.PathLike[str]
MethodologyLike = Methodology | PathLike
Methodologies = MethodologyLike | Iterable[MethodologyLike] | None


def editions() -> tuple[str, ...]:
    """The names of the shipped editions, oldest first."""
    return resources.shipped_names()


def load_methodology(methodology: MethodologyLike | None = None) -> Methodology:
    """Load an edition by name, or your own rules by folder. The newest edition unless told."""
    if isinstance(methodology, Methodology):
        return methodology
    problems = Problems()
    bundle = gather(locate(editions()[-1] if methodology is None else methodology), problems)
    return build(bundle, problems) if problems.errors else methodology_from(bundle)


@lru_cache(maxsize=8)  # keyed by the files' text, so an edit is never missed
def methodology_from(bundle: Bundle) -> Methodology:
    return build(bundle)


def load_all(methodologies: Methodologies = None) -> list[Methodology]:
    """One methodology or several. Every shipped edition unless told."""
    if isinstance(methodologies, Methodology | str | os.PathLike):
        methodologies = [methodologies]
    return [load_methodology(each) for each in list(methodologies or ()) or editions()]


def read_case(
    path: PathLike, methodologies: Methodologies = None, *, as_of: date | str | None = None
) -> Case:
    """Read a case file by the vocabulary of `methodologies`: the shipped editions unless told."""
    path = Path(path)
    return case_from_bytes(read_bytes(path), str(path), methodologies, as_of=as_of)


def case_from_bytes(
    content: bytes,
    label: str,
    methodologies: Methodologies = None,
    *,
    as_of: date | str | None = None,
) -> Case:
    """As `read_case`, for a file that is already in memory. `label` is its name."""
    vocabulary, problems = CaseVocabulary(load_all(methodologies)), Problems()
    draft = draft_from_text(decode(content, label), label, Path(label).stem, vocabulary, problems)
    return finish_case(draft, vocabulary, problems, as_of)


def case_from_dict(
    data: Mapping[str, Any], methodologies: Methodologies = None, *, as_of: date | str | None = None
) -> Case:
    """Make a case from data in the shape of a case file."""
    vocabulary, problems = CaseVocabulary(load_all(methodologies)), Problems()
    return finish_case(draft_from_data(data, vocabulary, problems), vocabulary, problems, as_of)


def finish_case(
    draft: Draft, vocabulary: CaseVocabulary, problems: Problems, as_of: date | str | None = None
) -> Case:
    if as_of is not None:
        draft.case_date = draft.case_date or draft.as_of
        draft.as_of = Entry("as_of", str(as_of))
    return accept(draft, vocabulary, problems, others=load_all)


def as_case(case: Case | PathLike, methodologies: Sequence[Methodology]) -> Case:
    return case if isinstance(case, Case) else read_case(case, methodologies)


def evaluate(
    case: Case | PathLike,
    methodology: MethodologyLike | None = None,
    *,
    facts: Iterable[str] | None = None,
    engine: Engine | None = None,
) -> Result:
    """Derive every fact, or only those named in `facts`. The newest edition unless told."""
    [result] = compare(case, [load_methodology(methodology)], facts=facts, engine=engine).values()
    return result


def compare(
    case: Case | PathLike,
    methodologies: Methodologies = None,
    *,
    facts: Iterable[str] | None = None,
    engine: Engine | None = None,
) -> Comparison:
    """Evaluate a case under several methodologies. Every shipped edition unless told."""
    loaded = load_all(methodologies)
    case = as_case(case, loaded)
    names = None if facts is None else fact_names(facts, loaded)
    results = []
    for methodology in loaded:
        evaluation = Evaluation(admit(case, methodology), methodology, engine or default_engine())
        every = methodology.facts.values()
        if names is None:
            wanted = [fact for fact in every if not fact.is_input]
        else:
            wanted = [fact for name in names for fact in every if fact.name == name]
        results.append(Result(evaluation, wanted))
    return Comparison(case, results)


def fact_names(facts: Iterable[str], methodologies: Sequence[Methodology]) -> list[str]:
    names = [facts] if isinstance(facts, str) else list(dict.fromkeys(facts))
    known = {fact.name for methodology in methodologies for fact in methodology.facts.values()}
    for name in names:
        if name not in known:
            raise refusal("unknown-fact", f"unknown fact {quoted(name)}. {suggestion(name, known)}")
    return names


def explain(result: Result, reference: str) -> Explanation:
    """The rules behind one value of a result. `reference` reads `subject.fact`."""
    return Explanation(result, result.cell(reference))
