"""The lines that close a table of results: the blanks that could change a headline figure most."""

from __future__ import annotations

from notchwork.planning.main_blanks import Doubt, main_blanks
from notchwork.render.sensitivity import effect_text
from notchwork.render.text.layout import wrap
from notchwork.results.comparison import Comparison

_MOST_LINES = 5


def render_blanks(comparison: Comparison) -> str:
    doubts, untried = main_blanks(comparison)
    lines: list[str] = []
    if untried:
        lines = wrap(f'{untried:,} blanks were not tried. "notchwork sensitivity" tries all.', "  ")
    room, body = _MOST_LINES - len(lines), list[str]()
    for doubt in doubts:
        more = wrap(_line(doubt, comparison), "  ", "    ")
        if body and len(body) + len(more) > room:
            break
        body += more
    if not body and not lines:
        return ""
    return "\n".join(["", "These blanks could change a headline figure most:", *body, *lines, ""])


def _line(doubt: Doubt, comparison: Comparison) -> str:
    label, title, value, driver = doubt
    result = comparison[label]
    peers = result.column(result.cell(f"{value.subject}.{value.fact}").key, lambda it: it.status)
    is_plain = driver.name.rpartition(".")[0] == value.subject or peers.count("known") == 1
    figure = f"{title}{'' if is_plain else f' of {value.subject}'} {value.text}"
    where = f" ({label})" if len(comparison) > 1 else ""
    return f"{driver.name}: {effect_text(value, driver, figure)}{where}"
