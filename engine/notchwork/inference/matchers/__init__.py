"""Matchers say which rules of a table hold. Everything else about inference is shared."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Literal

from notchwork.base.diagnostics import quoted, refusal
from notchwork.inference.matchers.compiled import compiled_matcher
from notchwork.language.regions import Grid

Engine = Literal["rete", "compiled"]
ENGINES: tuple[Engine, ...] = ("rete", "compiled")

# From a region for each column to the mask of the rules that hold. A column that is OPEN rules
# nothing out.
Matcher = Callable[[tuple[int, ...]], int]


@cache
def rete_available() -> bool:
    try:
        import notchwork.inference.matchers.rete  # noqa: F401
    except ImportError:
        return False
    return True


def default_engine() -> Engine:
    return "rete" if rete_available() else "compiled"


def matcher_factory(engine: str) -> Callable[[Grid], Matcher]:
    if engine == "compiled":
        return compiled_matcher
    if engine != "rete":
        raise refusal("unknown-engine", f"unknown engine {quoted(engine)}. Use rete or compiled.")
    if not rete_available():
        raise refusal(
            "engine-unavailable",
            "the rete engine needs durable-rules, which is not installed here: it runs only on "
            "CPython below 3.13, and not on Windows. Use --engine compiled, which gives the same "
            "results.",
        )
    from notchwork.inference.matchers.rete import ReteMatcher

    return ReteMatcher
