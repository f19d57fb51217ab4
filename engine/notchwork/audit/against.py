"""What other rules say of a record's case."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any

from notchwork.api.evaluating import evaluate
from notchwork.audit.inputs import case_under, given_inputs
from notchwork.audit.rule_files import recorded_methodology
from notchwork.audit.trace import value_data
from notchwork.cases.draft import own_facts_of
from notchwork.inference.matchers import Engine
from notchwork.model.json_data import Data
from notchwork.model.methodology import Methodology

_ANSWER = ("status", "value", "measure", "so_far", "basis")
_TRACE = ("origin", "tests", "parameters", "changes", "rests_on")

_Values = dict[tuple[str, str], Data]  # by subject and fact


@dataclass(frozen=True)
class Change:
    """Both values are in the shape that a record gives them."""

    subject: str
    fact: str
    recorded: Data
    other: Data


@dataclass(frozen=True)
class Contrast:
    """The other rules against one of the recorded methodologies."""

    recorded: str
    other: str
    other_digest: str
    same_rules: bool
    compared: int
    changes: tuple[Change, ...]
    only_recorded: tuple[str, ...]  # names of facts
    only_other: tuple[str, ...]
    unread_inputs: tuple[str, ...]  # in the case, but unknown to the other rules
    unapplied_overrides: tuple[str, ...]  # they stood in the record, and do not now

    def to_dict(self) -> dict[str, Any]:
        return {key: list(it) if isinstance(it, tuple) else it for key, it in asdict(self).items()}


def contrasts(record: Data, other: Methodology, engine: Engine | None) -> list[Contrast]:
    """Against the recorded methodology that `other` is, or extends. Failing that, against each."""
    own = {
        fact.key: fact.is_input
        for label in record["methodologies"]
        for fact in own_facts_of(recorded_methodology(record, label))
    }
    kin = [name for name in other.lineage if name in record["methodologies"]]
    readings = record["methodologies"][kin[0]].get("readings") if kin else None
    case = case_under({**record, "own_facts": own}, other, readings)
    result = evaluate(case, other, engine=engine)
    now = {(value.subject, value.fact): value_data(value) for value in result}
    read = {(it.id, name) for it in case.all_records() for name in it.values}
    unread = tuple(f"{id_}.{name}" for id_, name in given_inputs(record) if (id_, name) not in read)
    found = []
    for label in kin[:1] or record["methodologies"]:
        then = _results(record, label)
        shared = [name for name in then if name in now]
        changes = [
            Change(*name, then[name], now[name])
            for name in shared
            if _answer(then[name]) != _answer(now[name])
        ]
        lapsed = [it for it in then if "reason" in then[it] and "reason" not in now.get(it, {})]
        found.append(
            Contrast(
                recorded=label,
                other=other.name,
                other_digest=other.digest,
                same_rules=other.digest == record["methodologies"][label]["digest"],
                compared=len(shared),
                changes=tuple(changes),
                only_recorded=_facts_only_in(then, now),
                only_other=_facts_only_in(now, then),
                unread_inputs=unread,
                unapplied_overrides=tuple(map(".".join, lapsed)),
            )
        )
    return found


def _results(record: Data, label: str) -> _Values:
    """The recorded values, less their traces and the inputs that only those hold."""
    recorded = record["methodologies"][label]
    methodology = recorded_methodology(record, label)
    return {
        (subject.id, fact.name): _untraced(recorded["values"][subject.id][fact.name])
        for subject in case_under(record, methodology).all_records()
        for fact in methodology.facts_of(subject.subject).values()
        if not fact.is_input
    }


def _untraced(step: Data) -> Data:
    return {key: item for key, item in step.items() if key not in _TRACE}


def _answer(value: Data) -> list[Any]:
    own = _answer(value["replaces"]) if "replaces" in value else None
    return [*map(value.get, _ANSWER), own]


def _facts_only_in(these: _Values, those: _Values) -> tuple[str, ...]:
    return tuple(sorted({fact for _, fact in these.keys() - those.keys()}))
