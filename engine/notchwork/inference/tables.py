"""Works out a decision for some subjects. A formula is a table of one rule and no columns."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Sequence
from functools import partial
from typing import Any, NamedTuple

from notchwork.inference import operations
from notchwork.inference.derivations import Columns, Derivation, Reads
from notchwork.inference.formulas import Compiler, is_ordered
from notchwork.inference.frame import GROUNDS, Entry, Fired, Formula, Frame, grounds_of
from notchwork.inference.grounds import Grounds
from notchwork.inference.likeness import Column, Likeness, alike, pick, put, recoded, rows_with
from notchwork.inference.matchers import Matcher
from notchwork.inference.open_columns import OpenColumns
from notchwork.inference.sharing import each_once, tokens_of
from notchwork.inference.witnesses import Witnesses, plausible_variants, witnesses
from notchwork.language.expressions import Expression
from notchwork.language.regions import OPEN, Grid, bits
from notchwork.model.methodology import Decision
from notchwork.values.display import display
from notchwork.values.missing import NOT_APPLICABLE, Failure, Missing, Unknown, gravest

Regions = tuple[int, ...]
# The formulas that a plan may work out; and its rule, if that is sure to be the only one to fire.
_Way = tuple[tuple[Reads, ...], Fired | None]
_Locator = Callable[[Any], int]
_THE_FORMULA: Fired = (0,)


class _Plan(NamedTuple):
    """What to do for every subject in the same regions, so the matcher is asked once for all."""

    rules: int  # those that may fire
    fired: Fired | None  # None if missing columns leave it open; `formula` then gives it too
    formula: Formula
    calculates_with: set[Hashable]  # the columns that those rules' outcomes read
    behind: dict[Fired, tuple[Witnesses, int]]  # with the grounds of the rules and parameters


def _agree(first: Any, second: Any) -> bool:
    both_lists = isinstance(first, tuple) and isinstance(second, tuple)
    return bool(set(first) == set(second) if both_lists else first == second)


def _lie_alike(locate: _Locator, first: Entry, second: Entry) -> bool:
    if first.value is None or second.value is None or first.grounds != second.grounds:
        return False
    return OPEN != locate(first.value) == locate(second.value)


class Table(Derivation):
    shipped: Table | None  # the table as it was before a user changed it

    def __init__(
        self,
        decision: Decision,
        compiler: Compiler,
        grounds: Grounds,
        factory: Callable[[Grid], Matcher],
    ) -> None:
        self.decision, self.parameters, self._grounds = decision, grounds.parameters, grounds
        self.variants = plausible_variants(decision, self.parameters)
        cuts = (it for each in self.variants.values() for it in each)
        self.grid = Grid([rule.conditions for rule in decision.rules], cuts)
        self.match = factory(self.grid)
        self.row_of = decision.row_masks
        self.accumulates = decision.hit in ("sum", "collect")
        self.ordered = is_ordered(decision.fact.type)
        self.outcomes = [compiler.compile(rule.outcome) for rule in decision.rules]
        self.rule_reads = [Reads([rule.outcome], compiler) for rule in decision.rules]
        self.grounds = list(map(grounds.of_rule, decision.rules))
        axes = self.grid.axes
        self.readers = [compiler.reader(it.reference, it.tests_presence) for it in axes]
        self.tests_input = [compiler.facts[it.reference.fact].is_input for it in axes]
        self._locators = [self._locator(column) for column in range(len(axes))]
        self._locator_of: dict[Hashable, _Locator] = {
            axis.reference.fact: it
            for axis, it in zip(axes, self._locators, strict=True)
            if not axis.reference.links
        }
        self._followed = {it.reference.links[0] for it in axes if it.reference.links}
        self._tests = list(zip(self._locators, self.readers, strict=True))
        self.shipped = (
            Table(decision.original, compiler, grounds, factory) if decision.original else None
        )
        rules = [*decision.rules, *(decision.original.rules if decision.original else ())]
        tests = (test for rule in rules for test in rule.conditions)
        tested = [Expression("read", it.type, (), it.reference) for it in tests]
        reads = Reads([*dict.fromkeys(tested), *(rule.outcome for rule in rules)], compiler)
        super().__init__(decision.fact.subject, reads, self.outcomes[0], decision.fact.key)
        self.default_of = decision.fact if decision.fact.is_input else None
        self.notes_day = not self.shipped  # its grounds may rest on what those rules give
        if not (decision.is_table or self.shipped):
            many = self.rule_reads[0].entries
            self.make_many = partial(many, grounds=self.grounds[0], fired=_THE_FORMULA)

    def _locator(self, column: int) -> _Locator:
        """Neighbouring regions that no test tells apart count as one, so nothing turns between."""
        axis = self.grid.axes[column]
        if not axis.ordered or not axis.constants:
            return axis.locate
        tests = [it[column] for it in self.grid.tests if column in it]
        for (_, reference), variants in self.variants.items():
            tests += map(axis.regions_of, variants if reference == axis.reference else ())
        merged = [*range(axis.size), OPEN]
        for region in range(1, axis.size - axis.tests_presence):
            if all(it >> region & 1 == it >> region - 1 & 1 for it in tests):
                merged[region] = merged[region - 1]
        return lambda value: merged[axis.locate(value)]

    def regions(self, frame: Frame, row: int) -> Regions:
        """Where a subject lies in each column."""
        return tuple([locate(read(frame, row)) for locate, read in self._tests])

    def decide_one(self, frame: Frame, row: int, *, fired_only: bool = False) -> Entry:
        """Leaves in `frame.seen` what the value rests on.

        `fired_only` leaves out what merely ruled out other rules.
        """
        theirs = self.shipped.decide_one(frame, row) if self.shipped else None
        frame.start()
        if self.decision.is_table:
            entry = self._look_up(frame, row, fired_only)
        else:
            entry = frame.finish(self.outcome(0, frame, row), self.grounds[0], _THE_FORMULA)
        if type(entry.value) in (Unknown, Failure):  # a value that is settled rests on neither
            entry.grounds = 0
        elif theirs and not _agree(entry.value, theirs.value):
            entry.grounds |= self._owed_to_changes(entry, theirs)
        return entry

    def _owed_to_changes(self, entry: Entry, theirs: Entry) -> int:
        """An untouched rule may fire only because a user removed, narrowed or moved another."""
        decision, grounds = self.decision, self._grounds
        rules = decision.original.rules if decision.original else ()
        displaced = {rules[at].name for at in theirs.fired or ()}
        displaced -= {decision.rules[at].name for at in entry.fired or ()}
        changes = [it for it in decision.changes if it.name in displaced]
        if any(decision.rules[at].change for at in entry.fired or ()) and not self.accumulates:
            return 0
        names = [name for rule in decision.rules for name in rule.parameters]
        own = grounds.of_changes([*decision.changes, *(self.parameters[it].change for it in names)])
        if not changes and entry.grounds & own:
            return 0
        return GROUNDS["assumed"] | grounds.of_changes(changes or decision.changes)

    def _look_up(self, frame: Frame, row: int, fired_only: bool) -> Entry:
        seen, regions = frame.seen, self.regions(frame, row)
        plan, tested = self.plan(frame, regions), len(seen)
        if frame.branches is not None:
            frame.branches.append(regions)
        value, fired = plan.formula(frame, row), plan.fired
        if fired is None:
            value, fired = value
        found, grounds = plan.behind.get(fired) or self.behind(plan, regions, fired)
        if not (isinstance(value, Missing) and (self.accumulates or not fired)):
            in_outcomes = seen[tested:]
            seen.clear()
            for column in found.columns[: found.tested] if fired_only else found.columns:
                self.readers[column](frame, row)
            if plan.fired is not None:
                seen += in_outcomes
            for rule in fired if plan.fired is None else ():
                self.outcomes[rule](frame, row)
        return frame.finish(value, grounds, fired)

    def behind(self, plan: _Plan, regions: Regions, fired: Fired) -> tuple[Witnesses, int]:
        found, grounds = witnesses(self, fired, regions), 0
        for rule in fired:
            grounds |= self.grounds[rule]
        for name in found.parameters:
            grounds |= self._grounds.of_parameter(name)
        return plan.behind.setdefault(fired, (found, grounds))

    def swayed(
        self, column: Hashable, rows: Collection[int], old: Columns, frame: Frame
    ) -> Collection[int]:
        """A value that keeps to its region matters only to rules that calculate with it."""
        if not self.decision.is_table or self.shipped or column in self._followed:
            return rows
        locate, found = self._locator_of.get(column), []
        own, before, after = old[self.key], old[column], frame.stored[column]
        for row in rows:
            regions: Any = own[row].branches[:1]  # the first of a table's, where they are noted
            if (
                not regions
                or type((own[row].replaces or own[row]).value) is Failure  # it quotes the values
                or column in self.plan(frame, *regions).calculates_with
                or (locate and not _lie_alike(locate, before[row], after[row]))
            ):
                found.append(row)
        return found

    def _holds_for_all(self, entry: Entry, frame: Frame) -> bool:
        return not (self.decision.is_table or self.shipped) and super()._holds_for_all(entry, frame)

    def _decide_many(self, frame: Frame, rows: Sequence[int]) -> list[Entry]:
        """Subjects are alike if they lie in the same regions, and the rules there read the same."""
        if self.shipped or not self.decision.is_table:
            return super()._decide_many(frame, rows)
        pairs = zip(self.grid.axes, self.readers, strict=True)
        located = [tokens_of(frame, rows, axis.reference, read, axis) for axis, read in pairs]
        codes, models = likeness = alike(located, rows)
        plans = [self.plan(frame, self.regions(frame, row)) for row in models]
        numbers, ways = recoded(codes, map(self._way, plans))
        if not any(reads for reads, _ in ways):
            return each_once(likeness, frame, rows, self.decide_one, None)
        if len(ways) == 1:
            return self._decide_alike(ways[0], frame, rows, likeness)
        entries: list[Any] = [None] * len(rows)
        for number, way in enumerate(ways):
            places = rows_with(number, numbers)
            own = places if rows == range(len(rows)) else pick(rows, places)
            regions = Likeness(pick(codes, places), models)
            put(entries, places, self._decide_alike(way, frame, own, regions))
        return Column(entries)

    def _way(self, plan: _Plan) -> _Way:
        reads = [self.rule_reads[rule] for rule in bits(plan.rules)]
        reading = tuple(it for it in reads if it.beside or it.has_self)
        is_plain = plan.fired and not self.accumulates and len(reading) == len(reads) == 1
        return reading, plan.fired if is_plain else None

    def _decide_alike(
        self, way: _Way, frame: Frame, rows: Sequence[int], regions: Likeness
    ) -> list[Entry]:
        reads, fired = way

        def by_the_one_rule(frame: Frame, models: Sequence[int]) -> Sequence[Entry | None]:
            codes = set(regions.codes)
            tested = {it: self._grounds_of_tests(frame, regions.models[it]) for it in codes}
            if len(each := set(tested.values())) == 1:
                return reads[0].entries(frame, models, each.pop(), fired)
            by_row = dict(zip(rows, map(tested.__getitem__, regions.codes), strict=True))
            return reads[0].entries(frame, models, by_row, fired)

        tokens = [regions.codes, *(it for each in reads for it in each.tokens(frame, rows))]
        many = by_the_one_rule if fired else None
        return each_once(alike(tokens, rows), frame, rows, self.decide_one, many)

    def _grounds_of_tests(self, frame: Frame, row: int) -> int:
        plan = self.plan(frame, regions := self.regions(frame, row))
        found, grounds = self.behind(plan, regions, plan.fired or ())
        frame.seen.clear()
        for column in found.columns:
            self.readers[column](frame, row)
        return grounds_of(frame.seen, grounds)

    def plan(self, frame: Frame, regions: Regions) -> _Plan:
        plan: _Plan | None = frame.kept.get((self, regions))
        if plan is None:
            plan = frame.kept[self, regions] = self._make_plan(regions)
        return plan

    def _make_plan(self, regions: Regions) -> _Plan:
        rules, testers = self.match(regions), self.grid.testers
        if open_ := [at for at, it in enumerate(regions) if it == OPEN and rules & testers[at]]:
            return _Plan(
                rules, None, OpenColumns(self, rules, open_).settle, self._read_by(rules), {}
            )
        fired = self.firing(rules)
        is_single = len(fired) == 1 and self.decision.hit != "collect"
        formula = partial(self.outcome, fired[0]) if is_single else partial(self.value, fired)
        rules = sum(1 << rule for rule in fired)
        return _Plan(rules, fired, formula, self._read_by(rules), {})

    def _read_by(self, rules: int) -> set[Hashable]:
        return {column for rule in bits(rules) for column in self.rule_reads[rule].beside}

    def firing(self, rules: int) -> Fired:
        """Of the rules that hold, those that the hit policy lets fire."""
        return tuple(bits(rules & -rules if self.decision.hit == "first" else self.once(rules)))

    def once(self, rules: int) -> int:
        """Of several alternatives of one row, only the first."""
        return sum(1 << at for at in bits(rules) if not rules & self.row_of[at] & (1 << at) - 1)

    def value(self, fired: Fired, frame: Frame, row: int) -> Any:
        if self.accumulates:
            return self.gather([self.outcome(rule, frame, row) for rule in fired])
        if len(fired) == 1:
            return self.outcome(fired[0], frame, row)
        names = " and ".join(self.decision.rules[rule].name for rule in fired)
        problem = f"{names} match at once" if fired else "no rule matches"
        values = ", ".join(
            f"{axis.reference} is {display(read(frame, row), axis.type, precise=True)}"
            for axis, read in zip(self.grid.axes, self.readers, strict=True)
            if axis.type.kind != "link"
        )
        reason = f"{problem} where {values}" if values else problem
        return Failure(reason, self.decision.fact.name, frame.ids[self.subject][row])

    def gather(self, values: list[Any]) -> Any:
        if self.decision.hit == "sum":
            return operations.total(values)
        items = tuple(value for value in values if value is not NOT_APPLICABLE)
        return gravest(items) or items

    def outcome(self, rule: int, frame: Frame, row: int) -> Any:
        value = self.outcomes[rule](frame, row)
        if type(value) is Failure and not value.rule:  # it arose here
            name = self.decision.rules[rule].name
            return Failure(value.reason, name, frame.ids[self.subject][row])
        return value
