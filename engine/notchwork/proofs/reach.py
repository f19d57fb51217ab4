"""The values that a tested fact can take. Where that is in doubt, a value counts as possible."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from notchwork.language.conditions import Condition
from notchwork.language.expressions import Expression, Reference
from notchwork.language.forms import as_condition, flattened
from notchwork.model.methodology import Decision, Methodology
from notchwork.values.missing import NOT_APPLICABLE

_EMPTY_IS_ABSENT = ("min_over", "max_over", "only_over")


class Reach:
    """`folded` works out arithmetic on constants. Without it, fewer checks count as limits."""

    def __init__(
        self, methodology: Methodology, folded: Callable[[Expression], Expression] = lambda it: it
    ) -> None:
        self.methodology = methodology
        self._inapplicable = {
            key
            for key, fact in methodology.facts.items()
            if fact.optional and fact.default is None and key not in methodology.decisions
        }
        self._checks = [it for it in methodology.checks if it.level == "error" and not it.if_named]
        parts = [it for check in self._checks for it in flattened(check.require, "and")]
        self._limits = [limit for part in parts if (limit := as_condition(folded(part)))]
        for step in methodology.steps:
            while fresh := [key for key in step.keys if self._is_newly_inapplicable(key)]:
                self._inapplicable.update(fresh)

    def can_be_absent(self, reference: Reference) -> bool:
        """Whether the test `absent` can hold."""
        fact = self.methodology.facts[reference.fact]
        if self.can_be_inapplicable(reference):
            return True
        if not fact.is_input or fact.default is not None:
            return False
        default = self.methodology.decisions.get(fact.key)
        if default is None or self._decides_inapplicable(default):
            return True
        # A default may hand on an input that was itself left out.
        read = [self.methodology.facts[use.fact] for use in default.uses()]
        return any(other.default is None for other in read)

    def limits(self, reference: Reference) -> list[Condition]:
        """What the checks on input require of this fact by itself, such as `size >= 0`."""
        own = Reference((), reference.fact)
        return [replace(it, reference=reference) for it in self._limits if it.reference == own]

    def refusals(self, subject: str) -> list[Expression]:
        """What the checks that refuse a case require of a subject."""
        return [check.require for check in self._checks if check.subject == subject]

    def can_be_inapplicable(self, reference: Reference) -> bool:
        facts = self.methodology.facts
        links = [link for link in reference.links if not facts[link].defaults_when_absent]
        return not self._inapplicable.isdisjoint([*links, reference.fact])

    def _is_newly_inapplicable(self, key: str) -> bool:
        decision = self.methodology.decisions[key]
        is_asked_for = decision.fact.is_input and not decision.fact.optional
        is_open = not (key in self._inapplicable or is_asked_for)
        return is_open and self._decides_inapplicable(decision)

    def _decides_inapplicable(self, decision: Decision) -> bool:
        tests = decision.conditions
        handled = {test.reference for test in tests if test.tests_presence}
        if any(map(self.can_be_inapplicable, {test.reference for test in tests} - handled)):
            return True
        return decision.hit != "collect" and any(
            self._gives_inapplicable(
                rule.outcome,
                frozenset(test.reference for test in rule.conditions if not test.holds_if_absent),
            )
            for rule in decision.rules
        )

    def _gives_inapplicable(self, formula: Expression, given: frozenset[Reference]) -> bool:
        operation, operands = formula.operation, formula.operands
        if operation == "constant":
            return formula.detail is NOT_APPLICABLE
        if operation == "read":
            return formula.detail not in given and self.can_be_inapplicable(formula.detail)
        if operation == "if" and operands[0].operation == "given":
            return self._gives_inapplicable(
                operands[1], given | {operands[0].detail}
            ) or self._gives_inapplicable(operands[2], given)
        if operation.endswith("_over"):
            given = frozenset()  # names inside are those of other subjects
        return operation in _EMPTY_IS_ABSENT or any(
            self._gives_inapplicable(operand, given) for operand in operands
        )
