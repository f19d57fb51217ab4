"""The changes that `diff` finds, as text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from notchwork.analysis.changes import Change
from notchwork.analysis.decision_diff import summary_of
from notchwork.analysis.difference import Difference
from notchwork.cases.tally import counted
from notchwork.model.methodology import Decision
from notchwork.proofs.wording import listed
from notchwork.render.text.layout import wrap

_MOST_REGIONS = 12
_REGIONS_IF_CUT = 4
_BRIEF = 60  # characters
_CITATIONS_SHOWN = 3
_NAMES_SHOWN = 24
_LISTS = {
    "added": "Decisions added",
    "removed": "Decisions removed",
    "input-added": "Inputs added",
    "input-removed": "Inputs removed",
}
_ONE_LINERS = {
    "default": "Defaults",
    "type": "Types",
    "measure": "Measures",
    "check": "Checks on input",
    "declaration": "Reports and studies",
}


def render_difference(difference: Difference, *, full: bool = False) -> str:
    return "\n".join("".join(f"{line}\n" for line in it) for it in _Page(difference, full).blocks())


class _Page:
    def __init__(self, difference: Difference, full: bool) -> None:
        self.difference, self.full = difference, full
        self.is_cut = False
        keys = {*difference.before.facts, *difference.after.facts}
        self.owners = Counter(key.partition(".")[2] for key in keys)

    def blocks(self) -> Iterator[list[str]]:
        difference = self.difference
        before, after = difference.labels
        count = len(difference.changes)
        summary = counted(count, "change") if count else "no change"
        yield wrap(f"From {before} to {after}: {summary} in meaning.")
        if changes := self._of("parameter"):
            yield ["Parameters", *_items(map(self._parameter, changes))]
        for change in self._of("table", "formula"):
            yield list(self._decision(change))
        for kind, title in _LISTS.items():
            if changes := self._of(kind):
                names = self._names([change.name for change in changes])
                yield [f"{title} ({len(changes)})", *wrap(names, "  ")]
        for kind, title in _ONE_LINERS.items():
            if changes := self._of(kind):
                yield [title, *self._one_liners(changes)]
        for label, side in ((before, difference.before), (after, difference.after)):
            told = {it.name for it in self._of("parameter")} if side is difference.after else ()
            departures = [
                it for it in side.changes if it.kind != "parameter" or it.name not in told
            ]
            if lines := _items(map(str, departures)):
                yield [*wrap(f"Where {label} departs from the shipped rules"), *lines]
        if difference.can_move:
            yield list(self._can_move())
        if difference.sourcing:
            yield ["Basis and citations (these move no value)", *self._sourcing()]
        if self.is_cut:
            yield ["Add --full to see every region and name."]

    def _of(self, *kinds: str) -> list[Change]:
        return [change for change in self.difference.changes if change.kind in kinds]

    def _name(self, key: str) -> str:
        """With its subject only where another subject has a fact of the same name."""
        name = key.partition(".")[2]
        return name if self.owners.get(name) == 1 else key

    def _names(self, keys: Sequence[str]) -> str:
        return self._listed([self._name(key) for key in keys], _NAMES_SHOWN)

    def _listed(self, names: Sequence[str], most: int) -> str:
        self.is_cut |= len(names) > most and not self.full
        return listed(names, len(names) if self.full else most)

    def _parameter(self, change: Change) -> str:
        sides = self.difference.before, self.difference.after
        old, new = (it.parameters[change.name] for it in sides)
        whose = f", {new.change.remark}" if new.change else ""
        return f"{new.name}: {old.text} becomes {new.text} ({new.basis}{whose})"

    def _decision(self, change: Change) -> Iterator[str]:
        old = self.difference.before.decisions[change.name]
        new = self.difference.after.decisions[change.name]
        yield from wrap(f"{self._name(change.name)}  ({new.place.file_and_line})", rest="    ")
        regions = list(change.regions)
        if change.kind == "formula":
            yield from wrap(change.before or "", "  was  ")
            yield from wrap(change.after or "", "  now  ")
            # Regions help only where they say it more briefly than the formulas do.
            if not all(it.when and len(it.before + it.after) <= _BRIEF for it in regions):
                return
        else:
            yield from _reshaping(old, new)
        shown = regions
        if len(regions) > _MOST_REGIONS and not self.full:
            self.is_cut = True
            broadest = sorted(regions, key=lambda region: len(region.when))[:_REGIONS_IF_CUT]
            shown = [region for region in regions if region in broadest]
        yield from _items(region.text for region in shown)
        if len(regions) > len(shown):
            yield f"  ... and {len(regions) - len(shown):,} more"
        if not change.complete:
            rules = f" The rules that differ: {self._listed(change.rules, 6)}." * bool(change.rules)
            problem = "There are more regions than are listed."
            if not regions:
                problem = "Too intricate to compare, so any outcome may have changed."
            yield from wrap(problem + rules, "  ")

    def _one_liners(self, changes: Sequence[Change]) -> Iterator[str]:
        alike: dict[str, list[str]] = {}
        for change in changes:
            said = f"{change.before or 'none'} becomes {change.after or 'none'}"
            name = self._name(change.name)
            if change.kind == "declaration":
                said = "changed" if change.place_before else "added"
                said, name = said if change.place_after else "removed", change.name
            alike.setdefault(said, []).append(name)
        for said, names in alike.items():
            yield from wrap(f"{self._listed(names, _NAMES_SHOWN)}: {said}", "  ", "      ")

    def _can_move(self) -> Iterator[str]:
        shown = self.difference.shown
        yield "Results that can move"
        if shown:
            yield from wrap(self._names(shown), "  In reports:  ")
        if others := self.difference.can_move[len(shown) :]:
            yield from wrap(self._names(others), "  Others:      ")

    def _sourcing(self) -> Iterator[str]:
        alike: dict[tuple[str, str, str], list[str]] = {}
        for change in self.difference.sourcing:
            rows = self.difference.after.decisions[change.name].rows
            names = [self._name(change.name)] if len(change.rules) == len(rows) else change.rules
            key = change.kind, change.before or "none", change.after or "none"
            alike.setdefault(key, []).extend(names)
        citations = [key for key in alike if key[0] == "citation"]
        for key in sorted(alike.keys() - citations):
            yield from _items([f"{key[1]} becomes {key[2]}: {self._listed(alike[key], 6)}"])
        shown = citations if self.full else citations[:_CITATIONS_SHOWN]
        for key in shown:
            yield from wrap(f"citation of {self._listed(alike[key], 6)}", "  ", "      ")
            yield from wrap(key[1], "    was  ")
            yield from wrap(key[2], "    now  ")
        if len(citations) > len(shown):
            self.is_cut = True
            yield f"  ... and {counted(len(citations) - len(shown), 'more citation')}"


def _items(texts: Iterable[str]) -> list[str]:
    return [line for text in texts for line in wrap(text, "  ", "      ")]


def _reshaping(old: Decision, new: Decision) -> Iterator[str]:
    forms = [summary_of(it) if it.is_table else "a formula" for it in (old, new)]
    sentences = [f"Was {forms[0]}, now {forms[1]}."] * (forms[0] != forms[1])
    before, after = ({str(test.reference): None for test in it.conditions} for it in (old, new))
    come, gone = [it for it in after if it not in before], [it for it in before if it not in after]
    if come and gone:
        sentences.append(
            f"It tests {listed(come)} in place of {listed(gone)}. Where one follows from another, "
            "some regions may not arise."
        )
    yield from wrap(" ".join(sentences), "  ") if sentences else ()
