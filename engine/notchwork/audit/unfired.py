"""Why a rule did not fire for a subject."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from notchwork.base.diagnostics import quoted, refusal, suggestion
from notchwork.language.conditions import Condition
from notchwork.language.regions import OPEN, Grid
from notchwork.model.json_data import Data, data_of, unless_empty
from notchwork.model.methodology import Rule
from notchwork.results.explanation import Explanation, heading_data
from notchwork.results.result import Result
from notchwork.values.missing import Unknown

State = Literal["holds", "fails", "open"]
_STATES: tuple[State, ...] = ("holds", "open", "fails")
Verdict = Literal["fired", "failed", "preceded", "clashed", "waiting", "blocked", "given"]


@dataclass(frozen=True)
class Trial:
    """One condition against the value that it met."""

    fact: str
    test: str
    actual: str
    state: State
    needs: tuple[str, ...] = ()  # if open: the inputs that would settle it
    alternative: int = 0  # where `when` is a list: its place there, from 1

    def to_dict(self) -> Data:
        optional = unless_empty(data_of(self, "alternative"))
        return data_of(self, "fact test actual state needs") | optional


@dataclass(frozen=True)
class WhyNot:
    """`verdict`, `conditions`, `rivals`, `needs`, `explanation` and `to_dict` are public."""

    explanation: Explanation  # of the value that the rule is for
    rule: Rule
    verdict: Verdict
    conditions: tuple[Trial, ...]
    rivals: tuple[str, ...] = ()  # the rules that stood in its way, or still may
    needs: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork explain --why-not`."""
        step = self.explanation
        return {
            **heading_data(step.result),
            "explains": step.reference,
            "rule": self.rule.name,
            **data_of(self.rule.place, "file line"),
            **data_of(self, "verdict conditions rivals needs"),
            "step": step.step_data(),
        }


def why_not(result: Result, reference: str, rule: str) -> WhyNot:
    """`reference` is `subject.fact`, or just the subject if `rule` is a full name."""
    step, index = _find(result, reference, rule)
    decision = result.methodology.decisions[step.cell.key]
    grid = Grid([each.conditions for each in decision.rules])
    rules = [row[0] for row in decision.rows]
    states, trials = zip(*(_try_row(row, grid, step) for row in decision.rows), strict=True)
    others = range(index if decision.hit == "first" else len(states))
    if decision.accumulates:
        others = range(0)
    holding = [at for at in others if at != index and states[at] == "holds"]
    undecided = [at for at in others if at != index and states[at] == "open"]

    def answer(verdict: Verdict, rivals: list[int], needs: tuple[str, ...] = ()) -> WhyNot:
        names = tuple(rules[at].name for at in rivals)
        return WhyNot(step, rules[index], verdict, trials[index], names, needs)

    if not result.trace.is_derived(step.cell):
        return answer("given", [])
    if states[index] == "fails":
        return answer("failed", [])
    if holding and decision.hit == "first":
        return answer("preceded", holding[:1])
    if holding and states[index] == "holds":
        return answer("clashed", holding)
    has_fired = any(fired.name == rules[index].name for fired in step.rules)
    is_moot = has_fired and (step.value.replaces or step.value).status == "known"
    if is_moot or (states[index] == "holds" and (has_fired or not undecided)):
        return answer("fired", [])
    rivals = undecided if states[index] == "holds" or decision.hit == "first" else []
    doubts = [it for at in (index, *rivals) for it in _deciding(trials[at])]
    needs = tuple(sorted({need for doubt in doubts for need in doubt.needs}))
    return answer("waiting" if needs else "blocked", rivals, needs)


def _try_row(row: Sequence[Rule], grid: Grid, step: Explanation) -> tuple[State, tuple[Trial, ...]]:
    tried = [tuple(_try(it, grid, step) for it in rule.conditions) for rule in row]
    # An alternative is as good as its worst test, and the row as its best alternative.
    states = [max([_STATES[0], *(it.state for it in each)], key=_STATES.index) for each in tried]
    numbered = enumerate(tried, 1 if row[1:] else 0)
    trials = tuple(replace(it, alternative=number) for number, each in numbered for it in each)
    return min(states, key=_STATES.index), trials


def _deciding(trials: tuple[Trial, ...]) -> list[Trial]:
    """The open tests, but for those of an alternative that has failed."""
    failed = {trial.alternative for trial in trials if trial.state == "fails"}
    return [it for it in trials if it.state == "open" and it.alternative not in failed]


def _try(condition: Condition, grid: Grid, step: Explanation) -> Trial:
    result, axis = step.result, grid.axes[grid.column_of[condition.reference]]
    value = result.trace.tested(step.cell, axis.reference, as_presence=axis.tests_presence)
    region, accepted = axis.locate(value), axis.regions_of(condition)
    possible = axis.regions_open_to(value) if region == OPEN else 1 << region
    state: State = "open" if possible & ~accepted else "holds"
    if not possible & accepted:
        state = "fails"
    tested = step.tested(condition)
    is_waiting = state == "open" and isinstance(value, Unknown)
    needs = tuple(map(str, value.needs())) if is_waiting else ()
    return Trial(tested.fact, tested.test, tested.actual, state, needs)


def _find(result: Result, reference: str, name: str) -> tuple[Explanation, int]:
    """The value that the rule is for, and the rule's position in its decision."""
    methodology = result.methodology
    record, fact = result.case.find(reference), ""
    if record is None:
        if "." not in reference:
            reference += "."  # so that the complaint is about the subject
        step = Explanation(result, result.cell(reference))
        record, fact = result.case.records[step.fact.subject][step.cell.row], step.fact.name
    rules = {
        rule.name: (decision.fact.name, index)
        # Of the facts that one table gives, the one that was named comes last, and so stays.
        for decision in sorted(methodology.decisions.values(), key=lambda it: it.fact.name == fact)
        if decision.fact.subject == record.subject
        for index, (rule, *_) in enumerate(decision.rows)
    }
    own = methodology.decisions.get(f"{record.subject}.{fact}")
    if found := rules.get(f"{own.name if own else fact}.{name}") or rules.get(name):
        return Explanation(result, result.cell(f"{record.id}.{found[0]}")), found[1]
    message = f"{methodology.name} has no rule {quoted(name)} for {reference}."
    raise refusal("unknown-rule", f"{message} {_advice(result, name, fact, rules)}")


def _advice(result: Result, name: str, fact: str, rules: dict[str, tuple[str, int]]) -> str:
    for decision in result.methodology.decisions.values():
        if any(rule.name == name for rule in decision.rules):
            plural = result.methodology.subjects[decision.fact.subject].plural
            return f"It is a rule for {plural}: name one of those."
    near = [it for it, (owner, _) in rules.items() if owner in (name, fact)]
    near = near or [it for it in rules if it.partition(".")[2] == name]
    if near and "." not in name:
        return suggestion(f"{fact}.{name}", near) if fact else f"Use one of: {', '.join(near)}."
    return suggestion(name, near or rules, "Write it in full, as FACT.RULE.")
