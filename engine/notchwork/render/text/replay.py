"""A replay as plain text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from notchwork.audit.against import Change, Contrast
from notchwork.audit.alterations import Difference
from notchwork.audit.replaying import Replay
from notchwork.model.json_data import Data
from notchwork.render.text.layout import columns, finished, section, wrap

_MOST_SHOWN = 40
_MOST_REMARKS = 5


def render_replay(replay: Replay) -> str:
    lines = []
    if replay.recomputed:
        under = ", ".join(replay.methodologies)
        lines += wrap(f"{replay.case}, as of {replay.as_of}{replay.money.suffix}, under {under}")
        lines += [*wrap(f"Recorded by Notchwork {replay.engine_version}"), ""]
    if replay.ok:
        lines += ["The record replays: it fits its digest, and every result comes out the same."]
        lines += [f"Digest: {replay.digest}"]
        heading = "This release words or traces these otherwise, or doubts them:"
        lines += _listed(heading, replay.remarks, _MOST_REMARKS)
    else:
        lines += ["The record does NOT replay."]
        lines += _listed("Not as it was written:", replay.alterations)
        lines += _listed("Not what the record's case and rules give:", replay.differences)
        if not replay.recomputed:
            lines += ["", "It is too damaged to be recomputed."]
        elif not replay.alterations:
            lines += ["", "It fits its digest. Either it was altered and given a new one, or this"]
            lines += ["release works differently from the one that made it. Try that release."]
    for contrast in replay.against:
        lines += ["", *_contrast(contrast)]
    return finished(lines, replay.warnings)


def _listed(heading: str, found: Sequence[Difference], most: int = _MOST_SHOWN) -> list[str]:
    more = [f"and {len(found) - most} more, which --format json lists"] if found[most:] else []
    return section(heading, [*map(str, found[:most]), *more])


def _contrast(contrast: Contrast) -> Iterator[str]:
    same = ", the same rules" if contrast.same_rules else ""
    yield from wrap(
        f"Against {contrast.other}{same}: {len(contrast.changes)} of {contrast.compared} values "
        f"differ from those recorded under {contrast.recorded}."
    )
    telling = [change for change in contrast.changes if not _is_blank(change)]
    if telling:
        heading = ["", f"{contrast.recorded}, recorded", f"{contrast.other}, now"]
        yield from ("", *columns([heading, *_rows(telling)]))
    if blank := len(contrast.changes) - len(telling):
        yield from ("", f"{blank} more are not applicable under one and not covered by the other.")
    notes = {
        f"Inputs that {contrast.other} does not read": contrast.unread_inputs,
        f"Overrides that do not apply under {contrast.other}": contrast.unapplied_overrides,
        "Facts that only the recorded rules have": contrast.only_recorded,
        f"Facts that only {contrast.other} has now": contrast.only_other,
    }
    for title, names in notes.items():
        if names:
            yield from ("", *wrap(f"{title}: {', '.join(names)}", "", "  "))


def _is_blank(change: Change) -> bool:
    return {change.recorded["status"], change.other["status"]} == {"not_applicable", "not_covered"}


def _rows(changes: list[Change]) -> Iterator[list[str]]:
    for subject, same in groupby(changes, key=lambda change: change.subject):
        yield [subject, "", ""]
        for it in same:
            yield [f"  {it.fact}", _text(it.recorded, it.other), _text(it.other, it.recorded)]


def _text(value: Data, other: Data) -> str:
    """Its text, and whatever else tells it from the other."""
    text: str = value.get("text", "")
    if text == other.get("text") and value.get("value") != other.get("value"):
        text += f" (exactly {value.get('value')})"
    if value.get("so_far"):
        text += f" (so far: {'; '.join(map(str, value['so_far']))})"
    if "measure" in value and value["measure"] != other.get("measure", value["measure"]):
        text += f" ({value['measure']})"
    if "replaces" in value:
        return f"{text} (overridden; the rules give {value['replaces'].get('text', '')})"
    is_telling = "basis" in value and value["basis"] != other.get("basis")
    return f"{text} [{value['basis']}]" if is_telling else text
