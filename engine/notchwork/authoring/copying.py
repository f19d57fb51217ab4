"""One decision as a rule file of its own, for an overlay to edit."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass

from notchwork.authoring.yaml_writer import entry_text, flow_text
from notchwork.base.diagnostics import Problems, printable, quoted, refusal, suggestion
from notchwork.loading.declarations import collect
from notchwork.loading.library import MethodologyLike, load_methodology
from notchwork.model.json_data import unless_empty
from notchwork.model.methodology import Decision, Fact, Methodology, SourceFile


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
    return [each for each in methodology.decisions.values() if each.fact.is_derived]


def find_decision(methodology: Methodology, name: str) -> Decision:
    decisions, facts = decisions_of(methodology), facts_named(methodology, name)
    found = [decision for decision in decisions if decision.fact in facts]
    if not found:  # any one of the facts stands for a table that gives several
        tables = {f"{it.fact.subject}.{it.table}": it for it in decisions[::-1] if it.table}
        found = [it for key, it in tables.items() if name in (key, it.table)]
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
    name, entry = _as_written(decision, methodology, source) or _as_merged(decision, methodology)
    text = f"{heading}subject: {fact.subject}\n\ndecisions:\n{entry}"
    return DecisionCopy(fact.subject, name, text, decision.carried)


def _as_written(
    decision: Decision, methodology: Methodology, source: SourceFile
) -> tuple[str, str] | None:
    """Its name and its entry in the file, unless overlays have made it other than that."""
    subject, name = decision.fact.subject, decision.name
    documents = collect(methodology.bundle, Problems()).documents[source.label]
    sections = [it.get("decisions", {}) for it in documents if it.get("subject") == subject]
    section = next((it for it in sections if name in it), None)
    if section is None or "amend" in (body := section[name]):
        return None
    given = [methodology.decisions[f"{subject}.{it}"] for it in body.get("gives", ())]
    if any(other.place != decision.place for other in given):
        return None
    if "formula" in body and "basis" not in body and decision.rules[0].own_basis == "assumed":
        section = copy(section)  # parsed files are shared
        section[name] = copy(body)
        section[name]["basis"] = "assumed"  # it may owe this to a decision that it replaced
    return name, entry_text(section, name, source.text, indent=2)


def _as_merged(decision: Decision, methodology: Methodology) -> tuple[str, str]:
    """A table for this one fact, with its amendments made. Each rule says what it inherited."""
    body = collect(methodology.bundle, Problems()).sections["decisions"][decision.fact.key].body
    lines = [f"  {decision.fact.name}:"]
    lines += [f"    {it}: {flow_text(body[it])}" for it in ("hit", "measure", "note") if it in body]
    lines.append("    rules:")
    for row, (rule, *_) in zip(body["rules"], decision.rows, strict=True):
        basis = rule.own_basis if rule.amended else rule.written_basis
        cited = rule.own_citation
        cite = cited and unless_empty({"source": cited.source.name, "at": cited.at})
        keys = {**row, "basis": basis, "cite": cite}
        given = {key: it for key, it in keys.items() if it is not None}
        lines.append(f"      - {flow_text(given)}")
    return decision.fact.name, "\n".join(lines) + "\n"
