"""An explanation as a plain-text tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from notchwork.inference.frame import Cell
from notchwork.model.departures import Departure
from notchwork.model.methodology import Citation, Source
from notchwork.render.text.layout import finished, wrap
from notchwork.results.explanation import Explanation, FiredRule
from notchwork.results.result import Result

SHORT_DEPTH = 2
_SHORT_BREADTH = 8
_DEEPEST_INDENT = 45
_INPUT_NOTES = {"given": "", "filled": " (filled in by --set)", "default": " (default)"}
_WORTH_SAYING = ("default", "filled", "override")

Detail = tuple[str, str]  # a label and its text


def render_tree(root: Explanation, depth: int | None = SHORT_DEPTH) -> str:
    """`depth` None shows everything."""
    return finished(_Tree(root, depth).lines(), root.result.case.warnings)


def heading_lines(result: Result, changes: Sequence[Departure] | None = None) -> list[str]:
    """With these of a user's changes to the rules, or else all."""
    case, changes = result.case, result.methodology.changes if changes is None else changes
    lines = wrap(f"{case.heading}, under {result.methodology.name}")
    return lines + [line for it in changes for line in wrap(f"Your change: {it}.", "", "  ")]


def value_lines(step: Explanation) -> list[str]:
    """One value and the rules that gave it, with no branches."""
    tree = _Tree(step, 0)
    branch, sources = list(tree.branches()), list(tree.source_lines())
    return [*branch, "", *sources] if sources else branch


def wanted_text(test: str) -> str:
    return f"one of {test[1:-1]}" if test.startswith("[") else test


class _Tree:
    def __init__(self, root: Explanation, depth: int | None) -> None:
        self.root = root
        self.depth = depth
        self.result = root.result
        self.sources: list[Source] = []
        self.is_cut = False

    def lines(self) -> Iterator[str]:
        yield from heading_lines(self.result, self.root.value.changes)
        yield ""
        yield from self.branches()
        if self.sources or self.is_cut:
            yield ""
        yield from self.source_lines()
        if self.is_cut:
            yield from _weak_points(self.root)
            yield from _inputs_with_remarks(self.root)
            yield "Add --full to see every rule behind this value."

    def source_lines(self) -> Iterator[str]:
        for number, source in enumerate(self.sources, 1):
            yield from wrap(str(Citation(source)), f"[{number}] ")

    def branches(self) -> Iterator[str]:
        shown: set[Cell] = set()
        stack = [(self.root, 0, "", "")]  # a step, its level, how its first and other lines start
        while stack:
            step, level, first, rest = stack.pop()
            if step.cell in shown:
                yield from wrap(f"{step.reference} = {step.precise_text}, as above", first, rest)
                continue
            shown.add(step.cell)
            children = self._children(step, level)
            yield from wrap(_headline(step), first, rest)
            margin = rest + ("|  " if children else "   ")
            for label, text in self._details(step, children):
                yield from wrap(text, f"{margin}{label:<6} ", margin + " " * 7)
            indent = rest if len(rest) < _DEEPEST_INDENT else rest[:-3]
            for number, child in enumerate(reversed(children)):
                branch, below = ("+- ", "|  ") if number else ("`- ", "   ")
                stack.append((child, level + 1, indent + branch, indent + below))

    def _children(self, step: Explanation, level: int) -> list[Explanation]:
        """The values that get a branch. A short tree gives the lesser ones a mention instead."""
        derived = [behind for behind in step.rests_on if behind.fact.is_derived]
        if self.depth is None:
            return derived
        direct = set(self.result.trace.reads(step.cell, fired_only=True)) if step.rules else None
        telling = [
            behind
            for behind in derived
            if (direct is None or behind.cell in direct)
            and not (behind.fact.type.kind == "money" and behind.value.value == 0)
        ]
        children = telling[:_SHORT_BREADTH] if level < self.depth else []
        self.is_cut |= len(children) < len(derived)
        return children

    def _details(self, step: Explanation, children: list[Explanation]) -> Iterator[Detail]:
        value, methodology = step.value, self.result.methodology
        if value.replaces:
            yield "reason", value.reason
        own = value.replaces or value
        if own.message:
            yield "error", own.message
        if own.needs:
            yield "needs", ", ".join(own.needs)
        decision = methodology.decisions.get(step.cell.key)
        if decision is None and not step.fact.is_input:
            yield "rule", f"{methodology.name} has no rule for this"
        elif decision and not step.rules and not step.fact.is_input:
            yield "table", f"no rule of {step.fact.name} fired, at {decision.place.file_and_line}"
        rules = self.result.trace.rules(step.cell)
        for fired, rule in zip(step.rules, rules, strict=True):
            yield from _rule_details(fired)
            if rule.citation:
                yield "source", self._short_citation(rule.citation)
            if fired.note:
                yield "note", fired.note
        for change in step.own_changes:
            yield "change", str(change)
        for parameter in step.parameters:
            cited = parameter.citation
            is_new = cited not in (it.citation for it in rules)
            source = f", {self._short_citation(cited)}" if cited and is_new else ""
            yield "with", f"{parameter}{source}"
        if mentions := self._mentions(step, children):
            yield "from", "; ".join(mentions)

    def _short_citation(self, citation: Citation) -> str:
        if citation.source not in self.sources:
            self.sources.append(citation.source)
        return f"{citation.at} [{self.sources.index(citation.source) + 1}]".lstrip()

    def _mentions(self, step: Explanation, children: list[Explanation]) -> list[str]:
        # A condition shows its own fact's value, but not where that came from.
        tested = {test.fact for rule in step.rules for test in rule.conditions}
        branched = {child.cell for child in children}
        mentions = [
            f"{_short_name(behind, step)} = {_value_text(behind)}"
            for behind in step.rests_on
            if behind.cell not in branched
            and (
                behind.origin in _WORTH_SAYING
                or behind.remark
                or _short_name(behind, step) not in tested
            )
        ]
        if self.depth is not None and len(mentions) > _SHORT_BREADTH:
            self.is_cut = True
            return [*mentions[:_SHORT_BREADTH], f"and {len(mentions) - _SHORT_BREADTH} more"]
        return mentions


def _headline(step: Explanation) -> str:
    kind = ", an input" if step.fact.is_input else ""
    basis = f"  [{step.value.basis}]" if step.value.basis else ""
    return f"{step.reference} = {_value_text(step)}{kind}{basis}"


def _value_text(step: Explanation) -> str:
    if step.origin == "absent":
        return "not given"
    if step.value.replaces:
        return f"{step.precise_text} (overridden; the rules give {step.own_text})"
    return step.precise_text + _INPUT_NOTES.get(step.origin, "")


def _short_name(behind: Explanation, step: Explanation) -> str:
    is_own = (behind.fact.subject, behind.cell.row) == (step.fact.subject, step.cell.row)
    return behind.fact.name if is_own else behind.reference


def _rule_details(rule: FiredRule) -> Iterator[Detail]:
    basis = f" ({rule.basis})" if rule.basis else ""
    yield "rule", f"{rule.name}{basis} at {rule.file}:{rule.line}"
    for number, test in enumerate(rule.conditions):
        wanted = wanted_text(test.test)
        passes = "" if test.actual == wanted else f" ({wanted})"
        yield "and" if number else "when", f"{test.fact} is {test.actual}{passes}"
    yield "then", rule.outcome


def _inputs_with_remarks(root: Explanation) -> Iterator[str]:
    steps = [step for step in root.support() if step.remark]
    for step in steps[:_SHORT_BREADTH]:
        yield from wrap(f"It rests on {step.reference} = {step.precise_text}.", "", "  ")
    if len(steps) > _SHORT_BREADTH:
        yield f"It rests on {len(steps) - _SHORT_BREADTH:,} more such inputs."


def _weak_points(root: Explanation) -> Iterator[str]:
    """The assumed rules and the overrides behind a value, however deep a short tree leaves them."""
    if root.value.basis not in ("assumed", "judgment"):
        return
    if names := root.assumed_rules():
        yield from wrap(f"Assumed rules behind it: {', '.join(names)}.", "", "  ")
    for step in root.support():
        if step is not root and step.value.replaces:
            text = f"{step.reference} = {_value_text(step)}. Reason: {step.value.reason}"
            yield from wrap(f"It rests on {text}", "", "  ")
