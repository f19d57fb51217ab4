"""Facts that lead to nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from pathlib import PurePosixPath

from notchwork.analysis.findings import Finding
from notchwork.base.diagnostics import Problems
from notchwork.loading.declarations import collect
from notchwork.model.methodology import Methodology
from notchwork.model.walking import formulas_in


def shown_facts(methodology: Methodology) -> list[str]:
    """The facts that reports show, in their order. Without topics, that is every derived fact."""
    if not methodology.topics:
        return [key for key, fact in methodology.facts.items() if fact.is_derived]
    sections = [section for topic in methodology.topics.values() for section in topic.sections]
    sections.sort(key=lambda section: section.detail)
    keys = [f"{section.subject}.{name}" for section in sections for name in section.facts]
    return list(dict.fromkeys(key for key in keys if key in methodology.facts))


def facts_in_use(methodology: Methodology) -> set[str]:
    """The results, what reports, checks and studies read, and all that these rest on."""
    declared = collect(methodology.bundle, Problems()).sections["facts"]
    roots = {key for key, it in declared.items() if it.body.get("result") or it.body.get("former")}
    roots.update(shown_facts(methodology), methodology.studies.facts_read())
    tests = formulas_in((methodology.checks, methodology.topics))
    roots.update(use.fact for test in tests for use in test.uses())
    facts = methodology.facts.values()
    roots.update(f"{fact.subject}.{name}" for fact in facts for name in fact.spread)
    return methodology.upstream(roots)


def unused_facts(
    methodology: Methodology, peers: Callable[[], Sequence[Methodology]]
) -> Iterator[Finding]:
    """Those that the methodology itself declares or decides, unless a peer has a use for them.

    What it inherits is its base's concern, even where the overlay has taken away the last reader.
    """
    own, idle = methodology.own_files, methodology.facts.keys() - facts_in_use(methodology)
    idle = {it for it in idle if _file_of(methodology, it) in own}
    idle -= {it for it in idle if methodology.facts[it].implicit}
    for peer in peers() if idle else ():
        if peer is not methodology:
            shared = idle & facts_in_use(peer)
            idle -= {key for key in shared if _home(peer, key) == _home(methodology, key)}
    for key in sorted(idle):
        fact, decision = methodology.facts[key], methodology.decisions.get(key)
        readers = sorted(it for it, read in methodology.reads.items() if key in read and it != key)
        problem = "nothing reads it"
        if readers:
            problem = f"it leads only to {methodology.facts[readers[0]].name}, which is unused too"
        advice = "Use it in a decision, or remove it."
        if not fact.is_input:
            advice = 'Use it, show it in a topic, mark it "result: true", or remove it.'
        message, place = f"{fact.name} is unused: {problem}. {advice}", (decision or fact).place
        rules = tuple(rule.name for rule in decision.rules) if decision else ()
        yield Finding("unused-fact", "warning", message, place, key, rules)


def _file_of(methodology: Methodology, key: str) -> str:
    return (methodology.decisions.get(key) or methodology.facts[key]).place.file


def _home(methodology: Methodology, key: str) -> tuple[str, ...]:
    """A file by its folder and name, so that a copy of the shipped rules shares as they do."""
    return PurePosixPath(_file_of(methodology, key)).parts[-2:]
