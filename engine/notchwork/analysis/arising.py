"""Whether a region of a table can arise, given the checks on input and how its facts are derived.

It notes what the region's true and false facts imply by their formulas, and then follows each
definition forwards. That finds the plain contradictions. Whatever it cannot settle is possible.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from notchwork.analysis import stretches
from notchwork.analysis.stretches import ANY, End, Stretches, can_be, common, hull, just, truths
from notchwork.language.conditions import Condition
from notchwork.language.expressions import Expression, Reference
from notchwork.model.methodology import Decision, Methodology
from notchwork.proofs.reach import Reach
from notchwork.proofs.space import Box, Space
from notchwork.values.numbers import ZERO
from notchwork.values.types import NUMBER, NUMERIC_KINDS

_DEEPEST = 5  # definitions to follow from a column
_ORDERS = {"<": "<", "<=": "<=", "=": "=", "!=": "<>", ">=": ">=", ">": ">"}  # the sides that hold
_EITHER = truths(True, True)


class Arising:
    def __init__(
        self, space: Space, decisions: Iterable[Decision], reaches: Iterable[Reach]
    ) -> None:
        self.space = space
        self.sides = list(zip(decisions, reaches, strict=True))
        self._is_alike = cache(self._derived_alike)

    def __call__(self, box: Box) -> bool:
        """Not if both sides rule it out, or if one does by the facts that are its own to judge."""
        if all(self._ruled_out(box, at, alone=False) for at in (0, 1)):
            return False
        return not any(self._ruled_out(box, at, alone=True) for at in (0, 1))

    def _ruled_out(self, box: Box, side: int, *, alone: bool) -> bool:
        (decision, reach), (other, _) = self.sides[side], self.sides[1 - side]
        own, others = ({use.fact for use in it.uses()} for it in (decision, other))
        facts, said, absent = reach.methodology.facts, {}, set()
        for axis, regions, whole in zip(self.space.axes, box, self.space.whole, strict=True):
            key = axis.reference.fact
            is_known = key in facts and facts[key].type.same_values_as(axis.type)
            if regions == whole or not is_known:
                continue
            if self._is_alike(key) or (key in own and not (alone and key in others)):
                if not regions & ~axis.given:
                    said[axis.reference] = stretches.of_regions(axis, regions)
                elif not regions & axis.given and facts[key].default is None:
                    absent.add(axis.reference)
        world = _World(reach, said, absent)
        checks = [] if alone else reach.refusals(decision.fact.subject)
        return world.is_impossible(checks) or (world.infer() and world.is_impossible(checks))

    def _derived_alike(self, key: str) -> bool:
        old, new = (reach.methodology for _, reach in self.sides)
        return all(_definition(old, it) == _definition(new, it) for it in old.upstream([key]))


def _definition(methodology: Methodology, key: str) -> object:
    fact, decision = methodology.facts.get(key), methodology.decisions.get(key)
    rules = decision and (decision.hit, [(it.conditions, it.outcome) for it in decision.rules])
    return fact and (fact.is_input, fact.default, fact.optional, fact.type.choices, rules)


class _World:
    """What else can be so, where some facts are `said` to have known values, or to be `absent`."""

    def __init__(
        self, reach: Reach, said: dict[Reference, Stretches], absent: set[Reference]
    ) -> None:
        self.reach, self.said, self.absent = reach, said, absent
        self._found: dict[Reference, Stretches] = {}
        self._implied: dict[object, bool] = {}  # the truth of parts of formulas, by `_claim`

    def is_impossible(self, checks: Iterable[Expression]) -> bool:
        self._found.clear()
        return any(not common(it, self.derived(name, 0)) for name, it in self.said.items()) or any(
            not can_be(self.formula(require, 0), True) for require in checks
        )

    def infer(self) -> bool:
        """Adds what must be so for the facts to be as they are said. Whether there is any."""
        for reference, values in list(self.said.items()):
            if self.reach.methodology.facts[reference.fact].type.kind == "boolean":
                for truth in (True, False):
                    if not can_be(values, not truth):
                        self._follow(reference, truth, 0)
        return bool(self._implied)

    def _follow(self, reference: Reference, truth: bool, depth: int) -> None:
        decision = self.reach.methodology.decisions.get(reference.fact)
        if not decision or decision.is_table or decision.fact.is_input or reference.links:
            return
        if depth <= _DEEPEST:
            self._imply(decision.rules[0].outcome, truth, depth)

    def _imply(self, formula: Expression, truth: bool, depth: int) -> None:
        name, parts = formula.operation, formula.operands
        if name in ("not", "and" if truth else "or"):
            for part in parts:
                self._imply(part, truth != (name == "not"), depth)
            return
        if name in ("read", "given", "in", *_ORDERS):
            claim, is_so = _claim(formula)
            self._implied.setdefault(claim, truth == is_so)
        if name == "read":
            self._narrow(formula, truths(truth, not truth))
            self._follow(formula.detail, truth, depth + 1)
        elif name in _ORDERS and parts[1].operation == "constant":
            point, same = hull(just(parts[1].detail, parts[1].type))
            if point == same:
                sides = {
                    "<": (End(-1), point._replace(nudge=-1)),
                    "=": (point, point),
                    ">": (point._replace(nudge=1), End(1)),
                }
                allowed = [it for sign, it in sides.items() if (sign in _ORDERS[name]) == truth]
                self._narrow(parts[0], allowed)

    def _narrow(self, formula: Expression, values: Stretches) -> None:
        if formula.operation == "read":
            self.said[formula.detail] = common(self.said.get(formula.detail, ANY), values)

    def value(self, reference: Reference, depth: int) -> Stretches:
        """One that has no known value may still not matter, as in `false and x`."""
        if reference not in self._found:
            values = self.said.get(reference) or self.derived(reference, depth)
            self._found[reference] = values or ANY
        return self._found[reference]

    def derived(self, reference: Reference, depth: int) -> Stretches:
        decision = self.reach.methodology.decisions.get(reference.fact)
        if decision is None or decision.fact.is_input:
            values = ANY
            for limit in self.reach.limits(reference):
                values = common(values, stretches.passing(limit)[0])
            return values
        if reference.links or depth > _DEEPEST or decision.fact.type.many:
            return ANY
        outcomes: list[Stretches] = []
        for rule in decision.rules:
            tests = [self._test(test, depth + 1) for test in rule.conditions]
            if all(holds for holds, _ in tests):
                outcomes.append(self.formula(rule.outcome, depth + 1))
                if decision.hit == "first" and not any(fails for _, fails in tests):
                    break
        if decision.hit == "sum":
            nothing = just(ZERO, NUMBER)
            return stretches.added([nothing, *(values + nothing for values in outcomes)])
        return list(dict.fromkeys(stretch for values in outcomes for stretch in values))

    def _test(self, test: Condition, depth: int) -> tuple[bool, bool]:
        """Whether it can hold, and whether it can fail."""
        values = self.value(test.reference, depth)
        holds, fails = (bool(common(values, it)) for it in stretches.passing(test))
        if test.reference in self.said:
            return holds, fails
        return holds or test.holds_if_absent, True

    def formula(self, formula: Expression, depth: int) -> Stretches:
        name, detail = formula.operation, formula.detail
        if name == "constant":
            return just(detail, formula.type)
        if self._implied and formula.type.kind == "boolean":
            claim, is_so = _claim(formula)
            if (truth := self._implied.get(claim)) is not None:
                return truths(truth == is_so, truth != is_so)
        if name == "read":
            return self.value(detail, depth)
        if name == "given":
            return truths(detail not in self.absent, detail not in self.said)
        if name.endswith("_over") or name == "within":
            return ANY
        parts = [self.formula(operand, depth) for operand in formula.operands]
        if name == "otherwise":
            return self.value(detail, depth) + ([] if detail in self.said else parts[0])
        if name == "if":
            test, if_true, if_false = parts
            return if_true * can_be(test or ANY, True) + if_false * can_be(test or ANY, False)
        return _combined(formula, [part or ANY for part in parts])


def _claim(formula: Expression) -> tuple[object, bool]:
    """One name for `a < b` and `b <= a`, and whether the formula says that or denies it."""
    name, parts = formula.operation, formula.operands
    if name in ("<", ">=", ">", "<="):
        return ("<", parts if name in ("<", ">=") else parts[::-1]), "=" not in name
    return (("=", frozenset(parts)), name == "=") if name in ("=", "!=") else (formula, True)


def _combined(formula: Expression, parts: list[Stretches]) -> Stretches:
    name = formula.operation
    if name == "not":
        return truths(can_be(parts[0], False), can_be(parts[0], True))
    if name in ("and", "or"):
        every, some = (all, any) if name == "and" else (any, all)
        holds = every(can_be(it, True) for it in parts)
        return truths(holds, some(can_be(it, False) for it in parts))
    if name in ("=", "!=", "in"):
        item, options = parts[0], parts[1:]
        points = [low for it in options for low, high in [hull(it)] if low == high]
        equal = any(common(item, option) for option in options)
        unequal = any(low != high or low not in points for low, high in item)
        return truths(unequal, equal) if name == "!=" else truths(equal, unequal)
    if name in ("<", "<=", ">", ">="):
        (least, most), (low, high) = map(hull, parts if name[0] == "<" else parts[::-1])
        # Two stretches that end just short of one value can still lie either way round.
        below = least < high or (least == high and bool(least.nudge))
        above = most > low or (most == low and bool(most.nudge))
        return truths(least <= high, above) if "=" in name else truths(below, most >= low)
    if name in ("min", "max"):
        pick = min if name == "min" else max
        return [(pick(hull(it)[0] for it in parts), pick(hull(it)[1] for it in parts))]
    if name in ("+", "-") and formula.type.kind in NUMERIC_KINDS:
        return stretches.added([parts[0], parts[1] if name == "+" else stretches.negated(parts[1])])
    return _EITHER if formula.type.kind == "boolean" else ANY
