"""Works a record's results out again, and holds them against those that it gives.

Substance must come out the same in every release. Wording need not, and nor need the choice of
values that a trace shows: fingerprints guard those, and a difference in them is only remarked on.
"""

from __future__ import annotations

from typing import Any

from notchwork.api.evaluating import evaluate
from notchwork.audit.alterations import Difference
from notchwork.audit.fingerprints import canonical
from notchwork.audit.inputs import case_under
from notchwork.audit.rule_files import recorded_methodology
from notchwork.audit.trace import each_value, trace_data
from notchwork.base.diagnostics import NotchworkError
from notchwork.inference.matchers import Engine
from notchwork.model.json_data import Data
from notchwork.values.money import Money

_SUBSTANCE = ("status", "value", "measure", "basis", "rules", "needs", "so_far", "reason", "origin")
_WORDING = ("text", "message", "remark", "tests", "parameters", "changes", "rests_on")
_RULE_SUBSTANCE = ("basis",)
_RULE_WORDING = ("at", "then", "citation", "note")


class Recomputation:
    def __init__(self, record: Data, engine: Engine | None) -> None:
        self.differences: list[Difference] = []
        self.remarks: list[Difference] = []
        self.money = Money()
        for label in record["methodologies"]:
            try:
                self._run(record, label, engine)
            except NotchworkError as error:
                self.differences += [
                    Difference("methodology", label, f"cannot be run: {mistake}")
                    for mistake in error.diagnostics
                ]

    def _run(self, record: Data, label: str, engine: Engine | None) -> None:
        recorded = record["methodologies"][label]
        methodology = recorded_methodology(record, label)
        if methodology.digest != recorded["digest"]:
            message = "does not fit the rule files in the record"
            self.differences.append(Difference("methodology", f"digest of {label}", message))
        self.remarks += [
            Difference("methodology", label, f"{it.place}: {it.message}")
            for it in methodology.warnings
        ]
        listed = [(it["name"], it["after"]) for it in recorded.get("changes", ())]
        if listed != [(it.name, it.after) for it in methodology.changes]:
            message = "are listed otherwise than the rule files in the record give them today"
            self.remarks.append(Difference("methodology", f"changes of {label}", message))
        case = case_under(record, methodology, recorded.get("readings"))
        self.money = case.money
        result = evaluate(case, methodology, engine=engine)
        fresh = trace_data(result, {})
        before, after = each_value(recorded["values"]), each_value(fresh["values"])
        results = {f"{value.subject}.{value.fact}" for value in result}
        for name in {**before, **after}:
            old, new = before.get(name), after.get(name)
            where = ("value", f"{name} under {label}")
            if old is not None and new is not None:
                self._note(where, _contrast(old, new, _SUBSTANCE), _contrast(old, new, _WORDING))
            elif name in results or (old and old["origin"] in ("rules", "override")):
                self._note(where, [_only(old)], [])
            else:
                self._note(where, [], [_only(old)])
        for name in {**recorded["rules"], **fresh["rules"]}:
            old, new = recorded["rules"].get(name), fresh["rules"].get(name)
            where = ("rule", f"{name} under {label}")
            if old is None or new is None:
                self._note(where, [], [_only(old)])
            else:
                substance = _contrast(old, new, _RULE_SUBSTANCE)
                self._note(where, substance, _contrast(old, new, _RULE_WORDING))

    def _note(self, where: tuple[str, str], substance: list[str], wording: list[str]) -> None:
        if substance or wording:
            found = self.differences if substance else self.remarks
            found.append(Difference(*where, "; ".join(substance or wording)))


def _only(recorded: Data | None) -> str:
    return "recomputed, but not in the record" if recorded is None else "recorded, not recomputed"


def _contrast(old: Data, new: Data, keys: tuple[str, ...]) -> list[str]:
    found = [
        f"{key} recorded as {_shown(old.get(key))}, recomputed as {_shown(new.get(key))}"
        for key in keys
        if _comparable(key, old.get(key)) != _comparable(key, new.get(key))
    ]
    if "replaces" in old or "replaces" in new:
        own = _contrast(old.get("replaces", {}), new.get("replaces", {}), keys)
        found += [f"the rules' own {text}" for text in own]
    return found


def _comparable(key: str, item: Any) -> Any:
    return sorted(item) if item and key in ("rules", "needs", "rests_on") else item


def _shown(item: Any) -> str:
    if isinstance(item, list):
        return f"[{', '.join(map(_shown, item))}]"
    return "nothing" if item is None else item if isinstance(item, str) else canonical(item)
