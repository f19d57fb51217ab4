"""Builds the sets that take in a whole tree of subjects."""

from __future__ import annotations

from collections.abc import Mapping

from notchwork.base.diagnostics import Problems, quoted, suggestion
from notchwork.language.expressions import Members
from notchwork.loading.declarations import Declaration
from notchwork.model.methodology import Fact


def tree_set(
    declared: Declaration, facts: Mapping[str, Fact], problems: Problems
) -> Members | None:
    body, subject = declared.body, declared.subject
    links = [fact for fact in facts.values() if fact.type.target == subject and not fact.type.many]
    reversed_ = {link.reverse: link for link in links if link.reverse}
    if declared.name in reversed_:
        message = f"{subject} already has {quoted(declared.name)}. Rename one."
        problems.add("declared-twice", message, declared.place)
        return None

    def key_of(part: str, options: Mapping[str, Fact], what: str) -> str | None:
        if part not in body or body[part] in options:
            return options[body[part]].key if part in body else ""
        advice = suggestion(body[part], options, "Declare such a link first.")
        problems.add(
            "unknown-set", f"{quoted(body[part])} is no {what}. {advice}", body.places[part]
        )
        return None

    own_kind = {name: link for name, link in reversed_.items() if link.subject == subject}
    tree = key_of("tree", own_kind, f"reverse of a link from {subject} to {subject}")
    link = key_of("of", reversed_, f"reverse of a link to {subject}")
    if tree is None or link is None:
        return None
    kind = facts[link or tree].subject
    onward = {it.name: it for it in links if it.subject == kind}
    inside = key_of("unless_inside", onward, f"link from {kind} to {subject}")
    return None if inside is None else Members(declared.name, link, tree, inside)
