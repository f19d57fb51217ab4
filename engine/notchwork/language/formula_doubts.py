"""Formulas that are sound, but that someone used to spreadsheets may have meant another way."""

from __future__ import annotations

import re
from collections.abc import Iterator

from notchwork.base.diagnostics import Mistake, quoted
from notchwork.language import doubts
from notchwork.language.doubts import Doubt
from notchwork.language.scope import Scope
from notchwork.language.syntax import Node, parse_formula
from notchwork.language.type_rules import fits
from notchwork.language.typecheck import type_of
from notchwork.values.missing import STATUS_WORDS
from notchwork.values.numbers import Rational, exact_text, parse_number
from notchwork.values.types import ValueType

_EQUALITIES = ("=", "!=", "in")
_COMPARISONS = (*_EQUALITIES, "<", "<=", ">", ">=")
_EXTREMES = ("min", "max", "better", "worse")
_QUOTED = re.compile(r""""[^"]*"|'[^']*'""")


def formula_doubts(text: str, scope: Scope, wanted: ValueType) -> Iterator[Doubt]:
    """For a formula that has passed `check_formula`."""
    tree, bare = parse_formula(text), _without_strings(text)
    yield from doubts.thousands_points(bare)
    yield from _as_value(tree, wanted, scope)
    for node, within in _walk(tree, scope):
        if node.form == "call" or (node.form, node.text) == ("operator", "in"):
            yield from _commas(node, bare)
        if node.form == "operator":
            yield from _hyphen(node, tree, bare, wanted, within)
            yield from _logic(node)
            yield from _hundredth(node, within)
            yield from _equality(node, within)
        if node.form in ("operator", "call") and node.text in (*_COMPARISONS, *_EXTREMES, "+", "-"):
            yield from _side_by_side(node, within)


def comma_to_blame(text: str, mistake: Mistake) -> Doubt | None:
    """A comma in a number is the likelier cause of these mistakes."""
    for match in doubts.DIGITS_WITH_COMMA.finditer(_without_strings(text)):
        doubt = doubts.comma_in_number(match, refused=True)
        if mistake.code in ("wrong-arguments", "bare-percent") or doubt.offset == mistake.offset:
            return doubt._replace(code=mistake.code, message=doubt.message.partition(" For two")[0])
    return None


def _without_strings(text: str) -> str:
    return _QUOTED.sub(lambda match: "_" * len(match[0]), text)


def _walk(node: Node, scope: Scope) -> Iterator[tuple[Node, Scope]]:
    yield node, scope
    children = node.children
    if node.form == "aggregate":
        scope, children = scope.members(children[0].text)[1], children[1:]
    for child in children:
        yield from _walk(child, scope)


def _number(node: Node) -> Rational | None:
    if node.form != "number":
        return None
    return Rational(parse_number(node.text.removesuffix("%"))) / (100 if "%" in node.text else 1)


def _commas(node: Node, text: str) -> Iterator[Doubt]:
    """Only min, max and lists take any count of numbers. Elsewhere the count vouches for them."""
    starts = {child.start for child in node.children[1:]}
    numbers = {child.offset for child in node.children if child.form == "number"}
    is_spaced = ", " in text
    for match in doubts.DIGITS_WITH_COMMA.finditer(text) if "," in text else ():
        second = match.start() + match[0].index(",") + 1
        if second not in starts:
            continue
        takes_fewer = node.text in _EXTREMES and len(node.children) > 2
        is_pointless = takes_fewer and {match.start(), second} <= numbers
        if doubts.has_padded_part(match[0]) or (is_pointless and is_spaced):
            yield doubts.comma_in_number(match, refused=True)
        elif takes_fewer or (node.text == "in" and (is_spaced or doubts.has_thousands(match[0]))):
            yield doubts.comma_in_number(match, refused=False)


def _hyphen(node: Node, tree: Node, text: str, wanted: ValueType, scope: Scope) -> Iterator[Doubt]:
    if node.text != "-" or len(node.children) != 2:
        return
    left, right = node.children
    is_tight = not (text[node.offset - 1].isspace() or text[node.offset + 1].isspace())
    joined = f"{left.text}_{right.text}"
    if is_tight and left.form == right.form == "name" and scope.knows(joined) and "." not in joined:
        message = (
            f"{left.text}-{right.text} is a subtraction. Write {joined} for that fact, or else "
            f"{left.text} - {right.text}."
        )
        yield Doubt("hyphen-in-name", message, node.offset)
    is_range = wanted.kind == "range"
    if is_range and is_tight and left.text == "+" and not left.bracketed:
        left = left.children[-1]
    low, high = _number(left), _number(right)
    if low is None or high is None:
        return
    if "%" in right.text and "%" not in left.text and low > 1:
        low /= 100
    if not (0 <= low < high or (is_range and is_tight and node is tree)):
        return
    ends = (left.text, right.text) if low < high else (right.text, left.text)
    span = f'"{ends[0]} to {ends[1]}"'
    advice = f"For a range, write {span}." if is_range else f"{span} needs a fact of type range."
    unit = "%" if "%" in right.text else ""
    difference = exact_text((low - high) * (100 if unit else 1)) + unit
    message = (
        f"{left.text}-{right.text} is a subtraction, and gives {difference}. {advice} "
        f"For the difference, write {difference}."
    )
    is_slip = low < high and (node is tree or (is_range and is_tight))
    yield Doubt("hyphen-range", message, node.offset, is_slip)


def _logic(node: Node) -> Iterator[Doubt]:
    if node.text != "or":
        return
    loose = [it for it in node.children if it.form == "operator" and not it.bracketed]
    if any(child.text == "and" for child in loose):
        forms = ("(a and b) or c", "a and (b or c)")
        if loose[0].text != "and" or loose[0] is not node.children[0]:
            forms = ("a or (b and c)", "(a or b) and c")
        message = f'"and" is worked out before "or". Add brackets: {forms[0]}, or {forms[1]}.'
        yield Doubt("and-with-or", message, node.offset)
    first, second = node.children
    is_prefix = first in loose and first.text == "not" and first.start == first.offset
    if is_prefix and not first.children[0].bracketed and second.text != "not":
        message = (
            '"not" covers only what is before "or". Add brackets: (not a) or b, or not (a or b).'
        )
        yield Doubt("not-with-or", message, first.offset)


def _equality(node: Node, scope: Scope) -> Iterator[Doubt]:
    if node.text not in _COMPARISONS:
        return
    fact = next(
        (it.text for it in node.children if it.form == "name" and scope.knows(it.text)), "x"
    )
    presence = f"absent({fact}) or given({fact})"
    for child in node.children:
        if child.form == "name" and child.text in STATUS_WORDS:
            message = f"a comparison with {child.text} is never true or false. Use {presence}."
            yield Doubt("compared-with-nothing", message, child.offset)
        elif child.form == "string" and not child.text.strip():
            message = f"{doubts.never_absent(child.text)} Use {presence}."
            yield Doubt("compared-with-nothing", message, child.offset)
        elif child.form == "string" and node.text in ("=", "!=") and "," in child.text:
            items = ", ".join(map(quoted, doubts.listed_in(child.text)))
            other = type_of(node.children[child is node.children[0]], scope)
            if items and other and other.kind == "text":
                operator = "in" if node.text == "=" else "not in"
                message = (
                    f"{quoted(child.text)} is one text. For a list, write {fact} {operator} "
                    f"[{items}]. For the one text, write {fact} {operator} [{quoted(child.text)}]."
                )
                yield Doubt("list-in-text", message, child.offset)


def _side_by_side(node: Node, scope: Scope) -> Iterator[Doubt]:
    """Operands that must be of one type: each is read by the type of the others."""
    types = [type_of(child, scope) for child in node.children if child.form != "number"]
    wanted = next((it for it in types if it and (it.choices or it.kind == "percent")), None)
    if wanted is None:
        return
    for child in node.children:
        yield from _as_value(child, wanted, scope)
        if wanted.kind == "percent" and child.text == "1" and node.text in _COMPARISONS:
            yield doubts.bare_one(child.offset)


def _as_value(node: Node, wanted: ValueType, scope: Scope) -> Iterator[Doubt]:
    """Doubts about whatever gives its value to a place that takes `wanted`."""
    if node.form == "name" and node.text in wanted.choices and scope.knows(node.text):
        if fits(scope.resolve(node.text)[1], wanted):
            message = (
                f"{node.text} is both a fact and a value, and is read as the fact. For the value, "
                f"write {quoted(node.text)} in quotes. To go on reading the fact, rename it."
            )
            yield Doubt("fact-or-value", message, node.offset)
    elif node.form == "call" and node.text in ("if", "otherwise", *_EXTREMES):
        for child in node.children[node.text not in _EXTREMES :]:
            yield from _as_value(child, wanted, scope)
    elif wanted.kind != "percent":
        return
    elif node.form == "number" and "%" not in node.text and (number := _number(node) or 0) > 1:
        large = exact_text(number * 100)
        message = f"{node.text} is read as {large}% here. Write {node.text}% or {large}%."
        yield Doubt("bare-percent", message, node.offset)
    elif node.form == "operator" and node.text in ("+", "-"):
        for child in node.children:
            yield from _as_value(child, wanted, scope)
    elif node.form == "operator" and node.text in ("*", "/"):
        for factor in _factors(node):
            if factor.form == "number" and factor.text == "100" and not _divides_by_100(node):
                message = (
                    "a percent needs no * 100: this makes 20% into 2000%. Remove it, or write "
                    "* 10000% if that is meant."
                )
                yield Doubt("percent-scaled", message, factor.offset)


def _factors(node: Node) -> Iterator[Node]:
    """What a product multiplies by, less what it divides by."""
    if node.form != "operator" or node.text not in ("*", "/"):
        yield node
        return
    for child in node.children if node.text == "*" else node.children[:1]:
        yield from _factors(child)


def _divides_by_100(node: Node) -> bool:
    return node.text == "/" and node.children[1].form == "number" and node.children[1].text == "100"


def _hundredth(node: Node, scope: Scope) -> Iterator[Doubt]:
    for factor in _factors(node) if _divides_by_100(node) else ():
        if (found := type_of(factor, scope)) and found.kind == "percent":
            message = (
                "a percent needs no / 100: this makes 20% into 0.2%. Remove it, or write * 1% "
                "if that is meant."
            )
            yield Doubt("percent-scaled", message, node.offset)
