"""Boxes in words: as the `when` of a rule, as a phrase, and by one input that lies inside."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count, groupby
from typing import Any

from notchwork.language.regions import Axis, bits
from notchwork.proofs.space import Box, Space
from notchwork.values.literals import literal_text
from notchwork.values.numbers import ENDLESS

When = dict[str, str | list[str]]
_SHORTEST_RUN = 3  # of levels that are worth writing as bounds
_SOME = "any value"


def when_of(space: Space, box: Box) -> When:
    """The conditions that hold in just this box, as a rule file would have them."""
    when: When = {}
    for axis, regions, whole in _narrowed(space, box):
        negated, items = _tests(axis, regions, whole, prose=False)
        if negated:
            when[str(axis.reference)] = f"not {_bracketed(items)}"
        else:
            when[str(axis.reference)] = items[0] if len(items) == 1 else items
    return when


def where_text(space: Space, box: Box) -> str:
    when = when_of(space, box).items()
    tests = [f"{name}: {it if isinstance(it, str) else _bracketed(it)}" for name, it in when]
    return "{" + ", ".join(tests) + "}" if tests else "any input"


def phrase_of(space: Space, box: Box) -> str:
    """Such as "term 15 to under 20, kind fixed or floating". Empty for the whole space."""
    phrases = []
    for axis, regions, whole in _narrowed(space, box):
        negated, items = _tests(axis, regions, whole, prose=True)
        name = str(axis.reference).replace("_", " ")
        if negated and len(items) > 1:
            phrases.append(f"{name} neither {' nor '.join(items)}")
        else:
            phrases.append(f"{name} {'not ' * negated}{' or '.join(items)}")
    return ", ".join(phrases)


def witness_of(space: Space, box: Box) -> dict[str, str]:
    """A value for every column, as a case would write it. One on a bound is preferred."""
    witness = {}
    for axis, regions in zip(space.axes, box, strict=True):
        given = list(bits(regions & axis.given))
        region = next((at for at in given if axis.ordered and at % 2), given[0] if given else None)
        if region is None:
            text = "absent"
        elif (value := axis.sample(region)) is not None:
            text = literal_text(value, axis.type)
        elif axis.type.kind == "text" and not axis.type.many:
            text = next(it for n in count() if (it := f"other{n or ''}") not in axis.constants)
        else:
            text = _SOME
        witness[str(axis.reference)] = text
    return witness


def listed(names: Sequence[str], most: int = 6) -> str:
    shown = list(names) if len(names) <= most else [*names[:most], f"{len(names) - most} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def _narrowed(space: Space, box: Box) -> Iterator[tuple[Axis, int, int]]:
    return (it for it in zip(space.axes, box, space.whole, strict=True) if it[1] != it[2])


def _bracketed(items: list[str]) -> str:
    return items[0] if len(items) == 1 else f"[{', '.join(items)}]"


def _tests(axis: Axis, regions: int, whole: int, *, prose: bool) -> tuple[bool, list[str]]:
    """Whether the items are negated, and the items."""
    given, others = regions & axis.given, whole & axis.given & ~regions
    absent = ["absent"] if regions != given else []
    if not others:
        return False, ["given"]
    has_endless = axis.ordered and ENDLESS in axis.constants
    if has_endless and not absent and others == 1 << axis.locate(ENDLESS):
        return True, [literal_text(ENDLESS, axis.type)]
    if axis.ordered:
        return False, [_span(axis, *run, prose) for run in _runs(given, axis.given)] + absent
    if given >> len(axis.constants):  # any other text can be named only by what it is not
        negated = _values(axis, others)
        return (True, negated) if not absent else (False, [f"not {_bracketed(negated)}", *absent])
    items = _values(axis, given)
    if not absent and len(items) > 2 and len(negated := _values(axis, others)) < len(items) - 1:
        return True, negated
    return False, items + absent


def _runs(regions: int, among: int) -> Iterator[tuple[int, int]]:
    """The first and last of each unbroken stretch of regions."""
    for inside, group in groupby(bits(among), key=lambda region: regions >> region & 1):
        if inside:
            run = list(group)
            yield run[0], run[-1]


def _values(axis: Axis, regions: int) -> list[str]:
    names = [literal_text(value, axis.type) for value in axis.constants]
    items = []
    for first, last in _runs(regions, axis.given):
        if axis.type.kind == "scale" and last - first + 1 >= _SHORTEST_RUN:
            bounds = [f"{names[last]} or better"] * (last < len(names) - 1)
            items.append(" and ".join(bounds + [f"{names[first]} or worse"] * (first > 0)))
        else:
            items += names[first : last + 1]
    return items


def _span(axis: Axis, first: int, last: int, prose: bool) -> str:
    def text(value: Any) -> str:
        return literal_text(value, axis.type)

    low = axis.constants[first // 2] if first % 2 else axis.neighbours(first)[0]
    high = axis.constants[last // 2] if last % 2 else axis.neighbours(last)[1]
    if first == last and first % 2:
        return text(low)
    if high is ENDLESS and last % 2:
        high = None
    lower = "" if low is None else f"{'at least' if first % 2 else 'over'} {text(low)}"
    upper = "" if high is None else f"{'at most' if last % 2 else 'under'} {text(high)}"
    if prose and lower and upper:
        return f"{lower.removeprefix('at least ')} to {upper.removeprefix('at most ')}"
    return " and ".join(filter(None, (lower, upper)))
