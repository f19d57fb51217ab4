"""Gives a parsed formula its meaning: resolves names, checks types, and builds an Expression."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from notchwork.base.diagnostics import AlreadyReported, Mistake, closest, quoted, unknown
from notchwork.language import type_rules as rules
from notchwork.language.expressions import Expression
from notchwork.language.scope import Scope
from notchwork.language.syntax import Node, parse_formula
from notchwork.values.literals import parse_date, parse_literal
from notchwork.values.missing import STATUS_WORDS
from notchwork.values.numbers import ENDLESS
from notchwork.values.types import BOOLEAN, DATE, NUMBER, PERCENT, RANGE, TEXT, ValueType

CASE_DATES = ("as_of", "case_date")
RESERVED_WORDS = frozenset(
    {"and", "or", "not", "in", "over", "where", "true", "false", "self", "id", *CASE_DATES}
    | STATUS_WORDS.keys()
)

_SIGNATURES: dict[str, tuple[tuple[ValueType, ...], ValueType]] = {
    "years": ((DATE, DATE), NUMBER),
    "days": ((DATE, DATE), NUMBER),
    "add_years": ((DATE, NUMBER), DATE),
    "add_days": ((DATE, NUMBER), DATE),
    "between": ((NUMBER, NUMBER), RANGE),
    "typical": ((RANGE,), NUMBER),
    "least": ((RANGE,), NUMBER),
    "most": ((RANGE,), NUMBER),
}
_EXTREMES = {"min": "min", "max": "max", "worse": "min", "better": "max"}
_ARITIES = {
    **{name: len(parameters) for name, (parameters, _) in _SIGNATURES.items()},
    **dict.fromkeys(("abs", "floor", "given", "absent", "count"), 1),
    **dict.fromkeys(("up", "down", "steps", "otherwise"), 2),
    "if": 3,
}
_AGGREGATES = ("sum", "count", "any", "all", "only", *_EXTREMES)
_TRUE = Expression("constant", BOOLEAN, detail=True)


def check_formula(text: str, scope: Scope, wanted: ValueType) -> Expression:
    return _Checker(scope).expect(parse_formula(text), wanted)


def _is_only_a_value(word: str, as_fact: ValueType, met: ValueType) -> bool:
    """Whether a fact's name is meant as a value, so that a fact added later breaks no formula."""
    return word in met.choices and not (rules.fits(as_fact, met) or rules.fits(met, as_fact))


def type_of(node: Node, scope: Scope) -> ValueType | None:
    """None if it has no type when it stands alone."""
    try:
        return _Checker(scope).check(node).type
    except (Mistake, AlreadyReported):
        return None


class _Checker:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def expect(self, node: Node, wanted: ValueType) -> Expression:
        expression = self.check(node, wanted)
        try:
            return rules.coerce(expression, wanted)
        except Mistake as mistake:
            mistake.offset = node.offset
            raise

    def check(self, node: Node, hint: ValueType | None = None) -> Expression:
        """`hint` is the type that a bare word or a quoted value would have here."""
        try:
            if node.form == "operator":
                return self._operator(node, hint)
            if node.form == "call":
                return self._call(node, hint)
            if node.form == "aggregate":
                return self._aggregate(node.text, *node.children)
            if node.form == "within":
                return self._within(*node.children)
            return self._leaf(node, hint)
        except Mistake as mistake:
            if mistake.offset is None:
                mistake.offset = node.offset
            raise

    def _leaf(self, node: Node, hint: ValueType | None) -> Expression:
        text = node.text
        if node.form == "number":
            if text.endswith("%"):
                return Expression("constant", PERCENT, detail=parse_literal(text, PERCENT))
            return Expression("constant", rules.LITERAL, detail=parse_literal(text, NUMBER))
        if node.form == "date":
            return Expression("constant", DATE, detail=parse_date(text))
        if node.form == "string":
            named = hint if hint and hint.kind in ("choice", "scale", "range") else TEXT
            return Expression("constant", named, detail=parse_literal(text, named))
        return self._word(text, hint)

    def _word(self, word: str, hint: ValueType | None) -> Expression:
        if word in ("true", "false"):
            return Expression("constant", BOOLEAN, detail=word == "true")
        if word in STATUS_WORDS:
            return Expression("constant", rules.NOTHING, detail=STATUS_WORDS[word])
        if word in CASE_DATES:
            return Expression(word, DATE)
        if word == "self":
            return Expression("self", ValueType("link", target=self.scope.subject))
        if not self.scope.knows(word):
            if not (hint and word in hint.choices) and (named := self.scope.parameter(word)):
                return named
            if hint and (word in hint.choices or closest(word, hint.choices)):
                return Expression("constant", hint, detail=parse_literal(word, hint))
            if word in self.scope.names.endless_words:
                return Expression("constant", rules.WITHOUT_END, detail=ENDLESS)
        reference, value_type = self.scope.resolve(word)
        if hint and _is_only_a_value(word, value_type, hint):
            return Expression("constant", hint, detail=word)
        return Expression("read", value_type, detail=reference)

    def _alike(
        self, nodes: Sequence[Node], hint: ValueType | None, verb: str
    ) -> tuple[ValueType, tuple[Expression, ...]]:
        """Operands of one type. Those that have a type lend it to the bare words."""
        typed = {
            index: self.check(node, hint)
            for index, node in enumerate(nodes)
            if node.form != "string" and (node.form != "name" or self.scope.knows(node.text))
        }
        typed = {
            index: found
            for index, found in typed.items()
            if nodes[index].form != "name"
            or not any(
                _is_only_a_value(nodes[index].text, found.type, it.type) for it in typed.values()
            )
        }
        named = [self.scope.parameter(node.text) for node in nodes if node.form == "name"]
        types = [found.type for found in (*typed.values(), *named) if found]
        hint = hint or next((found for found in types if found.choices), None)
        operands = [typed.get(index) or self.check(node, hint) for index, node in enumerate(nodes)]
        return rules.unify(operands, verb)

    def _operator(self, node: Node, hint: ValueType | None) -> Expression:
        operator, children = node.text, node.children
        if operator in ("and", "or", "not"):
            return Expression(operator, BOOLEAN, tuple(self.expect(c, BOOLEAN) for c in children))
        if operator in ("*", "/"):
            left, right = (self.check(child) for child in children)
            product = rules.product_type(operator, left.type, right.type)
            return Expression(operator, product, (left, right))
        if operator in ("+", "-"):
            return self._sum(operator, children, hint)
        common, operands = self._alike(children, None, "compare")
        comparable = not common.many and common.kind != "nothing"
        is_equality = operator in ("=", "!=", "in")
        rules.require(comparable if is_equality else rules.has_order(common), operator, common)
        return Expression(operator, BOOLEAN, operands)

    def _sum(self, operator: str, children: Sequence[Node], hint: ValueType | None) -> Expression:
        if len(children) == 1:
            operand = self.check(children[0])
            rules.require(rules.is_quantity(operand.type), operator, operand.type)
            return Expression("negate", operand.type, (operand,))
        hint = hint if hint == RANGE else None
        common, operands = self._alike(children, hint, "add" if operator == "+" else "subtract")
        if common.kind == "range" and not common.many:
            if operator == "+":
                return Expression("range_plus", RANGE, operands)
            return Expression("range_minus", RANGE, (operands[0], self.expect(children[1], NUMBER)))
        rules.require(rules.is_quantity(common), operator, common)
        return Expression(operator, common, operands)

    def _call(self, node: Node, hint: ValueType | None) -> Expression:
        name, children = node.text, node.children
        if name in _EXTREMES and len(children) > 1:
            common, operands = self._alike(children, hint, "compare")
            rules.require(rules.has_order(common), name, common)
            return Expression(_EXTREMES[name], common, operands)
        if name not in _ARITIES:
            if name in _AGGREGATES:
                message = f"{name} needs a set. Write {name}(VALUE over SET where TEST)."
                raise Mistake("wrong-arguments", message)
            known = sorted({*_ARITIES, *_AGGREGATES})
            raise Mistake(*unknown("function", name, known, f"Use one of: {', '.join(known)}."))
        if len(children) != _ARITIES[name]:
            message = f"{name} has {len(children)} arguments here. Give it {_ARITIES[name]}."
            raise Mistake("wrong-arguments", message)
        if name in _SIGNATURES:
            parameters, result = _SIGNATURES[name]
            return Expression(name, result, tuple(map(self.expect, children, parameters)))
        if name == "if":
            common, branches = self._alike(children[1:], hint, "choose between")
            return Expression("if", common, (self.expect(children[0], BOOLEAN), *branches))
        if name in ("given", "absent", "otherwise"):
            return self._presence(name, children, hint)
        if name in ("up", "down", "steps"):
            return self._along_scale(name, children, hint)
        if name == "count" and self._is_set(children[0].text):
            return self._aggregate("count", children[0], children[0])
        operand = self.check(children[0])
        if name == "count":
            rules.require(operand.type.many, name, operand.type)
            return Expression("length", NUMBER, (operand,))
        rules.require(rules.is_quantity(operand.type), name, operand.type)
        return Expression(name, operand.type, (operand,))

    def _presence(self, name: str, children: Sequence[Node], hint: ValueType | None) -> Expression:
        fact = self.check(children[0])
        if fact.operation != "read":
            raise Mistake("wrong-arguments", f"{name} tests a fact. Give it a fact's name first.")
        if name == "otherwise":
            fallback = self.check(children[1], hint or fact.type)
            common, (fact, fallback) = rules.unify([fact, fallback], "choose between")
            rules.require(fact.operation == "read", name, common)
            return Expression("otherwise", common, (fallback,), fact.detail)
        given = Expression("given", BOOLEAN, detail=fact.detail)
        return given if name == "given" else Expression("not", BOOLEAN, (given,))

    def _along_scale(
        self, name: str, children: Sequence[Node], hint: ValueType | None
    ) -> Expression:
        if name == "steps":
            scale, operands = self._alike(children, None, "compare")
        else:
            operands = (self.check(children[0], hint), self.expect(children[1], NUMBER))
            scale = operands[0].type
        rules.require(scale.kind == "scale" and not scale.many, name, scale)
        return Expression(name, NUMBER if name == "steps" else scale, operands)

    def _is_set(self, name: str) -> bool:
        return name in self.scope.names.sets[self.scope.subject] and not self.scope.knows(name)

    def _within(self, member: Node, tree: Node) -> Expression:
        path, _, name = tree.text.rpartition(".")
        top = self.check(replace(tree, text=path or "self"))
        members = self.scope.names.sets.get(top.type.target, {}).get(name)
        if members is None or members.link or members.unless_inside:
            message = (
                f"{quoted(tree.text)} is not a set of a whole tree. Name one, or list values in "
                f"brackets: in [{tree.text}]."
            )
            raise Mistake("unknown-set", message, tree.offset)
        return Expression("within", BOOLEAN, (self.expect(member, top.type), top), members)

    def _aggregate(
        self, name: str, members: Node, value: Node, condition: Node | None = None
    ) -> Expression:
        if name not in _AGGREGATES:
            raise Mistake("unknown-function", unknown("aggregate", name, _AGGREGATES)[1])
        link, scope = self.scope.members(members.text)
        inner = _Checker(scope)
        test = inner.expect(condition, BOOLEAN) if condition else _TRUE
        if name == "count":
            if value is not members:
                raise Mistake(
                    "wrong-arguments", "count takes no value. Write count(SET where TEST)."
                )
            one = Expression("constant", NUMBER, detail=parse_literal("1", NUMBER))
            return Expression("sum_over", NUMBER, (one, test), link)
        operand = inner.expect(value, BOOLEAN) if name in ("any", "all") else inner.check(value)
        if name == "sum":
            rules.require(rules.is_quantity(operand.type), name, operand.type)
        elif name in _EXTREMES:
            rules.require(rules.has_order(operand.type), name, operand.type)
        operation = f"{_EXTREMES.get(name, name)}_over"
        return Expression(operation, replace(operand.type, unit=""), (operand, test), link)
