"""Tests and outcomes that are sound, but that their author may have meant another way."""

from __future__ import annotations

import re
from collections.abc import Iterator

from notchwork.base.diagnostics import Mistake, quoted
from notchwork.language import doubts
from notchwork.language.conditions import Condition, is_span
from notchwork.language.doubts import Doubt
from notchwork.language.scope import Scope
from notchwork.language.syntax import parse_formula
from notchwork.language.type_rules import fits
from notchwork.language.typecheck import type_of
from notchwork.values.missing import STATUS_WORDS
from notchwork.values.types import NUMERIC_KINDS, ValueType

_BOUND = re.compile(r"(over|under|at least|at most) [-+.0-9]|[<>]|.* or (better|worse)$")
_UNEQUAL = re.compile(r"(?:not in (?=[\[(])|not |NOT |!=|<>) ?(.+)")
_EQUAL = re.compile(r"(?:==?|in (?=[\[(])|(?:one|any) of |either ) ?(.+)")
_CODES = re.compile(r"[A-Z]{2,3}(?:(?:/| and | & )[A-Z]{2,3})+")
_LOWER = re.compile(r"(over|at least) (?!.* and )|(?!.* and ).* or better$")
_UPPER = re.compile(r"(under|at most) (?!.* and )|(?!.* and ).* or worse$")
_BARE_ONE = re.compile(r"(?<![\w./])1(?![\w./]| ?%)")
_PATH = re.compile(r"[A-Za-z_]\w*(\.[A-Za-z_]\w*)*", re.ASCII)


def condition_doubts(condition: Condition, source: str, scope: Scope) -> Iterator[Doubt]:
    """`source` is the rest of the line in the file. It keeps the spaces and quotes."""
    text, value_type = condition.text, condition.type
    if value_type.kind in NUMERIC_KINDS:
        yield from doubts.thousands_points(text)
        if value_type.kind == "percent" and _BARE_ONE.search(text):
            yield doubts.bare_one()
    if text.endswith("]") and value_type.kind != "text":
        yield from _list(text, source.partition("]")[0], value_type)
    elif source.startswith("[") or (text.startswith("[") and not source.startswith(("'", '"'))):
        if source.startswith("[not ") and "," in text:
            message = (
                f'{text} starts with a text that has "not" in it. For none of these, write '
                f'"not [{text[5:]}". For that text, put it in quotes.'
            )
            yield Doubt("not-in-text", message)
    elif _is_fact(text.removeprefix("not "), value_type, scope):
        name = text.removeprefix("not ")
        message = (
            f"{name} is read as a value, since a test holds only constants. To compare two facts, "
            f"derive a third with the formula {condition.reference} = {name}. For the value, "
            f"write {text.replace(name, f'[{name}]')}."
        )
        yield Doubt("fact-or-value", message)
    elif value_type.kind == "text" and not condition.tests_presence:
        yield from _text(text)
    elif condition.negated and text.startswith("not ") and " and " in text and condition.spans:
        message = (
            f'"not" covers both bounds. Write "not [{text[4:]}]" for that, or else turn the first '
            'bound round and drop the "not".'
        )
        yield Doubt("not-with-and", message)


def _is_fact(name: str, wanted: ValueType, scope: Scope) -> bool:
    if not (_PATH.fullmatch(name) and scope.knows(name)):
        return False
    found = type_of(parse_formula(name), scope)
    return found is not None and (wanted.kind == "text" or fits(found, wanted))


def _list(text: str, source: str, value_type: ValueType) -> Iterator[Doubt]:
    for match in doubts.DIGITS_WITH_COMMA.finditer(source):
        is_padded = doubts.has_padded_part(match[0])
        is_likely = is_padded or doubts.has_thousands(match[0]) or " " in source.partition("[")[2]
        if is_likely and value_type.kind in NUMERIC_KINDS:
            yield doubts.comma_in_number(match, refused=is_padded)
    items = [item.strip() for item in text.partition("[")[2][:-1].split(",")]
    are_bounds = len(items) == 2 and any(map(_LOWER.match, items)) and any(map(_UPPER.match, items))
    # Bounds that leave something out between them can only mean "either".
    if are_bounds and is_span(" and ".join(items), value_type):
        message = (
            "a list holds if any one item does, so this holds for every value. For both bounds, "
            f'write "{" and ".join(items)}". For any value, write "given".'
        )
        yield Doubt("list-is-any", message)
    if "given" in items and "given" not in value_type.choices and set(items) - {"given", "absent"}:
        message = (
            'a list holds if any one item does, so this tests only for "given". Leave out "given", '
            "which the other items imply, or leave out the others."
        )
        yield Doubt("list-is-any", message)


def _text(text: str) -> Iterator[Doubt]:
    exactly = f"For that very text, write [{quoted(text)}]."
    if text.startswith("not [") and text.endswith("]"):
        return
    if match := _UNEQUAL.fullmatch(text):
        others = ", ".join(doubts.listed_in(match[1]) or [match[1]])
        reading = f"any text but {quoted(text[4:])}" if text.startswith("not ") else "one text"
        message = (
            f'{quoted(text)} is read as {reading}. For anything else, write "not [{others}]". '
            + exactly
        )
        yield Doubt("not-in-text", message)
    elif _BOUND.match(text):
        message = f"{quoted(text)} is one text, since texts have no order. For a bound, give the "
        yield Doubt("bound-in-text", f"{message}fact another type. {exactly}")
    elif items := _items_meant(text):
        message = f"{quoted(text)} is one text. For a list, write [{', '.join(items)}]. {exactly}"
        yield Doubt("list-in-text", message)
    elif text in STATUS_WORDS or text.lower() in ("blank", "empty", "missing"):
        yield Doubt("compared-with-nothing", f'{doubts.never_absent(text)} Use "absent". {exactly}')
    elif "*" in (text[:1], text[-1:]) or text in ("-", "any"):
        message = f"{quoted(text)} is one text, not a pattern. List the texts, or drop the test."
        yield Doubt("pattern-in-text", f"{message} {exactly}")


def _items_meant(text: str) -> list[str]:
    if match := _EQUAL.fullmatch(text):
        return doubts.listed_in(match[1]) or [match[1]]
    return re.findall("[A-Z]+", text) if _CODES.fullmatch(text) else doubts.listed_in(text)


def constant_doubts(text: str, is_quoted: bool, wanted: ValueType, scope: Scope) -> Iterator[Doubt]:
    """For a `then` or a `default` that was read as a constant."""
    if wanted.kind in NUMERIC_KINDS:
        yield from doubts.thousands_points(text)
    if wanted.kind == "percent" and text == "1":
        yield doubts.bare_one()
    is_name = not is_quoted and _is_fact(text, wanted, scope)
    if is_name or (wanted.kind == "text" and _is_formula(text, scope)):
        literal = "put it in quotes" if is_name else "reword it"
        message = (
            f'{quoted(text)} is read as a constant. To work it out, write it under "formula". '
            f"For the constant, {literal}."
        )
        yield Doubt("fact-or-value", message)


def _is_formula(text: str, scope: Scope) -> bool:
    if "(" not in text and not text.startswith("="):
        return False
    try:
        tree = parse_formula(text.removeprefix("="))
    except Mistake:
        return False
    return type_of(tree, scope) is not None and (text[0] == "=" or tree.form != "number")
