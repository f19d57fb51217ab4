"""Builds what a methodology says about cases and reports: checks on input, and topics."""

from __future__ import annotations

from notchwork.base.diagnostics import Mistake, Place, Problems, quoted
from notchwork.documents.nodes import Map
from notchwork.language.scope import Scope
from notchwork.language.typecheck import CASE_DATES
from notchwork.loading.declarations import Declaration
from notchwork.loading.formulas import formula_at
from notchwork.loading.vocabulary import Vocabulary
from notchwork.model.methodology import Chart, Check, Section, Topic
from notchwork.values.types import BOOLEAN


def build_checks(vocabulary: Vocabulary) -> tuple[Check, ...]:
    names, problems, checks = vocabulary.names(), vocabulary.problems, []
    for _, declared in sorted(vocabulary.found.sections["checks"].items()):
        subject, body = declared.subject, declared.body
        if declared.broken or not vocabulary.has_subject(subject, declared.subject_place):
            continue
        scope = Scope(names, subject)
        require_own_fact(scope, body["at"], body.places["at"], problems)
        require = formula_at(body, "require", declared.file, scope, BOOLEAN, problems)
        if require is None:
            continue
        read = [vocabulary.facts[use.fact] for use in require.uses()]
        others = [fact.name for fact in read if not fact.is_input]
        others += [part.operation for part in require.walk() if part.operation in CASE_DATES]
        if others:
            message = f"a check reads inputs only, and {quoted(others[0])} is none. Use a finding."
            problems.add("check-reads-derived", message, body.places["require"])
        said, level = " ".join(body["message"].split()), body.get("level", "error")
        name, words = declared.name, tuple(body.get("if_named", ()))
        checks.append(Check(name, subject, require, body["at"], said, declared.place, level, words))
    return tuple(checks)


def build_topics(vocabulary: Vocabulary) -> dict[str, Topic]:
    names, topics = vocabulary.names(), []
    for fact in vocabulary.facts.values():
        for name in fact.spread:
            require_own_fact(Scope(names, fact.subject), name, fact.place, vocabulary.problems)
    for declared in vocabulary.found.in_order("topics"):
        sections = tuple(
            _section(body, declared, Scope(names, body["subject"]), vocabulary)
            for body in declared.body["sections"]
            if vocabulary.has_subject(body["subject"], body.places["subject"])
        )
        topics.append(Topic(declared.name, declared.body["title"], sections, float(declared.order)))
    return {topic.name: topic for topic in topics}


def _section(body: Map, topic: Declaration, scope: Scope, vocabulary: Vocabulary) -> Section:
    problems = vocabulary.problems
    for name, place in zip(body["facts"], body["facts"].places, strict=True):
        require_own_fact(scope, name, place, problems)
    shown_if = None
    if "shown_if" in body:
        shown_if = formula_at(body, "shown_if", topic.file, scope, BOOLEAN, problems)
    title, detail = body.get("title", ""), body.get("detail", False)
    chart = _chart(body, vocabulary) if "chart" in body else None
    return Section(scope.subject, tuple(body["facts"]), shown_if, title, detail, chart)


def _chart(body: Map, vocabulary: Vocabulary) -> Chart | None:
    facts = [vocabulary.facts.get(f"{body['subject']}.{name}") for name in body["facts"]]
    drawn = [it.name for it in facts if it and it.type.kind == "money" and not it.type.many]
    if len(drawn) >= 2:
        return Chart(body["chart"], tuple(drawn[:-1]), drawn[-1])
    if all(facts):  # an unknown fact has had its own message
        message = "a chart needs two money facts or more. List the parts, and then their total."
        vocabulary.problems.add("chart-without-parts", message, body.places["chart"])
    return None


def require_own_fact(scope: Scope, name: str, place: Place, problems: Problems) -> None:
    with problems.catching(place):
        if scope.resolve(name)[0].links:
            raise Mistake("unknown-fact", f"{quoted(name)} crosses a link. Name a fact of its own.")
