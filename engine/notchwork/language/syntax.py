"""The grammar of formulas. Parsing gives an untyped tree; nothing here runs as Python."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from notchwork.base import limits
from notchwork.base.diagnostics import Mistake, quoted

_GRAMMAR = r"""
?start: either
?either: both | either OR both -> binary
?both: negation | both AND negation -> binary
?negation: comparison | NOT negation -> unary
?comparison: sum
    | sum COMPARE sum -> binary
    | sum [NOT] IN "[" sum ("," sum)* "]" -> membership
    | sum [NOT] IN NAME -> within
?sum: product | sum (PLUS | MINUS) product -> binary
?product: signed | product TIMES signed -> binary
?signed: atom | MINUS signed -> unary
?atom: (NUMBER | DATE | STRING | NAME) -> leaf
    | NAME "(" either ("," either)* ")" -> call
    | NAME "(" either "over" NAME ["where" either] ")" -> aggregate
    | NAME "(" either "where" either ")" -> filtered
    | "(" either ")" -> bracketed

OR: "or"
AND: "and"
NOT: "not"
IN: "in"
PLUS: "+"
MINUS: "-"
TIMES: "*" | "/"
COMPARE: /<=|>=|!=|<>|==|=|<|>/
DATE.2: /[0-9]{4}-[0-9]{2}-[0-9]{2}/
NUMBER: /([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][-+]?[0-9]+)?%?/
STRING: /"[^"]*"|'[^']*'/
NAME: /[A-Za-z_][A-Za-z0-9_]*(\.[A-Za-z_][A-Za-z0-9_]*)*/
%ignore /\s+/
"""
_SYNONYMS = {"==": "=", "<>": "!="}
_SPLIT_IT = "Name a part of it as a fact."
_ADVICE = {
    ";": "Separate arguments with commas.",
    "^": "There are no powers: multiply instead.",
    **{word.upper(): f'Write "{word}", between two tests.' for word in ("and", "or")},
}


@dataclass(frozen=True)
class Node:
    """`form` is number, date, string, name, operator, call, aggregate or within.

    An aggregate's children are the set's name, the value, and the filter if it has one.
    """

    form: str
    text: str
    offset: int
    children: tuple[Node, ...] = ()
    depth: int = 0
    bracketed: bool = False

    @property
    def start(self) -> int:
        """Where its first word or number stands. `offset` is that of an operator itself."""
        return min(self.offset, self.children[0].start) if self.children else self.offset


def _branch(form: str, token: Any, *children: Node | None) -> Node:
    present = tuple(child for child in children if child is not None)
    depth = 1 + max(child.depth for child in present)
    if depth > limits.FORMULA_DEPTH:
        message = f"the formula is deeper than the limit of {limits.FORMULA_DEPTH} steps."
        raise Mistake("formula-too-deep", f"{message} {_SPLIT_IT}")
    return Node(form, _SYNONYMS.get(token, str(token)), token.start_pos, present, depth)


def _leaf(token: Any) -> Node:
    text = token[1:-1] if token.type == "STRING" else str(token)
    return Node(token.type.lower(), text, token.start_pos)


class _Builder:
    def leaf(self, parts: list[Any]) -> Node:
        return _leaf(parts[0])

    def bracketed(self, parts: list[Node]) -> Node:
        return replace(parts[0], bracketed=True)

    def unary(self, parts: list[Any]) -> Node:
        return _branch("operator", *parts)

    def binary(self, parts: list[Any]) -> Node:
        left, operator, right = parts
        return _branch("operator", operator, left, right)

    def membership(self, parts: list[Any]) -> Node:
        value, negation, operator, *options = parts
        test = _branch("operator", operator, value, *options)
        return _branch("operator", negation, test) if negation else test

    def within(self, parts: list[Any]) -> Node:
        value, negation, operator, members = parts
        test = _branch("within", operator, value, _leaf(members))
        return _branch("operator", negation, test) if negation else test

    def call(self, parts: list[Any]) -> Node:
        return _branch("call", *parts)

    def aggregate(self, parts: list[Any]) -> Node:
        function, value, members, condition = parts
        return _branch("aggregate", function, _leaf(members), value, condition)

    def filtered(self, parts: list[Any]) -> Node:
        function, members, condition = parts
        if function == "count":
            return _branch("aggregate", function, members, members, condition)
        if function in ("any", "all"):
            return _branch("aggregate", function, members, condition)
        advice = f"Write {function}(VALUE over SET where TEST)."
        message = f"{function} needs a value and a set. {advice}"
        raise Mistake("formula-syntax", message, function.start_pos)


@cache
def _parser() -> Callable[[str], Any]:
    import lark  # slow to import, and not every run parses

    return lark.Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=_Builder()).parse


def _advice(before: str, found: str) -> str:
    if found[0] in "<>=" and re.search(r"[<>=][^<>=(),]+$", before):
        return "Compare two values at a time, as in a < b and b < c."
    if re.search(r"[A-Za-z][-+]\s*$", before):
        return 'Put quotes around a value that ends in a sign, as in "b+".'
    return _ADVICE.get(found, "Check the operators and brackets.")


@lru_cache(maxsize=2048)
def parse_formula(text: str) -> Node:
    from lark import UnexpectedInput

    if len(text) > limits.FORMULA_CHARACTERS:
        message = f"the formula is over the limit of {limits.FORMULA_CHARACTERS:,} characters."
        raise Mistake("formula-too-long", f"{message} {_SPLIT_IT}")
    try:
        tree: Node = _parser()(text)
    except UnexpectedInput as error:
        found = str(getattr(error, "token", None) or getattr(error, "char", ""))
        if not found:
            message = f"the formula {quoted(text)} ends too early. Finish it, and close brackets."
            raise Mistake("formula-syntax", message) from None
        advice = _advice(text[: error.pos_in_stream], found)
        message = f"unexpected {quoted(found)} in the formula. {advice}"
        raise Mistake("formula-syntax", message, error.pos_in_stream) from None
    return tree
