"""One decision as a rule file of its own, for an overlay to edit."""

from __future__ import annotations

from dataclasses import dataclass

from notchwork.authoring.yaml_writer import entry_text
from notchwork.base.diagnostics import Problems, printable, quoted, refusal, suggestion
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.library import MethodologyLike, load_methodology
from notchwork.model.methodology import Decision, Fact, Methodology


@dataclass(frozen=True)
class DecisionCopy:
    """In an overlay, `text` changes no value and no basis until it is edited.

    List its file under `carry` if `carried`, and otherwise under `include`.
    """

    subject: str
    name: str
    text: str
    carried: bool


def copy_decision(methodology: MethodologyLike | None, name: str) -> DecisionCopy:
    """`name` is a decision's own, or `subject.name` where subjects share it."""
    loaded = load_methodology(methodology)
    return copy_of(find_decision(loaded, name), loaded)


def facts_named(methodology: Methodology, name: str) -> list[Fact]:
    return [fact for fact in methodology.facts.values() if name in (fact.name, fact.key)]


def decisions_of(methodology: Methodology) -> list[Decision]:
    """Without the formulas that give the defaults of inputs."""
    return [
        each
        for each in methodology.decisions.values()
        if not (each.fact.is_input or each.fact.implicit)
    ]


def find_decision(methodology: Methodology, name: str) -> Decision:
    decisions, facts = decisions_of(methodology), facts_named(methodology, name)
    found = [decision for decision in decisions if decision.fact in facts]
    if len(found) == 1:
        return found[0]
    if found:
        keys = " or ".join(decision.fact.key for decision in found)
        raise refusal("ambiguous-name", f"{quoted(name)} names several decisions. Write {keys}.")
    advice = suggestion(name, [each.fact.name for each in decisions], 'See "notchwork rules".')
    if facts:
        advice = "It is an input." if facts[0].is_input else "It leaves that fact not covered."
    raise refusal("unknown-fact", f"{methodology.name} has no decision {quoted(name)}. {advice}")


def copy_of(decision: Decision, methodology: Methodology) -> DecisionCopy:
    fact, label = decision.fact, decision.place.file
    source = next(it for layer in methodology.bundle for it in layer.files if it.label == label)
    section = next(
        document["decisions"]
        for document in read_yaml(source.text, label, Problems())
        if document.get("subject") == fact.subject and fact.name in document.get("decisions", ())
    )
    body, rule = section[fact.name], decision.rules[0]
    if "formula" in body and "basis" not in body and rule.basis == "assumed":
        body["basis"] = "assumed"  # it may owe this to a decision that it replaced
    remarks = [f"{fact.title}. Copied from {methodology.name}, {label}."]
    if decision.carried:
        remarks.append('It is carried from an earlier edition, so its file belongs under "carry".')
    if reusers := [
        other.fact.name
        for other in methodology.decisions.values()
        if (other.fact.subject, other.like) == (fact.subject, fact.name)
    ]:
        remarks.append(f"An edit also changes what reuses it: {', '.join(reusers)}.")
    heading = "".join(f"# {printable(remark)}\n" for remark in remarks)
    entry = entry_text(section, fact.name, source.text, indent=2)
    text = f"{heading}subject: {fact.subject}\n\ndecisions:\n{entry}"
    return DecisionCopy(fact.subject, fact.name, text, decision.carried)
