"""A list of changes to a case, read from a file, from Python data or from options."""

from __future__ import annotations

import shlex
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from notchwork.base.diagnostics import Place, Problems, quoted, refusal
from notchwork.cases.document import as_node
from notchwork.cases.draft import Entry
from notchwork.documents.files import decode, read_bytes
from notchwork.documents.nodes import Map, text_of
from notchwork.documents.schemas import validate
from notchwork.documents.yaml_reader import read_yaml
from notchwork.loading.library import PathLike


@dataclass(frozen=True)
class Issue:
    id: str
    like: str = ""
    kind: str = ""
    entries: tuple[Entry, ...] = ()
    place: Place | None = None


@dataclass(frozen=True)
class Redemption:
    id: str
    part: str | None = None  # None for all of it
    place: Place | None = None


@dataclass(frozen=True)
class Amendment:
    id: str
    entry: Entry  # with no text, it leaves the input out


@dataclass(frozen=True)
class Changes:
    issues: tuple[Issue, ...] = ()
    redemptions: tuple[Redemption, ...] = ()
    amendments: tuple[Amendment, ...] = ()

    def __add__(self, other: Changes) -> Changes:
        return Changes(
            self.issues + other.issues,
            self.redemptions + other.redemptions,
            self.amendments + other.amendments,
        )

    def ids(self) -> list[str]:
        named = [it.id for group in vars(self).values() for it in group]
        return list(dict.fromkeys(named))


def read_changes(source: Changes | Mapping[str, Any] | PathLike) -> Changes:
    if isinstance(source, Changes):
        return source
    problems = Problems()
    if isinstance(source, Mapping):
        body = as_node(source, "changes", 0)
    else:
        label = str(source)
        documents = read_yaml(decode(read_bytes(Path(source)), label), label, problems)
        if len(documents) != 1 or not isinstance(documents[0], Map):
            message = "these are no changes. Write one mapping, with issue, redeem or change."
            raise refusal("wrong-shape", message, Place(label, 1, 1))
        body = documents[0]
    validate(body, "changes", body.place, problems)
    problems.raise_if_any()
    redeemed = body.get("redeem", [])
    return Changes(
        tuple(map(_issue, body.get("issue", ()))),
        tuple(map(_redemption, redeemed, getattr(redeemed, "places", ()))),
        tuple(
            Amendment(subject_id, entry)
            for subject_id, inputs in body.get("change", {}).items()
            for entry in _entries(inputs)
        ),
    )


def _issue(item: Map) -> Issue:
    entries = _entries(item["with"]) if "with" in item else ()
    like = text_of(item.get("like", ""))
    return Issue(text_of(item["id"]), like, item.get("kind", ""), entries, item.place)


def _redemption(item: Any, place: Place) -> Redemption:
    if not isinstance(item, Map):
        return Redemption(text_of(item), None, place)
    return Redemption(text_of(item["id"]), text_of(item["part"]) if "part" in item else None, place)


def _entries(inputs: Map) -> tuple[Entry, ...]:
    return tuple(
        Entry(name, "" if it is None else text_of(it), inputs.key_places[name], inputs.places[name])
        for name, it in inputs.items()
    )


def changes_from_options(
    issue: Iterable[str] = (), redeem: Iterable[str] = (), change: Iterable[str] = ()
) -> Changes:
    return Changes(
        tuple(map(_issue_option, issue)),
        tuple(map(_redeem_option, redeem)),
        tuple(map(_change_option, change)),
    )


def _issue_option(text: str) -> Issue:
    place = Place("--issue")
    try:
        subject_id, *words = shlex.split(text)
    except ValueError:
        subject_id, words = "", []
    terms: list[str] = []
    for word in words:
        if terms and "=" not in word:  # a value may hold spaces, as ids from a list do
            terms[-1] += f" {word}"
        else:
            terms.append(word)
    pairs = [term.partition("=") for term in terms]
    given = {name: value for name, _, value in pairs}
    if not subject_id or "=" in subject_id or not all(sign for _, sign, _ in pairs):
        message = (
            f'cannot read {quoted(text)}. Write "NEW_ID like=ID INPUT=VALUE ...", in quotes, '
            "with single quotes round a NEW_ID that holds spaces."
        )
        raise refusal("bad-option", message, place)
    if len(given) < len(pairs):
        raise refusal("bad-option", f"{quoted(text)} gives an input twice. Keep one.", place)
    like, kind = given.pop("like", ""), given.pop("kind", "")
    entries = tuple(Entry(name, value, place, place) for name, value in given.items())
    return Issue(subject_id, like, kind, entries, place)


def _redeem_option(text: str) -> Redemption:
    subject_id, sign, part = map(str.strip, text.partition("="))
    return Redemption(subject_id, part if sign else None, Place("--redeem"))


def _change_option(text: str) -> Amendment:
    place = Place("--change")
    target, sign, value = map(str.strip, text.partition("="))
    subject_id, _, name = target.rpartition(".")
    if not (sign and subject_id and name):
        raise refusal("bad-option", f"cannot read {quoted(text)}. Write ID.INPUT=VALUE.", place)
    return Amendment(subject_id, Entry(name, value, place, place))
